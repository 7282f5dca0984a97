/** Words whose positions hold several symbols: written flat, or with a line or a list for each position. */
import { symbolsAt } from '@rs/decoders/internal';
import type { Integer } from '@rs/field';
import { ERASURE } from '../symbols.js';
import type { Row } from '../tables/types.js';
import type { Reading } from './notation.js';

const isErased = ({ cells }: Row): boolean => cells.length === 1 && ERASURE.test(cells[0]);

/** Whether each row is one position, of whole words. A lone `?` stands for all its symbols. */
export function isByPositions(rows: readonly Row[], length: number, width: number): boolean {
  const isPosition = (row: Row): boolean => row.cells.length === width || isErased(row);
  return width > 1 && width < length && (rows.length * width) % length === 0 && rows.every(isPosition);
}

/** The rows, with those of one word joined if each is a position. */
export function byPositions(rows: Row[], length: number, width: number, { source, onWarning }: Reading): Row[] {
  const n = length / width;
  // Read flat, the rows of an interleaved word would put every symbol in the wrong place.
  const mayBeRows = width > 1 && n > 1 && rows.length % width === 0 && rows.every(({ cells }) => cells.length === n);
  if (mayBeRows && n !== width) {
    throw new RangeError(
      `${source} has lines of ${n} symbols, which look like the ${width} rows of a word; ` +
        `write it position by position, on one line or with ${width} symbols to a line`,
    );
  }
  if (!isByPositions(rows, length, width)) return rows;
  if (mayBeRows)
    onWarning(`${source}: each line is read as one position; if they are the rows of a word, transpose it`);
  const cellsOf = (row: Row): readonly string[] => (isErased(row) ? new Array(width).fill('?') : row.cells);
  return Array.from({ length: rows.length / n }, (_, i) => ({
    ...rows[i * n],
    list: undefined,
    cells: rows.slice(i * n, (i + 1) * n).flatMap(cellsOf),
  }));
}

/** From erased symbols to erased positions. */
export function erasedPositions<T extends { word: Integer[]; erasures: number[]; place: string }>(
  parsed: T,
  width: number,
  { field, source, onWarning }: Reading,
): T {
  const erasures = [...new Set(parsed.erasures.map((at) => Math.floor(at / width)))];
  if (erasures.length * width > parsed.erasures.length)
    onWarning(`${source}: an erased symbol erases all ${width} symbols of its position`);
  for (const at of symbolsAt(erasures, width)) parsed.word[at] = field.zero;
  return { ...parsed, erasures };
}
