/** `rs-lab merge` and `report`, and how every command that ends in results presents them. */
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder, readBytes } from '../input/files.js';
import { parseCurves } from '../input/references/curves.js';
import type { ModuleOptions } from '../modules/loading.js';
import type { Results } from '../records/results.js';
import { writeReport } from '../report/report.js';
import { formatView } from '../report/result-tables.js';
import { type ReportOptions, viewOf } from '../report/view.js';
import { saveFailures } from '../simulation/failures.js';
import { mergeShards } from '../simulation/merge.js';
import { readRun } from '../simulation/snapshot.js';
import { workFiles } from '../storage/folder-files.js';
import { withLock } from '../storage/lock.js';
import { RunFolder } from '../storage/run-folder.js';
import { print, printJson } from './streams.js';

export interface OutputFlags extends ModuleOptions {
  readonly out?: string;
  readonly overwrite?: boolean;
  readonly saveFailures?: boolean;
  readonly lowestRate?: number;
  readonly json?: boolean;
}

interface ReportFlags extends OutputFlags {
  readonly title?: string;
  readonly label?: string[];
  readonly reference?: string[];
}

/** Prints the results first, so that they are seen even if a file cannot be written. */
export async function present(
  runs: readonly Results[],
  flags: OutputFlags,
  options: ReportOptions = {},
): Promise<void> {
  const { out, json, allowModules, lowestRate } = flags;
  if (json) printJson(runs.length > 1 ? runs : runs[0]);
  else print(formatView(viewOf(runs, options)));
  if (out === undefined) return;
  await writeReport(runs, out, { ...options, lowestRate });
  if (flags.saveFailures) saveFailures(runs[0], join(out, 'failures'), { allowModules });
  if (!json) print(`\nReport: ${join(out, 'report.html')}`);
}

export function checkFilesHaveFolder({ out, saveFailures: failures, lowestRate }: OutputFlags): void {
  if (out === undefined && (failures || lowestRate))
    throw new Error(`${failures ? '--save-failures' : '--lowest-rate'} needs --out`);
}

/** These commands load no module. */
function checkFailures({ experiment: { channel } }: Results, flags: OutputFlags): void {
  checkFilesHaveFolder(flags);
  if (!flags.saveFailures || channel.type !== 'module') return;
  throw new Error(
    `--save-failures would run the module ${channel.module}, and this command loads none; ` +
      'on the finished folder, use rs-lab simulate FOLDER --out FOLDER --allow-modules --save-failures',
  );
}

/** Puts results that were made elsewhere into a folder. */
function store(results: Results, out: string, overwrite: boolean | undefined, extend: boolean): Promise<void> {
  return withLock(out, 'results', () => new RunFolder(out, results.experiment).receive(results, { overwrite, extend }));
}

export async function mergeCommand(paths: string[], given: OutputFlags): Promise<void> {
  const out = given.out ?? (paths.length === 1 && isFolder(paths[0]) ? paths[0] : undefined);
  const results = mergeShards(paths);
  checkFailures(results, { ...given, out });
  if (out !== undefined) await store(results, out, given.overwrite, true);
  await present([results], { ...given, out });
}

const areOne = (a: string, b: string): boolean => existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);

export async function reportCommand(paths: string[], given: ReportFlags): Promise<void> {
  const runs = paths.map((path) => readRun(path));
  const references = given.reference?.flatMap((source) => parseCurves(readBytes(source), { source }));
  const options = { title: given.title, labels: given.label, references };
  // Nothing is written unless the runs and labels fit together.
  viewOf(runs, options);
  const [path] = paths;
  const isSingle = paths.length === 1;
  const home = isFolder(path) ? path : dirname(path);
  const out = given.out ?? (isSingle ? home : undefined);
  if (!isSingle && given.saveFailures) throw new Error('--save-failures takes one run');
  if (references && out === undefined) throw new Error('--reference needs --out, as it is drawn and not printed');
  checkFailures(runs[0], { ...given, out });

  // A run's own folder gets only the report, so that this never gets in the way of a run that is going on there.
  const isHome = isSingle && out !== undefined && [out, ...workFiles(out)].some((own) => areOne(own, path));
  if (out !== undefined && !isHome) {
    if (isSingle && !runs[0].unfinished) await store(runs[0], out, given.overwrite, false);
    else if (workFiles(out).length > 0 && !given.overwrite)
      throw new Error(
        `${out} holds a run, whose report this would replace; choose another folder, or allow it with --overwrite`,
      );
  }
  await present(runs, { ...given, out }, options);
}
