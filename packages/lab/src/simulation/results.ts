/** From tallies to results: rates, intervals, and the exact miss probability where there is one. */
import { bitsPerSymbol } from '../bits.js';
import { VERSION } from '../installation.js';
import type { Checkpoint } from '../records/checkpoint.js';
import { type Point, remembering, type Results } from '../records/results.js';
import { joinPoint } from '../records/stops.js';
import type { Counts, Seconds, Weights } from '../records/tally.js';
import type { Ladder } from '../sampling/ladder.js';
import { binomialInterval } from '../statistics/binomial.js';
import { effectiveCount, totalOf, weightedInterval } from '../statistics/weights.js';
import { widthKey } from '../width.js';
import type { Setup } from './setup.js';

const UNFINISHED = { unfinished: true } as const;

/** Older files do not count them. Yet there were none if no list held a codeword other than the one sent. */
function impliedMlErrors({ experiment }: Setup, { trials, miscorrections, listSizes }: Counts): number | undefined {
  const hasNoRival = miscorrections === 0 && Object.keys(listSizes).every((size) => Number(size) < 2);
  return experiment.channel.type === 'awgn' && trials > 0 && hasNoRival ? 0 : undefined;
}

function pointOf(setup: Setup, level: number, decoder: number, counts: Counts): Point {
  const { n, width, field } = setup.code;
  const { undecided, mlErrors = impliedMlErrors(setup, counts), weights, ...plain } = counts;
  const { trials, misses, frameErrors, symbolErrors, bitErrors, listSizes } = plain;
  const { parameters, soft, mayBeAmbiguous } = setup.receivers[decoder];
  const bits = bitsPerSymbol(field);
  const isWeighted = setup.experiment.sampling === 'importance';
  /** Of the `units` in each word. A weighted estimate may pass 1. */
  const rate = (key: keyof Weights, count: number, units = 1): number =>
    Math.min(1, (isWeighted ? totalOf(weights?.[key]) : count) / (trials * units));
  const interval = (key: 'misses' | 'frameErrors'): [number, number] =>
    isWeighted ? weightedInterval(weights?.[key], trials) : binomialInterval(plain[key], trials);
  const candidates = Object.entries(listSizes).reduce((sum, [size, count]) => sum + Number(size) * count, 0);
  // A complete hard-decision decoder misses exactly when the errors outnumber its radius.
  const bounded = parameters.complete && !soft && !mayBeAmbiguous && !undecided;
  return {
    decoder,
    noise: setup.experiment.channel.noise[level],
    ...plain,
    ...(undecided && { undecided }),
    missRate: rate('misses', misses),
    missInterval: interval('misses'),
    exactMissRate: bounded ? (setup.channels[level].tail?.(parameters.radius) ?? null) : null,
    frameErrorRate: rate('frameErrors', frameErrors),
    frameErrorInterval: interval('frameErrors'),
    symbolErrorRate: rate('symbolErrors', symbolErrors, n * width),
    bitErrorRate: bits && trials > 0 ? rate('bitErrors', bitErrors, n * width * bits) : null,
    // Few tilted words are usual ones, so their weights may sum to far from the number of trials.
    meanListSize: isWeighted ? totalOf(weights?.candidates) / totalOf(weights?.trials) : candidates / trials,
    ...(mlErrors !== undefined && { mlErrors, mlErrorRate: rate('mlErrors', mlErrors) }),
    ...(isWeighted && { effectiveFailures: effectiveCount(weights?.frameErrors), weights: weights ?? {} }),
  };
}

/** The longest ladder of each decoder. A shard that had no trial to run has fitted none. */
const tiltsOf = (checkpoints: readonly Checkpoint[]): Ladder[] | undefined =>
  checkpoints[0].tilts?.map((_, d) =>
    checkpoints.map(({ tilts }) => tilts![d]).reduce((a, b) => (b.length > a.length ? b : a)),
  );

export const decodersOf = ({ receivers }: Setup): Results['decoders'] =>
  receivers.map(({ label, parameters }) => ({ label, ...parameters }));

/** What some shards of a run have counted so far. */
export function resultsSoFar(setup: Setup, checkpoints: readonly Checkpoint[]): Results {
  const { experiment } = setup;
  const { name, n, k, width, designedDistance } = setup.code;
  const points: Point[] = [];
  const timings: Seconds[] = [];
  let isFinished = true;
  for (const decoder of experiment.decoders.keys()) {
    for (const level of experiment.channel.noise.keys()) {
      const { tally, stop } = joinPoint(checkpoints, level, decoder);
      const { seconds, ...counts } = tally;
      isFinished &&= counts.trials === stop;
      if (counts.trials === 0 && stop > 0) continue;
      points.push({ ...pointOf(setup, level, decoder, counts), ...(counts.trials !== stop && UNFINISHED) });
      timings.push(seconds);
    }
  }
  const code = { name, n, k, ...widthKey(width), designedDistance };
  const [decoders, tilts] = [decodersOf(setup), tiltsOf(checkpoints)];
  return remembering({
    format: 1,
    version: VERSION,
    experiment,
    code,
    decoders,
    ...(tilts && { tilts }),
    points,
    timings,
    ...(!isFinished && UNFINISHED),
  });
}

/** The results of a run, from the finished checkpoints of all its shards. */
export function resultsOf(setup: Setup, checkpoints: readonly Checkpoint[]): Results {
  const results = resultsSoFar(setup, checkpoints);
  if (!results.unfinished) return results;
  const point = results.points.find(({ unfinished }) => unfinished);
  throw new Error(
    `the records of ${point ? `decoder ${point.decoder} at noise ${point.noise}` : 'a point'} do not hold the trials ` +
      'that they should; a checkpoint has been altered, so run the experiment afresh',
  );
}
