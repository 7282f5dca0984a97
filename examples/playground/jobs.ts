// What the page and its worker say to each other.
import type { DecodingAlgorithm, Candidate, CodeSpec, DecoderParameters, Stage } from '@rs/decoders';
import type { SeriesRoot } from '@rs/series-roots';

export interface Job {
  readonly spec: CodeSpec;
  readonly word: number[];
  readonly erasures: number[];
  readonly algorithm: DecodingAlgorithm;
  readonly radius: number;
}

/** One call of the root stage. */
export interface RootSearch {
  readonly yDegree: number;
  readonly roots: SeriesRoot<number>[];
}

export interface Decoded {
  readonly parameters: DecoderParameters;
  readonly candidates: Candidate<number>[];
  readonly searches: RootSearch[];
  /** The mean over `runs` runs. */
  readonly milliseconds: Partial<Record<Stage, number>>;
  readonly runs: number;
}

export type Outcome = Decoded | { readonly refusal: string };

/** A job gets two replies: `unique`, and then `list`. */
export interface Reply {
  readonly decoder: 'unique' | 'list';
  readonly outcome: Outcome;
}
