/** A matrix over a finite field, as SageMath, GAP, NumPy, MATLAB, a spreadsheet or the lab prints it. */
import { fieldFromSpec, type FieldSpec, type FiniteField, type Integer } from '@rs/field';
import { parseFieldSpec } from '../algebra/fields.js';
import { quoted, within } from '../messages.js';
import { parseInteger, specInteger } from '../numbers.js';
import { HEXADECIMAL, isAlgebraic, symbolReader } from '../symbols.js';
import { columnOrders, reportOrder } from '../tables/order.js';
import { type Claim, type MatrixRole, plainText } from '../tables/printouts.js';
import { describeGuess, readTable } from '../tables/table.js';
import type { Contents, Guess, Row, Table } from '../tables/types.js';
import { decodeText } from '../text.js';
import { once, warn } from '../warnings.js';
import { notationOf, type Reading, symbolContents } from './notation.js';

/** The order of the field that the text names, as in `order=9`, `GF(9)` or `Z(3^2)`; the largest, if there are several. */
function namedOrder(text: string, claims: readonly Claim[]): string | undefined {
  const names = text.matchAll(/\b(?:GF\(|FiniteField\(|Z<)(\d+(?:(?:\^|\*\*)\d+)?)/g);
  const written = new Set([...Array.from(names, ([, order]) => order), ...claims.map(({ order }) => order)]);
  const orders = Array.from(written, (order) => parseInteger(order, 'the order'));
  return orders.length > 0 ? String(orders.reduce((a, b) => (a > b ? a : b))) : undefined;
}

const isEntry = (cell: string): boolean =>
  (/^(?:[.a]$|true$|false$|-?\d)/i.test(cell) && cell !== 'A') || isAlgebraic(cell);

/** Entries are symbols, and besides GAP's `.` for 0, and -1 in any field. */
function entryReader(field: FiniteField, read: (cell: string, index: number) => Integer): typeof read {
  return (cell, i) => {
    const label = `entry ${i + 1}`;
    if (cell === '.') return field.zero;
    if (cell[0] === '-' && Number(cell) === -1) return field.neg(field.one);
    if (cell === '') throw new SyntaxError(`${label} is empty; write 0`);
    if (HEXADECIMAL.test(cell) && !/^(?:\d+|a)$/.test(cell)) {
      throw new SyntaxError(`${label} is ${quoted(cell)}; if that is hexadecimal, put 0x before every entry`);
    }
    if (cell === 'a' && field.degree === 1) throw new RangeError(`${label} is "a", which is not in ${field.name}`);
    return read(cell, i);
  };
}

const DOUBTS = {
  title: 'this could be a title or a row; put # before a title, and write entries as integers or in a',
  index: 'the first column could number the rows; if so remove it, and if not put each row in brackets',
  numbering: 'this could number the columns; if so put # before it, and if not put each row in brackets',
};

/** A wrong guess would give another code, so most are refused. `written` is the line in doubt. */
function checkGuess(guess: Guess, { rows, header }: Table, written: string, { source, onWarning }: Reading): void {
  const { line, about, skipped } = guess;
  if (about === 'remarks') return onWarning(describeGuess(guess, source));
  if (about === 'numbering' && skipped)
    return onWarning(`${source}, line ${line} is skipped, since it numbers the columns`);
  const isRefused = {
    title: true,
    index: skipped || header !== undefined,
    numbering: /[,;\t]/.test(written) && rows[0].cells[0] === '0' && rows[0].cells.length > 2,
  };
  const message = `${source}, line ${line}: ${DOUBTS[about]}`;
  if (isRefused[about]) throw new RangeError(message);
  onWarning(message);
}

function checkColumns(table: Table, printed: string, reading: Reading): void {
  const { rows, header } = table;
  for (const order of columnOrders(table, printed))
    if (order.direction !== 'rising')
      reportOrder(order, 'sort them, or remove this line to read them as they stand', reading);
  const empty = header?.names.find((_, j) => rows.every(({ cells }) => cells[j] === ''));
  if (!empty) return;
  throw new RangeError(
    `${reading.source}, line ${rows[0].line}: the column ${quoted(empty)} is empty; write 0 in empty cells`,
  );
}

/** A parity-check matrix that is read as a generator gives the dual code, and so does the reverse. */
function checkRole(role: MatrixRole | undefined, { claims, source, onWarning }: Reading): void {
  const [named, other] = new Set(claims.map(({ by }) => by).filter((by) => by.endsWith(' matrix')));
  if (other) throw new RangeError(`${source} holds a ${named} and a ${other}; keep one of them`);
  if (!named || !role || named === `${role} matrix`) return;
  const right = `linear:${role === 'generator' ? 'parityCheck=' : ''}${source}`;
  onWarning(`${source} holds a ${named}, so this is the dual of its code; for the code itself, write ${right}`);
}

/**
 * The rows of a matrix, with entries as a spec holds them. The field is the one that is given, or else the one that
 * the text names, or else GF(2).
 */
export function parseMatrix(
  input: string | Uint8Array,
  source: string,
  given: { readonly field?: string; readonly modulus?: string; readonly role?: MatrixRole } = {},
): { field: FieldSpec; rows: (number | string)[][] } {
  const printed = decodeText(input, source);
  const { text, claims } = plainText(printed, source);
  const order = given.field ?? namedOrder(text, claims);
  const modulus = given.modulus ?? claims.find((claim) => claim.modulus)?.modulus;
  const spec = parseFieldSpec(order ?? (modulus ? undefined : '2'), modulus);
  const field = fieldFromSpec(spec);

  const reading: Reading = { field, format: 'decimal', source, claims, onWarning: once(warn) };
  checkRole(given.role, reading);
  const contents: Contents = {
    ...symbolContents(reading, () => false),
    isEntry,
    // Line ends inside one pair of brackets part the rows, if that makes them equally long.
    fits: (rows) =>
      rows.every(({ cells }) => cells.length === rows[0].cells.length) && (rows.length > 1 || !rows[0].list),
  };
  const table = readTable(text, contents, { source });
  const { rows } = table;
  if (rows.length === 0) throw new RangeError(`${source} holds no matrix`);
  for (const guess of table.guesses) checkGuess(guess, table, text.split('\n')[guess.line - 1], reading);
  checkColumns(table, printed, reading);

  const read = entryReader(field, symbolReader(field, notationOf(rows, reading), 'entry'));
  const { length } = rows[0].cells;
  const entries = ({ cells }: Row): (number | string)[] => {
    const values = cells.map(read);
    if (cells.length === length) return values.map((value) => specInteger(BigInt(value), BigInt(field.order)));
    throw new RangeError(`the row has ${cells.length} entries, but that on line ${rows[0].line} has ${length}`);
  };
  try {
    return { field: spec, rows: rows.map((row) => within(`${source}, line ${row.line}`, () => entries(row))) };
  } catch (error) {
    const fromField = order === undefined && /GF\(2\)|"[^"]*[azα][^"]*", which/.test((error as Error).message);
    throw new RangeError(
      `${(error as Error).message}${fromField ? '; for another field, add one such as field=4' : ''}`,
    );
  }
}

/** A matrix as `parseMatrix` reads it back. The heading names the field, and brackets keep a row from passing for a header. */
export function formatMatrix(field: FiniteField, role: MatrixRole, rows: readonly (readonly Integer[])[]): string {
  const heading = `${role} matrix over GF(${field.order})${field.degree > 1 ? ` with modulus ${field.modulus}` : ''}`;
  const { length } = String(BigInt(field.order) - 1n);
  const lines = rows.map((row) => `[${row.map((entry) => String(entry).padStart(length)).join(' ')}]`);
  return [heading, ...(rows.length > 0 ? lines : ['# It has no rows.'])].join('\n');
}
