/** Single trials of an experiment, run again. */
import type { Candidate } from '@rs/decoders';
import type { Integer } from '@rs/field';
import type { Received } from '../channels/types.js';
import type { ExperimentInput } from '../experiment/experiment.js';
import { modulesIn } from '../experiment/modules.js';
import { checkExperiment } from '../experiment/reading.js';
import { listed, within } from '../input/messages.js';
import { type ModuleOptions, requireModules } from '../modules/loading.js';
import { fitTiltsHere } from './pilots.js';
import { keepOrigin } from './resumption.js';
import { Setup } from './setup.js';

/** All that happened in one trial. */
export interface Trial {
  readonly message: Integer[];
  readonly codeword: Integer[];
  /** Under importance sampling, that of the first decoder. */
  readonly received: Received;
  /** Only under importance sampling: the word that each decoder got, and its weight. */
  readonly weighted?: { readonly received: Received; readonly weight: number }[];
  /** The list of each decoder. */
  readonly lists: Candidate[][];
  /** The decoders, by index, that left the word undecided and so have an empty list. Absent if there are none. */
  readonly undecided?: number[];
}

/** A channel may compute its likelihoods only when they are read, but callers get plain data. */
function plain({ word, erasures, logLikelihoodRatios, reliabilities }: Received): Received {
  return {
    word,
    erasures,
    ...(logLikelihoodRatios && { logLikelihoodRatios }),
    ...(reliabilities && { reliabilities }),
  };
}

export function replayOn(setup: Setup, noise: number, trial: number): Trial {
  const levels = setup.experiment.channel.noise;
  if (!levels.includes(noise)) throw new RangeError(`noise must be ${listed(levels)}, but is ${noise}`);
  if (!Number.isSafeInteger(trial) || trial < 0) throw new RangeError(`trial must be 0 or more, but is ${trial}`);
  fitTiltsHere(setup, noise);
  return within(`trial ${trial} at noise ${noise}`, () => {
    const words = setup.slope ? setup.receivers.length : 1;
    const sent = Array.from({ length: words }, (_, d) => setup.transmit(levels.indexOf(noise), trial, d));
    const [{ message, codeword, received, drawn }] = sent;
    const weighted =
      drawn && sent.map((own) => ({ received: plain(own.received), weight: Math.exp(own.drawn!.logWeight) }));
    const lists = setup.receivers.map((receiver, d) => receiver.decode(weighted?.[d].received ?? received));
    const undecided = [...lists.keys()].filter((d) => !lists[d]);
    return {
      message,
      codeword,
      received: plain(received),
      ...(weighted && { weighted }),
      lists: lists.map((list) => list ?? []),
      ...(undecided.length > 0 && { undecided }),
    };
  });
}

/**
 * Trial number `trial`, from 0, at one of the experiment's noise levels, without running those before it. The experiment of
 * some results runs at their radii and with their tilts. Any other first fits its tilts, if it samples by importance.
 *
 * @example
 * replayTrial(results.experiment, point.noise, point.failingTrials[0]).received.word;
 */
export function replayTrial(input: ExperimentInput, noise: number, trial: number, options: ModuleOptions = {}): Trial {
  const experiment = checkExperiment(input);
  const setup = new Setup(experiment, requireModules(modulesIn(experiment), options));
  return replayOn(keepOrigin(setup, input).check(), noise, trial);
}
