// The base case of the fast algorithm: Roth-Ruckenstein, for as long as it is estimated to be cheaper.
import { type Kernel, productCost } from '@rs/field/kernel';
import type { Bivariate } from '../bivariate/polynomial.js';
import { constantShiftPasses } from '../bivariate/shift.js';
import { RECURSION_COST, ROW_COST, SIMPLE_SHARE, STEP_COST, type Tuning } from '../thresholds.js';
import { stepwiseRoots } from './roth-ruckenstein.js';
import type { SeriesRoot } from './types.js';

/**
 * The roots, or undefined where the recursion should find them. A root of multiplicity m takes precision / m steps, but
 * a cluster that splits takes up to m^2 times as many, and that shows only on the way. So the steps get what they would
 * need if nothing split, and beyond that only their share of what the recursion would cost.
 */
export function baseCase<E>(
  K: Kernel<E>,
  Q: Bivariate,
  terms: number,
  first: readonly SeriesRoot<E>[],
  tuning: Tuning,
): SeriesRoot<E>[] | undefined {
  const { rows, precision: d } = Q;
  const perRow = (rows: number, precision: number): number =>
    (constantShiftPasses(K, rows, rows) / 2) * (ROW_COST + precision * K.costs.product);
  let least = 0;
  let degree = 0;
  for (const { multiplicity: m } of first) {
    // After t steps, d / t rows are left.
    const steps = Math.min(terms, d / m);
    const full = Math.min(steps, Math.max(1, d / rows));
    const later = d * Math.log(steps / full);
    least += steps * STEP_COST + full * rows * perRow(rows, d) + later * perRow(d / Math.sqrt(full * steps), d);
    degree += m;
  }
  const isSimple = degree === first.length;
  const size = rows * Math.min(d, terms * degree);
  const recursion =
    tuning.baseCost *
    (isSimple ? SIMPLE_SHARE : 1) *
    Math.log2(1 + degree) *
    (RECURSION_COST.call + size * RECURSION_COST.element + productCost(K, size, size));
  if (!(least < recursion)) return undefined;
  let spent = 0;
  const isWithinShare = (rows: number, precision: number, finished: number): boolean =>
    (spent += STEP_COST + rows * perRow(rows, precision)) < 2 * least + recursion * (0.1 + finished / degree);
  return stepwiseRoots(K, Q, terms, first, isSimple ? () => true : isWithinShare);
}
