// From probabilities to multiplicities, by Koetter and Vardy's greedy rule: raise by one the multiplicity s of the
// symbol with the greatest probability / (s + 1), that is, the most expected score for the s + 1 conditions it adds.
//
// The rule is stopped where the expected score is the greatest multiple of the score that a codeword needs, but never
// between equal gains. On a word whose symbols are all equally reliable, that gives the multiplicity with the largest
// Guruswami-Sudan radius.
import type { Integer } from '@rs/field';
import type { InterpolationPoint, LikelySymbols, WeightedInterpolator } from '../decoding/soft.js';

/**
 * The most conditions that a word is given. The ratio of score to bound peaks near (l + 1)(l w / 2 + genus) conditions;
 * the rest leaves room for l symbols at every position, and for the best uniform multiplicity s.
 */
export function conditionLimit({ n, weight, genus }: WeightedInterpolator<Integer>, listSize: number): number {
  const peak = (listSize + 1) * ((listSize * weight) / 2 + genus);
  const s = Math.min(listSize, Math.ceil(Math.sqrt((2 * peak) / n)));
  return Math.max(peak + n * listSize, (n * s * (s + 1)) / 2);
}

export interface Assignment<E extends Integer> {
  /** By position, and then likeliest symbol first. */
  readonly points: InterpolationPoint<E>[];
  /** The least weighted degree at which Q has more unknowns than the points impose conditions. */
  readonly scoreBound: number;
}

/** The sum of the multiplicities of a word's symbols. */
export function scoreOf<E extends Integer>({ points }: Assignment<E>, word: readonly E[]): number {
  let score = 0;
  for (const { position, symbol, multiplicity } of points) if (word[position] === symbol) score += multiplicity;
  return score;
}

/** Restores a heap of symbols with the greatest gain on top, after the gain at `i` has fallen. Both arrays are in its order. */
function sink(heap: Int32Array, gains: Float64Array, i: number): void {
  const item = heap[i];
  const gain = gains[i];
  for (let child = 2 * i + 1; child < heap.length; child = 2 * (i = child) + 1) {
    if (child + 1 < heap.length) child += Number(gains[child + 1] > gains[child]);
    if (gains[child] <= gain) break;
    heap[i] = heap[child];
    gains[i] = gains[child];
  }
  heap[i] = item;
  gains[i] = gain;
}

/** The indices of the symbols that may get a point. */
function contenders(
  { unseen = [] }: WeightedInterpolator<Integer>,
  depth: number,
  probabilities: Float64Array,
): Int32Array {
  const indices = new Int32Array(probabilities.length);
  let count = 0;
  for (let c = 0; c < indices.length; c++) {
    if (probabilities[c] >= 0 && (unseen.length === 0 || !unseen.includes(Math.floor(c / depth)))) indices[count++] = c;
  }
  return indices.subarray(0, count);
}

export function assignMultiplicities<E extends Integer>(
  interpolator: WeightedInterpolator<E>,
  { depth, symbols, probabilities }: LikelySymbols<E>,
  listSize: number,
  largestMultiplicity: number,
): Assignment<E> {
  const heap = contenders(interpolator, depth, probabilities);
  // A gain is probability / (multiplicity + 1), or 0 once the multiplicity may not rise.
  const gains = new Float64Array(heap.length);
  for (let i = heap.length - 1; i >= 0; i--) {
    gains[i] = probabilities[heap[i]];
    sink(heap, gains, i);
  }

  const limit = conditionLimit(interpolator, listSize);
  const multiplicities = new Int32Array(symbols.length);
  const raised: number[] = [];
  let [steps, scoreBound, bestRatio] = [0, 0, 0];
  let unknowns = interpolator.unknowns(0, listSize);
  for (let conditions = 0, expected = 0, degree = 0; heap.length > 0 && gains[0] > 0;) {
    const next = heap[0];
    const gain = gains[0];
    if ((conditions += multiplicities[next] + 1) > limit) break;
    raised.push(next);
    const multiplicity = ++multiplicities[next];
    gains[0] = multiplicity < largestMultiplicity ? probabilities[next] / (multiplicity + 1) : 0;
    expected += probabilities[next];
    sink(heap, gains, 0);
    if (gains[0] === gain) continue;
    while (unknowns <= conditions) unknowns = interpolator.unknowns(++degree, listSize);
    const ratio = expected / (degree + 1);
    if (ratio < bestRatio) continue;
    steps = raised.length;
    scoreBound = degree;
    bestRatio = ratio;
  }
  while (raised.length > steps) multiplicities[raised.pop()!]--;
  const points: InterpolationPoint<E>[] = [];
  for (let c = 0; c < symbols.length; c++) {
    if (multiplicities[c] > 0)
      points.push({ position: Math.floor(c / depth), symbol: symbols[c], multiplicity: multiplicities[c] });
  }
  return { points, scoreBound };
}
