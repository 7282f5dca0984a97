// Linear-time operations on polynomials. Like all polynomial functions, each allocates its result on the kernel's
// stack and leaves its arguments unchanged.
import type { Address, Kernel, Span } from '../bulk/kernel.js';
import { resized } from '../bulk/spans.js';

/** The same polynomial without leading zeros, so that its length is its degree plus 1. Shares its elements. */
export function trim<E>(K: Kernel<E>, f: Span): Span {
  return { at: f.at, length: K.trimmed(f.at, f.length) };
}

/** a + factor b, trimmed. */
export function addMultiple<E>(K: Kernel<E>, a: Span, b: Span, factor: E): Span {
  const sum = resized(K, a, Math.max(a.length, b.length));
  K.axpy(sum.at, b.at, factor, b.length);
  return trim(K, sum);
}

/** factor f. */
export function scaled<E>(K: Kernel<E>, f: Span, factor: E): Span {
  const at = K.allocate(f.length);
  K.scale(at, f.at, factor, f.length);
  return { at, length: f.length };
}

/** The inverse of the leading coefficient of a trimmed, nonzero polynomial. */
export function leadInverse<E>(K: Kernel<E>, f: Span): E {
  return K.scalars.inv(K.get(f.at + f.length - 1));
}

/** The formal derivative, trimmed. */
export function derivative<E>(K: Kernel<E>, f: Span): Span {
  const F = K.scalars;
  const length = Math.max(0, f.length - 1);
  const at = K.allocate(length);
  for (let i = 0, n = F.one; i < length; i++, n = F.add(n, F.one)) K.set(at + i, n);
  K.pointwise(at, at, f.at + 1, length);
  return trim(K, { at, length });
}

/** 1, base, base^2, ... */
export function powers<E>(K: Kernel<E>, base: E, count: number): Address {
  const at = K.allocate(count);
  if (count > 0) K.set(at, K.scalars.one);
  for (let known = 1; known < count; known *= 2, base = K.scalars.mul(base, base)) {
    K.scale(at + known, at, base, Math.min(known, count - known));
  }
  return at;
}

export function evaluateAt<E>(K: Kernel<E>, f: Span, point: E): E {
  const F = K.scalars;
  let value = F.zero;
  for (let i = f.length - 1; i >= 0; i--) value = F.add(F.mul(value, point), K.get(f.at + i));
  return value;
}

/** Replaces nonzero elements by their inverses, with one inversion (Montgomery's trick, on vectors). */
export function invertAll<E>(K: Kernel<E>, at: Address, length: number): void {
  if (length & 1) K.set(at + length - 1, K.scalars.inv(K.get(at + length - 1)));
  const half = length >> 1;
  if (half === 0) return;
  const pairs = K.allocate(2 * half);
  K.pointwise(pairs, at, at + half, half);
  invertAll(K, pairs, half);
  K.pointwise(pairs + half, pairs, at + half, half);
  K.pointwise(at + half, pairs, at, half);
  K.copy(at, pairs + half, half);
  K.release(pairs);
}
