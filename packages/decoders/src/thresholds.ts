// Measured crossovers. They decide which method runs, never what it returns.
//
// The estimates in costs/ read some of them. If tuning one would move a default radius, make it a rate there first.
import type { KernelCosts } from '@rs/field/kernel';

/** The most conditions that Koetter's iteration takes at once, on a basis with this many rows. */
export function leafConditions({ lanes }: KernelCosts, rows: number): number {
  return Math.max(32 * lanes, 160, 6 * rows);
}

/** Whether series of this many terms at so many nodes are summed as fractions, and not term by term. */
export function prefersFractions(terms: number, nodes: number): boolean {
  return terms >= Math.max(26, 2.5 * Math.log2(nodes));
}

/** Whether so many series pay for new tables on just the range of nodes that holds their support. */
export function prefersOwnNodes(series: number, nodes: number, support: readonly number[]): boolean {
  return series >= 512 && nodes <= 2048 && support[support.length - 1] - support[0] < 0.8 * nodes;
}

/** Whether to remove `anchored` of the conditions at this many points by re-encoding. */
export function reencodingPays(points: number, conditions: number, anchored: number): boolean {
  return conditions >= 400 || (anchored >= 60 && conditions >= 2.5 * points);
}

/** The points that re-encoding removes for a hidden derivative, where each has this many conditions. */
export function anchorCount(k: number, each: number): number {
  return k * each >= 500 ? k : 0;
}

/** Whether the engine, on so many conditions, beats carrying the voting basis of a code of length n down this many weights. */
export function prefersEngine(weights: number, n: number, conditions: number): boolean {
  return weights * n > 6000 * Math.max(conditions, 1000);
}

/** BCH codes that correct up to this many errors are decoded on packed bits. */
export const PACKED_ERRORS = 64;

/** With up to this many check bits, they are encoded by a table. */
export const TABLE_CHECKS = 1024;

/** Terms of a linear-algebraic equation that are solved one by one. */
export const SERIES_LEAF = 128;

/** A space of solutions up to this dimension is pruned without further equations. */
export const PRUNED_DIMENSION = 2;

/** A polynomial with up to this many terms for each point is expanded there by evaluating its derivatives. */
export const EVALUATED_TERMS = 40;

/** Nanoseconds for each row and for each symbol of a woven word, where the rows are encoded one by one, and all at once. */
export const WOVEN_COSTS = { row: 600, rowSymbol: 25, call: 8000, symbol: 20 };

/** The matrices of a row code must cost no more to build than this many words take row by row. */
export const MATRIX_WORDS = 4;

/** The most bytes of workspace that all rows at once may take. */
export const WOVEN_BYTES = 2 ** 29;

/** The rows of a woven word in one strip of a product. The rows of a strip whose width is a power of two evict each other. */
export const STRIP_ROWS = 272;

/** The rows of a woven word that are filled and checked before the others. */
export const PROBED_ROWS = 32;
