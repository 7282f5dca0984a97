// Long products over GF(2^m) for m <= 16. A polynomial is cut into rows of `width` coefficients, as a polynomial in
// y = x^width. The additive transform evaluates y at as many points u as the product has rows. What remains are
// products of single rows, modulo x^width - u.
//
// A window of a product is the transpose of a product by the reversed left factor. It runs the same steps backwards.
import type { Address, Kernel, ProductShape, RowFourier, Transform } from '../bulk/kernel.js';
import { productCost, productInto } from '../polynomials/product.js';
import { BYTE_COSTS, CALL_COST, SLICE_COSTS, WORD_COSTS } from '../thresholds.js';

/** See additive.ts, blocks.ts and slices.ts in assembly/binary. */
// prettier-ignore
export interface AdditiveExports {
  evaluateRows: RowFourier<number>['evaluate'];
  interpolateRows: RowFourier<number>['interpolate'];
  addPointMultiples(out: Address, outStep: number, source: Address, step: number, rows: number, width: number): void;
  addRowProducts(out: Address, a: Address, b: Address, rows: number, width: number): void;
  multiplyVectors(
    out: Address, a: Address, aStep: number, b: Address, bStep: number, rows: number, terms: number, columns: number,
    size: number, scratch: Address,
  ): void;
}

/** The elements of one strip of assembly/binary/slices.ts. */
const STRIP = 128;

/** Without Cantor's basis, each layer of a transform also scales its rows. */
export function layerCost(cost: number, degree: number): number {
  return degree & (degree - 1) ? cost * (degree <= 8 ? BYTE_COSTS : WORD_COSTS).scaling : cost;
}

/** The products of `rows` pairs of rows, each 2 width long. `multiply` and `matrices` work on whole images. */
interface RowProducts extends Omit<Transform, 'forward' | 'forwardRight' | 'inverse'> {
  /** From rows of `width` elements; if dual, of twice as many. */
  forward(image: Address, source: Address, isDual: boolean): void;
  /** Returns rows of 2 width elements, of which the dual has only the first halves. Destroys the image. */
  inverse(image: Address, isDual: boolean): Address;
}

/** Row by row. There is no dual. */
function separately(K: Kernel<number>, wasm: AdditiveExports, rows: number, width: number): RowProducts {
  const costs = K.costs.bytes === 1 ? BYTE_COSTS : WORD_COSTS;
  const count = rows * width;
  const short = width <= costs.longestRow;
  const addProducts = (out: Address, a: Address, b: Address): void => {
    if (short) return wasm.addRowProducts(out, a, b, rows, width);
    const product = K.allocate(2 * width);
    for (let r = 0; r < count; r += width) {
      productInto(K, product, a + r, width, b + r, width, 0, 2 * width);
      K.add(out + 2 * r, out + 2 * r, product, 2 * width);
    }
    K.release(product);
  };
  return {
    size: 2 * count,
    transformCost: 0,
    termCost: short ? count * (costs.call + width * costs.rowProduct) : rows * productCost(K, width, width),
    forward: (image, source) => K.copy(image, source, count),
    multiply(out, a, aStep, b, bStep, terms): void {
      K.clear(out, 2 * count);
      for (let i = 0; i < terms; i++) addProducts(out, a + i * aStep, b + i * bStep);
    },
    inverse: (image) => image,
  };
}

