// The base-p digits of elements, eight elements to a vector. Pointers and sizes are in bytes.
//
// A product by a constant is a matrix over GF(p) that acts on digits. Each entry c is held as the 16-bit fraction
// c / p, so that sums wrap modulo p by themselves, and the digit is read off the top of a sum. An entry is off by
// half a unit at most; `longestSum` limits the terms so that the errors stay below half a step of 2^16 / p.
// Digits need not be isolated: with q_j = floor(x / p^j), digit j is q_j - p q_(j+1), and the entries absorb that.
import { storeUpTo } from '../lanes';
import { characteristic, degree, TABLES_END } from './tables';

/** c / p for each digit c. */
const FRACTIONS: usize = TABLES_END;
export const FRACTIONS_END: usize = FRACTIONS + 2 * 256;

/** Products in one sum; 0 where p is too large for fractions. */
export let longestSum: u32 = 0;
/** floor(x / p) = (x multiplier + addend) >> shift, for x < 2^16 (Robison). */
export let multiplier: u32 = 0;
export let addend: u32 = 0;
export let shift: u32 = 0;
/** The bits of p, at least 4, which a fraction drops before it is multiplied by p. */
export let width: u32 = 0;
/** Half a step, to round a fraction to the nearest digit. */
export let bias: u32 = 0;

export function prepareDigits(): void {
  const p = characteristic;
  shift = 47 - clz(p);
  multiplier = ((1 << shift) + (p >> 1)) / p;
  addend = multiplier * p < <u32>(1 << shift) ? multiplier : 0;
  for (let c: u32 = 0; c < p; c++) store<u16>(2 * c, ((c << 16) + (p >> 1)) / p, FRACTIONS);
  width = max(4, 32 - clz(p));
  bias = (65536 / p + (1 << width)) >> 1;
  // A sum starts from one digit, a product brings m, and each is off by up to (p - 1) / 2 either way.
  const room = <i32>(65536 / p) - (1 << width) - 2;
  longestSum = <u32>max(0, (room / <i32>(p - 1) - 1) / <i32>degree);
}

export function fraction(digit: u32): u32 {
  return load<u16>(2 * digit, FRACTIONS);
}

export function quotient(x: u32): u32 {
  return (x * multiplier + addend) >> shift;
}

/** The digits that these biased fractions stand for. `bits` is `width`. */
export function digitsOf(biased: v128, p: v128, bits: i32): v128 {
  return i16x8.shr_u(i16x8.mul(i16x8.shr_u(biased, bits), p), 16 - bits);
}

export function plusProduct(total: v128, a: v128, b: v128): v128 {
  return i16x8.add(total, i16x8.mul(a, b));
}

/** Eight elements. Any that are none, past the end of a row, stay in their own lanes. */
export function loadLanes(at: usize): v128 {
  return i16x8.narrow_i32x4_u(v128.load(at), v128.load(at, 16));
}

/** Stores as many of eight elements as fit in `room` bytes. */
export function storeLanes(at: usize, value: v128, room: usize): void {
  if (room >= 32) {
    v128.store(at, i32x4.extend_low_i16x8_u(value));
    v128.store(at, i32x4.extend_high_i16x8_u(value), 16);
  } else {
    storeUpTo(at, i32x4.extend_low_i16x8_u(value), room);
    if (room > 16) storeUpTo(at + 16, i32x4.extend_high_i16x8_u(value), room - 16);
  }
}
