/** Rows without brackets: a header, then columns of data between an index and remarks. */
import { endOf, lastColumn, linesOf, rowsOf, startOf, trimmed, trimmedRows, withDecimalPoints } from './cells.js';
import { columnOf, firstOutOfOrder } from './counters.js';
import { headerOf } from './headers.js';
import { indexOf } from './indices.js';
import { areAlike, isLabel } from './names.js';
import type { Contents, Line, Row, SourceOptions, Table } from './types.js';

/** Lines cut to the columns that are in use, with a name for each column or for none. */
interface Columns {
  readonly lines: Line[];
  readonly names: string[];
}

const firstColumn = (lines: readonly Line[]): number =>
  lines.reduce((least, line) => Math.min(least, startOf(line)), Infinity);

/** The columns under a header whose delimiters line up with those of every row, if it is one. */
function alignedColumns(lines: readonly Line[], above: Line, { isUnordered }: Contents): Columns | undefined {
  const [start, end] = [Math.min(firstColumn(lines), startOf(above)), endOf(above.fields)];
  const names = above.fields.slice(start, end);
  if (!above.delimiter || end < lastColumn(lines) || names.includes('', 1)) return undefined;
  if (!isUnordered && lines.some(({ fields }) => fields.length < end)) return undefined;
  return { lines: lines.map((line) => ({ ...line, fields: line.fields.slice(start, end) })), names };
}

/** The columns of any other lines, which start at their first cell. The names count only if they are as many. */
function looseColumns(written: readonly Line[], names: string[], { isUnordered }: Contents, source: string): Columns {
  const [top] = written;
  const isGrid = written.every(({ fields, delimiter }) => delimiter === 'comma' && fields.length === top.fields.length);
  const shifted = isGrid && !isUnordered && written.find((line) => startOf(line) !== startOf(top));
  if (shifted)
    throw new SyntaxError(
      `${source}, line ${shifted.line}: the rows start in different columns; fill in the empty cells`,
    );
  const start = firstColumn(written);
  // Tabs may only line the entries up.
  const cut = (line: Line): string[] =>
    line.delimiter === 'tab' ? line.fields.filter(Boolean) : line.fields.slice(isUnordered ? start : startOf(line));
  const lines = written.map((line) => ({ ...line, fields: cut(line) }));
  if (lastColumn(lines) === names.length) return { lines, names };
  // pandas and R leave the index without a name.
  const hasIndex = areAlike(names[0], names[1]) && lines.every(({ fields }) => endOf(fields) === names.length + 1);
  return { lines, names: hasIndex ? ['', ...names] : [] };
}

function columnsOf(lines: readonly Line[], above: Line | undefined, contents: Contents, source: string): Columns {
  // The comma in a title such as RS(15,3) parts no columns.
  if (!above || above.fields.some((name) => name.includes('(') !== name.includes(')')))
    return looseColumns(lines, [], contents, source);
  return alignedColumns(lines, above, contents) ?? looseColumns(lines, trimmed(above.fields), contents, source);
}

/** Remarks are the named columns of text to the right of the data. */
function withoutRemarks({ lines, names }: Columns, contents: Contents): Columns {
  const isRemarks = (j: number): boolean => {
    const cells = columnOf(lines, j).filter(Boolean);
    return !areAlike(names[j], names[j - 1]) && cells.length > 0 && cells.every((cell) => isLabel(cell, contents));
  };
  let width = names.length;
  while (width > 1 && isRemarks(width - 1)) width--;
  if (width === names.length) return { lines, names };
  const cut = (line: Line): Line => ({ ...line, fields: line.fields.toSpliced(width, names.length - width) });
  return { lines: lines.map(cut), names: names.slice(0, width) };
}

/** The rows after `skipped` columns. Empty cells at their ends stay only under names, and if they spoil no shape. */
function dataRows({ lines, names }: Columns, skipped: number, contents: Contents): Row[] {
  const rows = rowsOf(lines, skipped);
  if (names.length > 0 && (contents.fits(rows) || !contents.fits(trimmedRows(rows)))) return rows;
  return skipped > 0
    ? rows.map(({ line, cells }) => ({ line, cells: cells.slice(0, endOf(cells)) }))
    : trimmedRows(rows);
}

export function readSheet(text: string, contents: Contents, options: SourceOptions): Table {
  const all = linesOf(withDecimalPoints(text, contents));
  if (all.length === 0) return { rows: [], guesses: [] };
  const { count, guesses } = headerOf(all, contents, options);
  if (count === all.length) return { rows: [], guesses };
  const above = all[count - 1];
  const written = columnsOf(all.slice(count), above, contents, options.source);
  const { lines, names } = withoutRemarks(written, contents);
  if (names.length < written.names.length) guesses.push({ line: above.line, about: 'remarks', skipped: true });
  const { columns, period, guesses: doubts } = indexOf(lines, names, contents, options.index);
  const labels = lines.flatMap(({ fields }) => fields.slice(0, columns));
  const index = { names: names.slice(0, columns), labels, period, strayLine: firstOutOfOrder(lines, columns) };
  return {
    rows: dataRows({ lines, names }, columns, contents),
    header: names.length > 0 ? { line: above.line, names: names.slice(columns) } : undefined,
    index: columns > 0 ? index : undefined,
    guesses: [...guesses, ...doubts],
  };
}
