// The soft-decision decoder of Koetter and Vardy (2003): Guruswami-Sudan with a multiplicity for each position and
// symbol, which follows the probability that the symbol was sent.
import type { Integer } from '@rs/field';
import { checkKeys } from '@rs/field/kernel';
import type { BlockCode } from '../decoding/code.js';
import { type Candidate, type DecoderOf, withinRadius } from '../decoding/decoder.js';
import type { DecodeObserver } from '../decoding/observer.js';
import type { Planner } from '../decoding/planner.js';
import type { Cost } from '../thresholds.js';
import { beliefsOf, type SoftWord } from './beliefs.js';
import type { FitSizes, Fitter, InterpolationPoint } from './fitter.js';
import { assignMultiplicities, conditionLimit } from './multiplicities.js';

/** A codeword found from soft information. Its distance and error positions refer to the likeliest symbols. */
export interface SoftCandidate<E extends Integer = Integer> extends Candidate<E> {
  /** The sum of the multiplicities of the codeword's symbols. */
  readonly score: number;
  /** The sum of the natural logarithms of its symbols' probabilities; -Infinity if one of them is 0. */
  readonly logLikelihood: number;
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

/** Guruswami-Sudan's planner or method, with a cost that also covers the costliest soft word. */
export function asKoetterVardy<P extends Planner>(guruswamiSudan: P, sizes: FitSizes): P {
  return {
    ...guruswamiSudan,
    algorithm: 'koetter-vardy',
    cost(radius, erasures, degrees): Cost {
      const hard = guruswamiSudan.cost(radius, erasures, degrees);
      const soft = sizes.cost(conditionLimit(sizes, degrees!.listSize), degrees!.listSize);
      return { work: Math.max(hard.work, soft.work), memory: Math.max(hard.memory, soft.memory) };
    },
  };
}

/** Adds `decodeSoft`. A multiplicity above the list size would only multiply Q by a function of x. */
export function withSoftDecoding<E extends Integer, D extends DecoderOf<E, BlockCode<E>>>(
  decoder: D,
  fitter: Fitter<E>,
  largestMultiplicity = Infinity,
): D & SoftDecoding<E> {
  const { code } = decoder;
  const listSize = decoder.parameters.listSize!;
  const decodeSoft: SoftDecoding<E>['decodeSoft'] = (word, options = {}) => {
    checkKeys(options, 'the options', ['observer']);
    const beliefs = beliefsOf(code, word, listSize);
    const { points, scoreBound } = assignMultiplicities(
      fitter,
      beliefs,
      listSize,
      Math.min(listSize, largestMultiplicity),
    );
    const found = points.length === 0 ? [] : fitter.fit(points, scoreBound, listSize, options.observer);

    const hard = {
      word: beliefs.map(({ likeliest }) => likeliest[0]?.symbol ?? code.field.zero),
      erasures: [...beliefs.keys()].filter((i) => beliefs[i].likeliest.length === 0),
    };
    const ranked: { candidate: SoftCandidate<E>; impossible: number; rest: number }[] = [];
    for (const candidate of withinRadius(hard, found, code.n)) {
      const { codeword } = candidate;
      let score = 0;
      for (const { position, symbol, multiplicity } of points) if (codeword[position] === symbol) score += multiplicity;
      if (score <= scoreBound) continue;
      const possible = beliefs.map((belief, i) => belief.logProbability(codeword[i])).filter((log) => log > -Infinity);
      const rest = possible.reduce((sum, log) => sum + log, 0);
      const impossible = code.n - possible.length;
      const logLikelihood = impossible > 0 ? -Infinity : rest;
      ranked.push({ candidate: { ...candidate, score, logLikelihood }, impossible, rest });
    }
    // Symbols of probability 0 count as equally and extremely unlikely. The sort is stable, so ties go by distance.
    ranked.sort((a, b) => a.impossible - b.impossible || b.rest - a.rest);
    options.observer?.stage?.('candidates');
    return { candidates: ranked.map(({ candidate }) => candidate), scoreBound, points };
  };
  return Object.freeze({ ...decoder, decodeSoft });
}
