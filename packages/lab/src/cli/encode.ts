/** `rs-lab encode` */
import type { Frame } from '@rs/decoders';
import { symbolsAt } from '@rs/decoders/internal';
import type { Integer } from '@rs/field';
import { checkFit, errorsChannel } from '../channels/discrete.js';
import { Random } from '../channels/random.js';
import type { Received } from '../channels/types.js';
import { Output, summaryOf } from './output.js';
import { isBinary, openWords, readFrame, type WordFlags } from './word-input.js';

interface EncodeFlags extends WordFlags {
  readonly message?: string;
  readonly errors?: number;
  readonly erasures?: number;
  readonly seed: string;
}

/** Damages each block by its own stream of draws. A shortened block takes as much as fits. */
function damager(frame: Frame, { errors = 0, erasures = 0, seed }: EncodeFlags): (codeword: Integer[]) => Received {
  for (const { code } of frame.blocks()) checkFit(code, errors, erasures);
  if (errors + erasures === 0) return (word) => ({ word, erasures: [] });
  let count = 0;
  if (frame.width) {
    const channel = errorsChannel(frame.blocks()[0].code, errors, erasures);
    return (codeword) => channel.transmit(codeword, new Random(seed, 'encode', count++));
  }
  return (codeword) => {
    const received = { word: codeword.slice(), erasures: [] as number[] };
    for (const { positions } of frame.blocks(codeword.length)) {
      const n = positions.length;
      const channel = errorsChannel(
        { field: frame.field, n },
        Math.min(errors, n),
        Math.max(0, Math.min(erasures, n - errors)),
      );
      const own = channel.transmit(
        positions.map((i) => codeword[i]),
        new Random(seed, 'encode', count++),
      );
      positions.forEach((position, i) => (received.word[position] = own.word[i]));
      for (const i of own.erasures) received.erasures.push(positions[i]);
    }
    received.erasures.sort((a, b) => a - b);
    return received;
  };
}

export async function encode(file: string | undefined, flags: EncodeFlags): Promise<void> {
  const frame = await readFrame(flags);
  const { name, k, width = 1 } = frame;
  if (k === 0) throw new RangeError(`${name} has no messages to encode`);
  if (flags.erasures && isBinary(flags.output)) throw new Error('raw bytes cannot show erasures; use --output hex');
  const damage = damager(frame, flags);
  const { all = [], batches } = await openWords(frame, 'message', file, ['--message', flags.message], flags);
  for (const { erasures, place } of all) {
    if (erasures.length === 0) continue;
    throw new RangeError(
      `${place}: symbol ${erasures[0] + 1} of a message cannot be erased (position ${erasures[0]}, counting from 0)`,
    );
  }

  const output = new Output(frame, flags.output, 'word', flags.json ? { code: summaryOf(frame) } : undefined);
  let isComplete = false;
  try {
    for await (const batch of batches) {
      for (const { word: message } of batch) {
        const codeword = frame.encode(message);
        const received = damage(codeword);
        if (flags.json) output.item({ message, codeword, ...received });
        else output.word(received.word, symbolsAt(received.erasures, width));
        if (output.isOverdue) await output.drain();
      }
      await output.drain();
    }
    isComplete = true;
  } finally {
    output.end(isComplete);
  }
}
