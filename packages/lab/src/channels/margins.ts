/**
 * Gaussian noise, sorted for importance sampling. A sample's margin is the log-likelihood ratio of the level that was sent
 * against its likeliest neighbour, so the sample is decided wrongly where that is negative. A position falls into a bin by
 * the least margin of its samples.
 */
import { gaussianQuantile, gaussianTail } from '../statistics/gaussian.js';
import type { Random } from './random.js';

/** Stored tilts refer to these bins. Koetter-Vardy needs the fine ones, and the decoders that sort by reliability the far ones. */
const POSITIVE_EDGES = [0.5, 1, 1.6, 2.5, 4, 6, 8, 11, 15];
const EDGES = [...POSITIVE_EDGES.map((edge) => -edge).reverse(), 0, ...POSITIVE_EDGES];

/**
 * The law of a sample's offset z, in standard deviations, away from its likeliest neighbour. The levels are 2 apart, so the margin
 * is 2 (1 + sigma z) / sigma^2. Only the two outer levels can have z > 0; an inner one moves towards one neighbour or the other.
 */
export class Margins {
  /** The probability of each bin. */
  readonly masses: number[];
  /** The probability of all the bins before each. */
  private readonly before: number[];
  /** The density of z over that of a standard normal variable, below 0 and above. */
  private readonly inward: number;
  private readonly outward: number;

  /** A position has `samples` samples, each of one of `levels` equally likely levels. */
  constructor(
    sigma: number,
    levels: number,
    private readonly samples: number,
  ) {
    [this.inward, this.outward] = [2 - 2 / levels, 2 / levels];
    const leastBelow = (edge: number): number => {
      const z = (edge * sigma) / 2 - 1 / sigma;
      const below = z < 0 ? this.inward * gaussianTail(-z) : 1 - this.outward * gaussianTail(z);
      return -Math.expm1(samples * Math.log1p(-below));
    };
    this.before = [0, ...EDGES.map(leastBelow)];
    this.masses = this.before.map((mass, b) => (this.before[b + 1] ?? 1) - mass);
  }

  /** The offsets of all samples, from their true law given the bin of each position. */
  offsets(bins: ArrayLike<number>, random: Random): Float64Array {
    const { samples, before, masses, inward, outward } = this;
    const offsets = new Float64Array(bins.length * samples);
    for (let i = 0; i < bins.length; i++) {
      // The quantile of the least sample. The others are uniform above it.
      const ofPosition = Math.min(before[bins[i]] + masses[bins[i]] * (1 - random.fraction()), 1 - 2 ** -53);
      const logAbove = Math.log1p(-ofPosition) / samples;
      const [least, above] = [-Math.expm1(logAbove), Math.exp(logAbove)];
      for (let j = 0, place = random.below(samples); j < samples; j++) {
        const share = j === place ? 0 : random.fraction();
        const quantile = least + above * share;
        offsets[i * samples + j] =
          quantile < inward / 2
            ? gaussianQuantile(quantile / inward)
            : -gaussianQuantile((above * (1 - share)) / outward);
      }
    }
    return offsets;
  }
}
