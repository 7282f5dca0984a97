/** A run as Slurm job arrays, one task for each shard, and a job after them that merges the shards. */
import { join, resolve } from 'node:path';
import { areSame } from '../experiment/differences.js';
import type { Experiment, ExperimentInput } from '../experiment/experiment.js';
import { LIMITS } from '../input/limits.js';
import { listed } from '../input/messages.js';
import type { ModuleOptions } from '../modules/loading.js';
import { loadSetup } from '../simulation/resumption.js';
import { readWork, resultsFile } from '../storage/folder-files.js';
import { checkFolder, withLock } from '../storage/lock.js';
import type { FolderOptions } from '../storage/run-folder.js';
import { SetAside } from '../storage/set-aside.js';
import { shellCommand } from '../storage/shell.js';
import { awaitEnd, cancel, jobState, onClusters, sbatch } from './commands.js';
import { Destination } from './destination.js';
import { prepare, type Prepared, reinstate } from './preparation.js';
import { readSbatchOptions } from './sbatch-options.js';

/** The options of `submitToSlurm`. */
export interface SlurmOptions extends ModuleOptions, FolderOptions {
  /** A folder that every node sees under the same path, as they must Node.js, this package and any modules. */
  readonly directory: string;
  /** The number of shards. */
  readonly tasks: number;
  /** The cores that each task asks for and uses. Default: 1. */
  readonly workers?: number;
  /** More options for `sbatch`, such as `--partition=long`. `--array=%50` runs at most 50 tasks at once. */
  readonly sbatchOptions?: readonly string[];
  /** Returns only when the merge has ended, and throws if it failed or was cancelled. */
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
  /** The first of `arrayJobs`; absent if there is none. */
  readonly arrayJob?: string;
  /** Several if the shards do not fit in one array of this cluster. Absent after a dry run. */
  readonly arrayJobs?: string[];
  /** Absent after a dry run. */
  readonly mergeJob?: string;
}

/** The milliseconds for which a task that is ending may still hold the folder. */
const LAST_SAVE = 5000;

/** Rising integers as `1-3,7`. */
function arrayIndices(indices: readonly number[]): string {
  const runs: number[][] = [];
  for (const index of indices) {
    if (runs.at(-1)?.at(-1) === index - 1) runs.at(-1)![1] = index;
    else runs.push([index]);
  }
  return runs.map((run) => run.join('-')).join(',');
}

/** The shards as arrays whose indices run from 1 to `size` at most: a shard is its index plus the array's offset. */
function arraysOf(shards: readonly number[], size: number): Map<number, number[]> {
  const arrays = new Map<number, number[]>();
  for (const shard of shards) {
    const offset = size * Math.floor((shard - 1) / size);
    if (!arrays.has(offset)) arrays.set(offset, []);
    arrays.get(offset)!.push(shard - offset);
  }
  return arrays;
}

/** What stands for the answer of a dry run's `sbatch` command of this number. */
function placeholder(number: number, { isOpen }: Destination): Awaited<ReturnType<typeof sbatch>> {
  return { job: `ARRAY_JOB${number > 1 ? `_${number}` : ''}`, cluster: isOpen ? 'CLUSTER' : undefined, failed: false };
}

function checkCount(name: string, value: number, limit: number): void {
  if (Number.isInteger(value) && value >= 1 && value <= limit) return;
  throw new RangeError(`${name} must be an integer from 1 to the limit of ${limit}, but is ${value}`);
}

/** sbatch's own status does not tell a job that was cancelled in the queue from one that ran. */
function checkMerged(
  job: string,
  failed: boolean,
  state: string | undefined,
  directory: string,
  experiment: Experiment,
): void {
  if (state === 'CANCELLED') {
    throw new Error(
      `the merge job ${job} was cancelled; once the tasks have ended, the same command takes the run up again`,
    );
  }
  const isMerged = (): boolean => {
    const stored = readWork(resultsFile(directory));
    return stored !== undefined && areSame(stored.experiment, experiment);
  };
  if (!failed && (state ?? 'COMPLETED').startsWith('COMPLET') && isMerged()) return;
  const outcome = failed ? 'failed' : 'ended without the results of this experiment';
  throw new Error(`job ${job} ${outcome}; its log and those of the tasks are in ${join(directory, 'slurm')}`);
}

