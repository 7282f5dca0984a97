/**
 * The folder of one experiment: its checkpoint or shard files, and its results. It holds no other experiment, but for those
 * that this one extends: their files stay until new ones have taken over their counts.
 */
import { join } from 'node:path';
import { areSame, differences } from '../experiment/differences.js';
import type { Experiment } from '../experiment/experiment.js';
import { earlierDecoders, includes, isExtension, obstacles } from '../experiment/extension.js';
import { storedIn } from '../experiment/modules.js';
import { listed } from '../input/messages.js';
import type { Shard } from '../records/blocks.js';
import { type Checkpoint, mismatch } from '../records/checkpoint.js';
import { carriesOver } from '../records/extension.js';
import type { Results } from '../records/results.js';
import { formatJson, writeAtomically } from './atomic.js';
import {
  checkpointFile,
  failureFiles,
  filesIn,
  isShardFile,
  readWork,
  remove,
  reportFiles,
  resultsFile,
  shardFiles,
  type Work,
  workFiles,
} from './folder-files.js';
import { readCheckpoint } from './formats.js';
import { warnOfSetAside } from './set-aside.js';

/** What may be done with the run that a folder holds. */
export interface FolderOptions {
  /** Discards what `directory` holds of an earlier run, even of another experiment. */
  readonly overwrite?: boolean;
  /** Keeps the counts of a run in `directory` that has fewer trials, frame errors, levels or decoders, and adds the rest. */
  readonly extend?: boolean;
}

const refusal = (problem: string, advice = ''): Error =>
  new Error(`${problem}; ${advice}choose another folder, or discard it with --overwrite`);

/** The work in a file, or the reason that it cannot be read. */
function inspect(path: string): Work | string | undefined {
  try {
    return readWork(path);
  } catch (error) {
    return `a file in the way cannot be read (${(error as Error).message})`;
  }
}

export class RunFolder {
  private readonly resultsPath: string;

  /** `shard` is the one that this process runs, if the run is sharded. */
  constructor(
    readonly directory: string,
    private readonly experiment: Experiment,
    private readonly shard?: Shard,
  ) {
    this.resultsPath = resultsFile(directory);
  }

  checkpointPath(shard = this.shard): string {
    return shard && this.shard
      ? join(this.directory, `shard-${shard.index}-of-${shard.count}.json`)
      : checkpointFile(this.directory);
  }

  /** Thousands of shards that start together each read their own file, one sibling's, and one of any other division. */
  private sample(): string[] {
    const paths = workFiles(this.directory);
    if (!this.shard) return paths;
    const own = this.checkpointPath();
    const others = paths.filter((path) => isShardFile(path) && path !== own);
    const firsts = [true, false].map((isSibling) => others.find((path) => this.isSibling(path) === isSibling));
    return paths.filter((path) => !isShardFile(path) || path === own || firsts.includes(path));
  }

  private isSibling(path: string): boolean {
    return path.endsWith(`-of-${this.shard?.count}.json`);
  }

  /**
   * Throws if the folder holds another experiment's work, unless that may be extended or removed. A shard that overwrites
   * spares the files of its siblings, which may be running. Returns whether there is a run to extend.
   * `dispose` takes the files that are overwritten.
   */
  claim({ overwrite, extend }: FolderOptions = {}, dispose = remove): boolean {
    if (overwrite && extend) throw new TypeError('a run is either extended or overwritten, and not both');
    if (!this.shard) warnOfSetAside(this.directory);
    if (overwrite) {
      const isSpared = (path: string): boolean =>
        !!this.shard && ![this.checkpointPath(), this.resultsPath].includes(path) && !this.objection(inspect(path));
      this.discard(
        workFiles(this.directory).filter((path) => !isSpared(path)),
        dispose,
      );
      return false;
    }
    const works = this.sample().map(inspect);
    const isBegun = works.some((work) => typeof work === 'object' && areSame(work.experiment, this.experiment));
    const problem = works.map((work) => this.objection(work, true, extend)).find(Boolean);
    if (problem) throw refusal(problem);
    const change = works.map((work) => this.objection(work)).find(Boolean);
    if (change && !extend && !isBegun) throw refusal(change, 'keep its counts and add to them with --extend, ');
    return change !== undefined;
  }

  private objection(work: Work | string | undefined, mayExtend = false, wasAsked = false): string | undefined {
    if (typeof work !== 'object') return work;
    const { path, experiment, shard } = work;
    const keys = differences(experiment, this.experiment);
    if (keys.length === 0) {
      if (!this.shard || [1, this.shard.count].includes(shard.count)) return undefined;
      return `${path} is from a run in ${shard.count} shards, not ${this.shard.count}`;
    }
    const reasons = obstacles(experiment, this.experiment);
    if (reasons.length === 0 && mayExtend) return undefined;
    if (wasAsked) return `cannot extend ${path}: the new experiment ${reasons.join(', and ')}`;
    return `${path} is from another experiment (it differs in ${listed(keys, 'and')})`;
  }

