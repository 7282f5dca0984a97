// The probability of each symbol at each position, from a user's reliabilities or log-likelihood ratios.
import type { FiniteField, Integer, Vector } from '@rs/field';
import { checkArray, checkKeys } from '@rs/field/kernel';
import type { BlockCode } from '../decoding/code.js';
import type { Beliefs, LikelySymbols } from '../decoding/soft.js';

/** What a demodulator knows of one word. */
export type SoftWord<E extends Integer = Integer> =
  | {
      /**
       * A row for each position, in which entry c is proportional to the probability that symbol c was sent. A row is
       * an array as long as the field's order, or a Map whose missing symbols have probability 0. An empty Map is an
       * erasure.
       */
      readonly reliabilities: readonly (Vector<number> | ReadonlyMap<E, number>)[];
    }
  | {
      /** Over GF(2^m): ln(P(0) / P(1)) for the bit of value 2^j in symbol i, at index i m + j. May be infinite. */
      readonly logLikelihoodRatios: Vector<number>;
    };

/** Checks a soft word, and keeps up to `count` symbols at each position. */
export function beliefsOf<E extends Integer>({ field, n }: BlockCode<E>, word: unknown, count: number): Beliefs<E> {
  const usage = 'a soft word is either { reliabilities } or { logLikelihoodRatios }';
  if (typeof word !== 'object' || word === null || 'length' in word) throw new TypeError(usage);
  checkKeys(word, 'the soft word', ['reliabilities', 'logLikelihoodRatios']);
  const { reliabilities: rows, logLikelihoodRatios: ratios } = word as Record<string, unknown>;
  if ((rows === undefined) === (ratios === undefined)) throw new TypeError(usage);
  if (rows === undefined) return new BitBeliefs(field, checkedRatios(field, n, ratios), count);
  checkArray(rows, 'reliabilities');
  if (rows.length !== n)
    throw new RangeError(`reliabilities has ${rows.length} rows, but needs one for each of the ${n} positions`);
  return new RowBeliefs(field, rows, count);
}

function checkNumber(value: unknown, label: string): asserts value is number {
  if (typeof value !== 'number') throw new TypeError(`${label} must be a number, but has the type ${typeof value}`);
  if (Number.isNaN(value)) throw new RangeError(`${label} is NaN, but must be a number`);
}

/** Filled in position by position. */
abstract class GrowingBeliefs<E> implements Beliefs<E> {
  readonly word: E[] = [];
  readonly erasures: number[] = [];
  readonly seconds: E[] = [];
  readonly reliabilities: number[] = [];
  readonly likeliest: LikelySymbols<E> = { positions: [], symbols: [], probabilities: [] };

  abstract logProbability(position: number, symbol: E): number;

  protected addPosition(first: E, second: E, reliability: number): void {
    this.word.push(first);
    this.seconds.push(second);
    this.reliabilities.push(reliability);
  }

  protected addLikely(position: number, symbol: E, probability: number): void {
    this.likeliest.positions.push(position);
    this.likeliest.symbols.push(symbol);
    this.likeliest.probabilities.push(probability);
  }
}

const isMap = (row: unknown): row is ReadonlyMap<unknown, number> =>
  !ArrayBuffer.isView(row) && Object.prototype.toString.call(row) === '[object Map]';

/**
 * Puts the indices of the largest positive weights into `top`, largest first and of equals the earliest. Returns their number,
 * or ~c if entry c is no weight.
 */
function largestWeights(weights: ArrayLike<number>, top: Int32Array): number {
  let size = 0;
  // What a weight must pass to enter `top`.
  let least = 0;
  for (let c = 0; c < weights.length; c++) {
    const weight = weights[c];
    if (typeof weight !== 'number') return ~c;
    if (weight <= least && weight >= 0) continue;
    if (!(weight > 0 && weight < Infinity)) return ~c;
    let rank = size < top.length ? size++ : size - 1;
    for (; rank > 0 && weights[top[rank - 1]] < weight; rank--) top[rank] = top[rank - 1];
    top[rank] = c;
    if (size === top.length) least = weights[top[size - 1]];
  }
  return size;
}

/** Relative to the largest weight, the sum can neither overflow nor vanish. */
function relativeSum(weights: ArrayLike<number>, largest: number): number {
  let sum = 0;
  for (let c = 0; c < weights.length; c++) sum += weights[c] / largest;
  return sum;
}

/** From a row of weights for each position. */
class RowBeliefs<E extends Integer> extends GrowingBeliefs<E> {
  /** At each position, the largest weight, and the sum of all relative to it. */
  private readonly largest: number[] = [];
  private readonly sums: number[] = [];

  constructor(
    private readonly field: FiniteField<E>,
    private readonly rows: ArrayLike<unknown>,
    count: number,
  ) {
    super();
    const top = new Int32Array(Math.max(2, Math.min(count, Number(field.order))));
    for (let i = 0; i < rows.length; i++) this.addRow(i, top, count);
  }

  logProbability(position: number, symbol: E): number {
    const [row, largest] = [this.rows[position], this.largest[position]];
    if (largest === 0) return 0;
    const logSum = Math.log(this.sums[position]);
    if (symbol === this.word[position]) return 0 - logSum;
    const weight = isMap(row) ? (row.get(symbol) ?? 0) : (row as ArrayLike<number>)[Number(symbol)];
    return Math.log(weight) - Math.log(largest) - logSum;
  }

