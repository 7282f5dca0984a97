// The largest weights of a row, and its sum. Most weights are negligible, so both look at the sums of blocks of eight first.

/** Below 2^-54, so adding no more than this share of a sum leaves it as it is. */
const NEGLIGIBLE = 1e-17;

export function isWeight(entry: unknown): entry is number {
  return typeof entry === 'number' && entry >= 0 && entry < Infinity;
}

/** Fills `sums`. Returns false if an entry is no number, or is negative. Written out, a block takes under half the time of a loop. */
function sumBlocks(w: ArrayLike<number>, sums: Float64Array): boolean {
  let at = 0;
  for (; at + 8 <= w.length; at += 8) {
    const a = w[at],
      b = w[at + 1],
      c = w[at + 2],
      d = w[at + 3],
      e = w[at + 4],
      f = w[at + 5],
      g = w[at + 6],
      h = w[at + 7];
    if (typeof a !== 'number' || typeof b !== 'number' || typeof c !== 'number' || typeof d !== 'number') return false;
    if (typeof e !== 'number' || typeof f !== 'number' || typeof g !== 'number' || typeof h !== 'number') return false;
    if (a < 0 || b < 0 || c < 0 || d < 0 || e < 0 || f < 0 || g < 0 || h < 0) return false;
    sums[at >> 3] = a + b + (c + d) + (e + f + (g + h));
  }
  // The rest is always looked at.
  sums[at >> 3] = Infinity;
  return true;
}

/** Reads one row after another. */
export class RowScanner {
  /** The largest positive weights, largest first and of equals the earliest, and their indices. `size` of them are filled. */
  readonly weights: Float64Array;
  readonly indices: Int32Array;
  size = 0;
  /** The sum of each block, which is at least its largest weight. */
  private blocks = new Float64Array(0);

  constructor(count: number) {
    this.weights = new Float64Array(count);
    this.indices = new Int32Array(count);
  }

  /** Finds the largest weights. Returns false if an entry is no weight. */
  scan(row: ArrayLike<number>): boolean {
    const { length } = row;
    if (this.blocks.length <= length >> 3) this.blocks = new Float64Array((length >> 3) + 1);
    const { weights, indices, blocks } = this;
    if (!sumBlocks(row, blocks)) return false;
    const last = weights.length - 1;
    for (let rank = 0; rank <= last; rank++) weights[rank] = 0;
    let size = 0;
    for (let at = 0; at < length; at += 8) {
      if (blocks[at >> 3] <= weights[last]) continue;
      for (let c = at, end = Math.min(at + 8, length); c < end; c++) {
        const weight = row[c];
        if (!isWeight(weight)) return false;
        if (weight <= weights[last]) continue;
        let rank = size <= last ? size++ : last;
        for (; rank > 0 && weights[rank - 1] < weight; rank--) {
          weights[rank] = weights[rank - 1];
          indices[rank] = indices[rank - 1];
        }
        weights[rank] = weight;
        indices[rank] = c;
      }
    }
    this.size = size;
    return true;
  }

  /** The sum of the row just scanned, in order. Relative to the largest weight, it can neither overflow nor vanish. */
  relativeSum(row: ArrayLike<number>): number {
    const { blocks } = this;
    const largest = this.weights[0];
    let sum = 0;
    for (let at = 0; at < row.length; at += 8) {
      if (blocks[at >> 3] / largest <= sum * NEGLIGIBLE) continue;
      for (let c = at, end = Math.min(at + 8, row.length); c < end; c++) sum += row[c] / largest;
    }
    return sum;
  }
}
