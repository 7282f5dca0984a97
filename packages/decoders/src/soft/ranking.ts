// Codewords in the order of their likelihoods.
import type { Integer } from '@rs/field';
import { type Candidate, compareWords } from '../decoding/decoder.js';
import type { Found } from '../decoding/received.js';
import type { Beliefs } from '../decoding/soft.js';

/** A codeword found from soft information. Its distance and error positions refer to the likeliest symbols. */
export interface RankedCandidate<E extends Integer = Integer> extends Candidate<E> {
  /** The sum of the natural logarithms of its symbols' probabilities; -Infinity if one of them is 0. */
  readonly logLikelihood: number;
}

interface Weighed<E extends Integer> {
  readonly candidate: RankedCandidate<E>;
  /** The number of its symbols of probability 0, and the log-likelihood of the others. */
  readonly impossible: number;
  readonly rest: number;
}

/** The log-probabilities of the two likeliest symbols at each position. A second symbol's is 0 until it is needed. */
interface Logs {
  readonly firsts: Float64Array;
  readonly seconds: Float64Array;
}

function weighed<E extends Integer>(beliefs: Beliefs<E>, logs: Logs, found: Found<E>): Weighed<E> {
  const { word, seconds, reliabilities } = beliefs;
  const { codeword, message } = found;
  const errorPositions: number[] = [];
  let impossible = 0;
  let rest = 0;
  for (let i = 0; i < word.length; i++) {
    const symbol = codeword[i];
    if (symbol === word[i]) rest += logs.firsts[i];
    else if (reliabilities[i] >= 0) {
      errorPositions.push(i);
      const log =
        symbol === seconds[i]
          ? (logs.seconds[i] ||= beliefs.logProbability(i, symbol))
          : beliefs.logProbability(i, symbol);
      if (log > -Infinity) rest += log;
      else impossible++;
    }
  }
  const head = { codeword, message, distance: errorPositions.length, errorPositions };
  const logLikelihood = impossible > 0 ? -Infinity : rest;
  return { candidate: Object.assign(head, found, { logLikelihood }), impossible, rest };
}

/** Symbols of probability 0 count as equally and extremely unlikely. Ties go by distance, and then by the symbols. */
function compareLikelihoods<E extends Integer>(a: Weighed<E>, b: Weighed<E>): number {
  return (
    a.impossible - b.impossible ||
    b.rest - a.rest ||
    a.candidate.distance - b.candidate.distance ||
    compareWords(a.candidate.codeword, b.candidate.codeword)
  );
}

/** Each codeword once, likeliest first. It keeps any other keys that it came with. */
export function ranked<E extends Integer>(beliefs: Beliefs<E>, found: readonly Found<E>[]): RankedCandidate<E>[] {
  if (found.length === 0) return [];
  const { word } = beliefs;
  const logs = { firsts: new Float64Array(word.length), seconds: new Float64Array(word.length) };
  for (let i = 0; i < word.length; i++) logs.firsts[i] = beliefs.logProbability(i, word[i]);
  return found
    .map((one) => weighed(beliefs, logs, one))
    .sort(compareLikelihoods)
    .filter((one, i, all) => i === 0 || compareLikelihoods(one, all[i - 1]) !== 0)
    .map(({ candidate }) => candidate);
}
