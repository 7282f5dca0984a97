// Rows of a constant matrix in the workspace: their weights, and Gauss-Jordan elimination.
import type { Address, Kernel } from '../bulk/kernel.js';

/** Whether `length` elements, in positions of `width`, are nonzero in at most `most` positions. */
export function isLight<E>(K: Kernel<E>, at: Address, length: number, most: number, width = 1): boolean {
  for (let i = 0; i < length; i += width) {
    if ((width === 1 ? !K.isZero(at + i) : K.valuation(at + i, width) < width) && --most < 0) return false;
  }
  return true;
}

/**
 * Gives each of `count` rows a pivot, the only nonzero entry of its column, as far left as it can be. The same columns
 * are cancelled in `passive` more rows. Returns the pivots; -1 marks a row that was a combination of those above it.
 */
export function reduceRows<E>(K: Kernel<E>, at: Address, count: number, width: number, passive = 0): number[] {
  const pivots = new Array<number>(count).fill(-1);
  for (let column = 0, left = count; left > 0 && column < width; column++) {
    const row = pivots.findIndex((pivot, i) => pivot < 0 && !K.isZero(at + i * width + column));
    if (row < 0) continue;
    K.eliminate(at + column, width, count + passive, row, width - column);
    pivots[row] = column;
    left--;
  }
  return pivots;
}
