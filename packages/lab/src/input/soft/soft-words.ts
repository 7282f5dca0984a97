/** Soft words from files: log-likelihood ratios or reliabilities, in the layouts that programs and spreadsheets write. */
import type { Code } from '@rs/decoders';
import { bitsPerSymbol } from '../../bits.js';
import { quoted } from '../messages.js';
import { cellCount } from '../tables/cells.js';
import { stemOf } from '../tables/names.js';
import { checkRowOrder, columnOrders, reportOrder } from '../tables/order.js';
import { plainText } from '../tables/printouts.js';
import { describeGuess, readTable } from '../tables/table.js';
import type { Contents, Reporting, Table, TableOptions } from '../tables/types.js';
import { decodeText } from '../text.js';
import { warn } from '../warnings.js';
import { looksLikeEntry, type ParsedSoftWord } from './entries.js';
import { ratioWords } from './ratios.js';
import { isSparse, reliabilityWords } from './reliabilities.js';

export const SOFT_FORMATS = ['llr', 'reliabilities'] as const;

/** The options of `parseSoftWords`. */
export interface SoftWordOptions extends TableOptions {
  readonly code: Pick<Code, 'field' | 'n'>;
  readonly format: (typeof SOFT_FORMATS)[number];
  /** With `llr`: each symbol's ratios start at its highest bit, not its lowest. */
  readonly highBitFirst?: boolean;
}

/** Rows and columns are read by their place, so labels that say otherwise must not pass unseen. */
function checkLabels(table: Table, printed: string, rowLength: number, options: SoftWordOptions & Reporting): void {
  const { code, format, highBitFirst, source, onWarning } = options;
  const { rows, header, index } = table;
  const { length } = rows[0].cells;
  if (length < code.n * rowLength) checkRowOrder(table, options);
  if (length === 1 && rowLength > 1 && index?.period !== undefined) {
    const isByPosition =
      index.period % (code.n * rowLength) === 0 ||
      (index.period === rowLength && !/^bit/i.test(index.names.at(-2) ?? ''));
    if (!isByPosition)
      throw new RangeError(
        `${source}, line ${rows[0].line}: the rows must go through one position after another; sort them`,
      );
  }
  const names = header?.names.length === length ? header.names : [];
  const expected = highBitFirst && length === rowLength ? 'falling' : 'rising';
  const advice = format === 'llr' ? 'bits run from the lowest, or from the highest with highBitFirst' : 'sort them';
  for (const order of columnOrders(table, printed)) {
    const isSure = order.isSure && names.length > 0;
    // In `s0_b2,s0_b1,s0_b0,s1_b2` it is the bits that fall.
    const mayBeBits = highBitFirst && order.direction === 'falling' && !isSure;
    if (order.direction !== expected && !mayBeBits) reportOrder({ ...order, isSure }, advice, options);
  }
  const own = names.find((name) => /^(?:llr|ratio|reliability|probability|prob|weight|value)$/i.test(name));
  if (own && new Set(names.map(stemOf)).size > 1) {
    onWarning(`${source}, line ${header!.line}: every column is read as data, and not just ${quoted(own)}`);
  }
}

/** `rowLength` is the number of entries for one position. */
function contentsOf(n: number, rowLength: number, format: SoftWordOptions['format']): Contents {
  const size = n * rowLength;
  return {
    isEntry: looksLikeEntry,
    isMeasured: true,
    reads: (rows) => rows.every(({ cells }) => cells.every(looksLikeEntry)),
    fits(rows) {
      if (rows.some(isSparse)) return format === 'reliabilities' && rows.length % n === 0 && rows.every(isSparse);
      const total = cellCount(rows);
      const width = rows[0].cells.length;
      const isRegular = [size, rowLength, n, 1].includes(width) && rows.every(({ cells }) => cells.length === width);
      return isRegular ? total % size === 0 : format === 'llr' && total === size;
    },
    // A lone `1,5` on every line is two numbers if a row may hold two, or if the first ones count the lines.
    hasDecimalCommas: (lines) =>
      lines.some((numbers) => numbers.length > 1) ||
      (rowLength !== 2 && !(lines.length > 3 && lines.every(([number], i) => parseInt(number) === i))),
  };
}

/**
 * The soft words in a text, for `decodeSoft`. Comments, blank lines, a header row, an index and the encoding change nothing.
 *
 * @example
 * parseSoftWords('1:0.9 2:0.1\n?\n3:1', { code: { field: GF(4), n: 3 }, format: 'reliabilities' });
 */
export function parseSoftWords(input: string | Uint8Array, options: SoftWordOptions): ParsedSoftWord[] {
  const { code, format, highBitFirst = false, source = 'the input', onWarning = warn } = options;
  if (!SOFT_FORMATS.includes(format)) throw new RangeError(`format must be one of ${SOFT_FORMATS.join(', ')}`);
  const { field, n } = code;
  const rowLength = format === 'llr' ? bitsPerSymbol(field) : Number(field.order);
  if (!rowLength) throw new RangeError(`the symbols of ${field.name} are not made of bits; give reliabilities instead`);
  const printed = decodeText(input, source);
  // The cells of a word may hold sums, so a plus sign would join two numbers.
  const signless = plainText(printed, source).text.replace(/(?<![\w.])\+(?=[\d.i])/gi, '');
  const text = format === 'llr' ? signless : signless.replace(/(?<=\d['"]?):[ \t]+/g, ':');
  const table = readTable(text, contentsOf(n, rowLength, format), { ...options, source });
  const { rows, guesses } = table;
  for (const guess of guesses) onWarning(describeGuess(guess, source));
  if (rows.length === 0) throw new SyntaxError(`${source} holds no words`);
  checkLabels(table, printed, rowLength, { ...options, source, onWarning });
  return format === 'llr'
    ? ratioWords(rows, n, rowLength, highBitFirst, source)
    : reliabilityWords(rows, n, field, source);
}
