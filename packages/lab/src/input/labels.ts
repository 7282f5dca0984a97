/** The column names and row numbers around a table from a spreadsheet or pandas. None is taken for data, nor data for one. */
import { quoted } from './messages.js';
import { COMMENT, type Row } from './rows.js';

const SEPARATOR = /[,;\t]/;
const INDEX_NAME = /^(?:|index|row|id|no\.?|unnamed.*)$/i;

/** The number from which the cells count up, if that is 0 or 1. */
const countsFrom = (cells: readonly string[]): number | undefined =>
  [0, 1].find((first) => cells.every((cell, i) => cell === String(first + i)));

/** The cells of a line, with the empty ones that it starts with. */
function cellsOf(line: string): string[] {
  const text = line.replace(COMMENT, '').replaceAll('"', '');
  const cells = (SEPARATOR.test(text) ? text.split(SEPARATOR) : text.trim().split(/ +/)).map((cell) => cell.trim());
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

/** The rows without their header and index. `lines` are those of the text, and the entries are integers below `order`. */
export function withoutLabels(table: readonly Row[], lines: readonly string[], order: bigint, source: string): Row[] {
  const refusal = (line: number, problem: string): Error => new RangeError(`${source}, line ${line}: ${problem}`);
  const rows = [...table];
  const [first, second] = rows;

  let [header, headerLine] = [[] as string[], first.line];
  lines.slice(0, first.line - 1).forEach((line, i) => {
    const cells = cellsOf(line);
    if (cells.filter(Boolean).length === first.cells.length && cells.some((cell) => /^\d+$/.test(cell))) {
      throw refusal(
        i + 1,
        'this could be a title or a row; put # before a title, and write entries as integers or in a',
      );
    }
    if (cells.length > 0) [header, headerLine] = [cells, i + 1];
  });
  const start = second && first.cells.length > 2 ? countsFrom(first.cells) : undefined;
  if (start !== undefined) {
    const inSheet = SEPARATOR.test(lines[first.line - 1]);
    const fits = start + first.cells.length <= order;
    const indexed =
      second.cells.length > first.cells.length && countsFrom(rows.slice(1).map(({ cells }) => cells[0])) !== undefined;
    if (indexed || (inSheet && !fits && first.cells.length > 3)) {
      header = indexed && !inSheet ? ['', ...first.cells] : cellsOf(lines[first.line - 1]);
      headerLine = rows.shift()!.line;
    } else if (inSheet && fits && start === 0 && header.length === 0) {
      throw refusal(
        first.line,
        'this could number the columns; if so put # before it, and if not put each row in brackets',
      );
    }
  }

  const indents = rows.map(({ line }) => cellsOf(lines[line - 1]).findIndex(Boolean));
  const shifted = rows.find((_, i) => indents[i] !== indents[0]);
  if (shifted) throw refusal(shifted.line, 'the rows start in different columns; write 0 in empty cells');

  const names = header.slice(indents[0]);
  const { length } = rows[0].cells;
  const column = rows.map(({ cells }) => cells[0]);
  const numbered = countsFrom(column) !== undefined;
  const indexLike = numbered || column.every((cell) => /^\p{L}/u.test(cell));
  const skipped = Number(names.length >= length && INDEX_NAME.test(names[0]) && indexLike);
  const stem = (name = ''): string => name.replace(/\d+/, '');
  const oddOneOut = names.length === length - 1 || (names.length === length && stem(names[0]) !== stem(names[1]));
  if (!skipped && numbered && rows.length > 1 && oddOneOut) {
    throw refusal(
      rows[0].line,
      'the first column could number the rows; if so remove it, and if not put each row in brackets',
    );
  }

  // Names such as c0, c1, c2 say how many columns there are, and in which order.
  const numbers = names
    .slice(skipped)
    .map((name) => (stem(name) === stem(names[skipped]) ? Number(/\d+/.exec(name)?.[0]) : NaN));
  if (numbers.length > 1 && !numbers.includes(NaN)) {
    if (numbers.some((number, i) => number < numbers[i - 1])) {
      throw refusal(
        headerLine,
        'the columns are numbered out of order; sort them, or put # before this line to read them as they stand',
      );
    }
    if (names.length > length)
      throw refusal(rows[0].line, `the column ${quoted(names[length])} is empty; write 0 in empty cells`);
  }
  return rows.map((row) => ({ ...row, cells: row.cells.slice(skipped) }));
}
