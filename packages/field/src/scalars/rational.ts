/** Arithmetic on fractions in lowest terms. Following Henrici, gcds are taken before the products they would follow. */
import type { Integer } from '../arguments.js';
import { abs, bitLength } from '../integers/arithmetic.js';
import { gcd, lcm } from '../integers/euclid.js';
import { rationalRoots } from '../integers/rational-roots.js';
import type { Arithmetic } from './arithmetic.js';
import { power } from './base.js';

/** A fraction in lowest terms, with a positive denominator. `rational` makes one. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** A power whose numerator or denominator would be longer than about this is refused. */
const MAX_POWER_BITS = 2 ** 26;

/** numerator / denominator, for a positive denominator. */
export function reduced(numerator: bigint, denominator: bigint): Rational {
  const common = gcd(numerator, denominator);
  if (common === 1n) return { numerator, denominator };
  return { numerator: numerator / common, denominator: denominator / common };
}

/** The same fractions over their least common denominator. */
export function clearDenominators(values: readonly Rational[]): { numerators: bigint[]; denominator: bigint } {
  // The last terms of a series tend to have the largest denominators, which the others then divide.
  const denominator = values.reduceRight((common, value) => lcm(common, value.denominator), 1n);
  return { numerators: values.map((value) => value.numerator * (denominator / value.denominator)), denominator };
}

export class RationalScalars implements Arithmetic<Rational> {
  readonly name: string = 'QQ';
  readonly characteristic: bigint = 0n;
  readonly zero: Rational = Object.freeze({ numerator: 0n, denominator: 1n });
  readonly one: Rational = Object.freeze({ numerator: 1n, denominator: 1n });

  add(a: Rational, b: Rational): Rational {
    if (a.numerator === 0n) return b;
    if (b.numerator === 0n) return a;
    if (a.denominator === b.denominator) return reduced(a.numerator + b.numerator, a.denominator);
    const shared = gcd(a.denominator, b.denominator);
    const rest = a.denominator / shared;
    const sum = a.numerator * (b.denominator / shared) + b.numerator * rest;
    const common = gcd(sum, shared);
    return { numerator: sum / common, denominator: rest * (b.denominator / common) };
  }
  sub(a: Rational, b: Rational): Rational {
    return this.add(a, this.neg(b));
  }
  neg(a: Rational): Rational {
    return { numerator: -a.numerator, denominator: a.denominator };
  }
  mul(a: Rational, b: Rational): Rational {
    if (a.numerator === 0n || b.numerator === 0n) return this.zero;
    const left = reduced(a.numerator, b.denominator);
    const right = reduced(b.numerator, a.denominator);
    return { numerator: left.numerator * right.numerator, denominator: left.denominator * right.denominator };
  }
  inv({ numerator, denominator }: Rational): Rational {
    return { numerator: numerator < 0n ? -denominator : denominator, denominator: abs(numerator) };
  }
  div(a: Rational, b: Rational): Rational {
    return this.mul(a, this.inv(b));
  }
  pow(a: Rational, exponent: Integer): Rational {
    if (exponent < 0) return this.pow(this.inv(a), -exponent);
    const bits = bitLength(abs(a.numerator) | a.denominator) - 1;
    if (bits === 0) return power(this, a, exponent);
    if (bits * Number(exponent) > MAX_POWER_BITS) {
      throw new RangeError('this power of a rational is past the limit of 2^26 bits; use a smaller exponent');
    }
    return { numerator: a.numerator ** BigInt(exponent), denominator: a.denominator ** BigInt(exponent) };
  }
  equals(a: Rational, b: Rational): boolean {
    return a.numerator === b.numerator && (a.numerator === 0n || a.denominator === b.denominator);
  }
  fromInteger(n: Integer): Rational {
    return { numerator: BigInt(n), denominator: 1n };
  }
  compare(a: Rational, b: Rational): number {
    return Math.sign(Number(a.numerator * b.denominator - b.numerator * a.denominator));
  }
  roots(coefficients: Rational[]): Rational[] {
    const roots = rationalRoots(clearDenominators(coefficients).numerators);
    return roots.map(([numerator, denominator]) => ({ numerator, denominator }));
  }
}
