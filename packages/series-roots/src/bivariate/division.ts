// Division by a monic polynomial in K[[x]][y] / (x^precision).
import type { Kernel } from '@rs/field/kernel';
import { LONG_DIVISION_ROWS } from '../thresholds.js';
import {
  addInto,
  type Bivariate,
  copied,
  kept,
  type Monic,
  rowRange,
  truncated,
  upsideDown,
  zero,
} from './polynomial.js';
import { product, products } from './product.js';

/** Divides each dividend by 1 + y T in place, as a series in y. Their rows are contiguous, and have this precision. */
function divideSeries<E>(K: Kernel<E>, dividends: readonly Bivariate[], T: Bivariate, precision: number): void {
  const minusOne = K.scalars.neg(K.scalars.one);
  const rows = dividends.reduce((most, A) => Math.max(most, A.rows), 0);
  const mark = K.mark();
  // Block by block: one inverse of a block's length serves them all, and a single row needs none.
  const block = Math.min(rows, T.rows) <= LONG_DIVISION_ROWS ? 1 : Math.min(T.rows, Math.ceil(rows / 2));
  const inverse = block > 1 ? inverseSeries(K, T, block, precision) : undefined;
  const scratch = K.mark();
  for (let from = 0; from < rows; from += block) {
    const open = dividends.filter((A) => A.rows > from);
    const to = Math.min(rows, from + block);
    const current = open.map((A) => rowRange(A, from, to));
    if (inverse) {
      const solved = products(K, current, [inverse], precision, 0, to - from);
      current.forEach((A, i) => K.copy(A.at, solved[i].at, A.rows * precision));
    }
    const reach = Math.min(T.rows, rows - to);
    products(K, current, [T], precision, block - 1, block - 1 + reach).forEach((owed, i) =>
      addInto(K, rowRange(open[i], to), owed, minusOne),
    );
    K.release(scratch);
  }
  K.release(mark);
}

/** Newton's iteration for 1 / (1 + y T). */
function inverseSeries<E>(K: Kernel<E>, T: Bivariate, rows: number, precision: number): Bivariate {
  const out = zero(K, rows, precision);
  const mark = K.mark();
  K.set(out.at, K.scalars.one);
  if (rows <= LONG_DIVISION_ROWS) {
    divideSeries(K, [out], T, precision);
    return out;
  }
  const half = Math.ceil(rows / 2);
  const low = inverseSeries(K, T, half, precision);
  K.copy(out.at, low.at, half * precision);
  const error = product(K, low, T, precision, half - 1, rows - 1);
  addInto(K, rowRange(out, half), product(K, error, low, precision, 0, rows - half), K.scalars.neg(K.scalars.one));
  K.release(mark);
  return out;
}

/** (y^shift A) quo M for each A. With the degree of M for the shift, the lowest rows are the fractional part of A / M. */
export function quotients<E>(
  K: Kernel<E>,
  As: readonly Bivariate[],
  shift: number,
  M: Monic,
  precision: number,
): Bivariate[] {
  const backwards = As.map((A) => copied(K, upsideDown(A), Math.max(0, A.rows + shift - M.tail.rows), precision));
  divideSeries(K, backwards, upsideDown(M.tail), precision);
  return backwards.map(upsideDown);
}

/** The remainder has exactly as many rows as the degree of M, and the quotient lies above it on the stack. */
export function divide<E>(
  K: Kernel<E>,
  A: Bivariate,
  M: Monic,
  precision: number,
): { quotient: Bivariate; remainder: Bivariate } {
  const degree = M.tail.rows;
  const remainder = copied(K, A, degree, precision);
  const [quotient] = quotients(K, [A], 0, M, precision);
  const multiple = product(K, quotient, M.tail, precision, 0, degree);
  addInto(K, remainder, multiple, K.scalars.neg(K.scalars.one));
  K.release(multiple.at);
  return { quotient, remainder };
}

/** A rem M. It shares the elements of an A that is reduced already. */
export function remainder<E>(K: Kernel<E>, A: Bivariate, M: Monic, precision: number): Bivariate {
  if (A.rows <= M.tail.rows) return truncated(A, precision);
  const mark = K.mark();
  return kept(K, mark, divide(K, A, M, precision).remainder);
}
