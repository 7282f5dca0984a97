// Watching a word being decoded, and stopping it.
import type { Integer } from '@rs/field';
import { type CancelSignal, checkSignal as checkAnySignal } from '@rs/field/kernel';

/** A part of decoding, as reported to an observer. */
export type Stage = 'syndromes' | 'interpolation' | 'roots' | 'candidates';

/** Callbacks that watch one word being decoded. Elements lie in the field of the code's points. */
export interface DecodeObserver {
  /** Called as each stage ends. A stage may be skipped, or run more than once. */
  stage?(stage: Stage): void;
  /**
   * The interpolant that goes to the root stage: Q[j][i] is the coefficient of x^i y^j. For `hidden-derivative` it is the
   * first terms of a resultant.
   */
  interpolant?(Q: Integer[][]): void;
  /** The truncated series roots, before any is checked against the word. */
  seriesRoots?(roots: { prefix: Integer[]; multiplicity: number }[]): void;
  /**
   * Called by `exhaustive`, `hidden-derivative`, `linear-algebraic` and `power`: at the start, between steps, and with
   * `done` equal to `total` at the end.
   */
  progress?(done: number, total: number): void;
}

export type { CancelSignal };

/** Throws the reason of an aborted signal. */
export function checkSignal(signal: CancelSignal | undefined): void {
  checkAnySignal(signal, 'decoding');
}

export function wantsInterpolant(observer: DecodeObserver | undefined): boolean {
  return Boolean(observer?.interpolant || observer?.seriesRoots);
}
