/** A table that is read by the names of its columns, which may hold numbers or text. */
import { endOf, lastColumn, linesOf, withDecimalPoints, withQuotedDecimals } from '../tables/cells.js';
import { plainText } from '../tables/printouts.js';
import type { Line } from '../tables/types.js';
import { decodeText } from '../text.js';

export interface Column {
  /** Undefined without a header. */
  readonly name?: string;
  /** One for each line, and empty where it is missing. */
  readonly cells: string[];
}

const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) ?(%?)$/i;
const MISSING = /^(?:-|na|nan|#?n\/a|null|none)$/i;
const INDEX = /^(?:|index|row|Unnamed: 0|\.\.\.1)$/i;

/** NaN if the cell holds none. */
export function numberIn(cell: string): number {
  const [, digits, percent] = NUMBER.exec(cell) ?? [];
  return percent ? Number(digits) / 100 : Number(digits);
}

const isData = ({ fields }: Line): boolean =>
  NUMBER.test(fields.find(Boolean)!) || fields.filter((field) => NUMBER.test(field)).length > 1;

/** Where spaces part the names, a unit in brackets belongs to the name before it. */
function namesIn({ fields, delimiter }: Line): string[] {
  return delimiter
    ? fields
    : fields
        .join('\n')
        .replace(/\n(?=[([])/g, ' ')
        .split('\n');
}

function linesIn(text: string, source: string): Line[] {
  const plain = withQuotedDecimals(plainText(text, source).text, {
    hasDecimalCommas: () => true,
  });
  // A lone `1,5` is two numbers.
  const pointed = withDecimalPoints(plain, { hasDecimalCommas: (lines) => lines.some(({ length }) => length > 1) });
  return linesOf(pointed.replace(/(?<![\w.])\+(?=[\d.])/g, ''));
}

const countsRows = (cells: readonly string[]): boolean => cells.every((cell, i) => [i, i + 1].includes(numberIn(cell)));

/**
 * The header and the rows under it. A header that `isHeader` knows may stand in a comment, as NumPy and gnuplot write it, or
 * over a line of units. Any other is the line above the first numbers, unless that has one cell, like a title.
 */
function parted(text: string, source: string, isHeader: (names: string[]) => boolean): { header?: Line; rows: Line[] } {
  const all = linesIn(text, source);
  const start = all.findIndex(isData);
  if (start < 0) throw new SyntaxError(`${source} holds no rows of numbers`);
  for (let i = 0; i < start; i++) all[i] = { ...all[i], fields: namesIn(all[i]) };
  const known = all
    .slice(0, start)
    .findLastIndex(({ fields }) => isHeader(fields) && endOf(fields) >= endOf(all[start].fields) - 1);
  if (known >= 0) {
    const [header, next] = all.slice(known);
    if (next.fields.some((field) => /\d/.test(field))) return { header, rows: all.slice(known + 1) };
    const fields = header.fields.map((name, j) => (next.fields[j]?.includes('%') ? `${name} (%)` : name));
    return { header: { ...header, fields }, rows: all.slice(known + 2) };
  }
  const rows = all.slice(start);
  const line = rows[0].line - 1;
  const [comment] = linesOf(/^\s*[#%]+(.*)/.exec(text.split('\n')[line - 1] ?? '')?.[1] ?? '');
  if (comment && isHeader(namesIn(comment))) return { header: { line, fields: namesIn(comment) }, rows };
  return { header: all[start - 1]?.fields.filter(Boolean).length > 1 ? all[start - 1] : undefined, rows };
}

/** The columns that hold anything, without an index. */
export function readColumns(
  input: string | Uint8Array,
  source: string,
  isHeader: (names: string[]) => boolean,
): { lines: number[]; columns: Column[] } {
  const { header, rows } = parted(decodeText(input, source).normalize('NFKC'), source, isHeader);
  const used = lastColumn(rows);
  const width = rows.reduce((most, { fields }) => Math.max(most, fields.length), 0);
  let names = header?.fields;
  // R leaves its index without a name.
  const hasIndex = rows[0].delimiter !== 'comma' && countsRows(rows.map(({ fields }) => fields[0]));
  if (names && hasIndex && endOf(names) === used - 1) names = ['', ...names];
  if (names && (endOf(names) < used || endOf(names) > width)) {
    if (header!.delimiter)
      throw new SyntaxError(`${source}, line ${header!.line}: there are ${endOf(names)} names for ${used} columns`);
    // Words that fit no columns are a title.
    names = undefined;
  }
  // Without delimiters, nothing shows which cell is missing.
  const short = rows.find(({ fields, delimiter }) => !delimiter && fields.length < used);
  if (short) throw new SyntaxError(`${source}, line ${short.line}: found ${short.fields.length} of ${used} cells`);

  const columns = Array.from({ length: used }, (_, j) => ({
    name: names?.[j],
    cells: rows.map(({ fields }) => (MISSING.test(fields[j] ?? '') ? '' : (fields[j] ?? ''))),
  })).filter(({ cells }) => cells.some(Boolean));
  const [{ name, cells }] = columns;
  const isIndex = columns.length > 2 && INDEX.test(name ?? 'none') && countsRows(cells);
  return { lines: rows.map(({ line }) => line), columns: columns.slice(isIndex ? 1 : 0) };
}
