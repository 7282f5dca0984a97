// SeriesRootsTrc of Neiger, Rosenkilde and Schost (ISSAC 2017): Alekhnovich's recursion, with each shift replaced by
// its affine factor. Quasi-linear in the precision times the degree, multiple roots included.
import { type Kernel, scaled } from '@rs/field/kernel';
import { atZero, type Bivariate, type Monic, truncated, whole, withoutZeroRows } from '../bivariate/polynomial.js';
import { constantShiftPasses } from '../bivariate/shift.js';
import { CENTRED_TERMS, STEP_COST, TUNING, type Tuning } from '../thresholds.js';
import { affineFactorsOfShifts } from './affine-factors.js';
import { centredRoots, isOneCluster } from './centring.js';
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
  if (tuning.centre && isOneCluster(K, Q, first) && Math.min(terms, Q.precision / Q.rows) >= CENTRED_TERMS) {
    return centredRoots(K, Q, terms, (rest, left) => fastRoots(K, rest, left, tuning));
  }
  if (isBaseCase(K, Q, terms, first, tuning)) return rothRuckenstein(K, Q, terms, first);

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

/** Whether Roth-Ruckenstein is estimated to be faster, if no root splits: one of multiplicity m takes precision / m steps. */
function isBaseCase<E>(
  K: Kernel<E>,
  Q: Bivariate,
  terms: number,
  first: readonly SeriesRoot<E>[],
  tuning: Tuning,
): boolean {
  const { rows, precision: d } = Q;
  const step = (rows: number): number =>
    STEP_COST + rows * (30 + (constantShiftPasses(K, rows, d) + 2) * d * K.costs.product);
  let stepwise = 0;
  let degree = 0;
  for (const { multiplicity: m } of first) {
    const steps = Math.min(terms, d / m);
    // Row j > m gains j - m factors x at each step, so the upper rows last for a while.
    stepwise += (1 + Math.min(steps, d / (rows - m))) * step(rows) + (steps * step(m + 1)) / 2;
    degree += m;
  }
  return stepwise < tuning.baseCost * (200 + rows * d * Math.log2(1 + degree) * K.costs.pointwise);
}
