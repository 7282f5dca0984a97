/** The markers, intervals and arrows of a chart. Those that coincide are nested, or take turns on a dense curve. */
import type { Markish } from '@observablehq/plot';
import { pilesOf } from './overlaps.js';
import { ARROW_LENGTH, type Frame, IN_PIXELS, type Pixel } from './scales.js';
import { MARKER_RADIUS, styleOf } from './styles.js';
import type { Chart, Datum, Plot, Series } from './types.js';

/** The most markers of full size that there is room for along one line. */
const ROOM = 40;
const ARROW_WIDTH = 7;

interface Point extends Pixel {
  readonly series: Series;
  readonly datum: Datum;
}

/** `extra` is how much larger than usual a point is drawn, in pixels, to show around those on top of it. */
type Nested = Point & { readonly extra: number };

/** The first of a pile is the largest. */
function nest(pile: readonly Point[]): Nested[] {
  const step = Math.min(2.4, 14 / pile.length);
  return pile.map((point, i) => ({ ...point, extra: step * (pile.length - 1 - i) }));
}

/** A curve is dense if it has no room to nest, and points enough to take turns. Of those in a pile, one keeps its marker. */
function thinned(piles: readonly Point[][]): Point[][] {
  const lastShown = new Map<Series, number>();
  const since = ({ series }: Point): number => lastShown.get(series) ?? -1;
  return piles.map((pile, p) => {
    const dense = pile.filter(({ series }) => series.data.length >= Math.max(pile.length, ROOM / pile.length));
    const [next, ...waiting] = dense.sort((a, b) => since(a) - since(b));
    if (next) lastShown.set(next.series, p);
    return pile.filter((point) => !waiting.includes(point));
  });
}

/** `isShared` tells whether any markers are nested. */
export function drawPoints(plot: Plot, chart: Chart, frame: Frame): { marks: Markish[]; isShared: boolean } {
  const points = chart.series
    .filter(({ reference, isMarked, data }) => reference === undefined || (isMarked && data.length <= ROOM))
    .flatMap((series) => series.data.map((datum): Point => ({ ...frame.pixelOf(datum), series, datum })))
    .filter(({ x, y }) => Number.isFinite(x) && y >= frame.top && y <= frame.bottom);
  const colour = { value: ({ series }: Point) => styleOf(chart, series).colour, scale: null };
  const isReference = ({ series }: Point): boolean => series.reference !== undefined;

  const measured = points.filter((point) => !point.datum.bound && !isReference(point));
  const kept = thinned(pilesOf(measured));
  const nested = kept.flatMap(nest);
  const usualRadius = ({ series }: Point): number => (series.data.length > ROOM ? 1.8 : MARKER_RADIUS);
  const markers = (some: Nested[]): Markish =>
    plot.dot(some, {
      ...IN_PIXELS,
      symbol: ({ series }: Nested) => styleOf(chart, series).symbol,
      r: { value: (point: Nested) => usualRadius(point) + point.extra, scale: null },
      fill: { value: (point: Nested) => (point.datum.hollow ? 'white' : colour.value(point)), scale: null },
      stroke: { value: (point: Nested) => (point.datum.hollow ? colour.value(point) : 'white'), scale: null },
      strokeWidth: ({ datum }: Nested) => (datum.hollow ? 1.5 : 0.6),
      sort: null,
    });

  // An interval that starts at 0 runs down to the frame.
  const heightOf = ({ x }: Datum, y: number): number => Math.min(frame.bottom, frame.pixelOf({ x, y }).y || Infinity);
  const marked = new Set(kept.flat());
  const unmarked = measured.filter((point) => !marked.has(point)).map((point) => ({ ...point, extra: 0 }));
  const bars = [...unmarked, ...nested].filter(({ datum }) => datum.interval);
  const barEnds = bars.flatMap((bar) => bar.datum.interval!.map((y) => ({ ...bar, y: heightOf(bar.datum, y) })));

  // Equal bounds hang side by side, from one bar whose middle is at their value.
  const arrows = pilesOf(points.filter(({ datum }) => datum.bound)).flatMap((pile) => {
    const step = Math.min(ARROW_WIDTH, 30 / pile.length);
    return pile.map((point, i) => ({ ...point, x: point.x + step * (i - (pile.length - 1) / 2) }));
  });
  const line = { ...IN_PIXELS, stroke: colour };
  const across = { ...line, rotate: 90, r: 0, sort: null };

  const marks = [
    markers(nested.filter(({ extra }) => extra > 0)),
    plot.line(barEnds, { ...line, z: (_, i) => i >> 1, strokeWidth: 1 }),
    plot.vector(barEnds, {
      ...across,
      length: { value: ({ extra }: Nested) => 6 + 2 * extra, scale: null },
      strokeWidth: 1,
    }),
    markers(nested.filter(({ extra }) => extra === 0)),
    plot.dot(points.filter(isReference), { ...IN_PIXELS, r: 1.8, fill: colour }),
    plot.vector(arrows, { ...line, rotate: 180, length: ARROW_LENGTH, anchor: 'start', strokeWidth: 1.4 }),
    plot.vector(
      arrows.filter(({ datum }) => datum.y > 0),
      { ...across, length: ARROW_WIDTH, strokeWidth: 1.4 },
    ),
  ];
  return { marks, isShared: nested.some(({ extra }) => extra > 0) };
}
