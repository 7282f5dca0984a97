/** From tallies to results: rates, intervals, and the exact miss probability where there is one. */
import { bitsPerSymbol } from '../bits.js';
import { VERSION } from '../installation.js';
import { joinPoint, type Checkpoint } from '../records/checkpoint.js';
import { type Point, remembering, type Results } from '../records/results.js';
import type { Counts, Seconds } from '../records/tally.js';
import { binomialInterval } from '../statistics/binomial.js';
import { widthKey } from '../width.js';
import type { Setup } from './setup.js';

const UNFINISHED = { unfinished: true } as const;

function pointOf(setup: Setup, level: number, decoder: number, counts: Counts): Point {
  const { n, width, field } = setup.code;
  const { trials, misses, frameErrors, symbolErrors, bitErrors, listSizes } = counts;
  const { parameters, soft, mayBeAmbiguous } = setup.receivers[decoder];
  const bits = bitsPerSymbol(field);
  // A complete hard-decision decoder misses exactly when the errors outnumber its radius.
  const bounded = parameters.complete && !soft && !mayBeAmbiguous && !counts.undecided;
  return {
    decoder,
    noise: setup.experiment.channel.noise[level],
    ...counts,
    missRate: misses / trials,
    missInterval: binomialInterval(misses, trials),
    exactMissRate: bounded ? (setup.channels[level].tail?.(parameters.radius) ?? null) : null,
    frameErrorRate: frameErrors / trials,
    frameErrorInterval: binomialInterval(frameErrors, trials),
    symbolErrorRate: symbolErrors / (trials * n * width),
    bitErrorRate: bits ? bitErrors / (trials * n * width * bits) : null,
    meanListSize: Object.entries(listSizes).reduce((sum, [size, count]) => sum + Number(size) * count, 0) / trials,
  };
}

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
      if (counts.trials === 0) continue;
      points.push({ ...pointOf(setup, level, decoder, counts), ...(counts.trials !== stop && UNFINISHED) });
      timings.push(seconds);
    }
  }
  const code = { name, n, k, ...widthKey(width), designedDistance };
  const decoders = decodersOf(setup);
  return remembering({
    format: 1,
    version: VERSION,
    experiment,
    code,
    decoders,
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
