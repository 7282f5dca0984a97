// The kernel for odd primes below 2^31, and its transforms.
//
// An image is `moduli` blocks of `size` elements, one for each of the primes in slots 1 and up, or one block modulo
// the field's own prime if `moduli` is 0. Only the first `points` values of a block are in use.
import { bytes, held, spread } from '../lanes';
import { clear, copy } from '../moves';
import { backwardRows, forwardRows } from './across';
import { backwardBlock, backwardTruncated } from './backward';
import { forwardBlock, forwardTruncated } from './forward';
import { multiplyBlock } from './matrices';
import { modulusIn, SLOTS } from './moduli';
import { accumulated, defineSlot, inverse, montgomery, montgomeryProduct, negated, prime } from './modulus';
import { primeInverse, radix, times, useSlot, wideBound } from './modulus';
import { axpy, scale } from './rows';
import { forgetTwiddles, prepareTwiddles, TABLES_END } from './twiddles';

export { clear, copy, copyRows, reverse, transpose, trimmed, valuation } from '../moves';
export { keepRepeated } from '../repeats';
export { fromPlanes, toPlanes } from './radix';
export { add, addProduct, axpy, bidiagonal, dot, eliminate, longDivide, pointwise, scale, subtract } from './rows';
export { tablesEnd } from './twiddles';

/** Bytes that the tables take. */
export function reserved(): usize {
  return TABLES_END;
}

export function setField(p: u32): void {
  defineSlot(0, p);
  for (let slot: usize = 1; slot < SLOTS; slot++) defineSlot(slot, modulusIn(slot));
  useSlot(0);
  forgetTwiddles();
}

/** Puts a prime of the host's choice in a slot. The host keeps the memory below `tablesEnd(slot + 1)` free. */
export function setModulus(slot: usize, q: u32): void {
  defineSlot(slot, q);
  useSlot(slot);
  forgetTwiddles();
  useSlot(0);
}

/** Transforms `length` residues modulo the selected prime, in place. */
function forwardResidues(block: usize, length: usize, size: usize, points: usize): void {
  let used: usize = 16;
  while (used < length) used <<= 1;
  prepareTwiddles(size);
  clear(block + length, used - length);
  forwardTruncated(bytes(block), bytes(size), 0, bytes(used), bytes(points));
}

/** Leaves `size` times the residues. */
function backwardResidues(block: usize, size: usize, points: usize): void {
  clear(block + points, size - points);
  backwardTruncated(bytes(block), bytes(size), 0, bytes(points));
}

/** For a host that finds the residues itself. Its blocks lie `step` apart. */
export function forwardBlocks(
  image: usize,
  step: usize,
  length: usize,
  size: usize,
  points: usize,
  moduli: usize,
): void {
  for (let slot: usize = 1; slot <= moduli; slot++, image += step) {
    useSlot(slot);
    forwardResidues(image, length, size, points);
  }
  useSlot(0);
}

export function backwardBlocks(image: usize, step: usize, size: usize, points: usize, moduli: usize): void {
  for (let slot: usize = 1; slot <= moduli; slot++, image += step) {
    useSlot(slot);
    backwardResidues(image, size, points);
  }
  useSlot(0);
}

/** Transforms the integers source + 2^32 high. A `high` of 0 stands for zeros. */
// prettier-ignore
export function forward(
  image: usize, source: usize, high: usize, length: usize, size: usize, points: usize, moduli: usize,
): void {
  for (let slot = min<usize>(moduli, 1); slot <= moduli; slot++, image += size) {
    useSlot(slot);
    if (slot == 0) copy(image, source, length);
    else scale(image, source, 1, length);
    if (high != 0) axpy(image, high, radix, length);
    forwardResidues(image, length, size, points);
  }
  useSlot(0);
}

