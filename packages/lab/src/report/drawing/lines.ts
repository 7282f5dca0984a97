/** The lines of a chart, in three layers: bands, dashed lines, solid lines. Those of one layer that coincide take turns. */
import type { Markish, MarkOptions } from '@observablehq/plot';
import { type Path, sharesAlong, takeTurns } from './overlaps.js';
import { type Frame, IN_PIXELS, type Pixel } from './scales.js';
import { strokeOf, theoryStroke } from './styles.js';
import type { Chart, Datum, Plot, Series } from './types.js';

/** In pixels. A dashed line needs a longer turn, to show its pattern. */
const TURN = { solid: 10, dashed: 27 };
/** A dashed line is drawn broad if more than this share of it lies under solid ones. */
const HIDDEN = 0.75;

interface Line {
  readonly series: Series;
  readonly path: Path;
}

export interface Lines {
  readonly marks: Markish[];
  /** The reference curves that are drawn broad. */
  readonly broad: ReadonlySet<Series>;
  /** Whether any lines run together, and do not merely cross. */
  readonly isShared: boolean;
}

/** A line breaks at a bound, and at a value that has no place on its axis. */
function linesOf(series: Series, data: readonly Datum[], frame: Frame): Line[] {
  const paths: Pixel[][] = [[]];
  for (const datum of data.toSorted((a, b) => a.x - b.x)) {
    const pixel = frame.pixelOf(datum);
    if (datum.bound || !Number.isFinite(pixel.x + pixel.y)) paths.push([]);
    else paths.at(-1)!.push(pixel);
  }
  return paths.filter((path) => path.length > 1).map((path) => ({ series, path }));
}

/** A lone value is a short dash. */
function theoryOf(series: Series, frame: Frame): Line[] {
  const lines = linesOf(series, series.theory ?? [], frame);
  const lone = lines.length > 0 ? [] : (series.theory ?? []).map(frame.pixelOf).filter(({ y }) => Number.isFinite(y));
  return [...lines, ...lone.map(({ x, y }) => ({ series, path: [x - 12, x + 12].map((end) => ({ x: end, y })) }))];
}

const pathsOf = (lines: readonly Line[]): Path[] => lines.map(({ path }) => path);

export function drawLines(plot: Plot, chart: Chart, frame: Frame): Lines {
  const mark = (pieces: readonly Path[], stroke: MarkOptions): Markish =>
    plot.line(
      pieces.flatMap((piece) => [...piece, { x: NaN, y: NaN }]),
      { ...IN_PIXELS, ...stroke, clip: true },
    );
  const whole = ({ series, path }: Line): Markish => mark([path], strokeOf(chart, series));

  const own = chart.series.flatMap((series) => linesOf(series, series.data, frame));
  const solid = own.filter(({ series }) => series.reference === undefined);
  const bands = own.filter(({ series }) => series.reference === 'band');
  const references = own.filter((line) => !solid.includes(line) && !bands.includes(line));
  const theories = chart.series.flatMap((series) => theoryOf(series, frame));
  const dashed = [...references, ...theories];

  const covered = sharesAlong(pathsOf(dashed), pathsOf(solid), frame);
  const hidden = dashed.filter((_, i) => covered[i] > HIDDEN);
  const broad = new Set(references.filter((line) => hidden.includes(line)).map(({ series }) => series));
  // Exact curves have one key for all, so they all look alike.
  const isTheoryBroad = theories.some((line) => hidden.includes(line));
  const strokes = [
    ...references.map(({ series }) => strokeOf(chart, series, broad.has(series))),
    ...theories.map(({ series }) => theoryStroke(chart, series, isTheoryBroad)),
  ];

  const dashedTurns = takeTurns(pathsOf(dashed), TURN.dashed, frame);
  const solidTurns = takeTurns(pathsOf(solid), TURN.solid, frame);
  const marks = [
    ...bands.map(whole),
    ...dashedTurns.pieces.map((pieces, i) => mark(pieces, strokes[i])),
    // A solid line goes on under the turns of the others, so that one a pixel away does not look dashed.
    ...(solidTurns.together > 0 ? solid.map(whole) : []),
    ...solidTurns.pieces.map((pieces, i) => mark(pieces, strokeOf(chart, solid[i].series))),
  ];
  return { marks, broad, isShared: Math.max(dashedTurns.together, solidTurns.together) > 2 * TURN.dashed };
}
