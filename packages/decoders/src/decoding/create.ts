// Which algorithms apply to which code, and the functions that build decoders.
import type { Integer } from '@rs/field';
import { agGuruswamiSudanMethod } from '../ag/guruswami-sudan.js';
import type { StructuredAgCode } from '../ag/structure.js';
import { agUniqueMethod } from '../ag/unique.js';
import type { StructuredBinaryCode } from '../binary/structure.js';
import { binaryUniqueMethod } from '../binary/unique.js';
import { binaryWuMethod } from '../binary/wu.js';
import type { Code } from '../codes/types.js';
import { exhaustiveMethod } from '../exhaustive/method.js';
import { checkOptions } from '../parameters/choice.js';
import { guruswamiSudanMethod } from '../reed-solomon/guruswami-sudan.js';
import type { GrsCode } from '../reed-solomon/structure.js';
import { uniqueMethod } from '../reed-solomon/unique.js';
import { wuMethod } from '../reed-solomon/wu.js';
import { agFitter } from '../soft/ag.js';
import type { Fitter } from '../soft/fitter.js';
import { asKoetterVardy, withSoftDecoding } from '../soft/koetter-vardy.js';
import { reedSolomonFitter } from '../soft/reed-solomon.js';
import type { SoftDecoder } from '../soft/types.js';
import { decoderWith } from './decoder.js';
import type { Method } from './method.js';
import type { Decoder, DecoderOptions } from './types.js';

function familyOf<E extends Integer>(code: Code<E>): 'reed-solomon' | 'binary' | 'ag' {
  if (typeof code !== 'object' || code === null || !('structure' in code)) {
    throw new TypeError('expected a code; build one from a spec with codeFromSpec');
  }
  return ({ grs: 'reed-solomon', rs: 'reed-solomon', bch: 'binary', goppa: 'binary', ag: 'ag' } as const)[code.type];
}

// One function for each algorithm, so that a bundler keeps only those in use.

function uniqueMethods<E extends Integer>(code: Code<E>): Method<E>[] {
  const family = familyOf(code);
  if (family === 'reed-solomon') return [uniqueMethod(code as GrsCode<E>)];
  if (family === 'binary') return [binaryUniqueMethod(code as Code as StructuredBinaryCode<Integer>) as Method<E>];
  return [agUniqueMethod(code as StructuredAgCode<E>)];
}

function guruswamiSudanMethods<E extends Integer>(code: Code<E>): Method<E>[] {
  const family = familyOf(code);
  if (family === 'reed-solomon') return [guruswamiSudanMethod(code as GrsCode<E>)];
  if (family === 'ag') return [agGuruswamiSudanMethod(code as StructuredAgCode<E>)];
  return [];
}

function wuMethods<E extends Integer>(code: Code<E>): Method<E>[] {
  const family = familyOf(code);
  if (family === 'reed-solomon') return [wuMethod(code as GrsCode<E>)];
  if (family === 'binary') return [binaryWuMethod(code as Code as StructuredBinaryCode<Integer>) as Method<E>];
  return [];
}

/** Undefined for a binary code. */
export function fitterFor<E extends Integer>(code: Code<E>): Fitter<E> | undefined {
  const family = familyOf(code);
  if (family === 'reed-solomon') return reedSolomonFitter(code as GrsCode<E>);
  if (family === 'ag') return agFitter(code as StructuredAgCode<E>);
  return undefined;
}

function koetterVardyMethods<E extends Integer>(code: Code<E>): Method<E>[] {
  const fitter = fitterFor(code);
  return fitter ? guruswamiSudanMethods(code).map((method) => asKoetterVardy(method, fitter)) : [];
}

function exhaustiveMethods<E extends Integer>(code: Code<E>): Method<E>[] {
  const structure = familyOf(code) === 'reed-solomon' ? (code as GrsCode<E>).structure : undefined;
  return [exhaustiveMethod(code, structure, boundedMethods(code))];
}

/** The algorithms that `auto` chooses from. */
function boundedMethods<E extends Integer>(code: Code<E>): Method<E>[] {
  return [...uniqueMethods(code), ...guruswamiSudanMethods(code), ...wuMethods(code)];
}

export function methodsFor<E extends Integer>(code: Code<E>): Method<E>[] {
  return [...boundedMethods(code), ...koetterVardyMethods(code), ...exhaustiveMethods(code)];
}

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
export function createDecoder<E extends Integer>(code: Code<E>, options?: DecoderOptions): Decoder<E>;
export function createDecoder<E extends Integer>(code: Code<E>, options: DecoderOptions = {}): Decoder<E> {
  const decoder = decoderWith(code, methodsFor(code), options);
  if (decoder.algorithm !== 'koetter-vardy') return decoder;
  return withSoftDecoding(decoder, fitterFor(code)!, options.multiplicity);
}

/** The options of a decoder whose algorithm is settled. */
export type AlgorithmOptions = Omit<DecoderOptions, 'algorithm'>;

function single<E extends Integer>(
  code: Code<E>,
  algorithm: Decoder['algorithm'],
  methods: Method<E>[],
  options: DecoderOptions,
): Decoder<E> {
  if (methods.length === 0) throw new RangeError(`${algorithm} does not apply to ${code.name}`);
  checkOptions(options);
  return decoderWith(code, methods, { ...options, algorithm: options.algorithm ?? algorithm });
}

/** `createDecoder` with `unique`, without bundling the other algorithms. */
export function uniqueDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return single(code, 'unique', uniqueMethods(code), options);
}

/** `createDecoder` with `guruswami-sudan`, without bundling the other algorithms. */
export function guruswamiSudanDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return single(code, 'guruswami-sudan', guruswamiSudanMethods(code), options);
}

/** `createDecoder` with `wu`, without bundling the other algorithms. */
export function wuDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return single(code, 'wu', wuMethods(code), options);
}

/**
 * `createDecoder` with `koetter-vardy`, without bundling the other algorithms.
 *
 * @example
 * const { candidates } = koetterVardyDecoder(code, { listSize: 8 }).decodeSoft({ logLikelihoodRatios });
 */
export function koetterVardyDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): SoftDecoder<E> {
  const decoder = single(code, 'koetter-vardy', koetterVardyMethods(code), options);
  return withSoftDecoding(decoder, fitterFor(code)!, options.multiplicity);
}

/** `createDecoder` with `exhaustive`, without bundling `koetter-vardy`. */
export function exhaustiveDecoder<E extends Integer>(code: Code<E>, options: AlgorithmOptions = {}): Decoder<E> {
  return single(code, 'exhaustive', exhaustiveMethods(code), options);
}
