/** Carrying the counts of a stored run over to an experiment that extends it. */
import { areSame } from '../experiment/differences.js';
import type { Experiment } from '../experiment/experiment.js';
import { earlierDecoders } from '../experiment/extension.js';
import { type Shard, WHOLE_RUN } from './blocks.js';
import { emptyCheckpoint, type Checkpoint, type PointRecord, recorded } from './checkpoint.js';
import { radiiOf, type Results } from './results.js';
import { lowerStop } from './stops.js';
import { addTally, emptyTally, type Segment } from './tally.js';

/** Finished results as the checkpoint that gives them. */
export function checkpointOf(results: Results): Checkpoint {
  const { experiment, tilts, points, timings } = results;
  const { noise } = experiment.channel;
  const pointAt = (i: number): PointRecord => {
    const tally = addTally(emptyTally(), { ...points[i], seconds: timings[i] });
    return { stop: tally.trials, segments: [{ end: tally.trials, tally }] };
  };
  const levels = noise.map((_, level) => ({
    next: experiment.maxTrials,
    points: experiment.decoders.map((_, d) => pointAt(d * noise.length + level)),
  }));
  return { format: 1, experiment, shard: WHOLE_RUN, radii: radiiOf(results), tilts, levels };
}

const gainsStop = (from: Experiment, to: Experiment): boolean =>
  from.minFrameErrors === undefined && to.minFrameErrors !== undefined;

/** Whether a checkpoint's counts serve a run in `count` shards. Without a stop on frame errors, shards keep no cuts for one. */
export function carriesOver({ shard, experiment: from }: Checkpoint, to: Experiment, count: number): boolean {
  return shard.count === 1 || (shard.count === count && !gainsStop(from, to));
}

function baseOf(point: PointRecord): Segment | undefined {
  const tally = recorded(point).reduce((sum, segment) => addTally(sum, segment.tally), emptyTally());
  return tally.trials > 0 ? { end: tally.trials, tally } : undefined;
}

/**
 * The checkpoint of one shard of `experiment`, with all that `source` has for it. A whole run becomes its base, a sibling gives
 * its own base, and the same shard goes on. A point that has passed a new stop on frame errors starts again.
 */
export function extendedCheckpoint(source: Checkpoint, experiment: Experiment, shard: Shard): Checkpoint {
  const { experiment: earlier, shard: from } = source;
  const isOwn = from.index === shard.index && from.count === shard.count;
  if (isOwn && areSame(earlier, experiment)) return { ...source, experiment };

  const { maxTrials, minFrameErrors } = experiment;
  const checkpoint = emptyCheckpoint(experiment, shard);
  const places = earlierDecoders(earlier, experiment);
  experiment.channel.noise.forEach((noise, level) => {
    places.forEach((place, d) => {
      const old = source.levels[earlier.channel.noise.indexOf(noise)]?.points[place];
      if (!old) return;
      const base = from.count === 1 ? baseOf(old) : old.base;
      if (base && gainsStop(earlier, experiment) && base.tally.frameErrors >= minFrameErrors!) return;
      const stop = minFrameErrors === earlier.minFrameErrors && old.stop < earlier.maxTrials ? old.stop : maxTrials;
      const point = { stop, ...(base && { base }), segments: isOwn && from.count > 1 ? old.segments : [] };
      lowerStop(point, [], minFrameErrors);
      checkpoint.levels[level].points[d] = point;
    });
  });
  return checkpoint;
}
