/** Counts and times that add up over runs of trials. */
import type { Counts, Seconds } from './types.js';

export const KEPT_FAILURES = 32;

export interface Tally extends Counts {
  seconds: Seconds;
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

/** Adds `part` to `total` in place. */
export function addTally(total: Tally, part: Tally): Tally {
  total.trials += part.trials;
  total.misses += part.misses;
  total.frameErrors += part.frameErrors;
  total.miscorrections += part.miscorrections;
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
