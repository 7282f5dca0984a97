// Vector and matrix operations. See Kernel in src/bulk/kernel.ts. A single element is passed by its address.
import { add, clear, copy, isZero, subtract } from './elements';
import { combine, sumProducts } from './products';

/** The address of eight spare elements. */
let spare: usize = 0;

/** Takes its room from the address `free` on, and returns the first that it leaves. */
export function setSpare(free: usize): usize {
  spare = free;
  return free + 8;
}

export function scale(out: usize, source: usize, factor: usize, length: usize): void {
  combine(out, false, factor, 1, source, 0, length);
}

export function axpy(out: usize, source: usize, factor: usize, length: usize): void {
  if (!isZero(factor)) combine(out, true, factor, 1, source, 0, length);
}

export function pointwise(out: usize, a: usize, b: usize, length: usize): void {
  for (let i: usize = 0; i < length; i += 4) sumProducts(out + i, false, length - i, a + i, 1, 0, b + i, 1, 0, 1);
}

/** Adds the sum of a[k] b[k step] to one element. Each lane takes every fourth term. */
export function addDot(out: usize, a: usize, b: usize, step: usize, length: usize): void {
  const whole = length & ~3;
  clear(spare, 4);
  sumProducts(spare, true, 4, a, 1, 4, b, step, 4 * step, whole >> 2);
  if (whole < length) sumProducts(spare, true, length - whole, a + whole, 1, 0, b + whole * step, step, 0, 1);
  for (let i: usize = 0; i < 4; i++) add(out, out, spare + i, 1);
}

// prettier-ignore
export function addProduct(
  out: usize, outStep: usize, a: usize, aStep: usize, b: usize, bStep: usize, rows: usize, inner: usize, columns: usize,
): void {
  for (let i: usize = 0; i < rows; i++, out += outStep, a += aStep) {
    if (columns > 2 || inner < 8) combine(out, true, a, inner, b, bStep, columns);
    else for (let j: usize = 0; j < columns; j++) addDot(out + j, a, b + j, bStep, inner);
  }
}

/** `factor` is -1 over the pivot's first element. */
export function eliminate(at: usize, step: usize, rows: usize, pivot: usize, length: usize, factor: usize): void {
  for (let first: usize = 0; first < rows; first += 4) {
    sumProducts(spare, false, rows - first, at + first * step, step, 0, factor, 0, 0, 1);
    for (let i = first; i < min(first + 4, rows); i++) {
      if (i != pivot) axpy(at + i * step, at + pivot * step, spare + i - first, length);
    }
  }
}

export function bidiagonal(row: usize, diagonal: usize, links: usize, shift: usize, length: usize): void {
  const results = spare + 4;
  // Last tile first, so that row[i - 1] is still the old value.
  while (length > 0) {
    const count = min<usize>(length, 4);
    length -= count;
    copy(results, row + length - 1, count);
    for (let i: usize = 0; i < count; i++) {
      subtract(spare + i, diagonal + length + i, shift, 1);
      if (isZero(links + length + i)) clear(results + i, 1);
    }
    sumProducts(results, true, count, row + length, 1, 0, spare, 1, 0, 1);
    copy(row + length, results, count);
  }
}

/** A `leadInverse` of 0 stands for a monic divisor. */
export function longDivide(at: usize, length: usize, divisor: usize, divisorLength: usize, leadInverse: usize): void {
  const degree = divisorLength - 1;
  for (let i = length; i-- > degree;) {
    if (leadInverse != 0) pointwise(at + i, at + i, leadInverse, 1);
    clear(spare, 1);
    subtract(spare, spare, at + i, 1);
    axpy(at + i - degree, divisor, spare, degree);
  }
}
