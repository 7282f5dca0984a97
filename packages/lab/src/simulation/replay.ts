/** Single trials of an experiment, run again. */
import type { Candidate } from '@rs/decoders';
import type { Integer } from '@rs/field';
import type { Received } from '../channels/types.js';
import type { ExperimentInput } from '../experiment/experiment.js';
import { modulesIn } from '../experiment/modules.js';
import { checkExperiment } from '../experiment/reading.js';
import { listed, within } from '../input/messages.js';
import { type ModuleOptions, requireModules } from '../modules/loading.js';
import { keepOrigin } from './resumption.js';
import { Setup } from './setup.js';

/** All that happened in one trial. */
export interface Trial {
  readonly message: Integer[];
  readonly codeword: Integer[];
  readonly received: Received;
  /** The list of each decoder. */
  readonly lists: Candidate[][];
  /** The decoders, by index, that left the word undecided and so have an empty list. Absent if there are none. */
  readonly undecided?: number[];
}

export function replayOn(setup: Setup, noise: number, trial: number): Trial {
  const levels = setup.experiment.channel.noise;
  if (!levels.includes(noise)) throw new RangeError(`noise must be ${listed(levels)}, but is ${noise}`);
  if (!Number.isSafeInteger(trial) || trial < 0) throw new RangeError(`trial must be 0 or more, but is ${trial}`);
  return within(`trial ${trial} at noise ${noise}`, () => {
    const sent = setup.transmit(levels.indexOf(noise), trial);
    const lists = setup.receivers.map((receiver) => receiver.decode(sent.received));
    const undecided = [...lists.keys()].filter((d) => !lists[d]);
    // A channel may compute its ratios only when they are read, but callers get plain data.
    const { word, erasures, logLikelihoodRatios, reliabilities } = sent.received;
    const soft = { ...(logLikelihoodRatios && { logLikelihoodRatios }), ...(reliabilities && { reliabilities }) };
    const received = { word, erasures, ...soft };
    return { ...sent, received, lists: lists.map((list) => list ?? []), ...(undecided.length > 0 && { undecided }) };
  });
}

/**
 * Trial number `trial`, from 0, at one of the experiment's noise levels, without running those before it. The experiment of
 * some results runs at their radii.
 *
 * @example
 * replayTrial(results.experiment, point.noise, point.failingTrials[0]).received.word;
 */
export function replayTrial(input: ExperimentInput, noise: number, trial: number, options: ModuleOptions = {}): Trial {
  const experiment = checkExperiment(input);
  const setup = new Setup(experiment, requireModules(modulesIn(experiment), options));
  return replayOn(keepOrigin(setup, input).check(), noise, trial);
}
