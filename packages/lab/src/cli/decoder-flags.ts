/** The flags that choose a decoder, and those of `rs-lab decode`. */
import type { DecoderOptions } from '@rs/decoders';
import { OWN_OPTIONS, traitsOf } from '../algorithms.js';
import type { SoftWordOptions } from '../input/soft/soft-words.js';
import type { WordFlags } from './word-input.js';

export interface DecodeFlags extends Omit<WordFlags, 'input'>, DecoderOptions {
  readonly input: WordFlags['input'] | SoftWordOptions['format'];
  readonly word?: string;
  readonly erased?: string;
  readonly highBitFirst?: boolean;
  readonly keepGoing?: boolean;
  readonly print?: 'message' | 'codeword';
}

const SOFT_FORMATS: readonly SoftWordOptions['format'][] = ['llr', 'reliabilities'];

/** The decoder's options among the flags. Throws if it cannot take the words that they announce. */
export function decoderOptions(flags: DecoderOptions & Partial<Pick<DecodeFlags, 'input'>>): DecoderOptions {
  const { algorithm, input } = flags;
  if (input && traitsOf(algorithm).input === 'soft' && !SOFT_FORMATS.some((format) => format === input))
    throw new Error(`${algorithm} takes soft words only; give them with --input ${SOFT_FORMATS.join(' or --input ')}`);
  const own = OWN_OPTIONS.map(({ key }) => key as keyof DecoderOptions);
  const keys = [
    'algorithm',
    'radius',
    'multiplicity',
    'listSize',
    ...own,
    'allowIncomplete',
    'maxWork',
    'maxMemory',
  ] as const;
  return Object.fromEntries(keys.filter((key) => flags[key] !== undefined).map((key) => [key, flags[key]]));
}
