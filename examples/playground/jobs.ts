// What the page and its worker say to each other.
import type { CodeSpec, DecoderParameters, DecodingAlgorithm, Stage } from '@rs/decoders';
import type { SeriesRoot } from '@rs/series-roots';

export interface Job {
  readonly spec: CodeSpec;
  /** The codeword, against which the lists are judged. No decoder sees it. */
  readonly sent: number[];
  readonly word: number[];
  readonly erasures: number[];
  /** Absent if the page has refused to list-decode. */
  readonly list?: { readonly algorithm: DecodingAlgorithm; readonly radius: number };
}

/** One call of the root stage. */
export interface RootSearch {
  readonly yDegree: number;
  readonly roots: SeriesRoot<number>[];
}

/** A codeword in a list. */
export interface Entry {
  readonly message: number[];
  readonly distance: number;
  readonly isSent: boolean;
}

export interface Decoded {
  readonly parameters: DecoderParameters;
  /** The length of the list, and its head: the sent codeword if it is there, and then the nearest. */
  readonly length: number;
  readonly head: Entry[];
  readonly searches: RootSearch[];
  /** The mean over `runs` runs. */
  readonly milliseconds: Partial<Record<Stage, number>>;
  readonly runs: number;
}

export type Outcome = Decoded | { readonly refusal: string };

/** A job gets the reply `unique`, and then `list` if it asks for one. */
export interface Reply {
  readonly decoder: 'unique' | 'list';
  readonly outcome: Outcome;
}
