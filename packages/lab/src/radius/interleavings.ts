/** Words carried between a code and its interleavings. A row that repeats another changes no distance, so no list gets shorter. */
import { type Code, interleavedCode, type InterleavedCode } from '@rs/decoders';
import type { Integer } from '@rs/field';

/** Each depth that is searched costs as much again, so this is the deepest that a deeper one builds on. */
const DEEPEST_BASE = 3;

/** The word of an interleaved code that has this one in every row. */
export const inEveryRow = (word: readonly Integer[], depth: number): Integer[] =>
  word.flatMap((symbol) => new Array<Integer>(depth).fill(symbol));

export const rowOf = (word: readonly Integer[], depth: number, row: number): Integer[] =>
  word.filter((_, i) => i % depth === row);

export const hasEqualRows = (word: readonly Integer[], depth: number): boolean =>
  word.every((symbol, i) => symbol === word[i - (i % depth)]);

/** The code whose worst words an interleaving takes over: that of one row less. */
export function baseOf({ row, depth }: InterleavedCode): Code {
  return depth > 2 ? interleavedCode(row, { depth: Math.min(DEEPEST_BASE, depth - 1) }) : row;
}

/** A word of the base as one of the interleaving, with its last row repeated. */
export function deepened(word: readonly Integer[], base: Code, code: Code): Integer[] {
  const { depth } = code as InterleavedCode;
  const rows = (depth * base.width) / code.width;
  const symbolAt = (i: number): Integer => word[Math.floor(i / depth) * rows + Math.min(i % depth, rows - 1)];
  return Array.from({ length: code.n * code.width }, (_, i) => symbolAt(i));
}

/** Each row of a word, repeated, so that it has its list in the row code. None if the code has no rows, or they are equal. */
export function singleRows(word: readonly Integer[], code: Code): Integer[][] {
  const depth = code.type === 'interleaved' ? (code as InterleavedCode).depth : 1;
  if (hasEqualRows(word, depth)) return [];
  return Array.from({ length: depth }, (_, row) => inEveryRow(rowOf(word, depth, row), depth));
}
