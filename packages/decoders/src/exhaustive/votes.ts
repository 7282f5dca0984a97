// Finding the values that a vector takes many times.
import type { Integer } from '@rs/field';
import type { Address, Kernel } from '@rs/field/kernel';

/** Overwrites the vector with the values that occur at least `threshold` times, each once, and returns their number. */
export function elect<E extends Integer>(K: Kernel<E>, at: Address, length: number, threshold: number): number {
  if (K.keepRepeated) return K.keepRepeated(at, length, threshold);
  const counts = new Map<E, number>();
  let winners = 0;
  for (const value of K.read(at, length)) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count === threshold) K.set(at + winners++, value);
  }
  return winners;
}
