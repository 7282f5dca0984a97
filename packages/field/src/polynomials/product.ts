// Any window of coefficients of a polynomial product: full, truncated and middle products alike.
// The method is the cheapest of the schoolbook, Karatsuba's, and the kernel's transform.
import type { Address, Kernel, ProductShape, Span, Transform } from '../bulk/kernel.js';
import { CALL_COST, KARATSUBA_VECTORS, UNPLANNED_COST } from '../thresholds.js';

/** The product of two polynomials. */
export function multiply<E>(K: Kernel<E>, a: Span, b: Span): Span {
  return productWindow(K, a, b, 0, a.length === 0 || b.length === 0 ? 0 : a.length + b.length - 1);
}

/** Coefficients `from` to `to - 1` of a b. Those outside the product, at negative indices too, are zero. */
export function productWindow<E>(K: Kernel<E>, a: Span, b: Span, from: number, to: number): Span {
  const at = K.allocate(to - from);
  productInto(K, at, a.at, a.length, b.at, b.length, from, to);
  return { at, length: to - from };
}

/** `productWindow` into `out`, which overlaps neither factor. */
// prettier-ignore
export function productInto<E>(
  K: Kernel<E>, out: Address, a: Address, na: number, b: Address, nb: number, from: number, to: number,
): void {
  na = Math.min(na, to);
  nb = Math.min(nb, to);
  if (na > nb) return productInto(K, out, b, nb, a, na, from, to);
  const end = Math.min(to, na + nb - 1);
  if (na <= 0 || from >= end) return K.clear(out, to - from);
  if (from < 0 || end < to) {
    K.clear(out, to - from);
    return productInto(K, out + Math.max(0, -from), a, na, b, nb, Math.max(0, from), end);
  }
  // The first from - (na - 1) coefficients of b reach nothing in the window.
  if (from >= na) return productInto(K, out, a, na, b + from - na + 1, nb - from + na - 1, na - 1, to - from + na - 1);

  const mark = K.mark();
  const { transform, piece, cost } = plan(K, { left: na, right: nb, from, to, terms: 1 });
  if (transform === undefined) {
    if (cost < schoolbookCost(K, na, nb, to - from)) karatsubaWindow(K, out, a, na, b, nb, from, to);
    else schoolbook(K, out, a, na, b, nb, from, to);
  } else {
    const left = K.allocate(3 * transform.size);
    const right = left + transform.size;
    const image = right + transform.size;
    transform.forward(left, a, na);
    if (piece === undefined) {
      const square = a === b && na === nb && transform.forwardRight === undefined;
      if (!square) forwardRight(transform, right, b, nb);
      transform.multiply(image, left, 0, square ? left : right, 0, 1);
      transform.inverse(out, image);
    } else {
      // Each piece of the result is a middle product of a with a stretch of b.
      const padded = K.zeros(na - 1 + to + piece);
      const result = K.allocate(to - from + piece);
      K.copy(padded + na - 1, b, nb);
      for (let start = from; start < to; start += piece) {
        forwardRight(transform, right, padded + start, piece + na - 1);
        transform.multiply(image, left, 0, right, 0, 1);
        transform.inverse(result + start - from, image);
      }
      K.copy(out, result, to - from);
    }
  }
  K.release(mark);
}

/** Estimated nanoseconds for a full product. */
export function productCost<E>(K: Kernel<E>, na: number, nb: number): number {
  if (na <= 0 || nb <= 0) return 0;
  return plan(K, { left: Math.min(na, nb), right: Math.max(na, nb), from: 0, to: na + nb - 1, terms: 1 }).cost;
}

/** The kernel's smallest transform for a shape. */
export function transformFor<E>(K: Kernel<E>, shape: ProductShape): Transform | undefined {
  return (shape.to - shape.from < shape.right ? K.windowTransform?.(shape) : undefined) ?? K.transform(shape);
}

/** The image of a right factor. */
export function forwardRight(transform: Transform, image: Address, source: Address, length: number): void {
  if (transform.forwardRight) transform.forwardRight(image, source, length);
  else transform.forward(image, source, length);
}

interface Plan {
  readonly cost: number;
  readonly transform?: Transform;
  /** The coefficients that each use of the transform yields, if it does not yield them all. */
  readonly piece?: number;
}

