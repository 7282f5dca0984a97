/** The columns that number or name the rows. The header, the values and the shape of the rest each give evidence. */
import { rowsOf, trimmedRows } from './cells.js';
import { columnOf, counterIn } from './counters.js';
import { areAlike, isIndexName, isLabel, SURE_INDEX } from './names.js';
import { guessesIn, isSkipped, type Rule, verdictOf } from './rules.js';
import type { Contents, Guess, Line } from './types.js';

export interface Index {
  /** The number of leading columns that are no data. */
  readonly columns: number;
  /** After how many rows the last of them starts again, if they count. */
  readonly period?: number;
  readonly guesses: Guess[];
}

/** What is known of leading columns that may be an index. */
interface Evidence extends Contents {
  /** What the header calls them: `id`, or two index names; `frame`; `nr` before `c0,c1`; `c0` before `c1`. */
  readonly name?: 'certain' | 'usual' | 'odd' | 'data';
  /** The number of rows, if the columns count them; otherwise 0. */
  readonly count: number;
  /** The readings under which the table has a possible shape and possible entries. */
  readonly fitsAs: 'index' | 'data' | 'either' | 'neither';
  readonly names: readonly string[];
  /** Those of the first row. */
  readonly fields: readonly string[];
}

const mayBeIndex = (e: Evidence): boolean => e.fitsAs === 'index' || e.fitsAs === 'either';
const mayBeData = (e: Evidence): boolean => e.fitsAs === 'data' || e.fitsAs === 'either';
const isSetApart = (e: Evidence): boolean => e.name === 'odd' || e.fields[0].endsWith(':');

const RULES: Rule<Evidence>[] = [
  ['a name that only an index has', 'label', (e) => e.name === 'certain'],
  ['a usual name over what cannot be data', 'label', (e) => e.name === 'usual' && !mayBeData(e)],
  ['a usual name over a count', 'label', (e) => e.name === 'usual' && e.count > 0 && mayBeIndex(e)],
  ['an empty name over a count, as in pandas', 'label', (e) => e.name === 'usual' && e.count > 0 && e.names[0] === ''],
  ['set apart, and fits only as an index', 'label', (e) => isSetApart(e) && e.fitsAs === 'index'],
  ['fits only as an index', 'likely label', (e) => e.fitsAs === 'index'],
  ['a usual name', 'likely label', (e) => e.name === 'usual' && mayBeIndex(e)],
  ['an odd name over a count', 'likely label', (e) => e.name === 'odd' && e.count > 0 && mayBeIndex(e)],
  ['a count among real numbers', 'likely label', (e) => e.isMeasured && e.count > 3 && mayBeIndex(e)],
  ['looks like an index, but not enough', 'likely data', (e) => e.name === 'usual' || isSetApart(e)],
  ['named like the next column', 'data', (e) => e.name === 'data'],
  ['a count, which two rows make by chance', 'likely data', (e) => e.count > 2],
  ['a count, and an empty cell too many', 'likely data', (e) => e.count > 0 && e.fields.at(-1) === ''],
];

/** The leading columns, up to `most`, that have the name of an index and values to match. */
function namedColumns(lines: readonly Line[], names: readonly string[], most: number, contents: Contents): number {
  const matches = (j: number): boolean =>
    SURE_INDEX.test(names[j]) ||
    (isIndexName(names[j]) && columnOf(lines, j).every((cell) => /^\d+$/.test(cell) || isLabel(cell, contents)));
  let count = 0;
  while (count < Math.min(most, names.length) && matches(count)) count++;
  return count;
}

function kindOfName(names: readonly string[], named: number): Evidence['name'] {
  if (named > 0) return named > 1 || SURE_INDEX.test(names[0]) ? 'certain' : 'usual';
  if (areAlike(names[0], names[1])) return 'data';
  return areAlike(names[1], names[2]) ? 'odd' : undefined;
}

function readingsOf(lines: readonly Line[], columns: number, contents: Contents): Evidence['fitsAs'] {
  const fitsWithout = (skipped: number): boolean => {
    const rows = rowsOf(lines, skipped);
    return contents.fits(rows) || contents.fits(trimmedRows(rows));
  };
  const first = { line: lines[0].line, cells: columnOf(lines, 0).filter(Boolean) };
  if (startWithLabels(lines, contents) || !fitsWithout(0) || !contents.reads([first]))
    return fitsWithout(columns) ? 'index' : 'neither';
  return fitsWithout(columns) ? 'either' : 'data';
}

const startWithLabels = (lines: readonly Line[], contents: Contents): boolean =>
  lines.every(({ fields }) => isLabel(fields[0], contents));

/** `names` are those of the columns, if there is a header. `stated` is the user's word on whether there is an index. */
export function indexOf(lines: readonly Line[], names: readonly string[], contents: Contents, stated?: boolean): Index {
  const most = lines.reduce((width, { fields }) => Math.max(width, fields.length), 0) - 1;
  if (stated === false || (most < 1 && !stated)) return { columns: 0, guesses: [] };
  const named = namedColumns(lines, names, most, contents);
  const { columns: counted, period } = counterIn(lines, most, contents);
  if (stated) return { columns: Math.max(1, named, contents.isMeasured ? counted : 0), period, guesses: [] };

  const name = kindOfName(names, named);
  const columns = named || counted || Number(name === 'odd' || startWithLabels(lines, contents));
  if (columns === 0) return { columns, guesses: [] };
  const [{ line, fields }] = lines;
  const count = counted > 0 ? lines.length : 0;
  const fitsAs = readingsOf(lines, columns, contents);
  const verdict = verdictOf(RULES, { ...contents, name, count, fitsAs, names, fields });
  return { columns: isSkipped(verdict) ? columns : 0, period, guesses: guessesIn(verdict, line, 'index') };
}
