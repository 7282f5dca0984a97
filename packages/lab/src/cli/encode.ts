/** `rs-lab encode` */
import { codeFromSpec } from '@rs/decoders';
import { errorsChannel } from '../channels/discrete.js';
import { Random } from '../channels/random.js';
import { printJson, printWord, readCode, readWords, type WordFlags } from './streams.js';

interface EncodeFlags extends WordFlags {
  readonly message?: string;
  readonly errors?: number;
  readonly erasures?: number;
  readonly seed: string;
}

export async function encode(file: string | undefined, flags: EncodeFlags): Promise<void> {
  const { errors = 0, erasures = 0, seed, output } = flags;
  const code = codeFromSpec(await readCode(flags.code));
  const { name, field, n, k } = code;
  if (k === 0) throw new RangeError(`${name} has no messages to encode`);
  if (erasures > 0 && output === 'bytes') throw new Error('raw bytes cannot show erasures; use --output hex');
  const channel = errorsChannel(code, errors, erasures);
  const messages = await readWords(file, ['--message', flags.message], { field, length: k, format: flags.input });

  const words = messages.map(({ word: message, erasures: unknown, place }, i) => {
    if (unknown.length > 0) throw new RangeError(`${place}: symbol ${unknown[0] + 1} of a message cannot be erased`);
    const codeword = code.encode(message);
    return { message, codeword, ...channel.transmit(codeword, new Random(seed, 'encode', i)) };
  });
  if (flags.json) printJson({ code: { name, n, k }, words });
  else for (const word of words) printWord(field, word, output);
}
