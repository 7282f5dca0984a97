/** The tables and the figure of the list-size experiment. */
import type { ListSizeRow, ListSizeTable } from '../radius/list-sizes.js';
import type { Chart, Datum, Series } from './chart.js';
import { counted, formatRate } from './quantities.js';
import type { Table } from './table.js';

/** Past this many words of the user's, a table or figure shows their mean and the largest, and each has a row of its own. */
const FEW_WORDS = 3;

interface Column {
  /** In the printed table, in a spreadsheet and in the figure. */
  readonly names: readonly [head: string, key: string, legend?: string];
  readonly isMean?: boolean;
  size(row: ListSizeRow): number | null | undefined;
}

export function listSizeHeading({ code }: ListSizeTable): string {
  return `List sizes of ${code.name}`;
}

const wordCount = ({ rows }: ListSizeTable): number => rows[0].words?.length ?? 0;

function ownColumns(count: number, isEach: boolean): Column[] {
  const each = (w: number): Column => ({
    names: [`word ${w + 1}`, `word${w + 1}`, `your word${count > 1 ? ` ${w + 1}` : ''}`],
    size: ({ words }) => words![w],
  });
  if (isEach) return Array.from({ length: count }, (_, w) => each(w));
  const over =
    (join: (sum: number, size: number) => number): Column['size'] =>
    ({ words }) =>
      words!.includes(null) ? null : (words as number[]).reduce(join, 0);
  return [
    { names: ['your words', '', 'your words, mean'], isMean: true, size: over((sum, size) => sum + size / count) },
    { names: ['your max', '', 'your words, largest'], size: over((a, b) => Math.max(a, b)) },
  ];
}

const RANDOM: Column[] = [
  { names: ['random word', 'randomMean', 'random word, mean'], isMean: true, size: ({ random }) => random?.mean },
  { names: ['random max', 'randomLargest'], size: ({ random }) => random?.largest },
];
const SENT: Column[] = [
  { names: ['sent word', 'sentMean', 'sent word, mean'], isMean: true, size: ({ sent }) => sent?.mean },
  { names: ['sent max', 'sentLargest', 'sent word, largest'], size: ({ sent }) => sent?.largest },
];
const WORST: Column = { names: ['worst found', 'worstSize', 'worst word found'], size: ({ worst }) => worst?.size };
const JOHNSON: Column = { names: ['Johnson bound', 'johnsonListSize'], size: ({ johnsonListSize }) => johnsonListSize };

function columnsOf(study: ListSizeTable, typical: Column[], isEach = wordCount(study) <= FEW_WORDS): Column[] {
  return [
    ...(study.trials > 0 ? typical : []),
    ...(study.budget ? [WORST, JOHNSON] : []),
    ...ownColumns(wordCount(study), isEach),
  ];
}

const searchNote = ({ budget }: ListSizeTable): string[] =>
  budget ? [`The worst word is a lower bound, from a search with a budget of ${budget}.`] : [];

function summary(study: ListSizeTable): Table {
  const { uniqueRadius, johnsonRadius, capacityRadius, trials, seed, rows } = study;
  const columns = columnsOf(study, [...RANDOM, ...SENT]);
  const round = (size: number): string =>
    size === 0 || (size >= 0.01 && size < 1e6) ? size.toFixed(2) : formatRate(size);
  const cell = ({ isMean, size }: Column, row: ListSizeRow): string | number | null => {
    const value = size(row) ?? null;
    return isMean && value !== null ? round(value) : value;
  };
  const isCut = columns.some((column) => column !== JOHNSON && cell(column, rows.at(-1)!) === null);
  return {
    head: ['radius', 'expected', ...columns.map(({ names }) => names[0])],
    rows: rows.map((row) => [row.radius, round(row.expected), ...columns.map((column) => cell(column, row))]),
    notes: [
      `Unique radius ${uniqueRadius}, Johnson radius ${johnsonRadius}, capacity ${capacityRadius.toFixed(1)}. ` +
        `${trials > 0 ? `Means of ${counted(trials, 'word')}, seed` : 'Seed'} ${JSON.stringify(seed)}.`,
      `Expected: the exact mean for a random word.${trials > 0 ? ' Sent word: a codeword with as many errors as the radius.' : ''}`,
      ...searchNote(study),
      ...(isCut ? [`- was not decoded${study.budget ? ', or has no bound' : ''}; --radius goes further.`] : []),
    ],
  };
}

/** The table of sizes, then one of the user's words if they are many, and one of the worst words. */
export function roundedListSizes(study: ListSizeTable): Table[] {
  const decoded = study.rows.filter(({ words }) => words?.some((size) => size !== null));
  const own = {
    head: ['word', ...decoded.map(({ radius }, r) => `${r === 0 ? 'radius ' : ''}${radius}`)],
    rows: Array.from({ length: wordCount(study) }, (_, w) => [w + 1, ...decoded.map(({ words }) => words![w])]),
  };
  const witnesses = {
    head: ['radius', 'worst word found'],
    rows: study.rows.flatMap(({ radius, worst }) => (worst ? [[radius, worst.word.join(' ')]] : [])),
    nameColumns: 2,
  };
  return [summary(study), ...(own.rows.length > FEW_WORDS ? [own] : []), ...(study.budget ? [witnesses] : [])];
}

/** Unrounded, for a spreadsheet. */
export function fullListSizes(study: ListSizeTable): Table {
  const columns = columnsOf(study, [...RANDOM, ...SENT], true);
  const witness = study.budget ? ['worstWord'] : [];
  return {
    head: ['radius', 'expected', ...columns.map(({ names }) => names[1]), ...witness],
    rows: study.rows.map((row) => [
      ...[row.radius, row.expected, ...columns.map(({ size }) => size(row) ?? null)],
      ...witness.map(() => row.worst?.word.join(' ') ?? null),
    ]),
  };
}

export function listSizeChart(study: ListSizeTable): Chart {
  const { rows, trials } = study;
  const curve = (size: Column['size']): Datum[] =>
    rows.flatMap((row) => (size(row) ? [{ x: row.radius, y: size(row)! }] : []));
  const bound: Series = { label: "Johnson's upper bound", data: curve(JOHNSON.size), reference: 'band' };
  const sizes = [
    ...(study.budget ? [bound] : []),
    ...columnsOf(study, [...SENT, ...RANDOM]).flatMap(({ names: [, , label], size }) =>
      label ? [{ label, data: curve(size) }] : [],
    ),
  ];
  // The expected size spans so many decades that it would flatten the measurements, so it leaves the frame soon after them.
  const ys = sizes.flatMap(({ data }) => data.map(({ y }) => y));
  const [least, most] = [Math.min(1 / (trials || 1), ...ys) / 10, 100 * Math.max(1, ...ys)];
  const end = rows.find(({ expected }) => expected > most)?.radius ?? Infinity;
  const expected = curve((row) => row.expected).filter(({ x }) => x <= end);
  return {
    title: listSizeHeading(study),
    xLabel: 'radius',
    yLabel: 'codewords within the radius',
    logY: true,
    yBounds: [least, most],
    series: [...sizes, { label: 'random word, expected', data: expected, reference: '5 4' }],
    landmarks: [
      { x: study.uniqueRadius, label: 'half the distance' },
      { x: study.johnsonRadius, label: 'Johnson radius' },
      { x: study.capacityRadius, label: 'capacity' },
    ],
    notes: [
      trials > 0
        ? `${counted(trials, 'word')} at each point. A sent word has as many errors as the radius. Means of 0 are left out.`
        : 'Sizes of 0 are left out.',
      ...searchNote(study),
    ],
  };
}
