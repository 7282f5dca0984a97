/** Vertical lines, with their labels in a row above the frame. A leader joins each label to its line. */
import type { Markish } from '@observablehq/plot';
import { type Frame, IN_PIXELS } from './scales.js';
import { CHARACTER, SMALL_PRINT } from './text.js';
import type { Chart, Plot } from './types.js';

/** The room that the labels take above the frame. */
export const LANDMARK_HEIGHT = 24;

/** The middles of boxes in a row, near the wanted ones, in order and apart. A row too long for the edges passes the left one. */
function spaced(wanted: readonly number[], widths: readonly number[], left: number, right: number): number[] {
  const before = widths.map((_, i) => widths.slice(0, i).reduce((sum, width) => sum + width, widths[i] / 2));
  const whole = widths.reduce((sum, width) => sum + width, 0);
  // Where the row would start if it were closed up around each box. The boxes are apart if these never fall.
  const starts = wanted.map((middle, i) => middle - before[i]);
  return starts.map((_, i) => {
    const start = (Math.max(...starts.slice(0, i + 1)) + Math.min(...starts.slice(i))) / 2;
    return Math.min(right - whole, Math.max(left, start)) + before[i];
  });
}

/** The labels of equal landmarks are joined. */
export function drawLandmarks(plot: Plot, { landmarks = [] }: Chart, frame: Frame): Markish[] {
  const { left, right, top, bottom } = frame;
  const places = [...new Set(landmarks.map(({ x }) => x))].sort((a, b) => a - b);
  const labels = places.map((place) => landmarks.flatMap(({ x, label }) => (x === place ? [label] : [])).join(', '));
  const xs = places.map((x) => frame.pixelOf({ x, y: 1 }).x);
  const widths = labels.map(({ length }) => 0.85 * CHARACTER * length + 16);
  const middles = spaced(xs, widths, left, right);
  return xs.flatMap((x, i) => {
    const leader = [
      { x, y: bottom },
      { x, y: top - 3 },
      { x: middles[i], y: top - 12 },
    ];
    return [
      plot.line(leader, { ...IN_PIXELS, stroke: '#888888', strokeWidth: 1.2 }),
      plot.text([{ x: middles[i], y: top - 21 }], { ...IN_PIXELS, ...SMALL_PRINT, text: () => labels[i] }),
    ];
  });
}
