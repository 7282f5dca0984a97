// What all soft decoders share: checking the word, and ranking the codewords by likelihood.
import type { Integer } from '@rs/field';
import { checkKeys } from '@rs/field/kernel';
import { choose } from '../decoding/choice.js';
import type { Task } from '../decoding/chooser.js';
import type { BlockCode } from '../decoding/code.js';
import { type Candidate, type DecoderOf, decoderWith, withinRadius } from '../decoding/decoder.js';
import type { DecodeObserver } from '../decoding/observer.js';
import type { SoftSearch } from '../decoding/soft.js';
import { beliefsOf, type SoftWord } from './beliefs.js';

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

export interface RankingDecoder<E extends Integer = Integer, C = BlockCode<E>> extends DecoderOf<E, C> {
  decodeSoft(word: SoftWord<E>, options?: { readonly observer?: DecodeObserver }): RankedList<E>;
}

/** The decoder of an algorithm that takes soft words. */
export function softDecoderWith<E extends Integer>(task: Task<E>): RankingDecoder<E> {
  const { code, algorithm } = task;
  const usual = choose(task, 0);
  const refuse = (): never => {
    throw new TypeError(`${algorithm.name} takes soft words only; give them to decodeSoft`);
  };
  return Object.freeze({
    ...decoderWith(task, usual),
    ...(algorithm.input === 'soft' && { decode: refuse }),
    decodeSoft: (word, options) => decodeSoft(code, usual.plan.soft!, word, options),
  } satisfies RankingDecoder<E>);
}

function decodeSoft<E extends Integer>(
  code: BlockCode<E>,
  search: SoftSearch<E>,
  word: unknown,
  options: { readonly observer?: DecodeObserver } = {},
): RankedList<E> {
  checkKeys(options, 'the options', ['observer']);
  const beliefs = beliefsOf(code, word, search.symbols);
  const result = search.run(beliefs, options.observer);
  const hard = {
    word: beliefs.map(({ likeliest }) => likeliest[0]?.symbol ?? code.field.zero),
    erasures: [...beliefs.keys()].filter((i) => beliefs[i].likeliest.length === 0),
  };
  const ranked = withinRadius(hard, result.candidates, code.n).map((candidate) => {
    const { codeword } = candidate;
    const possible = beliefs.map((belief, i) => belief.logProbability(codeword[i])).filter((log) => log > -Infinity);
    const rest = possible.reduce((sum, log) => sum + log, 0);
    const impossible = code.n - possible.length;
    const found = result.candidates.find((one) => one.codeword === codeword);
    return {
      candidate: { ...candidate, ...found, logLikelihood: impossible > 0 ? -Infinity : rest },
      impossible,
      rest,
    };
  });
  // Symbols of probability 0 count as equally and extremely unlikely. The sort is stable, so ties go by distance.
  ranked.sort((a, b) => a.impossible - b.impossible || b.rest - a.rest);
  options.observer?.stage?.('candidates');
  return { ...result, candidates: ranked.map(({ candidate }) => candidate) };
}
