// Decoding from packed bytes to packed bytes. A BCH word that has few enough errors is never unpacked.
import type { Integer, Vector } from '@rs/field';
import type { DecoderParameters } from '../decoding/options.js';
import { differences } from '../decoding/positions.js';
import { structured } from '../decoding/structure.js';
import { packedDecoderOf } from '../families/binary/packed.js';
import { isBinary } from '../families/binary/structure.js';
import type { Frame } from './frame.js';
import { createPacker } from './packer.js';

/** A decoded word in the `packed` format of `createPacker`. */
export interface PackedWord {
  readonly codeword: Uint8Array;
  readonly message: Uint8Array;
  /** The positions that were corrected, ascending. */
  readonly errorPositions: number[];
}

/** A copy of the first bits, padded with zeros. */
function firstBits(bytes: Uint8Array, count: number): Uint8Array {
  const copy = new Uint8Array(bytes.subarray(0, (count + 7) >> 3));
  copy[copy.length - 1] &= -1 << (-count & 7);
  return copy;
}

/** `decode` gives the symbols, or nothing if a block is lost. `parameters` are those of the first block. */
export function packedDecoding<E extends Integer>(
  frame: Frame<E>,
  { radius, complete }: DecoderParameters,
  decode: (word: Vector<E>) => { codeword: E[]; message: E[] } | undefined,
): (bytes: Uint8Array) => PackedWord | undefined {
  const [words, messages] = (['word', 'message'] as const).map((part) =>
    createPacker(frame, { part, format: 'packed', source: 'the packed word' }),
  );
  const [first, second] = frame.blocks();
  const code = structured(first.code);
  const direct = !second && complete && isBinary(code) ? packedDecoderOf(code) : undefined;
  return (bytes) => {
    if (!ArrayBuffer.isView(bytes) || bytes.BYTES_PER_ELEMENT !== 1 || bytes instanceof Int8Array)
      throw new TypeError('a packed word must be a Uint8Array');
    if (bytes.length !== words.size && !(frame.stream && bytes.length > 0 && bytes.length < words.size))
      throw new RangeError(`the packed word has ${bytes.length} bytes, but this frame's words take ${words.size}`);
    // A codeword within half the distance is the closest, whatever else is within the radius.
    const errors = bytes.length === words.size ? direct?.errorsInBytes(bytes) : undefined;
    if (errors !== undefined && errors.length <= radius) {
      const codeword = firstBits(bytes, frame.n);
      for (const i of errors) codeword[i >> 3] ^= 128 >> (i & 7);
      return { codeword, message: firstBits(codeword, frame.k), errorPositions: errors.sort((a, b) => a - b) };
    }
    const [word] = [...words.push(bytes), ...words.end()];
    const decoded = decode(word);
    if (decoded === undefined) return undefined;
    const errorPositions = differences(word, decoded.codeword, frame.width ?? 1, []);
    return { codeword: words.pack(decoded.codeword), message: messages.pack(decoded.message), errorPositions };
  };
}
