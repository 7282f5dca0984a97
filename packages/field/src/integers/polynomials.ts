/** Polynomials over the integers, constant term first and without leading zeros. */
import { abs, bitLength } from './arithmetic.js';
import { gcd } from './euclid.js';
import { pack, unpack } from './packing.js';

/** The length of the longest coefficient. */
export function coefficientBits(f: readonly bigint[]): number {
  return bitLength(f.reduce((bits, coefficient) => bits | abs(coefficient), 0n));
}

export function derivative(f: readonly bigint[]): bigint[] {
  return f.slice(1).map((coefficient, i) => coefficient * BigInt(i + 1));
}

/** f without its leading zeros, divided by the gcd of its coefficients. */
export function primitivePart(f: readonly bigint[]): bigint[] {
  const content = f.reduce(gcd, 0n);
  return f.slice(0, f.findLastIndex((coefficient) => coefficient !== 0n) + 1).map((c) => c / content);
}

/** f / g, if that is a polynomial over the integers. */
export function exactQuotient(f: readonly bigint[], g: readonly bigint[]): bigint[] | undefined {
  const rest = [...f];
  const degree = g.length - 1;
  for (let top = f.length - 1; top >= degree; top--) {
    if (rest[top] % g[degree] !== 0n) return undefined;
    rest[top] /= g[degree];
    for (let i = 0; i < degree; i++) rest[top - degree + i] -= rest[top] * g[i];
  }
  return rest.slice(0, degree).every((coefficient) => coefficient === 0n) ? rest.slice(degree) : undefined;
}

/**
 * f / gcd(f, f'), for a primitive f of positive degree. The gcd is read off the integer gcd of two values, after
 * Char, Geddes and Gonnet: at a point past twice the coefficients, a candidate that divides both is the gcd, and
 * at a large enough point the candidate does divide both.
 */
export function squareFreePart(f: readonly bigint[]): bigint[] {
  const slope = derivative(f);
  for (let bits = coefficientBits(f) + 8; ; bits *= 2) {
    const candidate = primitivePart(unpack(gcd(pack(f, bits), pack(slope, bits)), bits, 0, f.length, true));
    const quotient = exactQuotient(slope, candidate) && exactQuotient(f, candidate);
    if (quotient) return quotient;
  }
}
