// Arithmetic modulo an odd prime p < 2^31, on scalars and on four lanes. Values are kept in [0, p).
// A product by a constant follows Shoup; a product of two variables follows Montgomery, with R = 2^32.
import { MOST_SLOTS } from './moduli';

/** Slot 0 holds the field's prime, and the others the primes of multimodular transforms. */
const PARAMETERS = memory.data(<i32>MOST_SLOTS * 16, 16);

export let slot: usize = 0;
export let prime: u32 = 0;
/** 1 / p modulo R. */
export let primeInverse: u32 = 0;
/** R modulo p. */
export let radix: u32 = 0;

/** 1 / odd modulo R, by Newton's iteration. */
export function wordInverse(odd: u32): u32 {
  let reciprocal = odd;
  for (let i = 0; i < 4; i++) reciprocal *= 2 - odd * reciprocal;
  return reciprocal;
}

export function defineSlot(index: usize, p: u32): void {
  const entry = PARAMETERS + index * 16;
  store<u32>(entry, p);
  store<u32>(entry, wordInverse(p), 4);
  store<u32>(entry, -p % p, 8);
}

export function useSlot(index: usize): void {
  const entry = PARAMETERS + index * 16;
  slot = index;
  prime = load<u32>(entry);
  primeInverse = load<u32>(entry, 4);
  radix = load<u32>(entry, 8);
}

export function times(a: u32, b: u32): u32 {
  return <u32>((<u64>a * <u64>b) % <u64>prime);
}

export function negated(a: u32): u32 {
  return a == 0 ? 0 : prime - a;
}

export function power(base: u32, exponent: u32): u32 {
  let result: u32 = 1;
  for (; exponent != 0; exponent >>= 1, base = times(base, base)) if (exponent & 1) result = times(result, base);
  return result;
}

export function inverse(a: u32): u32 {
  let r0 = prime;
  let t0: i32 = 0;
  let t1: i32 = 1;
  while (a > 1) {
    const quotient = r0 / a;
    const r = r0 - quotient * a;
    const t = t0 - <i32>quotient * t1;
    r0 = a;
    a = r;
    t0 = t1;
    t1 = t;
  }
  return t1 < 0 ? <u32>t1 + prime : <u32>t1;
}

/** floor(w R / p), with which a product by w needs no division. */
export function companion(w: u32): u32 {
  return <u32>(((<u64>w) << 32) / <u64>prime);
}

/** [0, 2p) to [0, p). */
export function reduced(a: v128, p: v128): v128 {
  return i32x4.min_u(a, i32x4.sub(a, p));
}

export function sum(a: v128, b: v128, p: v128): v128 {
  return reduced(i32x4.add(a, b), p);
}

export function difference(a: v128, b: v128, p: v128): v128 {
  const d = i32x4.sub(a, b);
  return i32x4.min_u(d, i32x4.add(d, p));
}

function highProduct(a: v128, b: v128): v128 {
  return i32x4.shuffle(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b), 1, 3, 5, 7);
}

/** a w in [0, p), for any 32-bit a. */
export function shoup(a: v128, w: v128, wCompanion: v128, p: v128): v128 {
  return reduced(i32x4.sub(i32x4.mul(a, w), i32x4.mul(highProduct(a, wCompanion), p)), p);
}

/** Four 64-bit values below p R, each divided by R. */
export function montgomery(low: v128, high: v128, p: v128, pInverse: v128): v128 {
  const quotient = i32x4.mul(i32x4.shuffle(low, high, 0, 2, 4, 6), pInverse);
  return difference(i32x4.shuffle(low, high, 1, 3, 5, 7), highProduct(quotient, p), p);
}

/** a b / R, for a < 2p. */
export function montgomeryProduct(a: v128, b: v128, p: v128, pInverse: v128): v128 {
  return montgomery(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b), p, pInverse);
}

/** Adds two 64-bit values below p R to two others, and stays below p R. `bound` is p R in both lanes. */
export function accumulated(total: v128, addend: v128, bound: v128): v128 {
  return reduced(i64x2.add(total, addend), bound);
}

export function wideBound(): v128 {
  return i64x2.splat((<u64>prime) << 32);
}
