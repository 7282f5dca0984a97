/** What a long run owes its terminal: a progress bar, and a clean stop on a signal. */
import { constants } from 'node:os';
import cliProgress from 'cli-progress';
import { formatSeconds } from '../report/quantities.js';
import type { SimulateOptions } from '../simulation/run.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** The bar draws only where standard error is a terminal. */
export function progressBar(format: string): cliProgress.SingleBar {
  return new cliProgress.SingleBar({
    format,
    barsize: 24,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    clearOnComplete: true,
    linewrap: true,
    gracefulExit: false,
  });
}

/** Runs `work` with a signal and a progress callback. `afterStop` says what a stop leaves behind. */
export async function watched<T>(
  afterStop: string,
  work: (options: Pick<SimulateOptions, 'signal' | 'onProgress'>) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const stop = (name: (typeof SIGNALS)[number]): void => {
    controller.abort(Object.assign(new Error(`stopped; ${afterStop}`), { exitCode: 128 + constants.signals[name] }));
  };
  const bar = progressBar('{bar} {percentage}%  {points} points  {trials} words  {left}');
  const onProgress: SimulateOptions['onProgress'] = ({
    fraction,
    finishedPoints,
    totalPoints,
    trials,
    pilotWords,
    secondsLeft,
  }) => {
    const left = secondsLeft === undefined ? '' : `about ${formatSeconds(Math.ceil(secondsLeft) || 1)} left`;
    bar.update(fraction, {
      points: `${finishedPoints}/${totalPoints}`,
      trials: (pilotWords ?? trials).toLocaleString('en'),
      left: pilotWords ? 'to fit the tilts' : left,
    });
  };

  // A second Ctrl-C finds no handler, and ends the process at once. A batch system's signal may arrive by two ways.
  process.once('SIGINT', stop).on('SIGTERM', stop);
  bar.start(1, 0, { points: 0, trials: 0, left: '' });
  try {
    return await work({ signal: controller.signal, onProgress });
  } finally {
    bar.stop();
    for (const name of SIGNALS) process.off(name, stop);
  }
}
