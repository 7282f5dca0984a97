// The largest weights of a row, and its sum. Most weights are negligible, so both look at the sums of blocks of eight first.

/** A block below this share of the largest weight hardly ever changes a rounded sum. */
const NEGLIGIBLE = 1e-24;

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
  // A last block that is not whole is always looked at.
  if (at < w.length) sums[at >> 3] = Infinity;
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
    const count = (row.length + 7) >> 3;
    if (this.blocks.length < count) this.blocks = new Float64Array(count);
    const { weights, blocks } = this;
    if (!sumBlocks(row, blocks)) return false;
    for (let rank = 0; rank < weights.length; rank++) weights[rank] = 0;
    this.size = 0;
    // The heaviest block comes first, as it rules out most of the others.
    let heaviest = 0;
    for (let b = 1, most = blocks[0]; b < count; b++) if (blocks[b] > most) most = blocks[(heaviest = b)];
    if (!this.take(row, heaviest)) return false;
    for (let b = 0, least = weights[weights.length - 1]; b < count; b++) {
      if (blocks[b] < least || blocks[b] === 0 || b === heaviest) continue;
      if (!this.take(row, b)) return false;
      least = weights[weights.length - 1];
    }
    return true;
  }

  /**
   * The sum of the row just scanned, in order. Relative to the largest weight, it can neither overflow nor vanish. It lies between
   * the sums with the negligible blocks left out and rounded up, so where those agree it is known to the last bit.
   */
  relativeSum(row: ArrayLike<number>, negligible = NEGLIGIBLE): number {
    const { blocks } = this;
    const largest = this.weights[0];
    let low = 0;
    let high = 0;
    for (let at = 0; at < row.length; at += 8) {
      if (blocks[at >> 3] < negligible * largest) {
        high += 8 * negligible;
        continue;
      }
      for (let c = at, end = Math.min(at + 8, row.length); c < end; c++) {
        const term = row[c] / largest;
        low += term;
        high += term;
      }
    }
    return low === high ? low : this.relativeSum(row, 0);
  }

  /** Puts the weights of one block among the largest. */
  private take(row: ArrayLike<number>, block: number): boolean {
    const { weights, indices } = this;
    const last = weights.length - 1;
    for (let c = 8 * block, end = Math.min(c + 8, row.length); c < end; c++) {
      const weight = row[c];
      if (!isWeight(weight)) return false;
      if (weight < weights[last] || weight === 0 || (weight === weights[last] && c > indices[last])) continue;
      let rank = this.size <= last ? this.size++ : last;
      for (
        ;
        rank > 0 && (weights[rank - 1] < weight || (weights[rank - 1] === weight && indices[rank - 1] > c));
        rank--
      ) {
        weights[rank] = weights[rank - 1];
        indices[rank] = indices[rank - 1];
      }
      weights[rank] = weight;
      indices[rank] = c;
    }
    return true;
  }
}
