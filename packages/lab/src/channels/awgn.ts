/** BPSK over additive white Gaussian noise: bit b is sent as 1 - 2b, and the noise has variance 1 / (2 R Eb/N0). */
import type { Code } from '@rs/decoders';
import { bitOf, flipBit, requireBits } from '../bits.js';
import { binomialTail } from '../statistics/binomial.js';
import { gaussianTail } from '../statistics/gaussian.js';
import type { Channel } from './types.js';

export function awgnChannel({ field, n, k }: Code, decibels: number): Channel {
  const m = requireBits(field, 'the awgn channel');
  const sigma = Math.sqrt(n / (2 * k * 10 ** (decibels / 10)));
  const symbolError = -Math.expm1(m * Math.log1p(-gaussianTail(1 / sigma)));
  const scale = 2 / (sigma * sigma);
  return {
    transmit(codeword, random) {
      const word = codeword.slice();
      const values = random.gaussians(n * m);
      for (let i = 0, at = 0; i < n; i++) {
        for (let j = 0; j < m; j++, at++) {
          const sent = 1 - 2 * bitOf(codeword[i], j);
          const level = sent + sigma * values[at];
          if (level * sent < 0) word[i] = flipBit(word[i], j);
          values[at] = scale * level;
        }
      }
      return { word, erasures: [], logLikelihoodRatios: values };
    },
    tail: (radius) => binomialTail(n, symbolError, radius),
  };
}
