/** A run as it stands, finished or not. Files are replaced whole, so a running one can be read without a lock. */
import { basename } from 'node:path';
import { areSame } from '../experiment/differences.js';
import { includes, isExtension } from '../experiment/extension.js';
import { isFolder, readBytes } from '../input/files.js';
import { type Document, parseJson } from '../input/json.js';
import { listed } from '../input/messages.js';
import { warn } from '../input/warnings.js';
import { type Checkpoint, mismatch } from '../records/checkpoint.js';
import { carriesOver, extendedCheckpoint } from '../records/extension.js';
import type { Results } from '../records/results.js';
import { isShardFile, readWork, resultsFile, type Work, workFiles } from '../storage/folder-files.js';
import { checkpointIn, isCheckpoint, resultsIn } from '../storage/formats.js';
import { withRadii } from './lost-radii.js';
import { resultsSoFar } from './results.js';
import { Setup } from './setup.js';

function worksIn(directory: string): Work[] {
  const read = (path: string): Work | Work[] => {
    try {
      return readWork(path) ?? [];
    } catch (error) {
      if (!isShardFile(path)) throw error;
      warn(`a shard is left out: ${(error as Error).message}`);
      return [];
    }
  };
  // The results come last, as they may have taken the place of a checkpoint in the meantime.
  const paths = workFiles(directory).filter((path) => basename(path) !== 'results.json');
  const works = [...paths, resultsFile(directory)].flatMap(read);
  if (works.length === 0) throw new Error(`${directory} holds no run: no results.json, checkpoint.json or shard file`);
  return works;
}

/** A work of the last experiment: the results or else the first file, unless another goes beyond it. */
function latest(works: readonly Work[]): Work {
  const goesBeyond = ({ experiment: a }: Work, { experiment: b }: Work): boolean => includes(a, b) && !includes(b, a);
  return works.reduce(
    (best, work) => (goesBeyond(work, best) ? work : best),
    works.find(({ results }) => results) ?? works[0],
  );
}

/** A run is still shown where its radius cannot be told. */
const withShownRadii = (works: readonly Work[]): Work[] =>
  withRadii(works, (problem) => warn(`${problem}; until then today's default is shown`));

/** The work that holds the last experiment of a folder. */
export function latestWork(directory: string): Work {
  const works = worksIn(directory);
  const last = latest(works);
  return last.radii ? last : latest(withShownRadii(works));
}

/** The work in the text of a results file or a checkpoint. */
export function workIn(document: Document, path: string): Work {
  return withShownRadii([{ ...checkpointIn(document), path }])[0];
}

/** The checkpoints of the run of `model`, one for each shard. Those that are yet to be extended count as far as they go. */
function checkpointsOf(model: Work, works: readonly Work[]): Checkpoint[] {
  const { experiment, shard } = model;
  const byIndex = new Map<number, Checkpoint>([[shard.index, model]]);
  for (const work of works.filter(({ path }) => shard.count > 1 && isShardFile(path))) {
    const isBehind = isExtension(experiment, work.experiment);
    if (isBehind && (work.shard.count !== shard.count || !carriesOver(work, experiment, shard.count))) continue;
    const checkpoint = isBehind ? extendedCheckpoint(work, experiment, work.shard) : work;
    const keys = mismatch(model, checkpoint);
    if (keys.length > 0)
      warn(`${work.path} is left out, since it differs from ${model.path} in ${listed(keys, 'and')}`);
    else if (!byIndex.has(work.shard.index)) byIndex.set(work.shard.index, checkpoint);
  }
  return [...byIndex.values()];
}

const soFar = (checkpoints: readonly Checkpoint[]): Results =>
  resultsSoFar(new Setup(checkpoints[0].experiment).keepRadii(checkpoints[0].radii), checkpoints);
const trialsOf = ({ points }: Results): number => points.reduce((sum, { trials }) => sum + trials, 0);

/**
 * The results in a folder or file or, if the run has not ended, its counts so far, marked as `unfinished`. It loads no module.
 *
 * @example
 * formatResults(readRun('out/rs'));
 */
export function readRun(path: string): Results {
  if (!isFolder(path)) {
    const document = parseJson(readBytes(path), path);
    return isCheckpoint(document) ? soFar([workIn(document, path)]) : resultsIn(document);
  }
  const found = worksIn(path);
  const last = latest(found);
  if (last.results) return last.results;
  const works = withShownRadii(found);
  // A folder may hold both a checkpoint and shards.
  const own = works.filter(({ experiment }) => areSame(experiment, last.experiment));
  const models = [true, false].flatMap((isShard) => own.find((work) => isShardFile(work.path) === isShard) ?? []);
  return models.map((model) => soFar(checkpointsOf(model, works))).sort((a, b) => trialsOf(b) - trialsOf(a))[0];
}
