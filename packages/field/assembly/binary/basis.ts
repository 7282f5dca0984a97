// The points and the polynomial basis of the additive Fourier transform, after Lin, Chung and Han.
//
// For a basis b_0 = 1, b_1, ... of the field, point i is the sum of the b_k over the bits k of i. The polynomial s_k of
// degree 2^k vanishes at the first 2^k points, and s_k(b_k) = 1. It is linear over GF(2), as s_0 = y and
// g_k s_k = s_(k-1)^2 + s_(k-1) for a constant g_k. Basis polynomial i is the product of the s_k over the bits k of i.
// As in Cantor's basis, g_k is 1 wherever the field allows: always, if its degree is a power of two.
//
// Coefficients are whole rows. Pointers and sizes are in bytes.
import { addMultiple, addVectors } from './multiples';
import { inverse, span, times } from './tables';

/** Entry (k, j) is s_k(b_j). */
const VALUES = memory.data(16 * 16 * 2);
/** Entry k is g_k. */
const FACTORS = memory.data(16 * 2);
/** s_k at the unit vectors, while b_k is sought. */
const IMAGES = memory.data(16 * 2);
let ready = false;

function entry(table: usize, i: u32): u32 {
  return load<u16>(table + 2 * i);
}

function setEntry(table: usize, i: u32, value: u32): void {
  store<u16>(table + 2 * i, value);
}

function subspaceValue(k: u32, y: u32): u32 {
  for (let i: u32 = 1; i <= k; i++) y = times(times(y, y) ^ y, inverse(entry(FACTORS, i)));
  return y;
}

/** An element at which s_k is 1, or failing that not 0, by a Gray code walk. */
function nextBasisElement(k: u32): u32 {
  for (let bit: u32 = 0; bit < span; bit++) setEntry(IMAGES, bit, subspaceValue(k, 1 << bit));
  let outside: u32 = 0;
  for (let i: u32 = 1, value: u32 = 0; i >> span == 0; i++) {
    value ^= entry(IMAGES, ctz(i));
    if (value != 0) outside = i ^ (i >> 1);
    if (value == 1) break;
  }
  return outside;
}

export function forgetBasis(): void {
  ready = false;
}

export function prepareBasis(): void {
  for (let k: u32 = 0; k < span && !ready; k++) {
    setEntry(FACTORS, k, 1);
    const element = nextBasisElement(k);
    setEntry(FACTORS, k, subspaceValue(k, element));
    for (let lower: u32 = 0; lower <= k; lower++) setEntry(VALUES, 16 * lower + k, subspaceValue(lower, element));
  }
  ready = true;
}

/** s_k at point `index` 2^k. */
export function valueAt(k: u32, index: u32): u32 {
  let value: u32 = 0;
  for (; index != 0; index &= index - 1) value ^= entry(VALUES, 17 * k + ctz(index));
  return value;
}

/** Adds `size` bytes to those `drop` below them, or those below to them, at every `step` from `at` to `end`. */
function fold(at: usize, end: usize, step: usize, size: usize, drop: usize, isDual: bool): void {
  for (; at < end; at += step) addVectors(isDual ? at : at - drop, at, at - drop, min(size, end - at));
}

/** Divides each block of two halves by s^half + s^low, its top first; or multiplies it out again. */
function divide(at: usize, end: usize, half: usize, low: usize, back: bool, isDual: bool): void {
  const drop = half - low;
  if (!back) fold(at + half + drop, end, 2 * half, low, drop, isDual);
  fold(at + half, end, 2 * half, drop, drop, isDual);
  if (back) fold(at + half + drop, end, 2 * half, low, drop, isDual);
}

/** Multiplies run i of `size` bytes by c^i. */
function twist(at: usize, end: usize, size: usize, c: u32): void {
  for (let power = c; c != 1 && (at += size) < end; power = times(power, c)) {
    addMultiple(at, at, power ^ 1, min(size, end - at));
  }
}

/**
 * Rewrites the rows from `at` to `end` from powers of s_first to products of s_first, ..., s_(last-1), or back. The dual
 * of each map is the transpose of the other. Both keep degrees, so `end` may lie anywhere.
 *
 * With s = s_first, g_(first+d) s_(first+d) = s^(2^d) + s if d is 1, or if d is a power of two and the g up to there are 1.
 * An expansion in its powers divides by binomials only (Gao and Mateer), and leaves two smaller problems of this kind.
 */
export function changeBasis(at: usize, end: usize, row: usize, first: u32, last: u32, back: bool, isDual: bool): void {
  if (last - first < 2) return;
  let ones = first + 1;
  while (ones < last - 1 && entry(FACTORS, ones) == 1 && entry(FACTORS, ones + 1) == 1) ones++;
  const d = (<u32>1) << (31 - clz(ones - first));
  const middle = first + d;
  const factor = back == isDual ? entry(FACTORS, middle) : inverse(entry(FACTORS, middle));
  if (!back) {
    for (let k = last - 1; k >= middle; k--) divide(at, end, row << k, row << (k - d), back, isDual);
    twist(at, end, row << middle, factor);
  }
  changeBasis(at, end, row, first, middle, back, isDual);
  changeBasis(at, end, row, middle, last, back, isDual);
  if (back) {
    twist(at, end, row << middle, factor);
    for (let k = middle; k < last; k++) divide(at, end, row << k, row << (k - d), back, isDual);
  }
}
