// A code inside a larger one of the same length, perhaps over a larger field. A list of the larger code, cut to the codewords of
// this one, is complete.
import type { Integer } from '@rs/field';
import type { Reduction, StructuredCode } from '../decoding/structure.js';

/** The symbols of the code as those of the larger one. */
export interface Alphabet<E extends Integer> {
  up(symbol: E): Integer;
  /** Undefined for any other symbol. */
  down(symbol: Integer): E | undefined;
}

export interface Enclosure<E extends Integer> extends Reduction<E> {
  readonly alphabet: Alphabet<E>;
}

/** `messageOf` gives undefined for a word outside the code. */
export function enclosure<E extends Integer>(
  base: StructuredCode,
  alphabet: Alphabet<E>,
  messageOf: (word: E[]) => E[] | undefined,
): Enclosure<E> {
  const { up, down } = alphabet;
  return {
    base,
    alphabet,
    passes: 'searches',
    words: ({ word, erasures }) => [{ word: word.map(up), erasures }],
    point: (point) => ({ ...point, symbol: up(point.symbol) }),
    restrict: (found) =>
      found.flatMap((one) => {
        const codeword = one.codeword.map(down) as E[];
        const message = codeword.includes(undefined!) ? undefined : messageOf(codeword);
        return message ? [{ codeword, message }] : [];
      }),
  };
}

/** The larger codes through which a code is decoded. */
export function enclosuresOf<E extends Integer>({ structure }: StructuredCode<E>): Enclosure<E>[] {
  return structure.reductions?.().filter((reduction): reduction is Enclosure<E> => 'alphabet' in reduction) ?? [];
}
