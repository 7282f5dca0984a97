// The fast algorithm as users get it. Over the rationals it only parts the roots, and a recurrence extends them.
import { type Kernel, load } from '@rs/field/kernel';
import { fieldAlgebra } from '../algebras/algebra.js';
import { fastRoots } from '../algorithms/fast.js';
import type { SeriesRoot } from '../algorithms/types.js';
import { loadRows, readRows } from '../bivariate/arrays.js';
import { type Bivariate, shortened, truncated, valuation, withoutZeroRows } from '../bivariate/polynomial.js';
import { shifted } from '../bivariate/shift.js';
import { unramified } from '../branches/branch.js';
import { leadingTerms } from '../exact.js';
import { type Factor, squareFreeFactors } from '../square-free/bivariate.js';
import { mayRecur, recurrenceLifter } from './lifting.js';

/** A `RootFinder`. To its precision, Q is a polynomial like any other. */
export function fastestRoots<E>(K: Kernel<E>, Q: Bivariate, terms: number): SeriesRoot<E>[] {
  const wanted = Math.min(terms, Q.precision);
  const isShort = mayRecur(K, 1, wanted) && mayRecur(K, shortened(K, Q, Q.precision).precision, wanted);
  return (isShort && extendedRoots(K, Q, terms)) || fastRoots(K, Q, terms);
}

function extendedRoots<E>(K: Kernel<E>, Q: Bivariate, terms: number): SeriesRoot<E>[] | undefined {
  let factors: Factor<E>[] | undefined;
  /** The factor of which the head is one root, repeated. */
  const ownerOf = ({ prefix, multiplicity }: SeriesRoot<E>): Factor<E> | undefined => {
    const factor = (factors ??= squareFreeFactors(K, readRows(K, Q))).find((f) => f.multiplicity === multiplicity);
    if (factor === undefined || multiplicity === 1) return factor;
    const mark = K.mark();
    const starts = leadingTerms(K, loadRows(K, factor.rows), prefix.length);
    K.release(mark);
    return starts.some((root) => prefix.every((c, i) => K.scalars.equals(c, root.prefix[i]))) ? factor : undefined;
  };

  for (let precision = 4; 4 * precision <= Math.min(terms, Q.precision); precision *= 2) {
    const heads = fastRoots(K, withoutZeroRows(K, truncated(Q, precision)), Infinity);
    const owners = heads.map(ownerOf);
    if (owners.includes(undefined)) continue;

    // From here on, each term of a root uses up as much precision as its multiplicity.
    const lengths = heads.map(({ prefix, multiplicity }) => {
      const f = load(K, prefix);
      const used = valuation(K, shifted(K, Q, f, Math.min(Q.precision, precision + multiplicity)));
      K.release(f.at);
      return Math.min(terms, prefix.length + Math.ceil((Q.precision - used) / multiplicity));
    });
    const branches = heads.map(({ prefix }) => unramified(fieldAlgebra(K), 0, prefix));
    const lifters = new Map(
      [...new Set(owners)].map((owner) => {
        const own = branches.filter((_, i) => owners[i] === owner);
        return [owner, recurrenceLifter(owner!.rows, own, lengths[owners.indexOf(owner)])];
      }),
    );
    if ([...lifters.values()].includes(undefined)) return undefined;
    return heads.map(({ multiplicity }, i) => ({
      prefix: lifters.get(owners[i])!(branches[i], lengths[i]) as E[],
      multiplicity,
    }));
  }
  return undefined;
}
