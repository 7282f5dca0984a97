// Products of vectors of 16-bit elements, element by element, on bit slices. A strip of 128 elements becomes 16 vectors,
// one for each bit, and a product of two strips is a product of polynomials in which AND multiplies.
import { bytes, spread } from '../lanes';
import { degree, modulus } from './tables';

export const STRIP: usize = 256;
/** The slices of a sum of products, before its reduction. */
const SUM = memory.data(2 * <i32>STRIP, 16);

const FACTORS = memory.data(2 * <i32>STRIP, 16);

/** The bits that differ between the places `mask` of `b` and those `shift` higher in `a`. */
function difference(a: v128, b: v128, shift: i32, mask: v128): v128 {
  return v128.and(v128.xor(i16x8.shr_u(a, shift), b), mask);
}

/** Two of the four rounds that transpose a matrix of 16 by 16 bits in each lane, on vectors `shift` apart. */
function exchange(out: usize, source: usize, shift: i32, narrow: v128, wide: v128): void {
  const step = <usize>(16 * shift);
  let a = v128.load(source);
  let b = v128.load(source + step);
  let c = v128.load(source + 2 * step);
  let d = v128.load(source + 3 * step);
  let change = difference(a, b, shift, narrow);
  a = v128.xor(a, i16x8.shl(change, shift));
  b = v128.xor(b, change);
  change = difference(c, d, shift, narrow);
  c = v128.xor(c, i16x8.shl(change, shift));
  d = v128.xor(d, change);
  change = difference(a, c, 2 * shift, wide);
  v128.store(out, v128.xor(a, i16x8.shl(change, 2 * shift)));
  v128.store(out + 2 * step, v128.xor(c, change));
  change = difference(b, d, 2 * shift, wide);
  v128.store(out + step, v128.xor(b, i16x8.shl(change, 2 * shift)));
  v128.store(out + 3 * step, v128.xor(d, change));
}

/** Turns a strip into its slices, or back. */
function slice(out: usize, source: usize): void {
  const bits = spread(0x55555555);
  const pairs = spread(0x33333333);
  const nibbles = spread(0x0f0f0f0f);
  const lows = spread(0x00ff00ff);
  for (let i: usize = 0; i < STRIP; i += 64) exchange(out + i, source + i, 1, bits, pairs);
  for (let i: usize = 0; i < 64; i += 16) exchange(out + i, out + i, 4, nibbles, lows);
}

function plusProduct(total: v128, a: v128, b: v128): v128 {
  return v128.xor(total, v128.and(a, b));
}

/** The sum of the products of `terms` consecutive sliced strips, four slices by four at a time. */
function sumProducts(out: usize, a: usize, b: usize, terms: usize): void {
  const last = <usize>((degree - 1) >> 2) * 64;
  const zero = i32x4.splat(0);
  let s0 = zero;
  let s1 = zero;
  let s2 = zero;
  for (let place: usize = 0; place <= 2 * last + 64; place += 64) {
    let s3 = zero;
    let s4 = zero;
    let s5 = zero;
    let s6 = zero;
    for (let i = place - min(place, last); i <= min(place, last); i += 64) {
      for (let x = a + i, y = b + place - i, end = x + terms * STRIP; x < end; x += STRIP, y += STRIP) {
        const y0 = v128.load(y);
        const y1 = v128.load(y, 16);
        const y2 = v128.load(y, 32);
        const y3 = v128.load(y, 48);
        const x0 = v128.load(x);
        const x1 = v128.load(x, 16);
        const x2 = v128.load(x, 32);
        const x3 = v128.load(x, 48);
        s0 = plusProduct(s0, x0, y0);
        s1 = plusProduct(plusProduct(s1, x0, y1), x1, y0);
        s2 = plusProduct(plusProduct(plusProduct(s2, x0, y2), x1, y1), x2, y0);
        s3 = plusProduct(plusProduct(plusProduct(plusProduct(s3, x0, y3), x1, y2), x2, y1), x3, y0);
        s4 = plusProduct(plusProduct(plusProduct(s4, x1, y3), x2, y2), x3, y1);
        s5 = plusProduct(plusProduct(s5, x2, y3), x3, y2);
        s6 = plusProduct(s6, x3, y3);
      }
    }
    v128.store(SUM + place, s0);
    v128.store(SUM + place, s1, 16);
    v128.store(SUM + place, s2, 32);
    v128.store(SUM + place, s3, 48);
    s0 = s4;
    s1 = s5;
    s2 = s6;
  }
  // The leading term of the modulus clears the slice that is reduced.
  for (let at = SUM + 16 * (degree - 2); at >= SUM; at -= 16) {
    const top = v128.load(at + 16 * degree);
    for (let rest = modulus; rest != 0; rest &= rest - 1) {
      const target = at + 16 * ctz(rest);
      v128.store(target, v128.xor(v128.load(target), top));
    }
  }
  slice(out, SUM);
}

/** Where the products a[i] (b[i] + shift) of two strips now lie. */
export function stripProduct(a: usize, b: usize, shift: u32): usize {
  const shifted = FACTORS + STRIP;
  const summand = i16x8.splat(<i16>shift);
  for (let i: usize = 0; i < STRIP; i += 16) v128.store(shifted + i, v128.xor(v128.load(b + i), summand));
  slice(FACTORS, a);
  slice(shifted, shifted);
  sumProducts(FACTORS, FACTORS, shifted, 1);
  return FACTORS;
}

/**
 * Vector i columns + j of `out` = the sum over k < terms of (vector i terms + k of `a`) (vector j terms + k of `b`).
 * This counts in elements. A vector is `size` long, a multiple of 128, and `scratch` has 128 elements for each factor.
 */
// prettier-ignore
export function multiplyVectors(
  out: usize, a: usize, aStep: usize, b: usize, bStep: usize, rows: usize, terms: usize, columns: usize, size: usize, scratch: usize,
): void {
  // The module for bytes has no use for this, and stays small.
  if (SHIFT == 0) return;
  const left = bytes(scratch);
  const right = left + rows * terms * STRIP;
  for (let first: usize = 0; first < size; first += STRIP >> SHIFT) {
    for (let i: usize = 0; i < rows * terms; i++) slice(left + i * STRIP, bytes(a + i * aStep + first));
    for (let j: usize = 0; j < columns * terms; j++) slice(right + j * STRIP, bytes(b + j * bStep + first));
    for (let i: usize = 0, at = out + first; i < rows; i++) {
      for (let j: usize = 0; j < columns; j++, at += size) {
        sumProducts(bytes(at), left + i * terms * STRIP, right + j * terms * STRIP, terms);
      }
    }
  }
}
