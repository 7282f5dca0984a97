/** The tables of the radius experiments. */
import type { DecoderParameters } from '@rs/decoders';
import type { FamilyTable } from '../radius/family.js';
import { type HardAlgorithm, isHopeful, type RadiusTable } from '../radius/table.js';
import { positionNoun } from '../width.js';
import { counted, degreeNames, degreesOf, formatBytes, formatSeconds } from './quantities.js';
import type { Table } from './table.js';

/** Either kind of radius table. */
export type RadiusStudy = RadiusTable | FamilyTable;

export function studyHeading(study: RadiusStudy): string {
  if ('family' in study) return `The family ${study.family}: length ${study.n} over ${study.field}`;
  return `${study.code.name}${study.erasures ? ` with ${counted(study.erasures, 'erasure')}` : ''}`;
}

export function algorithmsIn(study: RadiusStudy): HardAlgorithm[] {
  const names =
    'family' in study
      ? study.rows.flatMap(({ reach }) => Object.keys(reach) as HardAlgorithm[])
      : study.rows.flatMap(({ decoders }) => decoders.map(({ algorithm }) => algorithm));
  return [...new Set(names)];
}

/** A hopeful algorithm is shown past its guarantee, and is marked so. */
export const marked = (name: string): string => (isHopeful(name) ? `${name} *` : name);

export const notesOnMarks = (names: readonly string[]): string[] =>
  names.some(isHopeful) ? ['* possibly incomplete: past half the distance it decodes nearly all random errors'] : [];

/** What changes with the radius, beside the cost: the plan, or the degrees with their names. */
function detailOf(parameters: DecoderParameters): string | null {
  const degrees = degreesOf(parameters);
  return parameters.plan?.method ?? (degrees && `${degreeNames(parameters.algorithm)} = ${degrees}`);
}

/** One row for each radius and algorithm, so the width does not grow with the number of algorithms. */
function codeTable(study: RadiusTable): Table {
  const costly = study.rows.some(({ decoders }) => decoders.some(({ withinLimits }) => !withinLimits));
  return {
    head: ['radius', 'algorithm', 'plan or parameters', 'time', 'memory'],
    rows: study.rows.flatMap(({ radius, decoders }): Table['rows'] =>
      decoders.length === 0
        ? [[radius, null, null, null, null]]
        : decoders.map((entry) => [
            ...[radius, marked(entry.algorithm), detailOf(entry)],
            `${entry.withinLimits ? '' : '! '}${formatSeconds(entry.work / 1e9)}`,
            formatBytes(entry.memory),
          ]),
    ),
    nameColumns: 3,
    notes: [
      `Designed distance ${study.code.designedDistance}, ${study.distanceBound ? `order bound ${study.distanceBound}, ` : ''}` +
        `unique radius ${study.uniqueRadius}, Johnson radius ${study.johnsonRadius}.`,
      'Time and memory are estimates for one word.',
      ...(costly ? ['! is past the limit on work or memory, which --max-work and --max-memory raise.'] : []),
      ...notesOnMarks(algorithmsIn(study)),
    ],
  };
}

function familyRows(study: FamilyTable, round: (value: number, places: number) => string | number): Table['rows'] {
  const algorithms = algorithmsIn(study);
  return study.rows.map((row) => [
    ...[row.k, round(row.rate, 3), row.designedDistance, row.uniqueRadius],
    ...algorithms.map((name) => row.reach[name] ?? null),
    ...[row.johnsonRadius, round(row.capacityRadius, 1)],
  ]);
}

export function studyTable(study: RadiusStudy): Table {
  if (!('family' in study)) return codeTable(study);
  return {
    head: ['k', 'rate', 'distance', 'unique', ...algorithmsIn(study).map(marked), 'Johnson', 'capacity'],
    rows: familyRows(study, (value, places) => value.toFixed(places)),
    notes: [
      `Radii are in ${positionNoun(study.width)}s. Each list decoder shows its largest within the limits on work and memory.`,
      ...notesOnMarks(algorithmsIn(study)),
    ],
  };
}

/** Unrounded, for a spreadsheet. */
export function fullStudyTable(study: RadiusStudy): Table {
  if ('family' in study) {
    const head = [
      'k',
      'rate',
      'designedDistance',
      'uniqueRadius',
      ...algorithmsIn(study),
      'johnsonRadius',
      'capacityRadius',
    ];
    return { head, rows: familyRows(study, (value) => value) };
  }
  const head = ['radius', 'algorithm', 'multiplicity', 'listSize', 'work', 'memory', 'withinLimits'] as const;
  return {
    head: [...head, 'derivativeDegree', 'plan'],
    rows: study.rows.flatMap(({ decoders }) =>
      decoders.map((entry) => [
        ...head.map((key) => entry[key] ?? null),
        entry.derivativeDegree ?? null,
        entry.plan?.method ?? null,
      ]),
    ),
  };
}
