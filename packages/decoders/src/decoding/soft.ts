// What decoding from probabilities and list recovery need of a code.
import type { Integer } from '@rs/field';
import type { Cost } from '../costs/algebra.js';
import type { DecodeObserver } from './observer.js';
import type { Found } from './received.js';

export interface LikelySymbol<E> {
  readonly symbol: E;
  readonly probability: number;
}

/** What is known of the symbol at one position. */
export interface Belief<E> {
  /** The likeliest symbols, likeliest first. Empty at an erasure. */
  readonly likeliest: readonly LikelySymbol<E>[];
  logProbability(symbol: E): number;
}

/** The search for the codewords of a soft word. */
export interface SoftSearch<E> {
  /** How many of the likeliest symbols it reads at each position. */
  readonly symbols: number;
  /** All of `candidates` are ranked and listed. Other keys, of the result and of each candidate, reach the caller too. */
  run(beliefs: readonly Belief<E>[], observer?: DecodeObserver): { readonly candidates: readonly Found<E>[] };
}

/** A symbol at a position, through which the interpolant passes `multiplicity` times. */
export interface InterpolationPoint<E extends Integer = Integer> {
  readonly position: number;
  readonly symbol: E;
  readonly multiplicity: number;
}

/**
 * Interpolation through any points with any multiplicities. A codeword's score is the sum of the multiplicities of the points
 * that it passes through. It is a root of Q as soon as its score exceeds the weighted degree of Q, and a Q exists as soon as
 * it has more unknowns than conditions.
 */
export interface WeightedInterpolator<E extends Integer> {
  readonly n: number;
  /** The weight of y: the most zeros that a nonzero codeword can have. */
  readonly weight: number;
  /** That of the curve on which the positions lie: 0 for a line. */
  readonly genus: number;
  /** Positions at which it takes no point. */
  readonly unseen?: readonly number[];
  /** The dimension of the Q with at most this weighted degree and this degree in y. */
  unknowns(degree: number, listSize: number): number;
  cost(conditions: number, listSize: number): Cost;
  /**
   * Codewords, among which are all with a score above `degree`, provided that some Q has that weighted degree.
   * The points are distinct and ordered by position.
   */
  fit(
    points: readonly InterpolationPoint<E>[],
    degree: number,
    listSize: number,
    observer?: DecodeObserver,
  ): Found<E>[];
}
