/** From text to lines, fields and cells. */
import { CsvError, parse } from 'csv-parse/sync';
import type { Contents, Line, Row } from './types.js';

const COMMA_DECIMAL = /^(?:\w+:)?-?\d+(?:,\d+)?(?:e[+-]?\d+)?$/i;

export function trimmed(cells: string[]): string[] {
  const first = cells.findIndex(Boolean);
  return first < 0 ? [] : cells.slice(first, endOf(cells));
}

/** The cells between commas, semicolons and spaces. Spaces around + and * lie inside a cell. */
export function cellsIn(text: string): string[] {
  if (/^[\w.?-]+$/.test(text)) return [text];
  const plain = text
    .replace(/["'“”‘’]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([+*^]) ?/g, '$1');
  return trimmed(plain.trim().split(/ ?[,;] ?| /));
}

/** The cells of a row of fields. An empty field is an empty cell. */
export function cellsOf(fields: readonly string[]): string[] {
  const cells: string[] = [];
  for (const field of fields)
    for (const cell of field ? cellsIn(field.replace(/^[[(]|[\])]$/g, '')) : ['']) cells.push(cell);
  return cells;
}

/** `"1,5"` as a number with a decimal point. */
export function withQuotedDecimals(text: string, contents: Pick<Contents, 'hasDecimalCommas'>): string {
  const quoted = /"(-?\d+,\d+(?:e[+-]?\d+)?)"/gi;
  if (text.search(quoted) < 0) return text;
  const numbers = text.split('\n').map((line) => Array.from(line.matchAll(quoted), ([, number]) => number));
  return contents.hasDecimalCommas(numbers) ? text.replace(quoted, (found) => found.replace(',', '.')) : text;
}

/** Decimal commas as points, where semicolons, tabs or spaces part the numbers and none has a point. */
export function withDecimalPoints(text: string, contents: Pick<Contents, 'hasDecimalCommas'>): string {
  if (!/\d,\d/.test(text)) return text;
  const numbers: string[][] = [];
  let hasCommaNames = false;
  for (const line of text.split('\n')) {
    const tokens = line.split(/[;\s]+/).filter(Boolean);
    const own = tokens.filter((token) => /^,*(?:\w+:)?-?\.?\d/.test(token));
    hasCommaNames ||= tokens.length === 1 && own.length === 0 && /,[^,]/.test(line);
    if (own.length === 0 || (own[0] !== tokens[0] && 2 * own.length <= tokens.length)) continue;
    if (!own.every((token) => COMMA_DECIMAL.test(token))) return text;
    numbers.push(own);
  }
  // Under `i,llr`, a lone `1,5` is two numbers.
  if (hasCommaNames && numbers.every(({ length }) => length === 1)) return text;
  return contents.hasDecimalCommas(numbers) ? text.replace(/(?<=\d),(?=\d)/g, '.') : text;
}

function records(text: string): Line[] {
  // A tab beside another delimiter is only spacing.
  const delimiter = /[,;] *\t|\t *[,;]/.test(text) ? [',', ';'] : [',', ';', '\t'];
  const options = { delimiter, record_delimiter: '\n', relax_quotes: true, relax_column_count: true };
  let rows: string[][];
  try {
    rows = parse(text, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Quotation marks that do not pair up join no fields.
    rows = parse(text, { ...options, quote: false });
  }
  const written = text.split('\n');
  let line = 1;
  return rows.map((fields) => {
    const own: Line = { line, fields, delimiter: /[,;]/.test(written[line - 1]) ? 'comma' : 'tab' };
    for (const field of fields) if (field.includes('\n')) line += field.split('\n').length - 1;
    line++;
    return own;
  });
}

/** The lines that are not empty. One without delimiters has a field for each cell, and `w =` or `3:` starts with a label. */
export function linesOf(text: string): Line[] {
  const written = /[,;\t]/.test(text)
    ? records(text)
    : text.split('\n').map((whole, i): Line => ({ line: i + 1, fields: [whole] }));
  return written.flatMap(({ line, fields, delimiter }): Line[] => {
    const plain = fields.map((field) => (field.includes('"') ? field.replaceAll('"', '') : field).trim());
    if (!plain.some(Boolean)) return [];
    const [, label, rest] = /^(?!Unnamed)([^:=]{1,40}?) *(?::\s|:?=)\s*(\S.*)$/s.exec(plain[0]) ?? [];
    const own = label === undefined ? plain : plain.with(0, rest);
    const labels = label === undefined ? [] : [`${label}:`];
    return [
      own.length > 1
        ? { line, fields: [...labels, ...own], delimiter }
        : { line, fields: [...labels, ...cellsIn(own[0])] },
    ];
  });
}

/** The cells of each line, less its first `skipped` fields. */
export const rowsOf = (lines: readonly Line[], skipped = 0): Row[] =>
  lines.map(({ line, fields }) => ({ line, cells: cellsOf(fields.slice(skipped)) }));

export const trimmedRows = (rows: readonly Row[]): Row[] => rows.map((row) => ({ ...row, cells: trimmed(row.cells) }));

/** The first field that is not empty. */
export const startOf = ({ fields }: Line): number => fields.findIndex(Boolean);

/** The place after the last field that is not empty. */
export const endOf = (fields: readonly string[]): number => fields.findLastIndex(Boolean) + 1;

/** The place after the last column that holds anything. */
export const lastColumn = (lines: readonly Line[]): number =>
  lines.reduce((most, { fields }) => Math.max(most, endOf(fields)), 0);

export const cellCount = (rows: readonly Row[]): number => rows.reduce((sum, { cells }) => sum + cells.length, 0);
