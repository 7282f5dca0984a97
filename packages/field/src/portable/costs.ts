/** Estimated nanoseconds of the portable kernel's steps, fitted to Node.js 20 on x86-64. */
import type { KernelCosts } from '../bulk/kernel.js';

/** One product of two bigints of these sizes. The engine moves from long multiplication to Karatsuba, Toom and FFT. */
export function integerProductCost(leftBits: number, rightBits: number): number {
  const short = Math.min(leftBits, rightBits) / 64 + 1;
  const long = Math.max(leftBits, rightBits) / 64 + 1;
  return 30 + long * Math.min(1.5 * short, 7 * short ** 0.585, 45 * Math.log2(2 * short));
}

/** Packing or unpacking one coefficient of this size. */
export function packingCost(bits: number): number {
  return 100 + bits / 4;
}

/** A kernel whose scalar multiply-add takes `nanoseconds`. */
export function uniformCosts(nanoseconds: number, bytes: number): KernelCosts {
  return { product: nanoseconds, pointwise: nanoseconds, lanes: 1, bytes };
}

/** The kernel of GF(p^m), on numbers or on bigints. */
export function finiteCosts(p: number, m: number, onNumbers: boolean): KernelCosts {
  if (onNumbers) {
    if (m === 1 || p ** m <= 2 ** 16) return uniformCosts(m === 1 ? 10 : 4, 8);
    return uniformCosts(p === 2 ? 10 + m : 30 * m + 2 * m * m, 8);
  }
  const bits = m * Math.log2(p);
  const bytes = 32 + 8 * Math.ceil(bits / 64);
  if (m > 1) return uniformCosts(p === 2 ? 300 + 10 * m : m * (600 + bits), bytes);
  const product = 15 + integerProductCost(bits, bits);
  return { product, pointwise: 3 * product, lanes: 1, bytes };
}
