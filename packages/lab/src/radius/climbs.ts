/**
 * The second stage of the search for worst words: tabu search at one radius. A word with symmetries has many near misses,
 * and they agree with each other where they miss, so one new symbol takes in several.
 */
import type { Code } from '@rs/decoders';
import { contentsOf, symbolsAt } from '@rs/decoders/internal';
import type { Integer } from '@rs/field';
import type { Random } from '../channels/random.js';
import { type CompleteLists, type Listed, type Measured, sizeAt } from './complete-lists.js';
import type { Step } from './local-search.js';
import { type Guide, sampledMisses } from './near-misses.js';
import { packingOf, type WorstWord } from './witnesses.js';

/** Steps without a longer list, after which a climb ends. */
const PATIENCE = 20;
/** With fewer near misses than this, half of the steps that would gain nothing look for a new codeword instead. */
const MANY_MISSES = 8;
/** Such a step takes about as long as this many short lists, and counts so. */
const BLIND_STEP = 5;
/** The most structured words that are climbed from. */
const STARTS = 5;

/** Of all the words that differ in one position, the one with the longest list; undefined if there is no near miss. */
function steepest(
  { width }: Code,
  word: Integer[],
  near: readonly Listed[],
  radius: number,
  allows: (position: number, gain: number) => boolean,
  random: Random,
): { next: Integer[]; position: number; gain: number } | undefined {
  const held = contentsOf(word, width);
  const losses = held.map(() => 0);
  const misses = held.map(() => new Map<unknown, { count: number; codeword: Integer[] }>());
  for (const { codeword, distance } of near) {
    if (distance < radius) continue;
    contentsOf(codeword, width).forEach((symbol, i) => {
      if (distance === radius) losses[i] += Number(symbol === held[i]);
      else if (symbol !== held[i]) misses[i].set(symbol, { count: (misses[i].get(symbol)?.count ?? 0) + 1, codeword });
    });
  }
  let best: { position: number; gain: number; codeword: Integer[] }[] = [];
  misses.forEach((symbols, position) => {
    for (const { count, codeword } of symbols.values()) {
      const gain = count - losses[position];
      if (gain < best[0]?.gain || !allows(position, gain)) continue;
      if (gain > best[0]?.gain) best = [];
      best.push({ position, gain, codeword });
    }
  });
  const move = random.pick(best);
  if (!move) return undefined;
  const next = word.slice();
  for (const at of symbolsAt([move.position], width)) next[at] = move.codeword[at];
  return { ...move, next };
}

/** The words with the most codewords at the wider radius. Those with equal sizes are taken to be alike, and count once. */
export function promising(words: readonly Measured[], radius: number, wider: number): Integer[][] {
  const kinds = new Map(words.map((word) => [`${word.sizes[radius]} ${word.sizes[wider]}`, word]));
  return [...kinds.values()]
    .filter(({ sizes }) => sizes[wider] > 0)
    .sort((a, b) => b.sizes[wider] - a.sizes[wider] || b.sizes[radius] - a.sizes[radius])
    .slice(0, STARTS)
    .map(({ word }) => word);
}

interface Climbing {
  readonly lists: CompleteLists;
  readonly radius: number;
  /** The radius of the lists that guide it: one more, if that can be afforded. */
  readonly wider: number;
  readonly step: Step;
  readonly random: Random;
}

/** Climbs from each start, and then again from those that led highest, for `words` steps in all. */
export function climb(
  { lists, radius, wider, step, random }: Climbing,
  starts: readonly Integer[][],
  words: number,
): WorstWord {
  const { code } = lists;
  const ceiling = packingOf(code, radius);
  const guide: Guide = wider > radius ? (word) => lists.around(word, wider) : sampledMisses(lists, radius, random);
  function from(word: Integer[]): WorstWord {
    let peak = { size: -1, word };
    let near: Listed[] = [];
    // A position that has changed is left alone for a few steps, unless a change there sets a record.
    const frozenUntil = new Array<number>(code.n).fill(0);
    for (let time = 0, end = PATIENCE; time < end && words > 0 && peak.size < ceiling; time++, words--) {
      near = guide(word, near);
      const size = sizeAt(near, radius);
      if (size > peak.size) end = time + PATIENCE;
      if (size >= peak.size) peak = { size, word };
      const allows = (position: number, gain: number): boolean =>
        frozenUntil[position] <= time || size + gain > peak.size;
      const move = steepest(code, word, near, radius, allows, random);
      if (move && (move.gain > 0 || near.length - size >= MANY_MISSES || random.below(2) === 0)) {
        frozenUntil[move.position] = time + 2 + random.below(3);
        word = move.next;
      } else {
        word = step(word, near, radius, random);
        words -= BLIND_STEP;
      }
    }
    return peak;
  }

  const trails: { start: Integer[]; peak: WorstWord }[] = [];
  while (words > 0 && trails.every(({ peak }) => peak.size < ceiling)) {
    if (trails.length < starts.length) {
      const start = starts[trails.length];
      trails.push({ start, peak: from(start) });
    } else {
      const trail = trails[Math.floor(trails.length * random.fraction() ** 2)];
      const peak = from(random.below(2) === 0 ? trail.start : trail.peak.word);
      if (peak.size >= trail.peak.size) trail.peak = peak;
    }
    trails.sort((a, b) => b.peak.size - a.peak.size);
  }
  return trails[0].peak;
}
