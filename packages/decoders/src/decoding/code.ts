// A code from the outside.
import type { FiniteField, Integer, Vector } from '@rs/field';
import { checkedSymbols } from './words.js';

/** A block code of length `n` with order^k codewords. Each family fills in its own types and specs. */
export interface BlockCode<E extends Integer = Integer, Type extends string = string, Spec = unknown> {
  /** The kind of code. Specs of several types may build the same kind. */
  readonly type: Type;
  /** Such as `RS [255, 223] over GF(256)`. */
  readonly name: string;
  /** The alphabet, which may be smaller than the field of the spec. */
  readonly field: FiniteField<E>;
  /** The number of positions, which radii, distances and erasures count. */
  readonly n: number;
  /** The number of symbols in a message. */
  readonly k: number;
  /**
   * The number of symbols in a position: 1 unless the code is interleaved, folded or a multiplicity code. A word is a flat
   * array of n width symbols, position by position. Every code that this package builds has it.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a program's own object may omit it, yet it reads as a number
  readonly width?: any;
  /** A lower bound on the minimum distance. */
  readonly designedDistance: number;
  /** A spec from which `codeFromSpec` builds this code again. */
  readonly spec: Spec;
  /** Of `rs`, `bch` and `cyclic` codes, whose codewords are its multiples. Constant term first. */
  readonly generatorPolynomial?: readonly E[];
  encode(message: Vector<E>): E[];
  /** The message of a codeword. Throws if the word is not in the code. */
  unencode(codeword: Vector<E>): E[];
  isCodeword(word: Vector<E>): boolean;
}

/** The width and the three methods of a code, from unchecked ones. `messageOf` returns undefined for a word outside the code. */
export function checkedMethods<E extends Integer>(
  sizes: Pick<BlockCode<E>, 'field' | 'n' | 'k'> & { readonly width?: number },
  encode: (message: E[]) => E[],
  messageOf: (word: E[]) => E[] | undefined,
): Pick<BlockCode<E>, 'encode' | 'unencode' | 'isCodeword'> & { readonly width: number } {
  const { field, k, width = 1 } = sizes;
  const length = sizes.n * width;
  return {
    width,
    encode: (message) => encode(checkedSymbols(field, message, k, 'message')),
    isCodeword: (word) => messageOf(checkedSymbols(field, word, length, 'word')) !== undefined,
    unencode(codeword): E[] {
      const message = messageOf(checkedSymbols(field, codeword, length, 'word'));
      if (message === undefined) throw new RangeError('the word is not a codeword; decode it first');
      return message;
    },
  };
}
