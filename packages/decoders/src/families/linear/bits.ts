// The search for light patterns over GF(2), on rows packed into words.
import type { Integer } from '@rs/field';
import type { Address, Kernel } from '@rs/field/kernel';
import type { Steps } from '../../decoding/received.js';

/** The first `length` bits of each of `rows` rows that lie `step` apart, as ceil(length / 32) words each. */
export function packedRows<E extends Integer>(
  K: Kernel<E>,
  at: Address,
  rows: number,
  step: number,
  length: number,
): Int32Array {
  const size = (length + 31) >> 5;
  const words = new Int32Array(rows * size);
  for (let row = 0; row < rows; row++) {
    for (let i = 0; i < length; i++) words[row * size + (i >> 5)] |= Number(K.get(at + row * step + i)) << i;
  }
  return words;
}

function bitCount(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The first of rows `from` to k - 1 that is within `spare` bits of the sum at `at`; k if there is none. */
function nextNear(
  table: Int32Array,
  size: number,
  from: number,
  k: number,
  sums: Int32Array,
  at: number,
  spare: number,
): number {
  for (let row = from; row < k; row++) {
    let left = spare;
    for (let i = 0; i < size && left >= 0; i++) left -= bitCount(table[row * size + i] ^ sums[at + i]);
    if (left >= 0) return row;
  }
  return k;
}

/**
 * Puts into `support`, which is not empty, each choice of the k rows whose sum is within `spare` bits of `start`, and
 * calls `found`. Stops if that returns true.
 */
export function searchBits(
  table: Int32Array,
  k: number,
  start: Int32Array,
  { support, spare, progress }: { support: number[]; spare: number; progress: Steps | undefined },
  found: () => boolean,
): boolean {
  const [size, last] = [start.length, support.length - 1];
  const sums = new Int32Array(support.length * size);
  sums.set(start);
  const extend = (depth: number, from: number): boolean => {
    const at = depth * size;
    if (depth === last) {
      for (let row = from; (row = nextNear(table, size, row, k, sums, at, spare)) < k; row++) {
        support[last] = row;
        if (found()) return true;
      }
      progress?.step(k - from);
      return false;
    }
    for (let row = from; row < k - last + depth; row++) {
      support[depth] = row;
      for (let i = 0; i < size; i++) sums[at + size + i] = sums[at + i] ^ table[row * size + i];
      if (extend(depth + 1, row + 1)) return true;
    }
    return false;
  };
  return extend(0, 0);
}
