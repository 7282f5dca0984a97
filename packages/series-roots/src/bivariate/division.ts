// Division by a monic polynomial in K[[x]][y] / (x^precision).
import type { Kernel } from '@rs/field/kernel';
import { LONG_DIVISION_ROWS } from '../thresholds.js';
import { addInto, type Bivariate, copied, type Monic, rowRange, upsideDown, zero } from './polynomial.js';
import { product } from './product.js';

/** The first `rows` rows of A / (1 + y T), as a series in y. */
export function seriesQuotient<E>(
  K: Kernel<E>,
  A: Bivariate,
  T: Bivariate,
  rows: number,
  precision: number,
): Bivariate {
  const minusOne = K.scalars.neg(K.scalars.one);
  const out = copied(K, A, rows, precision);
  const mark = K.mark();
  if (Math.min(rows, T.rows) <= LONG_DIVISION_ROWS) {
    for (let j = 1; j < rows; j++) {
      addInto(K, rowRange(out, j), product(K, rowRange(out, j - 1, j), rowRange(T, 0, rows - j), precision), minusOne);
      K.release(mark);
    }
    return out;
  }
  // Block by block: one inverse of a block's length serves them all.
  const block = Math.min(T.rows, Math.ceil(rows / 2));
  const unit = zero(K, 1, 1);
  K.set(unit.at, K.scalars.one);
  const inverse = inverseSeries(K, unit, T, block, precision);
  const scratch = K.mark();
  for (let from = 0; from < rows; from += block) {
    const current = rowRange(out, from, from + block);
    const known = rowRange(out, Math.max(0, from - T.rows), from);
    if (from > 0)
      addInto(K, current, product(K, known, T, precision, known.rows - 1, known.rows - 1 + current.rows), minusOne);
    K.copy(current.at, product(K, current, inverse, precision, 0, current.rows).at, current.rows * precision);
    K.release(scratch);
  }
  K.release(mark);
  return out;
}

/** Newton's iteration for 1 / (1 + y T). */
function inverseSeries<E>(K: Kernel<E>, unit: Bivariate, T: Bivariate, rows: number, precision: number): Bivariate {
  if (rows <= LONG_DIVISION_ROWS) return seriesQuotient(K, unit, T, rows, precision);
  const half = Math.ceil(rows / 2);
  const out = zero(K, rows, precision);
  const mark = K.mark();
  const low = inverseSeries(K, unit, T, half, precision);
  K.copy(out.at, low.at, half * precision);
  const error = product(K, low, T, precision, half - 1, rows - 1);
  addInto(K, rowRange(out, half), product(K, error, low, precision, 0, rows - half), K.scalars.neg(K.scalars.one));
  K.release(mark);
  return out;
}

/** A quo M. */
export function quotient<E>(K: Kernel<E>, A: Bivariate, M: Monic, precision: number): Bivariate {
  const rows = Math.max(0, A.rows - M.tail.rows);
  return upsideDown(seriesQuotient(K, upsideDown(A), upsideDown(M.tail), rows, precision));
}

/** A rem M, with exactly as many rows as the degree of M. */
export function remainder<E>(K: Kernel<E>, A: Bivariate, M: Monic, precision: number): Bivariate {
  const degree = M.tail.rows;
  const out = copied(K, A, degree, precision);
  const mark = K.mark();
  if (A.rows > degree) {
    const multiple = product(K, quotient(K, A, M, precision), M.tail, precision, 0, degree);
    addInto(K, out, multiple, K.scalars.neg(K.scalars.one));
  }
  K.release(mark);
  return out;
}
