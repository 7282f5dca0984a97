/** The entry point of a simulation's worker threads. */
import { Piscina } from 'piscina';
import { Setup } from './simulation/setup.js';
import { runTask, type Task, type TaskResult } from './simulation/task.js';

let setup: Promise<Setup> | undefined;

/** The main thread starts workers only once the modules are allowed, and their hashes are checked again here. */
export default async function work(task: Task): Promise<TaskResult> {
  const { experiment, radii } = Piscina.workerData;
  setup ??= Setup.load(experiment, { allowModules: true }).then((loaded) => loaded.keepRadii(radii));
  return runTask(await setup, task);
}
