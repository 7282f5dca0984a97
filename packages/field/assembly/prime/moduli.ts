// The primes of multimodular transforms, which take the slots from 1 up: 15 2^27 + 1, 27 2^26 + 1, 7 2^26 + 1,
// 63 2^25 + 1 and 51 2^25 + 1.
const MODULI = memory.data<u32>([2013265921, 1811939329, 469762049, 2113929217, 1711276033]);

export const SLOTS: usize = 6;
/** The host may put primes of its own in the slots, and in more of them. */
export const MOST_SLOTS: usize = 73;

export function modulusIn(slot: usize): u32 {
  return load<u32>(MODULI + 4 * (slot - 1));
}
