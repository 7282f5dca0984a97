/** Channels that change whole positions at random: a fixed number of them, or each independently. */
import type { Code } from '@rs/decoders';
import { symbolsAt } from '@rs/decoders/internal';
import type { FiniteField, Integer } from '@rs/field';
import { binomialTail } from '../statistics/binomial.js';
import { positionNoun } from '../width.js';
import type { Random } from './random.js';
import type { Channel, Received } from './types.js';

function damage(field: FiniteField, width: number, word: Integer[], i: number, random: Random): void {
  if (width === 1) word[i] = field.add(word[i], random.nonzero(field));
  else addAt(field, word, i, random.error(field, width));
}

export function checkFit({ n, width }: Pick<Code, 'n' | 'width'>, errors: number, erased = 0): void {
  if (errors + erased <= n) return;
  const what = erased ? `${errors} errors and ${erased} erasures` : `${errors} errors`;
  throw new RangeError(`${what} do not fit in a word of ${n} ${positionNoun(width)}s`);
}

export function errorsChannel(code: Pick<Code, 'field' | 'n' | 'width'>, errors: number, erased: number): Channel {
  const { field, n, width = 1 } = code;
  checkFit(code, errors, erased);
  return {
    transmit(codeword, random) {
      const word = codeword.slice();
      const positions = random.positions(n, errors + erased);
      const erasures = positions.splice(errors).sort((a, b) => a - b);
      for (const i of positions) damage(field, width, word, i, random);
      for (const at of symbolsAt(erasures, width)) word[at] = field.zero;
      return { word, erasures };
    },
    tail: (radius) => (errors > radius ? 1 : 0),
  };
}

export function symmetricChannel({ field, n, width }: Code, probability: number): Channel {
  const damaged = (codeword: readonly Integer[], isWrong: (i: number) => boolean, random: Random): Received => {
    const word = codeword.slice();
    for (let i = 0; i < n; i++) if (isWrong(i)) damage(field, width, word, i, random);
    return { word, erasures: [] };
  };
  return {
    transmit: (codeword, random) => damaged(codeword, () => random.chance(probability), random),
    tail: (radius) => binomialTail(n, probability, radius),
    bins: {
      masses: [probability, 1 - probability],
      transmit: (codeword, bins, random) => damaged(codeword, (i) => bins[i] === 0, random),
    },
  };
}

/** Adds an error to one position, in place. */
export function addAt(field: FiniteField, word: Integer[], position: number, error: readonly Integer[]): void {
  for (let r = 0, at = position * error.length; r < error.length; r++, at++) word[at] = field.add(word[at], error[r]);
}
