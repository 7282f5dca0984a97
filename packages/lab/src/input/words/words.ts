/** Words from files as people have them. Where two readings are possible and differ, neither is guessed in silence. */
import { createPacker } from '@rs/decoders';
import type { FiniteField, Integer } from '@rs/field';
import { within } from '../messages.js';
import { ERASURE, symbolReader } from '../symbols.js';
import { cellCount } from '../tables/cells.js';
import { checkRowOrder, columnOrders, reportOrder } from '../tables/order.js';
import { plainText } from '../tables/printouts.js';
import { describeGuess, readTable } from '../tables/table.js';
import type { Row, Table, TableOptions } from '../tables/types.js';
import { decodeText } from '../text.js';
import { once, warn } from '../warnings.js';
import { dumpedBytes } from './dumps.js';
import { notationOf, type Reading, symbolContents } from './notation.js';
import { isWrappedDump, splitRuns } from './runs.js';
import { byPositions, erasedPositions, isByPositions } from './wide-words.js';

const WORD_FORMATS = ['auto', 'decimal', 'hex', 'bytes', 'packed'] as const;

/** The options of `parseWords`. */
export interface WordOptions extends TableOptions {
  readonly field: FiniteField;
  /** The number of symbols in each word. */
  readonly length: number;
  /**
   * The symbols in each position, which may then have a line to itself. `erasures` counts positions, and one erased symbol
   * erases its whole position. Default: 1.
   */
  readonly width?: number;
  /** Default: `auto`, which reads decimal, `0x` and zero-padded hexadecimal text. */
  readonly format?: 'auto' | 'decimal' | 'hex' | 'bytes' | 'packed';
  /** Cuts all the symbols into words, wherever the lines end. The last word may be shorter. */
  readonly stream?: boolean;
}

/** One word from `parseWords`. */
export interface ParsedWord {
  /** The symbols, with 0 at each erasure. */
  readonly word: Integer[];
  readonly erasures: number[];
  /** Where the word starts, such as `words.txt, line 3`. */
  readonly place: string;
}

function fromBytes(bytes: Uint8Array, { field, length, format, stream }: WordOptions, source: string): ParsedWord[] {
  const packer = createPacker(
    { field, n: length, k: length, stream },
    { format: format === 'packed' ? format : 'bytes', source },
  );
  packer.checkSize(bytes.length);
  const words = packer.push(bytes).concat(packer.end());
  return words.map((word, i) => ({ word, erasures: [], place: `${source}, byte ${i * packer.size}` }));
}

/** SageMath's channels give a tuple of a word and a vector that is 1 where the word is erased, and so 0. */
function withErasureVectors(rows: readonly Row[], { field, source, onWarning }: Reading): Row[] {
  const merged: Row[] = [];
  for (const row of rows) {
    const word = merged.at(-1);
    const pair = row.list?.parent;
    const isPair =
      pair?.bracket === '(' &&
      pair.children === 2 &&
      word?.list?.parent === pair &&
      word.cells.length === row.cells.length;
    const isVector = isPair && row.cells.every((cell) => cell === '0' || cell === '1');
    if (isVector && row.cells.every((cell, i) => cell === '0' || word.cells[i] === '0')) {
      onWarning(
        `${source}: a pair in round brackets is read as a word and its erasure vector; for two words, use square ones`,
      );
      merged[merged.length - 1] = { ...word, cells: word.cells.map((cell, i) => (row.cells[i] === '1' ? '?' : cell)) };
      continue;
    }
    if (isVector && field.order > 2) {
      onWarning(
        `${source}: a pair is read as two words; if the second is an erasure vector, put ? or 0 in the first where it is 1`,
      );
    }
    merged.push(row);
  }
  return merged;
}

/** Columns are read by their place, and under a header an empty one is an erasure. */
function underHeader(table: Table, printed: string, reading: Reading): Row[] {
  const { rows, header } = table;
  const { source, onWarning } = reading;
  for (const order of columnOrders(table, printed)) {
    if (order.direction === 'mixed') reportOrder(order, 'sort them', reading);
    if (order.direction === 'falling')
      onWarning(`${source}, line ${order.line}: the columns are numbered downwards, and are read from left to right`);
  }
  const blank = header && rows.find(({ cells }) => cells.includes(''));
  if (!blank) return rows;
  onWarning(`${source}, line ${blank.line}: empty cells are read as erasures`);
  return rows.map((row) => ({ ...row, cells: row.cells.map((cell) => cell || '?') }));
}

