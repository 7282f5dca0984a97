/** Words from files as people have them. Where two readings are possible and differ, neither is guessed. */
import type { FiniteField, Integer } from '@rs/field';
import { quoted, within } from './messages.js';
import { readRows, type Row } from './rows.js';
import {
  byteWidth,
  checkedElement,
  ERASURE,
  HEXADECIMAL,
  hexWidth,
  isAlgebraic,
  looksLikeSymbol,
  readSymbol,
} from './symbols.js';
import { decodeText } from './text.js';

export const WORD_FORMATS = ['auto', 'decimal', 'hex', 'bytes'] as const;

/** The options of `parseWords`. */
export interface WordOptions {
  readonly field: FiniteField;
  /** The number of symbols in each word. */
  readonly length: number;
  /** Default: `auto`, which reads decimal, `0x` and zero-padded hexadecimal text. */
  readonly format?: 'auto' | 'decimal' | 'hex' | 'bytes';
  /** What error messages call the input. */
  readonly source?: string;
}

/** One word from `parseWords`. */
export interface ParsedWord {
  /** The symbols, with 0 at each erasure. */
  readonly word: Integer[];
  readonly erasures: number[];
  /** Where the word starts, such as `words.txt, line 3`. */
  readonly place: string;
}

function fromBytes(input: string | Uint8Array, field: FiniteField, length: number, source: string): ParsedWord[] {
  const bytes = Buffer.from(input);
  const width = byteWidth(field);
  const size = length * width;
  if (bytes.length === 0 || bytes.length % size !== 0) {
    throw new RangeError(`${source} has ${bytes.length} bytes, but each word takes ${size}`);
  }
  return Array.from({ length: bytes.length / size }, (_, index) => {
    const place = `${source}, byte ${index * size}`;
    const symbol = (i: number): Integer => {
      const at = index * size + i * width;
      return checkedElement(field, BigInt(`0x${bytes.toString('hex', at, at + width)}`), `symbol ${i + 1}`);
    };
    return { word: within(place, () => Array.from({ length }, (_, i) => symbol(i))), erasures: [], place };
  });
}

/** Splits runs of digits with no separators, as in `10200c56` or `0110100`, if the rows consist of such. */
function unpack(rows: Row[], field: FiniteField, length: number, hex: boolean): Row[] | undefined {
  const width = hexWidth(field);
  if (!hex && Number(field.order) > 10 && Number(field.characteristic) !== 2) return undefined;
  const runs = rows.map(({ cells }) => cells.map((cell) => cell.replace(/^0x/i, '')));
  if (!runs.every((row) => row.every((run) => /^[\da-f?]+$/i.test(run) && run.length % width === 0))) return undefined;
  // A number that is merely too large must not pass for a run: the first row is all runs, of telling length.
  const [first] = runs;
  const least = hex ? 2 * width : Math.min(8 * width, Math.max(3, length) * width);
  if (first[0].length < least || first.slice(0, -1).some((run) => run.length !== first[0].length)) return undefined;
  return rows.map((row, i) => ({ ...row, cells: runs[i].join('').match(new RegExp(`.{${width}}`, 'g'))! }));
}

/** Whether bare symbols are hexadecimal: all as wide as the field's largest, and some with a letter. */
export function detectHex(rows: Row[], field: FiniteField, source: string): boolean {
  const width = hexWidth(field);
  const cells = rows.flatMap((row) => row.cells.filter((cell) => !ERASURE.test(cell)));
  if (cells.some(isAlgebraic)) return false;
  const ambiguous = (cell: string, readings: string): SyntaxError => {
    const { line } = rows.find((row) => row.cells.includes(cell))!;
    return new SyntaxError(`${source}, line ${line}: ${quoted(cell)} could be ${readings}; set the input format`);
  };
  const padded = cells.every((cell) => cell.length === width && HEXADECIMAL.test(cell));
  const lettered = cells.filter((cell) => /\D/.test(cell));
  const onlyA = lettered.length > 0 && lettered.every((cell) => cell === 'a');
  if (onlyA && field.degree > 1 && (rows[0].bracketed || !padded)) {
    throw ambiguous('a', "hexadecimal (hex) or the field's generator (decimal)");
  }
  if (!padded || lettered.length > 0) return padded;
  const twoValued = cells.find((cell) => Number(cell) > 9);
  if (twoValued && cells.some((cell) => cell[0] === '0')) throw ambiguous(twoValued, 'decimal or hex');
  return false;
}

/**
 * The words in a text or in raw bytes: one to a line, one to a bracketed list, or a single word over many lines.
 * `?` is an erasure. Comments, blank lines, a header row and the encoding change nothing.
 *
 * @example
 * parseWords('[1, 0x1f, ?]', { field: GF(256), length: 3 }); // [{ word: [1, 31, 0], erasures: [2], place }]
 */
export function parseWords(input: string | Uint8Array, options: WordOptions): ParsedWord[] {
  const { field, length, format = 'auto', source = 'the input' } = options;
  if (!Number.isSafeInteger(length) || length < 1) throw new RangeError(`length must be 1 or more, but is ${length}`);
  if (!WORD_FORMATS.includes(format)) throw new RangeError(`format must be one of ${WORD_FORMATS.join(', ')}`);
  if (format === 'bytes') return fromBytes(input, field, length, source);

  const text = decodeText(input, source, '; for raw bytes, set the input format to bytes');
  const written = readRows(text, source, looksLikeSymbol);
  if (written.length === 0) throw new SyntaxError(`${source} holds no words`);
  const complete = written[0].cells.length === length || written[0].bracketed || format === 'decimal';
  const unpacked = complete ? undefined : unpack(written, field, length, format === 'hex');
  const rows = unpacked ?? written;
  const hex = format === 'hex' || unpacked !== undefined || (format === 'auto' && detectHex(rows, field, source));

  const parsed = rows.map(({ line, cells }) => {
    const place = `${source}, line ${line}`;
    const symbol = (cell: string, i: number): Integer | undefined =>
      ERASURE.test(cell) ? undefined : readSymbol(field, cell, hex, `symbol ${i + 1}`);
    return { place, symbols: within(place, () => cells.map(symbol)) };
  });
  const wrapped = !rows[0].bracketed && rows.reduce((sum, { cells }) => sum + cells.length, 0) === length;
  const words = wrapped ? [{ place: parsed[0].place, symbols: parsed.flatMap(({ symbols }) => symbols) }] : parsed;
  return words.map(({ place, symbols }) => {
    if (symbols.length !== length) {
      throw new RangeError(`${place}: expected ${length} symbols, but found ${symbols.length}`);
    }
    const erasures = symbols.flatMap((symbol, i) => (symbol === undefined ? [i] : []));
    return { word: symbols.map((symbol) => symbol ?? field.zero), erasures, place };
  });
}
