/** The titles and column names above the data. */
import { cellsOf, rowsOf, startOf, trimmed, trimmedRows } from './cells.js';
import { indexOf } from './indices.js';
import { isText, type Numbering, numberingOf, stemOf } from './names.js';
import { guessesIn, isSkipped, type Rule, type Verdict, verdictOf } from './rules.js';
import type { Contents, Guess, Line, Row, TableOptions } from './types.js';

/** The lines that a guess looks at, to learn the notation. */
const SAMPLE = 50;

/** What is known of a first line that counts its columns. */
interface Evidence extends Numbering, Contents {
  readonly width: number;
  /** Whether its cells are entries, in the notation of the other lines. */
  readonly isReadable: boolean;
  /** Whether the table has a possible shape with it as a row. */
  readonly fitsAsRow: boolean;
  /** The other lines: a table as wide, perhaps with empty cells; or a column wider, which may be an index. */
  readonly below?: 'table' | 'gaps' | 'wider' | 'indexed';
}

/** For `c0,c1,c2` and `a,b,c`, which may be hexadecimal. */
const NAME_RULES: Rule<Evidence>[] = [
  ['no entries', 'label', (e) => !e.isReadable],
  ['the entries are said to be hexadecimal', 'likely data', (e) => e.isHex],
  ['entries that count in no order', 'likely data', (e) => e.isShuffled],
  ['three or more numbered names', 'likely label', (e) => e.style === 'stems' && e.width > 2],
  ['any other', 'likely data', () => true],
];

/** For `0,1,2`. */
const NUMBER_RULES: Rule<Evidence>[] = [
  ['over an index without a name, as pandas prints it', 'label', (e) => e.below === 'indexed'],
  ['over no table of its width', 'data', (e) => e.below === undefined || e.below === 'wider'],
  ['a row of real numbers too many', 'likely label', (e) => e.isMeasured && !e.fitsAsRow && e.first === 0],
  ['among real numbers, where a row may be missing', 'likely data', (e) => e.isMeasured],
  ['a possible row', 'likely data', (e) => e.isReadable && (e.fitsAsRow || e.below === 'gaps')],
  ['no possible row', 'likely label', () => true],
];

const widthOf = ({ fields }: Line): number => trimmed(cellsOf(fields)).length;

/** No row of data starts with an empty cell or the name of an index, unless the next does too. */
function hasOwnCorner(top: Line, next: Line): boolean {
  const [corner] = top.fields;
  return corner === '' ? startOf(top) !== startOf(next) : stemOf(next.fields[0]) !== corner;
}

/** What to make of a first line that counts its columns. */
function judge(lines: readonly Line[], numbering: Numbering, contents: Contents, index?: boolean): Verdict {
  const [top, ...rest] = lines;
  const hasAllFields = ({ fields }: Line): boolean => fields.length === top.fields.length;
  if (numbering.style === 'numbers' && numbering.hasCorner && hasOwnCorner(top, rest[0]))
    return hasAllFields(rest[0]) ? 'label' : 'likely label';

  const dataIn = (some: readonly Line[]): Row[] =>
    trimmedRows(rowsOf(some, indexOf(some, [], contents, index).columns));
  const [all, others] = [dataIn(lines), dataIn(rest)];
  const reads = (rows: Row[], count = SAMPLE): boolean => contents.reads(rows.slice(0, count));
  // A fault further down says nothing of this line.
  const isReadable = reads(all, 1) && (reads(all) || !reads(others));
  const [width, fitsAsRow] = [widthOf(top), contents.fits(all)];

  function shapeBelow(): Evidence['below'] {
    if (!fitsAsRow && rest.every((line) => widthOf(line) === width + 1)) {
      const { columns } = indexOf(rest, ['', ...top.fields], contents, index);
      return columns > 0 && contents.fits(rowsOf(rest, 1)) ? 'indexed' : 'wider';
    }
    if (!hasAllFields(rest[0]) && widthOf(rest[0]) !== width) return undefined;
    if (rest.some((line) => hasAllFields(line) && line.fields.includes(''))) return 'gaps';
    return contents.fits(others) ? 'table' : undefined;
  }
  const rules = numbering.style === 'numbers' ? NUMBER_RULES : NAME_RULES;
  return verdictOf(rules, { ...contents, ...numbering, width, isReadable, fitsAsRow, below: shapeBelow() });
}

/** The titles that may be rows of this width with mistakes in them. */
export function doubtsAbout(titles: readonly Line[], width: number, contents: Contents): Guess[] {
  // Names such as `a` and `c0` are entries only among hexadecimal ones.
  const isValue = (cell: string): boolean =>
    contents.isEntry(cell) && (contents.isHex || !/^(?:z|[a-f][\da-f]*)$/i.test(cell));
  return titles
    .filter(({ fields }) => trimmed(fields).length === width && fields.some(isValue))
    .filter((title) => !numberingOf(title, contents))
    .map(({ line }) => ({ line, about: 'title', skipped: true }));
}

/** The number of leading lines of text. A file of nothing else is read as data, so that the error says what is wrong. */
function titlesIn(lines: readonly Line[], contents: Contents): number {
  const count = lines.findIndex(({ fields }) => !isText(trimmed(cellsOf(fields)), contents));
  const firstEntry = (): number => lines.findIndex(({ fields }) => fields.some(contents.isEntry));
  return count >= 0 ? count : Math.max(0, firstEntry());
}

/** The number of lines above the data, and the doubts about them. */
export function headerOf(
  lines: readonly Line[],
  contents: Contents,
  { header, index }: TableOptions,
): { count: number; guesses: Guess[] } {
  const count = titlesIn(lines, contents);
  const [above, top] = [lines[count - 1] as Line | undefined, lines[count]];
  if (header === false) return { count: lines.findIndex((line) => widthOf(line) === widthOf(top)), guesses: [] };

  const width = trimmed(top.fields).length;
  // An index may have no name.
  const spare = above ? width - trimmed(above.fields).length : -1;
  const isBelowNames = (spare === 0 || (spare === 1 && width > 2)) && (header || above?.delimiter);
  const numbering = isBelowNames ? undefined : numberingOf(top, contents);
  if (header) return { count: above && !numbering ? count : count + 1, guesses: [] };

  const doubts = doubtsAbout(lines.slice(0, count), width, contents);
  if (!numbering || count + 1 === lines.length) return { count, guesses: doubts };
  const verdict = judge(lines.slice(count), numbering, contents, index);
  const guesses = guessesIn(verdict, top.line, numbering.style === 'numbers' ? 'numbering' : 'title');
  return { count: isSkipped(verdict) ? count + 1 : count, guesses: [...doubts, ...guesses] };
}
