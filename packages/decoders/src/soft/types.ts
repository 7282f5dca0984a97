import type { Integer, Vector } from '@rs/field';
import type { Candidate, DecodeObserver, Decoder } from '../decoding/types.js';

/** What a demodulator knows of one word. */
export type SoftWord<E extends Integer = Integer> =
  | {
      /**
       * A row for each position, in which entry c is proportional to the probability that symbol c was sent. A row is
       * an array as long as the field's order, or a Map whose missing symbols have probability 0. An empty Map is an
       * erasure.
       */
      readonly reliabilities: readonly (Vector<number> | ReadonlyMap<E, number>)[];
    }
  | {
      /** Over GF(2^m): ln(P(0) / P(1)) for the bit of value 2^j in symbol i, at index i m + j. May be infinite. */
      readonly logLikelihoodRatios: Vector<number>;
    };

/** A symbol at a position, through which the interpolant passes `multiplicity` times. */
export interface InterpolationPoint<E extends Integer = Integer> {
  readonly position: number;
  readonly symbol: E;
  readonly multiplicity: number;
}

/** A codeword found from soft information. Its distance and error positions refer to the likeliest symbols. */
export interface SoftCandidate<E extends Integer = Integer> extends Candidate<E> {
  /** The sum of the multiplicities of the codeword's symbols. */
  readonly score: number;
  /** The sum of the natural logarithms of its symbols' probabilities; -Infinity if one of them is 0. */
  readonly logLikelihood: number;
}

/** The result of decoding a soft word. */
export interface SoftList<E extends Integer = Integer> {
  /** Exactly the codewords whose score exceeds `scoreBound`, likeliest first. */
  readonly candidates: SoftCandidate<E>[];
  readonly scoreBound: number;
  /** The nonzero multiplicities, by position and then likeliest symbol first. */
  readonly points: InterpolationPoint<E>[];
}

/** A `koetter-vardy` decoder. On a hard word, `decode` is Guruswami-Sudan with the same list size. */
export interface SoftDecoder<E extends Integer = Integer> extends Decoder<E> {
  /** At most `parameters.listSize` codewords, ranked by likelihood. The radius plays no part. */
  decodeSoft(word: SoftWord<E>, options?: { readonly observer?: DecodeObserver }): SoftList<E>;
}

/** The symbols that may stand at each position. A position may have none. */
export type SymbolSets<E extends Integer = Integer> = readonly (Vector<E> | ReadonlySet<E>)[];

/** The options of `listRecover`. */
export interface RecoveryOptions {
  /** The number of sets that a codeword must meet. */
  readonly agreements: number;
  /** The limit on estimated work. Default: 6e10. */
  readonly maxWork?: number;
  /** The limit on estimated memory, in bytes. Default: 2^30. */
  readonly maxMemory?: number;
  readonly observer?: DecodeObserver;
}

/** A codeword that meets many of the sets. */
export interface Recovered<E extends Integer = Integer> {
  readonly codeword: E[];
  readonly message: E[];
  /** The number of positions whose set holds the codeword's symbol. */
  readonly agreements: number;
  /** The other positions, ascending. */
  readonly missedPositions: number[];
}
