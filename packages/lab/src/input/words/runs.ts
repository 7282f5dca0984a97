/** Digits with no separators, as in `10200c56`, `0110100` or the output of `xxd -p`. */
import type { FiniteField } from '@rs/field';
import { hexWidth } from '../symbols.js';
import type { Row } from '../tables/types.js';

/** The rows with a cell for each symbol, if they consist of runs. */
export function splitRuns(rows: readonly Row[], field: FiniteField, length: number, format: string): Row[] | undefined {
  const hex = format === 'hex';
  if (rows[0].cells.length === length || rows[0].cells.length === 0 || rows[0].list || format === 'decimal')
    return undefined;
  if (!hex && Number(field.order) > 10 && Number(field.characteristic) !== 2) return undefined;
  const width = hexWidth(field);
  const runsOf = ({ cells }: Row): string[] => cells.map((cell) => cell.replace(/^0x/i, ''));
  // A number that is merely too large must not pass for a run: the first row is all runs, of telling length.
  const first = runsOf(rows[0]);
  const least = hex ? 2 * width : Math.min(8 * width, Math.max(3, length) * width);
  if (first[0].length < least || first.slice(0, -1).some((run) => run.length !== first[0].length)) return undefined;
  const runs = rows.map(runsOf);
  if (!runs.every((row) => row.every((run) => /^[\da-f?]+$/i.test(run) && run.length % width === 0))) return undefined;
  const symbol = new RegExp(`.{${width}}`, 'g');
  return rows.map((row, i) => ({ ...row, cells: runs[i].join('').match(symbol) ?? [] }));
}

/** The bytes in a line of `od`, `xxd -p` and wide dumps. */
const DUMP_WIDTHS = [16, 30, 32];

/** Whether rows of hexadecimal symbols look like whole bytes that were wrapped at some width, and not like words. */
export function isWrappedDump(rows: readonly Row[], field: FiniteField): boolean {
  const [width, last] = [rows[0], rows.at(-1)!].map(({ cells }) => cells.length);
  if (hexWidth(field) % 2 !== 0 || last > width || rows.slice(0, -1).some(({ cells }) => cells.length !== width))
    return false;
  return rows.length === 1 || last < width || DUMP_WIDTHS.includes((width * hexWidth(field)) / 2);
}
