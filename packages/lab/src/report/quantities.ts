/** Numbers as a reader wants them. */
import type { DecoderParameters } from '@rs/decoders';
import { OWN_OPTIONS, traitsOf } from '../algorithms.js';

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

/** For the ticks of a logarithmic axis. */
export function decadeOfSeconds(seconds: number): string {
  return seconds < 1
    ? formatSeconds(seconds)
    : `${seconds < 1e4 ? seconds : seconds.toExponential(0).replace('+', '')} s`;
}

export function formatBytes(bytes: number): string {
  return withUnit(
    bytes,
    ['B', 'kB', 'MB', 'GB', 'TB', 'PB'].map((unit, i) => [1000 ** i, unit]),
  );
}

/** `1 error`, `2 errors` */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const tuple = (items: readonly unknown[]): string => (items.length > 1 ? `(${items.join(', ')})` : items.join());

/** Such as `(s, l)`; undefined for an algorithm without degrees. */
export function degreeNames(algorithm: string): string | undefined {
  return tuple(Object.values(traitsOf(algorithm).degrees ?? {})) || undefined;
}

/** The algorithm whose degrees these parameters hold. Where `exhaustive` hands a word on, an option of its own shows that. */
export function degreesOwner(parameters: DecoderParameters): string {
  return OWN_OPTIONS.find(({ key }) => key in parameters)?.owner ?? parameters.algorithm;
}

/** The values that go with `degreeNames`; null where nothing is interpolated. */
export function degreesOf(parameters: DecoderParameters): string | null {
  const keys = Object.keys(traitsOf(degreesOwner(parameters)).degrees ?? {}) as (keyof DecoderParameters)[];
  return tuple(keys.flatMap((key) => parameters[key] ?? [])) || null;
}
