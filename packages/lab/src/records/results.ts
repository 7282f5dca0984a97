/** The outcome of a run. */
import type { DecoderParameters } from '@rs/decoders';
import type { Experiment } from '../experiment/experiment.js';
import { remember } from './origin.js';
import type { Counts, Seconds } from './tally.js';

/** One decoder at one noise level. Its rates are for the true channel, under importance sampling too. With no trials they are NaN. */
export interface Point extends Readonly<Counts> {
  /** An index into the experiment's decoders. */
  readonly decoder: number;
  readonly noise: number;
  readonly missRate: number;
  /** The 95% interval. It is exact, unless the sampling is by importance. */
  readonly missInterval: readonly [number, number];
  /** The true probability of a miss; null where it has no closed form. */
  readonly exactMissRate: number | null;
  readonly frameErrorRate: number;
  /** The 95% interval. It is exact, unless the sampling is by importance. */
  readonly frameErrorInterval: readonly [number, number];
  readonly symbolErrorRate: number;
  /** Null unless the field is GF(2^m). */
  readonly bitErrorRate: number | null;
  readonly meanListSize: number;
  /** A lower bound on the frame error rate of any decoder. It comes with `mlErrors`. */
  readonly mlErrorRate?: number;
  /** Only under importance sampling: the number of unweighted frame errors that would give as good an estimate. */
  readonly effectiveFailures?: number;
  /** Only from `readRun`: more trials are to come. */
  readonly unfinished?: true;
}

/** The contents of `results.json`. */
export interface Results {
  readonly format: 1;
  /** The version of the lab that wrote it. */
  readonly version: string;
  readonly experiment: Experiment;
  readonly code: {
    readonly name: string;
    readonly n: number;
    readonly k: number;
    /** The symbols in a position, if more than one. */
    readonly width?: number;
    readonly designedDistance: number;
  };
  /**
   * What each decoder did with the channel's words. `complete` is false where lists may lack codewords. Where
   * `experiment.decoders` has a `module`, only the label tells anything: the algorithm is the text `module`, the radius
   * is n and the costs are 0.
   */
  readonly decoders: readonly (DecoderParameters & { readonly label: string })[];
  /** Only under importance sampling: for each decoder, the tilts from which that of any level follows. */
  readonly tilts?: readonly (readonly { readonly noise: number; readonly tilt: readonly number[] }[])[];
  /** By decoder, then by noise level. These never depend on the machine or on how the run was divided. */
  readonly points: readonly Point[];
  /** The time that each point took, in the same order. */
  readonly timings: readonly Seconds[];
  /** Only from `readRun`: the run has not ended, and points without a trial are left out. */
  readonly unfinished?: true;
}

export const radiiOf = ({ decoders }: Results): number[] => decoders.map(({ radius }) => radius);

/** The same results, whose experiment now remembers their radii and tilts. */
export function remembering(results: Results): Results {
  remember(results.experiment, { experiment: results.experiment, radii: radiiOf(results), tilts: results.tilts });
  return results;
}
