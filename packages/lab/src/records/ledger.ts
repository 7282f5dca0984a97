/**
 * The record of a run or of one shard: what a checkpoint holds.
 *
 * A point counts exactly the trials before its stop: `maxTrials`, or just after the frame error that makes
 * `minFrameErrors`. A shard cannot know that trial, but the frame errors that it has seen, its own and other
 * shards', give an upper bound. So it works up to the bound, and keeps its tallies cut at each place where the
 * true stop might fall among its trials: after a frame error, and between blocks. Joining shards is then a sum.
 */
import { differences } from '../experiment/differences.js';
import type { Experiment } from '../experiment/experiment.js';
import { blockFrom, nextTrial, type Shard } from './blocks.js';
import { addTally, emptyTally, type Segment, type Tally } from './tally.js';

export interface PointRecord {
  /** No trial from here on is needed. */
  stop: number;
  readonly segments: Segment[];
}

export interface LevelRecord {
  /** The shard's trials before this one are all recorded. */
  next: number;
  /** One for each decoder. */
  readonly points: PointRecord[];
}

/** The radius of each decoder; null where none plays a part. */
export type Radii = readonly (number | null)[];

export interface Ledger {
  readonly format: 1;
  readonly experiment: Experiment;
  readonly shard: Shard;
  /** Optional in the file. */
  readonly radii?: Radii;
  /** One for each noise level. */
  readonly levels: LevelRecord[];
}

export function emptyLedger(experiment: Experiment, shard: Shard): Ledger {
  const level = (): LevelRecord => ({
    next: nextTrial(shard, 0),
    points: experiment.decoders.map(() => ({ stop: experiment.maxTrials, segments: [] })),
  });
  return { format: 1, experiment, shard, levels: experiment.channel.noise.map(level) };
}

/** What shows two ledgers to be of different runs. */
export function mismatch(a: Ledger, b: Ledger): string[] {
  const keys = [
    ...differences(a.experiment, b.experiment),
    ...(a.shard.count === b.shard.count ? [] : ['number of shards']),
  ];
  if (keys.length > 0 || !a.radii || !b.radii) return keys;
  return b.radii.flatMap((radius, d) =>
    radius === a.radii![d] ? [] : [`the radius of decoders[${d}] (${radius}, not ${a.radii![d]})`],
  );
}

export const sumOf = ({ segments }: PointRecord, key: 'trials' | 'frameErrors'): number =>
  segments.reduce((sum, { tally }) => sum + tally[key], 0);

export const isFinished = ({ levels }: Ledger): boolean =>
  levels.every(({ next, points }) => points.every(({ stop }) => next >= stop));

/** Lowers the point's stop, if its frame errors and those in `others` are enough. */
export function lowerStop(point: PointRecord, others: readonly Segment[], minFrameErrors = Infinity): void {
  const failures = [...point.segments, ...others].filter(({ tally }) => tally.frameErrors > 0);
  let seen = 0;
  const last = failures
    .sort((a, b) => a.end - b.end)
    .find(({ tally }) => (seen += tally.frameErrors) >= minFrameErrors);
  if (last) point.stop = Math.min(point.stop, last.end);
}

/** Records segments of consecutive trials that follow those already recorded. */
export function append({ experiment, shard }: Ledger, point: PointRecord, segments: readonly Segment[]): void {
  const { minFrameErrors = Infinity } = experiment;
  const keepCuts = shard.count > 1 && minFrameErrors < Infinity;
  let frameErrors = sumOf(point, 'frameErrors');
  for (const segment of segments) {
    const start = segment.end - segment.tally.trials;
    if (start >= point.stop) return;
    const last = point.segments.at(-1);
    if (!last || (keepCuts && (last.tally.frameErrors > 0 || blockFrom(shard, start).start === start))) {
      point.segments.push(segment);
    } else {
      addTally(last.tally, segment.tally);
      last.end = segment.end;
    }
    frameErrors += segment.tally.frameErrors;
    if (frameErrors >= minFrameErrors) point.stop = Math.min(point.stop, segment.end);
  }
}

/** The tally of a point over all the finished shards of a run. */
export function joinPoint(ledgers: readonly Ledger[], level: number, decoder: number): Tally {
  const { maxTrials, minFrameErrors = Infinity, channel } = ledgers[0].experiment;
  const segments = ledgers.flatMap(({ levels }) => levels[level].points[decoder].segments);
  const total = emptyTally();
  let stop = maxTrials;
  for (const { end, tally } of segments.sort((a, b) => a.end - b.end)) {
    if (addTally(total, tally).frameErrors < minFrameErrors) continue;
    stop = end;
    break;
  }
  if (total.trials === stop) return total;
  throw new Error(
    `the records of decoder ${decoder} at noise ${channel.noise[level]} hold ${total.trials} trials, not ${stop}; ` +
      'a checkpoint has been altered, so run the experiment afresh',
  );
}
