// The remainders of one polynomial modulo many monic ones, through their subproduct tree over K[[x]] / (x^precision).
//
// This is Bernstein's scaled remainder tree. A node with product M of degree N carries the first N terms, in 1 / y, of
// the fractional part of Q / M, as the polynomial U = (y^N (Q rem M)) quo M. A child gets its U by one middle
// product with its sibling, so only the root divides.
import type { Kernel } from '@rs/field/kernel';
import { remainder, seriesQuotient } from './division.js';
import { type Bivariate, type Monic, rowRange, upsideDown, zero } from './polynomial.js';
import { monicProduct, timesMonic } from './product.js';

interface Node extends Monic {
  readonly children?: readonly [Node, Node];
  /** Where a leaf's remainder goes. */
  readonly out?: Bivariate;
}

const degreeOf = (nodes: readonly Node[]): number => nodes.reduce((sum, node) => sum + node.tail.rows, 0);

/** Q rem M for each modulus M, with as many rows as its degree. */
export function remainders<E>(K: Kernel<E>, Q: Bivariate, moduli: readonly Monic[], precision: number): Bivariate[] {
  const leaves = moduli.map(({ tail }) => ({ tail, out: zero(K, tail.rows, precision) }));
  const store = (out: Bivariate, value: Bivariate): void => K.copy(out.at, value.at, out.rows * precision);

  const build = (nodes: readonly Node[]): Node => {
    if (nodes.length === 1) return nodes[0];
    const [left, right] = halves(nodes).map(build);
    return { tail: monicProduct(K, left, right, precision).tail, children: [left, right] };
  };
  const descend = (node: Node, U: Bivariate): void => {
    const { children, out, tail } = node;
    const mark = K.mark();
    if (out) store(out, timesMonic(K, U, node, precision, tail.rows, 2 * tail.rows));
    children?.forEach((child, side) => {
      const sibling = children[1 - side];
      descend(child, timesMonic(K, U, sibling, precision, sibling.tail.rows, tail.rows));
      K.release(mark);
    });
  };
  const reduce = (nodes: readonly Node[]): void => {
    const mark = K.mark();
    if (nodes.length === 1) {
      store(nodes[0].out!, remainder(K, Q, nodes[0], precision));
    } else if (degreeOf(nodes) > Q.rows) {
      // A product of higher degree than Q would reduce nothing.
      halves(nodes).forEach(reduce);
    } else {
      const root = build(nodes);
      const expansion = upsideDown(seriesQuotient(K, upsideDown(Q), upsideDown(root.tail), Q.rows, precision));
      descend(root, rowRange(expansion, 0, root.tail.rows));
    }
    K.release(mark);
  };
  if (leaves.length > 0) reduce(leaves);
  return leaves.map((leaf) => leaf.out);
}

/** Two nonempty parts of nearly equal total degree. */
function halves(nodes: readonly Node[]): (readonly Node[])[] {
  let count = 1;
  for (
    let excess = degreeOf(nodes) - 2 * nodes[0].tail.rows;
    count < nodes.length - 1 && excess > nodes[count].tail.rows;
  ) {
    excess -= 2 * nodes[count++].tail.rows;
  }
  return [nodes.slice(0, count), nodes.slice(count)];
}
