// Evaluation at points of a coset c H of a subgroup H of order 2^e, in any order, by one Fourier transform.
import type { Kernel } from '../bulk/kernel.js';
import { powers } from '../polynomials/basics.js';
import type { Evaluator } from './evaluator.js';

/** Undefined unless the points fill at least an eighth of a coset for which the kernel has a transform. */
export function cosetEvaluator<E>(K: Kernel<E>, points: readonly E[]): Evaluator<E> | undefined {
  const F = K.scalars;
  const n = points.length;
  const [offset] = points;
  const least = 2 ** Math.ceil(Math.log2(Math.max(16, n)));
  if (K.fourier(least) === undefined || F.equals(offset, F.zero)) return undefined;
  const offsetInverse = F.inv(offset);
  const members = points.map((point) => F.mul(point, offsetInverse));
  for (let size = least; size <= 8 * n && K.fourier(size) !== undefined; size *= 2) {
    if (!F.equals(F.pow(members[n - 1], size), F.one)) continue;
    // The transforms of x and of 1 / x list the subgroup, and its inverses, in the kernel's order.
    const [slots, inverseSlots] = [1, size - 1].map((exponent) => {
      const at = K.zeros(size);
      K.set(at + exponent, F.one);
      K.fourier(size)!.evaluate(at);
      const places = new Map<E, number>();
      for (let slot = 0; slot < size; slot++) places.set(K.get(at + slot), slot);
      K.release(at);
      return Int32Array.from(members.map((member) => places.get(member) ?? -1));
    });
    if (!slots.includes(-1)) return onCoset(offset, size, slots, inverseSlots);
  }
  return undefined;
}

function onCoset<E>(offset: E, size: number, slots: Int32Array, inverseSlots: Int32Array): Evaluator<E> {
  const n = slots.length;
  return {
    cost: (K, length) => size * (Math.log2(size) * K.costs.product + 3) + length * K.costs.pointwise,
    evaluate(K, out, f): void {
      const stretched = powers(K, offset, f.length);
      K.pointwise(stretched, stretched, f.at, f.length);
      const values = K.zeros(size);
      for (let t = 0; t < f.length; t += size) K.add(values, values, stretched + t, Math.min(size, f.length - t));
      K.fourier(size)!.evaluate(values);
      for (let i = 0; i < n; i++) K.set(out + i, K.get(values + slots[i]));
    },
    powerSums(K, out, weights, rows, count): void {
      // Interpolation sums values times inverse powers, and divides by the size. The sums repeat with that period.
      const factors = powers(K, offset, count);
      K.scale(factors, factors, K.scalars.fromInteger(size), count);
      const sums = K.allocate(size);
      for (let r = 0; r < rows; r++, weights += n, out += count) {
        K.clear(sums, size);
        for (let i = 0; i < n; i++) K.set(sums + inverseSlots[i], K.get(weights + i));
        K.fourier(size)!.interpolate(sums);
        for (let t = 0; t < count; t += size) K.pointwise(out + t, sums, factors + t, Math.min(size, count - t));
      }
    },
  };
}
