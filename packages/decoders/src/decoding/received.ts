// What goes into the search for one word's codewords, and what comes out.
import type { CancelSignal, DecodeObserver } from './observer.js';

/** Counts the steps of a search, and throws once it is cancelled. */
export interface Steps {
  step(count?: number): void;
}

/** A checked word. */
export interface Word<E> {
  /** Zero at the erased positions. */
  readonly word: readonly E[];
  /** Positions, ascending and distinct. */
  readonly erasures: readonly number[];
}

export interface Received<E> extends Word<E> {
  readonly observer?: DecodeObserver;
  readonly signal?: CancelSignal;
  /** Where a plan of `exhaustive` counts its steps. */
  readonly progress?: Steps;
}

export interface Found<E> {
  readonly codeword: E[];
  readonly message: E[];
}
