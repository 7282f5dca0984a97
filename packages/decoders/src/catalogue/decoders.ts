// The functions that build decoders.
import type { Integer } from '@rs/field';
import type { Algorithm } from '../decoding/algorithm.js';
import { choose } from '../decoding/choice.js';
import type { Task } from '../decoding/chooser.js';
import { type DecoderOf, decoderWith } from '../decoding/decoder.js';
import type { DecoderOptions } from '../decoding/options.js';
import { type Ranking, softDecoderWith } from '../soft/decoder.js';
import type { SoftDecoding } from '../soft/koetter-vardy.js';
import {
  EXHAUSTIVE,
  GURUSWAMI_SUDAN,
  HIDDEN_DERIVATIVE,
  KOETTER_VARDY,
  LINEAR_ALGEBRAIC,
  pastJohnson,
  POWER,
  UNIQUE,
  WHOLE_TABLE,
  WU,
} from './algorithms.js';
import type { Code } from './codes.js';
import { taskOf } from './tasks.js';

/** A decoder for one code, which may be used for any number of words. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface keeps its name in messages
export interface Decoder<E extends Integer = Integer> extends DecoderOf<E, Code<E>> {}

/** A `koetter-vardy` decoder. On a hard word, `decode` is Guruswami-Sudan with the same list size. */
export interface SoftDecoder<E extends Integer = Integer> extends Decoder<E>, SoftDecoding<E> {}

/** A decoder of any algorithm that takes soft words. For `gmd`, `chase` and `osd`, `decode` throws. */
export interface RankingDecoder<E extends Integer = Integer> extends Decoder<E>, Ranking<E> {}

/**
 * A decoder that lists every codeword within a radius. Throws at once if the radius is past the algorithm's bound or
 * the limits on work and memory, and names the largest that works.
 *
 * @example
 * const code = reedSolomonCode(GF(256), { n: 255, k: 191 });
 * const [closest] = createDecoder(code, { radius: 34 }).decode(word);
 */
export function createDecoder<E extends Integer>(
  code: Code<E>,
  options: DecoderOptions & { readonly algorithm: 'koetter-vardy' },
): SoftDecoder<E>;
/**
 * A decoder for soft words. Throws at once if a word would cost more than the limits on work and memory.
 *
 * @example
 * const [likeliest] = createDecoder(code, { algorithm: 'chase', flips: 6 }).decodeSoft({ logLikelihoodRatios }).candidates;
 */
export function createDecoder<E extends Integer>(
  code: Code<E>,
  options: DecoderOptions & { readonly algorithm: 'koetter-vardy' | 'gmd' | 'chase' | 'osd' },
): RankingDecoder<E>;
export function createDecoder<E extends Integer>(code: Code<E>, options?: DecoderOptions): Decoder<E>;
export function createDecoder<E extends Integer>(code: Code<E>, options: DecoderOptions = {}): Decoder<E> {
  const task = taskOf(code, options, WHOLE_TABLE);
  return task.algorithm.input === 'hard' ? hard(task) : (softDecoderWith(task) as RankingDecoder<E>);
}

/** The options of a decoder whose algorithm is settled. */
export type AlgorithmOptions = Omit<DecoderOptions, 'algorithm'>;

function hard<E extends Integer>(task: Task<E>): Decoder<E> {
  return decoderWith(task, choose(task, 0)) as Decoder<E>;
}

function single<E extends Integer>(code: Code<E>, row: Algorithm, options: DecoderOptions): Task<E> {
  return taskOf(code, options, { rows: [row], usual: row });
}

/** `createDecoder` with `unique`, without bundling the other algorithms. */
export function uniqueDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return hard(single(code, UNIQUE, options));
}

/** `createDecoder` with `guruswami-sudan`, without bundling the other algorithms. */
export function guruswamiSudanDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return hard(single(code, GURUSWAMI_SUDAN, options));
}

/** `createDecoder` with `wu`, without bundling the other algorithms. */
export function wuDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return hard(single(code, WU, options));
}

/**
 * `createDecoder` with `koetter-vardy`, without bundling the other algorithms.
 *
 * @example
 * const { candidates } = koetterVardyDecoder(code, { listSize: 8 }).decodeSoft({ logLikelihoodRatios });
 */
export function koetterVardyDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): SoftDecoder<E> {
  return softDecoderWith(single(code, KOETTER_VARDY, options)) as SoftDecoder<E>;
}

/** `createDecoder` with `exhaustive`, without bundling `koetter-vardy`. */
export function exhaustiveDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return hard(taskOf(code, options, pastJohnson(EXHAUSTIVE)));
}

/**
 * `createDecoder` with `hidden-derivative`, without bundling `koetter-vardy`. The others stay, for it to fall back on.
 *
 * @example
 * hiddenDerivativeDecoder(grsCode(babyBear, { n: 256, k: 32 }), { radius: 167 }); // the Johnson radius is 166
 */
export function hiddenDerivativeDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return hard(taskOf(code, options, pastJohnson(HIDDEN_DERIVATIVE)));
}

/**
 * `createDecoder` with `linear-algebraic`, for folded and multiplicity codes, without bundling the other algorithms.
 *
 * @example
 * linearAlgebraicDecoder(foldedCode(babyBear, { n: 256, k: 1024, folding: 16 }), { radius: 142 }); // Johnson: 129
 */
export function linearAlgebraicDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return hard(single(code, LINEAR_ALGEBRAIC, options));
}

/**
 * `createDecoder` with `power`, for Reed-Solomon and AG codes and their interleavings, without bundling the other algorithms.
 *
 * @example
 * const code = interleavedCode(codeFromSpec(ccsdsSpec()), { depth: 5 });
 * powerDecoder(code, { multiplicity: 1, listSize: 1, allowIncomplete: true }).radius; // 26
 */
export function powerDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return hard(single(code, POWER, options));
}
