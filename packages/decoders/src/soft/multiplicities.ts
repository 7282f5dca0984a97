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

interface Contender<E> {
  readonly position: number;
  readonly symbol: E;
  readonly probability: number;
  multiplicity: number;
  /** probability / (multiplicity + 1), or 0 once the multiplicity may not rise. */
  gain: number;
}

/** Restores a heap with the greatest gain on top, after the gain at `i` has fallen. */
function sink<E>(heap: Contender<E>[], i: number): void {
  const item = heap[i];
  for (let child = 2 * i + 1; child < heap.length; child = 2 * (i = child) + 1) {
    if (child + 1 < heap.length && heap[child + 1].gain > heap[child].gain) child++;
    if (heap[child].gain <= item.gain) break;
    heap[i] = heap[child];
  }
  heap[i] = item;
}

/** The points, and the least weighted degree at which Q has more unknowns than they impose conditions. */
export function assignMultiplicities<E extends Integer>(
  interpolator: WeightedInterpolator<E>,
  { positions, symbols, probabilities }: LikelySymbols<E>,
  listSize: number,
  largestMultiplicity: number,
): { points: InterpolationPoint<E>[]; scoreBound: number } {
  const contenders: Contender<E>[] = [];
  positions.forEach((position, c) => {
    if (interpolator.unseen?.includes(position)) return;
    contenders.push({
      position,
      symbol: symbols[c],
      probability: probabilities[c],
      multiplicity: 0,
      gain: probabilities[c],
    });
  });
  const heap = [...contenders];
  for (let i = (heap.length >> 1) - 1; i >= 0; i--) sink(heap, i);

  const limit = conditionLimit(interpolator, listSize);
  const raised: Contender<E>[] = [];
  let best = { steps: 0, scoreBound: 0, ratio: 0 };
  let unknowns = interpolator.unknowns(0, listSize);
  for (let conditions = 0, expected = 0, degree = 0; heap.length > 0 && heap[0].gain > 0;) {
    const next = heap[0];
    const { gain } = next;
    if ((conditions += next.multiplicity + 1) > limit) break;
    raised.push(next);
    next.gain = ++next.multiplicity < largestMultiplicity ? next.probability / (next.multiplicity + 1) : 0;
    expected += next.probability;
    sink(heap, 0);
    if (heap[0].gain === gain) continue;
    while (unknowns <= conditions) unknowns = interpolator.unknowns(++degree, listSize);
    const ratio = expected / (degree + 1);
    if (ratio >= best.ratio) best = { steps: raised.length, scoreBound: degree, ratio };
  }
  for (const contender of raised.slice(best.steps)) contender.multiplicity--;
  const points = contenders
    .filter(({ multiplicity }) => multiplicity > 0)
    .map(({ position, symbol, multiplicity }) => ({ position, symbol, multiplicity }));
  return { points, scoreBound: best.scoreBound };
}