/** Whether the words run on from row to row. If not, each row is one. */
function runsOn(rows: readonly Row[], { length, stream }: WordOptions, reading: Reading, hex: boolean): boolean {
  // One symbol too few in a line of whole words would shift all that follow.
  if (stream) return rows[0].cells.length !== length || rows.slice(0, -1).every(({ cells }) => cells.length === length);
  if (rows[0].list || rows[0].cells.length === length) return false;
  if (cellCount(rows) === length) return true;
  if (!hex || cellCount(rows) % length !== 0 || !isWrappedDump(rows, reading.field)) return false;
  reading.onWarning(
    `${reading.source} is read as a hex dump, and cut into ${cellCount(rows) / length} words whatever its lines`,
  );
  return true;
}

/** `parseWords`. Messages have no erasures, so there a pair of rows is always two. */
export function readWords(input: string | Uint8Array, options: WordOptions, part: 'word' | 'message'): ParsedWord[] {
  const { field, length, width = 1, format = 'auto', source = 'the input', stream } = options;
  if (!Number.isSafeInteger(length) || length < 1) throw new RangeError(`length must be 1 or more, but is ${length}`);
  if (!Number.isInteger(width) || width < 1 || length % width !== 0 || (width > 1 && stream))
    throw new RangeError(`width must divide the length, and be 1 in a stream, but is ${width}`);
  if (!WORD_FORMATS.includes(format)) throw new RangeError(`format must be one of ${WORD_FORMATS.join(', ')}`);
  if (format === 'bytes' || format === 'packed') return fromBytes(Buffer.from(input), options, source);

  const printed = decodeText(input, source, '; for raw bytes, set the input format to bytes');
  const dumped = format === 'decimal' ? undefined : dumpedBytes(printed, source);
  if (dumped) return fromBytes(dumped, options, source);
  const { text, claims } = plainText(printed, source);
  const reading: Reading = { field, format, source, claims, onWarning: once(options.onWarning ?? warn) };
  const runsIn = (rows: readonly Row[]): Row[] | undefined => splitRuns(rows, field, length, format);
  const fits = (written: readonly Row[]): boolean => {
    const rows = runsIn(written) ?? written;
    const isWhole = ({ cells }: Row, i: number): boolean =>
      cells.length === length || (stream === true && i > 0 && i === rows.length - 1 && cells.length < length);
    return rows.every(isWhole) || isByPositions(rows, length, width) || (!rows[0].list && cellCount(rows) === length);
  };
  const table = readTable(
    text,
    { ...symbolContents(reading, (cells) => cells === length || (width > 1 && cells === width)), fits },
    { ...options, source },
  );
  for (const guess of table.guesses) reading.onWarning(describeGuess(guess, source));
  if (table.rows.length === 0 && stream) return [];
  if (table.rows.length === 0) throw new SyntaxError(`${source} holds no words`);

  const lines = underHeader(table, printed, reading);
  if (isByPositions(lines, length, width)) checkRowOrder(table, reading);
  const written = byPositions(lines, length, width, reading);
  const runs = runsIn(written);
  const rows = runs ?? (part === 'word' ? withErasureVectors(written, reading) : written);
  const notation = notationOf(rows, runs ? { ...reading, format: 'hex' } : reading);
  const isFlowing = runsOn(rows, options, reading, notation.hex ?? false);
  if (isFlowing && rows[0].cells.length < length) checkRowOrder(table, reading);

  const read = symbolReader(field, notation);
  const words: ParsedWord[] = [];
  for (const { line, cells } of rows) {
    const place = `${source}, line ${line}`;
    within(place, () => {
      if (!isFlowing) words.push({ word: [], erasures: [], place });
      cells.forEach((cell, i) => {
        if (isFlowing && (words.at(-1)?.word.length ?? length) === length)
          words.push({ word: [], erasures: [], place });
        const { word, erasures } = words[words.length - 1];
        try {
          word.push(ERASURE.test(cell) ? (erasures.push(word.length), field.zero) : read(cell, i));
        } catch (error) {
          (error as Error).message += ` (position ${Math.floor(word.length / width)}, counting from 0)`;
          throw error;
        }
      });
      if (isFlowing || cells.length === length) return;
      const advice =
        cells.length === length + 1 && !table.index ? '; if the first column numbers the rows, set index: true' : '';
      throw new RangeError(`expected ${length} symbols, but found ${cells.length}${advice}`);
    });
  }
  return width === 1 || part === 'message' ? words : words.map((word) => erasedPositions(word, width, reading));
}

/**
 * The words in a text, a hex dump or raw bytes: one to a line, one to a bracketed list, or a single word over many lines.
 * `?` is an erasure. Comments, blank lines, a header row, an index column and the encoding change nothing.
 *
 * @example
 * parseWords('[1, 0x1f, ?]', { field: GF(256), length: 3 }); // [{ word: [1, 31, 0], erasures: [2], place }]
 */
export function parseWords(input: string | Uint8Array, options: WordOptions): ParsedWord[] {
  return readWords(input, options, 'word');
}
