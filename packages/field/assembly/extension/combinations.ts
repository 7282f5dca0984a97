// Linear combinations of rows over GF(p^m), eight elements to a vector. Pointers and sizes are in bytes.
//
// A product by a constant is a matrix over GF(p) that acts on digits. Each entry c is held as the 16-bit fraction
// c / p, so that sums wrap modulo p by themselves, and the digit is read off the top of a sum. An entry is off by
// half a unit at most; `batch` limits the terms of a sum so that the errors stay below half a step of 2^16 / p.
// Digits are never isolated: with q_j = floor(x / p^j), digit j is q_j - p q_(j+1), and the entries absorb that.
import { storeUpTo } from '../lanes';
import { characteristic, degree, exp, log, plus, TABLES_END, times } from './tables';

const MAX_BATCH: u32 = 16;
const MAX_DEGREE: u32 = 10;
/** Quadratic fields up to this characteristic divide by p in 16-bit lanes, and keep every constant's matrix. */
const SMALL_PRIME: u32 = 13;

/** c / p for each digit c, twice over in 32 bits. */
const FRACTIONS: usize = TABLES_END;
/** The four entries of each constant of a small quadratic field, each filling a vector. */
const MATRICES: usize = FRACTIONS + 4 * 256;
/** For each digit of the result, the entries of all terms of a batch. */
const ENTRIES: usize = MATRICES + 64 * SMALL_PRIME * SMALL_PRIME;
const ENTRIES_STEP: usize = 4 * MAX_BATCH * MAX_DEGREE;
/** The quotients q_j of 16 elements: of the base, with one more that is 0, and then of each row of a batch. */
const PLANES: usize = ENTRIES + ENTRIES_STEP * MAX_DEGREE;
/** The fractions of a matrix's previous column. */
const CARRIED: usize = PLANES + 32 * ((MAX_BATCH + 1) * MAX_DEGREE + 1);
export const SCRATCH_END: usize = CARRIED + 2 * MAX_DEGREE;

export let smallQuadratic = false;
/** Terms in one sum; 0 where p is too large for fractions. */
let batch: u32 = 0;
/** floor(x / p) = (x multiplier + addend) >> shift, for x < 2^16 (Robison). */
let multiplier: u32 = 0;
let addend: u32 = 0;
let shift: u32 = 0;
/** The same in 16 bits, for x < p^2 in a small quadratic field. */
export let shortMultiplier: u32 = 0;
export const SHORT_SHIFT: i32 = 12;
/** The bits of p, at least 4, which a fraction drops before it is multiplied by p. */
let width: u32 = 0;
/** Half a step, to round a fraction to the nearest digit. */
export let bias: u32 = 0;

export function fraction(digit: u32): u32 {
  return load<u16>(digit << 2, FRACTIONS);
}

export function quotient(x: u32): u32 {
  return (x * multiplier + addend) >> shift;
}

export function prepareCombinations(): void {
  const p = characteristic;
  width = max(4, 32 - clz(p));
  shift = 47 - clz(p);
  multiplier = ((1 << shift) + (p >> 1)) / p;
  addend = multiplier * p < <u32>(1 << shift) ? multiplier : 0;
  shortMultiplier = (1 << SHORT_SHIFT) / p + 1;
  for (let c: u32 = 0; c < p; c++) store<u32>(c << 2, (((c << 16) + (p >> 1)) / p) * 0x10001, FRACTIONS);
  // The base and each term are off by up to (p - 1) / 2 for each digit they contribute.
  const room = <i32>(65536 / p) - (1 << width) - 2;
  bias = (65536 / p + (1 << width)) >> 1;
  smallQuadratic = degree == 2 && p <= SMALL_PRIME;
  batch = <u32>max(0, (room / <i32>(p - 1) - 1) / <i32>degree);
  if (!smallQuadratic) batch = min(batch, MAX_BATCH);
  for (let c: u32 = 0; smallQuadratic && c < p * p; c++) {
    for (let i: u32 = 0; i < 2; i++) {
      const first = fraction(i == 0 ? c % p : c / p);
      const second = fraction(i == 0 ? times(c, p) % p : times(c, p) / p);
      v128.store(c * 64 + i * 32, i16x8.splat(<i16>first), MATRICES);
      v128.store(c * 64 + i * 32, i16x8.splat(<i16>(second - p * first)), MATRICES + 16);
    }
  }
}

