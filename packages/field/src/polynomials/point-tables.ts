// Tables with one column for each of n points.
import type { Address, Kernel, Span } from '../bulk/kernel.js';

/** Entry (t, i) is points[i]^t, for t < count. */
export function powerTable<E>(K: Kernel<E>, points: Span, count: number): Address {
  const n = points.length;
  const at = K.allocate(Math.max(1, count) * n);
  for (let i = 0; i < n; i++) K.set(at + i, K.scalars.one);
  for (let t = 1; t < count; t++) K.pointwise(at + t * n, at + (t - 1) * n, points.at, n);
  return at;
}

/** Entry (j, i) is coefficient j of G / (x - points[i]), where G is monic and has the n points as its roots. */
export function cofactorTable<E>(K: Kernel<E>, points: Address, G: Span): Address {
  const n = G.length - 1;
  const at = K.allocate(n * n);
  const ones = at + (n - 1) * n;
  for (let i = 0; i < n; i++) K.set(ones + i, K.scalars.one);
  for (let j = n - 2; j >= 0; j--) {
    K.pointwise(at + j * n, at + (j + 1) * n, points, n);
    K.axpy(at + j * n, ones, K.get(G.at + j + 1), n);
  }
  return at;
}
