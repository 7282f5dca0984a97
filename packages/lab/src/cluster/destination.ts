/**
 * The one cluster that gets the jobs of a run, since a job's number means nothing on another. Where the user names several,
 * Slurm chooses for the first job, and the others follow it.
 */
import { type ClusterLimits, clusterLimits, clusterNames, USUAL_LIMITS } from './commands.js';

/** Why a cluster cannot take this many tasks, if it cannot. */
function objection({ arrayTasks, jobs }: ClusterLimits, tasks: number, name?: string): Error | undefined {
  const cluster = name === undefined ? 'this cluster' : `cluster ${name}`;
  if (arrayTasks < 1)
    return new Error(`${cluster} runs no job arrays; start rs-lab simulate --shard in jobs of your own`);
  // Past this limit sbatch does not fail, but tries again and again.
  if (tasks >= jobs)
    return new RangeError(`${tasks} tasks and a merge job are past ${cluster}'s MaxJobCount of ${jobs}`);
  return undefined;
}

export class Destination {
  private constructor(
    /** The value of `--clusters`; undefined for the local cluster. */
    public clusters: string | undefined,
    /** The most tasks in an array that every candidate takes. */
    readonly arrayTasks: number,
  ) {}

  /** Leaves out the clusters that cannot take the tasks. Throws if none is left. */
  static async among(clusters: string | undefined, tasks: number): Promise<Destination> {
    const listed: (string | undefined)[] = clusters?.split(',').filter(Boolean) ?? [undefined];
    const names = listed.includes('all') ? await clusterNames() : listed;
    if (names.length === 0) return new Destination(clusters, USUAL_LIMITS.arrayTasks);
    const candidates = await Promise.all(names.map(async (name) => ({ name, ...(await clusterLimits(name)) })));
    const able = candidates.filter((candidate) => !objection(candidate, tasks));
    if (able.length === 0) throw objection(candidates[0], tasks, candidates[0].name);
    return new Destination(
      able.length === names.length ? clusters : able.map(({ name }) => name).join(','),
      Math.min(...able.map(({ arrayTasks }) => arrayTasks)),
    );
  }

  /** Whether Slurm has yet to choose. */
  get isOpen(): boolean {
    return this.clusters !== undefined && (this.clusters === 'all' || this.clusters.includes(','));
  }

  /** Keeps to the cluster that sbatch has named for a job. */
  follow(job: string, cluster: string | undefined): void {
    this.clusters = cluster ?? this.clusters;
    if (this.isOpen)
      throw new Error(`sbatch did not say which of ${this.clusters} took job ${job}; cancel it, and name one cluster`);
  }
}
