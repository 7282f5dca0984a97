import type { Kernel } from '@rs/field/kernel';
import type { Bivariate } from '../bivariate/polynomial.js';

/** The roots prefix + x^t K[[x]], where t is the length of the prefix. */
export interface SeriesRoot<E> {
  readonly prefix: E[];
  /** How many of the roots of Q in an algebraic closure, counted with multiplicity, start with this prefix. */
  readonly multiplicity: number;
}

/**
 * The reduced root set of Q to its precision, which is positive, for Q(0, y) not zero. A root stops at `terms` terms,
 * at least 1, even where the precision would give more.
 */
export type RootFinder = <E>(K: Kernel<E>, Q: Bivariate, terms: number) => SeriesRoot<E>[];

/** The roots that start with `head`, given the roots of Q shifted by it. */
export function extended<E>(head: SeriesRoot<E>, tails: readonly SeriesRoot<E>[]): SeriesRoot<E>[] {
  return tails.map(({ prefix, multiplicity }) => ({ prefix: head.prefix.concat(prefix), multiplicity }));
}
