// Constant matrices in reduced echelon form.
import type { FiniteField } from '@rs/field';
import { type Address, type Kernel, reduceRows } from '@rs/field/kernel';
import { measuredCosts } from '../costs/pricing.js';
import { unerased } from '../decoding/positions.js';

/** Consecutive rows of one length. */
export interface Rows {
  readonly at: Address;
  readonly rows: number;
}

/** Row i is 1 at `pivots[i]`, and 0 at the other pivots. They ascend, and stand as far left as they can. */
export interface Echelon extends Rows {
  readonly pivots: readonly number[];
}

/** Estimated nanoseconds for reducing one matrix. */
const MAX_REDUCTION = 1e10;

/** Throws if a matrix has too many entries, or if reducing it so many times would take too long. */
export function checkEchelonSize(field: FiniteField, height: number, n: number, entries = 2 ** 26, times = 1): void {
  const subject = `a code whose matrix has ${height} rows of ${n}`;
  if (height * n > entries) throw new RangeError(`${subject} is past the limit of ${entries} entries`);
  const work = times * height * Math.min(height, n) * n * measuredCosts(field).product;
  if (work <= MAX_REDUCTION) return;
  const limit = MAX_REDUCTION.toExponential(1);
  throw new RangeError(
    `${subject} over ${field.name} needs an estimated work ${work.toExponential(1)}, past the limit of ${limit}`,
  );
}

export function loadRows<E>(K: Kernel<E>, rows: readonly (readonly E[])[], n: number): Rows {
  const at = K.allocate(rows.length * n);
  rows.forEach((row, i) => K.write(at + i * n, row));
  return { at, rows: rows.length };
}

/** `reduceRows`, with pivots of 1. */
export function makeSystematic<E>(K: Kernel<E>, at: Address, rows: number, width: number): number[] {
  const pivots = reduceRows(K, at, rows, width);
  pivots.forEach((pivot, i) => {
    if (pivot >= 0) K.scale(at + i * width, at + i * width, K.scalars.inv(K.get(at + i * width + pivot)), width);
  });
  return pivots;
}

/** The span of some rows, which it destroys. */
export function rowSpace<E>(K: Kernel<E>, matrix: Rows, n: number): Echelon {
  const found = makeSystematic(K, matrix.at, matrix.rows, n);
  const order = [...found.keys()].filter((i) => found[i] >= 0).sort((i, j) => found[i] - found[j]);
  const at = K.allocate(order.length * n);
  order.forEach((row, i) => K.copy(at + i * n, matrix.at + row * n, n));
  return { at, rows: order.length, pivots: order.map((row) => found[row]) };
}

/** The vectors that are orthogonal to some rows. The rows are reduced from the right, where check symbols stand. */
export function nullSpace<E>(K: Kernel<E>, matrix: Rows, n: number): Echelon {
  const mirrored = K.allocate(matrix.rows * n);
  for (let i = 0; i < matrix.rows * n; i += n) K.reverse(mirrored + i, matrix.at + i, n);
  const reduced = rowSpace(K, { ...matrix, at: mirrored }, n);
  const checks = reduced.pivots.map((pivot) => n - 1 - pivot);
  const pivots = unerased(n, [...checks].reverse());
  const at = K.zeros(pivots.length * n);
  K.scale(reduced.at, reduced.at, K.scalars.neg(K.scalars.one), reduced.rows * n);
  pivots.forEach((position, i) => {
    K.set(at + i * n + position, K.scalars.one);
    checks.forEach((check, j) => K.set(at + i * n + check, K.get(reduced.at + j * n + n - 1 - position)));
  });
  return { at, rows: pivots.length, pivots };
}
