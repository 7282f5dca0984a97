/** Line charts as standalone SVG, drawn by Observable Plot, in two sizes. The legend is part of the drawing, below the axes. */
import { drawLandmarks, LANDMARK_HEIGHT } from './drawing/landmarks.js';
import { type Layout, NARROW, WIDE } from './drawing/layouts.js';
import { drawLegend } from './drawing/legend.js';
import { drawLines } from './drawing/lines.js';
import { drawPoints } from './drawing/points.js';
import { AXIS_HEIGHT, frameOf } from './drawing/scales.js';
import { clipped, wrapped } from './drawing/text.js';
import type { Chart } from './drawing/types.js';

export type { Chart, Datum, Series } from './drawing/types.js';

/** A chart as two SVG documents. The wide one is also its file. */
export interface Figure {
  readonly wide: string;
  readonly narrow: string;
}

const [TITLE_HEIGHT, TITLE_LINE] = [44, 17];
const ON_SHARING = 'Where curves coincide, their lines take turns, and their markers are nested or take turns.';

export async function drawChart(chart: Chart, layout: Layout = WIDE): Promise<string> {
  const [plot, { parseHTML }] = await Promise.all([import('@observablehq/plot'), import('linkedom')]);
  const title = wrapped(clipped(chart.title, WIDE.characters.title), layout.characters.title, layout.lines);
  const titleHeight = TITLE_HEIGHT + TITLE_LINE * (title.length - 1);
  const frame = frameOf(plot, chart, layout, titleHeight + (chart.landmarks?.length ? LANDMARK_HEIGHT : 0));
  const [lines, points] = [drawLines(plot, chart, frame), drawPoints(plot, chart, frame)];
  const notes = [...(chart.notes ?? []), ...(lines.isShared || points.isShared ? [ON_SHARING] : [])];
  const legend = drawLegend(plot, { ...chart, notes }, frame, lines.broad);
  const label = { fontSize: 14, lineAnchor: 'middle' } as const;
  const svg = plot.plot({
    document: parseHTML('<!doctype html><html></html>').document,
    width: layout.width,
    height: frame.bottom + AXIS_HEIGHT + legend.height,
    marginTop: frame.top,
    marginRight: layout.width - frame.right,
    marginLeft: frame.left,
    marginBottom: AXIS_HEIGHT + legend.height,
    x: { ...frame.scales.x, label: null, grid: true },
    y: { ...frame.scales.y, label: null, grid: true },
    marks: [
      plot.frame({ stroke: '#888888' }),
      ...drawLandmarks(plot, chart, frame),
      ...lines.marks,
      ...points.marks,
      ...title.map((line, i) =>
        plot.text([line], {
          ...label,
          fontSize: Math.min(14, 900 / line.length),
          frameAnchor: 'top',
          dx: (layout.legendAt - frame.left) / 2,
          dy: TITLE_HEIGHT / 2 + TITLE_LINE * i - frame.top,
          fontWeight: 'bold',
        }),
      ),
      plot.text([chart.xLabel], { ...label, frameAnchor: 'bottom', dy: 38 }),
      plot.text([chart.yLabel], {
        ...label,
        frameAnchor: 'left',
        dx: layout.yLabelAt - frame.left,
        rotate: -90,
        textAnchor: 'middle',
      }),
      ...legend.marks,
    ],
  });
  // Plot styles its output for a web page. A file needs a namespace, and a background for dark viewers.
  svg.querySelector('style')?.remove();
  const background = svg.ownerDocument.createElementNS('http://www.w3.org/2000/svg', 'rect');
  for (const [name, value] of Object.entries({ width: '100%', height: '100%', fill: 'white' })) {
    background.setAttribute(name, value);
  }
  svg.prepend(background);
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', color: '#111111', 'font-size': '13', role: 'img' };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, value);
  svg.setAttribute('font-family', 'Helvetica, Arial, sans-serif');
  return `${svg.outerHTML}\n`;
}

export async function drawFigure(chart: Chart): Promise<Figure> {
  return { wide: await drawChart(chart), narrow: await drawChart(chart, NARROW) };
}
