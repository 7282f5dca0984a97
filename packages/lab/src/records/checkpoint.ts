/**
 * The record of a run or of one shard.
 *
 * A point counts exactly the trials before its stop: `maxTrials`, or just after the frame error that makes
 * `minFrameErrors`. A shard cannot know that trial, but the frame errors that it has seen, its own and other
 * shards', give an upper bound. So it works up to the bound, and keeps its tallies cut at each place where the
 * true stop might fall among its trials: after a frame error, and between blocks. Joining shards is then a sum.
 *
 * An extended run has a base: the tally of a point's first trials, which all its shards hold alike and none runs again.
 */
import { differences } from '../experiment/differences.js';
import type { Experiment } from '../experiment/experiment.js';
import { blockFrom, nextTrial, type Shard } from './blocks.js';
import { addTally, emptyTally, type Segment, type Tally } from './tally.js';

export interface PointRecord {
  /** No trial from here on is needed. */
  stop: number;
  /** All trials before its end, from the run that this one extends. */
  readonly base?: Segment;
  readonly segments: Segment[];
}

export interface LevelRecord {
  /** The shard's trials before this one are all recorded. A point may have come further. */
  next: number;
  /** One for each decoder. */
  readonly points: PointRecord[];
}

/** The radius of each decoder; null where none plays a part. */
export type Radii = readonly (number | null)[];

export interface Checkpoint {
  readonly format: 1;
  readonly experiment: Experiment;
  readonly shard: Shard;
  /** The first release did not record them. */
  readonly radii?: Radii;
  /** One for each noise level. */
  readonly levels: LevelRecord[];
}

export function emptyCheckpoint(experiment: Experiment, shard: Shard): Checkpoint {
  const level = (): LevelRecord => ({
    next: nextTrial(shard, 0),
    points: experiment.decoders.map(() => ({ stop: experiment.maxTrials, segments: [] })),
  });
  return { format: 1, experiment, shard, levels: experiment.channel.noise.map(level) };
}

/** What shows two checkpoints to be of different runs. */
export function mismatch(a: Checkpoint, b: Checkpoint): string[] {
  const keys = [
    ...differences(a.experiment, b.experiment),
    ...(a.shard.count === b.shard.count ? [] : ['number of shards']),
  ];
  const bases = ({ levels }: Checkpoint): string =>
    levels.map(({ points }) => points.map(({ base }) => base?.end)).join();
  if (keys.length === 0 && bases(a) !== bases(b)) return ['the run that it extends'];
  if (keys.length > 0 || !a.radii || !b.radii) return keys;
  return b.radii.flatMap((radius, d) =>
    radius === null || radius === (a.radii![d] ?? radius)
      ? []
      : [`the radius of decoders[${d}] (${radius}, not ${a.radii![d]})`],
  );
}

export const recorded = ({ base, segments }: PointRecord): Segment[] => (base ? [base, ...segments] : segments);

export const sumOf = (point: PointRecord, key: 'trials' | 'frameErrors'): number =>
  recorded(point).reduce((sum, { tally }) => sum + tally[key], 0);

/** The shard's first trial from `trial` on that the point lacks; Infinity if it needs none. */
export function firstLacking(shard: Shard, { stop, base, segments }: PointRecord, trial: number): number {
  const first = nextTrial(shard, Math.max(trial, (segments.at(-1) ?? base)?.end ?? 0));
  return first < stop ? first : Infinity;
}

export const isFinished = ({ shard, levels }: Checkpoint): boolean =>
  levels.every(({ next, points }) => points.every((point) => firstLacking(shard, point, next) === Infinity));

/** Lowers the point's stop, if its frame errors and those in `others` are enough. */
export function lowerStop(point: PointRecord, others: readonly Segment[], minFrameErrors = Infinity): void {
  const failures = [...recorded(point), ...others].filter(({ tally }) => tally.frameErrors > 0);
  let seen = 0;
  const last = failures
    .sort((a, b) => a.end - b.end)
    .find(({ tally }) => (seen += tally.frameErrors) >= minFrameErrors);
  if (last) point.stop = Math.min(point.stop, last.end);
}

/** Records segments of consecutive trials that follow those already recorded. */
export function append({ experiment, shard }: Checkpoint, point: PointRecord, segments: readonly Segment[]): void {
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

/** The tally of a point over shards of one run, and the trials that it has once it is finished. */
export function joinPoint(
  checkpoints: readonly Checkpoint[],
  level: number,
  decoder: number,
): { tally: Tally; stop: number } {
  const { maxTrials, minFrameErrors = Infinity } = checkpoints[0].experiment;
  const [first, ...others] = checkpoints.map(({ levels }) => levels[level].points[decoder]);
  const segments = [...recorded(first), ...others.flatMap((point) => point.segments)].sort((a, b) => a.end - b.end);
  const tally = emptyTally();
  const last = segments.find((segment) => addTally(tally, segment.tally).frameErrors >= minFrameErrors);
  return { tally, stop: last?.end ?? maxTrials };
}
