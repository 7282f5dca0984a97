// Odd primes that the prime kernel cannot hold: numbers from 2^31 up, and bigints below 2^64. Its transforms still
// multiply their polynomials, as polynomials over the integers.
import type { Address, Kernel, ProductShape, Transform } from '../bulk/kernel.js';
import type { Scalars } from '../scalars/arithmetic.js';
import { WIDE_COSTS } from '../thresholds.js';
import { PRIME, PRIME_32, PRIME_64 } from './binaries.generated.js';
import { type KernelExports, simdKernel } from './kernel.js';
import { Pool, type Recipe } from './pool.js';
import { numberTheoretic, type TransformExports } from './prime.js';
import { type WordExports, wordKernel } from './words.js';

/** See assembly/wide. The addresses of TransformExports count 32-bit words. */
interface WideExports extends TransformExports {
  setPrime(p: bigint): void;
  fromDigits(out: Address, digits: Address, step: number, count: number, moduli: number): void;
  halve?(out: Address, source: Address, length: number): void;
}

function multimodular<E>(K: Kernel<E>, wasm: WideExports, shape: ProductShape): Transform | undefined {
  const words = K.costs.bytes / 4;
  const ends: Pick<TransformExports, 'forward' | 'backward'> = {
    forward(image, source, _high, length, ...plan): void {
      if (!wasm.halve) return wasm.forward(image, source, 0, length, ...plan);
      const halves = K.allocate(length);
      wasm.halve(2 * halves, source, length);
      wasm.forward(2 * image, 2 * halves, 2 * halves + length, length, ...plan);
      K.release(halves);
    },
    backward(out, image, from, count, size, points, moduli): void {
      wasm.backward(0, words * image, from, count, size, points, moduli);
      wasm.fromDigits(out, words * image + from, size, count, moduli);
    },
  };
  // A smaller prime would be taken for one that the prime kernel holds.
  const transform = numberTheoretic(K, wasm, Math.max(2 ** 31, Number(K.scalars.characteristic)), shape, ends);
  if (transform === undefined) return undefined;
  const reduction = (shape.to - shape.from) * (words + 1) * K.costs.product;
  return { ...transform, transformCost: transform.transformCost + reduction };
}

function setUp(wasm: WideExports, p: bigint): void {
  // Only the fixed primes are used, so any prime will do for the first slot.
  wasm.setField(3);
  wasm.setPrime(p);
}

const halfPool = /* @__PURE__ */ new Pool<WideExports & KernelExports, Uint32Array>([PRIME, PRIME_32], Uint32Array);
const wholePool = /* @__PURE__ */ new Pool<WideExports & WordExports, BigUint64Array>(
  [PRIME, PRIME_64],
  BigUint64Array,
);

export function prime32Recipe(scalars: Scalars<number>): Recipe<number> {
  return halfPool.recipe(String(scalars.characteristic), (workspace) => {
    setUp(workspace.exports, scalars.characteristic);
    return simdKernel(workspace, scalars, {
      costs: WIDE_COSTS.half,
      transform: (kernel, shape) => multimodular(kernel, workspace.exports, shape),
    });
  });
}

export function prime64Recipe(p: bigint): Recipe<bigint> {
  return wholePool.recipe(String(p), (workspace) => {
    setUp(workspace.exports, p);
    return wordKernel(workspace, p, {
      costs: WIDE_COSTS.whole,
      transform: (kernel, shape) => multimodular(kernel, workspace.exports, shape),
    });
  });
}
