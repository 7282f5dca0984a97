/** The tables of a simulation, or of several. */
import type { Point, Results } from '../records/results.js';
import type { Seconds } from '../records/tally.js';
import { formatRate, formatSeconds } from './quantities.js';
import { type Table, tableAsText } from './table.js';
import { type Curve, headingOf, type View, viewOf } from './view.js';

const STAGES = ['syndromes', 'interpolation', 'roots', 'candidates'];

type Cells = Table['rows'][0];

const hasDerivative = ({ curves }: View): boolean =>
  curves.some(({ run, decoder }) => run.decoders[decoder].derivativeDegree !== undefined);
const hasUndecided = ({ runs }: View): boolean => runs.some(({ points }) => points.some(({ undecided }) => undecided));

/** What is known of a decoder, with null for what is not or plays no part. */
function decoderCells(view: View, { run, decoder, kind, name }: Curve): Record<string, Cells[0]> {
  const parameters = run.decoders[decoder];
  const { algorithm, radius, complete } = parameters;
  // Where `auto` punctures, its degrees are only those that an observer would get.
  const {
    multiplicity = null,
    listSize = null,
    derivativeDegree = null,
  } = parameters.plan?.method === 'puncturing' ? {} : parameters;
  const derivative = hasDerivative(view) && { derivativeDegree };
  const cells = {
    label: name,
    algorithm,
    radius,
    multiplicity,
    listSize,
    ...derivative,
    complete,
  };
  if (kind === 'hard') return cells;
  // A soft word gets its own multiplicities, which only a given one bounds.
  return {
    ...cells,
    radius: null,
    multiplicity: run.experiment.decoders[decoder].multiplicity ?? null,
    complete: null,
  };
}

/** With the curves' runs in a first column, if there are several. */
function withOrigins({ runs }: View, head: readonly string[], rows: [Curve, Cells][], nameColumns: number): Table {
  if (runs.length === 1) return { head, rows: rows.map(([, cells]) => cells), nameColumns };
  return {
    head: ['code', ...head],
    rows: rows.map(([{ origin }, cells]) => [origin!, ...cells]),
    nameColumns: nameColumns + 1,
  };
}

export function decoderTable(view: View): Table {
  const derivative = hasDerivative(view) ? ['derivative degree'] : [];
  const rows = view.curves.map((curve): [Curve, Cells] => {
    const { complete, ...cells } = decoderCells(view, curve);
    const lists = { hard: complete ? 'complete' : 'possibly incomplete', soft: 'by likelihood', module: null };
    return [curve, [...Object.values(cells), lists[curve.kind]]];
  });
  return withOrigins(
    view,
    ['decoder', 'algorithm', 'radius', 'multiplicity s', 'list size l', ...derivative, 'lists'],
    rows,
    2,
  );
}

/** The stages that took time in any point, those that every decoder knows first. */
function stagesOf({ runs }: View): string[] {
  const seen = new Set(runs.flatMap(({ timings }) => timings.flatMap((seconds) => Object.keys(seconds))));
  const others = [...seen].filter((stage) => ![...STAGES, 'channel', 'decoding'].includes(stage));
  return [...STAGES.filter((stage) => seen.has(stage)), ...others];
}

function perPoint(view: View, head: string[], cells: (point: Point, seconds: Seconds) => Cells): Table {
  const rows = view.curves.flatMap((curve) =>
    curve.rows.map(({ point, seconds }): [Curve, Cells] => [
      curve,
      [curve.label, point.noise, ...cells(point, seconds)],
    ]),
  );
  const noise = view.axis.replace(/^\w+ error /, '');
  return { ...withOrigins(view, ['decoder', noise, ...head], rows, 1), notes: view.notes };
}

const orNull = (rate: number | null): string | null => (rate === null ? null : formatRate(rate));
const intervalText = (interval: readonly number[]): string => `[${interval.map(formatRate).join(', ')}]`;

