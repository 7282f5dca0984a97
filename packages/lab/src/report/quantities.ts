/** Numbers as a reader wants them. */
import type { DecoderParameters } from '@rs/decoders';

/** Three significant digits: `2.16e-1`, but `0` and `1` as they are. */
export function formatRate(rate: number): string {
  return rate === 0 || rate === 1 ? String(rate) : rate.toExponential(2).replace('e+0', '');
}

function withUnit(value: number, units: readonly (readonly [number, string])[]): string {
  const [size, unit] = units.findLast(([least]) => value >= least * 0.9995) ?? units[0];
  const scaled = Number((value / size).toPrecision(3));
  return `${scaled >= 1e6 ? scaled.toExponential(0) : scaled} ${unit}`;
}

export function formatSeconds(seconds: number): string {
  return withUnit(seconds, [
    [1e-6, 'µs'],
    [1e-3, 'ms'],
    [1, 's'],
    [60, 'min'],
    [3600, 'h'],
    [86_400, 'days'],
    [31_557_600, 'years'],
  ]);
}

export function formatBytes(bytes: number): string {
  return withUnit(
    bytes,
    ['B', 'kB', 'MB', 'GB', 'TB', 'PB'].map((unit, i) => [1000 ** i, unit]),
  );
}

/** `1 error`, `2 errors` */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The values of (s, l), or of (m, M, mu); null where nothing is interpolated. */
export function degreesOf({ multiplicity, derivativeDegree, listSize }: DecoderParameters): string | null {
  if (multiplicity === undefined) return null;
  return `(${[multiplicity, derivativeDegree, listSize].filter((degree) => degree !== undefined).join(', ')})`;
}
