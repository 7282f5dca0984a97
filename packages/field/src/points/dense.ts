// Evaluation by a cached table of powers: quadratic, and the fastest for few points or short polynomials.
import type { Span } from '../bulk/kernel.js';
import { load } from '../bulk/spans.js';
import { powerTable } from '../polynomials/point-tables.js';
import { DENSE_TABLE } from '../thresholds.js';
import { type Evaluator, TableCache, tableLength } from './evaluator.js';

export function denseEvaluator<E>(points: readonly E[]): Evaluator<E> {
  const n = points.length;
  const cache = new TableCache<E>();
  return {
    cost: (K, length) =>
      n * tableLength(length) > DENSE_TABLE && length > 8 ? Infinity : n * length * K.costs.product,
    evaluate(K, out, f): void {
      const size = tableLength(f.length);
      const table = cache.get(K, size, () => ({ at: powerTable(K, load(K, points), size), length: size * n }));
      K.clear(out, n);
      K.addProduct(out, 0, f.at, 0, table.at, n, 1, f.length, n);
    },
    powerSums(K, out, weights, rows, count): void {
      const size = tableLength(count);
      const table = cache.get(K, -size, (): Span => {
        const at = K.allocate(n * size);
        K.transpose(at, size, powerTable(K, load(K, points), size), n, size, n);
        return { at, length: n * size };
      });
      K.clear(out, rows * count);
      K.addProduct(out, count, weights, n, table.at, size, rows, n, count);
    },
  };
}
