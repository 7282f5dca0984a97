// What all soft decoders share: checking the word, and ranking the codewords by likelihood.
import type { Integer } from '@rs/field';
import { checkKeys } from '@rs/field/kernel';
import { choose } from '../decoding/choice.js';
import type { Task } from '../decoding/chooser.js';
import { type DecoderOf, decoderWith } from '../decoding/decoder.js';
import type { DecodeObserver } from '../decoding/observer.js';
import { refusingHardWords } from '../decoding/soft.js';
import { beliefsOf, type SoftWord } from './beliefs/word.js';
import { ranked, type RankedCandidate } from './ranking.js';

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
