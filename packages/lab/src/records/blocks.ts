/**
 * How trials are dealt to shards. They go round in blocks, and each round's blocks are a sixteenth as long as
 * one shard's trials so far. So wherever a point stops, the shards have had nearly equal shares, and each holds
 * only about 16 ln(trials) blocks. This is part of the checkpoint format.
 */

/** Part `index`, from 1, of a run divided among `count` processes. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE_RUN: Shard = { index: 1, count: 1 };

/** The shard's first block that ends after `trial`. */
export function blockFrom({ index, count }: Shard, trial: number): { start: number; end: number } {
  if (count === 1) return { start: 0, end: Infinity };
  for (let dealt = 0; ;) {
    const length = Math.max(1, Math.floor(dealt / 16));
    const start = dealt * count + (index - 1) * length;
    if (start + length > trial) return { start, end: start + length };
    dealt += length;
  }
}

/** The shard's first trial from `trial` on. */
export function nextTrial(shard: Shard, trial: number): number {
  return Math.max(trial, blockFrom(shard, trial).start);
}
