/**
 * The record of a run or of one shard.
 *
 * A point counts exactly the trials before its stop, which `stops.ts` finds.
 *
 * An extended run has a base: the tally of a point's first trials, which all its shards hold alike and none runs again.
 */
import { areEqual, differences } from '../experiment/differences.js';
import type { Experiment } from '../experiment/experiment.js';
import type { Ladder } from '../sampling/ladder.js';
import { nextTrial, type Shard } from './blocks.js';
import type { Segment } from './tally.js';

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
  /** Under importance sampling: for each decoder, the tilts that have been fitted so far. */
  readonly tilts?: readonly Ladder[];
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
  // A ladder only grows, so of two the shorter is the start of the longer.
  const isRefitted = (ladder: Ladder, d: number): boolean =>
    ladder.some((rung, r) => !areEqual(rung, b.tilts?.[d][r] ?? rung));
  if (keys.length === 0 && a.tilts?.some(isRefitted)) return ['the tilts'];
  if (keys.length > 0 || !a.radii || !b.radii) return keys;
  return b.radii.flatMap((radius, d) =>
    radius === null || radius === (a.radii![d] ?? radius)
      ? []
      : [`the radius of decoders[${d}] (${radius}, not ${a.radii![d]})`],
  );
}

export const recorded = ({ base, segments }: PointRecord): Segment[] => (base ? [base, ...segments] : segments);

export const trialsOf = (point: PointRecord): number =>
  recorded(point).reduce((sum, { tally }) => sum + tally.trials, 0);

/** The shard's first trial from `trial` on that the point lacks; Infinity if it needs none. */
export function firstLacking(shard: Shard, { stop, base, segments }: PointRecord, trial: number): number {
  const first = nextTrial(shard, Math.max(trial, (segments.at(-1) ?? base)?.end ?? 0));
  return first < stop ? first : Infinity;
}

export const isFinished = ({ shard, levels }: Checkpoint): boolean =>
  levels.every(({ next, points }) => points.every((point) => firstLacking(shard, point, next) === Infinity));
