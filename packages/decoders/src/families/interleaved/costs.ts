// What all rows at once cost, and whether that beats taking them one by one.
import { type Cost, productWork } from '../../costs/algebra.js';
import type { Costs } from '../../costs/pricing.js';
import { showsMessage, type StructuredCode } from '../../decoding/structure.js';
import { MATRIX_WORDS, WOVEN_BYTES, WOVEN_COSTS } from '../../thresholds.js';
import { hasMatrices } from './matrices.js';

/** Encoding or checking one row on its own. */
export function rowWork(costs: Costs, { n, width }: StructuredCode): number {
  return WOVEN_COSTS.row + WOVEN_COSTS.rowSymbol * n * width + productWork(costs, n * width);
}

/** One attempt to fill this many positions of each row. */
export function fillingWork(costs: Costs, { n, k, width }: StructuredCode, depth: number, positions: number): number {
  const lost = (positions * k) / n;
  return WOVEN_COSTS.call + (depth + lost + costs.lanes) * (n * width - k + lost) * lost * costs.product;
}

/** One word with all rows at once. Undefined where it is better to spend `each` on each row. */
export function atOnceCost(costs: Costs, row: StructuredCode, depth: number, each: number): Cost | undefined {
  const { product, lanes, bytes } = costs;
  const [k, length] = [row.k, row.n * row.width];
  const entries = k * (showsMessage(row) ? length - k : length);
  const work = WOVEN_COSTS.call + (depth + lanes) * entries * product + depth * length * WOVEN_COSTS.symbol;
  const memory = 6 * (depth + k) * length * bytes;
  const setup = k * (rowWork(costs, row) + k * (length + k) * product);
  const pays = work < depth * each && setup <= MATRIX_WORDS * depth * each && memory <= WOVEN_BYTES;
  return pays && hasMatrices(row) ? { work, memory } : undefined;
}