/** Eight elements. Any that are none, past the end of a row, stay in their own lanes. */
export function loadLanes(at: usize): v128 {
  return i16x8.narrow_i32x4_u(v128.load(at), v128.load(at, 16));
}

export function storeLanes(at: usize, value: v128, room: usize): void {
  storeUpTo(at, i32x4.extend_low_i16x8_u(value), room);
  if (room > 16) storeUpTo(at + 16, i32x4.extend_high_i16x8_u(value), room - 16);
}

export function shortQuotient(x: v128, reciprocal: v128): v128 {
  return i16x8.shr_u(i16x8.mul(x, reciprocal), SHORT_SHIFT);
}

/** The element of a small quadratic field with these two biased fractions as digits. */
export function fromFractions(low: v128, high: v128, p: v128): v128 {
  const lowDigit = i16x8.shr_u(i16x8.mul(i16x8.shr_u(low, 4), p), 12);
  return i16x8.add(lowDigit, i16x8.mul(i16x8.shr_u(i16x8.mul(i16x8.shr_u(high, 4), p), 12), p));
}

function plusProduct(total: v128, a: v128, b: v128): v128 {
  return i16x8.add(total, i16x8.mul(a, b));
}

// prettier-ignore
function combineQuadratic(
  out: usize, base: usize, weights: usize, count: usize, rows: usize, step: usize, size: usize,
): void {
  const p = i16x8.splat(<i16>characteristic);
  const reciprocal = i16x8.splat(<i16>shortMultiplier);
  const unit = i16x8.splat(<i16>fraction(1));
  const half = i16x8.splat(<i16>bias);
  const end = weights + 4 * count;
  for (let i: usize = 0; i < size; i += 32) {
    let low = half;
    let high = half;
    if (base != 0) {
      const x = loadLanes(base + i);
      const q = shortQuotient(x, reciprocal);
      low = plusProduct(half, i16x8.sub(x, i16x8.mul(q, p)), unit);
      high = plusProduct(half, q, unit);
    }
    for (let weight = weights, row = rows + i; weight < end; weight += 4, row += step) {
      const matrix = load<u32>(weight) << 6;
      const x = loadLanes(row);
      const q = shortQuotient(x, reciprocal);
      low = plusProduct(plusProduct(low, x, v128.load(matrix, MATRICES)), q, v128.load(matrix, MATRICES + 16));
      high = plusProduct(plusProduct(high, x, v128.load(matrix, MATRICES + 32)), q, v128.load(matrix, MATRICES + 48));
    }
    storeLanes(out + i, fromFractions(low, high, p), size - i);
  }
}

/** Column j of the matrix of c holds the digits of c x^j. */
function writeEntries(at: usize, c: u32): void {
  const p = characteristic;
  for (let j: u32 = 0; j < degree; j++, at += 4, c = times(c, p)) {
    for (let i: u32 = 0, rest = c, entry = at; i < degree; i++, entry += ENTRIES_STEP) {
      const next = quotient(rest);
      const own = fraction(rest - next * p);
      store<u32>(entry, ((own - (j == 0 ? 0 : p * load<u16>(CARRIED + 2 * i))) & 0xffff) * 0x10001);
      store<u16>(CARRIED + 2 * i, own);
      rest = next;
    }
  }
}

