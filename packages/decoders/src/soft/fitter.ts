// What soft decoding and list recovery need of a code: interpolation through any points with any multiplicities.
//
// A codeword's score is the sum of the multiplicities of the points that it passes through. It is a root of Q as soon
// as its score exceeds the weighted degree of Q, and a Q exists as soon as it has more unknowns than conditions.
import type { Integer } from '@rs/field';
import type { Found } from '../decoding/method.js';
import type { DecodeObserver } from '../decoding/types.js';
import type { Cost } from '../thresholds.js';
import type { InterpolationPoint } from './types.js';

/** The counting and the cost, which need no points. */
export interface FitSizes {
  readonly n: number;
  /** The weight of y: k - 1 for a Reed-Solomon code, m for an AG code. */
  readonly weight: number;
  /** 0 for a Reed-Solomon code. */
  readonly genus: number;
  /** The dimension of the Q with at most this weighted degree and this degree in y. */
  unknowns(degree: number, listSize: number): number;
  cost(conditions: number, listSize: number): Cost;
}

export interface Fitter<E extends Integer> extends FitSizes {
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
