// Chase's second algorithm (1972): `unique`, with each subset of the least reliable positions set to their second symbol.
// An erasure stays erased, and a position with one possible symbol keeps it.
import type { Integer } from '@rs/field';
import type { Method } from '../decoding/method.js';
import type { Word } from '../decoding/received.js';
import type { Beliefs } from '../decoding/soft.js';
import { leastReliable } from './reliability.js';
import { scheduledMethod } from './schedule.js';
import type { UniqueTrials } from './trials.js';

/** The subsets come in the order of a Gray code, so each word is the one before it with one position changed. */
function* testWords<E>(beliefs: Beliefs<E>, flips: number): Iterable<Word<E>> {
  const { word: firsts, seconds, erasures } = beliefs;
  const weakest = leastReliable(beliefs, erasures.length + flips).filter((i) => seconds[i] !== firsts[i]);
  const word = firsts.slice();
  for (let step = 1; ; step++) {
    yield { word, erasures };
    let bit = 0;
    while (step % 2 ** (bit + 1) === 0) bit++;
    if (bit === weakest.length) return;
    const i = weakest[bit];
    word[i] = word[i] === firsts[i] ? seconds[i] : firsts[i];
  }
}

export function chaseMethod<E extends Integer>(trials: UniqueTrials<E>): Method<E> {
  return scheduledMethod('chase', trials, (options) => {
    const flips = Math.min(options.flips!, trials.code.n);
    return { cost: trials.cost(2 ** flips, 0), words: (beliefs) => testWords(beliefs, flips) };
  });
}
