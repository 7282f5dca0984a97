// Roth and Ruckenstein's algorithm: one term of a root at a time. Quadratic in the precision and in the degree.
import type { Kernel } from '@rs/field/kernel';
import { type Bivariate, kept } from '../bivariate/polynomial.js';
import { firstTerms, pastPrefix } from './steps.js';
import type { SeriesRoot } from './types.js';

/** A `RootFinder`. `first` is the root set to precision 1, if the caller has it. */
export function rothRuckenstein<E>(
  K: Kernel<E>,
  Q: Bivariate,
  terms: number,
  first = firstTerms(K, Q),
): SeriesRoot<E>[] {
  const found: SeriesRoot<E>[] = [];

  /** Follows the heaviest branch in a loop. Any other has at most half the multiplicity, so calls nest log(degree) deep. */
  const follow = (current: Bivariate, prefix: E[], branch: SeriesRoot<E> | undefined): void => {
    const mark = K.mark();
    while (branch !== undefined) {
      prefix.push(branch.prefix[0]);
      const next = prefix.length < terms ? pastPrefix(K, current, branch.prefix) : undefined;
      if (next === undefined) {
        found.push({ prefix, multiplicity: branch.multiplicity });
        break;
      }
      current = kept(K, mark, next);
      const branches = firstTerms(K, current).sort((a, b) => a.multiplicity - b.multiplicity);
      branch = branches.pop();
      for (const other of branches) follow(current, [...prefix], other);
    }
    K.release(mark);
  };
  for (const branch of first) follow(Q, [], branch);
  return found;
}
