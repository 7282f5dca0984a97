/** Measured reach against rate: how many random errors each decoder corrects, on codes of its own family. */
import {
  type CancelSignal,
  type Code,
  createDecoder,
  type DecodingAlgorithm,
  UndecidedError,
  uniqueRadius,
} from '@rs/decoders';
import { errorsChannel } from '../channels/discrete.js';
import { Random } from '../channels/random.js';
import { quoted, within } from '../input/messages.js';
import { capacityRadius, codesOf, rateOf } from './family.js';
import { farthest, reach } from './table.js';

/** The options of `reachTable`. */
export interface ReachOptions {
  /** Each takes the code of a family whose rate is nearest. Default: 0.1, 0.2, ..., 0.9. */
  readonly rates?: readonly number[];
  /** The words at each point. Default: 20. */
  readonly trials?: number;
  /** A number stands for its text. Default: `1`. */
  readonly seed?: string;
  /** The limits for one word, which bound each radius. Default: a work of 1e8, and the memory of a decoder. */
  readonly maxWork?: number;
  readonly maxMemory?: number;
  /** Read between and during words, as a decoder reads it. */
  readonly signal?: CancelSignal;
  /** `done` runs from 0 to `total`, in points. */
  onProgress?(done: number, total: number): void;
}

/** One decoder on one code. */
export interface ReachPoint {
  readonly n: number;
  readonly k: number;
  readonly rate: number;
  /** The most errors, within the limits, at which the sent codeword was listed for nine words in ten. */
  readonly radius: number;
  /** The words for which it was. */
  readonly decoded: number;
  readonly complete: boolean;
  readonly capacityRadius: number;
}

/** The result of `reachTable`. */
export interface ReachTable {
  readonly format: 1;
  readonly seed: string;
  readonly trials: number;
  readonly maxWork: number;
  /** Points go by rising rate. There is none where the algorithm does not apply, or no radius is within the limits. */
  readonly curves: readonly {
    readonly algorithm: DecodingAlgorithm;
    readonly family: string;
    readonly points: readonly ReachPoint[];
  }[];
}

const USUAL_RATES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

function nearest(codes: readonly Code[], rates: readonly number[]): Code[] {
  const gap = (code: Code, rate: number): number => Math.abs(rateOf(code) - rate);
  const chosen = rates.map((rate) => codes.reduce((a, b) => (gap(b, rate) < gap(a, rate) ? b : a)));
  return [...new Set(chosen)].sort((a, b) => a.k - b.k);
}

/**
 * Decodes random words at the largest radius of each algorithm, and steps down while more than one in ten fails. A curve is
 * an algorithm and a family of `familyTable`. `power` runs with `allowIncomplete`.
 *
 * @example
 * reachTable(['unique@rs:63', 'power@interleaved:4,rs:63'], { rates: [0.25, 0.5] }).curves[1].points;
 */
export function reachTable(curves: readonly string[], options: ReachOptions = {}): ReachTable {
  const { rates = USUAL_RATES, trials = 20, maxWork = 1e8, maxMemory, signal, onProgress } = options;
  const seed = String(options.seed ?? 1);
  if (!Array.isArray(curves) || curves.length === 0) throw new TypeError('give a list of curves, such as wu@rs:255');
  if (!Number.isInteger(trials) || trials < 1) throw new RangeError(`trials must be 1 or more, but is ${trials}`);
  if (rates.length === 0 || !rates.every((rate) => rate > 0 && rate <= 1))
    throw new RangeError(`rates must be above 0 and at most 1, but are ${quoted(rates.join(', '))}`);
  const limits = { maxWork, maxMemory };
  const plans = curves.map((curve) => {
    const [, name, family] = /^([\w-]+)@(.+)$/s.exec(curve) ?? [];
    if (!family)
      throw new SyntaxError(`${quoted(curve)} is not a curve; write an algorithm and a family, as in wu@rs:255`);
    const algorithm = name as DecodingAlgorithm;
    const codes = nearest(codesOf(family), rates);
    const starts = codes
      .map((code) => ({ code, most: reach(code, algorithm, limits) }))
      .filter(({ most }) => most >= 0);
    // This names the reason, if there is no point at all.
    if (starts.length === 0) within(`curve ${quoted(curve)}`, () => createDecoder(codes[0], { algorithm, ...limits }));
    return { algorithm, family, starts };
  });

  const total = plans.reduce((sum, { starts }) => sum + starts.length, 0);
  let done = 0;
  function measure(
    code: Code,
    algorithm: DecodingAlgorithm,
    radius: number,
  ): Pick<ReachPoint, 'radius' | 'decoded' | 'complete'> {
    const decoder = createDecoder(code, { ...farthest(algorithm), ...limits, radius });
    const channel = errorsChannel(code, radius, 0);
    let decoded = 0;
    for (let trial = 0; trial < trials && 10 * (trial - decoded) <= trials; trial++) {
      const progress = (): unknown => onProgress?.(done + trial / trials, total);
      progress();
      const random = new Random(seed, 'reach', code.name, radius, trial);
      const message = random.elements(code.field, code.k);
      try {
        const list = decoder.decode(channel.transmit(code.encode(message), random).word, {
          signal,
          observer: { progress },
        });
        if (list.some((candidate) => candidate.message.every((symbol, i) => symbol === message[i]))) decoded++;
      } catch (error) {
        if (!(error instanceof UndecidedError)) throw error;
      }
    }
    const isReached = 10 * decoded >= 9 * trials || radius <= uniqueRadius(code);
    return isReached
      ? { radius, decoded, complete: decoder.parameters.complete }
      : measure(code, algorithm, radius - 1);
  }
  const measured = plans.map(({ algorithm, family, starts }) => ({
    algorithm,
    family,
    points: starts.map(({ code, most }): ReachPoint => {
      const outcome = measure(code, algorithm, most);
      done++;
      return { n: code.n, k: code.k, rate: rateOf(code), ...outcome, capacityRadius: capacityRadius(code) };
    }),
  }));
  onProgress?.(total, total);
  return { format: 1, seed, trials, maxWork, curves: measured };
}
