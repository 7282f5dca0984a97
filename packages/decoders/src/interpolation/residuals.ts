// What a basis still owes to the conditions, as linear recurrent sequences.
//
// A condition of order e holds at all its nodes exactly when the sum over the nodes of (sum Q_j E_j) / (x - a)^e has no
// pole. So row j is represented by the expansion at infinity of its own such sum, a sequence that x shifts by one and
// that the product of the (x - a)^e annihilates. Applying a polynomial to a sequence is a middle product, and a basis
// that meets the conditions on half the nodes removes those poles by itself: no step divides.
import {
  type Address,
  type Kernel,
  matrixProductCost,
  multiplyMatrices,
  PointSet,
  type PolynomialMatrix,
  seriesInverse,
  type Span,
} from '@rs/field/kernel';
import { prefersFractions, prefersOwnNodes } from '../thresholds.js';
import { summedFractions } from './fractions.js';
import { binomialRows } from './hasse.js';
import type { Conditions } from './problem.js';
import { addIdleRows, type Step, topOf } from './steps.js';

/** One sequence for each row and each of the `width` conditions, as many terms as it has poles. */
export type Residual = PolynomialMatrix;

/** The residual of these rows of the identity matrix. A pole 1 / (x - a)^(k + 1) contributes the sequence C(t, k) a^(t - k). */
export function initialResidual<E>(
  K: Kernel<E>,
  nodes: PointSet<E>,
  conditions: Conditions,
  rows: readonly number[],
): Residual {
  const { order, width, support, taylor } = conditions;
  const { size } = nodes;
  const length = order * support.length;
  const count = rows.length * width;
  const offsetOf = (i: number): number => (rows[Math.floor(i / width)] * width + (i % width)) * size;
  if (length > 0 && prefersFractions(Math.min(order, taylor.length), support.length)) {
    const { at } = summedFractions(
      K,
      nodes,
      conditions,
      Array.from({ length: count }, (_, i) => offsetOf(i)),
    );
    return { at, rows: rows.length, columns: width, length };
  }
  const at = K.zeros(count * length);
  const mark = K.mark();
  const [first, end] = prefersOwnNodes(count, size, support)
    ? [support[0], support[support.length - 1] + 1]
    : [0, size];
  const [span, own] = [end - first, end - first < size ? new PointSet(nodes.points.slice(first, end)) : nodes];
  const weights = K.allocate(count * span);
  const binomials = K.allocate(length);
  for (const [k, row] of binomialRows(K.scalars, Math.min(order, length), length)) {
    if (order - 1 - k >= taylor.length) continue;
    const terms = length - k;
    if (k > 0) K.write(binomials, row);
    // Many series are zero at every node.
    const used: number[] = [];
    for (let i = 0; i < count; i++) {
      const source = taylor[order - 1 - k] + offsetOf(i) + first;
      if (K.valuation(source, span) < span) K.copy(weights + (used.push(i) - 1) * span, source, span);
    }
    if (used.length === 0) continue;
    const sums = own.powerSums(K, weights, used.length, terms);
    used.forEach((i, j) => {
      if (k > 0) K.pointwise(sums + j * terms, sums + j * terms, binomials, terms);
      K.add(at + i * length + k, at + i * length + k, sums + j * terms, terms);
    });
    K.release(sums);
  }
  K.release(mark);
  return { at, rows: rows.length, columns: width, length };
}

/** Coefficients `from` to `to - 1` of f times each sequence. */
function timesEach<E>(K: Kernel<E>, f: Span, R: Residual, from: number, to: number): Residual {
  const flat = { at: R.at, rows: 1, columns: R.rows * R.columns, length: R.length };
  const { at } = multiplyMatrices(K, { at: f.at, rows: 1, columns: 1, length: f.length }, flat, from, to);
  return { at, rows: R.rows, columns: R.columns, length: to - from };
}

/** The residual without the poles of `annihilator`. */
export function withoutPoles<E>(K: Kernel<E>, R: Residual, annihilator: Span): Residual {
  const degree = annihilator.length - 1;
  if (degree === 0) return R;
  return degree === R.length ? { ...R, length: 0 } : timesEach(K, annihilator, R, degree, R.length);
}

