/** The work that one thread does at a time: consecutive trials at one noise level, or some words of a pilot. */
import type { DecodeObserver } from '@rs/decoders';
import { within } from '../input/messages.js';
import { emptyTally, increase, type Segment } from '../records/tally.js';
import type { Ladder, Pilot } from '../sampling/ladder.js';
import type { Drawn } from '../sampling/tilt.js';
import { record, sameWord } from './outcome.js';
import { softWordOf } from './receivers.js';
import type { Setup, Transmission } from './setup.js';

export interface Task {
  readonly level: number;
  readonly start: number;
  readonly end: number;
  /** For each decoder, the frame errors after which it need see no more words: 0 to skip it, Infinity for all. */
  readonly quotas: readonly number[];
  /** Under importance sampling. They are fitted after the threads have started. */
  readonly tilts?: readonly Ladder[];
}

export interface TaskResult {
  /** For each decoder. Under a finite quota each frame error ends a segment, since the point may stop there. */
  readonly segments: Segment[][];
  readonly trials: number;
  readonly seconds: number;
}

export interface PilotTask {
  readonly pilot: Pilot;
  readonly decoder: number;
  readonly start: number;
  readonly end: number;
}

export function runTask(setup: Setup, { level, start, end, quotas, tilts }: Task): TaskResult {
  const now = (): number => performance.now() / 1000;
  const began = now();
  const { code, receivers, experiment } = setup.keepTilts(tilts);
  const left = [...quotas];
  const segments = quotas.map((): Segment[] => []);
  const open: (Segment | undefined)[] = [];
  let [seconds, mark, trial] = [{}, 0, start];
  const observer: DecodeObserver = {
    stage(stage) {
      const previous = mark;
      increase(seconds, stage, (mark = now()) - previous);
    },
  };

  within(
    () => `trial ${trial} at noise ${experiment.channel.noise[level]}`,
    () => {
      for (; trial < end && left.some((quota) => quota > 0); trial++) {
        let sent: Transmission | undefined;
        let channelSeconds = 0;
        for (let d = 0; d < left.length; d++) {
          if (left[d] <= 0) continue;
          const before = now();
          // All decoders share a word, unless it was drawn for one of them.
          if (!sent || sent.drawn) [sent, channelSeconds] = [setup.transmit(level, trial, d), 0];
          // Likelihoods are computed when they are first read, which is the channel's work.
          if (receivers[d].soft) softWordOf(sent.received);
          const started = (mark = now());
          channelSeconds += started - before;
          if (!open[d]) segments[d].push((open[d] = { end: trial, tally: emptyTally() }));
          const segment = open[d]!;
          seconds = segment.tally.seconds;
          const list = receivers[d].decode(sent.received, observer);
          increase(seconds, 'decoding', now() - started);
          increase(seconds, 'channel', channelSeconds);
          segment.end = trial + 1;
          if (record(segment.tally, code, trial, sent, list) && --left[d] < Infinity) open[d] = undefined;
        }
      }
    },
  );
  return { segments, trials: trial - start, seconds: now() - began };
}

/** The words that were frame errors. */
export function runPilot(setup: Setup, { pilot, decoder, start, end }: PilotTask): Drawn[] {
  const send = setup.pilotWords(pilot);
  return within(`a pilot word at noise ${pilot.noise}, to fit the tilt of decoders[${decoder}]`, () => {
    const failures: Drawn[] = [];
    for (let word = start; word < end; word++) {
      const { codeword, received, drawn } = send(word);
      const first = setup.receivers[decoder].decode(received)?.[0];
      if (!first || !sameWord(first.codeword, codeword)) failures.push(drawn!);
    }
    return failures;
  });
}

export type Job = Task | PilotTask;
export type ResultOf<T extends Job> = T extends Task ? TaskResult : Drawn[];

export const runJob = <T extends Job>(setup: Setup, job: T): ResultOf<T> =>
  ('pilot' in job ? runPilot(setup, job) : runTask(setup, job)) as ResultOf<T>;
