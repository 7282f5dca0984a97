import type { Integer, Vector } from '@rs/field';
import type { Code } from '../codes/types.js';

/** The name of a decoding algorithm. */
export type DecodingAlgorithm = 'auto' | 'unique' | 'guruswami-sudan' | 'wu' | 'koetter-vardy' | 'exhaustive';

/** A codeword near a received word. */
export interface Candidate<E extends Integer = Integer> {
  readonly codeword: E[];
  readonly message: E[];
  /** The number of positions, erasures aside, at which the word differs from the codeword. */
  readonly distance: number;
  /** Those positions, ascending. */
  readonly errorPositions: number[];
}

/** The options of `createDecoder`. */
export interface DecoderOptions {
  /** Default: `auto`, the algorithm of least estimated work for the radius. */
  readonly algorithm?: DecodingAlgorithm;
  /**
   * The number of errors to list-decode. Default: half the distance for `unique`; the radius of `multiplicity`
   * and `listSize` if they are given; otherwise the largest radius that multiplicity 1 or 2 reaches with a
   * list size of at most 32. For `exhaustive` it is one past the Johnson radius, if the limits allow that.
   * A default radius shrinks by itself when there are erasures.
   */
  readonly radius?: number;
  /** Fixes the interpolation multiplicity s. Default: the least that reaches the radius. */
  readonly multiplicity?: number;
  /**
   * Fixes the y-degree l of the interpolant. Default: the least that reaches the radius; 4 for `koetter-vardy` if no
   * radius or multiplicity is given.
   */
  readonly listSize?: number;
  /** Runs a fixed `multiplicity` and `listSize` past the radius they guarantee. Lists may then lack codewords. */
  readonly allowIncomplete?: boolean;
  /** The limit on estimated work for one word. Default: 6e10. */
  readonly maxWork?: number;
  /** The limit on estimated memory for one word, in bytes. Default: 2^30. */
  readonly maxMemory?: number;
}

/** What a decoder does with a word. */
export interface DecoderParameters {
  readonly algorithm: Exclude<DecodingAlgorithm, 'auto'>;
  readonly radius: number;
  /** s; absent where nothing is interpolated. */
  readonly multiplicity?: number;
  /** l; absent where nothing is interpolated. */
  readonly listSize?: number;
  /** Whether every codeword within the radius is certain to be listed. */
  readonly complete: boolean;
  /** Estimated work for one word, in units of roughly a nanosecond on a current core. */
  readonly work: number;
  /** Estimated memory for one word, in bytes. */
  readonly memory: number;
  /** How `exhaustive` goes about it; absent for the other algorithms. */
  readonly plan?: SearchPlan;
}

/** How `exhaustive` finds its list. */
export interface SearchPlan {
  /** `direct` hands the word to one of the other algorithms. */
  readonly method: 'direct' | 'shortening' | 'enumeration';
  /** The number of positions that `shortening` assumes correct at a time; otherwise 0. */
  readonly positions: number;
  /** The number of shortened words to decode, or the most codewords to visit. */
  readonly steps: number;
}

/** A part of decoding, as reported to an observer. */
export type Stage = 'syndromes' | 'interpolation' | 'roots' | 'candidates';

/** Callbacks that watch one word being decoded. Elements lie in the field of the code's points. */
export interface DecodeObserver {
  /** Called as each stage ends. A stage may be skipped, or run more than once. */
  stage?(stage: Stage): void;
  /** The interpolant that goes to the root stage: Q[j][i] is the coefficient of x^i y^j. */
  interpolant?(Q: Integer[][]): void;
  /** The truncated series roots, before any is checked against the word. */
  seriesRoots?(roots: { prefix: Integer[]; multiplicity: number }[]): void;
  /** Called by `exhaustive` at the start, every few milliseconds, and with `done` equal to `total` at the end. */
  progress?(done: number, total: number): void;
}

/** The options for one word. */
export interface DecodeOptions {
  /** Positions whose symbols are unknown. The word's values there are ignored. */
  readonly erasures?: ArrayLike<number>;
  /** Replaces the decoder's radius for this word. */
  readonly radius?: number;
  readonly observer?: DecodeObserver;
  /**
   * Read before decoding starts, and by `exhaustive` between its steps. Once it is aborted, `decode` throws its reason.
   * Decoding is synchronous, so abort from `observer.progress`, or make `aborted` a getter.
   */
  readonly signal?: CancelSignal;
}

/** An AbortSignal, or anything that looks like one. */
export interface CancelSignal {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

/** A decoder for one code, which may be used for any number of words. */
export interface Decoder<E extends Integer = Integer> {
  readonly code: Code<E>;
  /** The algorithm in use: never `auto`. */
  readonly algorithm: DecoderParameters['algorithm'];
  readonly radius: number;
  /** The parameters for a word without erasures. */
  readonly parameters: DecoderParameters;
  /**
   * Every codeword within the radius, closest first. If the erasures leave too little for a radius that was
   * asked for, throws a RangeError that names the largest radius left.
   */
  decode(word: Vector<E>, options?: DecodeOptions): Candidate<E>[];
}

/** `DecoderOptions` for a word with this many erasures. */
export interface ParameterOptions extends DecoderOptions {
  readonly erasures?: number;
}
