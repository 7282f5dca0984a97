/** The channels that importance sampling applies to, each on its scale of quietness. */
import type { Code } from '@rs/decoders';
import { createChannel } from '../channels/channel.js';
import type { Bins, BuiltInChannel } from '../channels/types.js';
import type { Slope } from './ladder.js';

const SCALES: Partial<Record<string, Pick<Slope, 'quietnessOf' | 'noiseAt'>>> = {
  awgn: { quietnessOf: (decibels) => decibels, noiseAt: (quietness) => quietness },
  symmetric: {
    quietnessOf: (probability) => -10 * Math.log10(probability),
    noiseAt: (quietness) => Math.min(1, Math.exp((-quietness / 10) * Math.LN10)),
  },
};

export const TILTABLE = Object.keys(SCALES);

export function slopeOf(code: Code, spec: BuiltInChannel): Slope & { binsAt(noise: number): Bins } {
  const binsAt = (noise: number): Bins => createChannel(code, spec, noise).bins!;
  return { ...SCALES[spec.type]!, n: code.n, binsAt, massesAt: (noise) => binsAt(noise).masses };
}
