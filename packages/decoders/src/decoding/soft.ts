// What decoding from probabilities and list recovery need of a code.
import type { Integer } from '@rs/field';
import type { Cost } from '../costs/algebra.js';
import type { DecodeObserver } from './observer.js';
import type { Found, Word } from './received.js';

/** The likeliest symbols at each position, likeliest first. Those of position i start at index i depth. */
export interface LikelySymbols<E> {
  readonly depth: number;
  readonly symbols: E[];
  /** -1 where a position has no more symbols. */
  readonly probabilities: Float64Array;
}

/** A checked soft word. As a `Word` it is the hard decisions: the likeliest symbol at each position. */
export interface Beliefs<E> extends Word<E> {
  /** The second likeliest symbol at each position. It is the likeliest again where no other is possible. */
  readonly seconds: readonly E[];
  /** The logarithm of the ratio of those two probabilities; -1 at an erasure. */
  readonly reliabilities: Float64Array;
  /** As many symbols at each position as the search asks for. An erasure has none. */
  readonly likeliest: LikelySymbols<E>;
  /** 0 at an erasure. */
  logProbability(position: number, symbol: E): number;
}

/** The search for the codewords of a soft word. */
export interface SoftSearch<E> {
  /** How many symbols it reads of `likeliest` at each position. */
  readonly symbols: number;
  /** All of `candidates` are ranked and listed. Other keys, of the result and of each candidate, reach the caller too. */
  run(beliefs: Beliefs<E>, observer?: DecodeObserver): { readonly candidates: readonly Found<E>[] };
}

/** What an algorithm for soft words alone does with a hard one. */
export function refusingHardWords(algorithm: string): () => never {
  return () => {
    throw new TypeError(`${algorithm} takes soft words only; give them to decodeSoft`);
  };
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
