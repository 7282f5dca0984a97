/** The public face of a field: scalar operations that check their arguments, then call the unchecked ones. */
import { checkExactInteger } from '../arguments.js';
import type { KernelSource } from '../bulk/kernel.js';
import type { Scalars } from '../scalars/arithmetic.js';
import type { Membership } from '../scalars/membership.js';
import type { Field } from './field.js';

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
