/** Where tasks run: on worker threads, or in the calling thread. */
import { setImmediate } from 'node:timers/promises';
import { scriptPath } from '../installation.js';
import type { Setup } from './setup.js';
import { type Job, type ResultOf, runJob } from './task.js';

export interface Pool {
  /** How many tasks to keep under way so that no thread waits for its next. */
  readonly capacity: number;
  run<T extends Job>(job: T): Promise<ResultOf<T>>;
  /** Abandons the tasks under way. */
  close(): Promise<void>;
}

export async function createPool(setup: Setup, workers: number): Promise<Pool> {
  if (workers === 0) {
    return { capacity: 1, run: (job) => setImmediate().then(() => runJob(setup, job)), close: async () => {} };
  }
  const { Piscina } = await import('piscina');
  const threads = new Piscina({
    filename: scriptPath('worker'),
    workerData: { experiment: setup.experiment, radii: setup.radii },
    minThreads: workers,
    maxThreads: workers,
    // Flags of the parent such as --input-type would stop a worker from starting.
    execArgv: [],
    recordTiming: false,
  });
  // A worker that dies with a task rejects that task. One that dies idle fails the next.
  let failure: unknown;
  threads.on('error', (error) => (failure ??= error));
  return {
    capacity: workers + 1,
    run: (job) => (failure ? Promise.reject(failure) : threads.run(job)),
    close: () => threads.destroy(),
  };
}
