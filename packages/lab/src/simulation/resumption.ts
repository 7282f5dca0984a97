/** Going on with a stored run. A default radius follows from cost estimates and limits, and one run never mixes two. */
import type { Shard } from '../records/blocks.js';
import { emptyLedger, type Ledger } from '../records/ledger.js';
import type { RunFolder } from '../storage/run-folder.js';
import { Setup } from './setup.js';

/**
 * Gives the setup's decoders the radii of the work that the folder holds. Throws if it is the user's own change of a
 * limit that moves a default radius, as that asks for another decoder.
 */
export function resumeIn(folder: RunFolder, setup: Setup): void {
  const earlier = folder.earlierWork();
  if (!earlier) return;
  const relimited = setup.experiment.decoders.map(({ maxWork, maxMemory }, d) => {
    const stored = earlier.experiment.decoders[d];
    return maxWork !== stored.maxWork || maxMemory !== stored.maxMemory;
  });
  const radii = earlier.radii ?? (relimited.includes(true) ? new Setup(earlier.experiment).radii : undefined);
  setup.radii.forEach((radius, d) => {
    if (!relimited[d] || radius === null || radius === radii![d]) return;
    throw new Error(
      `${earlier.path} has decoders[${d}] at radius ${radii![d]}, but the new limits make its default ${radius}; ` +
        'restore maxWork and maxMemory, choose another folder, or discard it with --overwrite',
    );
  });
  setup.keepRadii(radii);
}

/** The shard's checkpoint or a new one, with the setup's radii. */
export function ledgerFor({ experiment, radii }: Setup, shard: Shard, folder: RunFolder | undefined): Ledger {
  return { ...(folder?.ledger(shard) ?? emptyLedger(experiment, shard)), radii };
}
