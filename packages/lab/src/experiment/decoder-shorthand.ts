/** Decoders in a few characters. */
import type { DecoderOptions } from '@rs/decoders';
import { quoted, within } from '../input/messages.js';
import { parseNumber } from '../input/numbers.js';
import { readSettings, splitShorthand } from '../input/settings.js';

/** Options from `wu:34` or `guruswami-sudan:30,s=1,l=2,allow-incomplete`, not yet checked against a schema. */
export function parseDecoder(shorthand: string): DecoderOptions {
  return within(`decoder ${quoted(shorthand)}`, () => {
    const [algorithm, rest] = splitShorthand(shorthand);
    const { radius, s, l, ...switches } = readSettings(rest, ['radius'], ['s', 'l'], ['allow-incomplete']);
    const given = Object.entries({ radius, multiplicity: s, listSize: l }).filter(([, text]) => text !== undefined);
    return {
      algorithm: algorithm as DecoderOptions['algorithm'],
      ...Object.fromEntries(given.map(([key, text]) => [key, parseNumber(text!)])),
      ...(switches['allow-incomplete'] && { allowIncomplete: true }),
    };
  });
}