function plan<E>(K: Kernel<E>, shape: ProductShape): Plan {
  const { left, right, from, to } = shape;
  let cost = schoolbookCost(K, left, right, to - from);
  if (cost < UNPLANNED_COST) return { cost };
  if (left >= KARATSUBA_VECTORS * K.costs.lanes)
    cost = Math.min(cost, Math.ceil(right / left) * karatsubaCost(K, left));
  let best: Plan = { cost };

  const whole = transformFor(K, shape);
  if (whole !== undefined) {
    cost = 3 * whole.transformCost + whole.termCost;
    if (cost < best.cost) best = { cost, transform: whole };
  }
  const stretch = 2 ** Math.ceil(Math.log2(4 * left));
  const piece = stretch - left + 1;
  const partial =
    stretch < right ? transformFor(K, { left, right: stretch, from: left - 1, to: stretch, terms: 1 }) : undefined;
  if (partial !== undefined) {
    cost = partial.transformCost + Math.ceil((to - from) / piece) * (2 * partial.transformCost + partial.termCost);
    if (cost < best.cost) best = { cost, transform: partial, piece };
  }
  return best;
}

function schoolbookCost<E>(K: Kernel<E>, na: number, nb: number, count: number): number {
  const { lanes, product } = K.costs;
  return 4 * CALL_COST + na * (Math.min(count, nb + Math.min(na, 4 * lanes)) + lanes - 1) * product;
}

// prettier-ignore
function schoolbook<E>(
  K: Kernel<E>, out: Address, a: Address, na: number, b: Address, nb: number, from: number, to: number,
): void {
  K.clear(out, to - from);
  if (from >= na - 1 && to <= nb) return K.addProduct(out, 0, a, 0, b + from, -1, 1, na, to - from);
  // A run of coefficients of a meets b with as many zeros on either side; short runs waste little on them.
  const run = Math.min(na, 4 * K.costs.lanes);
  const padded = K.zeros(nb + 2 * run) + run;
  K.copy(padded, b, nb);
  for (let k = 0; k < na; k += run) {
    const count = Math.min(run, na - k);
    const start = Math.max(from, k);
    const end = Math.min(to, k + count + nb - 1);
    if (start < end) K.addProduct(out + start - from, 0, a + k, 0, padded + start - k, -1, 1, count, end - start);
  }
}

function karatsubaCost<E>(K: Kernel<E>, n: number): number {
  if (n < KARATSUBA_VECTORS * K.costs.lanes) return schoolbookCost(K, n, n, 2 * n);
  return 3 * karatsubaCost(K, Math.ceil(n / 2)) + 10 * CALL_COST + 2 * n * K.costs.product;
}

// prettier-ignore
function karatsubaWindow<E>(
  K: Kernel<E>, out: Address, a: Address, na: number, b: Address, nb: number, from: number, to: number,
): void {
  const total = K.zeros(na + nb);
  const part = K.allocate(2 * na);
  for (let start = 0; start < nb; start += na) {
    const length = Math.min(na, nb - start);
    if (length === na) karatsuba(K, part, a, b + start, na);
    else productInto(K, part, a, na, b + start, length, 0, na + length - 1);
    K.add(total + start, total + start, part, na + length - 1);
  }
  K.copy(out, total + from, to - from);
}

/** The 2n - 1 coefficients of a product of two polynomials of length n >= 3. */
function karatsuba<E>(K: Kernel<E>, out: Address, a: Address, b: Address, n: number): void {
  const low = Math.ceil(n / 2);
  const high = n - low;
  const sums = K.allocate(4 * low);
  const cross = sums + 2 * low;
  for (const [sum, factor] of [
    [sums, a],
    [sums + low, b],
  ]) {
    K.copy(sum, factor, low);
    K.add(sum, sum, factor + low, high);
  }
  productInto(K, cross, sums, low, sums + low, low, 0, 2 * low - 1);
  productInto(K, out, a, low, b, low, 0, 2 * low);
  productInto(K, out + 2 * low, a + low, high, b + low, high, 0, 2 * high - 1);
  K.subtract(cross, cross, out, 2 * low - 1);
  K.subtract(cross, cross, out + 2 * low, 2 * high - 1);
  K.add(out + low, out + low, cross, n - 1 + (n & 1));
  K.release(sums);
}
