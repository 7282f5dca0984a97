// Vector and matrix operations modulo the selected prime. See Kernel in src/bulk/kernel.ts.
import { bytes, firstBytes, held, spread, storeFirst, storeUpTo, zeroLanes } from '../lanes';
import { accumulated, companion, difference, inverse, montgomery, montgomeryProduct, negated } from './modulus';
import { prime, primeInverse, radix, shoup, sum, times, wideBound } from './modulus';

export function add(out: usize, a: usize, b: usize, length: usize): void {
  const p = spread(prime);
  const size = bytes(length);
  for (let i: usize = 0; i < size; i += 16) {
    storeUpTo(bytes(out) + i, sum(v128.load(bytes(a) + i), v128.load(bytes(b) + i), p), size - i);
  }
}

export function subtract(out: usize, a: usize, b: usize, length: usize): void {
  const p = spread(prime);
  const size = bytes(length);
  for (let i: usize = 0; i < size; i += 16) {
    storeUpTo(bytes(out) + i, difference(v128.load(bytes(a) + i), v128.load(bytes(b) + i), p), size - i);
  }
}

/** The source need not be reduced, here or in `axpy`. */
export function scale(out: usize, source: usize, factor: u32, length: usize): void {
  const p = spread(prime);
  const w = spread(factor);
  const wc = spread(companion(factor));
  const size = bytes(length);
  for (let i: usize = 0; i < size; i += 16) {
    storeUpTo(bytes(out) + i, shoup(v128.load(bytes(source) + i), w, wc, p), size - i);
  }
}

export function axpy(out: usize, source: usize, factor: u32, length: usize): void {
  if (factor == 0) return;
  const p = spread(prime);
  const w = spread(factor);
  const wc = spread(companion(factor));
  let to = bytes(out);
  let from = bytes(source);
  const end = to + bytes(length);
  for (; to + 16 <= end; to += 16, from += 16) v128.store(to, sum(v128.load(to), shoup(v128.load(from), w, wc, p), p));
  if (to < end) storeFirst(to, sum(v128.load(to), shoup(v128.load(from), w, wc, p), p), end - to);
}

export function pointwise(out: usize, a: usize, b: usize, length: usize): void {
  const p = spread(prime);
  const pInverse = spread(primeInverse);
  const size = bytes(length);
  for (let i: usize = 0; i < size; i += 16) {
    const product = montgomeryProduct(v128.load(bytes(a) + i), v128.load(bytes(b) + i), p, pInverse);
    storeUpTo(bytes(out) + i, product, size - i);
  }
  scale(out, out, radix, length);
}

export function dot(a: usize, b: usize, length: usize): u32 {
  const bound = held(wideBound());
  const size = bytes(length);
  let total = i32x4.splat(0);
  for (let i: usize = 0; i < size; i += 16) {
    let u = v128.load(bytes(a) + i);
    if (size - i < 16) u = v128.and(u, firstBytes(size - i));
    const v = v128.load(bytes(b) + i);
    total = accumulated(total, i64x2.add(i64x2.extmul_low_i32x4_u(u, v), i64x2.extmul_high_i32x4_u(u, v)), bound);
  }
  return <u32>((<u64>i64x2.extract_lane(total, 0) + <u64>i64x2.extract_lane(total, 1)) % <u64>prime);
}

/** One row of `addProduct`, in bytes. Two products are below p R, so each pair costs one reduction. */
function addCombination(out: usize, weights: usize, count: usize, rows: usize, step: usize, size: usize): void {
  const bound = held(wideBound());
  const p = spread(prime);
  const pInverse = spread(primeInverse);
  const r = spread(radix);
  const rc = spread(companion(radix));
  const pairsEnd = weights + (count >> 1) * 8;
  for (let i: usize = 0; i < size; i += 16) {
    let low = i32x4.splat(0);
    let high = low;
    let row = rows + i;
    for (let weight = weights; weight < pairsEnd; weight += 8, row += 2 * step) {
      const c = v128.load32_splat(weight);
      const d = v128.load32_splat(weight, 4);
      const u = v128.load(row);
      const v = v128.load(row + step);
      low = accumulated(low, i64x2.add(i64x2.extmul_low_i32x4_u(u, c), i64x2.extmul_low_i32x4_u(v, d)), bound);
      high = accumulated(high, i64x2.add(i64x2.extmul_high_i32x4_u(u, c), i64x2.extmul_high_i32x4_u(v, d)), bound);
    }
    if (count & 1) {
      const c = v128.load32_splat(pairsEnd);
      const u = v128.load(row);
      low = accumulated(low, i64x2.extmul_low_i32x4_u(u, c), bound);
      high = accumulated(high, i64x2.extmul_high_i32x4_u(u, c), bound);
    }
    const total = shoup(montgomery(low, high, p, pInverse), r, rc, p);
    storeUpTo(out + i, sum(v128.load(out + i), total, p), size - i);
  }
}

// prettier-ignore
export function addProduct(
  out: usize, outStep: usize, a: usize, aStep: usize, b: usize, bStep: usize, rows: usize, inner: usize, columns: usize,
): void {
  for (let i: usize = 0; i < rows; i++) {
    const row = out + i * outStep;
    const weights = a + i * aStep;
    if (inner > 2) addCombination(bytes(row), bytes(weights), inner, bytes(b), bytes(bStep), bytes(columns));
    else for (let k: usize = 0; k < inner; k++) axpy(row, b + k * bStep, load<u32>(bytes(weights + k)), columns);
  }
}

export function eliminate(at: usize, step: usize, rows: usize, pivot: usize, length: usize): void {
  const source = at + pivot * step;
  const factor = negated(inverse(load<u32>(bytes(source))));
  for (let i: usize = 0; i < rows; i++, at += step) {
    if (i != pivot) axpy(at, source, times(load<u32>(bytes(at)), factor), length);
  }
}

export function bidiagonal(row: usize, diagonal: usize, links: usize, shift: u32, length: usize): void {
  const p = spread(prime);
  const pInverse = spread(primeInverse);
  const r = spread(radix);
  const rc = spread(companion(radix));
  const a = spread(shift);
  const size = bytes(length);
  // Last vector first, so that row[i - 1] is still the old value.
  for (let i = (size + 15) & ~15; i > 0;) {
    i -= 16;
    const at = bytes(row) + i;
    const factor = shoup(difference(v128.load(bytes(diagonal) + i), a, p), r, rc, p);
    const previous = v128.andnot(v128.load(at - 4), zeroLanes(v128.load(bytes(links) + i)));
    storeUpTo(at, sum(montgomeryProduct(v128.load(at), factor, p, pInverse), previous, p), size - i);
  }
}

export function longDivide(at: usize, length: usize, divisor: usize, divisorLength: usize, leadInverse: u32): void {
  const degree = divisorLength - 1;
  for (let i = length; i > degree;) {
    const top = bytes(at + --i);
    const digit = times(load<u32>(top), leadInverse);
    store<u32>(top, digit);
    axpy(at + i - degree, divisor, negated(digit), degree);
  }
}
