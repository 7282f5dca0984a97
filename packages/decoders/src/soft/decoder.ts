// What all soft decoders share: checking the word, and ranking the codewords by likelihood.
import type { Integer } from '@rs/field';
import { checkKeys } from '@rs/field/kernel';
import { choose } from '../decoding/choice.js';
import type { Task } from '../decoding/chooser.js';
import { type Candidate, compareWords, type DecoderOf, decoderWith } from '../decoding/decoder.js';
import type { DecodeObserver } from '../decoding/observer.js';
import type { Found } from '../decoding/received.js';
import { type Beliefs, refusingHardWords } from '../decoding/soft.js';
import { beliefsOf, type SoftWord } from './beliefs/word.js';

/** A codeword found from soft information. Its distance and error positions refer to the likeliest symbols. */
export interface RankedCandidate<E extends Integer = Integer> extends Candidate<E> {
  /** The sum of the natural logarithms of its symbols' probabilities; -Infinity if one of them is 0. */
  readonly logLikelihood: number;
}

/** What every soft decoder returns. An algorithm may add keys, to it and to its candidates. */
export interface RankedList<E extends Integer = Integer> {
  /** Likeliest first. */
  readonly candidates: RankedCandidate<E>[];
}

/** What an algorithm that takes soft words adds to a decoder. */
export interface Ranking<E extends Integer> {
  /** The codewords that the algorithm finds, each once, ranked by likelihood. */
  decodeSoft(word: SoftWord<E>, options?: { readonly observer?: DecodeObserver }): RankedList<E>;
}

/** The decoder of an algorithm that takes soft words. */
export function softDecoderWith<E extends Integer>(task: Task<E>): DecoderOf<E, unknown> & Ranking<E> {
  const { code, algorithm } = task;
  const usual = choose(task, 0);
  const search = usual.plan.soft!;
  const decodeSoft: Ranking<E>['decodeSoft'] = (word, options = {}) => {
    checkKeys(options, 'the options', ['observer']);
    const beliefs = beliefsOf(code, word, search.symbols);
    const result = search.run(beliefs, options.observer);
    const candidates = ranked(beliefs, result.candidates);
    options.observer?.stage?.('candidates');
    return { ...result, candidates };
  };
  return Object.freeze({
    ...decoderWith(task, usual),
    ...(algorithm.input === 'soft' && { decode: refusingHardWords(algorithm.name) }),
    decodeSoft,
  });
}

interface Weighed<E extends Integer> {
  readonly candidate: RankedCandidate<E>;
  /** The number of its symbols of probability 0, and the log-likelihood of the others. */
  readonly impossible: number;
  readonly rest: number;
}

/** `logBest` holds the log-probabilities of the hard decisions. */
function weighed<E extends Integer>(beliefs: Beliefs<E>, logBest: readonly number[], found: Found<E>): Weighed<E> {
  const { word, reliabilities } = beliefs;
  const { codeword, message } = found;
  const errorPositions: number[] = [];
  let impossible = 0;
  let rest = 0;
  for (let i = 0; i < word.length; i++) {
    if (codeword[i] === word[i]) rest += logBest[i];
    else if (reliabilities[i] >= 0) {
      errorPositions.push(i);
      const log = beliefs.logProbability(i, codeword[i]);
      if (log > -Infinity) rest += log;
      else impossible++;
    }
  }
  const candidate = { codeword, message, distance: errorPositions.length, errorPositions };
  const logLikelihood = impossible > 0 ? -Infinity : rest;
  return { candidate: Object.assign(candidate, found, { logLikelihood }), impossible, rest };
}

/** Symbols of probability 0 count as equally and extremely unlikely. Ties go by distance, and then by the symbols. */
function compareLikelihoods<E extends Integer>(a: Weighed<E>, b: Weighed<E>): number {
  return (
    a.impossible - b.impossible ||
    b.rest - a.rest ||
    a.candidate.distance - b.candidate.distance ||
    compareWords(a.candidate.codeword, b.candidate.codeword)
  );
}

/** Each codeword once, likeliest first. */
function ranked<E extends Integer>(beliefs: Beliefs<E>, found: readonly Found<E>[]): RankedCandidate<E>[] {
  if (found.length === 0) return [];
  const logBest = beliefs.word.map((symbol, i) => beliefs.logProbability(i, symbol));
  return found
    .map((one) => weighed(beliefs, logBest, one))
    .sort(compareLikelihoods)
    .filter((one, i, all) => i === 0 || compareLikelihoods(one, all[i - 1]) !== 0)
    .map(({ candidate }) => candidate);
}
