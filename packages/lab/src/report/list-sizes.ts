/** The table and the figure of the list-size experiment. */
import type { ListSizeRow, ListSizeTable } from '../radius/list-sizes.js';
import type { Chart, Datum } from './chart.js';
import { counted, formatRate } from './quantities.js';
import type { Table } from './table.js';

export function listSizeHeading({ code }: ListSizeTable): string {
  return `List sizes of ${code.name}`;
}

function cells({ rows }: ListSizeTable, round: (size: number) => string | number): Table['rows'] {
  return rows.map(({ radius, expected, random, sent }) => [
    radius,
    round(expected),
    ...[random, sent].flatMap((sizes) => (sizes ? [round(sizes.mean), sizes.largest] : [null, null])),
  ]);
}

export function roundedListSizes(study: ListSizeTable): Table {
  const { uniqueRadius, johnsonRadius, capacityRadius, trials, seed, rows } = study;
  return {
    head: ['radius', 'expected', 'random word', 'largest', 'sent word', 'largest'],
    rows: cells(study, (size) => (size === 0 || (size >= 0.01 && size < 1e6) ? size.toFixed(2) : formatRate(size))),
    notes: [
      `Unique radius ${uniqueRadius}, Johnson radius ${johnsonRadius}, capacity ${capacityRadius.toFixed(1)}. ` +
        `Means of ${counted(trials, 'word')}, seed ${JSON.stringify(seed)}.`,
      'Expected: the exact mean for a random word. Sent word: a codeword with as many errors as the radius.',
      ...(rows.at(-1)!.random ? [] : ['- was not decoded; --radius goes further.']),
    ],
  };
}

/** Unrounded, for a spreadsheet. */
export function fullListSizes(study: ListSizeTable): Table {
  const head = ['radius', 'expected', 'randomMean', 'randomLargest', 'sentMean', 'sentLargest'];
  return { head, rows: cells(study, (size) => size) };
}

export function listSizeChart(study: ListSizeTable): Chart {
  const { rows, trials } = study;
  const curve = (size: (row: ListSizeRow) => number | undefined, least = Number.MIN_VALUE): Datum[] =>
    rows.flatMap((row) => ((size(row) ?? 0) >= least ? [{ x: row.radius, y: size(row)! }] : []));
  return {
    title: listSizeHeading(study),
    xLabel: 'radius',
    yLabel: 'codewords within the radius',
    logY: true,
    series: [
      { label: 'sent word, mean', data: curve((row) => row.sent?.mean) },
      { label: 'sent word, largest', data: curve((row) => row.sent?.largest) },
      { label: 'random word, mean', data: curve((row) => row.random?.mean) },
      // Far below one codeword in all the trials, the curve would only squeeze the measurements.
      { label: 'random word, expected', data: curve((row) => row.expected, 0.001 / trials), reference: '5 4' },
    ],
    landmarks: [
      { x: study.uniqueRadius, label: 'half the distance' },
      { x: study.johnsonRadius, label: 'Johnson radius' },
      { x: study.capacityRadius, label: 'capacity' },
    ],
    notes: [
      `${counted(trials, 'word')} at each point. A sent word has as many errors as the radius. Means of 0 are left out.`,
    ],
  };
}
