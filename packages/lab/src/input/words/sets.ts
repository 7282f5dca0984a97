/** The sets of list recovery from a file: a line or a bracketed list for each position. */
import type { Integer } from '@rs/field';
import { within } from '../messages.js';
import { ERASURE, symbolReader } from '../symbols.js';
import { checkRowOrder, columnOrders, reportOrder } from '../tables/order.js';
import { plainText } from '../tables/printouts.js';
import { describeGuess, readTable } from '../tables/table.js';
import type { Row } from '../tables/types.js';
import { decodeText } from '../text.js';
import { once, warn } from '../warnings.js';
import { notationOf, type Reading, symbolContents } from './notation.js';
import type { WordOptions } from './words.js';

export interface SetOptions extends Omit<WordOptions, 'format' | 'stream'> {
  /** Default: `auto`, as for words. */
  readonly format?: 'auto' | 'decimal' | 'hex';
}

/** A row for each set. Empty cells and NaN only pad a table whose sets differ in size. */
function setsIn(lines: readonly Row[]): Row[] {
  return lines.flatMap((row) => {
    const parts: string[][] = [[]];
    for (const cell of row.cells) {
      if (cell === '|') parts.push([]);
      else if (cell !== '' && !(ERASURE.test(cell) && cell[0] !== '?')) parts.at(-1)!.push(cell);
    }
    return parts.map((cells) => ({ ...row, cells: cells.every((cell) => ERASURE.test(cell)) ? [] : cells }));
  });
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
  const printed = decodeText(input, source);
  const { text, claims } = plainText(printed, source);
  const reading: Reading = { field, format, source, claims, onWarning: once(options.onWarning ?? warn) };
  const fits = (lines: readonly Row[]): boolean => setsIn(lines).length === length;
  // Between bars, sets share a line: there is no column to be an index, and `1,0` is a set of two.
  const hasBars = text.includes('|');
  const contents = { ...symbolContents(reading, () => hasBars), fits, isUnordered: true };
  const table = readTable(text, contents, {
    ...options,
    source,
    index: options.index ?? (hasBars ? false : undefined),
  });
  for (const guess of table.guesses) reading.onWarning(describeGuess(guess, source));
  checkRowOrder(table, reading);
  const rows = setsIn(table.rows);
  if (rows.length !== length) {
    throw new RangeError(
      `${source}: expected ${length} sets, but found ${rows.length}; write one on each line, and ? for an empty one`,
    );
  }
  // Columns are positions only where sets share a line.
  for (const order of length > 1 && rows[0].line === rows[1].line ? columnOrders(table, printed) : [])
    if (order.direction !== 'rising') reportOrder({ ...order, isSure: false }, 'sort them', reading);
  const read = symbolReader(field, notationOf(rows, reading));
  return rows.map(({ line, cells }) => within(`${source}, line ${line}`, () => cells.map(read)));
}
