/** The legend and the notes of a chart, below its axes. */
import type { Markish } from '@observablehq/plot';
import { AXIS_HEIGHT, type Frame } from './scales.js';
import { MARKER_RADIUS, strokeOf, styleOf, theoryStroke } from './styles.js';
import { CHARACTER, SMALL_PRINT, wrapped } from './text.js';
import type { Chart, Plot, Series } from './types.js';

const LINE = 20;

/** The marks, and the height they take. The reference curves in `broad` are drawn so. */
export function drawLegend(
  plot: Plot,
  chart: Chart,
  frame: Frame,
  broad: ReadonlySet<Series>,
): { marks: Markish[]; height: number } {
  const { legendAt, characters, lines: most } = frame.layout;
  const room = frame.right - legendAt;
  const labels = chart.series.map(({ label }) => wrapped(label, characters.label, most));
  const width = 56 + CHARACTER * Math.max(...labels.flat().map((label) => label.length));
  const columns = labels.some((parts) => parts.length > 1) ? 1 : Math.max(1, Math.floor(room / width));
  const place = (dx: number, line: number) =>
    ({ frameAnchor: 'bottom-left', dx: legendAt - frame.left + dx, dy: AXIS_HEIGHT + 8 + LINE * line }) as const;
  const text = { textAnchor: 'start', lineAnchor: 'middle' } as const;

  let lines = 0;
  const marks = chart.series.flatMap((series, i) => {
    const { colour, symbol } = styleOf(chart, series);
    const [dx, line] = [(i % columns) * width, i % columns === 0 ? lines : lines - 1];
    lines = line + 1 + 0.8 * (labels[i].length - 1);
    const isTheory = series.data.length === 0 && !!series.theory?.length;
    const stroke = isTheory ? theoryStroke(chart, series) : strokeOf(chart, series, broad.has(series));
    return [
      plot.vector([0], { ...place(dx + 12, line), ...stroke, rotate: 90, length: 24, r: 0 }),
      series.reference === undefined && !isTheory
        ? plot.dot([0], { ...place(dx + 12, line), symbol, r: MARKER_RADIUS, fill: colour })
        : null,
      ...labels[i].map((part, j) => plot.text([part], { ...place(dx + 31, line + 0.8 * j), ...text })),
    ];
  });
  for (const note of chart.notes?.flatMap((whole) => wrapped(whole, characters.note, most)) ?? []) {
    marks.push(plot.text([note], { ...place(0, lines + 0.1), ...text, ...SMALL_PRINT }));
    lines += 0.85;
  }
  return { marks, height: Math.ceil(LINE * lines) + 8 };
}
