/** The work that one thread does at a time: consecutive trials at one noise level. */
import type { Candidate, DecodeObserver } from '@rs/decoders';
import { symbolsAt } from '@rs/decoders/internal';
import type { Integer } from '@rs/field';
import { bitOf, bitsPerSymbol } from '../bits.js';
import { within } from '../input/messages.js';
import { emptyTally, increase, KEPT_FAILURES, type Segment, type Tally } from '../records/tally.js';
import type { Setup, Transmission } from './setup.js';

export interface Task {
  readonly level: number;
  readonly start: number;
  readonly end: number;
  /** For each decoder, the frame errors after which it need see no more words: 0 to skip it, Infinity for all. */
  readonly quotas: readonly number[];
}

export interface TaskResult {
  /** For each decoder. Under a finite quota each frame error ends a segment, since the point may stop there. */
  readonly segments: Segment[][];
  readonly trials: number;
  readonly seconds: number;
}

export function sameWord(a: readonly Integer[], b: readonly Integer[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Counts one decoded word, and returns whether it was a frame error. */
function record(
  tally: Tally,
  trial: number,
  sent: Transmission,
  list: Candidate[],
  bits: number,
  width: number,
): boolean {
  const { codeword, received } = sent;
  const rank = list.findIndex((candidate) => sameWord(candidate.codeword, codeword));
  tally.trials++;
  increase(tally.listSizes, list.length, 1);
  if (rank === 0) return false;
  tally.frameErrors++;
  if (rank < 0) tally.misses++;
  if (list.length > 0) tally.miscorrections++;
  if (tally.failingTrials.length < KEPT_FAILURES) tally.failingTrials.push(trial);
  const output = list[0]?.codeword ?? received.word;
  for (let i = 0; i < output.length; i++) {
    if (output[i] === codeword[i]) continue;
    tally.symbolErrors++;
    for (let j = 0; j < bits; j++) tally.bitErrors += bitOf(output[i], j) ^ bitOf(codeword[i], j);
  }
  // An erased symbol stays unknown even where its placeholder happens to be right.
  if (list.length === 0)
    for (const i of symbolsAt(received.erasures, width)) if (output[i] === codeword[i]) tally.symbolErrors++;
  return true;
}

export function runTask(setup: Setup, { level, start, end, quotas }: Task): TaskResult {
  const now = (): number => performance.now() / 1000;
  const began = now();
  const bits = bitsPerSymbol(setup.code.field) ?? 0;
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
    () => `trial ${trial} at noise ${setup.experiment.channel.noise[level]}`,
    () => {
      for (; trial < end && left.some((quota) => quota > 0); trial++) {
        const before = now();
        const sent = setup.transmit(level, trial);
        const channelSeconds = now() - before;
        for (let d = 0; d < left.length; d++) {
          if (left[d] <= 0) continue;
          if (!open[d]) segments[d].push((open[d] = { end: trial, tally: emptyTally() }));
          const segment = open[d]!;
          seconds = segment.tally.seconds;
          const started = (mark = now());
          const list = setup.receivers[d].decode(sent.received, observer);
          if (!list) segment.tally.undecided = (segment.tally.undecided ?? 0) + 1;
          increase(seconds, 'decoding', now() - started);
          increase(seconds, 'channel', channelSeconds);
          segment.end = trial + 1;
          if (record(segment.tally, trial, sent, list ?? [], bits, setup.code.width) && --left[d] < Infinity)
            open[d] = undefined;
        }
      }
    },
  );
  return { segments, trials: trial - start, seconds: now() - began };
}
