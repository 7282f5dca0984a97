// What a user may ask of a decoder, and the parameters that come of it.
import type { DecodeObserver } from './observer.js';

/** The name of a decoding algorithm. */
export type DecodingAlgorithm =
  | 'auto'
  | 'unique'
  | 'guruswami-sudan'
  | 'wu'
  | 'koetter-vardy'
  | 'exhaustive'
  | 'hidden-derivative'
  | 'linear-algebraic'
  | 'power'
  | 'gmd'
  | 'chase'
  | 'osd';

/** The options of `createDecoder`. */
export interface DecoderOptions {
  /** Default: `auto`, the algorithm of least estimated work for the radius. */
  readonly algorithm?: DecodingAlgorithm;
  /**
   * The number of errors to list-decode. Default: half the distance for `unique`; the radius of `multiplicity`
   * and `listSize` if they are given; otherwise the largest radius that multiplicity 1 or 2 reaches with a
   * list size of at most 32. For `exhaustive` it is one past the Johnson radius, if the limits allow that
   * without puncturing or a hidden derivative.
   * A default radius shrinks by itself when there are erasures.
   */
  readonly radius?: number;
  /** Fixes the interpolation multiplicity s. Default: the least that reaches the radius. */
  readonly multiplicity?: number;
  /**
   * Fixes the y-degree l of the interpolant. Default: the least that reaches the radius; 4 for `koetter-vardy` if no
   * radius or multiplicity is given. For `linear-algebraic` it is the window, and the multiplicity is 1.
   */
  readonly listSize?: number;
  /**
   * For `hidden-derivative`: fixes the interpolant's degree M in the derivative. There `multiplicity` is m, `listSize` is
   * the degree mu in y and the derivative together, and those that are not fixed are chosen by least estimated work.
   */
  readonly derivativeDegree?: number;
  /** For `chase`: how many of the least reliable positions are also tried with their second symbol. Default: 4. */
  readonly flips?: number;
  /** For `osd`: the most bits of the information set that are flipped. Default: 2. */
  readonly order?: number;
  /**
   * Runs a fixed `multiplicity` and `listSize` past the radius they guarantee. Lists may then lack codewords. It lets `power`
   * go past half the distance, as far as it decodes nearly all random errors, and there the two need not be fixed.
   */
  readonly allowIncomplete?: boolean;
  /** The limit on estimated work for one word. Default: 6e10. */
  readonly maxWork?: number;
  /** The limit on estimated memory for one word, in bytes. Default: 2^30. */
  readonly maxMemory?: number;
}

/** What a decoder does with a word. */
export interface DecoderParameters {
  readonly algorithm: Exclude<DecodingAlgorithm, 'auto'>;
  /** The number of errors. `gmd`, `chase` and `osd` count it from the likeliest symbols, and list farther codewords too. */
  readonly radius: number;
  /** s; absent where nothing is interpolated. Where `auto` punctures, s and l are what an observer of the interpolant gets. */
  readonly multiplicity?: number;
  /** l, or the window of `linear-algebraic`; absent where nothing is interpolated. */
  readonly listSize?: number;
  /** M; present where a hidden derivative is interpolated. */
  readonly derivativeDegree?: number;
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
  readonly method: 'direct' | 'shortening' | 'enumeration' | 'puncturing';
  /** The number of positions that `shortening` assumes correct at a time, or `puncturing` wrong; otherwise 0. */
  readonly positions: number;
  /** The number of shortened words to decode or of votes to hold, or the most codewords to visit. */
  readonly steps: number;
}

/** `DecoderOptions` for a word with this many erasures. */
export interface ParameterOptions extends DecoderOptions {
  readonly erasures?: number;
  /** The word's observer, which is not called. If it asks for the interpolant or the roots, the word may cost far more. */
  readonly observer?: DecodeObserver;
}

/** The search for a multiplicity ends here; no such interpolation could ever run. */
export const LARGEST_MULTIPLICITY = 100_000;
