// Euclid's algorithm, in quasi-linear time by the half-GCD method of Knuth, Schönhage and Moenck.
import type { Kernel, Span } from '../bulk/kernel.js';
import { keep, resized } from '../bulk/spans.js';
import { entryOf, keepMatrix, matrixOf, type PolynomialMatrix } from '../matrices/matrix.js';
import { multiplyMatrices } from '../matrices/product.js';
import { leadInverse, scaled, trim } from '../polynomials/basics.js';
import { divide } from '../polynomials/division.js';
import { productWindow } from '../polynomials/product.js';
import { EUCLID_VECTORS } from '../thresholds.js';

/**
 * The 2 by 2 matrix M with M (a, b) = (r0, r1), where r0 and r1 are, up to scalars, the consecutive remainders of Euclid's algorithm
 * with deg r0 >= stop > deg r1. Both inputs are trimmed, deg a >= deg b and deg a >= stop >= 0.
 */
export function halfGcd<E>(K: Kernel<E>, a: Span, b: Span, stop: number): PolynomialMatrix {
  const drop = a.length - 1 - stop;
  // The quotients down to `stop` depend only on the top 2 drop + 1 coefficients.
  const unused = stop - drop;
  if (unused > 0) {
    const top = (f: Span): Span => ({ at: f.at + unused, length: Math.max(0, f.length - unused) });
    return halfGcd(K, top(a), top(b), drop);
  }
  if (drop <= EUCLID_VECTORS * K.costs.lanes || b.length <= stop) return stepByStep(K, a, b, stop);

  const mark = K.mark();
  const first = halfGcd(K, a, b, stop + Math.ceil(drop / 2));
  const [c, d] = applied(K, first, a, b);
  if (d.length <= stop) return keepMatrix(K, mark, first);
  const { quotient, remainder } = divide(K, c, d);
  const one = { at: K.allocate(1), length: 1 };
  K.set(one.at, K.scalars.one);
  const step = matrixOf(K, 2, 2, [{ at: 0, length: 0 }, one, one, scaled(K, quotient, K.scalars.neg(K.scalars.one))]);
  const second = halfGcd(K, d, remainder, stop);
  return keepMatrix(K, mark, multiplyMatrices(K, second, multiplyMatrices(K, step, first)));
}

function applied<E>(K: Kernel<E>, M: PolynomialMatrix, a: Span, b: Span): [Span, Span] {
  const result = multiplyMatrices(K, M, matrixOf(K, 2, 1, [a, b]), 0, a.length);
  return [entryOf(K, result, 0, 0), entryOf(K, result, 1, 0)];
}

/** Each row holds a remainder and its two cofactors end to end, so that one vector operation updates all three. */
function stepByStep<E>(K: Kernel<E>, a: Span, b: Span, stop: number): PolynomialMatrix {
  const F = K.scalars;
  const length = a.length - stop;
  const result = K.allocate(4 * length);
  const width = a.length + 2 * length;
  const mark = K.mark();
  let upper = resized(K, a, width).at;
  let lower = resized(K, b, width).at;
  K.set(upper + a.length, F.one);
  K.set(lower + a.length + length, F.one);
  for (let high = a.length, low = b.length; low > stop;) {
    // Outside a finite field, coefficients swell unless each remainder is made monic.
    if (F.order === undefined) K.scale(lower, lower, F.inv(K.get(lower + low - 1)), width);
    const factor = F.neg(F.inv(K.get(lower + low - 1)));
    for (let shift = high - low; shift >= 0; shift--) {
      K.axpy(upper + shift, lower, F.mul(K.get(upper + shift + low - 1), factor), width - shift);
    }
    high = low;
    low = K.trimmed(upper, low - 1);
    [upper, lower] = [lower, upper];
  }
  K.copyRows(result, 2 * length, upper + a.length, lower - upper, 2, 2 * length);
  K.release(mark);
  return { at: result, rows: 2, columns: 2, length };
}

/** The monic greatest common divisor, or 0 if both are 0. */
export function gcd<E>(K: Kernel<E>, a: Span, b: Span): Span {
  const mark = K.mark();
  a = trim(K, a);
  b = trim(K, b);
  if (K.gcd && a.length > 0 && b.length > 0) return K.gcd(a, b);
  while (b.length > 0) {
    if (K.scalars.order === undefined) b = scaled(K, b, leadInverse(K, b));
    [a, b] = [b, divide(K, a, b).remainder];
    if (b.length > 2 * EUCLID_VECTORS * K.costs.lanes) [a, b] = applied(K, halfGcd(K, a, b, a.length >> 1), a, b);
  }
  return keep(K, mark, scaled(K, a, a.length > 0 ? leadInverse(K, a) : K.scalars.one));
}

/** u a + v b = gcd, which is monic, with u and v of least degree. All are 0 if a and b are. */
export function extendedGcd<E>(K: Kernel<E>, a: Span, b: Span): { gcd: Span; u: Span; v: Span } {
  a = trim(K, a);
  b = trim(K, b);
  if (a.length < b.length) {
    const swapped = extendedGcd(K, b, a);
    return { gcd: swapped.gcd, u: swapped.v, v: swapped.u };
  }
  if (a.length === 0) return { gcd: a, u: a, v: a };
  const M = halfGcd(K, a, b, 0);
  const [g] = applied(K, M, a, b);
  const normal = (f: Span): Span => scaled(K, f, leadInverse(K, g));
  return { gcd: normal(g), u: normal(entryOf(K, M, 0, 0)), v: normal(entryOf(K, M, 0, 1)) };
}

/**
 * The Padé approximant: the fraction in lowest terms, within the degree bounds and with denominator(0) = 1, that
 * agrees with the series in its first numeratorDegree + denominatorDegree + 1 terms. Undefined if there is none.
 */
export function pade<E>(
  K: Kernel<E>,
  series: Span,
  numeratorDegree: number,
  denominatorDegree: number,
): { numerator: Span; denominator: Span } | undefined {
  const precision = numeratorDegree + denominatorDegree + 1;
  const modulus = { at: K.zeros(precision + 1), length: precision + 1 };
  K.set(modulus.at + precision, K.scalars.one);
  const f = trim(K, { at: series.at, length: Math.min(series.length, precision) });
  const M = halfGcd(K, modulus, f, numeratorDegree + 1);
  const v = entryOf(K, M, 1, 1);
  if (K.isZero(v.at)) return undefined;
  const denominator = scaled(K, v, K.scalars.inv(K.get(v.at)));
  return { numerator: trim(K, productWindow(K, denominator, f, 0, numeratorDegree + 1)), denominator };
}
