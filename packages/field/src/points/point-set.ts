// A fixed list of points, with the tables that make evaluation and interpolation at them fast.
import type { Address, Kernel, Span } from '../bulk/kernel.js';
import { keep, reversed } from '../bulk/spans.js';
import { derivative, invertAll, trim } from '../polynomials/basics.js';
import { fromRoots } from '../polynomials/linear-factors.js';
import { productWindow } from '../polynomials/product.js';
import { cosetEvaluator } from './coset.js';
import { denseEvaluator } from './dense.js';
import { type Evaluator, TableCache, tableLength } from './evaluator.js';
import { geometricEvaluator } from './geometric.js';
import { subspaceEvaluator } from './subspace.js';
import { treeEvaluator } from './tree.js';

/** Below this many nanoseconds a table of powers is used without looking for structure in the points. */
const CHEAP = 5000;

/**
 * One or more points of one field. Tables are built on first use and live as long as the object, outside any workspace.
 * Only `weights` and `interpolate` need the points to be distinct.
 */
export class PointSet<E> {
  readonly size: number;
  private readonly cache = new TableCache<E>();
  private readonly dense: Evaluator<E>;
  private fast: Evaluator<E>[] | undefined;
  private readonly chosen = new Map<number, Evaluator<E>>();

  constructor(readonly points: readonly E[]) {
    this.size = points.length;
    this.dense = denseEvaluator(points);
  }

  /** The values of f at the points. */
  evaluate(K: Kernel<E>, f: Span): Address {
    const out = K.zeros(this.size);
    const mark = K.mark();
    if (f.length > 0) this.evaluator(K, f.length).evaluate(K, out, f);
    K.release(mark);
    return out;
  }

  /** For each of `rows` consecutive vectors w of weights, the `count` sums over i of w[i] points[i]^t, with 0^0 = 1. */
  powerSums(K: Kernel<E>, weights: Address, rows: number, count: number): Address {
    const out = K.allocate(rows * count);
    const mark = K.mark();
    const order = Number(K.scalars.order ?? Infinity);
    if (count > order) {
      // From t = 1 on, the powers of every element repeat with period order - 1.
      const sums = this.powerSums(K, weights, rows, order);
      K.copyRows(out, count, sums, order, rows, 1);
      for (let t = 1; t < count; t += order - 1)
        K.copyRows(out + t, count, sums + 1, order, rows, Math.min(order - 1, count - t));
    } else if (count > 0) {
      this.evaluator(K, count).powerSums(K, out, weights, rows, count);
    }
    K.release(mark);
    return out;
  }

  /** G, the product of x - a over the points. */
  vanishing(K: Kernel<E>): Span {
    return this.cache.get(K, 'vanishing', () => fromRoots(K, this.points));
  }

  /** The barycentric weights 1 / G'(a). */
  weights(K: Kernel<E>): Address {
    return this.cache.get(K, 'weights', () => {
      const at = this.evaluate(K, derivative(K, this.vanishing(K)));
      invertAll(K, at, this.size);
      return { at, length: this.size };
    }).at;
  }

  /** The polynomial of least degree with these values, trimmed: G times the sum of value weight / (x - a). */
  interpolate(K: Kernel<E>, values: Address): Span {
    const n = this.size;
    const mark = K.mark();
    const residues = this.weights(K);
    K.pointwise(residues, residues, values, n);
    const expansion = reversed(K, { at: this.powerSums(K, residues, 1, n), length: n });
    return keep(K, mark, trim(K, productWindow(K, expansion, this.vanishing(K), n, 2 * n)));
  }

  private evaluator(K: Kernel<E>, length: number): Evaluator<E> {
    const cost = this.dense.cost(K, length);
    if (cost < CHEAP) return this.dense;
    const key = tableLength(length);
    if (!this.chosen.has(key)) {
      const { points } = this;
      this.fast ??= [
        cosetEvaluator(K, points) ?? geometricEvaluator(K, points) ?? treeEvaluator(points),
        subspaceEvaluator(K, points),
      ].filter((evaluator) => evaluator !== undefined);
      const cheaper = (a: Evaluator<E>, b: Evaluator<E>): Evaluator<E> =>
        a.cost(K, length) < b.cost(K, length) ? a : b;
      this.chosen.set(key, this.fast.reduce(cheaper, this.dense));
    }
    return this.chosen.get(key)!;
  }
}