/** The sum of pointwise products, divided by R. All in bytes. */
function sumProducts(out: usize, a: usize, aStep: usize, b: usize, bStep: usize, terms: usize, size: usize): void {
  const p = spread(prime);
  const pInverse = spread(primeInverse);
  if (terms == 1) {
    for (let i: usize = 0; i < size; i += 16) {
      v128.store(out + i, montgomeryProduct(v128.load(a + i), v128.load(b + i), p, pInverse));
    }
    return;
  }
  const bound = held(wideBound());
  for (let i: usize = 0; i < size; i += 16) {
    let low = i32x4.splat(0);
    let high = low;
    let left = a + i;
    let right = b + i;
    // Two products are below p R, so each pair costs one reduction.
    for (let k = terms >> 1; k > 0; k--, left += 2 * aStep, right += 2 * bStep) {
      const s = v128.load(left);
      const t = v128.load(right);
      const u = v128.load(left + aStep);
      const v = v128.load(right + bStep);
      low = accumulated(low, i64x2.add(i64x2.extmul_low_i32x4_u(s, t), i64x2.extmul_low_i32x4_u(u, v)), bound);
      high = accumulated(high, i64x2.add(i64x2.extmul_high_i32x4_u(s, t), i64x2.extmul_high_i32x4_u(u, v)), bound);
    }
    if (terms & 1) {
      low = accumulated(low, i64x2.extmul_low_i32x4_u(v128.load(left), v128.load(right)), bound);
      high = accumulated(high, i64x2.extmul_high_i32x4_u(v128.load(left), v128.load(right)), bound);
    }
    v128.store(out + i, montgomery(low, high, p, pInverse));
  }
}

// prettier-ignore
export function multiplyImages(
  out: usize, a: usize, aStep: usize, b: usize, bStep: usize, terms: usize, size: usize, points: usize, moduli: usize,
): void {
  for (let slot = min<usize>(moduli, 1); slot <= moduli; slot++, out += size, a += size, b += size) {
    useSlot(slot);
    sumProducts(bytes(out), bytes(a), bytes(aStep), bytes(b), bytes(bStep), terms, bytes(points));
  }
  useSlot(0);
}

// prettier-ignore
export function multiplyImageMatrices(
  out: usize, a: usize, b: usize, step: usize, scratch: usize, rows: usize, terms: usize, columns: usize,
  size: usize, points: usize, moduli: usize,
): void {
  for (let slot = min<usize>(moduli, 1); slot <= moduli; slot++, out += size, a += size, b += size) {
    useSlot(slot);
    multiplyBlock(bytes(out), bytes(a), bytes(b), bytes(step), rows, terms, columns, bytes(points), bytes(scratch));
  }
  useSlot(0);
}

/** 1 / size, which is -(p - 1) / size. */
function sizeInverse(size: usize): u32 {
  return prime - (prime - 1) / <u32>size;
}

/** The transform of a sequence of `count` images, `step` apart, or its inverse. */
// prettier-ignore
export function transformImages(
  at: usize, step: usize, count: usize, inverted: bool, size: usize, points: usize, moduli: usize,
): void {
  for (let slot = min<usize>(moduli, 1); slot <= moduli; slot++, at += size) {
    useSlot(slot);
    prepareTwiddles(count);
    if (inverted) {
      backwardRows(bytes(at), bytes(step), bytes(points), count, 0);
      for (let i: usize = 0; i < count; i++) scale(at + i * step, at + i * step, sizeInverse(count), points);
    } else {
      forwardRows(bytes(at), bytes(step), bytes(points), count, 0);
    }
  }
  useSlot(0);
}

/** The product of the primes in the slots from 1 up to, but without, `slot`, modulo the selected prime. */
function mixedRadix(slot: usize): u32 {
  let product: u32 = 1;
  for (let lower: usize = 1; lower < slot; lower++) product = times(product, modulusIn(lower));
  return product;
}

/** With an `out` of 0, the image is left as the digits of the integer coefficients. */
// prettier-ignore
export function backward(
  out: usize, image: usize, from: usize, count: usize, size: usize, points: usize, moduli: usize,
): void {
  for (let slot = min<usize>(moduli, 1), block = image; slot <= moduli; slot++, block += size) {
    useSlot(slot);
    backwardResidues(block, size, points);
    // Garner's algorithm: each block becomes one digit of the integer product in the mixed radix of the primes.
    const weight = inverse(mixedRadix(slot));
    scale(slot == 0 ? out : block + from, block + from, times(times(radix, sizeInverse(size)), weight), count);
    for (let lower: usize = 1; lower < slot; lower++) {
      axpy(block + from, image + (lower - 1) * size + from, negated(times(mixedRadix(lower), weight)), count);
    }
  }
  useSlot(0);
  if (out == 0) return;
  if (moduli > 0) scale(out, image + from, 1, count);
  for (let slot: usize = 2; slot <= moduli; slot++) axpy(out, image + (slot - 1) * size + from, mixedRadix(slot), count);
}

export function evaluateAtRoots(at: usize, size: usize): void {
  prepareTwiddles(size);
  forwardBlock(bytes(at), bytes(size), 0);
}

export function interpolateAtRoots(at: usize, size: usize): void {
  prepareTwiddles(size);
  backwardBlock(bytes(at), bytes(size), 0);
  scale(at, at, sizeInverse(size), size);
}
