// A frame: the codewords of one or more blocks, woven together as a standard stores or sends them.
import type { FiniteField, Integer, Vector } from '@rs/field';
import { checkArray, checkInteger, checkKeys } from '@rs/field/kernel';
import type { Code } from '../catalogue/codes.js';
import { structured } from '../decoding/structure.js';
import { checkBoolean, checkedSymbols, MAX_LENGTH } from '../decoding/words.js';

/** One codeword of a frame. With fewer symbols than its code it is shortened: it starts with zeros that are left out. */
export interface FrameBlock<E extends Integer = Integer> {
  readonly code: Code<E>;
  /** Where the symbols of its codeword stand in the frame, ascending. */
  readonly positions: readonly number[];
  /** Where those of its message stand in the frame's message, ascending. */
  readonly messagePositions: readonly number[];
}

/** Blocks that together turn k message symbols into n. */
export interface Frame<E extends Integer = Integer> {
  readonly name: string;
  readonly field: FiniteField<E>;
  readonly n: number;
  readonly k: number;
  /** Present if the frame is one codeword with this many symbols in each position. Its erasures then count positions. */
  readonly width?: number;
  /** Whether a message may have fewer than k symbols, as the last of a stream does. Its word is shorter by as many. */
  readonly stream: boolean;
  /** The blocks of a word of this length. Default: n. */
  blocks(length?: number): readonly FrameBlock<E>[];
  encode(message: Vector<E>): E[];
}

/** The options of `createFrame`. */
export interface FrameOptions {
  /** The number of codewords. Symbol j of a word or message belongs to row j mod `interleave`. Default: 1. */
  readonly interleave?: number;
  /** Takes short messages too, by shortening the code, which must have a `generatorPolynomial`. Default: false. */
  readonly stream?: boolean;
}

/** `first`, `first + step`, ... below `end`. */
export function strided(first: number, end: number, step: number): number[] {
  return Array.from({ length: Math.max(0, Math.ceil((end - first) / step)) }, (_, i) => first + i * step);
}

/** A block's `length` symbols: the zeros of its shortening, and then those at its positions. */
export function gathered<E>(symbols: ArrayLike<E>, positions: readonly number[], length: number, zero: E): E[] {
  const own = new Array<E>(length);
  const fill = length - positions.length;
  for (let i = 0; i < length; i++) own[i] = i < fill ? zero : symbols[positions[i - fill]];
  return own;
}

/** Puts the last symbols of a block at its positions. */
export function scatter<E>(symbols: E[], positions: readonly number[], own: readonly E[]): void {
  const fill = own.length - positions.length;
  for (let i = 0; i < positions.length; i++) symbols[positions[i]] = own[fill + i];
}

/** The frame whose words of each length have these blocks. */
export function frameOf<E extends Integer>(
  sizes: Pick<Frame<E>, 'name' | 'field' | 'n' | 'k' | 'width' | 'stream'>,
  blocksOf: (length: number) => FrameBlock<E>[],
): Frame<E> {
  const { field, n, k, stream } = sizes;
  const full = blocksOf(n);
  const blocks = (length = n): readonly FrameBlock<E>[] =>
    length === n ? full : blocksOf(checkInteger(length, 'the length of the word', stream ? n - k + 1 : n, n));
  const encode = (message: Vector<E>): E[] => {
    checkArray(message, 'the message');
    if (full.length === 1 && message.length === k) return full[0].code.encode(message);
    const length = stream ? checkInteger(message.length, 'the length of the message', 1, k) : k;
    const symbols = checkedSymbols(field, message, length, 'message');
    const word = new Array<E>(n - k + length);
    for (const { code, positions, messagePositions } of blocks(word.length)) {
      scatter(word, positions, code.encode(gathered(symbols, messagePositions, code.k, field.zero)));
    }
    return word;
  };
  return Object.freeze({ ...sizes, blocks, encode });
}

export function checkFrame(frame: unknown): void {
  if (typeof (frame as Frame | null)?.blocks === 'function') return;
  throw new TypeError('expected a frame; build one from a code with createFrame');
}

/**
 * A frame of one code: interleaved, as in CCSDS, or for a stream whose last block is shortened.
 *
 * @example
 * const frame = createFrame(codeFromSpec(ccsdsSpec({ basis: 'dual' })), { interleave: 5 });
 * frame.encode(new Uint8Array(1115)).length; // 1275
 */
export function createFrame<E extends Integer>(code: Code<E>, options: FrameOptions = {}): Frame<E> {
  const { width } = structured(code);
  checkKeys(options, 'the options', ['interleave', 'stream']);
  const depth = checkInteger(options.interleave ?? 1, 'interleave', 1);
  const stream = checkBoolean(options.stream ?? false, 'stream');
  if (width > 1 && depth > 1) {
    throw new RangeError(
      `a frame interleaves codes of one symbol to a position, not ${code.name}; use an interleaved code`,
    );
  }
  const [n, k] = [depth * code.n * width, depth * code.k];
  if (n > MAX_LENGTH) throw new RangeError(`a frame of ${n} symbols is past the limit of ${MAX_LENGTH}`);
  if (stream && !('generatorPolynomial' in code)) {
    throw new RangeError(
      `the last block of a stream is shortened, which needs an rs, bch or cyclic code, not ${code.name}`,
    );
  }
  const name = depth === 1 ? code.name : `${code.name}, interleaved to depth ${depth}`;
  return frameOf({ name, field: code.field, n, k, ...(width > 1 && { width }), stream }, (length) =>
    Array.from({ length: depth }, (_, row) => ({
      code,
      positions: strided(row, length, depth),
      messagePositions: strided(row, length - (n - k), depth),
    })),
  );
}
