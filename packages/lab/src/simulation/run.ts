/** Runs the trials that a checkpoint still lacks, saving it as it goes. */
import { availableParallelism } from 'node:os';
import { LIMITS } from '../input/limits.js';
import type { ModuleOptions } from '../modules/loading.js';
import { isFinished, type Checkpoint } from '../records/checkpoint.js';
import { forgetGuesses } from '../records/stops.js';
import type { FolderOptions } from '../storage/run-folder.js';
import { fitTilts } from './pilots.js';
import { createPool, type Pool } from './pool.js';
import { type Progress, Schedule } from './schedule.js';
import type { Setup } from './setup.js';

/** How a simulation is run. No option changes its counts. */
export interface SimulateOptions extends ModuleOptions, FolderOptions {
  /** The number of worker threads; 0 runs in the calling thread. Default: one for each core. */
  readonly workers?: number;
  /** A folder for checkpoints and `results.json`. A run of the same experiment resumes from what is there. */
  readonly directory?: string;
  /** The time between checkpoints. Default: 5. */
  readonly checkpointSeconds?: number;
  /** Stops the run, which writes a checkpoint and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

export interface Store {
  save(checkpoint: Checkpoint): void;
  /** The latest checkpoints of the run's other shards. */
  peers(checkpoint: Checkpoint): Checkpoint[];
}

export function checkOptions({ workers = 0, checkpointSeconds = 0, extend, directory }: SimulateOptions): void {
  if (extend && directory === undefined) throw new TypeError('to extend a run, give the folder that holds it');
  if (!Number.isInteger(workers) || workers < 0 || workers > LIMITS.workers) {
    throw new RangeError(`workers must be an integer from 0 to the limit of ${LIMITS.workers}, but is ${workers}`);
  }
  if (!(checkpointSeconds >= 0)) {
    throw new RangeError(`checkpointSeconds must be 0 or more, but is ${checkpointSeconds}`);
  }
}

/** Keeps the pool busy until the checkpoint is whole. `afterTask` may throw to stop it. */
function runTrials(pool: Pool, schedule: Schedule, isOver: () => boolean, afterTask: () => void): Promise<void> {
  return new Promise((resolve, reject) => {
    let running = 0;
    const dispatch = (): void => {
      if (isOver()) return resolve();
      for (; running < pool.capacity; running++) {
        const task = schedule.take();
        if (!task) return;
        pool
          .run(task)
          .then((result) => {
            if (isOver()) return;
            running--;
            schedule.complete(task, result);
            afterTask();
            dispatch();
          })
          .catch(reject);
      }
    };
    dispatch();
  });
}

export async function fillCheckpoint(
  setup: Setup,
  checkpoint: Checkpoint,
  options: SimulateOptions,
  store?: Store,
): Promise<void> {
  const { workers = availableParallelism(), checkpointSeconds = 5, signal, onProgress } = options;
  // The first chores learn the stops again, before anything is saved.
  forgetGuesses(checkpoint);
  const schedule = new Schedule(checkpoint);
  const now = (): number => performance.now() / 1000;
  const due = { checkpoint: 0, peers: 0, progress: 0 };

  /** Files are left alone for 20 times as long as they last took, however slow the disk or many the shards. */
  function every(chore: keyof typeof due, seconds: number, work: () => void): void {
    const started = now();
    if (started < due[chore]) return;
    work();
    due[chore] = now() + (seconds && Math.max(seconds, 20 * (now() - started)));
  }
  function chores(fitting?: Pick<Progress, 'pilotWords'>): void {
    if (store && checkpoint.shard.count > 1 && checkpoint.experiment.minFrameErrors) {
      every('peers', checkpointSeconds, () => schedule.learn(store.peers(checkpoint)));
    }
    every('checkpoint', checkpointSeconds, () => store?.save(checkpoint));
    every('progress', 0.1, () => onProgress?.({ ...schedule.progress(Math.max(1, workers)), ...fitting }));
    signal?.throwIfAborted();
  }

  // The first checkpoint claims the folder, and shows at once whether it can be written.
  chores();
  if (!isFinished(checkpoint)) {
    const pool = await createPool(setup, workers);
    let [pilotWords, settled] = [0, false];
    let abort = (): void => {};
    const aborted = new Promise<never>((_, reject) =>
      signal?.addEventListener('abort', (abort = () => reject(signal.reason))),
    );
    const work = async (): Promise<void> => {
      signal?.throwIfAborted();
      await fitTilts(setup, pool, (words) => settled || chores({ pilotWords: (pilotWords += words) }));
      await runTrials(pool, schedule, () => settled || isFinished(checkpoint), chores);
    };
    try {
      await Promise.race([work(), aborted]);
    } finally {
      settled = true;
      signal?.removeEventListener('abort', abort);
      await pool.close();
      store?.save(checkpoint);
    }
  }
  onProgress?.(schedule.progress(1));
}