function writePlanes(plane: usize, row: usize): void {
  const m = i32x4.splat(multiplier);
  const up = i32x4.splat(addend);
  let a = v128.load(row);
  let b = v128.load(row, 16);
  let c = v128.load(row, 32);
  let d = v128.load(row, 48);
  for (let j = degree; ; plane += 32) {
    v128.store(plane, i16x8.narrow_i32x4_u(a, b));
    v128.store(plane, i16x8.narrow_i32x4_u(c, d), 16);
    if (--j == 0) return;
    a = i32x4.shr_u(i32x4.add(i32x4.mul(a, m), up), shift);
    b = i32x4.shr_u(i32x4.add(i32x4.mul(b, m), up), shift);
    c = i32x4.shr_u(i32x4.add(i32x4.mul(c, m), up), shift);
    d = i32x4.shr_u(i32x4.add(i32x4.mul(d, m), up), shift);
  }
}

function digitOf(biased: v128, p: v128): v128 {
  return i16x8.shr_u(i16x8.mul(i16x8.shr_u(biased, width), p), 16 - width);
}

// prettier-ignore
function combinePlanes(
  out: usize, base: usize, weights: usize, count: usize, rows: usize, step: usize, size: usize,
): void {
  const m = <usize>degree;
  const p = i16x8.splat(<i16>characteristic);
  const unit = i16x8.splat(<i16>(base == 0 ? 0 : fraction(1)));
  const half = i16x8.splat(<i16>bias);
  const terms = PLANES + 32 * (m + 1);
  const end = terms + 32 * m * count;
  for (let k: usize = 0; k < count; k++) writeEntries(ENTRIES + 4 * m * k, load<u32>(weights + 4 * k));
  v128.store(terms - 32, i16x8.splat(0));
  v128.store(terms - 16, i16x8.splat(0));
  for (let i: usize = 0; i < size; i += 64) {
    if (base != 0) writePlanes(PLANES, base + i);
    for (let k: usize = 0; k < count; k++) writePlanes(terms + 32 * m * k, rows + k * step + i);
    let left = i16x8.splat(0);
    let right = left;
    for (let digit = m; digit-- > 0; ) {
      const own = PLANES + 32 * digit;
      let a = plusProduct(half, i16x8.sub(v128.load(own), i16x8.mul(v128.load(own, 32), p)), unit);
      let b = plusProduct(half, i16x8.sub(v128.load(own, 16), i16x8.mul(v128.load(own, 48), p)), unit);
      for (let plane = terms, entry = ENTRIES + digit * ENTRIES_STEP; plane < end; plane += 32, entry += 4) {
        const c = v128.load32_splat(entry);
        a = plusProduct(a, v128.load(plane), c);
        b = plusProduct(b, v128.load(plane, 16), c);
      }
      left = plusProduct(digitOf(a, p), left, p);
      right = plusProduct(digitOf(b, p), right, p);
    }
    storeLanes(out + i, left, size - i);
    if (size - i > 32) storeLanes(out + i + 32, right, size - i - 32);
  }
}

function combineScalars(out: usize, base: usize, weight: u32, row: usize, size: usize): void {
  const exponent = log(weight);
  for (let i: usize = 0; i < size; i += 4) {
    const product = exp(log(load<u32>(row + i)) + exponent);
    store<u32>(out + i, base == 0 ? product : plus(load<u32>(base + i), product));
  }
}

/** out = base + the sum over k < count of weights[k] times the row at rows + k step. A base of 0 stands for zeros. */
// prettier-ignore
export function combine(
  out: usize, base: usize, weights: usize, count: usize, rows: usize, step: usize, size: usize,
): void {
  // Writing a matrix out costs about as much as m^2 scalar steps.
  const scalar = !smallQuadratic && (batch == 0 || size < 4 * (degree * degree + 4));
  for (let k: usize = 0; k < count; base = out) {
    const terms: usize = scalar ? 1 : min<usize>(batch, count - k);
    if (scalar) combineScalars(out, base, load<u32>(weights + 4 * k), rows + k * step, size);
    else if (smallQuadratic) combineQuadratic(out, base, weights + 4 * k, terms, rows + k * step, step, size);
    else combinePlanes(out, base, weights + 4 * k, terms, rows + k * step, step, size);
    k += terms;
  }
}
