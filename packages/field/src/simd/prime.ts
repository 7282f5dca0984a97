// Odd primes below 2^31. Products use the number-theoretic transform modulo p where p - 1 has enough factors 2,
// and otherwise modulo up to five fixed primes, whose product exceeds every coefficient of the integer result.
import type { Address, Fourier, Kernel, ProductShape, Transform } from '../bulk/kernel.js';
import type { Scalars } from '../scalars/arithmetic.js';
import { PRIME_COSTS } from '../thresholds.js';
import { PRIME } from './binaries.generated.js';
import { type Elements, type KernelExports, simdKernel } from './kernel.js';
import { Pool, type Recipe } from './pool.js';

/** See assembly/prime/index.ts. */
// prettier-ignore
export interface TransformExports {
  setField(p: number): void;
  forward(image: Address, source: Address, high: Address, length: number, size: number, points: number, moduli: number): void;
  multiplyImages(
    out: Address, a: Address, aStep: number, b: Address, bStep: number, terms: number,
    size: number, points: number, moduli: number,
  ): void;
  multiplyImageMatrices(
    out: Address, a: Address, b: Address, step: number, scratch: Address, rows: number, terms: number, columns: number,
    size: number, points: number, moduli: number,
  ): void;
  transformImages(at: Address, step: number, count: number, inverted: boolean, size: number, points: number, moduli: number): void;
  backward(out: Address, image: Address, from: number, count: number, size: number, points: number, moduli: number): void;
}

export interface PrimeExports extends KernelExports, TransformExports {
  toPlanes(out: Address, stride: number, m: number, integers: Address, width: number, count: number): void;
  fromPlanes(integers: Address, width: number, source: Address, stride: number, m: number, count: number): void;
  evaluateAtRoots(at: Address, size: number): void;
  interpolateAtRoots(at: Address, size: number): void;
}

/** Just under the products of the first fixed primes. */
const RANGES = [2.01e9, 3.64e18, 1.71e27, 3.62e36, 6.19e45];

/** The longest transform that the table of twiddles serves. See assembly/prime/twiddles.ts. */
const TABLED_SIZE = 2 ** 17;

/** The size of the transform for a shape, and how many of its points are needed. */
export function transformSize({ left, right, from, to }: ProductShape): { size: number; points: number } {
  const length = left + right - 1;
  // A cyclic product may wrap its top around onto coefficients below `from`.
  const span = Math.max(length - from, to, left, right);
  let size = 16;
  while (size < span) size *= 2;
  const grain = Math.max(16, size / 16);
  const points = Math.ceil(Math.max(length, to) / grain) * grain;
  return { size, points: points > 0.9 * size ? size : points };
}

export type Stack = Pick<Kernel<unknown>, 'allocate' | 'mark' | 'release' | 'costs'>;

/** An image of `words` 32-bit words has a block for each modulus. They lie `block` words apart, and use their first `points`. */
interface Layout {
  readonly words: number;
  readonly block: number;
  readonly points: number;
  /** 0 stands for the field's own prime. */
  readonly moduli: number;
}

/** The part of a transform that works on images alone, for sums of `terms` products. The moduli have roots of unity of `order`. */
export function onImages(
  K: Stack,
  wasm: TransformExports,
  { words, block, points, moduli }: Layout,
  terms: number,
  order: number,
): Omit<Transform, 'transformCost' | 'forward' | 'inverse'> {
  const width = K.costs.bytes / 4;
  const size = Math.ceil(words / width);
  const [step, blocks] = [size * width, Math.max(1, moduli)];
  return {
    size,
    termCost: blocks * points * PRIME_COSTS.term,
    multiply: (out, a, aStep, b, bStep, count) =>
      wasm.multiplyImages(
        width * out,
        width * a,
        width * aStep,
        width * b,
        width * bStep,
        count,
        block,
        points,
        moduli,
      ),
    sequences: {
      longest: Math.min(TABLED_SIZE, order),
      layerCost: blocks * (points + 16) * PRIME_COSTS.layer,
      evaluate: (at, count) => wasm.transformImages(width * at, step, count, false, block, points, moduli),
      interpolate: (at, count) => wasm.transformImages(width * at, step, count, true, block, points, moduli),
    },
    matrices: {
      termCost: blocks * points * (PRIME_COSTS.blockTerm + PRIME_COSTS.blockSum / terms),
      multiply(out, a, b, rows, count, columns): void {
        const scratch = K.allocate(Math.ceil((16 * (columns + 2) * (count + 2)) / width));
        // prettier-ignore
        wasm.multiplyImageMatrices(
          width * out, width * a, width * b, step, width * scratch, rows, count, columns, block, points, moduli,
        );
        K.release(scratch);
      },
    },
  };
}

/** `p` may be rounded. `ends` takes elements to their images and back. */
export function numberTheoretic(
  K: Stack,
  wasm: TransformExports,
  p: number,
  shape: ProductShape,
  ends: Pick<TransformExports, 'forward' | 'backward'> = wasm,
): Transform | undefined {
  const { size, points } = transformSize(shape);
  const largest = Math.min(shape.left, shape.right) * shape.terms * (p - 1) ** 2;
  const hasRoots = p < 2 ** 31 && (p - 1) % size === 0;
  const moduli = hasRoots ? 0 : 1 + RANGES.findIndex((range) => largest < range);
  if (!hasRoots && (moduli === 0 || size > (moduli > 3 ? 2 ** 25 : 2 ** 26))) return undefined;
  const blocks = Math.max(1, moduli);
  const layers = Math.log2(size) + 1 + moduli + (size > TABLED_SIZE ? PRIME_COSTS.twistLayers : 0);
  const { from, to } = shape;
  // One line of padding keeps the images of a matrix in different cache sets.
  const layout = { words: blocks * size + 16, block: size, points, moduli };
  return Object.assign(onImages(K, wasm, layout, shape.terms, hasRoots ? (p - 1) & (1 - p) : Infinity), {
    transformCost: blocks * (PRIME_COSTS.call + PRIME_COSTS.layer * points * layers),
    forward: (image: Address, source: Address, length: number) =>
      ends.forward(image, source, 0, length, size, points, moduli),
    inverse: (out: Address, image: Address) => ends.backward(out, image, from, to - from, size, points, moduli),
  });
}

export function fourier(wasm: PrimeExports, p: number, size: number): Fourier | undefined {
  if (size < 16 || (size & (size - 1)) !== 0 || (p - 1) % size !== 0) return undefined;
  return { evaluate: (at) => wasm.evaluateAtRoots(at, size), interpolate: (at) => wasm.interpolateAtRoots(at, size) };
}

const pool = /* @__PURE__ */ new Pool<PrimeExports, Elements>([PRIME], Int32Array);

export function primeRecipe(scalars: Scalars<number>): Recipe<number, PrimeExports> {
  const p = Number(scalars.characteristic);
  return pool.recipe(p, (workspace) => {
    const wasm = workspace.exports;
    wasm.setField(p);
    return simdKernel(workspace, scalars, {
      costs: PRIME_COSTS.kernel,
      transform: (kernel, shape) => numberTheoretic(kernel, wasm, p, shape),
      fourier: (size) => fourier(wasm, p, size),
    });
  });
}
