// Division of truncated power series, by Newton's iteration.
import type { Kernel, Span } from '../bulk/kernel.js';
import { resized, reversed } from '../bulk/spans.js';
import { CALL_COST } from '../thresholds.js';
import { productCost, productInto } from './product.js';

/** Whether `steps` steps of long division by `length` coefficients beat the products of a fast division. */
export function prefersLongDivision<E>(K: Kernel<E>, steps: number, length: number): boolean {
  const cost = steps * (CALL_COST + 1.5 * length * K.costs.product);
  return steps < 32 || cost < 2 * productCost(K, steps, steps) + productCost(K, Math.min(steps, length), length);
}

/** The first `precision` terms of a / b, where b(0) is not zero. */
export function seriesDivide<E>(K: Kernel<E>, a: Span, b: Span, precision: number): Span {
  const at = K.allocate(precision);
  const mark = K.mark();
  const length = Math.min(b.length, precision);
  if (precision === 0) return { at, length: 0 };
  if (prefersLongDivision(K, precision, length >> 1)) {
    // Read backwards, a series quotient is a polynomial quotient.
    const dividend = reversed(K, resized(K, a, precision + length - 1));
    K.longDivide(
      dividend.at,
      dividend.length,
      reversed(K, { at: b.at, length }).at,
      length,
      K.scalars.inv(K.get(b.at)),
    );
    K.reverse(at, dividend.at + length - 1, precision);
  } else {
    // Karp and Markstein: an inverse to half the precision gives both halves of the quotient.
    const half = Math.ceil(precision / 2);
    const rest = precision - half;
    const inverse = seriesInverse(K, b, half);
    productInto(K, at, a.at, a.length, inverse.at, half, 0, half);
    const error = resized(K, { at: a.at + half, length: Math.max(0, a.length - half) }, rest);
    productInto(K, at + half, b.at, length, at, half, half, precision);
    K.subtract(error.at, error.at, at + half, rest);
    productInto(K, at + half, error.at, rest, inverse.at, half, 0, rest);
  }
  K.release(mark);
  return { at, length: precision };
}

/** The first `precision` terms of 1 / f, where f(0) is not zero. */
export function seriesInverse<E>(K: Kernel<E>, f: Span, precision: number): Span {
  const at = K.allocate(precision);
  const mark = K.mark();
  if (prefersLongDivision(K, precision, Math.min(f.length, precision) >> 1)) {
    const one = K.allocate(1);
    K.set(one, K.scalars.one);
    K.copy(at, seriesDivide(K, { at: one, length: 1 }, f, precision).at, precision);
  } else {
    // If f g = 1 + x^half e, then 1 / f = g - x^half g e to twice the precision.
    const half = Math.ceil(precision / 2);
    const rest = precision - half;
    K.copy(at, seriesInverse(K, f, half).at, half);
    const error = K.allocate(rest);
    productInto(K, error, f.at, f.length, at, half, half, precision);
    productInto(K, at + half, error, rest, at, half, 0, rest);
    K.scale(at + half, at + half, K.scalars.neg(K.scalars.one), rest);
  }
  K.release(mark);
  return { at, length: precision };
}