/** At least `terms` terms of each sequence, from its recurrence. */
function continued<E>(K: Kernel<E>, R: Residual, annihilator: Span, terms: number): Residual {
  const extra = terms - R.length;
  if (extra <= 0) return R;
  const count = R.rows * R.columns;
  const at = K.allocate(count * terms);
  const mark = K.mark();
  const overflow = timesEach(K, annihilator, R, R.length, R.length + Math.min(extra, R.length));
  const inverse = seriesInverse(K, annihilator, extra);
  K.scale(inverse.at, inverse.at, K.scalars.neg(K.scalars.one), extra);
  K.copyRows(at, terms, R.at, R.length, count, R.length);
  K.copyRows(at + R.length, terms, timesEach(K, inverse, overflow, 0, extra).at, extra, count, extra);
  K.release(mark);
  return { ...R, at, length: terms };
}

/**
 * The residuals after a step, which leaves `lengths` of their poles. All sequences are cut into pieces of one length,
 * which stand side by side in a single matrix product.
 */
export function applyStep<E>(
  K: Kernel<E>,
  step: Step,
  residuals: readonly Residual[],
  annihilators: readonly Span[],
  lengths: readonly number[],
): Residual[] {
  const P = step.matrix;
  const results = residuals.map(({ columns }, f) => {
    return { at: K.allocate(P.rows * columns * lengths[f]), rows: P.rows, columns, length: lengths[f] };
  });
  const mark = K.mark();
  const overlap = P.length - 1;
  const { piece, columns } = cheapestCut(K, P, results);
  if (columns === 0) return results;
  const stretch = piece + overlap;

  /** Calls `visit` for each piece, with its column in the product. */
  const forPieces = (visit: (f: number, c: number, start: number, count: number, column: number) => void): void => {
    let column = 0;
    results.forEach((result, f) => {
      for (let c = 0; c < result.columns; c++) {
        for (let start = 0; start < result.length; start += piece)
          visit(f, c, start, Math.min(piece, result.length - start), column++);
      }
    });
  };
  const sources = residuals.map((R, f) =>
    lengths[f] > 0 ? continued(K, topOf(R, P.columns), annihilators[f], lengths[f] + overlap) : R,
  );
  const pieces = { at: K.zeros(P.columns * columns * stretch), rows: P.columns, columns, length: stretch };
  forPieces((f, c, start, count, column) => {
    const R = sources[f];
    K.copyRows(
      pieces.at + column * stretch,
      columns * stretch,
      R.at + c * R.length + start,
      R.columns * R.length,
      R.rows,
      count + overlap,
    );
  });
  const product = multiplyMatrices(K, { ...P, at: reversedEntries(K, P) }, pieces, overlap, stretch);
  forPieces((f, c, start, count, column) => {
    const R = results[f];
    K.copyRows(
      R.at + c * R.length + start,
      R.columns * R.length,
      product.at + column * piece,
      columns * piece,
      R.rows,
      count,
    );
  });
  K.release(mark);
  if (step.idle > 0) results.forEach((result, f) => addIdleRows(K, result, step, residuals[f]));
  return results;
}

function reversedEntries<E>(K: Kernel<E>, { at, rows, columns, length }: PolynomialMatrix): Address {
  const out = K.allocate(rows * columns * length);
  for (let i = 0; i < rows * columns * length; i += length) K.reverse(out + i, at + i, length);
  return out;
}

function cheapestCut<E>(
  K: Kernel<E>,
  P: PolynomialMatrix,
  results: readonly Residual[],
): { piece: number; columns: number } {
  const overlap = P.length - 1;
  const longest = results.reduce((most, { length }) => Math.max(most, length), 1);
  const stretch = 2 ** Math.ceil(Math.log2(P.length + 1));
  let best = { piece: longest, columns: 0, cost: Infinity };
  for (const choice of [
    longest,
    P.length,
    2 * P.length,
    stretch - overlap,
    2 * stretch - overlap,
    4 * stretch - overlap,
  ]) {
    const piece = Math.min(choice, longest);
    const columns = results.reduce((sum, R) => sum + R.columns * Math.ceil(R.length / piece), 0);
    const right = piece + overlap;
    const cost = matrixProductCost(K, {
      rows: P.rows,
      terms: P.columns,
      columns,
      left: P.length,
      right,
      from: overlap,
      to: right,
    });
    if (cost < best.cost) best = { piece, columns, cost };
  }
  return best;
}
