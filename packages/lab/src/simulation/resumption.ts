/** Going on with a stored run. Its decoders keep their radii, and one run never mixes two. */
import { erasuresOf } from '../experiment/channel.js';
import { areEqual, areSame } from '../experiment/differences.js';
import type { Experiment, ExperimentInput } from '../experiment/experiment.js';
import { earlierDecoders } from '../experiment/extension.js';
import { checkExperiment } from '../experiment/reading.js';
import type { ModuleOptions } from '../modules/loading.js';
import type { Shard } from '../records/blocks.js';
import { type Checkpoint, emptyCheckpoint } from '../records/checkpoint.js';
import { extendedCheckpoint } from '../records/extension.js';
import { type Origin, originOf } from '../records/origin.js';
import type { Ladder } from '../sampling/ladder.js';
import { type Work, workFiles } from '../storage/folder-files.js';
import { type FolderOptions, RunFolder } from '../storage/run-folder.js';
import { withRadii } from './lost-radii.js';
import { mergeShards } from './merge.js';
import { type Kept, Setup } from './setup.js';

/** The radii of a stored run, for those decoders of an experiment that were in it under the same limits. */
function keptFrom({ experiment: earlier, radii = [] }: Origin, experiment: Experiment): Kept {
  if (!areEqual(earlier.code, experiment.code) || erasuresOf(earlier.channel) !== erasuresOf(experiment.channel))
    return [];
  return earlierDecoders(earlier, experiment).map((place, d) => {
    const [before, now] = [earlier.decoders[place], experiment.decoders[d]];
    return before && before.maxWork === now.maxWork && before.maxMemory === now.maxMemory ? radii[place] : undefined;
  });
}

/** The tilts of a stored run, for those decoders of an experiment that would fit the same ones. */
function tiltsFrom(origin: Origin, experiment: Experiment): (Ladder | undefined)[] {
  const { experiment: earlier, tilts = [] } = origin;
  const kept = keptFrom(origin, experiment);
  const alone = (own: Experiment, d: number): Experiment => ({
    ...own,
    decoders: [own.decoders[d]],
    channel: { ...own.channel, noise: [] },
    maxTrials: 0,
    minFrameErrors: undefined,
  });
  return earlierDecoders(earlier, experiment).map((place, d) =>
    kept[d] !== undefined && areSame(alone(earlier, place), alone(experiment, d)) ? tilts[place] : undefined,
  );
}

/** Gives the setup the radii and tilts of the run that its experiment was read from, if it was read from one. */
export function keepOrigin(setup: Setup, input: object): Setup {
  const origin = originOf(input);
  return origin
    ? setup.keepRadii(keptFrom(origin, setup.experiment)).keepTilts(tiltsFrom(origin, setup.experiment))
    : setup;
}

/** A decoder that cannot work is refused before any file is touched, unless a run in the folder may yet vouch for it. */
export async function loadSetup(
  input: ExperimentInput,
  options: ModuleOptions & FolderOptions & { readonly directory?: string },
): Promise<Setup> {
  const { directory, overwrite } = options;
  const setup = keepOrigin(await Setup.load(checkExperiment(input), options), input);
  return !overwrite && typeof directory === 'string' && workFiles(directory).length > 0 ? setup : setup.check();
}

/** Throws if it is the user's own change of a limit that moves a default radius, as that asks for another decoder. */
function keepRadiiOf({ path, experiment, radii = [] }: Work, setup: Setup): void {
  const places = earlierDecoders(experiment, setup.experiment);
  setup.keepRadii(keptFrom({ experiment, radii }, setup.experiment)).radii.forEach((radius, d) => {
    const stored = radii[places[d]] ?? radius;
    if (radius === null || radius === stored) return;
    throw new Error(
      `${path} has decoders[${places[d]}] at radius ${stored}, but the new limits make its default ${radius}; ` +
        'restore maxWork and maxMemory, choose another folder, or discard it with --overwrite',
    );
  });
}

/** Shards that an extension divides otherwise are merged first. Only the holder of the whole folder `mayMerge`. */
export function settleShards(folder: RunFolder, mayMerge: boolean): void {
  const [work] = folder.unmerged();
  if (!work) return;
  const { directory } = folder;
  const problem = `${work.path} is from a run in ${work.shard.count} shards, whose counts carry over only once it is merged`;
  if (!mayMerge) throw new Error(`${problem}; finish it, and run rs-lab merge first`);
  try {
    const results = mergeShards([directory]);
    new RunFolder(directory, results.experiment).receive(results, { extend: true });
  } catch (error) {
    throw new Error(`${problem}, so finish it first; ${(error as Error).message}`, { cause: error });
  }
}

/** The checkpoint with which a shard or a whole run goes on in a folder. The setup takes over the radii and tilts that are stored there. */
export function checkpointFrom(
  folder: RunFolder | undefined,
  setup: Setup,
  shard: Shard,
  earlier = folder?.earlierWork(),
): Checkpoint {
  const model = earlier ?? folder?.works(1)[0];
  if (model) {
    // Where the radii are not recorded, the counts of the other shards help to tell them.
    const others = model.radii ? [] : folder!.works().filter(({ path }) => path !== model.path);
    keepRadiiOf(withRadii([model, ...others])[0], setup);
    setup.keepTilts(earlierDecoders(model.experiment, setup.experiment).map((place) => model.tilts?.[place]));
  }
  const { experiment, radii, tilts } = setup;
  return {
    ...(earlier ? extendedCheckpoint(earlier, experiment, shard) : emptyCheckpoint(experiment, shard)),
    radii,
    tilts,
  };
}
