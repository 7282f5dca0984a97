/** Bursts, whose two ends are wrong and whose inside is random. Those of symbols and of bits run along the flat word. */
import type { Code } from '@rs/decoders';
import { flipBit, requireBits } from '../bits.js';
import { binomialTail } from '../statistics/binomial.js';
import { addAt } from './discrete.js';
import type { BuiltInChannel, Channel } from './types.js';

type BurstUnit = Required<Extract<BuiltInChannel, { type: 'burst' }>>['unit'];

/** Every placement of the bursts is equally likely. Bits run from the most significant of the first symbol. */
export function burstChannel({ field, n, width }: Code, length: number, bursts: number, unit: BurstUnit): Channel {
  const m = unit === 'bit' ? requireBits(field, 'a burst of bits') : 1;
  /** The symbols in a unit, and the units in a position. */
  const [symbols, units] = unit === 'position' ? [width, 1] : [1, width * m];
  const total = n * units;
  if (length * bursts > total) {
    throw new RangeError(`${bursts} burst(s) of length ${length} do not fit in a word of ${total} ${unit}s`);
  }
  const transmit: Channel['transmit'] = (codeword, random) => {
    const word = codeword.slice();
    if (length === 0) return { word, erasures: [] };
    // Choose places for bursts of length 1 in a shorter word, then stretch each.
    const places = random.positions(total - bursts * (length - 1), bursts).sort((a, b) => a - b);
    places.forEach((place, earlier) => {
      for (let offset = 0; offset < length; offset++) {
        const at = place + earlier * (length - 1) + offset;
        const i = Math.floor(at / m);
        const isEnd = offset === 0 || offset === length - 1;
        if (unit !== 'bit')
          addAt(field, word, i, isEnd ? random.error(field, symbols) : random.elements(field, symbols));
        else if (isEnd || random.below(2)) word[i] = flipBit(word[i], m - 1 - (at % m));
      }
    });
    return { word, erasures: [] };
  };

  /** For bursts that each touch this many positions. */
  const tailOver = (touched: number, radius: number): number => {
    const ends = bursts * Math.min(touched, 2);
    return binomialTail(bursts * touched - ends, 1 - 1 / Number(field.order) ** width, radius - ends);
  };
  if (units === 1) return { transmit, tail: (radius) => tailOver(length, radius) };
  if (bursts > 1 || width === 1) return { transmit };
  // A burst touches one position more where it starts late in its first.
  const least = Math.ceil(length / units);
  const share = length === 0 ? 0 : 1 - ((n - least + 1) * (least * units - length + 1)) / (total - length + 1);
  return { transmit, tail: (radius) => (1 - share) * tailOver(least, radius) + share * tailOver(least + 1, radius) };
}
