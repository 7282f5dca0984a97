/** Slurm's own commands. */
import { execFile } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';

interface Failure extends Error {
  readonly code?: unknown;
  readonly stdout?: string;
  readonly stderr?: string;
}

/** A job that Slurm has taken. sbatch names the cluster only if it was given any. */
export interface Accepted {
  readonly job: string;
  readonly cluster?: string;
}

export interface ClusterLimits {
  /** The most tasks in one array, whose indices start at 1. */
  readonly arrayTasks: number;
  /** The most jobs in all. */
  readonly jobs: number;
}

/** Slurm's defaults, which stand in where it is silent. */
export const USUAL_LIMITS: ClusterLimits = { arrayTasks: 1000, jobs: Infinity };
/** Slurm gives a cancelled job 30 seconds by default, and then kills it. */
const [POLLS, POLL_MILLISECONDS] = [120, 500];

/** `watch` is shown all the output so far, as it grows. */
async function run(command: string, words: readonly string[], watch?: (stdout: string) => void): Promise<string> {
  // That variable would make an array of the merge job too.
  const env = { ...process.env, SBATCH_ARRAY_INX: undefined };
  const running = promisify(execFile)(command, words, { env });
  let stdout = '';
  if (watch) running.child.stdout?.on('data', (chunk) => watch((stdout += chunk)));
  return (await running).stdout;
}

/** The option that sends a command to other clusters than the local one. */
export const onClusters = (clusters: string | undefined): string[] => (clusters ? [`--clusters=${clusters}`] : []);

function jobIn(stdout = ''): Accepted | undefined {
  const [, job, cluster] = /^(\d+)(?:;(\S+))?/m.exec(stdout) ?? [];
  return job ? { job, cluster } : undefined;
}

/**
 * The job, and whether it failed while sbatch waited. Throws if no job was submitted. `onAccepted` is called as soon as there
 * is a job, which under `--wait` is long before sbatch ends.
 */
export async function sbatch(
  words: readonly string[],
  onAccepted?: () => void,
): Promise<Accepted & { failed: boolean }> {
  try {
    const stdout = await run('sbatch', words, (soFar) => {
      if (!jobIn(soFar)) return;
      onAccepted?.();
      onAccepted = undefined;
    });
    const accepted = jobIn(stdout);
    if (accepted) return { ...accepted, failed: false };
    throw new Error(`it printed no job number${stdout && `, but ${stdout}`}`);
  } catch (error) {
    const { code, stdout, stderr, message } = error as Failure;
    const accepted = jobIn(stdout);
    if (accepted) return { ...accepted, failed: true };
    const problem =
      code === 'ENOENT'
        ? 'sbatch is not on the PATH; submit from a login node of a Slurm cluster'
        : `sbatch failed: ${stderr?.trim() || message}`;
    throw new Error(problem, { cause: error });
  }
}

/** The clusters that `--clusters=all` stands for; none if Slurm is silent. */
export async function clusterNames(): Promise<string[]> {
  const words = ['--noheader', '--parsable2', 'list', 'clusters', 'format=cluster'];
  return (await run('sacctmgr', words).catch(() => '')).match(/\S+/g) ?? [];
}

export async function clusterLimits(cluster: string | undefined): Promise<ClusterLimits> {
  const config = await run('scontrol', [...onClusters(cluster), 'show', 'config']).catch(() => '');
  const setting = (name: string, usual: number): number =>
    Number(new RegExp(String.raw`\b${name}\s*=\s*(\d+)`).exec(config)?.[1] ?? usual);
  return {
    arrayTasks: Math.min(
      setting('MaxArraySize', USUAL_LIMITS.arrayTasks + 1) - 1,
      setting('max_array_tasks', Infinity),
    ),
    jobs: setting('MaxJobCount', USUAL_LIMITS.jobs),
  };
}

/** Such as `COMPLETED` or `CANCELLED`; undefined once Slurm has forgotten the job. */
export async function jobState(job: string, cluster: string | undefined): Promise<string | undefined> {
  const words = [...onClusters(cluster), '--noheader', '--states=all', `--jobs=${job}`, '--format=%T'];
  return /^[A-Z_]+$/m.exec(await run('squeue', words).catch(() => ''))?.[0];
}

/** Whether the jobs were cancelled. */
export function cancel(jobs: readonly string[], cluster: string | undefined): Promise<boolean> {
  return run('scancel', [...onClusters(cluster), ...jobs]).then(
    () => true,
    () => false,
  );
}

/** Waits for cancelled jobs to leave the queue, for a minute at most. */
export async function awaitEnd(jobs: readonly string[], cluster: string | undefined): Promise<void> {
  const words = [...onClusters(cluster), '--noheader', `--jobs=${jobs.join(',')}`, '--format=%i'];
  for (let poll = 0; poll < POLLS && /^\d/m.test(await run('squeue', words).catch(() => '')); poll++)
    await setTimeout(POLL_MILLISECONDS);
}
