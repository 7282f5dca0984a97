/** The order in which labels number the columns or rows. Both are read by their place, so another order must be reported. */
import { isNumbered, shuffled } from './names.js';
import type { Reporting, Table } from './types.js';

type Direction = 'mixed' | 'falling' | 'rising';

/** How one line numbers the columns. */
export interface ColumnOrder {
  readonly line: number;
  readonly direction: Direction;
  /** Whether it is a header with one number for each column. Any other line may mean something else. */
  readonly isSure: boolean;
}

/** `s10`, `symbol 10`, `s[10]` or `s10_b2`, whatever parts it from its neighbours. */
const NUMBERED_NAME = /(?<![\p{L}\d_])\p{L}[\p{L}_]*[ [(.-]?\d+(?:[\p{L}_.]+\d+){0,3}/gu;

const isName = (label: string): boolean => /^\p{L}/u.test(label);

/** The worst direction among the series of `least` or more numbers. `s0_b0, s0_b1, s1_b0, p0` has three series. */
function directionOf(names: readonly string[], least: number): Direction | undefined {
  const series = new Map<string, Set<number>>();
  for (const name of names) {
    for (const [j, digits] of (name.match(/\d+/g) ?? []).slice(0, 4).entries()) {
      const key = `${j} ${name.toLowerCase().replace(/\d+/g, '#')}`;
      series.set(key, (series.get(key) ?? new Set<number>()).add(Number(digits)));
    }
  }
  const long = Array.from(series.values(), (numbers) => [...numbers]).filter(({ length }) => length >= least);
  const directions = long.map((numbers) => {
    const falls = numbers.filter((number, i) => number < numbers[i - 1]).length;
    return falls === 0 ? 'rising' : falls === numbers.length - 1 ? 'falling' : 'mixed';
  });
  return (['mixed', 'falling', 'rising'] as const).find((direction) => directions.includes(direction));
}

/** A title or a comment numbers the columns only if it is mostly numbered names, or a count. */
function directionOfLine(line: string): Direction | undefined {
  const names = line.match(NUMBERED_NAME) ?? [];
  const others = new Set(line.replace(NUMBERED_NAME, ' ').match(/[\p{L}\d]+/gu));
  if (names.length >= others.size) return directionOf(names, 3);
  return shuffled(line.match(/\d+/g) ?? [], /\w+/.exec(line)?.[0]) && 'mixed';
}

/** Of the header and each other line above the rows. `printed` still has its comments, where NumPy writes a header. */
export function columnOrders({ rows, header }: Table, printed: string): ColumnOrder[] {
  const isSure = isNumbered(header?.names ?? []);
  const own = header && directionOf(isSure ? header.names : header.names.filter(isName), 2);
  const others = printed.split('\n', rows[0].line - 1).flatMap((text, i) => {
    const direction = own && i + 1 === header.line ? undefined : directionOfLine(text);
    return direction ? [{ line: i + 1, direction, isSure: false }] : [];
  });
  return own ? [{ line: header.line, direction: own, isSure }, ...others] : others;
}

/** Refuses a wrong order that is sure, and warns of any other. */
export function reportOrder({ line, isSure }: ColumnOrder, advice: string, { source, onWarning }: Reporting): void {
  const problem = `${source}, line ${line}: the columns are numbered out of order`;
  if (isSure) throw new RangeError(`${problem}; ${advice}`);
  onWarning(`${problem}, but are read from left to right; ${advice}`);
}

/** For rows that stand for positions. Numbers out of order are refused, and names such as `s10` get a warning. */
export function checkRowOrder({ rows, index }: Table, { source, onWarning }: Reporting): void {
  if (!index) return;
  const problem = `${source}, line ${index.strayLine ?? rows[0].line}: the rows are numbered out of order`;
  if (index.strayLine !== undefined) throw new RangeError(`${problem}; sort them, with one for each number`);
  if ((directionOf(index.labels.filter(isName), 2) ?? 'rising') !== 'rising')
    onWarning(`${problem}, but are read from top to bottom; sort them`);
}
