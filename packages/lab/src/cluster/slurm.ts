/** A run as a Slurm job array, one task for each shard, and a job after it that merges them. */
import { execFile } from 'node:child_process';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { ExperimentInput } from '../experiment/experiment.js';
import { modulesIn, storedIn } from '../experiment/modules.js';
import { checkExperiment } from '../experiment/reading.js';
import { LIMITS } from '../input/limits.js';
import { scriptPath } from '../installation.js';
import type { ModuleOptions } from '../modules/loading.js';
import { isFinished } from '../records/ledger.js';
import { ledgerFor, resumeIn } from '../simulation/resumption.js';
import { Setup } from '../simulation/setup.js';
import { formatJson, writeAtomically } from '../storage/atomic.js';
import { RunFolder } from '../storage/run-folder.js';
import { shellCommand } from '../storage/shell.js';

/** The options of `submitToSlurm`. */
export interface SlurmOptions extends ModuleOptions {
  /** A folder that every node sees under the same path, as they must Node.js, this package and any modules. */
  readonly directory: string;
  /** The number of shards. */
  readonly tasks: number;
  /** The cores that each task asks for and uses. Default: 1. */
  readonly workers?: number;
  /** More options for `sbatch`, such as `--partition=long`. */
  readonly sbatchOptions?: readonly string[];
  /** Discards what `directory` holds of an earlier run. */
  readonly overwrite?: boolean;
  /** Returns only when the merge has ended, and throws if it failed. */
  readonly wait?: boolean;
  /** Writes the scripts and submits nothing. */
  readonly dryRun?: boolean;
}

/** The result of `submitToSlurm`. */
export interface Submission {
  /** The shards that were unfinished, and so submitted. */
  readonly shards: number[];
  /** The `sbatch` command lines. */
  readonly commands: string[];
  /** Absent after a dry run, or if no shard was left to run. */
  readonly arrayJob?: string;
  /** Absent after a dry run. */
  readonly mergeJob?: string;
}

/** Rising integers as `1-3,7`. */
function arrayIndices(indices: readonly number[]): string {
  const runs: number[][] = [];
  for (const index of indices) {
    if (runs.at(-1)?.at(-1) === index - 1) runs.at(-1)![1] = index;
    else runs.push([index]);
  }
  return runs.map((run) => run.join('-')).join(',');
}

/** Returns the job's number. */
async function sbatch(words: readonly string[], directory: string): Promise<string> {
  try {
    const { stdout } = await promisify(execFile)('sbatch', words);
    const [job] = /^\d+/m.exec(stdout) ?? [];
    if (job) return job;
    throw new Error(`it printed no job number${stdout && `, but ${stdout}`}`);
  } catch (error) {
    const { code, stdout, stderr, message } = error as Error & { code?: unknown; stdout?: string; stderr?: string };
    const [job] = /^\d+/m.exec(stdout ?? '') ?? [];
    let problem = `sbatch failed: ${stderr?.trim() || message}`;
    if (code === 'ENOENT') problem = 'sbatch is not on the PATH; submit from a login node of a Slurm cluster';
    else if (job) problem = `job ${job} failed; its log and those of the tasks are in ${join(directory, 'slurm')}`;
    throw new Error(problem, { cause: error });
  }
}

function checkCount(name: string, value: number, limit: number): void {
  if (Number.isInteger(value) && value >= 1 && value <= limit) return;
  throw new RangeError(`${name} must be an integer from 1 to the limit of ${limit}, but is ${value}`);
}

/** Submits an experiment to Slurm. Submitting it again runs only the shards that are unfinished. */
export async function submitToSlurm(input: ExperimentInput, options: SlurmOptions): Promise<Submission> {
  const { tasks: count, workers = 1, sbatchOptions = [], overwrite, wait, dryRun } = options;
  checkCount('tasks', count, LIMITS.shards);
  checkCount('workers', workers, LIMITS.workers);
  // A bad code, radius or module is refused here, and not hours later in the queue.
  const setup = await Setup.load(checkExperiment(input), options);
  const { experiment } = setup;
  new RunFolder(options.directory, experiment).claim(overwrite && !dryRun);
  const directory = resolve(options.directory);
  if (directory.includes('\\'))
    throw new RangeError(`Slurm cannot write logs to a path with a backslash: ${directory}`);
  const folder = new RunFolder(directory, experiment, { index: 1, count });
  folder.claim();
  resumeIn(folder, setup);

  const shards: number[] = [];
  for (let index = 1; index <= count; index++) {
    const stored = folder.ledger({ index, count });
    // An empty shard file claims the folder while the job waits in the queue.
    if (!stored && index === 1 && !dryRun) folder.save(ledgerFor(setup, { index, count }, folder));
    if (!stored || !isFinished(stored)) shards.push(index);
  }

  const scripts = join(directory, 'slurm');
  const script = (name: string, line: string): string => {
    const path = join(scripts, name);
    writeAtomically(path, `#!/bin/sh\nexec ${shellCommand([process.execPath, scriptPath('cli')])} ${line}\n`);
    return path;
  };
  // It holds the modules' hashes, so a task refuses one that was edited while the job waited.
  writeAtomically(join(scripts, 'experiment.json'), formatJson(storedIn(scripts, experiment)));
  const allow = modulesIn(experiment).length > 0 ? ' --allow-modules' : '';
  const task = script(
    'task.sh',
    `simulate slurm/experiment.json${allow} --out . --shard "$SLURM_ARRAY_TASK_ID/${count}" --workers "\${SLURM_CPUS_PER_TASK:-1}"`,
  );
  const merge = script('merge.sh', 'merge .');

  // Slurm expands % anywhere in a log's path, even in the working folder.
  const logs = scripts.replaceAll('%', '%%');
  const commands: string[] = [];
  async function submit(defaults: string[], fixed: string[]): Promise<string | undefined> {
    const words = [...defaults, ...sbatchOptions, '--parsable', `--chdir=${directory}`, ...fixed];
    commands.push(shellCommand(['sbatch', ...words]));
    return dryRun ? undefined : sbatch(words, options.directory);
  }
  const arrayJob = shards.length
    ? await submit(
        ['--job-name=rs-lab', `--output=${logs}/task-%a.log`, `--cpus-per-task=${workers}`],
        [`--array=${arrayIndices(shards)}`, task],
      )
    : undefined;
  // After any outcome, so that the merge's log names the shards that did not finish.
  const dependency = shards.length ? [`--dependency=afterany:${arrayJob ?? 'ARRAY_JOB'}`] : [];
  const mergeJob = await submit(
    ['--job-name=rs-lab-merge', `--output=${logs}/merge.log`],
    ['--cpus-per-task=1', ...dependency, ...(wait ? ['--wait'] : []), merge],
  );
  return { shards, commands, arrayJob, mergeJob };
}
