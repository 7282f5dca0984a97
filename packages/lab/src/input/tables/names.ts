/** Which cells are names, and what the names of columns say. */
import { cellsOf, endOf } from './cells.js';
import type { Contents, Line } from './types.js';

/** What people write for a missing entry. None is an erasure, but none is a name either. */
export const MARK = /^(?:x+|erased|erasure|[-_*.]+)$/i;

/** The names of an index that no column of data has. */
export const SURE_INDEX = /^(?:index|idx|id|#|no\.?|row|unnamed.*|.+[_ ](?:id|index|idx|no\.?|number))$/i;
const LIKELY_INDEX = /^(?:|pos(?:ition)?|sym(?:bol)?|bit|word|frame|block|trial|sample|label|name|time|[ijnt])$/i;

export const isIndexName = (name: string): boolean => SURE_INDEX.test(name) || LIKELY_INDEX.test(name);
export const stemOf = (name: string): string => name.replace(/\d+/, '');

/** Whether two names are like `c0` and `c1`. */
export const areAlike = (a = '', b = ''): boolean => /\d/.test(a) && /\d/.test(b) && stemOf(a) === stemOf(b);

/** Whether a cell names a row or remarks on it: `first`, `w3:`, a date. */
export const isLabel = (cell: string, { isEntry }: Contents): boolean =>
  /:$|^\p{L}|^\d+[-/:]\d/u.test(cell) && !MARK.test(cell) && !cellsOf([cell]).every(isEntry);

/** Whether the cells are mostly names: `received words`, `symbol 1,symbol 2`, `snr = 5`. */
export function isText(cells: readonly string[], { isEntry }: Contents): boolean {
  if (cells.some((cell, i) => /^\d+$/.test(cell) && /^\d+$/.test(cells[i - 1]))) return false;
  // Beside a name and no number, x is a name too.
  const hasMarks =
    cells.length > 1 &&
    (cells.some((cell) => /^[-\d?]/.test(cell)) || cells.every((cell) => MARK.test(cell) || isEntry(cell)));
  const isName = (cell: string): boolean =>
    /^[\p{L}_\ufffd]/u.test(cell) && !isEntry(cell) && !(hasMarks && MARK.test(cell));
  const names = cells.filter(isName).length;
  return isName(cells[0]) ? 2 * names >= cells.length : 2 * names > cells.length;
}

export interface Numbering {
  /** `0,1,2`, `c0,c1,c2` or `a,b,c`. */
  readonly style: 'numbers' | 'stems' | 'letters';
  readonly first: number;
  /** Whether a name for the index, or an empty cell, comes before. */
  readonly hasCorner?: boolean;
  /** Whether it counts neither up nor down. */
  readonly isShuffled?: boolean;
}

function counting(run: readonly string[]): Numbering | undefined {
  const letter = (i: number): string => String.fromCharCode(run[0].charCodeAt(0) + i);
  if (/^a$/i.test(run[0]) && run.every((name, i) => name === letter(i))) return { style: 'letters', first: 0 };
  const [, stem, first] = /^([a-z]?)([01])$/i.exec(run[0]) ?? [];
  if (stem === undefined || run.some((name, i) => name !== `${stem}${Number(first) + i}`)) return undefined;
  return { style: stem ? 'stems' : 'numbers', first: Number(first) };
}

/**
 * A count in any order. Bare numbers come in any order as data, so they need a `corner` such as `id`, or the order that
 * sorting them as text gives: `0,1,10,11,2`.
 */
export function shuffled(run: readonly string[], corner = ''): Numbering | undefined {
  const asText = run.toSorted();
  const own = run.length > 2 && !counting(run) ? counting(asText.toSorted((a, b) => a.length - b.length)) : undefined;
  const isTelling = own?.style === 'stems' || SURE_INDEX.test(corner) || asText.every((name, i) => name === run[i]);
  return own && own.style !== 'letters' && isTelling ? { ...own, isShuffled: true } : undefined;
}

/** How a line counts its columns, if it does and is long enough to tell. */
export function numberingOf({ fields, delimiter }: Line, { isEntry }: Contents): Numbering | undefined {
  const names = fields.slice(0, endOf(fields));
  const corners = names.findIndex((name) => !isIndexName(name));
  if (corners < 0) return undefined;
  const run = names.slice(corners);
  const own =
    counting(run) ?? (run.length > 2 ? counting(run.toReversed()) : undefined) ?? shuffled(run, names[corners - 1]);
  if (own) {
    const isTelling = own.style !== 'numbers' || (own.first === 0 && delimiter);
    return corners > 0 || run.length > (isTelling ? 1 : 2) ? { ...own, hasCorner: corners > 0 } : undefined;
  }
  // Numbered names may stand among others, as in `trial,snr,c0,c1,c2`.
  const stems = names.filter((name) => isEntry(name) || /^[a-z]\d+$/i.test(name));
  const among = stems.length > 2 ? (counting(stems) ?? shuffled(stems)) : undefined;
  return among?.style === 'stems' ? among : undefined;
}

/** Whether the names differ in their one number, and in nothing else. */
export const isNumbered = (names: readonly string[]): boolean =>
  names.length > 1 &&
  names.every((name) => /^\D*\d+\D*$/.test(name) && areAlike(name, names[0])) &&
  new Set(names.map((name) => Number(/\d+/.exec(name)))).size === names.length;
