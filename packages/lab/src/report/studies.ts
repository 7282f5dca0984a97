/** The files of the experiments whose outcome is one table and one figure. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readBytes } from '../input/files.js';
import { VERSION } from '../installation.js';
import type { ListSizeTable } from '../radius/list-sizes.js';
import type { ReachTable } from '../radius/reach.js';
import { formatJson, writeAll } from '../storage/atomic.js';
import { type Chart, drawFigure } from './chart.js';
import { fullListSizes, listSizeChart, listSizeHeading, roundedListSizes } from './list-sizes.js';
import { htmlPage } from './page.js';
import { studyChart } from './radius-charts.js';
import { fullStudyTable, type RadiusStudy, studyHeading, studyTable } from './radius-tables.js';
import { fullReach, REACH_HEADING, reachChart, roundedReach } from './reach.js';
import { type Table, tableAsCsv } from './table.js';

/** The options for writing a table as a report. */
export interface RadiusReportOptions {
  /** Replaces a different table in the folder. */
  readonly overwrite?: boolean;
  /** The command line that reproduces the table, for the page. */
  readonly command?: string;
}

interface Study {
  readonly data: object;
  readonly heading: string;
  readonly summary: string;
  readonly section: string;
  readonly chart: Chart;
  readonly tables: readonly Table[];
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
  const figure = await drawFigure(study.chart);
  const html = htmlPage(
    study.heading,
    [study.summary],
    [
      { heading: study.section, figures: [figure], tables: study.tables },
      ...(command ? [{ heading: 'To reproduce', command }] : []),
    ],
  );
  const files = Object.entries({ json, csv: tableAsCsv(study.fullTable), svg: figure.wide, html });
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
    tables: [studyTable(data)],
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
    tables: roundedListSizes(data),
    fullTable: fullListSizes(data),
  };
  return writeStudy('lists', study, directory, options);
}

/** Writes `reach.json`, `reach.csv`, `reach.svg` and `reach.html` into `directory`, and returns their paths. */
export async function writeReachReport(
  data: ReachTable,
  directory: string,
  options: RadiusReportOptions = {},
): Promise<string[]> {
  const study = {
    data,
    heading: REACH_HEADING,
    summary: `Measured by rs-lab ${VERSION}, with seed ${JSON.stringify(data.seed)}.`,
    section: 'Radii',
    chart: reachChart(data),
    tables: [roundedReach(data)],
    fullTable: fullReach(data),
  };
  return writeStudy('reach', study, directory, options);
}
