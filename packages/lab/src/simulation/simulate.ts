/** Running an experiment, whole or one shard of it. */
import { areSame } from '../experiment/differences.js';
import type { ExperimentInput } from '../experiment/experiment.js';
import { LIMITS } from '../input/limits.js';
import { type Shard, WHOLE_RUN } from '../records/blocks.js';
import type { Checkpoint } from '../records/checkpoint.js';
import { remembering, type Results } from '../records/results.js';
import { withLock } from '../storage/lock.js';
import { RunFolder } from '../storage/run-folder.js';
import { decodersOf, resultsOf } from './results.js';
import { checkpointFrom, loadSetup, settleShards } from './resumption.js';
import { checkOptions, fillCheckpoint, type SimulateOptions } from './run.js';
import type { Setup } from './setup.js';

async function runWhole(
  setup: Setup,
  checkpoint: Checkpoint,
  options: SimulateOptions,
  folder?: RunFolder,
): Promise<Results> {
  await fillCheckpoint(setup, checkpoint, options, folder);
  return resultsOf(setup, [checkpoint]);
}

/** The title and the labels may have changed. The rest says what ran, which `auto` may no longer choose. */
function relabelled(results: Results, setup: Setup): Results {
  const { experiment } = setup;
  const { experiment: before, decoders: stored } = results;
  const decoders = decodersOf(setup).map(({ label }, d) =>
    experiment.decoders[d].label === before.decoders[d].label ? stored[d] : { ...stored[d], label },
  );
  return remembering({ ...results, experiment, decoders });
}

/**
 * Runs an experiment. The counts depend on the experiment alone, and not on any option.
 *
 * @example
 * const { points } = await simulate({
 *   code: 'rs:31,15',
 *   decoders: [{ algorithm: 'unique' }, { algorithm: 'wu', radius: 9 }],
 *   channel: { type: 'symmetric', noise: [0.1, 0.2] },
 * });
 */
export async function simulate(input: ExperimentInput, options: SimulateOptions = {}): Promise<Results> {
  checkOptions(options);
  const setup = await loadSetup(input, options);
  const { directory } = options;
  if (directory === undefined) return runWhole(setup, checkpointFrom(undefined, setup, WHOLE_RUN), options);
  return withLock(directory, 'folder', async () => {
    const folder = new RunFolder(directory, setup.experiment);
    folder.claim(options);
    settleShards(folder, true);
    const earlier = folder.earlierWork();
    const checkpoint = checkpointFrom(folder, setup, WHOLE_RUN, earlier);
    folder.prune();
    const isDone = earlier?.results && areSame(earlier.experiment, setup.experiment);
    const results = isDone ? relabelled(earlier.results, setup) : await runWhole(setup, checkpoint, options, folder);
    folder.finish(results);
    return results;
  });
}

/**
 * Runs one shard of an experiment into `directory`, and returns the path of its file, which `mergeShards` joins
 * with the others. Shards that share the folder learn from each other when a point has enough frame errors.
 */
export async function simulateShard(
  input: ExperimentInput,
  shard: Shard,
  options: SimulateOptions & { readonly directory: string },
): Promise<string> {
  const { index, count } = shard;
  if (![index, count].every(Number.isInteger) || index < 1 || index > count || count > LIMITS.shards) {
    throw new RangeError(`shard ${index} of ${count} must have 1 <= index <= count <= the limit of ${LIMITS.shards}`);
  }
  checkOptions(options);
  const setup = await loadSetup(input, options);
  // Only these two keys are stored.
  shard = { index, count };
  return withLock(options.directory, shard, async () => {
    const folder = new RunFolder(options.directory, setup.experiment, shard);
    folder.claim(options);
    settleShards(folder, false);
    const checkpoint = checkpointFrom(folder, setup, shard);
    folder.prune();
    await fillCheckpoint(setup, checkpoint, options, folder);
    return folder.checkpointPath();
  });
}
