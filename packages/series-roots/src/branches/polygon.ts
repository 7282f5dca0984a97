// The Newton polygon of a polynomial in y over K[[t]]: the lower hull of the points (j, order of row j).
import { integers, type Kernel } from '@rs/field/kernel';
import type { Rows } from '../bivariate/arrays.js';

/** An edge from row `from` to row `to`. It stands for `to - from` roots of order m / q, in lowest terms with q > 0. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  /** The order of row `from`. */
  readonly order: number;
  readonly m: number;
  readonly q: number;
}

/** The edges, the highest order of roots first. A zero row has the order Infinity. */
export function edgesOf(orders: readonly number[]): Edge[] {
  const hull: number[] = [];
  const isBelow = (a: number, b: number, c: number): boolean =>
    (orders[b] - orders[a]) * (c - a) < (orders[c] - orders[a]) * (b - a);
  orders.forEach((order, j) => {
    if (order === Infinity) return;
    while (hull.length > 1 && !isBelow(hull[hull.length - 2], hull[hull.length - 1], j)) hull.pop();
    hull.push(j);
  });
  return hull.slice(1).map((to, i) => {
    const from = hull[i];
    const drop = orders[from] - orders[to];
    const common = Number(integers.gcd(BigInt(drop), BigInt(to - from)));
    return { from, to, order: orders[from], m: drop / common, q: (to - from) / common };
  });
}

/** The edge's polynomial. A root c t^(m/q) + ... of the rows has c^q among its roots. */
export function edgePolynomial<E>(K: Kernel<E>, rows: Rows<E>, { from, to, order, m, q }: Edge): E[] {
  return Array.from({ length: (to - from) / q + 1 }, (_, k) => {
    const row = rows[from + k * q];
    return order - k * m < row.length ? row[order - k * m] : K.scalars.zero;
  });
}
