/** The tables of a simulation. */
import { describeChannel } from '../experiment/channel.js';
import { isModule } from '../experiment/decoder.js';
import type { Point, Results } from '../records/results.js';
import { counted, formatRate, formatSeconds } from './quantities.js';
import { type Table, tableAsText } from './table.js';

const STAGES = ['syndromes', 'interpolation', 'roots', 'candidates'];

export function headingOf({ experiment, code }: Results): string {
  return `${code.name}, ${describeChannel(experiment.channel).name}`;
}

/** Which built-in decoders may miss codewords within their radius. A module claims no radius. */
function incompleteOf({ experiment, decoders }: Results): boolean[] {
  return decoders.map(({ complete }, d) => !complete && !isModule(experiment.decoders[d]));
}

/** Decoders' names, with an asterisk on the incomplete ones. */
export function labelsOf(results: Results): string[] {
  return incompleteOf(results).map((incomplete, d) => `${results.decoders[d].label}${incomplete ? ' *' : ''}`);
}

export const hasDerivative = (decoders: Results['decoders']): boolean =>
  decoders.some(({ derivativeDegree }) => derivativeDegree !== undefined);

/** What is known of each decoder, with null for what is not. */
export function decoderCells(
  { experiment, decoders }: Results,
  d: number,
): Record<string, string | number | boolean | null> {
  const {
    label,
    algorithm,
    radius,
    multiplicity = null,
    listSize = null,
    derivativeDegree = null,
    complete,
  } = decoders[d];
  const derivative = hasDerivative(decoders) && { derivativeDegree };
  const cells = { label, algorithm, radius, multiplicity, listSize, ...derivative, complete };
  return isModule(experiment.decoders[d]) ? { ...cells, radius: null, complete: null } : cells;
}

const hasUndecided = ({ points }: Results): boolean => points.some(({ undecided }) => undecided);

/** What a reader of any table or figure must know of the decoders. */
export function notesOn(results: Results): string[] {
  const undecided = results.points.reduce((sum, point) => sum + (point.undecided ?? 0), 0);
  return [
    incompleteOf(results).includes(true) && '* possibly incomplete: run past the radius that its (s, l) guarantees',
    undecided > 0 && `Misses and frame errors include ${counted(undecided, 'undecided word')}.`,
  ].filter((note) => note !== false);
}

/** The stages that took time in any point, those that every decoder knows first. */
export function stagesOf({ timings }: Results): string[] {
  const seen = new Set(timings.flatMap((seconds) => Object.keys(seconds)));
  const others = [...seen].filter((stage) => ![...STAGES, 'channel', 'decoding'].includes(stage));
  return [...STAGES.filter((stage) => seen.has(stage)), ...others];
}

function perPoint(results: Results, head: string[], cells: (point: Point, i: number) => Table['rows'][0]): Table {
  const labels = labelsOf(results);
  return {
    head: ['decoder', describeChannel(results.experiment.channel).noise.replace('symbol error ', ''), ...head],
    rows: results.points.map((point, i) => [labels[point.decoder], point.noise, ...cells(point, i)]),
    nameColumns: 1,
    notes: notesOn(results),
  };
}

const orNull = (rate: number | null): string | null => (rate === null ? null : formatRate(rate));
const intervalText = (interval: readonly number[]): string => `[${interval.map(formatRate).join(', ')}]`;

export function summaryTable(results: Results): Table {
  const undecided = hasUndecided(results) ? ['undecided'] : [];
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
  return perPoint(results, head, (point, i) => [
    point.trials,
    point.misses,
    ...undecided.map(() => point.undecided ?? 0),
    point.frameErrors,
    formatRate(point.frameErrorRate),
    intervalText(point.frameErrorInterval),
    orNull(point.exactMissRate),
    point.meanListSize.toFixed(2),
    formatSeconds((results.timings[i].decoding ?? 0) / point.trials),
  ]);
}

export function detailTable(results: Results): Table {
  const head = ['miss rate', '95% interval', 'exact miss', 'miscorrections', 'SER', 'BER', 'list size: trials'];
  return perPoint(results, head, (point) => [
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

export function timeTable(results: Results): Table {
  const keys = ['channel', 'decoding', ...stagesOf(results)];
  return perPoint(results, keys, ({ trials }, i) =>
    keys.map((key) => (key in results.timings[i] ? formatSeconds(results.timings[i][key] / trials) : null)),
  );
}

/** Every figure of every point, unrounded. */
export function fullTable(results: Results): Table {
  const stages = ['channel', 'decoding', ...new Set([...STAGES, ...stagesOf(results)])];
  const records = results.points.map((point, i) => {
    const { decoder, noise, trials, misses, frameErrors, miscorrections, symbolErrors, bitErrors } = point;
    return {
      decoder,
      ...decoderCells(results, decoder),
      ...{ noise, trials, misses, frameErrors, miscorrections, symbolErrors, bitErrors },
      ...(hasUndecided(results) && { undecided: point.undecided ?? 0 }),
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
      ...Object.fromEntries(stages.map((stage) => [`${stage}Seconds`, results.timings[i][stage] ?? 0])),
    };
  });
  return { head: Object.keys(records[0]), rows: records.map((record) => Object.values(record)) };
}

/** Results as the table that `rs-lab simulate` prints. */
export function formatResults(results: Results): string {
  const { title, seed } = results.experiment;
  const heading = [title, `${headingOf(results)}, seed ${JSON.stringify(seed)}`].filter(Boolean).join('\n');
  return `${heading}\n\n${tableAsText(summaryTable(results))}`;
}
