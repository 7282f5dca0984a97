/** The files that present results: CSV, SVG figures and one page that holds everything. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { modulesIn, storedIn } from '../experiment/modules.js';
import { readBytes } from '../input/files.js';
import { VERSION } from '../installation.js';
import type { ListSizeTable } from '../radius/list-sizes.js';
import type { Results } from '../records/results.js';
import { formatJson, writeAtomically } from '../storage/atomic.js';
import { type Chart, drawChart } from './chart.js';
import { resultCharts, studyChart } from './charts.js';
import { fullListSizes, listSizeChart, listSizeHeading, roundedListSizes } from './list-sizes.js';
import { htmlPage } from './page.js';
import { counted } from './quantities.js';
import { fullStudyTable, type RadiusStudy, studyHeading, studyTable } from './radius-tables.js';
import {
  decoderCells,
  detailTable,
  fullTable,
  hasDerivative,
  headingOf,
  summaryTable,
  timeTable,
} from './result-tables.js';
import { type Table, tableAsCsv } from './table.js';

function writeAll(directory: string, files: Record<string, string>): string[] {
  return Object.entries(files).map(([name, text]) => {
    writeAtomically(join(directory, name), text);
    return join(directory, name);
  });
}

function decoderTable(results: Results): Table {
  const derivative = hasDerivative(results.decoders) ? ['derivative degree'] : [];
  return {
    head: ['decoder', 'algorithm', 'radius', 'multiplicity s', 'list size l', ...derivative, 'lists'],
    rows: results.decoders.map((_, d) => {
      const { complete, ...cells } = decoderCells(results, d);
      return [...Object.values(cells), complete === null ? null : complete ? 'complete' : 'possibly incomplete'];
    }),
    nameColumns: 2,
  };
}

function reportPage(results: Results, figures: Record<string, string>, directory: string): string {
  const { code, version } = results;
  const experiment = storedIn(directory, results.experiment);
  const hasModules = modulesIn(experiment).length > 0;
  const { title, seed, maxTrials, minFrameErrors } = experiment;
  const pick = (...names: string[]): string[] => names.flatMap((name) => figures[`${name}.svg`] ?? []);
  const summary =
    `${headingOf(results)}. Designed distance ${code.designedDistance}, seed ${JSON.stringify(seed)}. Each point stops ` +
    `after ${counted(maxTrials, 'trial')}${minFrameErrors ? ` or ${counted(minFrameErrors, 'frame error')}` : ''}.`;
  return htmlPage(title ?? headingOf(results), summary, [
    {
      heading: 'Frame errors and misses',
      text: 'In a frame error the first candidate is not the sent codeword. In a miss it is not in the list at all.',
      figures: pick('frame-error-rate', 'miss-rate'),
      table: summaryTable(results),
    },
    {
      heading: 'Symbols, bits and lists',
      text: 'Symbol and bit errors are those of the first candidate or, when the list is empty, of the received word.',
      figures: pick('symbol-error-rate', 'bit-error-rate', 'list-size'),
      table: detailTable(results),
    },
    { heading: 'Time per word', figures: pick('decoding-time'), table: timeTable(results) },
    { heading: 'Decoders', table: decoderTable(results) },
    {
      heading: 'To reproduce',
      text:
        `This command gives the same counts on any machine. They came from rs-lab ${version}.` +
        (hasModules ? ' Run it in the folder of this page, and only if you trust the modules that it names.' : ''),
      // No line of JSON is EOF, and the quoted delimiter keeps the shell out of the text.
      command: `rs-lab simulate - --out reproduced${hasModules ? ' --allow-modules' : ''} <<'EOF'\n${formatJson(experiment)}EOF`,
    },
  ]);
}

/** Writes `results.csv`, the SVG figures and `report.html` into `directory`, and returns their paths. */
export async function writeReport(results: Results, directory: string): Promise<string[]> {
  const figures: Record<string, string> = {};
  for (const [name, chart] of Object.entries(resultCharts(results))) figures[`${name}.svg`] = await drawChart(chart);
  const files = { 'results.csv': tableAsCsv(fullTable(results)), ...figures };
  return writeAll(directory, { ...files, 'report.html': reportPage(results, figures, directory) });
}

/** The options for writing a table as a report. */
export interface RadiusReportOptions {
  /** Replaces a different table in the folder. */
  readonly overwrite?: boolean;
  /** The command line that reproduces the table, for the page. */
  readonly command?: string;
}

/** An experiment whose outcome is one table and one figure. */
interface Study {
  readonly data: object;
  readonly heading: string;
  readonly summary: string;
  readonly section: string;
  readonly chart: Chart;
  readonly table: Table;
  readonly fullTable: Table;
}

async function writeStudy(
  name: string,
  study: Study,
  directory: string,
  options: RadiusReportOptions,
): Promise<string[]> {
  const { overwrite, command } = options;
  const [path, json] = [join(directory, `${name}.json`), formatJson(study.data)];
  if (!overwrite && existsSync(path) && Buffer.from(readBytes(path)).toString() !== json) {
    throw new Error(`${path} holds another table; choose another folder, or discard it with --overwrite`);
  }
  const svg = await drawChart(study.chart);
  const html = htmlPage(study.heading, study.summary, [
    { heading: study.section, figures: [svg], table: study.table },
    ...(command ? [{ heading: 'To reproduce', command }] : []),
  ]);
  const files = Object.entries({ json, csv: tableAsCsv(study.fullTable), svg, html });
  return writeAll(directory, Object.fromEntries(files.map(([ending, text]) => [`${name}.${ending}`, text])));
}

/** Writes `radius.json`, `radius.csv`, `radius.svg` and `radius.html` into `directory`, and returns their paths. */
export async function writeRadiusReport(
  data: RadiusStudy,
  directory: string,
  options: RadiusReportOptions = {},
): Promise<string[]> {
  const study = {
    data,
    heading: studyHeading(data),
    summary: `Computed by rs-lab ${VERSION} from the bounds, without decoding.`,
    section: 'Radii',
    chart: studyChart(data),
    table: studyTable(data),
    fullTable: fullStudyTable(data),
  };
  return writeStudy('radius', study, directory, options);
}

/** Writes `lists.json`, `lists.csv`, `lists.svg` and `lists.html` into `directory`, and returns their paths. */
export async function writeListSizeReport(
  data: ListSizeTable,
  directory: string,
  options: RadiusReportOptions = {},
): Promise<string[]> {
  const study = {
    data,
    heading: listSizeHeading(data),
    summary: `Measured by rs-lab ${VERSION} on complete lists.`,
    section: 'Codewords within each radius',
    chart: listSizeChart(data),
    table: roundedListSizes(data),
    fullTable: fullListSizes(data),
  };
  return writeStudy('lists', study, directory, options);
}
