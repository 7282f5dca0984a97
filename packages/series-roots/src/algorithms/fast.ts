// SeriesRootsTrc of Neiger, Rosenkilde and Schost (ISSAC 2017): Alekhnovich's recursion, with each shift replaced by
// its affine factor. Quasi-linear in the precision times the degree, multiple roots included.
import { type Kernel, scaled } from '@rs/field/kernel';
import { atZero, type Bivariate, type Monic, truncated, whole, withoutZeroRows } from '../bivariate/polynomial.js';
import { STEP_COST, TUNING, type Tuning } from '../thresholds.js';
import { affineFactorsOfShifts } from './affine-factors.js';
import { rothRuckenstein } from './roth-ruckenstein.js';
import { firstTerms } from './steps.js';
import { extended, type SeriesRoot } from './types.js';

/** A `RootFinder`. `first` is the root set to precision 1, if the caller has it. */
export function fastRoots<E>(
  K: Kernel<E>,
  Q: Bivariate,
  terms: number,
  tuning: Tuning = TUNING,
  first = firstTerms(K, Q),
): SeriesRoot<E>[] {
  if (Q.precision === 1 || terms === 1 || first.length === 0) return first;
  if (stepwiseCost(K, Q, terms, first) < tuning.baseCost * Q.rows * Q.precision)
    return rothRuckenstein(K, Q, terms, first);

  // Any split of the precision is correct. Where the first terms already halve the degree, splitting there recurses
  // only log(degree) deep, and spares the passes at half, a quarter, ... of the precision.
  const mark = K.mark();
  const degree = atZero(K, Q).length - 1;
  const early = tuning.splitEarly && first.every(({ multiplicity }) => 2 * multiplicity <= Math.max(2, degree));
  const half = early ? 1 : Math.ceil(Q.precision / 2);
  const heads = early ? first : fastRoots(K, withoutZeroRows(K, truncated(Q, half)), terms, tuning, first);

  const open = heads.filter(({ prefix }) => prefix.length < terms);
  const found = affineFactorsOfShifts(K, Q, open, half, terms, tuning).flatMap((factor, i) =>
    factor ? extended(open[i], rootsOfFactor(K, factor, terms - open[i].prefix.length, tuning)) : [open[i]],
  );
  K.release(mark);
  return heads.filter(({ prefix }) => prefix.length >= terms).concat(found);
}

function rootsOfFactor<E>(K: Kernel<E>, factor: Monic, terms: number, tuning: Tuning): SeriesRoot<E>[] {
  const { at, rows: degree, precision } = factor.tail;
  if (degree === 0) return [];
  const mark = K.mark();
  // The paper's closing remark: the root of y + a is -a.
  const found =
    degree === 1
      ? [
          {
            prefix: K.read(scaled(K, { at, length: precision }, K.scalars.neg(K.scalars.one)).at, precision),
            multiplicity: 1,
          },
        ]
      : fastRoots(K, whole(K, factor, precision), terms, tuning);
  K.release(mark);
  return found;
}

/** Estimated nanoseconds for Roth-Ruckenstein, if no root splits: one of multiplicity m takes precision / m steps. */
function stepwiseCost<E>(K: Kernel<E>, Q: Bivariate, terms: number, first: readonly SeriesRoot<E>[]): number {
  const d = Q.precision;
  const shift = (rows: number): number => STEP_COST + rows * (30 + (Math.min(rows, d) / 2 + 1) * d * K.costs.product);
  let cost = 0;
  for (const { multiplicity } of first) {
    cost += 2 * shift(Q.rows) + (Math.min(terms, d / multiplicity) * shift(multiplicity + 1)) / 2;
  }
  return cost;
}
