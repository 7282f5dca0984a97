/** The colour, the marker and the line of each series. */
import type { MarkOptions } from '@observablehq/plot';
import type { Chart, Series } from './types.js';

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Markers differ too, for print. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const MARKERS = ['circle', 'square', 'diamond', 'triangle', 'star', 'cross'] as const;

export const MARKER_RADIUS = 3.4;

export function styleOf(chart: Chart, series: Series): { colour: string; symbol: (typeof MARKERS)[number] } {
  const index = series.style ?? chart.series.filter(({ reference }) => reference === undefined).indexOf(series);
  return index < 0
    ? { colour: '#555555', symbol: 'circle' }
    : { colour: COLOURS[index % COLOURS.length], symbol: MARKERS[index % MARKERS.length] };
}

/** A broad stroke is pale, and shows on both sides of a solid line that lies on it. */
function dashedStroke(colour: string, dashes: string, isBroad: boolean): MarkOptions {
  const weight = isBroad ? { strokeWidth: 5, strokeOpacity: 0.5 } : { strokeWidth: 1.3 };
  return { stroke: colour, strokeDasharray: dashes, strokeLinecap: 'butt', ...weight };
}

export const theoryStroke = (chart: Chart, series: Series, isBroad = false): MarkOptions =>
  dashedStroke(styleOf(chart, series).colour, '5 4', isBroad);

export function strokeOf(chart: Chart, series: Series, isBroad = false): MarkOptions {
  const { colour } = styleOf(chart, series);
  if (series.reference === undefined) return { stroke: colour, strokeWidth: 1.8, strokeLinecap: 'butt' };
  if (series.reference === 'band') return { stroke: '#cfcfcf', strokeWidth: 9 };
  return dashedStroke(colour, series.reference, isBroad);
}
