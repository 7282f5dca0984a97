/** A word's list with its near misses: the codewords that are one position too far away. */
import { differences } from '@rs/decoders/internal';
import type { Integer } from '@rs/field';
import type { Random } from '../channels/random.js';
import type { CompleteLists, Listed } from './complete-lists.js';

/** The list is complete, and the near misses may not be. `before` is the result for the word of the last step. */
export type Guide = (word: Integer[], before: readonly Listed[]) => Listed[];

/** The most that a sample may cost, in lists of the radius itself. */
const SAMPLE_COST = 3;
/** A step takes one sample, or up to this many within this work. */
const SAMPLES = { most: 3, work: 4e7 };

/**
 * For a radius whose next one costs too much. With a few positions erased, and the next radius less as many, a list holds
 * the near misses that are wrong at all of them. Those of earlier steps are kept while they stay near.
 */
export function sampledMisses(lists: CompleteLists, radius: number, random: Random): Guide {
  const { code } = lists;
  const work = SAMPLE_COST * lists.work(radius);
  const erased = [1, 2, 3].find((some) => some <= radius && lists.reach(work, some) > radius - some);
  const count = erased ? Math.max(1, Math.min(SAMPLES.most, Math.floor(SAMPLES.work / work))) : 0;
  return (word, before) => {
    const places = Array.from({ length: count }, () => random.positions(code.n, erased!));
    const samples = places.flatMap((erasures) => lists.decode(word, radius + 1 - erasures.length, erasures));
    const misses = new Map<string, Listed>();
    for (const { codeword } of [...before, ...samples]) {
      const distance = differences(codeword, word, code.width, []).length;
      if (distance === radius + 1) misses.set(codeword.join(), { codeword, distance });
    }
    return [...lists.around(word, radius), ...misses.values()];
  };
}
