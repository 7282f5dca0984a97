// Forney's generalised minimum distance decoding (1966): `unique`, with the j least reliable positions erased, for
// j = d - 1, d - 3, ... The word's own erasures are the least reliable, and j stays at least their number.
import type { Integer } from '@rs/field';
import type { Cost } from '../costs/algebra.js';
import type { Method } from '../decoding/method.js';
import { leastReliable } from './reliability.js';
import { scheduledMethod } from './schedule.js';
import { erasing, type UniqueTrials } from './trials.js';

/** The estimate prices this many of the trials, each for those up to the next. */
const PRICED = 16;

function costOf<E extends Integer>(trials: UniqueTrials<E>, d: number): Cost {
  const stride = Math.ceil(d / (2 * PRICED));
  const parts: Cost[] = [];
  for (let j = (d - 1) % 2; j < d; j += 2 * stride) parts.push(trials.cost(Math.min(stride, (d + 1 - j) / 2), j));
  return {
    work: parts.reduce((sum, { work }) => sum + work, 0),
    memory: Math.max(...parts.map(({ memory }) => memory)),
  };
}

export function gmdMethod<E extends Integer>(trials: UniqueTrials<E>): Method<E> {
  return scheduledMethod('gmd', trials, () => {
    const d = trials.distance();
    return {
      cost: costOf(trials, d),
      *words(beliefs) {
        const weakest = leastReliable(beliefs, d - 1);
        const erased = beliefs.erasures.length;
        for (let j = erased + ((d - 1 - erased) & 1); j < d; j += 2)
          yield erasing(beliefs, weakest.slice(0, j), trials.code.field.zero);
      },
    };
  });
}
