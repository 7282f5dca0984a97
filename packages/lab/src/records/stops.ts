/**
 * Where a point stops: at `maxTrials`, or just after the frame error that makes `minFrameErrors`.
 *
 * A shard cannot know that trial, but the frame errors that it has seen, its own and other shards', give an upper bound. So it
 * works up to the bound, and keeps its tallies cut at each place where the true stop might fall among its trials: after a frame
 * error, and between blocks. Joining shards is then a sum.
 *
 * Under importance sampling it is the effective number of frame errors that counts, and one heavy word can lower that. So a shard
 * that has not seen all earlier trials has no bound, only a safe guess. A merge checks the guess, and the shard goes on if it was wrong.
 */
import { addMoments, effectiveCount, type Moments } from '../statistics/weights.js';
import { blockFrom, nextTrial } from './blocks.js';
import { type Checkpoint, firstLacking, type PointRecord, recorded } from './checkpoint.js';
import { addTally, emptyTally, type Segment, type Tally } from './tally.js';

/** The guess is where the trials that a shard has seen hold this many times the effective frame errors that are needed. */
const MARGIN = 3;

const byEnd = (a: Segment, b: Segment): number => a.end - b.end;

/** The first of some segments, in order, with which there are enough frame errors. */
function lastNeeded(segments: readonly Segment[], minFrameErrors = Infinity): Segment | undefined {
  if (minFrameErrors === Infinity) return undefined;
  let [trials, frameErrors] = [0, 0];
  let moments: Moments | undefined;
  return segments.find(({ end, tally }) => {
    trials += tally.trials;
    frameErrors += tally.frameErrors;
    if (!tally.weights?.frameErrors) return !moments && frameErrors >= minFrameErrors;
    moments = addMoments(moments, tally.weights.frameErrors);
    return frameErrors >= minFrameErrors && effectiveCount(moments) >= (trials === end ? 1 : MARGIN) * minFrameErrors;
  });
}

/** The frame errors of a point, as `minFrameErrors` counts them. */
export function failuresOf(point: PointRecord): number {
  const tallies = recorded(point).map(({ tally }) => tally);
  const moments = tallies.flatMap(({ weights }) => (weights?.frameErrors ? [weights.frameErrors] : []));
  if (moments.length > 0) return effectiveCount(moments.reduce(addMoments));
  return tallies.reduce((sum, { frameErrors }) => sum + frameErrors, 0);
}

/** Lowers the point's stop, if its frame errors and those in `others` are enough. */
export function lowerStop(point: PointRecord, others: readonly Segment[], minFrameErrors?: number): void {
  const last = lastNeeded([...recorded(point), ...others].sort(byEnd), minFrameErrors);
  if (last) point.stop = Math.min(point.stop, last.end);
}

/** Lowers a shard's stops by what the other shards have found. Returns their segments that bear on each point, by level. */
export function learnStops({ experiment, levels }: Checkpoint, peers: readonly Checkpoint[]): Segment[][][] {
  return levels.map(({ points }, level) =>
    points.map((point, d) => {
      const segments = peers.flatMap((peer) => peer.levels[level].points[d].segments);
      const telling = experiment.sampling ? segments : segments.filter(({ tally }) => tally.frameErrors > 0);
      lowerStop(point, telling, experiment.minFrameErrors);
      return telling;
    }),
  );
}

const mayGuess = ({ experiment, shard }: Checkpoint): boolean =>
  experiment.sampling !== undefined && experiment.minFrameErrors !== undefined && shard.count > 1;

/** Takes back the stops that a shard may have guessed, for `learnStops` to find again from all that is now known. */
export function forgetGuesses(checkpoint: Checkpoint): void {
  if (!mayGuess(checkpoint)) return;
  for (const level of checkpoint.levels) {
    level.next = nextTrial(checkpoint.shard, 0);
    for (const point of level.points) point.stop = checkpoint.experiment.maxTrials;
  }
}

/** The segments of a point over shards of one run, in order, and the stop that they give. */
function joined(
  checkpoints: readonly Checkpoint[],
  level: number,
  decoder: number,
): { segments: Segment[]; stop: number } {
  const { maxTrials, minFrameErrors } = checkpoints[0].experiment;
  const [first, ...others] = checkpoints.map(({ levels }) => levels[level].points[decoder]);
  const segments = [...recorded(first), ...others.flatMap((point) => point.segments)].sort(byEnd);
  return { segments, stop: lastNeeded(segments, minFrameErrors)?.end ?? maxTrials };
}

/** Those shards of one run whose guess falls short of the stop that they all give together. */
export function stoppedTooSoon<T extends Checkpoint>(shards: readonly T[]): T[] {
  if (shards.length === 0 || !mayGuess(shards[0])) return [];
  const stops = shards[0].levels.map(({ points }, level) => points.map((_, d) => joined(shards, level, d).stop));
  return shards.filter(({ shard, levels }) =>
    levels.some(({ points }, level) =>
      points.some((point, d) => firstLacking(shard, { ...point, stop: stops[level][d] }, 0) < Infinity),
    ),
  );
}

/** Records segments of consecutive trials that follow those already recorded. `others` are those of other shards. */
export function append(
  { experiment: { minFrameErrors }, shard }: Checkpoint,
  point: PointRecord,
  segments: readonly Segment[],
  others: readonly Segment[],
): void {
  const keepCuts = shard.count > 1 && minFrameErrors !== undefined;
  for (const segment of segments) {
    const start = segment.end - segment.tally.trials;
    if (start >= point.stop) break;
    const last = point.segments.at(-1);
    if (!last || (keepCuts && (last.tally.frameErrors > 0 || blockFrom(shard, start).start === start))) {
      point.segments.push(segment);
    } else {
      addTally(last.tally, segment.tally);
      last.end = segment.end;
    }
    if (!keepCuts) lowerStop(point, others, minFrameErrors);
  }
  if (keepCuts && segments.some(({ tally }) => tally.frameErrors > 0)) lowerStop(point, others, minFrameErrors);
}

/** The tally of a point over shards of one run, and the trials that it has once it is finished. */
export function joinPoint(
  checkpoints: readonly Checkpoint[],
  level: number,
  decoder: number,
): { tally: Tally; stop: number } {
  const { segments, stop } = joined(checkpoints, level, decoder);
  const counted = segments.filter(({ end }) => end <= stop);
  return { tally: counted.reduce((sum, segment) => addTally(sum, segment.tally), emptyTally()), stop };
}