/**
 * Submits an experiment to Slurm. Submitting it again runs only the shards that are unfinished. If Slurm refuses a job,
 * those before it are cancelled. `overwrite` discards the old run only once Slurm has taken every job.
 */
export async function submitToSlurm(input: ExperimentInput, options: SlurmOptions): Promise<Submission> {
  const { tasks: count, workers = 1, sbatchOptions = [], wait, dryRun } = options;
  checkCount('tasks', count, LIMITS.shards);
  checkCount('workers', workers, LIMITS.workers);
  checkFolder(options.directory);
  const directory = resolve(options.directory);
  if (directory.includes('\\'))
    throw new RangeError(`Slurm cannot write logs to a path with a backslash: ${directory}`);
  const { words: given, throttle, clusters } = readSbatchOptions(sbatchOptions, count);
  // A bad code, radius or module is refused here, and not hours later in the queue.
  const setup = await loadSetup(input, options);
  const destination = await Destination.among(clusters, count);

  const replaced = new SetAside(directory);
  const ready = (): Prepared => prepare(setup, directory, count, options, replaced);
  const { shards, task, merge, withdraw } = dryRun ? ready() : await withLock(options.directory, 'folder', ready);
  // Slurm expands % anywhere in a log's path, even in the working folder.
  const logs = join(directory, 'slurm').replaceAll('%', '%%');
  const commands: string[] = [];
  const arrayJobs: string[] = [];
  /** Takes back what has been submitted, and returns what the user must know of that. */
  async function undo(): Promise<string[]> {
    const isCancelled = arrayJobs.length > 0 && (await cancel(arrayJobs, destination.clusters));
    const fate = isCancelled ? 'cancelled' : 'still to be cancelled';
    const notes = arrayJobs.length > 0 ? [`${fate}, as part of this run: job ${listed(arrayJobs, 'and')}`] : [];
    if (replaced.isEmpty) {
      withdraw();
      return notes;
    }
    // A task that has started saves its counts as it ends.
    if (isCancelled) await awaitEnd(arrayJobs, destination.clusters);
    return withLock(options.directory, 'folder', () => reinstate(directory, replaced), LAST_SAVE).then(
      () => [...notes, `nothing in ${options.directory} was overwritten`],
      ({ message }: Error) => [...notes, `the old run is in ${replaced.path}, and could not be moved back: ${message}`],
    );
  }
  async function submit(
    defaults: string[],
    fixed: string[],
    onAccepted?: () => void,
  ): Promise<{ job: string; failed?: boolean }> {
    const words = [
      ...defaults,
      ...given,
      ...onClusters(destination.clusters),
      '--parsable',
      `--chdir=${directory}`,
      ...fixed,
    ];
    commands.push(shellCommand(['sbatch', ...words]));
    try {
      const { job, cluster, failed } = dryRun
        ? placeholder(commands.length, destination)
        : await sbatch(words, onAccepted);
      destination.follow(job, cluster);
      return { job, failed };
    } catch (error) {
      (error as Error).message = [(error as Error).message, ...(await undo())].join('\n');
      throw error;
    }
  }
  // After any outcome, so that the merge's log names the shards that did not finish.
  const after = (before: string[]): string[] => (before.length ? [`--dependency=afterany:${before.join(':')}`] : []);

  for (const [offset, indices] of arraysOf(shards, destination.arrayTasks)) {
    const { job } = await submit(
      ['--job-name=rs-lab', `--output=${logs}/task-${offset ? `${offset}+` : ''}%a.log`, `--cpus-per-task=${workers}`],
      [
        // Slurm throttles each array by itself, so they take turns.
        ...after(throttle ? arrayJobs.slice(-1) : []),
        `--array=${arrayIndices(indices)}${throttle ? `%${throttle}` : ''}`,
        task,
        ...(offset ? [String(offset)] : []),
      ],
    );
    arrayJobs.push(job);
  }
  const { job: mergeJob, failed = false } = await submit(
    ['--job-name=rs-lab-merge', `--output=${logs}/merge.log`],
    ['--cpus-per-task=1', ...after(arrayJobs), ...(wait ? ['--wait'] : []), merge],
    () => replaced.discard(),
  );
  if (dryRun) return { shards, commands };
  if (wait || failed)
    checkMerged(mergeJob, failed, await jobState(mergeJob, destination.clusters), options.directory, setup.experiment);
  return { shards, commands, arrayJob: arrayJobs[0], arrayJobs, mergeJob };
}
