// The method of an algorithm that lists whatever its trials find.
import type { Integer } from '@rs/field';
import type { Cost } from '../costs/algebra.js';
import type { Method } from '../decoding/method.js';
import type { DecodeObserver } from '../decoding/observer.js';
import type { DecoderOptions } from '../decoding/options.js';
import { differences } from '../decoding/positions.js';
import type { Found, Word } from '../decoding/received.js';
import { type Beliefs, refusingHardWords } from '../decoding/soft.js';
import type { UniqueTrials } from './trials.js';

/** The trials of one algorithm. They must find all that `unique` finds from the hard decisions. */
interface Schedule<E> {
  readonly cost: Cost;
  words(beliefs: Beliefs<E>): Iterable<Word<E>>;
}

/** A word near the first or the latest codeword would only give that again, so a clean soft word takes one decoding. */
function decodeAll<E extends Integer>(
  trials: UniqueTrials<E>,
  words: Iterable<Word<E>>,
  observer?: DecodeObserver,
): Found<E>[] {
  // By how they differ from the first.
  const list = new Map<string, Found<E>>();
  const known: Found<E>[] = [];
  for (const word of words) {
    const found = known.some((one) => trials.isNear(one, word)) ? undefined : trials.decode(word, observer);
    if (!found) continue;
    known[Math.min(1, known.length)] = found;
    const positions = differences(found.codeword, known[0].codeword, 1, []);
    list.set(`${positions} ${positions.map((i) => found.codeword[i])}`, found);
  }
  return [...list.values()];
}

export function scheduledMethod<E extends Integer>(
  algorithm: Method<E>['algorithm'],
  trials: UniqueTrials<E>,
  scheduleFor: (options: DecoderOptions) => Schedule<E>,
): Method<E> {
  return {
    algorithm,
    boundName: 'half the distance',
    bound: (erasures) => trials.radius(erasures),
    plan({ options }) {
      const { cost, words } = scheduleFor(options!);
      return {
        work: cost.work + trials.costs.rates.softPosition * trials.code.n,
        memory: cost.memory,
        run: refusingHardWords(algorithm),
        soft: { symbols: 0, run: (beliefs, observer) => ({ candidates: decodeAll(trials, words(beliefs), observer) }) },
      };
    },
  };
}
