/** Discrete logarithms, by Pohlig and Hellman's reduction to groups of prime order, and Shanks's steps in those. */
import type { Integer } from '../arguments.js';
import { mod } from '../integers/arithmetic.js';
import { inverseMod } from '../integers/euclid.js';
import { withoutPrimes } from '../integers/factor.js';
import type { FiniteScalars } from '../scalars/base.js';
import { checkFiniteField } from './arguments.js';
import type { FiniteField } from './field.js';
import { groupOf } from './group.js';

/** A prime l costs a table of sqrt(l) elements and twice as many products, which are slow in a large extension. */
const MAX_PRIME_BITS = 40n;
const MAX_PRIME_BITS_IN_LARGE_EXTENSION = 32n;

/**
 * The least exponent k >= 0 with base^k = a. The default base is the primitive element. Throws if there is no such k, or if
 * the order of the base has a prime factor past 2^40; in an extension field of order above 2^64, past 2^32.
 *
 * @example
 * discreteLog(GF(256), 29); // 8
 * discreteLog(goldilocks, goldilocks.neg(1n), 2n); // 96n
 */
export function discreteLog<E extends Integer>(field: FiniteField<E>, a: NoInfer<E>, base?: NoInfer<E>): E {
  checkFiniteField(field, 'discreteLog');
  if (field.check(a, 'the element') === field.zero) throw new RangeError('0 has no logarithm');
  const group = groupOf(field);
  const F = group.scalars;
  const g = base === undefined ? group.generator() : field.check(base, 'the base');
  if (g === F.zero) throw new RangeError('the base of a logarithm cannot be 0');
  const order = group.orderOf(g);
  // A cyclic group has one subgroup of each order.
  if (F.pow(a, order) !== F.one)
    throw new RangeError(`${a} is no power of ${g}, which has order ${order} in ${F.name}`);
  const primes = group.factors().primes.filter((prime) => order % prime === 0n);
  const bits = F.degree > 1 && F.order > 1n << 64n ? MAX_PRIME_BITS_IN_LARGE_EXTENSION : MAX_PRIME_BITS;
  const large = primes.find((prime) => prime > 1n << bits);
  if (large !== undefined) {
    throw new RangeError(
      `the order of the base has the prime factor ${large}, past the limit of 2^${bits} for a logarithm in ${F.name}`,
    );
  }
  let exponent = 0n;
  for (const prime of primes) {
    const cofactor = withoutPrimes(order, [prime]);
    const power = order / cofactor;
    const residue = primePowerLog(F, F.pow(a, cofactor), F.pow(g, cofactor), prime, power);
    exponent += residue * cofactor * inverseMod(cofactor % power, power);
  }
  return F.element(mod(exponent, order));
}

/** The logarithm of a power of g, whose order is a power of `prime`, one digit at a time. */
function primePowerLog<E extends Integer>(F: FiniteScalars<E>, a: E, g: E, prime: bigint, order: bigint): bigint {
  const digitOf = primeLogs(F, F.pow(g, order / prime), Number(prime));
  let exponent = 0n;
  // `a` is divided by the digits found so far, and `inverse` is g^-place.
  for (let place = 1n, inverse = F.inv(g); place < order; place *= prime, inverse = F.pow(inverse, prime)) {
    const digit = digitOf(F.pow(a, order / place / prime));
    a = F.mul(a, F.pow(inverse, digit));
    exponent += BigInt(digit) * place;
  }
  return exponent;
}

/** The logarithms of the powers of g, which has this prime order. */
function primeLogs<E extends Integer>(F: FiniteScalars<E>, g: E, order: number): (a: E) => number {
  const stride = Math.ceil(Math.sqrt(order));
  const babySteps = new Map<E, number>();
  for (let i = 0, power = F.one; i < stride; i++, power = F.mul(power, g)) babySteps.set(power, i);
  const giantStep = F.pow(g, -stride);
  return (a) => {
    for (let passed = 0; ; passed += stride, a = F.mul(a, giantStep)) {
      const rest = babySteps.get(a);
      if (rest !== undefined) return passed + rest;
    }
  };
}
