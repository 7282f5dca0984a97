import type { CodeSpec, DecoderOptions, DecoderParameters } from '@rs/decoders';
import type { ChannelSpec } from '../channels/types.js';

/** One decoder of an experiment. */
export interface DecoderSetting extends DecoderOptions {
  /** The decoder's name in tables and figures. Default: its algorithm and radius. */
  readonly label?: string;
}

/** A simulation, which alone fixes every count in its results. */
export interface Experiment {
  /** A heading for the report. */
  readonly title?: string;
  readonly code: CodeSpec;
  /** All of them see the same noisy words. */
  readonly decoders: readonly DecoderSetting[];
  readonly channel: ChannelSpec;
  readonly seed: string;
  /** A point stops after this many trials... */
  readonly maxTrials: number;
  /** ...or at the trial that brings this many frame errors. */
  readonly minFrameErrors?: number;
}

/** An experiment as it may be written: with shorthands, ranges of noise levels such as `31:35`, and defaults. */
export interface ExperimentInput extends Partial<Omit<Experiment, 'code' | 'decoders' | 'channel'>> {
  readonly code: CodeSpec | string;
  readonly decoders?: readonly (DecoderSetting | string)[];
  readonly channel: ChannelSpec<readonly number[] | string>;
}

/** What happened in some trials of one decoder. */
export interface Counts {
  trials: number;
  /** Trials in which the sent codeword was not in the list. */
  misses: number;
  /** Trials in which the first candidate was not the sent codeword, or there was none. */
  frameErrors: number;
  /** Frame errors in which the list was not empty. */
  miscorrections: number;
  /** Wrong symbols, of n, in the first candidate or, if there was none, in the received word. */
  symbolErrors: number;
  /** The wrong bits in those symbols; 0 unless the field is GF(2^m). */
  bitErrors: number;
  /** The number of trials that gave a list of each size. */
  listSizes: Record<string, number>;
  /** The first 32 trials, counted from 0, that were frame errors. */
  failingTrials: number[];
}

/** One decoder at one noise level. */
export interface Point extends Readonly<Counts> {
  /** An index into the experiment's decoders. */
  readonly decoder: number;
  readonly noise: number;
  readonly missRate: number;
  /** The exact 95% interval. */
  readonly missInterval: readonly [number, number];
  /** The true probability of a miss; null where it has no closed form. */
  readonly exactMissRate: number | null;
  readonly frameErrorRate: number;
  /** The exact 95% interval. */
  readonly frameErrorInterval: readonly [number, number];
  readonly symbolErrorRate: number;
  /** Null unless the field is GF(2^m). */
  readonly bitErrorRate: number | null;
  readonly meanListSize: number;
}

/** Seconds over all trials: `channel` with encoding, `decoding` in all, and each stage of decoding by its name. */
export type Seconds = Record<string, number>;

/** The contents of `results.json`. */
export interface Results {
  readonly format: 1;
  /** The version of the lab that wrote it. */
  readonly version: string;
  readonly experiment: Experiment;
  readonly code: { readonly name: string; readonly n: number; readonly k: number; readonly designedDistance: number };
  /** What each decoder did with the channel's words. `complete` is false where lists may lack codewords. */
  readonly decoders: readonly (DecoderParameters & { readonly label: string })[];
  /** By decoder, then by noise level. These never depend on the machine or on how the run was divided. */
  readonly points: readonly Point[];
  /** The time that each point took, in the same order. */
  readonly timings: readonly Seconds[];
}

/** Part `index`, from 1, of a run divided among `count` processes. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** How far a simulation has come. */
export interface Progress {
  /** Words sent so far. */
  readonly trials: number;
  readonly finishedPoints: number;
  readonly totalPoints: number;
  /** An estimate from 0 to 1. It can fall, as frame errors turn out rarer than they seemed. */
  readonly fraction: number;
  /** Undefined until every noise level has been timed. */
  readonly secondsLeft?: number;
}

/** How a simulation is run. No option changes its counts. */
export interface SimulateOptions {
  /** The number of worker threads; 0 runs in the calling thread. Default: one for each core. */
  readonly workers?: number;
  /** A folder for checkpoints and `results.json`. A run of the same experiment resumes from what is there. */
  readonly directory?: string;
  /** Discards what `directory` holds of an earlier run, even of another experiment. */
  readonly overwrite?: boolean;
  /** The time between checkpoints. Default: 5. */
  readonly checkpointSeconds?: number;
  /** Stops the run, which writes a checkpoint and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}
