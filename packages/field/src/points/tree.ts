// Evaluation at arbitrary points by a subproduct tree.
//
// The power sums of weights w_i are the expansion at infinity of sum w_i / (x - a_i), and the tree adds these
// fractions. Evaluation is the transpose of that (Bostan, Lecerf and Schost), so it descends by middle products.
// Polynomials are stored reversed: a node holds the product of 1 - a_i x.
import type { Address, Kernel, Span } from '../bulk/kernel.js';
import { load, reversed } from '../bulk/spans.js';
import type { PolynomialMatrix } from '../matrices/matrix.js';
import { multiplyMatrices } from '../matrices/product.js';
import { fromRoots } from '../polynomials/linear-factors.js';
import { cofactorTable } from '../polynomials/point-tables.js';
import { productCost, productInto, productWindow } from '../polynomials/product.js';
import { seriesInverse } from '../polynomials/series.js';
import { TREE_LEAF } from '../thresholds.js';
import { type Evaluator, TableCache, tableLength } from './evaluator.js';

/** Points `from` to `from + count - 1`. Its polynomial is at `offset` in the tree's table; a leaf's cofactors follow. */
interface Node {
  readonly from: number;
  readonly count: number;
  readonly offset: number;
  readonly children?: readonly [Node, Node];
}

export function treeEvaluator<E>(points: readonly E[]): Evaluator<E> {
  const n = points.length;
  const cache = new TableCache<E>();
  let size = 0;
  const layOut = (from: number, count: number): Node => {
    const offset = size;
    size += count + 1 + (count <= TREE_LEAF ? count * count : 0);
    if (count <= TREE_LEAF) return { from, count, offset };
    return {
      from,
      count,
      offset,
      children: [layOut(from, count >> 1), layOut(from + (count >> 1), count - (count >> 1))],
    };
  };
  const root = layOut(0, n);
  const polynomial = (tree: Address, node: Node): Span => ({ at: tree + node.offset, length: node.count + 1 });

  const build = (K: Kernel<E>, tree: Address, node: Node): void => {
    const { from, count, children } = node;
    const { at } = polynomial(tree, node);
    if (children) {
      const [left, right] = children.map((child) => (build(K, tree, child), polynomial(tree, child)));
      return productInto(K, at, left.at, left.length, right.at, right.length, 0, count + 1);
    }
    const G = fromRoots(K, points, from, from + count);
    K.reverse(at, G.at, count + 1);
    const cofactors = cofactorTable(K, load(K, points.slice(from, from + count)).at, G);
    K.transpose(at + count + 1, count, cofactors + (count - 1) * count, -count, count, count);
    K.release(G.at);
  };
  const treeIn = (K: Kernel<E>): Address =>
    cache.get(K, 'tree', () => {
      const at = K.allocate(size);
      build(K, at, root);
      return { at, length: size };
    }).at;
  const reciprocal = (K: Kernel<E>, tree: Address, length: number): Span => ({
    at: cache.get(K, tableLength(length), () => seriesInverse(K, polynomial(tree, root), tableLength(length))).at,
    length,
  });
  const single = ({ at, length }: Span): PolynomialMatrix => ({ at, rows: 1, columns: 1, length });

  /** The reversed numerators of the node's fractions, one for each row of weights. */
  const ascend = (K: Kernel<E>, tree: Address, node: Node, weights: Address, rows: number): PolynomialMatrix => {
    const { from, count, offset, children } = node;
    const at = K.zeros(rows * count);
    if (!children) K.addProduct(at, count, weights + from, n, tree + offset + count + 1, count, rows, count, count);
    children?.forEach((child, side) => {
      const numerators = ascend(K, tree, child, weights, rows);
      K.add(at, at, multiplyMatrices(K, single(polynomial(tree, children[1 - side])), numerators).at, rows * count);
      K.release(numerators.at);
    });
    return { at, rows: 1, columns: rows, length: count };
  };

  const descend = (K: Kernel<E>, tree: Address, node: Node, out: Address, terms: Span): void => {
    const { from, count, offset, children } = node;
    const mark = K.mark();
    if (children) {
      children.forEach((child, side) => {
        const sibling = polynomial(tree, children[1 - side]);
        descend(K, tree, child, out, productWindow(K, sibling, terms, sibling.length - 1, count));
      });
    } else {
      const backwards = reversed(K, terms).at;
      for (let i = 0; i < count; i++)
        K.set(out + from + i, K.dot(tree + offset + (count + 1) + i * count, backwards, count));
    }
    K.release(mark);
  };

  return {
    cost: (K, length) =>
      productCost(K, Math.min(n, length), length) + 20 * n + productCost(K, n, n) * Math.log2(2 + n / TREE_LEAF) * 0.7,
    evaluate(K, out, f): void {
      const tree = treeIn(K);
      descend(
        K,
        tree,
        root,
        out,
        productWindow(K, reversed(K, f), reciprocal(K, tree, f.length), f.length - n, f.length),
      );
    },
    powerSums(K, out, weights, rows, count): void {
      const tree = treeIn(K);
      const sums = multiplyMatrices(
        K,
        single(reciprocal(K, tree, count)),
        ascend(K, tree, root, weights, rows),
        0,
        count,
      );
      K.copy(out, sums.at, rows * count);
    },
  };
}
