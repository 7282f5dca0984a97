/** `rs-lab simulate`, `submit`, `merge` and `report`: the commands that end in results. */
import { dirname, join } from 'node:path';
import { submitToSlurm } from '../cluster/slurm.js';
import { isFolder } from '../input/files.js';
import { quoted } from '../input/messages.js';
import type { ModuleOptions } from '../modules/loading.js';
import type { Results } from '../records/results.js';
import { counted } from '../report/quantities.js';
import { writeReport } from '../report/report.js';
import { formatResults } from '../report/result-tables.js';
import { saveFailures } from '../simulation/failures.js';
import { mergeShards } from '../simulation/merge.js';
import { simulate, simulateShard } from '../simulation/simulate.js';
import { readResults } from '../storage/formats.js';
import { RunFolder } from '../storage/run-folder.js';
import { type ExperimentFlags, readExperiment, resultsPath } from './experiment-flags.js';
import { print, printJson } from './streams.js';
import { watched } from './watch.js';

interface OutputFlags extends ModuleOptions {
  readonly out?: string;
  readonly overwrite?: boolean;
  readonly saveFailures?: boolean;
  readonly json?: boolean;
}

interface SimulateFlags extends ExperimentFlags, OutputFlags {
  readonly workers?: number;
  readonly shard?: string;
  readonly checkpointSeconds?: number;
}

interface SubmitFlags extends ExperimentFlags, OutputFlags {
  readonly out: string;
  readonly tasks: number;
  readonly workers?: number;
  readonly sbatch?: string[];
  readonly wait?: boolean;
  readonly dryRun?: boolean;
}

/** Prints the results first, so that they are seen even if a file cannot be written. */
async function present(
  results: Results,
  { out, json, saveFailures: failures, allowModules }: OutputFlags,
): Promise<void> {
  if (json) printJson(results);
  else print(formatResults(results));
  if (out === undefined) return;
  await writeReport(results, out);
  if (failures) saveFailures(results, join(out, 'failures'), { allowModules });
  if (!json) print(`\nReport: ${join(out, 'report.html')}`);
}

function checkFailuresHaveFolder({ out, saveFailures: failures }: OutputFlags): void {
  if (failures && out === undefined) throw new Error('--save-failures needs --out');
}

export async function simulateCommand(file: string | undefined, flags: SimulateFlags): Promise<void> {
  const { out: directory, workers, overwrite, checkpointSeconds, shard, allowModules } = flags;
  checkFailuresHaveFolder(flags);
  const experiment = await readExperiment(file, flags);
  const options = { directory, workers, overwrite, checkpointSeconds, allowModules };
  const resume = `progress is saved, and the same command${overwrite ? ' without --overwrite' : ''} resumes`;
  if (shard === undefined) {
    const afterStop = directory === undefined ? 'nothing was saved, since there was no --out' : resume;
    return present(await watched(afterStop, (watch) => simulate(experiment, { ...options, ...watch })), flags);
  }

  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
  if (count === undefined) throw new SyntaxError(`--shard must be like 2/4, but is ${quoted(shard)}`);
  if (directory === undefined) throw new Error('--shard needs --out');
  if (flags.saveFailures) throw new Error('give --save-failures to rs-lab merge, and not to a shard');
  const path = await watched(resume, (watch) =>
    simulateShard(experiment, { index, count }, { ...options, ...watch, directory }),
  );
  if (flags.json) printJson({ shard: { index, count }, path });
  else print(`Shard ${index} of ${count} is finished: ${path}`);
}

export async function submitCommand(file: string | undefined, flags: SubmitFlags): Promise<void> {
  const { out: directory, tasks, workers, sbatch: sbatchOptions, overwrite, wait, dryRun, json } = flags;
  const experiment = await readExperiment(file, flags);
  const submission = await submitToSlurm(experiment, {
    directory,
    tasks,
    workers,
    sbatchOptions,
    overwrite,
    wait,
    dryRun,
    allowModules: flags.allowModules,
  });
  const { shards, commands, arrayJob, mergeJob } = submission;
  if (wait) return present(readResults(resultsPath(directory)), { json });
  if (json) return printJson(submission);
  if (dryRun) return print(commands.join('\n'));
  if (arrayJob) print(`Job ${arrayJob} runs ${shards.length} of ${counted(tasks, 'shard')}.`);
  print(`Job ${mergeJob} merges the shards into ${join(directory, 'results.json')}. Logs: ${join(directory, 'slurm')}`);
}

/** Puts results that were made elsewhere into a folder, and presents them. */
async function deliver(results: Results, flags: OutputFlags): Promise<void> {
  checkFailuresHaveFolder(flags);
  const { channel } = results.experiment;
  if (flags.saveFailures && channel.type === 'module') {
    throw new Error(
      `--save-failures would run the module ${channel.module}, and this command loads none; ` +
        'on the finished folder, use rs-lab simulate FOLDER --out FOLDER --allow-modules --save-failures',
    );
  }
  if (flags.out !== undefined) new RunFolder(flags.out, results.experiment).receive(results, flags.overwrite);
  await present(results, flags);
}

export async function mergeCommand(paths: string[], flags: OutputFlags): Promise<void> {
  const out = flags.out ?? (paths.length === 1 && isFolder(paths[0]) ? paths[0] : undefined);
  await deliver(mergeShards(paths), { ...flags, out });
}

export async function reportCommand(path: string, flags: OutputFlags): Promise<void> {
  const results = readResults(resultsPath(path));
  await deliver(results, { ...flags, out: flags.out ?? dirname(resultsPath(path)) });
}
