/**
 * Square, Gray-coded QAM over additive white Gaussian noise, with one symbol of GF(2^m) to a point. The high m / 2 bits choose
 * the in-phase level and the low ones the quadrature level, among ±1, ±3, ...
 *
 * Outer points are safer than inner ones, and the symbols of a codeword are not independent. So, as in a modem, each symbol is
 * first added to a random one that the receiver knows. Errors are then independent, and the closed form is exact for any code.
 */
import type { Code } from '@rs/decoders';
import type { Integer } from '@rs/field';
import { bitsPerSymbol } from '../bits.js';
import { binomialTail } from '../statistics/binomial.js';
import { gaussianTail } from '../statistics/gaussian.js';
import type { Channel, Received } from './types.js';
import { Margins } from './margins.js';

const QAM_BITS = { qam16: 4, qam64: 6, qam256: 8 } as const;

/** One of the two axes. */
interface Axis {
  readonly bits: number;
  /** By the bits that choose it. */
  readonly levels: readonly number[];
  readonly sigma: number;
}

const gray = (place: number): number => place ^ (place >> 1);

/** Likelihoods are computed when they are first read, since hard decisions need none. */
class Samples implements Received {
  readonly word: Integer[];
  readonly erasures: number[] = [];
  private rows: Float64Array[] | undefined;
  private ratios: Float64Array | undefined;

  /** Both lists have two entries for each symbol, those of its low bits first. */
  constructor(
    private readonly samples: Float64Array,
    private readonly scrambling: readonly number[],
    private readonly axis: Axis,
  ) {
    const top = axis.levels.length - 1;
    const nearest = (at: number): number =>
      gray(Math.max(0, Math.min(top, Math.round((samples[at] + top) / 2)))) ^ scrambling[at];
    this.word = Array.from(
      { length: samples.length / 2 },
      (_, i) => nearest(2 * i) | (nearest(2 * i + 1) << axis.bits),
    );
  }

  /** For each value of the bits on one axis, up to a common term. They go into `logs`. */
  private logLikelihoods(at: number, logs: Float64Array): Float64Array {
    const { levels, sigma } = this.axis;
    for (let value = 0; value < logs.length; value++) {
      const offset = (this.samples[at] - levels[value ^ this.scrambling[at]]) / sigma;
      logs[value] = -(offset * offset) / 2;
    }
    return logs;
  }

  private probabilities(at: number, into: Float64Array): void {
    const total = logOfSum(this.logLikelihoods(at, into));
    for (let value = 0; value < into.length; value++) into[value] = Math.exp(into[value] - total);
  }

  get reliabilities(): Float64Array[] {
    if (this.rows) return this.rows;
    const size = this.axis.levels.length;
    const [low, high] = [new Float64Array(size), new Float64Array(size)];
    const all = new Float64Array(this.word.length * size * size);
    return (this.rows = this.word.map((_, i) => {
      this.probabilities(2 * i, low);
      this.probabilities(2 * i + 1, high);
      return outerProduct(high, low, all.subarray(i * size * size, (i + 1) * size * size));
    }));
  }

  /** Each is exact, but the bits of a symbol are not independent, so together they say less than `reliabilities`. */
  get logLikelihoodRatios(): Float64Array {
    if (this.ratios) return this.ratios;
    const { bits, levels } = this.axis;
    const logs = new Float64Array(levels.length);
    const ratios = new Float64Array(this.samples.length * bits);
    for (let at = 0; at < this.samples.length; at++) {
      this.logLikelihoods(at, logs);
      for (let j = 0; j < bits; j++) ratios[at * bits + j] = logOfSum(logs, 1 << j, 0) - logOfSum(logs, 1 << j, 1 << j);
    }
    return (this.ratios = ratios);
  }
}

/** Of the terms whose index has these `bits` under the mask. */
function logOfSum(logs: Float64Array, mask = 0, bits = 0): number {
  let [largest, sum] = [-Infinity, 0];
  for (let i = 0; i < logs.length; i++) if ((i & mask) === bits && logs[i] > largest) largest = logs[i];
  for (let i = 0; i < logs.length; i++) if ((i & mask) === bits) sum += Math.exp(logs[i] - largest);
  return largest + Math.log(sum);
}

/** `zeros` becomes the product. Far levels have no probability at all, and their rows are left as they are. */
function outerProduct(high: Float64Array, low: Float64Array, zeros: Float64Array): Float64Array {
  for (let a = 0, size = low.length; a < size; a++) {
    const factor = high[a];
    if (factor > 0) for (let b = 0; b < size; b++) zeros[a * size + b] = factor * low[b];
  }
  return zeros;
}

export function qamChannel({ field, n, k, width }: Code, modulation: keyof typeof QAM_BITS, decibels: number): Channel {
  const m = QAM_BITS[modulation];
  if (field.order !== 2 ** m) {
    const [fitting = 'bpsk'] = Object.entries(QAM_BITS).find(([, bits]) => field.order === 2 ** bits) ?? [];
    const other = bitsPerSymbol(field) ? `; for this code, use ${fitting}` : '';
    throw new RangeError(
      `${modulation} sends one symbol as one point, so it needs a code over GF(${2 ** m}), not ${field.name}${other}`,
    );
  }
  const [bits, size] = [m / 2, 2 ** (m / 2)];
  const levels = new Array<number>(size);
  for (let place = 0; place < size; place++) levels[gray(place)] = 2 * place - size + 1;
  // The variance is N0 / 2, and a point carries R m bits of the message.
  const energy = (2 * (size * size - 1)) / 3;
  const sigma = Math.sqrt((energy * n * width) / (2 * k * m * 10 ** (decibels / 10)));
  const axisError = 2 * (1 - 1 / size) * gaussianTail(1 / sigma);
  const positionError = -Math.expm1(2 * width * Math.log1p(-axisError));
  const axis = { bits, levels, sigma };
  const valueAt = (codeword: readonly Integer[], at: number): number =>
    (Number(codeword[at >> 1]) >> (bits * (at & 1))) % size;
  const margins = new Margins(sigma, size, 2 * width);
  return {
    transmit(codeword, random) {
      const scrambling = Array.from({ length: 2 * codeword.length }, () => random.below(size));
      const samples = new Float64Array(scrambling.length);
      random.gaussians().each(samples.length, 0, (at, noise) => {
        samples[at] = levels[valueAt(codeword, at) ^ scrambling[at]] + sigma * noise;
      });
      return new Samples(samples, scrambling, axis);
    },
    tail: (radius) => binomialTail(n, positionError, radius),
    bins: {
      masses: margins.masses,
      transmit(codeword, bins, random) {
        const scrambling: number[] = [];
        const samples = margins.offsets(bins, random).map((offset, at) => {
          // A level whose likeliest neighbour is above it, or the mirror image of that. Only the lowest can move away.
          const place = offset < 0 ? random.below(size - 1) : 0;
          const isMirrored = random.below(2);
          const sent = gray(isMirrored ? size - 1 - place : place);
          scrambling.push(valueAt(codeword, at) ^ sent);
          return levels[sent] + sigma * (isMirrored ? offset : -offset);
        });
        return new Samples(samples, scrambling, axis);
      },
    },
  };
}
