/** Columns that count the rows. */
import type { Contents, Line } from './types.js';

export const columnOf = (lines: readonly Line[], j: number): string[] => lines.map(({ fields }) => fields[j] ?? '');

/** A column as one digit of a counter: it starts at 0 or 1, steps every `repeat` rows, and starts again after `period` steps. */
function asDigit(column: readonly string[]): { repeat: number; period: number } | undefined {
  const stem = /^\D*/.exec(column[0])![0];
  if (/[-.]/.test(stem)) return undefined;
  const values = column.map((cell) =>
    cell.startsWith(stem) && /^\d+(?:\.0+|:)?$/.test(cell.slice(stem.length)) ? parseInt(cell.slice(stem.length)) : NaN,
  );
  const [start] = values;
  const repeat = values.findIndex((value) => value !== start);
  if (!(start <= 1) || repeat < 0) return undefined;
  const restart = values.indexOf(start, repeat);
  const period = (restart < 0 ? values.length : restart) / repeat;
  return values.every((value, i) => value === start + (Math.floor(i / repeat) % period))
    ? { repeat, period }
    : undefined;
}

/** How many leading columns count the rows together, as `symbol,bit` do, and the period of the last of them. */
export function counterIn(
  lines: readonly Line[],
  most: number,
  { isMeasured }: Contents,
): { columns: number; period?: number } {
  for (let j = 0, slower = Infinity; j < most; j++) {
    const digit = asDigit(columnOf(lines, j));
    if (!digit || digit.repeat >= slower) break;
    slower = digit.repeat;
    if (slower > 1) continue;
    // Symbols go 0, 1, 0, 1 by chance, so among them only a plain count is one.
    const { period } = digit;
    const isTelling = period === lines.length || (isMeasured && (period > 2 || (lines.length > 5 && j > 0)));
    return { columns: isTelling ? j + 1 : 0, period };
  }
  return { columns: 0 };
}

/** The first line whose numbers neither rise nor start again. */
export function firstOutOfOrder(lines: readonly Line[], columns: number): number | undefined {
  if (columns === 0) return undefined;
  const keys = lines.map(({ fields }) => fields.slice(0, columns).map((field) => Number(field.replace(/:$/, ''))));
  const compared = (a: number[], b: number[]): number => a.map((value, j) => value - b[j]).find(Boolean) ?? 0;
  if (keys.some((key) => key.includes(NaN))) return undefined;
  const isStray = (key: number[], i: number): boolean =>
    i > 0 && compared(key, keys[i - 1]) <= 0 && (compared(key, keys[0]) !== 0 || compared(keys[i - 1], keys[0]) === 0);
  return lines[keys.findIndex(isStray)]?.line;
}
