// Finding the values that a vector takes many times.
import type { Integer } from '@rs/field';
import type { Address, Kernel } from '@rs/field/kernel';

const BUCKETS = 65536;
/** Counts by the low bits of a value. Those up to `floor` belong to earlier votes, so nothing is cleared between them. */
let counts: Int32Array | undefined;
let floor = 0;

/** Calls `winner` once for each value that occurs at least `threshold` times. `winner` may not hold a vote itself. */
export function vote<E extends Integer>(
  K: Kernel<E>,
  at: Address,
  length: number,
  threshold: number,
  winner: (value: E) => void,
): void {
  if (counts === undefined || floor > 2 ** 30) [counts, floor] = [new Int32Array(BUCKETS), 0];
  const [table, base] = [counts, floor];
  const goal = base + threshold;
  floor += length;
  for (let i = 0; i < length; i++) {
    const value = K.get(at + i);
    const bucket = typeof value === 'number' ? value & (BUCKETS - 1) : Number(BigInt.asUintN(16, value));
    if ((table[bucket] = Math.max(table[bucket], base) + 1) !== goal) continue;
    if (K.scalars.order! <= BUCKETS) winner(value);
    else return recount(K, at, length, threshold, winner);
  }
}

/** In a large field a full bucket only shows that there may be a winner. */
function recount<E>(K: Kernel<E>, at: Address, length: number, threshold: number, winner: (value: E) => void): void {
  const exact = new Map<E, number>();
  for (const value of K.read(at, length)) {
    exact.set(value, (exact.get(value) ?? 0) + 1);
    if (exact.get(value) === threshold) winner(value);
  }
}
