// Alekhnovich's algorithm (DnCSeriesRoots in the paper): find the roots to half the precision, shift Q past each one
// in full, and recurse. Quasi-linear in the precision, and quadratic in the degree.
import type { Kernel } from '@rs/field/kernel';
import { type Bivariate, truncated } from '../bivariate/polynomial.js';
import { firstTerms, pastPrefix } from './steps.js';
import { extended, type SeriesRoot } from './types.js';

/** A `RootFinder`. */
export function alekhnovich<E>(K: Kernel<E>, Q: Bivariate, terms: number): SeriesRoot<E>[] {
  if (Q.precision === 1) return firstTerms(K, Q);
  return alekhnovich(K, truncated(Q, Math.ceil(Q.precision / 2)), terms).flatMap((head) => {
    const mark = K.mark();
    const left = terms - head.prefix.length;
    const rest = left > 0 ? pastPrefix(K, Q, head.prefix) : undefined;
    const found = rest === undefined ? [head] : extended(head, alekhnovich(K, rest, left));
    K.release(mark);
    return found;
  });
}
