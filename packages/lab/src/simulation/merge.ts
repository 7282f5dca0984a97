/** Joining the shards of a run, which must be exactly its shards: none missing, repeated, foreign or unfinished. */
import { isExtension } from '../experiment/extension.js';
import { isFolder } from '../input/files.js';
import { listed } from '../input/messages.js';
import { isFinished, mismatch } from '../records/checkpoint.js';
import type { Results } from '../records/results.js';
import { stoppedTooSoon } from '../records/stops.js';
import { shardFiles, type Work } from '../storage/folder-files.js';
import { readCheckpoint } from '../storage/formats.js';
import { withRadii } from './lost-radii.js';
import { resultsOf } from './results.js';
import { Setup } from './setup.js';

const isBehind = ({ experiment, shard }: Work, run: readonly Work[]): boolean =>
  isExtension(run[0].experiment, experiment) && shard.count === run[0].shard.count;

/** The files of the run that most of them belong to, or of its extension. */
function majority(files: readonly Work[]): Work[] {
  const runs: Work[][] = [];
  for (const file of files) {
    const run = runs.find((others) => mismatch(others[0], file).length === 0);
    if (run) run.push(file);
    else runs.push([file]);
  }
  const most = runs.reduce((best, run) => (run.length > best.length ? run : best), []);
  return runs.reduce((best, run) => (isBehind(best[0], run) ? run : best), most);
}

function problemsOf(files: readonly Work[], run: readonly Work[]): string[] {
  const problems: string[] = [];
  const { count } = run[0].shard;
  const missing: number[] = [];
  const others = files.filter((file) => !run.includes(file));
  const behind = others.filter((file) => isBehind(file, run));
  for (let index = 1; index <= count; index++) {
    const copies = run.filter(({ shard }) => shard.index === index);
    const paths = listed(
      copies.map(({ path }) => path),
      'and',
    );
    const old = behind.find(({ shard }) => shard.index === index);
    if (copies.length === 0 && old)
      problems.push(`unfinished: shard ${index} of ${count}, in ${old.path}, is not yet extended`);
    else if (copies.length === 0) missing.push(index);
    else if (copies.length > 1) problems.push(`repeated: shard ${index} of ${count} is in ${paths}`);
    else if (!isFinished(copies[0])) problems.push(`unfinished: shard ${index} of ${count}, in ${paths}`);
  }
  if (missing.length > 0) problems.push(`missing: shard${missing[1] ? 's' : ''} ${listed(missing, 'and')} of ${count}`);
  for (const foreign of others.filter((file) => !behind.includes(file))) {
    problems.push(`foreign: ${foreign.path} differs from the others in ${listed(mismatch(run[0], foreign), 'and')}`);
  }
  if (problems.length > 0) return problems;
  return stoppedTooSoon(run).map(
    ({ shard, path }) =>
      `unfinished: shard ${shard.index} of ${count}, in ${path}, stopped too soon; run it again beside the others`,
  );
}

/** The results of a sharded run, from its shard files or folders of them. They equal those of an unsharded run. */
export function mergeShards(paths: readonly string[]): Results {
  const problems: string[] = [];
  const read: Work[] = [];
  for (const path of paths.flatMap((given) => (isFolder(given) ? shardFiles(given) : [given]))) {
    try {
      read.push({ ...readCheckpoint(path), path });
    } catch (error) {
      problems.push(`unreadable: ${(error as Error).message}`);
    }
  }
  const files = withRadii(read, (problem) => problems.push(`unclear: ${problem}`));
  const run = majority(files);
  if (run.length > 0) problems.push(...problemsOf(files, run));
  else if (problems.length === 0) problems.push(`missing: there is no shard in ${listed(paths)}`);
  if (problems.length > 0) throw new Error(`cannot merge the shards:\n  ${problems.join('\n  ')}`);
  return resultsOf(new Setup(run[0].experiment).keepRadii(run[0].radii), run);
}
