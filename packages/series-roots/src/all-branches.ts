// Every branch of Q at x = 0: the power series by the fast algorithm, and the rest by Newton and Puiseux's.
import { type Kernel, load, roots } from '@rs/field/kernel';
import { type Algebra, fieldAlgebra } from './algebras/algebra.js';
import type { RootFinder } from './algorithms/types.js';
import { ordersOf, type Rows, widthOf } from './bivariate/arrays.js';
import type { Bivariate } from './bivariate/polynomial.js';
import { leadingTermsOfSeries } from './exact.js';
import { mayRecur, recurrenceLifter } from './rationals/lifting.js';
import { type Branch, localised, reparametrised, unramified } from './branches/branch.js';
import { lifted } from './branches/lifting.js';
import { edgesOf } from './branches/polygon.js';
import { separatedBranches } from './branches/separation.js';

/** Enough terms to tell most roots apart. */
const FIRST_TERMS = 8;

/** The branches of a separable Q that y does not divide, each with `terms` terms. */
export function branchesOf<E>(K: Kernel<E>, Q: Rows<E>, terms: number, find: RootFinder): Branch<E>[] {
  const field = fieldAlgebra(K);
  const separated = (count: number): Branch<E>[] => {
    const known = laurentRoots(field, Q, count, find);
    return known.length < Q.length - 1 ? [...known, ...separatedBranches(field, Q, known).map(unscaled)] : known;
  };
  const starts = mayRecur(K, widthOf(Q), terms) ? separated(FIRST_TERMS) : [];
  const lift = recurrenceLifter(Q, starts, terms);
  if (lift) return starts.map((branch) => ({ ...branch, prefix: lift(branch, terms) }));
  return separated(terms).map((branch) => ({ ...branch, prefix: lifted(Q, branch, terms) }));
}

/** The roots in K((x)) that `terms` terms tell from all others. */
function laurentRoots<E>(field: Algebra<E>, Q: Rows<E>, terms: number, find: RootFinder): Branch<E>[] {
  const K = field.base;
  // A root that starts with 0 belongs to another edge.
  const units: RootFinder = (L, P, count) =>
    find(L, P, count).filter(({ prefix }) => !L.scalars.equals(prefix[0], L.scalars.zero));
  return edgesOf(ordersOf(K, Q)).flatMap(({ from, to, m, q }) => {
    if (q > 1) return [];
    const mark = K.mark();
    const P = (precision: number): Bivariate => localised(Q, unramified(field, m, []), precision);
    const found = leadingTermsOfSeries(K, P(terms + Math.min(to - from, 8)), P, terms, units);
    K.release(mark);
    return found.flatMap(({ prefix, multiplicity }) => (multiplicity === 1 ? [unramified(field, m, prefix)] : []));
  });
}

/** The same branch with the scale 1, if the field has a root of its scale. */
function unscaled<E>(branch: Branch<E>): Branch<E> {
  const { algebra: A, ramification, scale } = branch;
  const F = A.base.scalars;
  const [c, ...more] = A.polynomial(scale);
  if (more.length > 0 || F.equals(c, F.one)) return branch;
  const binomial = load(A.base, [F.neg(F.inv(c)), ...new Array<E>(ramification - 1).fill(F.zero), F.one]);
  const found = roots(A.base, binomial).at(F.order === undefined ? -1 : 0);
  A.base.release(binomial.at);
  return found ? reparametrised(branch, A.constant(found.root), 1) : branch;
}
