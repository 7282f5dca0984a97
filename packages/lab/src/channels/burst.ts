/** Bursts, whose two ends are wrong and whose inside is random. Those of symbols and of bits run along the flat word. */
import type { Code } from '@rs/decoders';
import { binomialTail } from '../statistics/binomial.js';
import type { Channel, UnitName } from './types.js';
import { unitOf } from './units.js';

/** Every placement of the bursts is equally likely. */
export function burstChannel(code: Code, length: number, bursts: number, unit: UnitName): Channel {
  const { field, n, width } = code;
  const { perPosition: units, damage, scramble } = unitOf(code, unit);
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
        const change = offset === 0 || offset === length - 1 ? damage : scramble;
        change(word, place + earlier * (length - 1) + offset, random);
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
