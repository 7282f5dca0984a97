// The kernels of GF(2^m) for m <= 16.
import type { Address, Kernel, ProductShape, Transform } from '../bulk/kernel.js';
import { resized } from '../bulk/spans.js';
import type { Scalars } from '../scalars/arithmetic.js';
import { BYTE_COSTS, DIGIT_COST, WORD_COSTS } from '../thresholds.js';
import { additive, type AdditiveExports, layerCost } from './additive.js';
import { BINARY_16, BINARY_8 } from './binaries.generated.js';
import { type Elements, type KernelExports, simdKernel } from './kernel.js';
import { Pool, type Recipe } from './pool.js';

export interface BinaryExports extends KernelExports, AdditiveExports {
  setField(modulus: number): void;
  pack(out: Address, source: Address, count: number, each: number): void;
  unpack(out: Address, source: Address, count: number, each: number): void;
}

/** Over GF(2) and GF(4), `each` coefficients go into one element of the extension. See assembly/binary/packing.ts. */
function packed(K: Kernel<number>, wasm: BinaryExports, each: number, shape: ProductShape): Transform | undefined {
  const { from, to, terms } = shape;
  const [left, right, end] = [shape.left, shape.right, to].map((length) => Math.ceil(length / each));
  const first = Math.max(0, Math.floor(from / each) - 1);
  const inner = additive(K, wasm, 8, { left, right, from: first, to: end, terms });
  if (inner === undefined) return undefined;
  return {
    ...inner,
    transformCost: inner.transformCost + (left + right) * DIGIT_COST,
    forward(image: Address, source: Address, length: number): void {
      const count = Math.ceil(length / each);
      const { at } = resized(K, { at: source, length }, count * each);
      wasm.pack(at, at, count, each);
      inner.forward(image, at, count);
      K.release(at);
    },
    inverse(out: Address, image: Address): void {
      const count = end - first;
      const at = K.allocate(count * (each + 1) + 2);
      inner.inverse(at, image);
      wasm.unpack(at + count, at, count, each);
      K.copy(out, at + count + from - first * each, to - from);
      K.release(at);
    },
  };
}

const bytePool = /* @__PURE__ */ new Pool<BinaryExports, Elements>([BINARY_8], Uint8Array);
const wordPool = /* @__PURE__ */ new Pool<BinaryExports, Elements>([BINARY_16], Uint16Array);

export function binaryRecipe(
  scalars: Scalars<number>,
  degree: number,
  pool: Pool<BinaryExports, Elements> = degree <= 8 ? bytePool : wordPool,
): Recipe<number> {
  // x^m, reduced, is the modulus without its leading term.
  const modulus = degree === 1 ? 3 : 2 ** degree + scalars.mul(2 ** (degree - 1), 2);
  return pool.recipe(modulus, (workspace) => {
    const wasm = workspace.exports;
    const costs = degree <= 8 ? BYTE_COSTS : WORD_COSTS;
    // See assembly/binary/tables.ts.
    const span = degree > 4 ? degree : degree * Math.floor(8 / degree);
    wasm.setField(modulus);
    const values = simdKernel(workspace, scalars, {
      costs: costs.kernel,
      transform: (kernel, shape) => additive(kernel, wasm, span, shape),
    });
    const rowFourier = {
      levels: span,
      cost: layerCost(costs.longLayer, span),
      values,
      evaluate: wasm.evaluateRows,
      interpolate: wasm.interpolateRows,
    };
    Object.assign(values, { rowFourier });
    if (degree > 8) values.windowTransform = (shape) => additive(values, wasm, span, shape, true);
    return degree > 2 ? values : { ...values, transform: (shape) => packed(values, wasm, 4 / degree, shape) };
  });
}
