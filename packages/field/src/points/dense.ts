// Evaluation by a cached table of powers: quadratic, and the fastest for few points or short polynomials. Where the whole
// table would be too large, a polynomial is cut into blocks, and Horner's rule in x^block joins them.
import type { Address, Kernel, Span } from '../bulk/kernel.js';
import { load, resized } from '../bulk/spans.js';
import { powerTable } from '../polynomials/point-tables.js';
import { DENSE_BLOCK, DENSE_TABLE } from '../thresholds.js';
import { type Evaluator, TableCache, tableLength } from './evaluator.js';

export function denseEvaluator<E>(points: readonly E[]): Evaluator<E> {
  const n = points.length;
  const cache = new TableCache<E>();
  const blockFor = (length: number): number =>
    n * tableLength(length) <= DENSE_TABLE
      ? tableLength(length)
      : Math.max(8, Math.min(DENSE_BLOCK, tableLength(DENSE_TABLE / n + 1) / 2));
  const powersOf = (K: Kernel<E>, exponent: number): Address =>
    cache.get(K, `^${exponent}`, () => {
      const values = load(K, points);
      for (let e = 1; e < exponent; e *= 2) K.pointwise(values.at, values.at, values.at, n);
      return values;
    }).at;
  return {
    cost(K, length): number {
      const joins = Math.ceil(length / blockFor(length)) - 1;
      return n * (length * K.costs.product * (joins > 0 ? 1.5 : 1) + joins * K.costs.pointwise);
    },
    evaluate(K, out, f): void {
      const size = blockFor(f.length);
      const table = cache.get(K, size, () => ({ at: powerTable(K, load(K, points), size), length: size * n }));
      const step = f.length > size ? powersOf(K, size) : out;
      K.clear(out, n);
      for (let from = f.length - 1 - ((f.length - 1) % size); from >= 0; from -= size) {
        K.addProduct(out, 0, f.at + from, 0, table.at, n, 1, Math.min(size, f.length - from), n);
        if (from > 0) K.pointwise(out, out, step, n);
      }
    },
    powerSums(K, out, weights, rows, count): void {
      const size = blockFor(count);
      const table = cache.get(K, -size, (): Span => {
        const at = K.allocate(n * size);
        K.transpose(at, size, powerTable(K, load(K, points), size), n, size, n);
        return { at, length: n * size };
      });
      K.clear(out, rows * count);
      K.addProduct(out, count, weights, n, table.at, size, rows, n, Math.min(size, count));
      if (count <= size) return;
      const step = powersOf(K, size);
      const { at } = resized(K, { at: weights, length: rows * n }, rows * n);
      for (let from = size; from < count; from += size) {
        for (let r = 0; r < rows; r++) K.pointwise(at + r * n, at + r * n, step, n);
        K.addProduct(out + from, count, at, n, table.at, size, rows, n, Math.min(size, count - from));
      }
    },
  };
}
