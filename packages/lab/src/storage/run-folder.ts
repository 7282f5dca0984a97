/** The folder of one experiment: its checkpoint or shard files, and its results. It never mixes two experiments. */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { differences } from '../experiment/differences.js';
import type { Experiment } from '../experiment/experiment.js';
import { storedIn } from '../experiment/modules.js';
import { isFolder } from '../input/files.js';
import { listed } from '../input/messages.js';
import { type Shard, WHOLE_RUN } from '../records/blocks.js';
import { type Ledger, mismatch } from '../records/ledger.js';
import { radiiOf, type Results } from '../records/results.js';
import { formatJson, writeAtomically } from './atomic.js';
import { readLedger, readResults } from './formats.js';

/** The paths of the files in a folder whose names match. A folder that is not there has none. */
function filesIn(directory: string, name: RegExp): string[] {
  if (!isFolder(directory)) return [];
  return readdirSync(directory)
    .filter((entry) => name.test(entry))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((entry) => join(directory, entry));
}

export const shardFiles = (directory: string): string[] => filesIn(directory, /^shard-.*\.json$/);

/** What `writeReport` and `saveFailures` derive from results. */
const REPORT_FILES =
  /^(?:report\.html|results\.csv|(?:(?:frame-error|miss|symbol-error|bit-error)-rate|list-size|decoding-time)\.svg)$/;
const FAILURE_FILES = /^(?:code\.json|decoder-\d+-noise-.*\.txt)$/;

const refusal = (problem: string): Error =>
  new Error(`${problem}; choose another folder, or discard it with --overwrite`);

export class RunFolder {
  private readonly resultsPath: string;

  /** `shard` is the one that this process runs, if the run is sharded. */
  constructor(
    private readonly directory: string,
    private readonly experiment: Experiment,
    private readonly shard?: Shard,
  ) {
    if (typeof directory !== 'string' || directory === '') throw new TypeError('the output folder must be a path');
    this.resultsPath = join(directory, 'results.json');
  }

  checkpointPath({ index, count }: Shard): string {
    return join(this.directory, this.shard ? `shard-${index}-of-${count}.json` : 'checkpoint.json');
  }

  /**
   * Throws if the folder holds another experiment's work, unless `overwrite` allows that to be removed. A shard
   * then spares the files of its siblings, which may be running.
   */
  claim(overwrite = false): void {
    const own = this.shard && this.checkpointPath(this.shard);
    const paths = [...filesIn(this.directory, /^(?:results|checkpoint)\.json$/), ...shardFiles(this.directory)];
    // Thousands of shards that start together each check their own file and one sibling's.
    const sibling = paths.find((path) => path !== own && /shard-[^/\\]*$/.test(path));
    for (const path of paths) {
      if (own && !overwrite && /shard-[^/\\]*$/.test(path) && path !== own && path !== sibling) continue;
      const problem = this.objection(path);
      if (overwrite && (problem || !own || path === own || path === this.resultsPath)) this.discard(path);
      else if (problem) throw refusal(problem);
    }
  }

  results(): Results | undefined {
    return existsSync(this.resultsPath) ? readResults(this.resultsPath) : undefined;
  }

  /** The stored work that this process would add to: finished results, its own checkpoint, or else a sibling's. */
  earlierWork(): (Pick<Ledger, 'experiment' | 'radii'> & { readonly path: string }) | undefined {
    const results = this.shard ? undefined : this.results();
    if (results) return { path: this.resultsPath, experiment: results.experiment, radii: radiiOf(results) };
    const paths = [this.checkpointPath(this.shard ?? WHOLE_RUN), ...(this.shard ? shardFiles(this.directory) : [])];
    const path = paths.find((path) => existsSync(path) && !this.objection(path));
    return path === undefined ? undefined : { path, ...readLedger(path) };
  }

  ledger(shard: Shard): Ledger | undefined {
    const path = this.checkpointPath(shard);
    if (!existsSync(path)) return undefined;
    const ledger = readLedger(path);
    const { index, count } = ledger.shard;
    if (index === shard.index && count === shard.count) return { ...ledger, experiment: this.experiment };
    throw new Error(`${path} holds shard ${index} of ${count}; give it back the name shard-${index}-of-${count}.json`);
  }

  save(ledger: Ledger): void {
    writeAtomically(this.checkpointPath(ledger.shard), `${JSON.stringify(this.stored(ledger))}\n`);
  }

  /** Siblings only save work, so one that cannot be read now is left for the merge to report. */
  peers(own: Ledger): Ledger[] {
    const byIndex = new Map<number, Ledger>();
    for (const path of shardFiles(this.directory)) {
      try {
        const peer = readLedger(path);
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
    writeAtomically(this.resultsPath, formatJson(this.stored(results)));
    for (const path of filesIn(this.directory, /^checkpoint\.json(?:\.\w{8}\.tmp)?$/)) rmSync(path, { force: true });
  }

  /** Stores finished results. Shard files stay whatever they hold, since the results may have come from them. */
  receive(results: Results, overwrite = false): void {
    const problem = existsSync(this.resultsPath) && this.objection(this.resultsPath);
    if (problem && !overwrite) throw refusal(problem);
    if (problem) this.discard(this.resultsPath);
    writeAtomically(this.resultsPath, formatJson(this.stored(results)));
  }

  private stored<T extends Ledger | Results>(record: T): T {
    return { ...record, experiment: storedIn(this.directory, record.experiment) };
  }

  private objection(path: string): string | undefined {
    try {
      const stored = path === this.resultsPath ? readResults(path) : readLedger(path);
      const keys = differences(stored.experiment, this.experiment);
      if (keys.length > 0) return `${path} is from another experiment (it differs in ${listed(keys, 'and')})`;
      if (this.shard && 'shard' in stored && ![1, this.shard.count].includes(stored.shard.count)) {
        return `${path} is from a run in ${stored.shard.count} shards, not ${this.shard.count}`;
      }
      return undefined;
    } catch (error) {
      return `a file in the way cannot be read (${(error as Error).message})`;
    }
  }

  private discard(path: string): void {
    const derived = [
      ...filesIn(this.directory, REPORT_FILES),
      ...filesIn(join(this.directory, 'failures'), FAILURE_FILES),
    ];
    for (const file of path === this.resultsPath ? [...derived, path] : [path]) rmSync(file, { force: true });
  }
}
