// A sparse polynomial in x and y, taken at many points at once or at a pair of power series. Both are Horner's rule,
// with squarings across the missing powers.
import { type Address, type Arithmetic, type Kernel, load, productInto, resized } from '@rs/field/kernel';
import type { CurvePoint, CurveTerm } from '../types.js';

/** A ring whose elements are vectors of one length. */
interface Algebra {
  readonly length: number;
  readonly one: Address;
  /** target *= factor. */
  multiply(target: Address, factor: Address): void;
}

/** Terms come by falling powers of y and then of x. */
function horner<E>(K: Kernel<E>, ring: Algebra, terms: readonly CurveTerm<E>[], x: Address, y: Address): Address {
  const { length } = ring;
  const total = K.zeros(length);
  const row = K.zeros(length);
  const square = K.allocate(length);
  const raise = (target: Address, base: Address, exponent: number): void => {
    if (exponent & 1) ring.multiply(target, base);
    if (exponent > 1) K.copy(square, base, length);
    while ((exponent >>= 1) > 0) {
      ring.multiply(square, square);
      if (exponent & 1) ring.multiply(target, square);
    }
  };
  terms.forEach(([c, i, j], t) => {
    const [, nextI, nextJ] = terms[t + 1] ?? [c, 0, -1];
    K.axpy(row, ring.one, c, length);
    raise(row, x, nextJ === j ? i - nextI : i);
    if (nextJ === j) return;
    K.add(total, total, row, length);
    K.clear(row, length);
    raise(total, y, j - Math.max(0, nextJ));
  });
  K.release(row);
  return total;
}

/** The value at one point, for terms in any order. */
export function valueAt<E>(F: Arithmetic<E>, terms: readonly CurveTerm<E>[], [x, y]: CurvePoint<E>): E {
  return terms.reduce((sum, [c, i, j]) => F.add(sum, F.mul(c, F.mul(F.pow(x, i), F.pow(y, j)))), F.zero);
}

/** `length` copies of an element. */
export function repeated<E>(K: Kernel<E>, value: E, length: number): Address {
  return load(K, new Array<E>(length).fill(value)).at;
}

/** Estimated nanoseconds for `valuesAt`. */
export function evaluationWork<E>(K: Kernel<E>, terms: readonly CurveTerm<E>[], count: number): number {
  return 2 * terms.length * count * K.costs.pointwise;
}

/** The values at the points (x[i], y[i]). Leaves scratch on the stack. */
export function valuesAt<E>(
  K: Kernel<E>,
  terms: readonly CurveTerm<E>[],
  x: Address,
  y: Address,
  count: number,
): Address {
  const multiply = (target: Address, factor: Address): void => K.pointwise(target, target, factor, count);
  return horner(K, { length: count, one: repeated(K, K.scalars.one, count), multiply }, terms, x, y);
}

/** The first `length` terms at two series. Leaves scratch on the stack. */
export function seriesAt<E>(
  K: Kernel<E>,
  terms: readonly CurveTerm<E>[],
  x: Address,
  y: Address,
  length: number,
): Address {
  const product = K.allocate(length);
  const multiply = (target: Address, factor: Address): void => {
    productInto(K, product, target, K.trimmed(target, length), factor, K.trimmed(factor, length), 0, length);
    K.copy(target, product, length);
  };
  return horner(K, { length, one: resized(K, load(K, [K.scalars.one]), length).at, multiply }, terms, x, y);
}
