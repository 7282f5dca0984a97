/** Counts and times that add up over runs of trials. */
import { addMoments } from '../statistics/weights.js';

export const WEIGHED = [
  'trials',
  'candidates',
  'misses',
  'frameErrors',
  'mlErrors',
  'symbolErrors',
  'bitErrors',
] as const;

/** For each count, the sum of its weights and that of their squares, as exact decimal numbers. It is absent for a count of 0. */
export type Weights = {
  readonly [
    Key in 'trials' | 'candidates' | 'misses' | 'frameErrors' | 'mlErrors' | 'symbolErrors' | 'bitErrors'
  ]?: readonly [sum: string, squares: string];
};

export const KEPT_FAILURES = 32;

/** What happened in some trials of one decoder. */
export interface Counts {
  trials: number;
  /** Trials in which the sent codeword was not in the list. */
  misses: number;
  /** Trials in which the first candidate was not the sent codeword, or there was none. */
  frameErrors: number;
  /** Frame errors in which the list was not empty. */
  miscorrections: number;
  /** Misses in which the decoder threw an `UndecidedError`. They count as empty lists. Absent if there were none. */
  undecided?: number;
  /**
   * Trials in which a listed codeword was likelier than the one sent, so that a maximum-likelihood decoder would fail too.
   * Absent unless every word had soft information.
   */
  mlErrors?: number;
  /** Wrong symbols, of n width, in the first candidate or, if there was none, in the received word. */
  symbolErrors: number;
  /** The wrong bits in those symbols; 0 unless the field is GF(2^m). */
  bitErrors: number;
  /** The number of trials that gave a list of each size. */
  listSizes: Record<string, number>;
  /** The first 32 trials, counted from 0, that were frame errors. */
  failingTrials: number[];
  /** Only under importance sampling, where the counts above are those of the tilted words. */
  weights?: Weights;
}

/** Seconds over all trials: `channel` with encoding, `decoding` in all, and each stage of decoding by its name. */
export type Seconds = Record<string, number>;

export interface Tally extends Counts {
  seconds: Seconds;
}

/** The tally of some trials, of which the last is `end` - 1. */
export interface Segment {
  end: number;
  readonly tally: Tally;
}

export function emptyTally(): Tally {
  return {
    trials: 0,
    misses: 0,
    frameErrors: 0,
    miscorrections: 0,
    symbolErrors: 0,
    bitErrors: 0,
    listSizes: {},
    failingTrials: [],
    seconds: {},
  };
}

export function increase(totals: Record<string, number>, key: string | number, amount: number): void {
  totals[key] = (totals[key] ?? 0) + amount;
}

/** It comes before the trials are added. Once the count of some trials is not known, neither is that of all. */
export function addMlErrors(total: Tally, count: number | undefined): void {
  const earlier = total.trials === 0 ? 0 : total.mlErrors;
  total.mlErrors = earlier === undefined || count === undefined ? undefined : earlier + count;
}

/** The keys keep one order, however the trials were divided. */
export function addWeights(total: Tally, part: Weights): void {
  const sums: { -readonly [Key in keyof Weights]: Weights[Key] } = {};
  for (const key of WEIGHED) {
    const sum = part[key] ? addMoments(total.weights?.[key], part[key]) : total.weights?.[key];
    if (sum) sums[key] = sum;
  }
  total.weights = sums;
}

/** Adds `part` to `total` in place. */
export function addTally(total: Tally, part: Tally): Tally {
  if (part.trials === 0) return total;
  addMlErrors(total, part.mlErrors);
  if (part.weights) addWeights(total, part.weights);
  total.trials += part.trials;
  total.misses += part.misses;
  total.frameErrors += part.frameErrors;
  total.miscorrections += part.miscorrections;
  if (part.undecided) total.undecided = (total.undecided ?? 0) + part.undecided;
  total.symbolErrors += part.symbolErrors;
  total.bitErrors += part.bitErrors;
  for (const size in part.listSizes) increase(total.listSizes, size, part.listSizes[size]);
  for (const stage in part.seconds) increase(total.seconds, stage, part.seconds[stage]);
  if (part.failingTrials.length > 0) {
    const trials = [...total.failingTrials, ...part.failingTrials];
    total.failingTrials = trials.sort((a, b) => a - b).slice(0, KEPT_FAILURES);
  }
  return total;
}
