/** An experiment that was read from a run remembers the radii and tilts of that run, so that it gives the same counts again. */
import type { Experiment } from '../experiment/experiment.js';
import type { Checkpoint } from './checkpoint.js';

export type Origin = Pick<Checkpoint, 'experiment' | 'radii' | 'tilts'>;

const origins = new WeakMap<object, Origin>();

export function remember(experiment: Experiment, origin: Origin): void {
  origins.set(experiment, origin);
}

export const originOf = (experiment: object): Origin | undefined => origins.get(experiment);
