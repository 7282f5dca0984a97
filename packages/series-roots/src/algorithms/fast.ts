// SeriesRootsTrc of Neiger, Rosenkilde and Schost (ISSAC 2017): Alekhnovich's recursion, with each shift replaced by
// its affine factor. Quasi-linear in the precision times the degree, multiple roots included.
import { fromRoots, type Kernel, scaled } from '@rs/field/kernel';
import { atZero, type Bivariate, type Monic, truncated, whole, withoutZeroRows } from '../bivariate/polynomial.js';
import { CENTRED_TERMS, TUNING, type Tuning } from '../thresholds.js';
import { affineFactorsOfShifts } from './affine-factors.js';
import { baseCase } from './base-case.js';
import { centredRoots, isOneCluster } from './centring.js';
import { liftFactors, startLifting } from './hensel.js';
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
  const stepwise = baseCase(K, Q, terms, first, tuning);
  if (stepwise) return stepwise;

  // Any split of the precision is correct. Where the first terms already halve the degree, splitting there recurses
  // only log(degree) deep, and spares the passes at half, a quarter, ... of the precision.
  const mark = K.mark();
  const degree = atZero(K, Q).length - 1;
  const rootsTo = (precision: number): SeriesRoot<E>[] =>
    precision === 1 ? first : fastRoots(K, withoutZeroRows(K, truncated(Q, precision)), terms, tuning, first);
  // In a field of q elements the roots take a few terms to part, which use up about degree / (q - 1) of the precision.
  const parting = Math.floor(degree / (Number(K.scalars.order ?? Infinity) - 1));
  let half = parting > 4 && 8 * parting <= Q.precision ? parting : 1;
  let heads = rootsTo(half);
  if (!tuning.splitEarly || heads.some(({ multiplicity }) => 2 * multiplicity > Math.max(2, degree))) {
    heads = rootsTo((half = Math.ceil(Q.precision / 2)));
  } else if (half === 1) {
    K.release(mark);
    return rootsByFactors(K, Q, first, terms, tuning);
  }

  const open = heads.filter(({ prefix }) => prefix.length < terms);
  const found = affineFactorsOfShifts(K, Q, open, half, terms, tuning).flatMap((factor, i) =>
    factor ? extended(open[i], rootsOfFactor(K, factor, terms - open[i].prefix.length, tuning)) : [open[i]],
  );
  K.release(mark);
  return heads.filter(({ prefix }) => prefix.length >= terms).concat(found);
}

/** The roots with one first term are those of one factor of Q. These factors are coprime, so no shift is needed. */
function rootsByFactors<E>(
  K: Kernel<E>,
  Q: Bivariate,
  first: readonly SeriesRoot<E>[],
  terms: number,
  tuning: Tuning,
): SeriesRoot<E>[] {
  const mark = K.mark();
  // Linear factors are cheaper side by side in the tree.
  const heads = [...first].sort((a, b) => a.multiplicity - b.multiplicity);
  const liftings = heads.map(({ prefix: [root], multiplicity }) =>
    startLifting(
      K,
      fromRoots(K, new Array<E>(multiplicity).fill(root)),
      multiplicity === 1 ? Math.min(terms, Q.precision) : Q.precision,
    ),
  );
  liftFactors(K, Q, liftings);
  const found = liftings.flatMap(({ factor }, i) => rootsOfFactor(K, factor, terms, tuning, [heads[i]]));
  K.release(mark);
  return found;
}

function rootsOfFactor<E>(
  K: Kernel<E>,
  factor: Monic,
  terms: number,
  tuning: Tuning,
  first?: SeriesRoot<E>[],
): SeriesRoot<E>[] {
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
      : fastRoots(K, whole(K, factor, precision), terms, tuning, first);
  K.release(mark);
  return found;
}
