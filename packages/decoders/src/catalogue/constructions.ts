// The functions that make codes from codes. Each result keeps the decoders of its parent, or has those of a known family.
import type { Integer } from '@rs/field';
import { structured } from '../decoding/structure.js';
import {
  buildDual,
  buildExtended,
  buildPunctured,
  buildShortened,
  buildSubfield,
  buildSystematic,
} from '../derived/builders.js';
import type { Code } from './codes.js';

/**
 * The words that are orthogonal to every codeword. Its messages are systematic.
 *
 * @example
 * dualCode(reedSolomonCode(GF(256), { n: 255, k: 191 })).designedDistance; // 192
 */
export function dualCode<E extends Integer>(code: Code<E>): Code<E> {
  return buildDual(structured(code));
}

/**
 * The code without these positions. It has the same messages while k does not drop, and otherwise systematic ones.
 *
 * @example
 * puncturedCode(reedSolomonCode(GF(16), { n: 15, k: 7 }), [13, 14]).designedDistance; // 7
 */
export function puncturedCode<E extends Integer>(code: Code<E>, positions: ArrayLike<number>): Code<E> {
  return buildPunctured(structured(code), positions);
}

/**
 * The codewords that are 0 at these positions, without them. Its messages are systematic.
 *
 * @example
 * shortenedCode(hermitianCode(4, { m: 37 }), [0, 1, 2]).k; // 29
 */
export function shortenedCode<E extends Integer>(code: Code<E>, positions: ArrayLike<number>): Code<E> {
  return buildShortened(structured(code), positions);
}

/**
 * The code with a last symbol that makes the sum 0. It has the same messages.
 *
 * @example
 * extendedCode(bchCode(GF(16), { n: 15, designedDistance: 5 })).designedDistance; // 6
 */
export function extendedCode<E extends Integer>(code: Code<E>): Code<E> {
  return buildExtended(structured(code));
}

/**
 * The codewords over the subfield of this order, whose symbols are written as in `GF(alphabet)`. Its messages are systematic.
 *
 * @example
 * subfieldSubcode(dualCode(grsCode(GF(27), { n: 26, k: 4 })), 3).designedDistance; // 5: an alternant code
 */
export function subfieldSubcode(code: Code, alphabet: number): Code<number> {
  return buildSubfield(structured(code), alphabet);
}

/**
 * The same codewords, each with its message at the first k positions that can hold one.
 *
 * @example
 * systematicCode(grsCode(GF(7), { k: 2, points: [0, 1, 2, 3] })).encode([1, 3]); // [1, 3, 5, 0]
 */
export function systematicCode<E extends Integer>(code: Code<E>): Code<E> {
  return buildSystematic(structured(code));
}
