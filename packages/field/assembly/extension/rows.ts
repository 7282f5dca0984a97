// Vector and matrix operations over GF(p^m), p odd. See Kernel in src/bulk/kernel.ts.
import { bytes } from '../lanes';
import { combine } from './combinations';
import { addQuadraticMultiple, quadraticBidiagonal, smallQuadratic } from './quadratic';
import { characteristic, element, inverse, negated, plus, times } from './tables';

const WEIGHT = memory.data(4, 4);

/** out = base + factor source, or factor source if base is 0. */
function plusMultiple(out: usize, base: usize, source: usize, factor: u32, length: usize): void {
  if (smallQuadratic && base != 0) {
    return addQuadraticMultiple(bytes(out), bytes(base), factor, bytes(source), bytes(length));
  }
  store<u32>(WEIGHT, factor);
  combine(bytes(out), bytes(base), WEIGHT, 1, bytes(source), 0, bytes(length));
}

export function add(out: usize, a: usize, b: usize, length: usize): void {
  plusMultiple(out, a, b, 1, length);
}

export function subtract(out: usize, a: usize, b: usize, length: usize): void {
  plusMultiple(out, a, b, characteristic - 1, length);
}

export function scale(out: usize, source: usize, factor: u32, length: usize): void {
  plusMultiple(out, 0, source, factor, length);
}

export function axpy(out: usize, source: usize, factor: u32, length: usize): void {
  if (factor != 0) plusMultiple(out, out, source, factor, length);
}

export function pointwise(out: usize, a: usize, b: usize, length: usize): void {
  for (let i: usize = 0; i < length; i++) store<u32>(bytes(out + i), times(element(a + i), element(b + i)));
}

export function dot(a: usize, b: usize, length: usize): u32 {
  // A sum waits for three look-ups in turn, so two sums run side by side.
  let even: u32 = length & 1 ? times(element(a + length - 1), element(b + length - 1)) : 0;
  let odd: u32 = 0;
  for (let i: usize = 1; i < length; i += 2) {
    even = plus(even, times(element(a + i - 1), element(b + i - 1)));
    odd = plus(odd, times(element(a + i), element(b + i)));
  }
  return plus(even, odd);
}

// prettier-ignore
export function addProduct(
  out: usize, outStep: usize, a: usize, aStep: usize, b: usize, bStep: usize, rows: usize, inner: usize, columns: usize,
): void {
  for (let i: usize = 0; i < rows; i++, out += outStep, a += aStep) {
    combine(bytes(out), bytes(out), bytes(a), inner, bytes(b), bytes(bStep), bytes(columns));
  }
}

export function eliminate(at: usize, step: usize, rows: usize, pivot: usize, length: usize): void {
  const source = at + pivot * step;
  const factor = negated(inverse(element(source)));
  for (let i: usize = 0; i < rows; i++, at += step)
    if (i != pivot) axpy(at, source, times(element(at), factor), length);
}

export function bidiagonal(row: usize, diagonal: usize, links: usize, shift: u32, length: usize): void {
  // Last element first, so that row[i - 1] is still the old value.
  if (smallQuadratic) return quadraticBidiagonal(bytes(row), bytes(diagonal), bytes(links), shift, bytes(length));
  const opposite = negated(shift);
  for (let i = length; i-- > 0;) {
    const product = times(element(row + i), plus(element(diagonal + i), opposite));
    store<u32>(bytes(row + i), plus(product, element(row + i - 1) * element(links + i)));
  }
}

export function longDivide(at: usize, length: usize, divisor: usize, divisorLength: usize, leadInverse: u32): void {
  const tail = divisorLength - 1;
  for (let i = length; i-- > tail;) {
    const digit = times(element(at + i), leadInverse);
    store<u32>(bytes(at + i), digit);
    axpy(at + i - tail, divisor, negated(digit), tail);
  }
}
