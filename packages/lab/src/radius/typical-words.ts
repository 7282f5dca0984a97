/** The list sizes of uniformly random words, and of codewords with as many errors as the radius. */
import type { Integer } from '@rs/field';
import { errorsChannel } from '../channels/discrete.js';
import { Random } from '../channels/random.js';
import { type CompleteLists, type Listed, radiiOf, sizeAt } from './complete-lists.js';

/** Statistics of the list sizes of many words. */
export interface ListSizes {
  readonly mean: number;
  readonly largest: number;
}

/** Sees each word with its list. A table has the word if it goes as far as the radius `from`. */
export type Watcher = (word: Integer[], list: readonly Listed[], radius: number, from: number) => void;

export const typicalWork = (lists: CompleteLists, last: number, trials: number): number =>
  trials * radiiOf(lists.first, last).reduce((sum, radius) => sum + lists.work(radius), lists.work(last));

/** One entry for each radius from half the distance to `last`, or none without trials. */
export function typicalSizes(
  lists: CompleteLists,
  last: number,
  { trials, seed }: { trials: number; seed: string },
  watcher?: Watcher,
): Record<'random' | 'sent', ListSizes>[] {
  const { code, first } = lists;
  const { field, n, k, width } = code;
  const radii = trials > 0 ? radiiOf(first, last) : [];
  const tallies = radii.map(() => ({ random: { sum: 0, largest: 0 }, sent: { sum: 0, largest: 0 } }));
  type Tally = (typeof tallies)[number]['sent'];
  const count = (tally: Tally, size: number): void => {
    tally.sum += size;
    tally.largest = Math.max(tally.largest, size);
  };
  const listOf = (word: Integer[], radius: number, from: number): Listed[] => {
    const list = lists.around(word, radius);
    watcher?.(word, list, radius, from);
    return list;
  };
  for (let trial = 0; trial < trials; trial++) {
    // One list at the last radius holds those of the same word at all others.
    const near = listOf(new Random(seed, 'random word', trial).elements(field, n * width), last, first);
    radii.forEach((radius, r) => {
      count(tallies[r].random, sizeAt(near, radius));
      const random = new Random(seed, 'sent word', radius, trial);
      const { word } = errorsChannel(code, radius, 0).transmit(code.encode(random.elements(field, k)), random);
      count(tallies[r].sent, listOf(word, radius, radius).length);
    });
  }
  const sizes = ({ sum, largest }: Tally): ListSizes => ({ mean: sum / trials, largest });
  return tallies.map(({ random, sent }) => ({ random: sizes(random), sent: sizes(sent) }));
}
