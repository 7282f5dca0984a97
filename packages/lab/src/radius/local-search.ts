/** One step towards a word with a longer list: it takes in another codeword, at the positions that cost the list least. */
import { type Code, createDecoder } from '@rs/decoders';
import { contentsOf, differences, symbolsAt } from '@rs/decoders/internal';
import type { Integer } from '@rs/field';
import { isMds, lightCodewords } from '../channels/light-codewords.js';
import type { Random } from '../channels/random.js';
import type { Listed } from './complete-lists.js';

/** The codewords that a step weighs, of each kind: those just outside the list, and new ones. */
const RIVALS = 12;

/** `near` is the word's list, and perhaps the codewords one further away. */
export type Step = (word: Integer[], near: readonly Listed[], radius: number, random: Random) => Integer[];

export function localStep(code: Code): Step {
  const { field, n, k, width } = code;
  const light = lightCodewords(code);
  const solver = isMds(code) ? createDecoder(code, { radius: 0 }) : undefined;

  /** A codeword through k positions of the word, a neighbour of a listed one, or the fourth corner to three. */
  function newRival(word: Integer[], near: readonly Listed[], random: Random): Integer[] {
    const member = (): Integer[] => random.pick(near)?.codeword ?? word.map(() => field.zero);
    const kind = random.below(4);
    if (solver && kind < 2) return solver.decode(word, { erasures: random.positions(n, n - k) })[0].codeword;
    const [a, b, c] = [member(), member(), member()];
    if (kind === 3 && near.length > 2) return a.map((value, i) => field.add(value, field.sub(b[i], c[i])));
    const step = light(random);
    // The multiple that agrees with the word at one more place.
    const places = [...step.keys()].filter((i) => step[i] !== field.zero && word[i] !== a[i]);
    const at = random.pick(places);
    const factor = at === undefined ? field.one : field.div(field.sub(word[at], a[at]), step[at]);
    return a.map((value, i) => field.add(value, field.mul(factor, step[i])));
  }

  return (word, near, radius, random) => {
    const held = contentsOf(word, width);
    const known = near.map(({ codeword, distance }) => ({ distance, contents: contentsOf(codeword, width) }));
    // What a position is worth if it holds a symbol: the codewords on the edge of the list, either side, that agree with it.
    const votes = held.map(() => new Map<unknown, number>());
    for (const { distance, contents } of known.filter(({ distance }) => distance >= radius)) {
      contents.forEach((symbol, i) => {
        if ((symbol === held[i]) === (distance === radius)) votes[i].set(symbol, (votes[i].get(symbol) ?? 0) + 1);
      });
    }
    const outside = near.filter(({ distance }) => distance > radius);
    const rivals = [
      ...random.positions(outside.length, Math.min(RIVALS, outside.length)).map((i) => outside[i].codeword),
      ...Array.from({ length: RIVALS }, () => newRival(word, near, random)),
    ];

    let best = { score: -1, rival: word, moved: [] as number[] };
    for (const rival of rivals) {
      const wrong = differences(rival, word, width, []);
      if (wrong.length <= radius) continue;
      const target = contentsOf(rival, width);
      const loss = (i: number): number =>
        (votes[i].get(held[i]) ?? 0) - (votes[i].get(target[i]) ?? 0) + random.fraction();
      const order = wrong.map((i) => [loss(i), i]).sort(([a], [b]) => a - b);
      const moved = order.slice(0, wrong.length - radius).map(([, i]) => i);
      const stays = ({ distance, contents }: (typeof known)[number]): boolean =>
        moved.reduce((sum, i) => sum + Number(contents[i] === held[i]) - Number(contents[i] === target[i]), distance) <=
        radius;
      const isNew = outside.length === 0 || wrong.length > radius + 1;
      const score = known.filter(stays).length + Number(isNew) + random.fraction();
      if (score > best.score) best = { score, rival, moved };
    }
    const next = word.slice();
    for (const at of symbolsAt(best.moved, width)) next[at] = best.rival[at];
    return next;
  };
}
