/** What a chart shows, and the library that draws it, which is loaded on first use. */
import type * as PlotModule from '@observablehq/plot';

export type Plot = typeof PlotModule;

export interface Datum {
  readonly x: number;
  readonly y: number;
  readonly interval?: readonly [number, number];
  /** `y` is only an upper bound: it is drawn as an arrow, off the line. At 0 on a logarithmic axis, the arrow is below that. */
  readonly bound?: boolean;
  /** Drawn as an outline. */
  readonly hollow?: boolean;
}

export interface Series {
  readonly label: string;
  readonly data: readonly Datum[];
  /** A dashed curve in the same colour. */
  readonly theory?: readonly Datum[];
  /** A grey reference curve with this dash pattern. `band` is wide and pale, to show from under others. */
  readonly reference?: string;
  /** A reference curve shows its points. */
  readonly isMarked?: boolean;
  /** The number of its colour and marker. Default: its place among the series. */
  readonly style?: number;
}

export interface Chart {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly logX?: boolean;
  readonly logY?: boolean;
  /** The top of a linear axis. Default: that of the data. */
  readonly yLimit?: number;
  /** The furthest that a logarithmic axis goes, down and up. Curves are cut off there. */
  readonly yBounds?: readonly [number, number];
  /** Where a logarithmic axis ends, however deep the curves go. */
  readonly yFoot?: number;
  /** For ticks on a logarithmic axis. Default: powers of ten. */
  readonly yFormat?: (value: number) => string;
  readonly series: readonly Series[];
  /** Labelled vertical lines. */
  readonly landmarks?: readonly { readonly x: number; readonly label: string }[];
  readonly notes?: readonly string[];
}
