/** The tables of a simulation, or of several. */
import type { Point, Results } from '../records/results.js';
import type { Seconds } from '../records/tally.js';
import { effectiveCount, TRUSTED } from '../statistics/weights.js';
import { formatRate, formatSeconds } from './quantities.js';
import { type Table, tableAsText } from './table.js';
import { type Curve, headingOf, isDoubtful, type View, viewOf } from './view.js';

const STAGES = ['syndromes', 'interpolation', 'roots', 'candidates'];

/** The mark of a doubtful estimate. */
const DOUBT = '?';

type Cells = Table['rows'][0];

const hasDerivative = ({ curves }: View): boolean =>
  curves.some(({ run, decoder }) => run.decoders[decoder].derivativeDegree !== undefined);
const hasKey = ({ runs }: View, key: keyof Point): boolean =>
  runs.some(({ points }) => points.some((point) => key in point));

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

/** A column is left out if it `needs` a key that no point has. Only an exact one has a value without trials. */
interface Column {
  readonly head: string;
  readonly needs?: keyof Point;
  readonly isExact?: boolean;
  cell(point: Point, seconds: Seconds): Cells[0];
}

function perPoint(view: View, all: readonly Column[]): Table {
  const columns = all.filter(({ needs, isExact }) => (view.isExact ? isExact : !needs || hasKey(view, needs)));
  const rows = view.curves.flatMap((curve) =>
    curve.rows.map(({ point, seconds }): [Curve, Cells] => {
      const cells = columns.map(({ cell, isExact }) => (isExact || point.trials > 0 ? cell(point, seconds) : null));
      return [curve, [curve.label, point.noise, ...cells]];
    }),
  );
  const head = ['decoder', view.axis.replace(/^\w+ error /, ''), ...columns.map((column) => column.head)];
  const isMarked = rows.some(([, cells]) => cells.slice(2).some((cell) => String(cell).endsWith(DOUBT)));
  const doubt = `${DOUBT} doubtful: it rests on fewer than ${TRUSTED} effective failures`;
  return { ...withOrigins(view, head, rows, 1), notes: [...view.notes, ...(isMarked ? [doubt] : [])] };
}

const orNull = (rate: number | null): string | null => (rate === null ? null : formatRate(rate));
const intervalText = (interval: readonly number[]): string => `[${interval.map(formatRate).join(', ')}]`;

const effective = (events: 'frameErrors' | 'misses'): Column => ({
  head: 'effective',
  needs: 'weights',
  cell: (point) =>
    point.weights
      ? `${Math.floor(effectiveCount(point.weights[events]))}${isDoubtful(point, events) ? ` ${DOUBT}` : ''}`
      : null,
});

const EXACT: Column = { head: 'exact miss', isExact: true, cell: (point) => orNull(point.exactMissRate) };

export function summaryTable(view: View): Table {
  return perPoint(view, [
    { head: 'trials', cell: ({ trials, unfinished }) => (unfinished ? `${trials} so far` : trials) },
    { head: 'misses', cell: (point) => point.misses },
    { head: 'undecided', needs: 'undecided', cell: (point) => point.undecided ?? 0 },
    { head: 'frame errors', cell: (point) => point.frameErrors },
    effective('frameErrors'),
    { head: 'FER', cell: (point) => formatRate(point.frameErrorRate) },
    { head: '95% interval', cell: (point) => intervalText(point.frameErrorInterval) },
    EXACT,
    { head: 'list', cell: ({ meanListSize: size }) => (Number.isNaN(size) ? null : size.toFixed(2)) },
    { head: 'per word', cell: ({ trials }, seconds) => formatSeconds((seconds.decoding ?? 0) / trials) },
  ]);
}

export function detailTable(view: View): Table {
  const sizes = ({ listSizes }: Point): string[] =>
    Object.entries(listSizes).map(([size, trials]) => `${size}:\u00a0${trials}`);
  return perPoint(view, [
    effective('misses'),
    { head: 'miss rate', cell: (point) => formatRate(point.missRate) },
    { head: '95% interval', cell: (point) => intervalText(point.missInterval) },
    EXACT,
    { head: 'miscorrections', cell: (point) => point.miscorrections },
    { head: 'ML errors', needs: 'mlErrors', cell: (point) => point.mlErrors ?? null },
    { head: 'SER', cell: (point) => formatRate(point.symbolErrorRate) },
    { head: 'BER', cell: (point) => orNull(point.bitErrorRate) },
    { head: 'list size: trials', cell: (point) => sizes(point).join(', ') },
  ]);
}

export function timeTable(view: View): Table {
  const column = (head: string): Column => ({
    head,
    cell: ({ trials }, seconds) => (head in seconds ? formatSeconds(seconds[head] / trials) : null),
  });
  return perPoint(view, ['channel', 'decoding', ...stagesOf(view)].map(column));
}

/** Every figure of every point, unrounded. */
export function fullTable(view: View): Table {
  const stages = ['channel', 'decoding', ...new Set([...STAGES, ...stagesOf(view)])];
  const [anyUndecided, anyMl, anyWeighted] = (['undecided', 'mlErrors', 'weights'] as const).map((key) =>
    hasKey(view, key),
  );
  const anyUnfinished = view.runs.some(({ unfinished }) => unfinished);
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
        ...(anyMl && { mlErrors: point.mlErrors ?? null, mlErrorRate: point.mlErrorRate ?? null }),
        ...(anyWeighted && {
          weighted: point.weights !== undefined,
          effectiveFailures: point.effectiveFailures ?? null,
          doubtful: isDoubtful(point),
        }),
      };
    });
  });
  return {
    head: Object.keys(records[0] ?? { unfinished: true }),
    rows: records.map((record) => Object.values(record).map((cell) => (Number.isNaN(cell) ? null : cell))),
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
