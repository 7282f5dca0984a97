/** The files in the folder of a run. */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isFolder } from '../input/files.js';
import type { Checkpoint } from '../records/checkpoint.js';
import { checkpointOf } from '../records/extension.js';
import type { Results } from '../records/results.js';
import { readCheckpoint, readResults } from './formats.js';

/** The paths of the files in a folder whose names match. A folder that is not there has none. */
export function filesIn(directory: string, name: RegExp): string[] {
  if (!isFolder(directory)) return [];
  return readdirSync(directory)
    .filter((entry) => name.test(entry))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((entry) => join(directory, entry));
}

export const resultsFile = (directory: string): string => join(directory, 'results.json');
export const checkpointFile = (directory: string): string => join(directory, 'checkpoint.json');
export const shardFiles = (directory: string): string[] => filesIn(directory, /^shard-.*\.json$/);
export const isShardFile = (path: string): boolean => basename(path).startsWith('shard-');

/** All that holds counts. */
export const workFiles = (directory: string): string[] => [
  ...filesIn(directory, /^(?:checkpoint|results)\.json$/),
  ...shardFiles(directory),
];

/** What `writeReport` and `saveFailures` derive from results. */
export const reportFiles = (directory: string): string[] =>
  filesIn(
    directory,
    /^(?:report\.html|results\.csv|(?:(?:frame-error|miss|symbol-error|bit-error)-rate|list-size|decoding-time)\.svg)$/,
  );
export const failureFiles = (directory: string): string[] =>
  filesIn(join(directory, 'failures'), /^(?:code\.json|decoder-\d+-noise-.*\.txt)$/);

export function remove(paths: readonly string[]): void {
  for (const path of paths) rmSync(path, { force: true });
}

/** The counts in one file. */
export interface Work extends Checkpoint {
  readonly path: string;
  /** If it is a file of results. */
  readonly results?: Results;
}

/** Undefined if the file is not there, as another process may just have removed it. */
export function readWork(path: string): Work | undefined {
  try {
    if (basename(path) !== 'results.json') return { ...readCheckpoint(path), path };
    const results = readResults(path);
    return { ...checkpointOf(results), path, results };
  } catch (error) {
    if (existsSync(path)) throw error;
    return undefined;
  }
}
