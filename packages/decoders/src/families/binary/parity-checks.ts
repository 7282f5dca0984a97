// The binary code cut out by parity checks, with a systematic encoder from Gauss-Jordan elimination on packed bits.
import type { Integer } from '@rs/field';

/** Elimination takes about rows^2 n / 64 word operations, and the matrix rows n / 8 bytes. */
const MAX_WORK_BITS = 38;
const MAX_ENTRY_BITS = 28;

/** Throws if a matrix of this size is too large to reduce. */
export function checkMatrixSize(rows: number, n: number): void {
  const limit =
    rows * n > 2 ** MAX_ENTRY_BITS
      ? `2^${MAX_ENTRY_BITS} entries`
      : rows * rows * n > 2 ** MAX_WORK_BITS && `2^${MAX_WORK_BITS} for rows^2 times columns`;
  if (limit) {
    throw new RangeError(
      `a parity-check matrix of ${rows} by ${n} bits is past the limit of ${limit}; lower the degree or the length`,
    );
  }
}

export class ParityChecks {
  /** Column i of a row is bit i mod 32 of its word i / 32. */
  private readonly words: Int32Array;
  private readonly width: number;
  private rows = 0;

  constructor(
    private readonly n: number,
    capacity: number,
  ) {
    this.width = (n + 31) >> 5;
    this.words = new Int32Array(capacity * this.width);
  }

  /** Adds the check sum c_i values[i] = 0 over GF(2^m), as m rows. */
  add(values: readonly Integer[], m: number): void {
    const { words, width, n } = this;
    for (let low = 0; low < m; low += 32) {
      const first = (this.rows + low) * width;
      for (let i = 0; i < n; i++) {
        const value = values[i];
        let rest = (typeof value === 'number' ? value : Number(BigInt.asUintN(32, value >> BigInt(low)))) | 0;
        for (; rest !== 0; rest &= rest - 1)
          words[first + (31 - Math.clz32(rest & -rest)) * width + (i >> 5)] |= 1 << i;
      }
    }
    this.rows += m;
  }

  /** Reduces the checks. Check bits stand as far right as they can, so the information set is the first there is. */
  systematic(): { informationSet: number[]; encode(message: readonly number[]): number[] } {
    const { words, width, n } = this;
    const pivots: number[] = [];
    const informationSet: number[] = [];
    for (let column = n - 1; column >= 0; column--) {
      if (this.eliminate(pivots.length, column)) pivots.push(column);
      else informationSet.push(column);
    }
    informationSet.reverse();
    const encode = (message: readonly number[]): number[] => {
      const codeword = new Array<number>(n).fill(0);
      const packed = new Int32Array(width);
      informationSet.forEach((column, i) => {
        codeword[column] = message[i];
        packed[column >> 5] |= message[i] << column;
      });
      pivots.forEach((column, row) => {
        let sum = 0;
        for (let j = 0; j < width; j++) sum ^= words[row * width + j] & packed[j];
        for (let shift = 16; shift > 0; shift >>= 1) sum ^= sum >>> shift;
        codeword[column] = sum & 1;
      });
      return codeword;
    };
    return { informationSet, encode };
  }

  /** Makes row `rank` the only one with a 1 in this column, if a row from there on has one. Those are 0 to its right. */
  private eliminate(rank: number, column: number): boolean {
    const { words, width } = this;
    const [last, bit, pivot, end] = [column >> 5, 1 << column, rank * width, this.rows * width];
    let source = pivot;
    while (source < end && (words[source + last] & bit) === 0) source += width;
    if (source === end) return false;
    if (source !== pivot) for (let j = 0; j <= last; j++) words[pivot + j] ^= words[source + j];
    for (let row = 0; row < end; row += width) {
      if (row === pivot || (words[row + last] & bit) === 0) continue;
      for (let j = 0; j <= last; j++) words[row + j] ^= words[pivot + j];
    }
    return true;
  }
}
