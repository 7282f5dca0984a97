// The unknowns and the conditions of an interpolation in the plane.
import type { Counting } from '../decoding/degrees.js';

/** The number of conditions for multiplicity s at n points. */
export function conditionCount(n: number, s: number): bigint {
  return BigInt(n) * BigInt((s * (s + 1)) / 2);
}

/**
 * The counting for fractions of total degree w through `radius` of n points: feasible when n s (s + 1) / 2 is less
 * than (l + 1)(s radius - l w / 2). With l >= ratio s, the same Q also serves every smaller number of errors.
 * w is an integer or a half.
 */
export function fractionCounting(n: number, radius: number, w: number, ratio: number): Counting {
  return {
    bestListSize: (s) => Math.max(ratio * s, Math.floor(w === 0 ? (n * (s + 1)) / (2 * radius) : (s * radius) / w)),
    feasible: (s, l) =>
      l >= ratio * s &&
      BigInt(l + 1) * (4n * BigInt(s) * BigInt(radius) - BigInt(l) * BigInt(2 * w)) > 4n * conditionCount(n, s),
  };
}

/** The number of x^i y^j with j <= yDegree and i + j yWeight <= degree. */
export function monomialsUpTo(degree: number, yDegree: number, yWeight: number): number {
  const l = yWeight === 0 ? yDegree : Math.min(yDegree, Math.floor(degree / yWeight));
  return ((l + 1) * (2 * (degree + 1) - l * yWeight)) / 2;
}
