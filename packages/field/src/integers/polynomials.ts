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

function trimmed(f: readonly bigint[]): bigint[] {
  return f.slice(0, f.findLastIndex((coefficient) => coefficient !== 0n) + 1);
}

/** f without its leading zeros, divided by the gcd of its coefficients. */
export function primitivePart(f: readonly bigint[]): bigint[] {
  const content = f.reduce(gcd, 0n);
  return trimmed(f).map((c) => c / content);
}

/** The sum of a b over the pairs. */
export function sumOfProducts(pairs: readonly (readonly [a: readonly bigint[], b: readonly bigint[]])[]): bigint[] {
  let [widest, length] = [0, 0];
  for (const [a, b] of pairs) {
    widest = Math.max(widest, coefficientBits(a) + coefficientBits(b));
    length = Math.max(length, a.length + b.length);
  }
  const bits = widest + bitLength(BigInt(length * pairs.length)) + 1;
  const sum = pairs.reduce((total, [a, b]) => total + pack(a, bits) * pack(b, bits), 0n);
  return trimmed(unpack(sum, bits, 0, length, true));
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
 * The primitive gcd of two nonzero polynomials, up to its sign. It is read off the integer gcd of two values, after
 * Char, Geddes and Gonnet: at a point past twice the coefficients of either, a candidate that divides both is the gcd,
 * and at a large enough point the candidate does divide both.
 */
export function primitiveGcd(first: readonly bigint[], second: readonly bigint[]): bigint[] {
  if (first.length === 1 || second.length === 1) return [1n];
  const [f, g] = [primitivePart(first), primitivePart(second)];
  for (let bits = Math.min(coefficientBits(f), coefficientBits(g)) + 8; ; bits *= 2) {
    const value = gcd(pack(f, bits), pack(g, bits));
    const candidate = primitivePart(unpack(value, bits, 0, Math.max(f.length, g.length), true));
    if (candidate.length === 1 || (exactQuotient(f, candidate) && exactQuotient(g, candidate))) return candidate;
  }
}

/** f / gcd(f, f'), for a primitive f of positive degree. */
export function squareFreePart(f: readonly bigint[]): bigint[] {
  return exactQuotient(f, primitiveGcd(f, derivative(f)))!;
}
