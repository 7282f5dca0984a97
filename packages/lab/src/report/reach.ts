/** The table and the figure of measured reach against rate. */
import type { ReachTable } from '../radius/reach.js';
import type { Chart, Datum } from './chart.js';
import { counted, formatSeconds } from './quantities.js';
import { marked, notesOnMarks } from './radius-tables.js';
import type { Table } from './table.js';

export const REACH_HEADING = 'Random errors corrected, against the rate';

function notesOn({ trials, maxWork, curves }: ReachTable): string[] {
  return [
    `Each point: 90% or more of ${counted(trials, 'word')} decoded, within an estimated ${formatSeconds(maxWork / 1e9)} a word.`,
    ...notesOnMarks(curves.map(({ algorithm }) => algorithm)),
  ];
}

export function roundedReach(study: ReachTable): Table {
  return {
    head: ['algorithm', 'family', 'k', 'rate', 'radius', 'radius / n', 'decoded', 'capacity'],
    rows: study.curves.flatMap(({ algorithm, family, points }) =>
      points.map(({ n, k, rate, radius, decoded, capacityRadius }) => [
        ...[marked(algorithm), family, k, rate.toFixed(3)],
        ...[radius, (radius / n).toFixed(3), decoded, capacityRadius.toFixed(1)],
      ]),
    ),
    nameColumns: 2,
    notes: notesOn(study),
  };
}

/** Unrounded, for a spreadsheet. */
export function fullReach({ curves, trials }: ReachTable): Table {
  const keys = ['n', 'k', 'rate', 'radius', 'complete', 'capacityRadius', 'decoded'] as const;
  return {
    head: ['algorithm', 'family', ...keys, 'trials'],
    rows: curves.flatMap(({ algorithm, family, points }) =>
      points.map((point) => [algorithm, family, ...keys.map((key) => point[key]), trials]),
    ),
  };
}

export function reachChart(study: ReachTable): Chart {
  const bound = (fraction: (rate: number) => number): Datum[] =>
    Array.from({ length: 101 }, (_, i) => (i / 100) ** 2).map((x) => ({ x, y: fraction(x) }));
  return {
    title: REACH_HEADING,
    xLabel: 'rate R',
    yLabel: 'fraction of positions wrong',
    series: [
      { label: 'capacity, 1 − R', data: bound((rate) => 1 - rate), reference: '2 4' },
      { label: 'Johnson bound, 1 − √R', data: bound((rate) => 1 - Math.sqrt(rate)), reference: 'band' },
      ...study.curves.map(({ algorithm, family, points }) => ({
        label: `${marked(algorithm)} on ${family.replace(/,\s*(field|modulus)\s*=[^,]*/gi, '')}`,
        data: points.map(({ n, rate, radius }) => ({ x: rate, y: radius / n })),
      })),
    ],
    notes: [...notesOn(study), 'The two bounds are those of long codes over large alphabets.'],
  };
}
