/** The public face of a field: scalar operations that check their arguments, then call the unchecked ones. */
import type { KernelSource } from '../bulk/types.js';
import type { Field, Integer, Scalars } from './types.js';

/** Any value as short text, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'bigint')
    return value >= 10n ** 80n || value <= -(10n ** 80n) ? 'a bigint of over 80 digits' : `${value}n`;
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}...` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

/** Returns a bigint, or a number that is an exact integer, and throws on all else. */
export function checkExactInteger(value: unknown, label: string): Integer {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return value as Integer;
  if (Number.isInteger(value)) {
    throw new RangeError(`${label} is ${value}, which is too large for a number to be exact; give a bigint`);
  }
  throw new TypeError(`${label} must be an integer, but is ${describe(value)}`);
}

/** Which values are a field's elements, and how they are written. */
export type Membership<E> = Pick<Field<E>, 'isElement' | 'check' | 'format'>;

/** The membership of a field whose elements are told by a test. `expected` ends the error message. */
export function membership<E>(
  isElement: (value: unknown) => value is E,
  format: (a: E) => string,
  expected: string,
): Membership<E> {
  const check = (value: unknown, label: string): E => {
    if (isElement(value)) return value;
    throw new TypeError(`${label} is ${describe(value)}, but ${expected}`);
  };
  return { isElement, check, format: (a) => format(check(a, 'the value to format')) };
}

/**
 * A frozen field, with the properties of `more` too. Its methods are closures, so that they may be passed around on
 * their own. `startKernel` is called once, on first need.
 */
export function checkedField<E, More extends object>(
  scalars: Scalars<E>,
  { isElement, check, format }: Membership<E>,
  startKernel: () => KernelSource<E>,
  more: More,
): Field<E> & NoInfer<More> {
  let source: KernelSource<E> | undefined;
  const { name, zero, one } = scalars;
  const nonzero = (a: E): E => {
    if (scalars.equals(a, zero)) throw new RangeError(`division by zero in ${name}`);
    return a;
  };
  const field: Field<E> = {
    name,
    get backend() {
      return (source ??= startKernel()).backend;
    },
    zero,
    one,
    isElement,
    check,
    format,
    add: (a, b) => scalars.add(check(a, 'the first term'), check(b, 'the second term')),
    sub: (a, b) => scalars.sub(check(a, 'the first term'), check(b, 'the second term')),
    neg: (a) => scalars.neg(check(a, 'the value to negate')),
    mul: (a, b) => scalars.mul(check(a, 'the first factor'), check(b, 'the second factor')),
    inv: (a) => scalars.inv(nonzero(check(a, 'the value to invert'))),
    div: (a, b) => scalars.div(check(a, 'the dividend'), nonzero(check(b, 'the divisor'))),
    pow(a, exponent) {
      const base = check(a, 'the base');
      return scalars.pow(checkExactInteger(exponent, 'the exponent') < 0 ? nonzero(base) : base, exponent);
    },
    equals: (a, b) => scalars.equals(check(a, 'the first value'), check(b, 'the second value')),
    fromInteger: (n) => scalars.fromInteger(checkExactInteger(n, 'the argument of fromInteger')),
    withKernel: (work) => (source ??= startKernel()).withKernel(work),
  };
  // Descriptors carry getters over without calling them.
  return Object.freeze(Object.defineProperties(field, Object.getOwnPropertyDescriptors(more))) as Field<E> & More;
}
