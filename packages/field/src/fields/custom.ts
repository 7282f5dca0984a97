/** A user's own exact field, completed from its basic operations and its root finder. */
import { checkExactInteger, describe, type Integer } from '../arguments.js';
import { isPrime } from '../integers/primes.js';
import { PortableKernel } from '../portable/kernel.js';
import { lend } from '../portable/source.js';
import type { Scalars } from '../scalars/arithmetic.js';
import { power } from '../scalars/base.js';
import { membership } from '../scalars/membership.js';
import { checkedField } from './checks.js';
import type { Field } from './field.js';

/** What `defineField` needs. The operations get only elements, and must not change them. */
export interface FieldDefinition<E> {
  /** Shown in error messages. */
  readonly name: string;
  /** A prime, or 0 for a field that contains the rationals. */
  readonly characteristic: Integer;
  readonly zero: E;
  readonly one: E;
  isElement(value: unknown): boolean;
  equals(a: E, b: E): boolean;
  add(a: E, b: E): E;
  neg(a: E): E;
  mul(a: E, b: E): E;
  /** Never called on zero. */
  inv(a: E): E;
  /**
   * Every root in the field of a polynomial of degree 2 or more, given constant term first. Repeats, and
   * candidates that are no roots, are dropped; a root that is missing cannot be noticed.
   */
  roots(coefficients: E[]): Iterable<E>;
  /** An element as text; `String` by default. */
  format?(a: E): string;
  /** The order in which roots are listed. Without it they come as `roots` gives them. */
  compare?(a: E, b: E): number;
}

const REQUIRED = ['isElement', 'equals', 'add', 'neg', 'mul', 'inv', 'roots'] as const;
const OPTIONAL = ['format', 'compare'] as const;

function checkShape<E>(definition: FieldDefinition<E>): void {
  if (typeof definition !== 'object' || definition === null) {
    throw new TypeError(`defineField takes an object of operations, not ${describe(definition)}`);
  }
  const { name } = definition;
  if (typeof name !== 'string') throw new TypeError(`the field's name must be a string, but is ${describe(name)}`);
  for (const key of [...REQUIRED, ...OPTIONAL.filter((optional) => definition[optional] !== undefined)]) {
    if (typeof definition[key] === 'function') continue;
    throw new TypeError(`${key} of ${name} must be a function, but is ${describe(definition[key])}`);
  }
  const characteristic = BigInt(checkExactInteger(definition.characteristic, `the characteristic of ${name}`));
  if (characteristic !== 0n && !isPrime(characteristic)) {
    throw new RangeError(`the characteristic of ${name} must be 0 or a prime, but is ${characteristic}`);
  }
}

function complete<E>(own: FieldDefinition<E>, check: Field<E>['check']): Scalars<E> {
  const { name, zero, one } = own;
  // Multiples are powers in the additive group.
  const additive = { one: zero, mul: (a: E, b: E) => own.add(a, b), inv: (a: E) => own.neg(a) };
  const scalars: Scalars<E> = {
    name,
    characteristic: BigInt(own.characteristic),
    zero,
    one,
    add: additive.mul,
    neg: additive.inv,
    sub: (a, b) => own.add(a, own.neg(b)),
    mul: (a, b) => own.mul(a, b),
    inv: (a) => own.inv(a),
    div: (a, b) => own.mul(a, own.inv(b)),
    pow: (a, exponent) => power(own, a, exponent),
    equals: (a, b) => own.equals(a, b),
    fromInteger: (n) => power(additive, one, n),
    compare: own.compare?.bind(own),
    roots(coefficients: E[]): E[] {
      const candidates = own.roots([...coefficients]);
      if (typeof candidates?.[Symbol.iterator] !== 'function') {
        throw new TypeError(`roots of ${name} must return an array, but returned ${describe(candidates)}`);
      }
      const roots: E[] = [];
      for (const candidate of candidates) {
        check(candidate, 'a root from the root finder');
        const value = coefficients.reduceRight((sum, c) => own.add(own.mul(sum, candidate), c), zero);
        if (own.equals(value, zero) && !roots.some((root) => own.equals(root, candidate))) roots.push(candidate);
      }
      return roots;
    },
  };
  return scalars;
}

/**
 * A field with elements of any type, for every function that takes a `Field`. It runs on the portable kernel.
 *
 * @example
 * const bits = defineField({
 *   name: 'bits', characteristic: 2, zero: false, one: true,
 *   isElement: (value) => typeof value === 'boolean', equals: (a, b) => a === b,
 *   add: (a, b) => a !== b, neg: (a) => a, mul: (a, b) => a && b, inv: (a) => a,
 *   roots: () => [false, true],
 * });
 */
export function defineField<E>(definition: FieldDefinition<E>): Field<E> {
  checkShape(definition);
  const isElement = (value: unknown): value is E => definition.isElement(value);
  const format = definition.format?.bind(definition) ?? String;
  const elements = membership(isElement, format, `that is no element of ${definition.name}`);
  const scalars = complete(definition, elements.check);
  const { name, characteristic, zero, one } = scalars;
  if (scalars.equals(elements.check(zero, 'zero'), elements.check(one, 'one'))) {
    throw new RangeError(`zero and one of ${name} are equal, so it is no field`);
  }
  if (!scalars.equals(scalars.fromInteger(characteristic), zero)) {
    throw new RangeError(
      `${name} does not have characteristic ${characteristic}: that many ones do not add up to zero`,
    );
  }
  return checkedField(scalars, elements, () => lend(new PortableKernel(scalars, isElement)), {});
}