  private addRow(position: number, top: Int32Array, count: number): void {
    const { field } = this;
    const [row, label] = [this.rows[position], `reliabilities[${position}]`];
    const sparse = isMap(row) ? row : undefined;
    if (sparse?.size === 0) {
      this.addPosition(field.zero, field.zero, -1);
      this.erasures.push(position);
      this.largest.push(0);
      this.sums.push(0);
      return;
    }
    const keys = sparse && Array.from(sparse.keys(), (key) => field.check(key, `a key of ${label}`));
    const weights = sparse ? [...sparse.values()] : (row as ArrayLike<number>);
    checkArray(weights, label);
    if (!sparse && weights.length !== Number(field.order)) {
      throw new RangeError(`${label} has ${weights.length} entries, but needs one for each symbol of ${field.name}`);
    }
    const size = largestWeights(weights, top);
    if (size === 0) throw new RangeError(`${label} is all zero; give equal weights where nothing is known`);
    if (size < 0) {
      const entry = `${label}[${keys?.[~size] ?? ~size}]`;
      checkNumber(weights[~size], entry);
      throw new RangeError(`${entry} is ${weights[~size]}, but must be finite and not negative`);
    }

    const symbolAt = (rank: number): E => (keys ? keys[top[rank]] : field.element(top[rank]));
    const [largest, next] = [weights[top[0]], size > 1 ? weights[top[1]] : 0];
    const sum = relativeSum(weights, largest);
    const reliability = largest / next < Infinity ? Math.log(largest / next) : Math.log(largest) - Math.log(next);
    this.addPosition(symbolAt(0), symbolAt(size > 1 ? 1 : 0), reliability);
    this.largest.push(largest);
    this.sums.push(sum);
    for (let rank = 0; rank < size && rank < count; rank++)
      this.addLikely(position, symbolAt(rank), weights[top[rank]] / largest / sum);
  }
}

function checkedRatios(field: FiniteField, n: number, ratios: unknown): Float64Array {
  if (Number(field.characteristic) !== 2)
    throw new RangeError(`the symbols of ${field.name} are not made of bits; give reliabilities instead`);
  checkArray(ratios, 'logLikelihoodRatios');
  const m = field.degree;
  if (ratios.length !== n * m) {
    throw new RangeError(
      `logLikelihoodRatios has ${ratios.length} entries, but ${n} symbols of ${m} bits need ${n * m}`,
    );
  }
  const checked = new Float64Array(n * m);
  for (let at = 0; at < checked.length; at++) {
    const ratio = ratios[at];
    if (typeof ratio !== 'number' || Number.isNaN(ratio)) checkNumber(ratio, `logLikelihoodRatios[${at}]`);
    checked[at] = ratio;
  }
  return checked;
}

/** A symbol of GF(2^m) with its bit of value 2^j flipped. */
function flipped<E extends Integer>(symbol: E, j: number): E {
  return (typeof symbol === 'number' ? (symbol ^ (1 << j)) >>> 0 : (symbol as bigint) ^ (1n << BigInt(j))) as E;
}

/** From a ratio for each bit. Bits are independent, so flipping one of the likeliest symbol's divides its probability by e^|ratio|. */
class BitBeliefs<E extends Integer> extends GrowingBeliefs<E> {
  private readonly m: number;
  /** The logarithm of the likeliest symbol's probability at each position. */
  private readonly logBest: number[] = [];

  constructor(
    { degree: m, zero }: FiniteField<E>,
    private readonly ratios: Float64Array,
    count: number,
  ) {
    super();
    this.m = m;
    const factors = new Float64Array(m);
    for (let at = 0, position = 0; at < ratios.length; at += m, position++) {
      let hard = zero;
      let logBest = 0;
      let weakest = 0;
      for (let j = 0; j < m; j++) {
        const ratio = ratios[at + j];
        if (ratio < 0) hard = flipped(hard, j);
        if (Math.abs(ratio) < Math.abs(ratios[at + weakest])) weakest = j;
        logBest -= Math.log1p((factors[j] = Math.exp(-Math.abs(ratio))));
      }
      const reliability = Math.abs(ratios[at + weakest]);
      this.addPosition(hard, reliability < Infinity ? flipped(hard, weakest) : hard, reliability);
      this.logBest.push(logBest);
      if (count > 0) this.addLikeliest(position, factors, count);
    }
  }

  logProbability(position: number, symbol: E): number {
    const { m, ratios } = this;
    let sum = this.logBest[position];
    if (symbol === this.word[position]) return sum;
    for (let j = 0; j < m; j++) {
      const ratio = ratios[position * m + j];
      if (flipped(symbol, j) < symbol !== ratio < 0) sum -= Math.abs(ratio);
    }
    return sum;
  }

  /** The likeliest symbols that differ from the first only below bit j are merged with the same with bit j flipped. */
  private addLikeliest(position: number, factors: Float64Array, count: number): void {
    const { symbols, probabilities } = this.likeliest;
    const start = symbols.length;
    this.addLikely(position, this.word[position], Math.exp(this.logBest[position]));
    for (let j = 0; j < factors.length; j++) {
      const factor = factors[j];
      // Those before `kept` stay, and those before `taken` come in flipped.
      const end = symbols.length;
      let kept = start;
      let taken = start;
      while (kept + taken - 2 * start < count && taken < end) {
        if (kept < end && probabilities[kept] >= probabilities[taken] * factor) kept++;
        else taken++;
      }
      const last = kept + taken - start - 1;
      while (symbols.length <= last) this.addLikely(position, symbols[start], 0);
      // From the back, nothing is overwritten before it is read.
      for (let to = last; taken > start; to--) {
        const probability = probabilities[taken - 1] * factor;
        const isFlipped = probability <= probabilities[kept - 1];
        symbols[to] = isFlipped ? flipped(symbols[--taken], j) : symbols[--kept];
        probabilities[to] = isFlipped ? probability : probabilities[kept];
      }
    }
  }
}
