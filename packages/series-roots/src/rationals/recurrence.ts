// Many terms of a branch over the rationals, from the linear recurrence that its differential equation gives. A term then
// costs a few products of a long integer by a short one, and no gcd of two long ones.
//
// With x = scale t^e, x^i times the r-th derivative takes t^k to (k/e) (k/e - 1) ... (k/e - r + 1) x^(i - r) t^k. So the
// coefficients c of y have a sum over j of scale^j weight_j(k - e j) c_(k - e j) that is zero for large k.
import type { Rational } from '@rs/field';
import { integers } from '@rs/field/kernel';
import { coordinates } from '../algebras/algebra.js';
import type { Rows } from '../bivariate/arrays.js';
import type { Branch } from '../branches/branch.js';
import { lifted } from '../branches/lifting.js';
import { allowStop } from '../stopping.js';
import type { Equation } from './equation.js';

/** The same as `lifted`, for a Q with this equation. */
export function byRecurrence(
  Q: Rows<Rational>,
  equation: Equation,
  branch: Branch<Rational>,
  terms: number,
): unknown[] {
  const { algebra: A, ramification: e, valuation } = branch;
  const { weights, lowest } = weightsOf(equation, e);
  // Newton's iteration gives the terms up to the last one that the recurrence does not fix.
  let known = terms;
  const isFixed = (k: number): boolean => k >= e * (equation.settled - lowest) && weights[0]!(k) !== 0n;
  while (known > 0 && isFixed(valuation + known - 1)) known--;
  const series = lifted(Q, branch, Math.max(1, known));
  known = series.length;

  const scale = multiplication(branch);
  for (let first = 0; first < e; first++) {
    // The terms so far, each as numerators over the common denominator of its time, and what that then grew by.
    const past: { numerators: bigint[]; growth: bigint }[] = [];
    let [common, primes] = [1n, 1n];
    for (let i = first; i < terms; i += e) {
      allowStop(A.base);
      // The term is sum / (divisor common).
      let [sum, divisor] = [new Array<bigint>(A.modulus.length - 1).fill(0n), 1n];
      if (i < known) {
        const { numerators, denominator } = integers.clearDenominators(coordinates(A, series[i]));
        [sum, divisor] = [numerators.map((n) => n * common), denominator];
      } else {
        for (let j = past.length; j > 0; j--) {
          const { numerators, growth } = past[past.length - j];
          const weight = (weights[j]?.(valuation + i - e * j) ?? 0n) * divisor;
          for (let k = 0; k < sum.length; k++) {
            if (growth !== 1n) sum[k] *= growth;
            if (weight !== 0n) sum[k] += weight * numerators[k];
          }
          if (scale) [sum, divisor] = [scale.apply(sum), divisor * scale.denominator];
        }
        divisor *= -weights[0]!(valuation + i);
      }
      const cancelled = sum.reduce(integers.gcd, divisor) * (divisor < 0n ? -1n : 1n);
      const [numerators, growth] = [sum.map((n) => n / cancelled), divisor / cancelled];
      if (past.push({ numerators, growth }) >= weights.length) past.shift();
      [common, primes] = [common * growth, integers.lcm(primes, growth)];
      if (i >= known) series[i] = A.element(numerators.map((n) => inLowestTerms(n, common, primes)));
    }
  }
  return series;
}

/** The weights, times e to the order of the equation, with none for zero. x^lowest is the shift that belongs to the first. */
function weightsOf(
  { coefficients }: Equation,
  e: number,
): { weights: (((k: number) => bigint) | undefined)[]; lowest: number } {
  const order = coefficients.length - 1;
  const lowest = Math.min(...coefficients.map((a, r) => (a.length > 0 ? a.findIndex((c) => c !== 0n) - r : Infinity)));
  const highest = Math.max(...coefficients.map((a, r) => (a.length > 0 ? a.length - 1 - r : -Infinity)));
  const weights = Array.from({ length: highest - lowest + 1 }, (_, j) => {
    const factors = coefficients.map((a, r) => (a[lowest + j + r] ?? 0n) * BigInt(e) ** BigInt(order - r));
    if (factors.every((c) => c === 0n)) return undefined;
    return (k: number): bigint => factors.reduceRight((sum, c, r) => sum * BigInt(k - r * e) + c);
  });
  return { weights, lowest };
}

/** The product by the branch's scale, on coordinates, as an integer matrix over a denominator. Undefined for 1. */
function multiplication({
  algebra: A,
  scale,
}: Branch<Rational>): { apply(v: bigint[]): bigint[]; denominator: bigint } | undefined {
  const [F, { zero, one }] = [A.K.scalars, A.base.scalars];
  if (F.equals(scale, F.one)) return undefined;
  const basis = A.modulus.slice(1).map((_, i) => A.element([...new Array<Rational>(i).fill(zero), one]));
  const { numerators, denominator } = integers.clearDenominators(basis.flatMap((b) => coordinates(A, F.mul(b, scale))));
  const apply = (v: bigint[]): bigint[] =>
    v.map((_, k) => v.reduce((sum, c, i) => sum + c * numerators[i * v.length + k], 0n));
  return { apply, denominator };
}

/** Every prime factor of the denominator divides `primes`, which is short. */
function inLowestTerms(numerator: bigint, denominator: bigint, primes: bigint): Rational {
  if (numerator === 0n) return { numerator, denominator: 1n };
  for (;;) {
    const shared = integers.gcd(integers.gcd(primes, numerator), denominator);
    if (shared === 1n) return { numerator, denominator };
    [numerator, denominator, primes] = [numerator / shared, denominator / shared, shared * shared];
  }
}
