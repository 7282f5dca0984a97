/** Fitting the tilts of importance sampling. The words of a pilot are not trials, and enter no count. */
import { type Fitting, nextRung, type Pilot, reaches } from '../sampling/ladder.js';
import type { Drawn } from '../sampling/tilt.js';
import type { Pool } from './pool.js';
import type { Setup } from './setup.js';
import { runPilot } from './task.js';

/** The words of one task. */
const BATCH = 10;

/** Adds rungs to the ladder of a decoder, until it reaches all of these levels. */
function* climb(setup: Setup, decoder: number, levels: readonly number[]): Fitting<void> {
  const { slope, tilts } = setup;
  while (slope && !levels.every((noise) => reaches(tilts![decoder], slope, noise)))
    tilts![decoder] = [...tilts![decoder], yield* nextRung(tilts![decoder], slope)];
}

/** Fits what one level still lacks, in the calling thread. */
export function fitTiltsHere(setup: Setup, noise: number): void {
  for (const decoder of setup.receivers.keys()) {
    const fitting = climb(setup, decoder, [noise]);
    for (let step = fitting.next([]); !step.done;)
      step = fitting.next(runPilot(setup, { pilot: step.value, decoder, start: 0, end: step.value.words }));
  }
}

/** Fits what any level still lacks. `onWords` is told of each batch. It may throw to stop the work. */
export async function fitTilts(setup: Setup, pool: Pool, onWords: (count: number) => void): Promise<void> {
  async function failuresIn(pilot: Pilot, decoder: number): Promise<Drawn[]> {
    const batches: Drawn[][] = [];
    let taken = 0;
    const lane = async (): Promise<void> => {
      for (let batch = taken++; batch * BATCH < pilot.words; batch = taken++) {
        const [start, end] = [batch * BATCH, Math.min(pilot.words, (batch + 1) * BATCH)];
        batches[batch] = await pool.run({ pilot, decoder, start, end });
        onWords(end - start);
      }
    };
    await Promise.all(Array.from({ length: pool.capacity }, lane));
    return batches.flat();
  }
  for (const decoder of setup.receivers.keys()) {
    const fitting = climb(setup, decoder, setup.experiment.channel.noise);
    for (let step = fitting.next([]); !step.done;) step = fitting.next(await failuresIn(step.value, decoder));
  }
}
