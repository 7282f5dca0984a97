// The substitutions y -> f + y and y -> f + x^t y, for a series f.
import type { Kernel, Span } from '@rs/field/kernel';
import { HORNER_ROWS } from '../thresholds.js';
import { addInto, type Bivariate, copied, kept, type Monic, oneRow, rowRange, stretched } from './polynomial.js';
import { monicProduct, product } from './product.js';

/** The first `wanted` rows of A(f + y), modulo x^precision. */
export function translated<E>(K: Kernel<E>, A: Bivariate, f: Span, precision: number, wanted = A.rows): Bivariate {
  const out = copied(K, A, A.rows, precision);
  const length = K.trimmed(f.at, Math.min(f.length, precision));
  const mark = K.mark();
  if (length === 1 && Math.min(A.rows, wanted) <= HORNER_ROWS.constant) {
    // The first `wanted` synthetic divisions by y - f, each one row behind the one before.
    const c = K.get(f.at);
    for (let j = A.rows - 2; j >= 0; j--) {
      K.axpy(out.at + j * precision, out.at + (j + 1) * precision, c, Math.min(A.rows - 1 - j, wanted) * precision);
    }
  } else if (length > 0) {
    const binomials: Monic[] = [{ tail: oneRow({ at: f.at, length }) }];
    for (let size = 2; size < A.rows && A.rows > HORNER_ROWS.series; size *= 2) {
      const last = binomials[binomials.length - 1];
      binomials.push(monicProduct(K, last, last, Math.min(precision, 2 * last.tail.precision)));
    }
    translateInPlace(K, out, binomials);
  }
  K.release(mark);
  return rowRange(out, 0, wanted);
}

/** With A = low + y^h high, A(f + y) = low(f + y) + (f + y)^h high(f + y). `binomials[i]` is (f + y)^(2^i). */
function translateInPlace<E>(K: Kernel<E>, A: Bivariate, binomials: readonly Monic[]): void {
  if (A.rows <= 1) return;
  const level = A.rows <= HORNER_ROWS.series ? 0 : 31 - Math.clz32(A.rows - 1);
  const high = rowRange(A, 2 ** level);
  translateInPlace(K, rowRange(A, 0, 2 ** level), binomials);
  translateInPlace(K, high, binomials);
  // The leading term of the binomial leaves `high` where it is.
  const rest = product(K, high, binomials[level].tail, A.precision);
  addInto(K, A, rest, K.scalars.one);
  K.release(rest.at);
}

/** A(f + x^t y) modulo x^precision, where t is the length of f. */
export function shifted<E>(K: Kernel<E>, A: Bivariate, f: Span, precision: number): Bivariate {
  const mark = K.mark();
  const t = f.length;
  return kept(K, mark, stretched(K, translated(K, A, f, precision, Math.ceil(precision / t)), t, precision));
}
