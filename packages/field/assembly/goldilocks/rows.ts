// Vector and matrix operations modulo 2^64 - 2^32 + 1. See Kernel in src/bulk/kernel.ts.
import { bytes, storeUpTo } from '../lanes';
import { constant, inverse, minus, montgomery, plus, times } from './modulus';
import { difference, highsFirst, lowsFirst, montgomeryPair, sum } from './pairs';
import { sumProducts } from './sums';

/** The most terms that one call of `sumProducts` takes. */
const LONGEST_SUM: usize = 1 << 26;

function element(at: usize): u64 {
  return load<u64>(bytes(at));
}

export function add(out: usize, a: usize, b: usize, length: usize): void {
  for (let i: usize = 0, size = bytes(length); i < size; i += 16) {
    storeUpTo(bytes(out) + i, sum(v128.load(bytes(a) + i), v128.load(bytes(b) + i)), size - i);
  }
}

export function subtract(out: usize, a: usize, b: usize, length: usize): void {
  for (let i: usize = 0, size = bytes(length); i < size; i += 16) {
    storeUpTo(bytes(out) + i, difference(v128.load(bytes(a) + i), v128.load(bytes(b) + i)), size - i);
  }
}

export function scale(out: usize, source: usize, factor: u64, length: usize): void {
  const w = lowsFirst(i64x2.splat(constant(factor)));
  const swapped = highsFirst(i64x2.splat(constant(factor)));
  for (let i: usize = 0, size = bytes(length); i < size; i += 16) {
    storeUpTo(bytes(out) + i, montgomeryPair(v128.load(bytes(source) + i), w, swapped), size - i);
  }
}

/** out -= factor source, for a factor in Montgomery's form. */
export function subtractMultiple(out: usize, source: usize, factor: u64, length: usize): void {
  if (factor == 0) return;
  const w = lowsFirst(i64x2.splat(factor));
  const swapped = highsFirst(i64x2.splat(factor));
  let to = bytes(out);
  let from = bytes(source);
  for (const end = to + bytes(length & ~1); to < end; to += 16, from += 16) {
    v128.store(to, difference(v128.load(to), montgomeryPair(v128.load(from), w, swapped)));
  }
  if (length & 1) store<u64>(to, minus(load<u64>(to), montgomery(load<u64>(from), factor)));
}

export function axpy(out: usize, source: usize, factor: u64, length: usize): void {
  subtractMultiple(out, source, constant(minus(0, factor)), length);
}

export function pointwise(out: usize, a: usize, b: usize, length: usize): void {
  sumProducts(bytes(out), bytes(a), 0, bytes(b), 0, 1, bytes(length), false);
}

export function dot(a: usize, b: usize, length: usize): u64 {
  let total: u64 = 0;
  for (let i: usize = 0; i < length; i++) total = minus(total, montgomery(element(a + i), element(b + i)));
  return constant(minus(0, total));
}

// prettier-ignore
export function addProduct(
  out: usize, outStep: usize, a: usize, aStep: usize, b: usize, bStep: usize, rows: usize, inner: usize, columns: usize,
): void {
  for (let i: usize = 0; i < rows; i++, out += outStep, a += aStep) {
    for (let k: usize = 0; k < inner; k += LONGEST_SUM) {
      const terms = min(inner - k, LONGEST_SUM);
      sumProducts(bytes(out), bytes(a + k), 8, bytes(b + k * bStep), bytes(bStep), terms, bytes(columns), true);
    }
  }
}

export function eliminate(at: usize, step: usize, rows: usize, pivot: usize, length: usize): void {
  const source = at + pivot * step;
  const factor = constant(constant(inverse(element(source))));
  for (let i: usize = 0; i < rows; i++, at += step) {
    if (i != pivot) subtractMultiple(at, source, montgomery(element(at), factor), length);
  }
}

export function bidiagonal(row: usize, diagonal: usize, links: usize, shift: u64, length: usize): void {
  // Last element first, so that row[i - 1] is still the old value.
  for (let i = length; i-- > 0;) {
    const product = times(element(row + i), minus(element(diagonal + i), shift));
    store<u64>(bytes(row + i), plus(product, element(row + i - 1) & -element(links + i)));
  }
}

export function longDivide(at: usize, length: usize, divisor: usize, divisorLength: usize, leadInverse: u64): void {
  const degree = divisorLength - 1;
  for (let i = length; i-- > degree;) {
    const digit = times(element(at + i), leadInverse);
    store<u64>(bytes(at + i), digit);
    subtractMultiple(at + i - degree, divisor, constant(digit), degree);
  }
}
