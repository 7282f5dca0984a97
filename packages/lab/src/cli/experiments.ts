/** `rs-lab simulate` and `submit`: the commands that run experiments. */
import { join } from 'node:path';
import { submitToSlurm } from '../cluster/slurm.js';
import { isFolder } from '../input/files.js';
import { listed, quoted } from '../input/messages.js';
import { warn } from '../input/warnings.js';
import { counted } from '../report/quantities.js';
import { simulate, simulateShard } from '../simulation/simulate.js';
import { resultsFile, workFiles } from '../storage/folder-files.js';
import { readResults } from '../storage/formats.js';
import { type ExperimentFlags, readExperiment } from './experiment-flags.js';
import { checkFilesHaveFolder, type OutputFlags, present } from './results.js';
import { print, printJson } from './streams.js';
import { watched } from './watch.js';

interface RunFlags extends ExperimentFlags, OutputFlags {
  readonly extend?: boolean;
  readonly workers?: number;
}

interface SimulateFlags extends RunFlags {
  readonly shard?: string;
  readonly checkpointSeconds?: number;
}

interface SubmitFlags extends RunFlags {
  readonly tasks: number;
  readonly sbatch?: string[];
  readonly wait?: boolean;
  readonly dryRun?: boolean;
}

/** Under `--extend`, the folder need be named only once: as the experiment, or as the output. */
function locate(file: string | undefined, { extend, out, code }: RunFlags): [file?: string, out?: string] {
  if (!extend) return [file, out];
  const folder = out ?? (file !== undefined && isFolder(file) ? file : undefined);
  if (folder === undefined) throw new Error('--extend needs the folder of the run, as --out');
  if (file !== undefined && isFolder(file) && workFiles(folder).length === 0 && file !== folder)
    warn(
      `${folder} holds no run to extend, so all is computed afresh; to keep the counts of ${file}, copy it there first`,
    );
  return [file ?? (code === undefined && isFolder(folder) ? folder : undefined), folder];
}

export async function simulateCommand(given: string | undefined, flags: SimulateFlags): Promise<void> {
  const [file, directory] = locate(given, flags);
  flags = { ...flags, out: directory };
  const { workers, overwrite, extend, checkpointSeconds, shard, allowModules } = flags;
  checkFilesHaveFolder(flags);
  const experiment = await readExperiment(file, flags);
  const options = { directory, workers, overwrite, extend, checkpointSeconds, allowModules };
  const resume = `progress is saved, and the same command${overwrite ? ' without --overwrite' : ''} resumes`;
  if (shard === undefined) {
    const afterStop = directory === undefined ? 'nothing was saved, since there was no --out' : resume;
    return present([await watched(afterStop, (watch) => simulate(experiment, { ...options, ...watch }))], flags);
  }

  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(shard) ?? []).map(Number);
  if (count === undefined) throw new SyntaxError(`--shard must be like 2/4, but is ${quoted(shard)}`);
  if (directory === undefined) throw new Error('--shard needs --out');
  const misplaced = flags.saveFailures ? '--save-failures' : flags.lowestRate && '--lowest-rate';
  if (misplaced) throw new Error(`give ${misplaced} to rs-lab merge, and not to a shard`);
  const path = await watched(resume, (watch) =>
    simulateShard(experiment, { index, count }, { ...options, ...watch, directory }),
  );
  if (flags.json) printJson({ shard: { index, count }, path });
  else print(`Shard ${index} of ${count} is finished: ${path}`);
}

export async function submitCommand(given: string | undefined, flags: SubmitFlags): Promise<void> {
  const [file, directory] = locate(given, flags);
  if (directory === undefined) throw new Error("required option '-o, --out <folder>' not specified");
  const { tasks, workers, sbatch: sbatchOptions, overwrite, extend, wait, dryRun, json } = flags;
  const experiment = await readExperiment(file, flags);
  const submission = await submitToSlurm(experiment, {
    directory,
    tasks,
    workers,
    sbatchOptions,
    overwrite,
    extend,
    wait,
    dryRun,
    allowModules: flags.allowModules,
  });
  const { shards, commands, arrayJobs = [], mergeJob } = submission;
  if (wait) return present([readResults(resultsFile(directory))], { json });
  if (json) return printJson(submission);
  if (dryRun) return print(commands.join('\n'));
  const jobs = arrayJobs.length > 1 ? `Jobs ${listed(arrayJobs, 'and')} run` : `Job ${arrayJobs[0]} runs`;
  if (arrayJobs.length > 0) print(`${jobs} ${shards.length} of ${counted(tasks, 'shard')}.`);
  print(`Job ${mergeJob} merges the shards into ${resultsFile(directory)}. Logs: ${join(directory, 'slurm')}`);
}
