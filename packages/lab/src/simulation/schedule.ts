/**
 * Which trials to run next. Tasks are sized by the clock and finish in any order, but each level's results enter
 * the checkpoint in trial order, so neither affects a count. Levels share the time equally: all curves grow together.
 */
import { blockFrom, nextTrial } from '../records/blocks.js';
import { type Checkpoint, firstLacking, type PointRecord, recorded, trialsOf } from '../records/checkpoint.js';
import { append, failuresOf, learnStops } from '../records/stops.js';
import type { Segment } from '../records/tally.js';
import type { Task, TaskResult } from './task.js';

/** How far a simulation has come. */
export interface Progress {
  /** Words sent so far. */
  readonly trials: number;
  /** While the tilts of importance sampling are being fitted: the words that this has taken so far. */
  readonly pilotWords?: number;
  readonly finishedPoints: number;
  readonly totalPoints: number;
  /** An estimate from 0 to 1. It can fall, as frame errors turn out rarer than they seemed. */
  readonly fraction: number;
  /** Undefined until every noise level has been timed. */
  readonly secondsLeft?: number;
}

/** Long enough to hide the cost of a message between threads, short enough to waste little past a stop. */
const TASK_SECONDS = 0.1;

interface Lane {
  /** The first trial not yet handed out. */
  cursor: number;
  /** The tasks handed out and not yet recorded, in trial order. */
  readonly pending: { task: Task; result?: TaskResult }[];
  size: number;
  secondsPerTrial?: number;
  seconds: number;
  /** Other shards' segments, for each decoder. */
  peers: Segment[][];
}

export class Schedule {
  private readonly lanes: Lane[];

  constructor(private readonly checkpoint: Checkpoint) {
    this.lanes = checkpoint.levels.map(({ next, points }) => ({
      cursor: next,
      pending: [],
      size: 1,
      seconds: 0,
      peers: points.map(() => []),
    }));
  }

  /** Undefined once all the trials that may be needed have been handed out. */
  take(): Task | undefined {
    const { levels, shard, experiment, tilts } = this.checkpoint;
    const load = ({ seconds, pending }: Lane): number => seconds + pending.length * TASK_SECONDS;
    let level = -1;
    this.lanes.forEach((lane, i) => {
      if (level >= 0 && load(lane) >= load(this.lanes[level])) return;
      if (levels[i].points.some((point) => firstLacking(shard, point, lane.cursor) < Infinity)) level = i;
    });
    if (level < 0) return undefined;

    const lane = this.lanes[level];
    const firsts = levels[level].points.map((point) => firstLacking(shard, point, lane.cursor));
    const start = Math.min(...firsts);
    const { minFrameErrors = Infinity, maxTrials, sampling } = experiment;
    // No number of weighted frame errors is sure to be enough.
    const needed = (point: PointRecord): number =>
      sampling ? minFrameErrors + maxTrials : minFrameErrors - failuresOf(point);
    const quota = (point: PointRecord, d: number): number => (firsts[d] === start ? needed(point) : 0);
    // In an extended run, a point that has come further joins where its own record ends.
    const joins = firsts.filter((first) => first > start);
    const end = Math.min(start + lane.size, blockFrom(shard, start).end, maxTrials, ...joins);
    const task = { level, start, end, quotas: levels[level].points.map(quota), tilts };
    lane.cursor = nextTrial(shard, end);
    lane.pending.push({ task });
    return task;
  }

  complete(task: Task, result: TaskResult): void {
    const { levels, shard } = this.checkpoint;
    const [lane, record] = [this.lanes[task.level], levels[task.level]];
    lane.seconds += result.seconds;
    lane.secondsPerTrial = Math.max(result.seconds / result.trials, 1e-7);
    lane.size = Math.ceil(Math.min(8 * result.trials, TASK_SECONDS / lane.secondsPerTrial));
    lane.pending.find((entry) => entry.task === task)!.result = result;
    while (lane.pending[0]?.result) {
      const done = lane.pending.shift()!;
      record.points.forEach((point, d) => append(this.checkpoint, point, done.result!.segments[d], lane.peers[d]));
      record.next = nextTrial(shard, done.task.end);
    }
  }

  /** Takes note of the frame errors that other shards of this run have found. */
  learn(peers: readonly Checkpoint[]): void {
    learnStops(this.checkpoint, peers).forEach((segments, level) => (this.lanes[level].peers = segments));
  }

  /** `speed` is the seconds of work done in a second. */
  progress(speed: number): Progress {
    const { levels, shard, experiment } = this.checkpoint;
    const { minFrameErrors = Infinity } = experiment;
    let [trials, finishedPoints, spent, left, timed] = [0, 0, 0, 0, true];
    levels.forEach(({ next, points }, level) => {
      trials += Math.max(...points.map(trialsOf));
      const active = points.filter((point) => firstLacking(shard, point, next) < Infinity);
      finishedPoints += points.length - active.length;
      if (active.length > 0 && this.lanes[level].secondsPerTrial === undefined) timed = false;
      const cost = (point: PointRecord, key: string): number =>
        recorded(point).reduce((sum, { tally }) => sum + (tally.seconds[key] ?? 0), 0);
      const costs = (point: PointRecord): number => cost(point, 'decoding') + cost(point, 'channel') / points.length;
      for (const point of points) spent += costs(point);
      for (const point of active) {
        const done = Math.max(1, trialsOf(point));
        const expectedStop = Math.min(point.stop, (minFrameErrors * done) / failuresOf(point));
        left += ((Math.max(1, expectedStop - firstLacking(shard, point, next)) / shard.count) * costs(point)) / done;
      }
    });
    const totalPoints = levels.length * experiment.decoders.length;
    const fraction = finishedPoints === totalPoints ? 1 : timed ? spent / (spent + left) : 0;
    return { trials, finishedPoints, totalPoints, fraction, secondsLeft: timed ? left / speed : undefined };
  }
}