  /** Shard files of a run that this one extends, which it cannot go on from and which the results do not hold. */
  unmerged(): Work[] {
    const works = this.sample()
      .filter(isShardFile)
      .flatMap((path) => readWork(path) ?? [])
      .filter((work) => isExtension(this.experiment, work.experiment) && !this.goesOnFrom(work));
    const merged = works.length > 0 ? readWork(this.resultsPath)?.experiment : undefined;
    return works.filter(({ experiment }) => !merged || !includes(merged, experiment));
  }

  private goesOnFrom(work: Work): boolean {
    const count = this.shard?.count;
    return (
      work.shard.count === count &&
      includes(this.experiment, work.experiment) &&
      carriesOver(work, this.experiment, count)
    );
  }

  /**
   * The stored work that this process adds to. A shard takes its own or else a sibling's, so that all have one base. It
   * takes a whole run only to extend it.
   */
  earlierWork(): Work | undefined {
    if (this.shard) {
      const siblings = this.sample().filter((path) => this.isSibling(path));
      const work = [this.ownWork(this.shard), ...siblings.map(readWork)].find((work) => work && this.goesOnFrom(work));
      if (work) return work;
    }
    const [checkpoint, results] = [checkpointFile(this.directory), this.resultsPath].map(readWork);
    const isPassed = results && (!checkpoint || includes(results.experiment, checkpoint.experiment));
    const whole = isPassed ? results : checkpoint;
    return whole && this.shard && areSame(whole.experiment, this.experiment) ? undefined : whole;
  }

  /** The first files of the folder that can be read, or all of them. */
  works(most?: number): Work[] {
    const works = workFiles(this.directory).slice(0, most).map(inspect);
    return works.filter((work) => typeof work === 'object');
  }

  ownWork(shard: Shard): Work | undefined {
    const work = readWork(this.checkpointPath(shard));
    if (!work || (work.shard.index === shard.index && work.shard.count === shard.count)) return work;
    const { index, count } = work.shard;
    throw new Error(
      `${work.path} holds shard ${index} of ${count}; give it back the name shard-${index}-of-${count}.json`,
    );
  }

  /** Removes the shard files of an extended run that is now divided otherwise, once the results hold their counts. */
  prune(): void {
    const paths = shardFiles(this.directory).filter((path) => !this.isSibling(path));
    const merged = paths.length > 0 ? readWork(this.resultsPath)?.experiment : undefined;
    if (!merged) return;
    const isSpent = (work: Work | undefined): boolean =>
      !!work && isExtension(this.experiment, work.experiment) && includes(merged, work.experiment);
    remove(paths.filter((path) => isSpent(readWork(path))));
  }

  save({ format, experiment, shard, radii, tilts, levels }: Checkpoint): void {
    const stored = { format, experiment: storedIn(this.directory, experiment), shard, radii, tilts, levels };
    writeAtomically(this.checkpointPath(shard), `${JSON.stringify(stored)}\n`);
  }

  /** Siblings only save work, so one that cannot be read now is left for the merge to report. */
  peers(own: Checkpoint): Checkpoint[] {
    const byIndex = new Map<number, Checkpoint>();
    for (const path of shardFiles(this.directory)) {
      try {
        const peer = readCheckpoint(path);
        if (mismatch(peer, own).length === 0 && peer.shard.index !== own.shard.index)
          byIndex.set(peer.shard.index, peer);
      } catch {
        continue;
      }
    }
    return [...byIndex.values()];
  }

  /** The checkpoint goes only once the results are safe, and with it any drafts that a killed run left. */
  finish(results: Results): void {
    this.receive(results, { extend: true });
    remove(filesIn(this.directory, /^checkpoint\.json(?:\.\w{8}\.tmp)?$/));
  }

  /** Stores finished results. Shard files stay whatever they hold, since the results may have come from them. */
  receive(results: Results, { overwrite, extend }: FolderOptions): void {
    const old = inspect(this.resultsPath);
    const problem = this.objection(old, extend);
    if (problem) {
      if (!overwrite) throw refusal(problem);
      this.discard([this.resultsPath]);
    } else if (typeof old === 'object') {
      // Files of failures are named by the decoder's index.
      const places = earlierDecoders(old.experiment, this.experiment);
      if (places.some((place, d) => place >= 0 && place !== d)) remove(failureFiles(this.directory));
    }
    writeAtomically(
      this.resultsPath,
      formatJson({ ...results, experiment: storedIn(this.directory, results.experiment) }),
    );
  }

  private discard(paths: readonly string[], dispose = remove): void {
    if (paths.length > 0) dispose([...reportFiles(this.directory), ...failureFiles(this.directory), ...paths]);
  }
}
