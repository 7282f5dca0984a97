/** The figure of a radius table. */
import type { FamilyRow } from '../radius/family.js';
import type { Chart, Datum } from './chart.js';
import { decadeOfSeconds } from './quantities.js';
import { algorithmsIn, marked, notesOnMarks, type RadiusStudy, studyHeading } from './radius-tables.js';

export function studyChart(study: RadiusStudy): Chart {
  const title = studyHeading(study);
  if (!('family' in study)) {
    const series = algorithmsIn(study).map((name) => ({
      label: marked(name),
      data: study.rows.flatMap(({ radius, decoders }) =>
        decoders.filter(({ algorithm }) => algorithm === name).map(({ work }) => ({ x: radius, y: work / 1e9 })),
      ),
    }));
    return {
      title,
      xLabel: 'radius',
      yLabel: 'estimated time per word',
      logY: true,
      yFormat: decadeOfSeconds,
      series,
      landmarks: [{ x: study.johnsonRadius, label: 'Johnson radius' }],
      notes: notesOnMarks(algorithmsIn(study)),
    };
  }
  const curve = (radius: (row: FamilyRow) => number | undefined): Datum[] =>
    study.rows.flatMap((row) => (radius(row) === undefined ? [] : [{ x: row.rate, y: radius(row)! / study.n }]));
  return {
    title,
    xLabel: study.width ? 'rate' : 'rate k / n',
    yLabel: 'radius / n',
    series: [
      { label: 'capacity', data: curve((row) => row.capacityRadius), reference: '2 4' },
      { label: 'Johnson bound', data: curve((row) => row.johnsonRadius), reference: 'band' },
      { label: 'unique', data: curve((row) => row.uniqueRadius) },
      ...algorithmsIn(study).map((name) => ({ label: marked(name), data: curve((row) => row.reach[name]) })),
    ],
    notes: [
      'List decoders: the largest radius within the limits on work and memory.',
      ...notesOnMarks(algorithmsIn(study)),
    ],
  };
}
