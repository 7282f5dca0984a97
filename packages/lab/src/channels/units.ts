/** What a channel with memory steps through: whole positions, or the symbols or bits of the flat word. */
import type { Code } from '@rs/decoders';
import type { Integer } from '@rs/field';
import { flipBit, requireBits } from '../bits.js';
import { addAt } from './discrete.js';
import type { Random } from './random.js';
import type { UnitName } from './types.js';

export interface Unit {
  readonly perPosition: number;
  /** Makes one unit wrong, in place. */
  damage(word: Integer[], at: number, random: Random): void;
  /** Makes it random. */
  scramble(word: Integer[], at: number, random: Random): void;
}

/** Bits run from the most significant of the first symbol. */
export function unitOf({ field, width }: Code, name: UnitName): Unit {
  if (name === 'bit') {
    const m = requireBits(field, 'a burst of bits');
    const damage = (word: Integer[], at: number): void => {
      const i = Math.floor(at / m);
      word[i] = flipBit(word[i], m - 1 - (at % m));
    };
    return { perPosition: width * m, damage, scramble: (word, at, random) => random.below(2) && damage(word, at) };
  }
  const symbols = name === 'position' ? width : 1;
  return {
    perPosition: width / symbols,
    damage: (word, at, random) => addAt(field, word, at, random.error(field, symbols)),
    scramble: (word, at, random) => addAt(field, word, at, random.elements(field, symbols)),
  };
}