export function summaryTable(view: View): Table {
  const undecided = hasUndecided(view) ? ['undecided'] : [];
  const head = [
    'trials',
    'misses',
    ...undecided,
    'frame errors',
    'FER',
    '95% interval',
    'exact miss',
    'list',
    'per word',
  ];
  return perPoint(view, head, (point, seconds) => [
    point.unfinished ? `${point.trials} so far` : point.trials,
    point.misses,
    ...undecided.map(() => point.undecided ?? 0),
    point.frameErrors,
    formatRate(point.frameErrorRate),
    intervalText(point.frameErrorInterval),
    orNull(point.exactMissRate),
    point.meanListSize.toFixed(2),
    formatSeconds((seconds.decoding ?? 0) / point.trials),
  ]);
}

export function detailTable(view: View): Table {
  const head = ['miss rate', '95% interval', 'exact miss', 'miscorrections', 'SER', 'BER', 'list size: trials'];
  return perPoint(view, head, (point) => [
    formatRate(point.missRate),
    intervalText(point.missInterval),
    orNull(point.exactMissRate),
    point.miscorrections,
    formatRate(point.symbolErrorRate),
    orNull(point.bitErrorRate),
    Object.entries(point.listSizes)
      .map(([size, trials]) => `${size}:\u00a0${trials}`)
      .join(', '),
  ]);
}

export function timeTable(view: View): Table {
  const keys = ['channel', 'decoding', ...stagesOf(view)];
  return perPoint(view, keys, ({ trials }, seconds) =>
    keys.map((key) => (key in seconds ? formatSeconds(seconds[key] / trials) : null)),
  );
}

/** Every figure of every point, unrounded. */
export function fullTable(view: View): Table {
  const stages = ['channel', 'decoding', ...new Set([...STAGES, ...stagesOf(view)])];
  const [anyUndecided, anyUnfinished] = [hasUndecided(view), view.runs.some(({ unfinished }) => unfinished)];
  const records = view.curves.flatMap((curve) => {
    const described = {
      ...(curve.origin && { code: curve.origin }),
      decoder: curve.decoder,
      ...decoderCells(view, curve),
    };
    return curve.rows.map(({ point, seconds }) => {
      const { noise, trials, misses, frameErrors, miscorrections, symbolErrors, bitErrors } = point;
      return {
        ...described,
        ...{ noise, trials, misses, frameErrors, miscorrections, symbolErrors, bitErrors },
        ...(anyUndecided && { undecided: point.undecided ?? 0 }),
        ...(anyUnfinished && { unfinished: point.unfinished ?? false }),
        missRate: point.missRate,
        missLow: point.missInterval[0],
        missHigh: point.missInterval[1],
        exactMissRate: point.exactMissRate,
        frameErrorRate: point.frameErrorRate,
        frameErrorLow: point.frameErrorInterval[0],
        frameErrorHigh: point.frameErrorInterval[1],
        symbolErrorRate: point.symbolErrorRate,
        bitErrorRate: point.bitErrorRate,
        meanListSize: point.meanListSize,
        // Not size:count, which a spreadsheet would read as a time of day.
        listSizes: Object.entries(point.listSizes)
          .map((entry) => entry.join('='))
          .join(' '),
        ...Object.fromEntries(stages.map((stage) => [`${stage}Seconds`, seconds[stage] ?? 0])),
      };
    });
  });
  return {
    head: Object.keys(records[0] ?? { unfinished: true }),
    rows: records.map((record) => Object.values(record)),
  };
}

export function formatView(view: View): string {
  const lines = view.runs.map((run) => `${headingOf(run)}, seed ${JSON.stringify(run.experiment.seed)}`);
  const isPlain = view.runs.length === 1 && view.title === headingOf(view.runs[0]);
  const title = view.title === `Unfinished: ${headingOf(view.runs[0])}` ? 'Unfinished' : view.title;
  return `${[...(isPlain ? [] : [title]), ...lines].join('\n')}\n\n${tableAsText(summaryTable(view))}`;
}

/** The results of one run or several, as the table that `rs-lab simulate` prints. */
export function formatResults(results: Results | readonly Results[]): string {
  return formatView(viewOf(results));
}
