// Vector and matrix operations over GF(2^m). See Kernel in src/bulk/kernel.ts.
import { bytes, loadElement, storeElement, storeUpTo, zeroLanes } from '../lanes';
import { copy } from '../moves';
import { addBlockProduct, MANY_ROWS } from './blocks';
import { addCombination, addMultiple, addVectors } from './multiples';
import { STRIP, stripProduct } from './slices';
import { degree, inverse, modulus, times } from './tables';

export function add(out: usize, a: usize, b: usize, length: usize): void {
  addVectors(bytes(out), bytes(a), bytes(b), bytes(length));
}

export function axpy(out: usize, source: usize, factor: u32, length: usize): void {
  addMultiple(bytes(out), bytes(source), factor, bytes(length));
}

export function scale(out: usize, source: usize, factor: u32, length: usize): void {
  if (out != source) copy(out, source, length);
  axpy(out, out, factor ^ 1, length);
}

/** Sixteen byte products, bit by bit. Operands move to the top of their lanes, where a sign test reads a bit. */
function byteProducts(a: v128, b: v128): v128 {
  const gap = 8 - degree;
  const zero = i8x16.splat(0);
  const tail = i8x16.splat(<i8>(modulus << gap));
  a = i8x16.shl(a, gap);
  b = i8x16.shl(b, gap);
  let product = zero;
  for (let bit = degree; bit > 0; bit--, b = i8x16.add(b, b)) {
    const doubled = v128.xor(i8x16.add(product, product), v128.and(a, i8x16.lt_s(b, zero)));
    product = v128.xor(doubled, v128.and(tail, i8x16.lt_s(product, zero)));
  }
  return i8x16.shr_u(product, gap);
}

function element(at: usize): u32 {
  return loadElement(bytes(at));
}

/** How many of `length` 16-bit elements go by strips. A last strip must be half full, to pay and to stay within the margin. */
function inStrips(length: usize): usize {
  return length & (STRIP >> 2) ? length : length & ~((STRIP >> 1) - 1);
}

export function pointwise(out: usize, a: usize, b: usize, length: usize): void {
  if (SHIFT == 0) {
    for (let i: usize = 0; i < length; i += 16) {
      storeUpTo(out + i, byteProducts(v128.load(a + i), v128.load(b + i)), length - i);
    }
  } else {
    const sliced = inStrips(length);
    for (let i: usize = 0; i < sliced; i += STRIP >> 1) {
      copy(out + i, stripProduct(bytes(a + i), bytes(b + i), 0) >> 1, min(STRIP >> 1, sliced - i));
    }
    for (let i = sliced; i < length; i++) storeElement(bytes(out + i), times(element(a + i), element(b + i)));
  }
}

export function dot(a: usize, b: usize, length: usize): u32 {
  let total: u32 = 0;
  for (let i: usize = 0; i < length; i++) total ^= times(element(a + i), element(b + i));
  return total;
}

function nonzero(at: usize, step: usize, count: usize): usize {
  let found: usize = 0;
  for (; count > 0; count--, at += step) found += <usize>(element(at) != 0);
  return found;
}

// prettier-ignore
export function addProduct(
  out: usize, outStep: usize, a: usize, aStep: usize, b: usize, bStep: usize, rows: usize, inner: usize, columns: usize,
): void {
  // Weights that are 0 cost the tables as much as others, but are free without them. Three columns stand for all.
  if (rows >= MANY_ROWS && nonzero(a, aStep, rows) + nonzero(a + (inner >> 1), aStep, rows) + nonzero(a + inner - 1, aStep, rows) >= 3 * MANY_ROWS) {
    return addBlockProduct(bytes(out), bytes(outStep), bytes(a), bytes(aStep), bytes(b), bytes(bStep), rows, inner, bytes(columns));
  }
  for (let i: usize = 0; i < rows; i++) {
    addCombination(bytes(out + i * outStep), bytes(a + i * aStep), inner, bytes(b), bytes(bStep), bytes(columns));
  }
}

export function eliminate(at: usize, step: usize, rows: usize, pivot: usize, length: usize): void {
  const source = at + pivot * step;
  const factor = inverse(element(source));
  for (let i: usize = 0; i < rows; i++, at += step)
    if (i != pivot) axpy(at, source, times(element(at), factor), length);
}

export function bidiagonal(row: usize, diagonal: usize, links: usize, shift: u32, length: usize): void {
  // Last element first, so that row[i - 1] is still the old value.
  if (SHIFT == 0) {
    for (let i = (length + 15) & ~15; i > 0;) {
      i -= 16;
      const product = byteProducts(v128.load(row + i), v128.xor(v128.load(diagonal + i), i8x16.splat(<i8>shift)));
      const previous = v128.andnot(v128.load(row + i - 1), zeroLanes(v128.load(links + i)));
      storeUpTo(row + i, v128.xor(product, previous), length - i);
    }
  } else {
    const sliced = inStrips(length);
    for (let i = length; i-- > sliced;) {
      const product = times(element(row + i), element(diagonal + i) ^ shift);
      storeElement(bytes(row + i), product ^ (element(row + i - 1) * element(links + i)));
    }
    for (let i = (bytes(sliced) + 15) & ~15, products: usize = 0; i > 0;) {
      if (products == 0 || i % STRIP == 0) {
        const first = (i - 1) & ~(STRIP - 1);
        products = stripProduct(bytes(row) + first, bytes(diagonal) + first, shift);
      }
      i -= 16;
      const previous = v128.andnot(v128.load(bytes(row - 1) + i), zeroLanes(v128.load(bytes(links) + i)));
      storeUpTo(bytes(row) + i, v128.xor(v128.load(products + (i % STRIP)), previous), bytes(sliced) - i);
    }
  }
}

export function longDivide(at: usize, length: usize, divisor: usize, divisorLength: usize, leadInverse: u32): void {
  const tail = divisorLength - 1;
  for (let i = length; i-- > tail;) {
    const digit = times(element(at + i), leadInverse);
    storeElement(bytes(at + i), digit);
    axpy(at + i - tail, divisor, digit, tail);
  }
}
