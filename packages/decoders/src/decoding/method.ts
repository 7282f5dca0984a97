// One algorithm on one code: a planner that can also search.
import type { Integer } from '@rs/field';
import type { Code } from '../codes/types.js';
import type { Planner } from '../parameters/planner.js';
import type { CancelSignal, DecodeObserver, DecoderParameters } from './types.js';

/** A checked word. */
export interface Received<E> {
  /** Zero at the erased positions. */
  readonly word: readonly E[];
  /** Ascending and distinct. */
  readonly erasures: readonly number[];
  readonly observer?: DecodeObserver;
  readonly signal?: CancelSignal;
}

export interface Found<E> {
  readonly codeword: E[];
  readonly message: E[];
}

export interface Method<E> extends Planner {
  /** Codewords, among which are all within the radius. Repeats and farther ones are sorted out afterwards. */
  search(received: Received<E>, parameters: DecoderParameters): Found<E>[];
}

/** A code of this package, with what the decoders of its family need. */
export interface StructuredCode<E extends Integer, Structure> extends Code<E> {
  readonly structure: Structure;
}

/** The positions below n that are not erased. */
export function unerased(n: number, erasures: readonly number[]): number[] {
  const positions: number[] = [];
  for (let i = 0, next = 0; i < n; i++) {
    if (next < erasures.length && erasures[next] === i) next++;
    else positions.push(i);
  }
  return positions;
}
