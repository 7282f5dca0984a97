/** The sets of list recovery from a file: a line or a bracketed list for each position. */
import type { Integer } from '@rs/field';
import { within } from './messages.js';
import { readRows } from './rows.js';
import { ERASURE, looksLikeSymbol, readSymbol } from './symbols.js';
import { decodeText } from './text.js';
import { detectHex, type WordOptions } from './words.js';

export interface SetOptions extends Omit<WordOptions, 'format'> {
  /** Default: `auto`, as for words. */
  readonly format?: 'auto' | 'decimal' | 'hex';
}

/**
 * The `length` sets in a text. `|` also ends a set, and `?` or `[]` is an empty one.
 *
 * @example
 * parseSets('1 5 | ? | 0x1f', { field: GF(256), length: 3 }); // [[1, 5], [], [31]]
 */
export function parseSets(input: string | Uint8Array, options: SetOptions): Integer[][] {
  const { field, length, format = 'auto', source = 'the input' } = options;
  if (!['auto', 'decimal', 'hex'].includes(format)) throw new RangeError('format must be one of auto, decimal, hex');
  const lines = readRows(decodeText(input, source).replaceAll('|', ' | '), source, looksLikeSymbol);
  const rows = lines.flatMap((row) => {
    const parts: string[][] = [[]];
    for (const cell of row.cells) {
      if (cell === '|') parts.push([]);
      else if (cell !== '') parts.at(-1)!.push(cell);
    }
    return parts.map((cells) => ({ ...row, cells: cells.length === 1 && ERASURE.test(cells[0]) ? [] : cells }));
  });
  if (rows.length !== length) {
    throw new RangeError(
      `${source}: expected ${length} sets, but found ${rows.length}; write one on each line, and ? for an empty one`,
    );
  }
  const hex = format === 'hex' || (format === 'auto' && detectHex(rows, field, source));
  return rows.map(({ line, cells }) =>
    within(`${source}, line ${line}`, () => cells.map((cell, i) => readSymbol(field, cell, hex, `symbol ${i + 1}`))),
  );
}