/** By a second transform, which evaluates x at 2 width points in all rows at once. The rows are a multiple of 8. */
function atPoints(K: Kernel<number>, wasm: AdditiveExports, degree: number, rows: number, width: number): RowProducts {
  const points = 2 * width;
  const levels = 32 - Math.clz32(points - 1);
  const size = points * rows;
  const room = rows << levels;
  // prettier-ignore
  const multiply = (out: Address, a: Address, aStep: number, b: Address, bStep: number, m: number, terms: number, n: number): void => {
    const scratch = K.allocate((m + n) * terms * STRIP);
    wasm.multiplyVectors(out, a, aStep, b, bStep, m, terms, n, size, scratch);
    K.release(scratch);
  };
  const term = size * SLICE_COSTS.term * (Math.ceil(degree / 4) / 4) ** 2;
  return {
    size,
    // Blocks at the point 0 multiply by nothing, which saves two layers in all.
    transformCost:
      size * ((levels - 2) * layerCost(WORD_COSTS.longLayer, degree) + SLICE_COSTS.slice) + (points + 64) * CALL_COST,
    termCost: term + 2 * size * SLICE_COSTS.slice,
    forward(image, source, isDual): void {
      const used = isDual ? points : width;
      const at = room > size ? K.allocate(room) : image;
      K.transpose(at, rows, source, used, rows, used);
      K.clear(at + used * rows, room - used * rows);
      wasm.evaluateRows(at, levels, rows, used * rows, isDual, points);
      if (at !== image) K.copy(image, at, size);
    },
    multiply: (out, a, aStep, b, bStep, terms) => multiply(out, a, aStep, b, bStep, 1, terms, 1),
    // The estimate of a matrix product adds a share for each factor, which here is its slicing.
    matrices: {
      termCost: 0.6 * term,
      multiply: (out, a, b, m, terms, n) => multiply(out, a, size, b, size, m, terms, n),
    },
    inverse(image, isDual): Address {
      const at = room > size ? K.allocate(room) : image;
      if (at !== image) K.copy(at, image, size);
      wasm.interpolateRows(at, levels, rows, isDual, points);
      const out = K.allocate(size);
      K.transpose(out, points, at, rows, isDual ? width : points, rows);
      return out;
    },
  };
}

/** The transform for a shape, or its dual. The field has 2^degree points. */
// prettier-ignore
export function additive(
  K: Kernel<number>, wasm: AdditiveExports, degree: number, { left, right, from, to, terms }: ProductShape, isDual = false,
): Transform | undefined {
  const costs = degree <= 8 ? BYTE_COSTS : WORD_COSTS;
  const length = isDual ? left + to - from - 1 : Math.max(left + right - 1, to);
  // With so few rows this is no better than Karatsuba's method.
  if (length <= 4 * costs.width) return undefined;
  const least = 16 * Math.ceil(length / (16 << degree));
  // A second transform pays in long rows, and where it serves several terms.
  const isTwofold = degree > 8 && 2 * least <= 1 << degree && (terms > 1 || isDual || length > SLICE_COSTS.narrow);
  if (isDual && !isTwofold) return undefined;
  const width = Math.max(least, isTwofold && length <= SLICE_COSTS.narrow ? 16 : costs.width);
  const rows = isTwofold ? 8 * Math.ceil(length / width / 8) : Math.ceil(length / width);
  const levels = 32 - Math.clz32(rows - 1);
  const [count, room] = [rows * width, (1 << levels) * width];
  const products = isTwofold ? atPoints(K, wasm, degree, rows, width) : separately(K, wasm, rows, width);

  const forward = (image: Address, source: Address, length: number): void => {
    const at = K.zeros(room);
    if (isDual) K.reverse(at + left - length, source, length);
    else K.copy(at, source, length);
    wasm.evaluateRows(at, levels, width, isDual ? left : length, false, rows);
    products.forward(image, at, false);
    K.release(at);
  };
  const forwardRight = (image: Address, source: Address, known: number): void => {
    const at = K.zeros(room + 2 * count);
    const first = from - left + 1;
    const [start, end] = [Math.max(0, first), Math.min(known, to)];
    if (start < end) K.copy(at + start - first, source + start, end - start);
    wasm.evaluateRows(at, levels, width, count, true, rows);
    K.copyRows(at + room, 2 * width, at, width, rows, width);
    wasm.addPointMultiples(at + room + width, 2 * width, at, width, rows, width);
    products.forward(image, at + room, true);
    K.release(at);
  };
  return {
    size: products.size,
    termCost: products.termCost,
    multiply: products.multiply,
    matrices: products.matrices,
    transformCost: products.transformCost + count * levels * layerCost(costs.layer, degree) + 8 * CALL_COST,
    forward,
    forwardRight: isDual ? forwardRight : undefined,
    inverse(out: Address, image: Address): void {
      const at = K.allocate(room);
      const doubled = products.inverse(image, isDual);
      K.copyRows(at, width, doubled, 2 * width, rows, width);
      if (!isDual) wasm.addPointMultiples(at, width, doubled + width, 2 * width, rows, width);
      wasm.interpolateRows(at, levels, width, isDual, rows);
      K.copy(out, isDual ? at : at + from, to - from);
      K.release(at);
    },
  };
}
