/** BPSK over additive white Gaussian noise: bit b is sent as 1 - 2b, and the noise has variance 1 / (2 R Eb/N0). */
import type { Code } from '@rs/decoders';
import type { Integer } from '@rs/field';
import { bitOf, flipBit, requireBits } from '../bits.js';
import { binomialTail } from '../statistics/binomial.js';
import { gaussianTail } from '../statistics/gaussian.js';
import type { Gaussians } from './gaussians.js';
import type { Channel, Received } from './types.js';
import { Margins } from './margins.js';

interface Modulation {
  /** Bits in a symbol. */
  readonly m: number;
  readonly sigma: number;
}

/** Hard decisions need only the few large noise values, so the ratios are computed when they are first read. */
class Levels implements Received {
  readonly word: Integer[];
  readonly erasures: number[] = [];
  private ratios: Float64Array | undefined;

  constructor(
    private readonly codeword: readonly Integer[],
    private readonly noise: Pick<Gaussians, 'each'>,
    private readonly modulation: Modulation,
  ) {
    const { m, sigma } = modulation;
    const word = (this.word = codeword.slice());
    noise.each(word.length * m, 1 / sigma, (at, value) => {
      const i = (at / m) | 0;
      const sent = 1 - 2 * bitOf(codeword[i], at % m);
      if ((sent + sigma * value) * sent < 0) word[i] = flipBit(word[i], at % m);
    });
  }

  get logLikelihoodRatios(): Float64Array {
    if (this.ratios) return this.ratios;
    const { codeword, modulation } = this;
    const { m, sigma } = modulation;
    const scale = 2 / (sigma * sigma);
    const values = new Float64Array(codeword.length * m);
    this.noise.each(values.length, 0, (at, value) => (values[at] = value));
    for (let i = 0, at = 0; i < codeword.length; i++)
      for (let j = 0; j < m; j++, at++) values[at] = scale * (1 - 2 * bitOf(codeword[i], j) + sigma * values[at]);
    return (this.ratios = values);
  }
}

export function awgnChannel({ field, n, k, width }: Code, decibels: number): Channel {
  const m = requireBits(field, 'the awgn channel');
  const sigma = Math.sqrt((n * width) / (2 * k * 10 ** (decibels / 10)));
  const positionError = -Math.expm1(m * width * Math.log1p(-gaussianTail(1 / sigma)));
  const margins = new Margins(sigma, 2, m * width);
  return {
    transmit: (codeword, random) => new Levels(codeword, random.gaussians(), { m, sigma }),
    tail: (radius) => binomialTail(n, positionError, radius),
    bins: {
      masses: margins.masses,
      transmit(codeword, bins, random) {
        const noise = margins.offsets(bins, random);
        codeword.forEach((symbol, i) => {
          for (let j = 0; j < m; j++) noise[i * m + j] *= 1 - 2 * bitOf(symbol, j);
        });
        const each: Gaussians['each'] = (count, least, visit) => {
          for (let at = 0; at < count; at++) if (Math.abs(noise[at]) >= least) visit(at, noise[at]);
        };
        return new Levels(codeword, { each }, { m, sigma });
      },
    },
  };
}
