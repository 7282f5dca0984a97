/** The files that present results: CSV, SVG figures and one page that holds everything. */
import { modulesIn, storedIn } from '../experiment/modules.js';
import { quoted } from '../input/messages.js';
import { warn } from '../input/warnings.js';
import type { Results } from '../records/results.js';
import { formatJson, writeAll } from '../storage/atomic.js';
import { remove, reportFiles } from '../storage/folder-files.js';
import { drawFigure, type Figure } from './chart.js';
import { viewCharts } from './charts.js';
import { htmlPage, type Section } from './page.js';
import { counted } from './quantities.js';
import { decoderTable, detailTable, fullTable, summaryTable, timeTable } from './result-tables.js';
import { tableAsCsv } from './table.js';
import { headingOf, type ReportOptions, standingOf, type View, viewOf } from './view.js';

function summaryOf(run: Results): string {
  const { seed, maxTrials, minFrameErrors, sampling } = run.experiment;
  const errors = minFrameErrors ? ` or ${counted(minFrameErrors, sampling ? 'effective failure' : 'frame error')}` : '';
  return (
    `${headingOf(run)}. Designed distance ${run.code.designedDistance}, seed ${JSON.stringify(seed)}. ` +
    (maxTrials > 0 ? `Each point stops after ${counted(maxTrials, 'trial')}${errors}.` : 'It has exact rates only.') +
    (run.unfinished ? ` Unfinished: ${standingOf([run])}.` : '')
  );
}

/** `number` counts several runs from 1, and is 0 for a single one. */
function reproduction(run: Results, number: number, directory: string): Section {
  const experiment = storedIn(directory, run.experiment);
  const hasModules = modulesIn(experiment).length > 0;
  return {
    heading: `To reproduce${number ? ` run ${number}: ${run.code.name}` : ''}`,
    text:
      (run.unfinished
        ? 'This command runs the whole experiment.'
        : `This command gives the same counts on any machine. They came from rs-lab ${run.version}.`) +
      (hasModules ? ' Run it in the folder of this page, and only if you trust the modules that it names.' : ''),
    // No line of JSON is EOF, and the quoted delimiter keeps the shell out of the text.
    command: `rs-lab simulate - --out reproduced${number ? `-${number}` : ''}${hasModules ? ' --allow-modules' : ''} <<'EOF'\n${formatJson(experiment)}EOF`,
  };
}

function reportPage(view: View, figures: Record<string, Figure>, directory: string): string {
  const { runs } = view;
  const pick = (...names: string[]): Figure[] => names.flatMap((name) => figures[name] ?? []);
  const measured = [
    {
      heading: 'Symbols, bits and lists',
      text: 'Symbol and bit errors are those of the first candidate or, when the list is empty, of the received word.',
      figures: pick('symbol-error-rate', 'bit-error-rate', 'list-size'),
      tables: [detailTable(view)],
    },
    { heading: 'Time per word', figures: pick('decoding-time'), tables: [timeTable(view)] },
  ];
  return htmlPage(view.title, runs.map(summaryOf), [
    {
      heading: 'Frame errors and misses',
      text: 'In a frame error the first candidate is not the sent codeword. In a miss it is not in the list at all.',
      figures: pick('frame-error-rate', 'miss-rate'),
      tables: [summaryTable(view)],
    },
    ...(view.isExact ? [] : measured),
    { heading: 'Decoders', tables: [decoderTable(view)] },
    ...runs.map((run, r) => reproduction(run, runs.length > 1 ? r + 1 : 0, directory)),
  ]);
}

/** A curve against Es/N0 looks right on an axis of Eb/N0, and is several decibels off. */
function doubtAxes({ references, axis }: View): void {
  for (const name of new Set(references.map(({ noiseName }) => noiseName ?? ''))) {
    const isPerBit = /e_?b\W?_?n_?[0o]/i.test(name);
    const isOther = axis.startsWith('Eb/N0')
      ? !isPerBit && /snr|e_?s\W?_?n_?[0o]/i.test(name)
      : isPerBit && axis !== 'noise';
    if (isOther) warn(`a reference curve is given against ${quoted(name)}, and is drawn as it is against ${axis}`);
  }
}

/**
 * Writes `results.csv`, the SVG figures and `report.html` into `directory`, and returns their paths. Several runs go into the
 * same figures and tables, if their noise levels measure the same thing.
 *
 * @example
 * await writeReport([readRun('out/rs'), readRun('out/bch')], 'out/both', { title: 'Two codes' });
 */
export async function writeReport(
  results: Results | readonly Results[],
  directory: string,
  options: ReportOptions = {},
): Promise<string[]> {
  const view = viewOf(results, options);
  doubtAxes(view);
  const figures: Record<string, Figure> = {};
  for (const [name, chart] of Object.entries(viewCharts(view))) figures[name] = await drawFigure(chart);
  const drawings = Object.entries(figures).map(([name, { wide }]) => [`${name}.svg`, wide]);
  const files = { 'results.csv': tableAsCsv(fullTable(view)), ...Object.fromEntries(drawings) };
  const paths = writeAll(directory, { ...files, 'report.html': reportPage(view, figures, directory) });
  // A figure that only an earlier report had.
  remove(reportFiles(directory).filter((path) => !paths.includes(path)));
  return paths;
}
