// Evaluation at points that fill a good part of a field of characteristic 2, in any order, by one additive transform of
// the whole field. The power sums are its transpose.
import type { Kernel } from '../bulk/kernel.js';
import { SINGLE_FACTOR } from '../thresholds.js';
import type { Evaluator } from './evaluator.js';

/**
 * Undefined unless the field has 16-bit elements, which are their own indices, and such a transform. In smaller fields a
 * table of powers is faster. There are at most as many power sums as elements.
 */
export function subspaceEvaluator<E>(K: Kernel<E>, points: readonly E[]): Evaluator<E> | undefined {
  const size = Number(K.scalars.order);
  if (K.rowFourier === undefined || K.costs.bytes !== 2) return undefined;
  const { levels, cost } = K.rowFourier;
  const n = points.length;
  let slots: Int32Array | undefined;

  /** The place of each point in the transform of x, which lists the field. */
  const slotsIn = (K: Kernel<E>): Int32Array => {
    if (slots !== undefined) return slots;
    const at = K.zeros(size);
    K.set(at + 1, K.scalars.one);
    K.rowFourier!.evaluate(at, levels, 1, 2, false);
    const places = new Int32Array(size);
    for (let slot = 0; slot < size; slot++) places[Number(K.get(at + slot))] = slot;
    K.release(at);
    slots = new Int32Array(n);
    for (let i = 0; i < n; i++) slots[i] = places[Number(points[i])];
    return slots;
  };

  return {
    cost: () => size * levels * cost * SINGLE_FACTOR,
    evaluate(K, out, f): void {
      const slots = slotsIn(K);
      const values = K.zeros(size);
      // x^size = x at every point.
      K.copy(values, f.at, 1);
      for (let t = 1; t < f.length; t += size - 1)
        K.add(values + 1, values + 1, f.at + t, Math.min(size - 1, f.length - t));
      K.rowFourier!.evaluate(values, levels, 1, Math.min(size, f.length), false);
      for (let i = 0; i < n; i++) K.set(out + i, K.get(values + slots[i]));
    },
    powerSums(K, out, weights, rows, count): void {
      const F = K.scalars;
      const slots = slotsIn(K);
      // Several rows of weights go side by side, to fill vectors.
      for (let first = 0; first < rows; first += K.costs.lanes) {
        const width = Math.min(K.costs.lanes, rows - first);
        const sums = K.zeros(size * width);
        for (let r = 0; r < width; r++, weights += n) {
          for (let i = 0; i < n; i++) {
            // A point may occur twice.
            const at = sums + slots[i] * width + r;
            K.set(at, F.add(K.get(at), K.get(weights + i)));
          }
        }
        K.rowFourier!.interpolate(sums, levels, width, true);
        K.transpose(out + first * count, count, sums, width, count, width);
        K.release(sums);
      }
    },
  };
}
