// The remainders of one polynomial modulo many monic ones, through their subproduct tree over K[[x]] / (x^precision).
//
// This is Bernstein's scaled remainder tree. A node with product M of degree N carries the first N terms, in 1 / y, of
// the fractional part of Q / M, as the polynomial U = (y^N (Q rem M)) quo M. A child gets its U by one middle
// product with its sibling, so only the root divides.
import type { Kernel } from '@rs/field/kernel';
import { quotients, remainder } from './division.js';
import { addInto, type Bivariate, derivativeOf, type Monic, rowRange, withoutZeroRows, zero } from './polynomial.js';
import { monicProduct, timesMonic } from './product.js';

/** The product of its leaves. */
export interface Tree extends Monic {
  readonly leaves: number;
  readonly children?: readonly Tree[];
}

const degreeOf = (moduli: readonly Monic[]): number => moduli.reduce((sum, { tail }) => sum + tail.rows, 0);

/** The leaves are one or more moduli of positive degree, in their order. */
export function productTree<E>(K: Kernel<E>, moduli: readonly Monic[], precision: number): Tree {
  if (moduli.length === 1) return { tail: moduli[0].tail, leaves: 1, children: undefined };
  const children = halves(moduli).map((half) => productTree(K, half, precision));
  return { tail: monicProduct(K, children[0], children[1], precision).tail, leaves: moduli.length, children };
}

/** Calls `visit` for each leaf in turn, with the remainders of all the dividends, which it may not keep. */
export function descend<E>(
  K: Kernel<E>,
  tree: Tree,
  dividends: readonly Bivariate[],
  precision: number,
  visit: (remainders: Bivariate[], leaf: number) => void,
): void {
  const down = (node: Tree, Us: Bivariate[], leaf: number): void => {
    const { children, tail } = node;
    const mark = K.mark();
    if (children) {
      const [left, right] = children;
      const from = Math.min(left.tail.rows, right.tail.rows);
      const both = timesMonic(K, Us, [right, left], precision, from, tail.rows);
      const share = (side: number): Bivariate[] =>
        Us.map((_, i) => rowRange(both[2 * i + side], children[1 - side].tail.rows - from));
      down(left, share(0), leaf);
      down(right, share(1), leaf + left.leaves);
    } else {
      visit(tail.rows === 1 ? Us : timesMonic(K, Us, [node], precision, tail.rows, 2 * tail.rows), leaf);
    }
    K.release(mark);
  };
  const mark = K.mark();
  const degree = tree.tail.rows;
  if (tree.children) {
    const fractions = quotients(K, dividends, degree, tree, precision).map((U) => rowRange(U, 0, degree));
    down(tree, fractions, 0);
  } else {
    visit(
      dividends.map((A) => remainder(K, A, tree, precision)),
      0,
    );
  }
  K.release(mark);
}

/** Q rem M for each modulus M, with as many rows as its degree. */
export function remainders<E>(K: Kernel<E>, Q: Bivariate, moduli: readonly Monic[], precision: number): Bivariate[] {
  if (moduli.length === 0) return [];
  // A product of higher degree than Q would reduce nothing.
  if (moduli.length > 1 && degreeOf(moduli) > Q.rows)
    return halves(moduli).flatMap((half) => remainders(K, Q, half, precision));
  const outs = moduli.map(({ tail }) => zero(K, tail.rows, precision));
  const mark = K.mark();
  descend(K, productTree(K, moduli, precision), [Q], precision, ([R], i) =>
    K.copyRows(outs[i].at, precision, R.at, R.step, R.rows, R.precision),
  );
  K.release(mark);
  return outs;
}

/** The sum of M / A over the leaves A of the tree M. Modulo one leaf, that is the product of the others. */
export function cofactorSum<E>(K: Kernel<E>, tree: Tree, precision: number): Bivariate {
  const { children, leaves, tail } = tree;
  if (leaves === tail.rows) return derivativeOf(K, tree, precision);
  const sum = zero(K, children ? tail.rows : 1, precision);
  const mark = K.mark();
  if (!children) K.set(sum.at, K.scalars.one);
  children?.forEach((child, side) => {
    const [term] = timesMonic(K, [cofactorSum(K, child, precision)], [children[1 - side]], precision, 0, tail.rows);
    addInto(K, sum, term, K.scalars.one);
    K.release(mark);
  });
  return withoutZeroRows(K, sum);
}

/** Two nonempty parts of nearly equal total degree. */
function halves(nodes: readonly Monic[]): (readonly Monic[])[] {
  let count = 1;
  for (
    let excess = degreeOf(nodes) - 2 * nodes[0].tail.rows;
    count < nodes.length - 1 && excess > nodes[count].tail.rows;
  ) {
    excess -= 2 * nodes[count++].tail.rows;
  }
  return [nodes.slice(0, count), nodes.slice(count)];
}
