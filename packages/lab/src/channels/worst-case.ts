/**
 * The channel that spends its errors on moving the word towards rival codewords, in equal shares. With L
 * codewords in all and rivals at distance d, each of them is within e of the word once e >= d (L - 1) / L,
 * provided that the field has at least L elements.
 */
import type { Code } from '@rs/decoders';
import { contentsOf, differences, symbolsOf } from '@rs/decoders/internal';
import type { Integer } from '@rs/field';
import { addAt, checkFit } from './discrete.js';
import { type LightCodewords, lightCodewords } from './light-codewords.js';
import type { Random } from './random.js';
import type { Channel } from './types.js';

/** Differences from the sent codeword: multiples of one light codeword, then of those that overlap it most. */
function chooseRivals({ field, width }: Code, count: number, light: LightCodewords, random: Random): Integer[][] {
  const bases = [light(random)];
  const multiples = Math.min(count, Number(field.order) - 1);
  if (multiples < count) {
    const support = (word: Integer[]): number[] =>
      differences(
        word,
        word.map(() => field.zero),
        width,
        [],
      );
    const first = new Set(support(bases[0]));
    const overlap = (word: Integer[]): number => support(word).filter((i) => first.has(i)).length;
    const others = Array.from({ length: 8 * count }, () => light(random));
    bases.push(...others.sort((a, b) => overlap(b) - overlap(a)));
  }
  const rivals = new Map<string, Integer[]>();
  for (const base of bases) {
    const factors = new Set<Integer>();
    while (factors.size < multiples) factors.add(random.nonzero(field));
    for (const factor of factors) {
      const rival = base.map((symbol) => field.mul(factor, symbol));
      if (rivals.set(rival.join(), rival).size === count) return [...rivals.values()];
    }
  }
  return [...rivals.values()];
}

export function worstCaseChannel(code: Code, errors: number, codewords: number): Channel {
  const { field, n, width } = code;
  checkFit(code, errors);
  const light = lightCodewords(code);
  const [zero] = contentsOf(new Array(width).fill(field.zero), width);
  return {
    transmit(codeword, random) {
      const rivals = chooseRivals(code, codewords - 1, light, random);
      const order = random.positions(n, n);
      // Each rival's positions, with those that most rivals share at the end, where they are taken first.
      const held = rivals.map((rival) => contentsOf(rival, width));
      const sharing = (rival: readonly unknown[], i: number): number =>
        held.filter((other) => other[i] === rival[i]).length;
      const wishes = held.map((rival) =>
        order.filter((i) => rival[i] !== zero).sort((i, j) => sharing(rival, i) - sharing(rival, j)),
      );
      const changes = new Map<number, Integer[]>();
      for (let turn = 0; changes.size < errors && wishes.some((left) => left.length > 0); turn++) {
        const left = wishes[turn % rivals.length];
        while (left.length > 0 && changes.has(left.at(-1)!)) left.pop();
        const i = left.pop();
        if (i !== undefined) changes.set(i, symbolsOf(rivals[turn % rivals.length], i, width));
      }
      for (const i of order) if (changes.size < errors && !changes.has(i)) changes.set(i, random.error(field, width));

      const word = codeword.slice();
      for (const [i, change] of changes) addAt(field, word, i, change);
      return { word, erasures: [] };
    },
    tail: (radius) => (errors > radius ? 1 : 0),
  };
}
