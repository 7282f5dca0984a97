/**
 * The channel that spends its errors on moving the word towards rival codewords, in equal shares. With L
 * codewords in all and rivals at distance d, each of them is within e of the word once e >= d (L - 1) / L,
 * provided that the field has at least L elements.
 */
import type { Code } from '@rs/decoders';
import type { FiniteField, Integer } from '@rs/field';
import { type LightCodewords, lightCodewords } from './light-codewords.js';
import type { Random } from './random.js';
import type { Channel } from './types.js';

/** Differences from the sent codeword: multiples of one light codeword, then of those that overlap it most. */
function chooseRivals(field: FiniteField, count: number, light: LightCodewords, random: Random): Integer[][] {
  const bases = [light(random)];
  const multiples = Math.min(count, Number(field.order) - 1);
  if (multiples < count) {
    const overlap = (word: Integer[]): number => word.filter((symbol, i) => symbol && bases[0][i]).length;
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
  const { field, n } = code;
  if (errors > n) throw new RangeError(`${errors} errors do not fit in a word of ${n} symbols`);
  const light = lightCodewords(code);
  return {
    transmit(codeword, random) {
      const rivals = chooseRivals(field, codewords - 1, light, random);
      const order = random.positions(n, n);
      // Each rival's positions, with those that most rivals share at the end, where they are taken first.
      const sharing = (rival: Integer[], i: number): number => rivals.filter((other) => other[i] === rival[i]).length;
      const wishes = rivals.map((rival) =>
        order.filter((i) => rival[i] !== field.zero).sort((i, j) => sharing(rival, i) - sharing(rival, j)),
      );
      const changes = new Map<number, Integer>();
      for (let turn = 0; changes.size < errors && wishes.some((left) => left.length > 0); turn++) {
        const left = wishes[turn % rivals.length];
        while (left.length > 0 && changes.has(left.at(-1)!)) left.pop();
        const i = left.pop();
        if (i !== undefined) changes.set(i, rivals[turn % rivals.length][i]);
      }
      for (const i of order) if (changes.size < errors && !changes.has(i)) changes.set(i, random.nonzero(field));

      const word = codeword.slice();
      for (const [i, change] of changes) word[i] = field.add(word[i], change);
      return { word, erasures: [] };
    },
    tail: (radius) => (errors > radius ? 1 : 0),
  };
}
