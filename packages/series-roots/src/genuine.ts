// The roots that are power series to the end, and not just in their first terms.
import { type Kernel, load } from '@rs/field/kernel';
import type { RootFinder, SeriesRoot } from './algorithms/types.js';
import { loadRows, readRows } from './bivariate/arrays.js';
import type { Bivariate } from './bivariate/polynomial.js';
import { shifted } from './bivariate/shift.js';
import { leadingTerms, leadingTermsOfSeries } from './exact.js';
import { squareFreeFactors } from './square-free/bivariate.js';

/** `leadingTerms`, counting only the roots in K[[x]]. A prefix comes once for each square-free factor that has it. */
export function genuineTerms<E>(K: Kernel<E>, Q: Bivariate, terms: number, find: RootFinder): SeriesRoot<E>[] {
  return squareFreeFactors(K, readRows(K, Q)).flatMap(({ rows, multiplicity }) => {
    const P = loadRows(K, rows);
    const found = leadingTerms(K, P, terms, find).map((root) => ({
      prefix: root.prefix,
      multiplicity: multiplicity * seriesAmong(K, P, root, find),
    }));
    K.release(P.at);
    return found.filter((root) => root.multiplicity > 0);
  });
}

/**
 * How many of the roots that start with a prefix are power series. One that has a prefix to itself is, since its conjugates
 * would share that. Those of a separable P all part in the end. Otherwise the degree of a resultant of a factor and its
 * derivative bounds the terms that a root can have in K[[x]] without being there.
 */
function seriesAmong<E>(K: Kernel<E>, P: Bivariate, { prefix, multiplicity }: SeriesRoot<E>, find: RootFinder): number {
  if (multiplicity === 1) return 1;
  const f = load(K, prefix);
  const past = (precision: number): Bivariate => shifted(K, P, f, precision);
  for (let terms = 1; ; terms *= 2) {
    const tails = leadingTermsOfSeries(K, past(multiplicity * (f.length + terms)), past, terms, find);
    K.release(f.at + f.length);
    if (terms > 2 * P.rows * P.precision || tails.every((tail) => tail.multiplicity === 1))
      return tails.reduce((sum, tail) => sum + tail.multiplicity, 0);
  }
}
