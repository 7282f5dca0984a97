// Ordered statistics decoding of binary codes (Fossorier and Lin, 1995): the hard decisions on the most reliable information
// set are re-encoded, with up to `order` of them flipped. That set is chosen greedily, from the most reliable position down.
import type { Integer } from '@rs/field';
import type { Cost } from '../costs/algebra.js';
import { logBall } from '../costs/lists.js';
import type { Costs, Pricing } from '../costs/pricing.js';
import type { Method } from '../decoding/method.js';
import type { Found } from '../decoding/received.js';
import { type Beliefs, refusingHardWords } from '../decoding/soft.js';
import { generatorRow, type StructuredCode } from '../decoding/structure.js';
import { leastReliable } from './reliability.js';

/** A row is a codeword and then its message, packed into this many words of 32 bits. */
const rowSize = ({ n, k }: StructuredCode): number => Math.ceil((n + k) / 32);

const bitOf = (rows: Int32Array, at: number, i: number): number => (rows[at + (i >> 5)] >>> i) & 1;

function addRow(to: Int32Array, at: number, rows: Int32Array, from: number, size: number): void {
  for (let w = 0; w < size; w++) to[at + w] ^= rows[from + w];
}

function packedGenerator(code: StructuredCode): Int32Array {
  const { n, k } = code;
  const size = rowSize(code);
  const rows = new Int32Array(k * size);
  for (let r = 0; r < k; r++) {
    generatorRow(code, r).forEach((bit, i) => (rows[r * size + (i >> 5)] |= Number(bit) << i));
    rows[r * size + ((n + r) >> 5)] |= 1 << (n + r);
  }
  return rows;
}

/** Makes the rows systematic on the first independent ones of these positions. Returns the position of each row. */
function reduceOn(rows: Int32Array, size: number, positions: readonly number[]): number[] {
  const pivots = new Array<number>(rows.length / size).fill(-1);
  for (let p = 0, rank = 0; rank < pivots.length; p++) {
    const i = positions[p];
    let row = 0;
    while (row < pivots.length && (pivots[row] >= 0 || bitOf(rows, row * size, i) === 0)) row++;
    if (row === pivots.length) continue;
    pivots[row] = i;
    rank++;
    const from = row * size;
    for (let at = 0; at < rows.length; at += size)
      if (at !== from && bitOf(rows, at, i)) addRow(rows, at, rows, from, size);
  }
  return pivots;
}

/** Where `length` bits of the row at `at` are 1, counted from bit `from`. */
function supportOf(rows: Int32Array, at: number, from: number, length: number): number[] {
  const support: number[] = [];
  for (let i = 0; i < length; i++) if (bitOf(rows, at, from + i)) support.push(i);
  return support;
}

function flippedAt(bits: readonly number[], support: readonly number[]): number[] {
  const copy = bits.slice();
  for (let s = 0; s < support.length; s++) copy[support[s]] ^= 1;
  return copy;
}

function reencodings(
  code: StructuredCode,
  generator: Int32Array,
  beliefs: Beliefs<Integer>,
  order: number,
): Found<number>[] {
  const { n, k } = code;
  const size = rowSize(code);
  const rows = generator.slice();
  const hard = new Int32Array(size);
  const pivots = reduceOn(rows, size, leastReliable(beliefs, n).reverse());
  pivots.forEach((i, row) => beliefs.word[i] && addRow(hard, 0, rows, row * size, size));

  // The list holds plain arrays. Each is a copy of an earlier one, flipped on the support of a row.
  const supportsAt = (bits: Int32Array, at: number): Found<number> => ({
    codeword: supportOf(bits, at, 0, n),
    message: supportOf(bits, at, n, k),
  });
  const supports = order === 0 ? [] : pivots.map((_, row) => supportsAt(rows, row * size));
  const found: Found<number>[] = [];
  function extend(last: Found<number>, change: Found<number>, from: number, left: number): void {
    const next = {
      codeword: flippedAt(last.codeword, change.codeword),
      message: flippedAt(last.message, change.message),
    };
    found.push(next);
    for (let row = from; left > 0 && row < k; row++) extend(next, supports[row], row + 1, left - 1);
  }
  extend({ codeword: new Array(n).fill(0), message: new Array(k).fill(0) }, supportsAt(hard, 0), 0, order);
  return found;
}

function costOf({ rates }: Costs, code: StructuredCode, order: number): Cost {
  const { n, k } = code;
  const [size, codewords] = [rowSize(code), Math.exp(logBall(2, k, order))];
  return {
    work:
      rates.softPosition * n +
      rates.osdWord * k * k * (size / 2 + 4) +
      codewords * (rates.osdCodeword + rates.osdBit * (n + k)),
    memory: 8 * k * size + codewords * (400 + 8 * (n + k) + 6 * (n - k)),
  };
}

/** A codeword within `order` of the hard decisions is within `order` on the information set, so that is its radius. */
export function osdMethod<E extends Integer>(code: StructuredCode<E>, costsOf: Pricing): Method<E> {
  let generator: Int32Array | undefined;
  return {
    algorithm: 'osd',
    boundName: 'the length',
    // As many erasures as the distance may reach into the information set.
    bound: (erasures) => (erasures < code.designedDistance ? code.n - erasures : -1),
    plan({ radius, options }) {
      const order = options!.order!;
      if (radius > order && order < code.k) return undefined;
      const run = (beliefs: Beliefs<E>): { candidates: Found<E>[] } => ({
        candidates: reencodings(code, (generator ??= packedGenerator(code)), beliefs, order) as Found<E>[],
      });
      return { ...costOf(costsOf(code.field), code, order), run: refusingHardWords('osd'), soft: { symbols: 0, run } };
    },
  };
}
