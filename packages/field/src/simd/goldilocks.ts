// The prime 2^64 - 2^32 + 1. Elements are bigints outside WebAssembly and 64-bit words inside.
import type { Vector } from '../arguments.js';
import type { Address, Fourier, Kernel, KernelSource, ProductShape, Transform } from '../bulk/kernel.js';
import { BigPrime } from '../scalars/prime.js';
import { GOLDILOCKS_COSTS } from '../thresholds.js';
import { GOLDILOCKS } from './binaries.generated.js';
import { type KernelExports, simdKernel } from './kernel.js';
import { Pool } from './pool.js';
import { transformSize } from './prime.js';
import type { Workspace } from './workspace.js';

export const GOLDILOCKS_PRIME = 0xffffffff00000001n;

/** See assembly/goldilocks/index.ts. A word comes back from WebAssembly as a signed bigint. */
// prettier-ignore
interface GoldilocksExports extends KernelExports<bigint> {
  inverse(a: bigint): bigint;
  forward(image: Address, source: Address, length: number, size: number, points: number): void;
  multiplyImages(out: Address, a: Address, aStep: number, b: Address, bStep: number, terms: number, points: number): void;
  backward(out: Address, image: Address, from: number, count: number, size: number, points: number): void;
}

/** The kernel's scalars, which invert on machine words. */
class GoldilocksScalars extends BigPrime {
  constructor(private readonly wasm: GoldilocksExports) {
    super(GOLDILOCKS_PRIME, 1);
  }
  override inv(a: bigint): bigint {
    return BigInt.asUintN(64, this.wasm.inverse(a));
  }
}

function numberTheoretic(wasm: GoldilocksExports, shape: ProductShape): Transform {
  const { size, points } = transformSize(shape);
  const { from, to } = shape;
  return {
    // One line of padding keeps the images of a matrix in different cache sets.
    size: size + 8,
    transformCost: GOLDILOCKS_COSTS.call + GOLDILOCKS_COSTS.layer * points * Math.log2(size),
    termCost: points * GOLDILOCKS_COSTS.term,
    forward: (image, source, length) => wasm.forward(image, source, length, size, points),
    multiply: (out, a, aStep, b, bStep, terms) => wasm.multiplyImages(out, a, aStep, b, bStep, terms, points),
    inverse: (out, image) => wasm.backward(out, image, from, to - from, size, points),
  };
}

function fourier(wasm: GoldilocksExports, size: number): Fourier | undefined {
  if (size < 4 || (size & (size - 1)) !== 0) return undefined;
  return {
    evaluate: (at) => wasm.forward(at, at, size, size, size),
    interpolate: (at) => wasm.backward(at, at, 0, size, size, size),
  };
}

function goldilocksKernel(workspace: Workspace<GoldilocksExports, BigUint64Array>): Kernel<bigint> {
  const wasm = workspace.exports;
  return {
    ...simdKernel(workspace, new GoldilocksScalars(wasm), {
      costs: GOLDILOCKS_COSTS.kernel,
      transform: (_kernel, shape) => numberTheoretic(wasm, shape),
      fourier: (size) => fourier(wasm, size),
    }),
    writeChecked(at: Address, values: Vector<unknown>): number {
      const { view } = workspace;
      for (let i = 0; i < values.length; i++) {
        const value = values[i];
        if (typeof value !== 'bigint' || value < 0n || value >= GOLDILOCKS_PRIME) return i;
        view[at + i] = value;
      }
      return -1;
    },
    // Asking WebAssembly makes no bigint.
    isZero: (at) => wasm.valuation(at, 1) === 1,
    dot: (a, b, length) => BigInt.asUintN(64, wasm.dot(a, b, length)),
  };
}

const pool = /* @__PURE__ */ new Pool<GoldilocksExports, BigUint64Array, bigint>(GOLDILOCKS, BigUint64Array);

export function goldilocksSource(): KernelSource<bigint> | undefined {
  return pool.source(0, goldilocksKernel);
}
