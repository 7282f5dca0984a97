/** The frame of a chart, its two axes, and where a value falls in it. */
import type { ScaleOptions } from '@observablehq/plot';
import type { Layout } from './layouts.js';
import type { Chart, Datum, Plot } from './types.js';

/** In pixels, from the top left corner of the drawing. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** The edges are in pixels. */
export interface Frame {
  readonly layout: Layout;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly scales: { readonly x: ScaleOptions; readonly y: ScaleOptions };
  /** Not finite for a value that an axis has no place for. */
  pixelOf(datum: Datum): Pixel;
}

/** The channels of a mark whose data are pixels. */
export const IN_PIXELS = { x: { value: 'x', scale: null }, y: { value: 'y', scale: null } } as const;

/** The room under the frame for the ticks and the name of the axis. */
export const AXIS_HEIGHT = 58;
export const ARROW_LENGTH = 15;

const superscript = (n: number): string => String(n).replace(/./g, (c) => '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'['-0123456789'.indexOf(c)]);
const powerOfTen = (value: number): string => (value === 1 ? '1' : `10${superscript(Math.round(Math.log10(value)))}`);

/** Without the exponents and rounding noise of a tick's usual format. */
const plainNumber = (value: number): string => String(Number(value.toPrecision(12))).replace(/^-/, '−');

/** Whole decades that cover the values, with ticks at most `steps` steps from end to end. */
function decades(values: readonly number[], steps = 9): { domain: [number, number]; ticks: number[] } {
  const exponents = values.filter((value) => value > 0).map(Math.log10);
  const high = exponents.length ? Math.ceil(Math.max(...exponents) - 1e-9) : 0;
  const span = Math.max(1, high - Math.floor(Math.min(high, ...exponents) + 1e-9));
  // The last decade has a tick. A step that needs no further decades for that comes first.
  const least = Math.ceil(span / steps);
  const step = [least, least + 1, least + 2].find((size) => span % size === 0 && span >= 4 * size) ?? least;
  const low = high - step * Math.ceil(span / step);
  const power = (exponent: number): number => Number(`1e${exponent}`);
  const ticks = Array.from({ length: (high - low) / step + 1 }, (_, i) => power(high - i * step));
  return { domain: [power(low), power(high)], ticks };
}

function horizontalScale({ series, logX, landmarks = [] }: Chart, { steps }: Layout): ScaleOptions {
  const measured = series.flatMap(({ data, theory = [] }) => [...data, ...theory]).map(({ x }) => x);
  const xs = [...new Set([...measured, ...landmarks.map(({ x }) => x)])];
  if (xs.length === 0) return { domain: [0, 1], ticks: [] };
  if (logX) return { type: 'log', ...decades(xs, steps), tickFormat: powerOfTen };
  const [low, high] = [Math.min(...xs), Math.max(...xs)];
  const linear = { type: 'linear', tickFormat: plainNumber } as const;
  if (low === high) return { ...linear, domain: [low - 1, high + 1], ticks: [low] };
  const isFew = measured.every(Number.isInteger) && high - low < steps + 3;
  const first = Math.ceil(low);
  const ticks = isFew ? Array.from({ length: Math.floor(high) - first + 1 }, (_, i) => first + i) : steps;
  return { ...linear, domain: [low, high], ticks };
}

function verticalScale({ series, logY, yLimit, yBounds, yFoot, yFormat = powerOfTen }: Chart): ScaleOptions {
  const data = series.flatMap((curve) => [...curve.data, ...(curve.theory ?? [])]);
  if (!logY) {
    const top = yLimit ?? (Math.max(0, ...data.map(({ y }) => y)) || 1);
    return { type: 'linear', domain: [0, top], nice: true, tickFormat: plainNumber };
  }
  // An arrow needs room under its bound.
  const values = data.flatMap(({ y, interval = [], bound }) => [y, ...interval, bound ? y / 3 : y]);
  const [least, most] = yBounds ?? [yFoot ?? 1e-280, Infinity];
  const shown = values.filter((value) => value > 0).map((value) => Math.min(most, Math.max(least, value)));
  const { domain, ticks } = decades(yFoot ? [...shown, yFoot, Math.min(1, 10 * yFoot)] : shown);
  const foot = yFoot ?? domain[0];
  return { type: 'log', domain: [foot, domain[1]], ticks: ticks.filter((tick) => tick >= foot), tickFormat: yFormat };
}

export function frameOf(plot: Plot, chart: Chart, layout: Layout, top: number): Frame {
  const { left, right } = layout;
  const bottom = top + layout.height;
  const isOffAxis = ({ y, bound }: Datum): boolean => y === 0 && bound === true;
  const foot = bottom - 8 - (chart.series.some(({ data }) => data.some(isOffAxis)) ? ARROW_LENGTH + 4 : 0);
  const scales = {
    x: { ...horizontalScale(chart, layout), range: [left + 16, right - 16] },
    y: { ...verticalScale(chart), range: [foot, top + 8] },
  };
  const [across, up] = [plot.scale({ x: scales.x }), plot.scale({ y: scales.y })];
  const pixelOf = (datum: Datum): Pixel => ({
    x: across.apply(datum.x),
    y: isOffAxis(datum) ? foot + 8 : up.apply(datum.y),
  });
  return { layout, left, right, top, bottom, scales, pixelOf };
}
