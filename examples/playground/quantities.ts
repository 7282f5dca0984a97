// Counts, times and sizes in words.

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as `a, b or c`. */
export function listed(items: readonly string[], last: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

/** In the largest unit that leaves at least 1, and to two digits. A whole number of units stays as it is. */
function inUnits(value: number, units: Record<string, number>): string {
  const entries = Object.entries(units);
  const [name, size] = entries.findLast(([, size]) => value >= size) ?? entries[0];
  const figure = value / size;
  return `${size > 1 && Number.isInteger(figure) ? figure : Number(figure.toPrecision(2))} ${name}`;
}

export function duration(milliseconds: number): string {
  return inUnits(milliseconds, { µs: 1e-3, ms: 1, s: 1e3, min: 6e4, h: 3.6e6, days: 8.64e7, years: 3.156e10 });
}

/** The time of an estimated work, whose unit is about a nanosecond. */
export function timeOf(work: number): string {
  return duration(work / 1e6);
}

export function size(bytes: number): string {
  return inUnits(bytes, { bytes: 1, KiB: 2 ** 10, MiB: 2 ** 20, GiB: 2 ** 30, TiB: 2 ** 40 });
}
