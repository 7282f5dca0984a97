/** What a decoder's list says of one trial. */
import type { Candidate, Code } from '@rs/decoders';
import { symbolsAt } from '@rs/decoders/internal';
import type { Integer } from '@rs/field';
import { bitOf, bitsPerSymbol } from '../bits.js';
import type { Received } from '../channels/types.js';
import { addMlErrors, addWeights, increase, KEPT_FAILURES, type Tally } from '../records/tally.js';
import { momentsOf } from '../statistics/weights.js';
import type { Transmission } from './setup.js';

export function sameWord(a: readonly Integer[], b: readonly Integer[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** It does not read them, as a channel may compute its likelihoods only then. */
export const isSoft = (received: Received): boolean => 'reliabilities' in received || 'logLikelihoodRatios' in received;

/** The logarithm of how much likelier one word is than another, by the fullest soft information. */
function advantage(word: readonly Integer[], other: readonly Integer[], received: Received): number {
  const rows = received.reliabilities;
  let total = 0;
  word.forEach((symbol, i) => {
    if (symbol === other[i]) return;
    if (rows) return void (total += Math.log(rows[i][Number(symbol)]) - Math.log(rows[i][Number(other[i])]));
    const ratios = received.logLikelihoodRatios!;
    for (let j = 0, m = ratios.length / word.length; j < m; j++)
      if (bitOf(symbol, j) !== bitOf(other[i], j)) total += (1 - 2 * bitOf(symbol, j)) * ratios[i * m + j];
  });
  return total;
}

/** In the first candidate or, if there is none, in the received word. */
function errorsIn({ field, width }: Code, { codeword, received }: Transmission, list: readonly Candidate[]): number[] {
  const bits = bitsPerSymbol(field) ?? 0;
  const output = list[0]?.codeword ?? received.word;
  let [symbolErrors, bitErrors] = [0, 0];
  for (let i = 0; i < output.length; i++) {
    if (output[i] === codeword[i]) continue;
    symbolErrors++;
    for (let j = 0; j < bits; j++) bitErrors += bitOf(output[i], j) ^ bitOf(codeword[i], j);
  }
  // An erased symbol stays unknown even where its placeholder happens to be right.
  if (list.length === 0)
    for (const i of symbolsAt(received.erasures, width)) if (output[i] === codeword[i]) symbolErrors++;
  return [symbolErrors, bitErrors];
}

/** Counts one decoded word, and returns whether it was a frame error. The list is undefined if the word was left undecided. */
export function record(tally: Tally, code: Code, trial: number, sent: Transmission, decoded?: Candidate[]): boolean {
  const { codeword, received, drawn } = sent;
  const list = decoded ?? [];
  const rank = list.findIndex((candidate) => sameWord(candidate.codeword, codeword));
  const isLikelier = (rival: Candidate, i: number): boolean =>
    i !== rank && advantage(rival.codeword, codeword, received) > 0;
  const mlErrors = isSoft(received) ? Number(list.some(isLikelier)) : undefined;
  addMlErrors(tally, mlErrors);
  tally.trials++;
  increase(tally.listSizes, list.length, 1);
  const [misses, frameErrors] = [Number(rank < 0), Number(rank !== 0)];
  const [symbolErrors, bitErrors] = frameErrors ? errorsIn(code, sent, list) : [0, 0];
  if (drawn) {
    const events = { trials: 1, candidates: list.length, misses, frameErrors, mlErrors, symbolErrors, bitErrors };
    const weight = Math.exp(drawn.logWeight);
    const weighed = Object.entries(events).flatMap(([key, count]) => (count ? [[key, momentsOf(count * weight)]] : []));
    addWeights(tally, Object.fromEntries(weighed));
  }
  if (!frameErrors) return false;

  tally.frameErrors++;
  tally.misses += misses;
  tally.symbolErrors += symbolErrors;
  tally.bitErrors += bitErrors;
  if (!decoded) tally.undecided = (tally.undecided ?? 0) + 1;
  if (list.length > 0) tally.miscorrections++;
  if (tally.failingTrials.length < KEPT_FAILURES) tally.failingTrials.push(trial);
  return true;
}
