/** The entry point of a simulation's worker threads. */
import { Piscina } from 'piscina';
import { Setup } from './simulation/setup.js';
import { type Job, type ResultOf, runJob } from './simulation/task.js';

let setup: Promise<Setup> | undefined;

/** The main thread starts workers only once the modules are allowed, and their hashes are checked again here. */
export default async function work(job: Job): Promise<ResultOf<Job>> {
  const { experiment, radii } = Piscina.workerData;
  setup ??= Setup.load(experiment, { allowModules: true }).then((loaded) => loaded.keepRadii(radii));
  return runJob(await setup, job);
}
