// The arithmetic of modulus.ts on two elements at a time.
import { P, RADIX } from './modulus';

/** An engine rebuilds a vector literal from scalars at each use, which costs more than a load. */
const CONSTANTS = memory.data<u64>([1 << 63, 1 << 63, P, P, RADIX, RADIX], 16);

/** Adds 2^63, after which a signed comparison orders unsigned values. */
function flipped(a: v128): v128 {
  return v128.xor(a, v128.load(CONSTANTS));
}

/** a - b, for b <= p. A borrow, spread over the low half, is R modulo p. */
export function difference(a: v128, b: v128): v128 {
  return i64x2.sub(i64x2.sub(a, b), i64x2.shr_u(i64x2.gt_s(flipped(b), flipped(a)), 32));
}

export function sum(a: v128, b: v128): v128 {
  return difference(a, i64x2.sub(v128.load(CONSTANTS, 16), b));
}

/** Both low halves, then both high halves: the order in which extended products take them. */
export function lowsFirst(a: v128): v128 {
  return i32x4.shuffle(a, a, 0, 2, 1, 3);
}

export function highsFirst(a: v128): v128 {
  return i32x4.shuffle(a, a, 1, 3, 0, 2);
}

/** a w / R, given w both with its low and with its high halves first. */
export function montgomeryPair(a: v128, w: v128, swapped: v128): v128 {
  const mask = v128.load(CONSTANTS, 32);
  const u = lowsFirst(a);
  const lows = i64x2.extmul_low_i32x4_u(u, w);
  const middle = i64x2.add(i64x2.extmul_high_i32x4_u(u, swapped), i64x2.shr_u(lows, 32));
  const carries = i64x2.add(i64x2.extmul_low_i32x4_u(u, swapped), v128.and(middle, mask));
  const spill = i64x2.add(i64x2.shr_u(middle, 32), i64x2.shr_u(carries, 32));
  const high = i64x2.add(i64x2.extmul_high_i32x4_u(u, w), spill);
  // The low word is l0 + l1 t, and over R it is -(s t - l1) with s = l0 + l1. A carry out of s is worth t - 1.
  const l1 = v128.and(carries, mask);
  const s = i64x2.add(v128.and(lows, mask), l1);
  const carry = i64x2.shr_u(i64x2.gt_s(s, mask), 32);
  return difference(high, i64x2.add(i64x2.sub(i64x2.shl(s, 32), l1), carry));
}
