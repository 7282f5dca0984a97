// The number of codewords of each weight: by a formula, by counting, or from those of the dual code.
import type { FiniteField, Integer } from '@rs/field';
import type { Address, Kernel } from '@rs/field/kernel';
import { loadRows } from './echelon.js';

/** For a code of distance d that meets Singleton's bound, on an alphabet of this size. */
export function separableWeights(q: bigint, n: number, d: number): bigint[] {
  const weights = new Array<bigint>(n + 1).fill(0n);
  weights[0] = 1n;
  // With s_w the alternating sum of C(w - 1, j) q^(w - d - j), the count is C(n, w) (q - 1) s_w.
  let [choices, sum, last] = [1n, 1n, BigInt(d - 1)];
  for (let w = 1; w <= n; w++) {
    choices = (choices * BigInt(n - w + 1)) / BigInt(w);
    if (w < d) continue;
    weights[w] = choices * (q - 1n) * sum;
    sum = (q - 1n) * sum + ((w - d) % 2 === 0 ? -last : last);
    last = (last * BigInt(w)) / BigInt(w + 2 - d);
  }
  return weights;
}

/** MacWilliams's identity, with the Krawtchouk polynomials by their recurrence. */
export function dualWeights(q: bigint, weights: readonly bigint[]): bigint[] {
  const n = BigInt(weights.length - 1);
  const sums = weights.map(() => 0n);
  weights.forEach((count, weight) => {
    if (count === 0n) return;
    for (let [w, before, value] = [0n, 0n, count]; w <= n; w++) {
      sums[Number(w)] += value;
      const next = ((q - 1n) * (n - w) + w - q * BigInt(weight)) * value - (q - 1n) * (n - w + 1n) * before;
      [before, value] = [value, next / (w + 1n)];
    }
  });
  return sums.map((sum) => sum / sums[0]);
}

/** Estimated nanoseconds for `countedWeights`. */
export function countingWork(order: number, dimension: number, n: number, width: number): number {
  if (order === 2 && width === 1) return 2 ** dimension * (2 + blockOf(dimension, n)) + n * dimension;
  return (
    (order ** (dimension - Number(width === 1)) / (order - 1)) * (200 + 10 * n * width + (width === 1 ? 2 * order : 0))
  );
}

/** The weights in the span of independent rows, with n positions of `width` symbols. */
export function countedWeights<E extends Integer>(
  field: FiniteField<E>,
  rows: readonly E[][],
  n: number,
  width: number,
): bigint[] {
  const counts = new Float64Array(n + 1);
  const order = Number(field.order);
  if (order === 2 && width === 1) {
    countBits(rows, counts);
    return Array.from(counts, BigInt);
  }
  field.withKernel((K) => countLines(K, field, rows, width, counts));
  return Array.from(counts, (count, w) => (w === 0 ? 1n : BigInt(count) * (BigInt(field.order) - 1n)));
}

/** The rows that one transform takes: enough that filling it costs little for each word. */
const blockOf = (dimension: number, n: number): number => Math.min(dimension, 2 * Math.ceil(Math.log2(4 * n) / 2), 20);

/** Walsh and Hadamard's, two levels at a time. */
function transform(sums: Int32Array): void {
  const { length } = sums;
  let step = 1;
  for (; 4 * step <= length; step *= 4) {
    for (let i = 0; i < length; i = (i + 1 + 3 * step) & ~(3 * step)) {
      const a = sums[i] + sums[i + step];
      const b = sums[i] - sums[i + step];
      const c = sums[i + 2 * step] + sums[i + 3 * step];
      const d = sums[i + 2 * step] - sums[i + 3 * step];
      sums[i] = a + c;
      sums[i + step] = b + d;
      sums[i + 2 * step] = a - c;
      sums[i + 3 * step] = b - d;
    }
  }
  for (let i = 0; step < length && i < step; i++) {
    const other = sums[i + step];
    sums[i + step] = sums[i] - other;
    sums[i] += other;
  }
}

/** The Walsh-Hadamard transform of the columns gives n less twice the weight, for all combinations of some rows at once. */
function countBits(rows: readonly Integer[][], counts: Float64Array): void {
  const n = counts.length - 1;
  const low = blockOf(rows.length, n);
  const columns = new Int32Array(n);
  rows.slice(0, low).forEach((row, r) => row.forEach((bit, i) => (columns[i] |= Number(bit) << r)));
  const others = rows.slice(low).map((row) => Int8Array.from(row, (bit) => (bit ? -1 : 1)));
  const signs = new Int8Array(n).fill(1);
  const sums = new Int32Array(1 << low);
  for (let step = 1; ; step++) {
    sums.fill(0);
    for (let i = 0; i < n; i++) sums[columns[i]] += signs[i];
    transform(sums);
    for (let i = 0; i < sums.length; i++) counts[(n - sums[i]) >> 1]++;
    // The other rows go through a Gray code.
    const row = others[31 - Math.clz32(step & -step)];
    if (!row) return;
    for (let i = 0; i < n; i++) signs[i] *= row[i];
  }
}

/** Counts one word of each line through 0: those whose first nonzero coefficient is 1. */
function countLines<E extends Integer>(
  K: Kernel<E>,
  field: FiniteField<E>,
  rows: readonly E[][],
  width: number,
  counts: Float64Array,
): void {
  const length = (counts.length - 1) * width;
  const { at } = loadRows(K, rows, length);
  const order = Number(field.order);
  const weigh = (word: Address): void => {
    const support = K.read(word, length).flatMap((symbol, i) => (symbol === field.zero ? [] : [Math.floor(i / width)]));
    counts[new Set(support).size]++;
  };

  // With the columns scaled so that the last row holds only 0 and 1, its multiples cancel the symbols of one value each.
  const last = width === 1 && rows.length > 1 ? rows[rows.length - 1] : undefined;
  const depth = rows.length - Number(last !== undefined);
  const tally = new Int32Array(last ? order : 0);
  if (last) {
    const scales = loadRows(
      K,
      [last.map((symbol) => (symbol === field.zero ? field.one : field.inv(symbol)))],
      length,
    ).at;
    for (let r = 0; r < rows.length; r++) K.pointwise(at + r * length, at + r * length, scales, length);
  }
  const isMoved = Uint8Array.from(last ?? [], (symbol) => Number(symbol !== field.zero));
  const weighAll = (word: Address): void => {
    const symbols = K.read(word, length);
    let weight = length;
    tally.fill(0);
    for (let i = 0; i < length; i++) {
      if (isMoved[i]) tally[Number(symbols[i])]++;
      else if (symbols[i] === field.zero) weight--;
    }
    for (let value = 0; value < order; value++) counts[weight - tally[value]]++;
  };

  const visit = (word: Address, row: number): void => {
    if (row === depth) return last ? weighAll(word) : weigh(word);
    const next = K.allocate(length);
    for (let c = 0; c < order; c++) {
      K.copy(next, word, length);
      K.axpy(next, at + row * length, field.element(c), length);
      visit(next, row + 1);
    }
    K.release(next);
  };
  for (let row = 0; row < depth; row++) visit(at + row * length, row + 1);
  if (last) weigh(at + depth * length);
}
