// The two steps from which all three algorithms are made: the first term of each root, and the shift past a prefix.
import { type Kernel, load, roots } from '@rs/field/kernel';
import { atZero, type Bivariate, dividedByX, valuation, withoutZeroRows } from '../bivariate/polynomial.js';
import { shifted } from '../bivariate/shift.js';
import type { SeriesRoot } from './types.js';

/** The reduced root set to precision 1. */
export function firstTerms<E>(K: Kernel<E>, Q: Bivariate): SeriesRoot<E>[] {
  const constant = atZero(K, Q);
  const found = roots(K, constant);
  K.release(constant.at);
  return found.map(({ root, multiplicity }) => ({ prefix: [root], multiplicity }));
}

/** Q divided by its greatest power of x, which lowers its precision. Undefined if Q is zero. */
export function primitivePart<E>(K: Kernel<E>, Q: Bivariate): Bivariate | undefined {
  const power = valuation(K, Q);
  return power < Q.precision ? withoutZeroRows(K, dividedByX(Q, power)) : undefined;
}

/** The primitive part of Q(prefix + x^t y). */
export function pastPrefix<E>(K: Kernel<E>, Q: Bivariate, prefix: readonly E[]): Bivariate | undefined {
  return primitivePart(K, shifted(K, Q, load(K, prefix), Q.precision));
}
