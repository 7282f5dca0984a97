// The matrices, syndromes and weights of any code. For positions of several symbols, a matrix has a column for each symbol.
import type { Integer, Vector } from '@rs/field';
import { unerased } from '../decoding/positions.js';
import { structured, type StructuredCode } from '../decoding/structure.js';
import { checkedSymbols } from '../decoding/words.js';
import { checkLinear } from '../derived/derivation.js';
import { formOf, generatorRows, parityChecks, syndromeOf } from '../derived/forms.js';
import { weightsOf } from '../derived/weights.js';
import type { Code } from './codes.js';
import type { Decoder } from './decoders.js';

function linear<E extends Integer>(given: Code<E>, task: string): StructuredCode<E> {
  const code = structured(given);
  checkLinear(code, task);
  return code;
}

/**
 * k rows, of which row i is the codeword of the ith unit message.
 *
 * @example
 * generatorMatrix(grsCode(GF(7), { k: 2, points: [0, 1, 2, 3] })); // [[1, 1, 1, 1], [0, 1, 2, 3]]
 */
export function generatorMatrix<E extends Integer>(code: Code<E>): E[][] {
  return generatorRows(linear(code, 'a generator matrix'));
}

/**
 * n - k rows that are orthogonal to the code. They hold the identity matrix outside the first k positions that can hold a message.
 *
 * @example
 * parityCheckMatrix(grsCode(GF(7), { k: 2, points: [0, 1, 2, 3] })); // [[1, 5, 1, 0], [2, 4, 0, 1]]
 */
export function parityCheckMatrix<E extends Integer>(code: Code<E>): E[][] {
  return parityChecks(linear(code, 'a parity-check matrix'));
}

/**
 * `parityCheckMatrix(code)` times the word. It is 0 just for a codeword.
 *
 * @example
 * syndrome(grsCode(GF(7), { k: 2, points: [0, 1, 2, 3] }), [1, 2, 3, 5]); // [0, 1]
 */
export function syndrome<E extends Integer>(code: Code<E>, word: Vector<E>): E[] {
  const own = linear(code, 'a syndrome');
  return syndromeOf(own, checkedSymbols(own.field, word, own.n * own.width, 'word'));
}

/**
 * Every error within the decoder's radius that has this syndrome, lightest first.
 *
 * @example
 * errorPatterns(createDecoder(grsCode(GF(7), { k: 2, points: [0, 1, 2, 3] })), [0, 1]); // [[0, 0, 0, 1]]
 */
export function errorPatterns<E extends Integer>(decoder: Decoder<E>, syndrome: Vector<E>): E[][] {
  if (typeof decoder?.decode !== 'function') throw new TypeError('expected a decoder; build one with createDecoder');
  const code = linear(decoder.code, 'a syndrome');
  const { field, k } = code;
  const word = new Array<E>(code.n * code.width).fill(field.zero);
  const symbols = checkedSymbols(field, syndrome, word.length - k, 'syndrome');
  unerased(word.length, formOf(code).positions).forEach((position, i) => (word[position] = symbols[i]));
  return decoder.decode(word).map(({ codeword }) => word.map((symbol, i) => field.sub(symbol, codeword[i])));
}

/**
 * The number of codewords of each weight from 0 to n. Throws at once if both the code and its dual are too large to count.
 *
 * @example
 * weightDistribution(bchCode(GF(8), { n: 7, designedDistance: 3 })); // [1n, 0n, 0n, 7n, 7n, 0n, 0n, 1n]
 */
export function weightDistribution(code: Code): bigint[] {
  return weightsOf(structured(code));
}
