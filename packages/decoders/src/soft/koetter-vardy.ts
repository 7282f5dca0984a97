// The soft-decision decoder of Koetter and Vardy (2003): Guruswami-Sudan with a multiplicity for each position and
// symbol, which follows the probability that the symbol was sent.
import type { Integer } from '@rs/field';
import type { Cost } from '../costs/algebra.js';
import type { Method } from '../decoding/method.js';
import { type DecodeObserver, wantsInterpolant } from '../decoding/observer.js';
import type { DecoderOptions } from '../decoding/options.js';
import type { InterpolationPoint, SoftSearch, WeightedInterpolator } from '../decoding/soft.js';
import type { SoftWord } from './beliefs/word.js';
import { certifiedList } from './certificate.js';
import { assignMultiplicities, conditionLimit, scoreOf } from './multiplicities.js';
import type { RankedCandidate } from './ranking.js';
import type { UniqueTrials } from './trials.js';

/** A codeword that `koetter-vardy` lists. */
export interface SoftCandidate<E extends Integer = Integer> extends RankedCandidate<E> {
  /** The sum of the multiplicities of the codeword's symbols. */
  readonly score: number;
}

/** The result of decoding a soft word. */
export interface SoftList<E extends Integer = Integer> {
  /** Exactly the codewords whose score exceeds `scoreBound`, likeliest first. */
  readonly candidates: SoftCandidate<E>[];
  readonly scoreBound: number;
  /** The nonzero multiplicities, by position and then likeliest symbol first. */
  readonly points: InterpolationPoint<E>[];
}

/** What `koetter-vardy` adds to a decoder. */
export interface SoftDecoding<E extends Integer> {
  /** At most `parameters.listSize` codewords, ranked by likelihood. The radius plays no part. */
  decodeSoft(word: SoftWord<E>, options?: { readonly observer?: DecodeObserver }): SoftList<E>;
}

const USUAL_LIST_SIZE = 4;

/** Fills in the list size, unless a radius or a multiplicity settles it. */
export function withSoftListSize(options: DecoderOptions): DecoderOptions {
  const { radius, multiplicity, listSize = USUAL_LIST_SIZE } = options;
  return (radius ?? multiplicity) === undefined ? { ...options, listSize } : options;
}

/** Its cost is that of the costliest word. */
function softSearch<E extends Integer>(
  interpolator: WeightedInterpolator<E>,
  trials: UniqueTrials<E>,
  listSize: number,
  largestMultiplicity = Infinity,
): SoftSearch<E> & Cost {
  // A multiplicity above the list size would only multiply Q by a function of x.
  const largest = Math.min(listSize, largestMultiplicity);
  const { work, memory } = interpolator.cost(conditionLimit(interpolator, listSize), listSize);
  return {
    work,
    memory,
    symbols: listSize,
    run(beliefs, observer) {
      const assignment = assignMultiplicities(interpolator, beliefs.likeliest, listSize, largest);
      const { points, scoreBound } = assignment;
      const certified = wantsInterpolant(observer)
        ? undefined
        : certifiedList(trials, interpolator, beliefs, assignment, work, observer);
      const found = certified ?? (points.length === 0 ? [] : interpolator.fit(points, scoreBound, listSize, observer));
      const scored = found.map(({ codeword, message }) => ({
        codeword,
        message,
        score: scoreOf(assignment, codeword),
      }));
      return { candidates: scored.filter(({ score }) => score > scoreBound), scoreBound, points };
    },
  };
}

/** The methods of Guruswami-Sudan that take soft words too. Their cost covers the costliest of those. */
export function koetterVardyMethods<E extends Integer>(
  guruswamiSudan: readonly Method<E>[],
  trials: UniqueTrials<E>,
): Method<E>[] {
  return guruswamiSudan.flatMap((method): Method<E>[] => {
    const { interpolator } = method;
    if (!interpolator) return [];
    const plan: Method<E>['plan'] = (request) => {
      const hard = method.plan(request);
      if (!hard) return undefined;
      const soft = softSearch(interpolator, trials, hard.degrees!.listSize, request.options?.multiplicity);
      return { ...hard, work: Math.max(hard.work, soft.work), memory: Math.max(hard.memory, soft.memory), soft };
    };
    return [{ ...method, algorithm: 'koetter-vardy', plan }];
  });
}
