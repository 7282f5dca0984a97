// A soft word with a log-likelihood ratio for each bit. Bits are independent, so flipping one of the likeliest symbol's bits
// divides its probability by e^|ratio|.
import type { Integer } from '@rs/field';
import { checkArray } from '@rs/field/kernel';
import type { BlockCode } from '../../decoding/code.js';
import { BeliefTable, checkNumber } from './table.js';

function checkedRatios({ field, n }: BlockCode, ratios: unknown): ArrayLike<number> {
  if (Number(field.characteristic) !== 2)
    throw new RangeError(`the symbols of ${field.name} are not made of bits; give reliabilities instead`);
  checkArray(ratios, 'logLikelihoodRatios');
  const m = field.degree;
  if (ratios.length !== n * m) {
    throw new RangeError(
      `logLikelihoodRatios has ${ratios.length} entries, but ${n} symbols of ${m} bits need ${n * m}`,
    );
  }
  for (let at = 0; at < n * m; at++) {
    const ratio = ratios[at];
    if (typeof ratio !== 'number' || Number.isNaN(ratio)) checkNumber(ratio, `logLikelihoodRatios[${at}]`);
  }
  return ratios as ArrayLike<number>;
}

/** A symbol of GF(2^m), with its bit of value 2^j flipped if `bit` is 1. */
function flipped<E extends Integer>(symbol: E, j: number, bit = 1): E {
  return (
    typeof symbol === 'number' ? (symbol ^ (bit << j)) >>> 0 : (symbol as bigint) ^ (BigInt(bit) << BigInt(j))
  ) as E;
}

export class BitBeliefs<E extends Integer> extends BeliefTable<E> {
  private readonly m: number;
  private readonly ratios: ArrayLike<number>;
  /** The logarithm of the likeliest symbol's probability at each position. */
  private readonly logBest: Float64Array;

  constructor(code: BlockCode<E>, ratios: unknown, count: number) {
    super(code, count);
    this.ratios = checkedRatios(code, ratios);
    this.m = code.field.degree;
    this.logBest = new Float64Array(code.n);
    const factors = new Float64Array(this.m);
    for (let position = 0; position < code.n; position++) {
      this.read(position, factors);
      if (count > 0) this.findLikeliest(position, factors);
    }
  }

  logProbability(position: number, symbol: E): number {
    const { m, ratios } = this;
    let sum = this.logBest[position];
    if (symbol === this.word[position]) return sum;
    for (let j = 0; j < m; j++) {
      const ratio = ratios[position * m + j];
      const hasBit = flipped(symbol, j) < symbol;
      if (hasBit !== ratio < 0) sum -= Math.abs(ratio);
    }
    return sum;
  }

  /** Leaves e^-|ratio| of each bit in `factors`. The second symbol follows from the ratios, since those factors may underflow. */
  private read(position: number, factors: Float64Array): void {
    const { m, ratios } = this;
    let hard = this.word[position];
    let logBest = 0;
    let least = Infinity;
    let weakest = -1;
    for (let j = 0; j < m; j++) {
      const ratio = ratios[position * m + j];
      const size = Math.abs(ratio);
      hard = flipped(hard, j, Number(ratio < 0));
      if (size < least) {
        least = size;
        weakest = j;
      }
      const factor = (factors[j] = Math.exp(-size));
      logBest -= Math.log1p(factor);
    }
    this.word[position] = hard;
    this.seconds[position] = weakest < 0 ? hard : flipped(hard, weakest);
    this.reliabilities[position] = least;
    this.logBest[position] = logBest;
  }

  /** For each j, the likeliest symbols that differ from the first only below bit j are merged with the same with bit j flipped. */
  private findLikeliest(position: number, factors: Float64Array): void {
    const { depth, symbols, probabilities } = this.likeliest;
    const start = position * depth;
    const last = start + depth - 1;
    symbols[start] = this.word[position];
    probabilities[start] = Math.exp(this.logBest[position]);
    for (let j = 0, size = 1; j < factors.length; j++, size = Math.min(depth, 2 * size)) {
      const factor = factors[j];
      if (probabilities[start] * factor <= probabilities[last]) continue;
      // Those before `kept` stay, and those before `taken` come in flipped.
      let kept = start + 1;
      let taken = start;
      let to = start;
      for (; to < last && taken < start + size; to++) {
        if (probabilities[kept] >= probabilities[taken] * factor) kept++;
        else taken++;
      }
      // From the back, nothing is overwritten before it is read.
      for (; taken > start; to--) {
        const probability = probabilities[taken - 1] * factor;
        const isFlipped = probability <= probabilities[kept - 1];
        symbols[to] = isFlipped ? flipped(symbols[--taken], j) : symbols[--kept];
        probabilities[to] = isFlipped ? probability : probabilities[kept];
      }
    }
  }
}
