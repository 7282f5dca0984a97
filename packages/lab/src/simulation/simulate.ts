/** Running an experiment, whole or one shard of it. */
import type { ExperimentInput } from '../experiment/experiment.js';
import { checkExperiment } from '../experiment/reading.js';
import { LIMITS } from '../input/limits.js';
import { type Shard, WHOLE_RUN } from '../records/blocks.js';
import type { Results } from '../records/results.js';
import { RunFolder } from '../storage/run-folder.js';
import { decodersOf, resultsOf } from './results.js';
import { ledgerFor, resumeIn } from './resumption.js';
import { checkOptions, fillLedger, type SimulateOptions } from './run.js';
import { Setup } from './setup.js';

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
  const setup = await Setup.load(checkExperiment(input), options);
  const { experiment } = setup;
  const folder = options.directory === undefined ? undefined : new RunFolder(options.directory, experiment);
  folder?.claim(options.overwrite);
  if (folder) resumeIn(folder, setup);

  let results = folder?.results();
  if (results) {
    // The title and the labels may have changed. The rest says what ran, which `auto` may no longer choose.
    const { experiment: before, decoders: stored } = results;
    const decoders = decodersOf(setup).map(({ label }, d) =>
      experiment.decoders[d].label === before.decoders[d].label ? stored[d] : { ...stored[d], label },
    );
    results = { ...results, experiment, decoders };
  } else {
    const ledger = ledgerFor(setup, WHOLE_RUN, folder);
    await fillLedger(setup, ledger, options, folder);
    results = resultsOf(setup, [ledger]);
  }
  folder?.finish(results);
  return results;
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
  const setup = await Setup.load(checkExperiment(input), options);
  const { experiment } = setup;
  // Only these two keys are stored.
  shard = { index, count };
  const folder = new RunFolder(options.directory, experiment, shard);
  folder.claim(options.overwrite);
  resumeIn(folder, setup);
  await fillLedger(setup, ledgerFor(setup, shard, folder), options, folder);
  return folder.checkpointPath(shard);
}
