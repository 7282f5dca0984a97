// The probability of each symbol at one position, from a user's reliabilities or log-likelihood ratios.
import type { FiniteField, Integer, Vector } from '@rs/field';
import { checkArray, checkKeys } from '@rs/field/kernel';
import type { BlockCode } from '../decoding/code.js';
import type { Belief, LikelySymbol } from '../decoding/soft.js';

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
export function beliefsOf<E extends Integer>({ field, n }: BlockCode<E>, word: unknown, count: number): Belief<E>[] {
  const usage = 'a soft word is either { reliabilities } or { logLikelihoodRatios }';
  if (typeof word !== 'object' || word === null || 'length' in word) throw new TypeError(usage);
  checkKeys(word, 'the soft word', ['reliabilities', 'logLikelihoodRatios']);
  const { reliabilities: rows, logLikelihoodRatios: ratios } = word as Record<string, unknown>;
  if ((rows === undefined) === (ratios === undefined)) throw new TypeError(usage);
  if (rows === undefined) return fromRatios(field, n, ratios, count);
  checkArray(rows, 'reliabilities');
  if (rows.length !== n)
    throw new RangeError(`reliabilities has ${rows.length} rows, but needs one for each of the ${n} positions`);
  return Array.from(rows, (row, i) => fromRow(field, row, `reliabilities[${i}]`, count));
}

function checkNumber(value: unknown, label: string): asserts value is number {
  if (typeof value !== 'number') throw new TypeError(`${label} must be a number, but has the type ${typeof value}`);
  if (Number.isNaN(value)) throw new RangeError(`${label} is NaN, but must be a number`);
}

function fromRow<E extends Integer>(field: FiniteField<E>, row: unknown, label: string, count: number): Belief<E> {
  const sparse = Object.prototype.toString.call(row) === '[object Map]' ? (row as Map<E, number>) : undefined;
  if (sparse?.size === 0) return { likeliest: [], logProbability: () => 0 };
  const keys = sparse && Array.from(sparse.keys(), (key) => field.check(key, `a key of ${label}`));
  const weights = sparse ? [...sparse.values()] : (row as ArrayLike<number>);
  checkArray(weights, label);
  if (!sparse && weights.length !== Number(field.order)) {
    throw new RangeError(`${label} has ${weights.length} entries, but needs one for each symbol of ${field.name}`);
  }

  const top: number[] = [];
  // What a weight must pass to enter `top`.
  let least = 0;
  for (let c = 0; c < weights.length; c++) {
    const weight = weights[c];
    if (typeof weight === 'number' && weight >= 0 && weight <= least) continue;
    if (!(typeof weight === 'number' && weight >= 0 && weight < Infinity)) {
      const entry = `${label}[${keys?.[c] ?? c}]`;
      checkNumber(weight, entry);
      throw new RangeError(`${entry} is ${weight}, but must be finite and not negative`);
    }
    let rank = top.length;
    while (rank > 0 && weights[top[rank - 1]] < weight) rank--;
    top.splice(rank, 0, c);
    if (top.length > count) top.pop();
    if (top.length === count) least = weights[top[count - 1]];
  }
  if (top.length === 0) throw new RangeError(`${label} is all zero; give equal weights where nothing is known`);

  // Relative to the largest weight, the sum can neither overflow nor vanish.
  const largest = weights[top[0]];
  let sum = 0;
  for (let c = 0; c < weights.length; c++) sum += weights[c] / largest;
  return {
    likeliest: top.map((c) => ({ symbol: keys?.[c] ?? field.element(c), probability: weights[c] / largest / sum })),
    logProbability: (symbol) =>
      Math.log(sparse ? (sparse.get(symbol) ?? 0) : weights[Number(symbol)]) - Math.log(largest) - Math.log(sum),
  };
}

/** Bits are independent, so flipping one of the likeliest symbol's bits divides its probability by e^|ratio|. */
function fromRatios<E extends Integer>(field: FiniteField<E>, n: number, ratios: unknown, count: number): Belief<E>[] {
  if (Number(field.characteristic) !== 2)
    throw new RangeError(`the symbols of ${field.name} are not made of bits; give reliabilities instead`);
  checkArray(ratios, 'logLikelihoodRatios');
  const m = field.degree;
  if (ratios.length !== n * m) {
    throw new RangeError(
      `logLikelihoodRatios has ${ratios.length} entries, but ${n} symbols of ${m} bits need ${n * m}`,
    );
  }
  const bits = Array.from({ length: m }, (_, j) => field.element(1n << BigInt(j)));
  const flipped = (symbol: E, j: number): E => field.add(symbol, bits[j]);
  const hasBit = (symbol: E, j: number): boolean => flipped(symbol, j) < symbol;

  return Array.from({ length: n }, (_, i) => {
    const own: number[] = [];
    let hard = field.zero;
    let logBest = 0;
    for (let j = 0; j < m; j++) {
      const ratio = ratios[i * m + j];
      if (typeof ratio !== 'number' || Number.isNaN(ratio)) checkNumber(ratio, `logLikelihoodRatios[${i * m + j}]`);
      own.push(ratio);
      if (ratio < 0) hard = flipped(hard, j);
      logBest -= Math.log1p(Math.exp(-Math.abs(ratio)));
    }
    // The likeliest symbols that differ from `hard` only in the first j bits, merged with the same with bit j flipped.
    let likeliest: LikelySymbol<E>[] = [{ symbol: hard, probability: Math.exp(logBest) }];
    for (let j = 0; j < m; j++) {
      const factor = Math.exp(-Math.abs(own[j]));
      const merged: LikelySymbol<E>[] = [];
      for (let a = 0, b = 0; merged.length < count && b < likeliest.length;) {
        const probability = likeliest[b].probability * factor;
        if (a < likeliest.length && likeliest[a].probability >= probability) merged.push(likeliest[a++]);
        else merged.push({ symbol: flipped(likeliest[b++].symbol, j), probability });
      }
      likeliest = merged;
    }
    return {
      likeliest,
      logProbability: (symbol) =>
        own.reduce((sum, ratio, j) => (hasBit(symbol, j) === ratio < 0 ? sum : sum - Math.abs(ratio)), logBest),
    };
  });
}
