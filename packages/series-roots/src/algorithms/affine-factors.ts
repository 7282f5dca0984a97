// AffineFacOfShifts of Neiger, Rosenkilde and Schost: the affine factors of the primitive parts of Q(f + x^t y), for
// all roots (f, t) of a reduced root set. Their degrees add up to at most that of Q, though the shifts' do not.
import { type Kernel, load, type Span } from '@rs/field/kernel';
import { divide } from '../bivariate/division.js';
import { atZero, type Bivariate, dividedByX, type Monic, valuation, zero } from '../bivariate/polynomial.js';
import { monicProduct } from '../bivariate/product.js';
import type { Tuning } from '../thresholds.js';
import { affineFactor, lift, type Lifting, startLifting } from './hensel.js';
import { shiftedRemainders } from './shifted-remainders.js';
import { primitivePart } from './steps.js';
import type { SeriesRoot } from './types.js';

/**
 * `heads` belong to the reduced root set of Q to `headPrecision`, and are shorter than `terms`. A factor is undefined
 * where the shift is zero to the precision of Q. Otherwise it has the precision that is left, or if it is linear no
 * more than completes `terms` terms.
 */
export function affineFactorsOfShifts<E>(
  K: Kernel<E>,
  Q: Bivariate,
  heads: readonly SeriesRoot<E>[],
  headPrecision: number,
  terms: number,
  tuning: Tuning,
): (Monic | undefined)[] {
  const d = Q.precision;
  const prefixes = heads.map(({ prefix }) => load(K, prefix));
  const lowRows = (rows: number[], precision: number): Bivariate[] =>
    shiftedRemainders(
      K,
      Q,
      prefixes.map((prefix, i) => ({ prefix, modulus: { tail: zero(K, rows[i], 0) } })),
      precision,
    );
  const goal = (i: number, constant: Span, left: number): number =>
    constant.length === 2 ? Math.min(left, terms - prefixes[i].length) : left;

  // x^(t j) divides row j of a shift. If that leaves few rows in all, one pass finds them and the rest is local.
  const rows = prefixes.map(({ length }) => Math.min(Q.rows, Math.ceil(d / length)));
  if (rows.reduce((sum, count) => sum + count, 0) <= tuning.wholeShifts * Q.rows) {
    return lowRows(rows, d).map((shift, i) => {
      const P = primitivePart(K, shift);
      return P && affineFactor(K, P, goal(i, atZero(K, P), P.precision));
    });
  }

  // The last step to a head of multiplicity m began below headPrecision and raised the valuation by at most m. The
  // lowest terms of the shift lie in its first m + 1 rows.
  const heaviest = heads.reduce((most, head) => Math.max(most, head.multiplicity), 0);
  const starts = lowRows(
    heads.map((head) => head.multiplicity + 1),
    Math.min(d, headPrecision + heaviest),
  );
  const liftings = starts.map((start, i): (Lifting & { prefix: Span; power: number }) | undefined => {
    const power = valuation(K, start);
    if (power >= d) return undefined;
    const constant = atZero(K, dividedByX(start, power));
    return { ...startLifting(K, constant, goal(i, constant, d - power)), prefix: prefixes[i], power };
  });
  const withRoots = liftings.flatMap((lifting) => (lifting && lifting.factor.tail.rows > 0 ? [lifting] : []));
  // A shift P = A B + R is needed only modulo A^2, where it is A (B rem A) + R.
  lift(K, withRoots, ({ active, known, precision, correct }) => {
    const needed = Math.min(d, precision + active.reduce((most, { power }) => Math.max(most, power), 0));
    const triples = active.map(({ prefix, factor }) => ({
      prefix,
      modulus: monicProduct(K, factor, factor, 2 * known - 1),
    }));
    shiftedRemainders(K, Q, triples, needed).forEach((reduced, i) => {
      const mark = K.mark();
      const { factor, power } = active[i];
      const { quotient, remainder } = divide(K, dividedByX(reduced, power), factor, precision);
      correct(i, dividedByX(remainder, known), quotient);
      K.release(mark);
    });
  });
  return liftings.map((lifting) => lifting?.factor);
}
