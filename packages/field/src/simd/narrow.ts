// Primes below 2^13, as the base of an extension on planes: the prime kernel, with faster sums of products.
import type { BaseKernel } from '../planes/kernel.js';
import type { Scalars } from '../scalars/arithmetic.js';
import { NARROW_COSTS } from '../thresholds.js';
import { NARROW, PRIME } from './binaries.generated.js';
import { type Elements, simdKernel } from './kernel.js';
import { Pool, type Recipe } from './pool.js';
import { fourier, numberTheoretic, type PrimeExports } from './prime.js';

/** See assembly/narrow/index.ts. */
interface NarrowExports extends PrimeExports, Required<Pick<BaseKernel<number>, 'multiplyPlanes'>> {
  setNarrowPrime(p: number): void;
}

export const NARROW_LIMIT = 2 ** 13;

const pool = /* @__PURE__ */ new Pool<NarrowExports, Elements>([PRIME, NARROW], Int32Array);

export function narrowRecipe(scalars: Scalars<number>): Recipe<number, PrimeExports> {
  const p = Number(scalars.characteristic);
  return pool.recipe(p, (workspace): BaseKernel<number> => {
    const wasm = workspace.exports;
    wasm.setField(p);
    wasm.setNarrowPrime(p);
    const kernel = simdKernel(workspace, scalars, {
      costs: NARROW_COSTS,
      transform: (kernel, shape) => numberTheoretic(kernel, wasm, p, shape),
      fourier: (size) => fourier(wasm, p, size),
    });
    return Object.assign(kernel, { multiplyPlanes: wasm.multiplyPlanes });
  });
}
