// Products in K[[x]][y], by the plan of least estimated cost. Terms past the precision of a factor count as zero.
import type { Kernel } from '@rs/field/kernel';
import { UNPLANNED_COST } from '../thresholds.js';
import { addInto, type Bivariate, type Monic, rowRange, shortened, zero } from './polynomial.js';
import { byKronecker, byPoints, byRows, type Plan, type Products, type Side } from './product-plans.js';

/** Rows `from` to `to - 1` of A B, modulo x^precision. */
export function product<E>(
  K: Kernel<E>,
  A: Bivariate,
  B: Bivariate,
  precision: number,
  from = 0,
  to = Math.max(0, A.rows + B.rows - 1),
): Bivariate {
  return products(K, [A], [B], precision, from, to)[0];
}

/** `product` for each pair of factors, with As[i] Bs[j] at i Bs.length + j. That is cheaper than one by one. */
export function products<E>(
  K: Kernel<E>,
  As: readonly Bivariate[],
  Bs: readonly Bivariate[],
  precision: number,
  from: number,
  to: number,
): Bivariate[] {
  const outs: Bivariate[] = [];
  while (outs.length < As.length * Bs.length) outs.push(zero(K, to - from, precision));
  const reaching = (X: Bivariate): Bivariate => shortened(K, rowRange(X, 0, to), precision);
  As = As.map(reaching);
  Bs = Bs.map(reaching);
  const left = sideOf(As);
  const right = sideOf(Bs);
  to = Math.min(to, left.rows + right.rows - 1);
  if (left.precision === 0 || right.precision === 0 || from >= to) return outs;

  const mark = K.mark();
  const length = Math.min(precision, left.precision + right.precision - 1);
  if (left.rows <= right.rows) {
    plan(K, { left, right, from, to, length }).run(outs, As, Bs);
  } else {
    const swapped = outs.map((_, k) => outs[(k % As.length) * Bs.length + Math.floor(k / As.length)]);
    plan(K, { left: right, right: left, from, to, length }).run(swapped, Bs, As);
  }
  K.release(mark);
  return outs;
}

function sideOf(factors: readonly Bivariate[]): Side {
  const rows = factors.reduce((most, X) => Math.max(most, X.rows), 0);
  const precision = factors.reduce((most, X) => Math.max(most, X.precision), 0);
  return { count: factors.length, rows, precision };
}

function plan<E>(K: Kernel<E>, shape: Products): Plan {
  let best = byKronecker(K, shape);
  if (best.cost < UNPLANNED_COST) return best;
  for (const other of [byRows(K, shape), byPoints(K, shape)]) if (other && other.cost < best.cost) best = other;
  return best;
}

/** `products` with monic factors on the right. */
export function timesMonic<E>(
  K: Kernel<E>,
  As: readonly Bivariate[],
  Ms: readonly Monic[],
  precision: number,
  from: number,
  to: number,
): Bivariate[] {
  const tails = Ms.map(({ tail }) => tail);
  const outs = products(K, As, tails, precision, from, to);
  outs.forEach((out, k) => {
    const [A, degree] = [As[Math.floor(k / Ms.length)], tails[k % Ms.length].rows];
    addInto(K, rowRange(out, Math.max(0, degree - from)), rowRange(A, Math.max(0, from - degree)), K.scalars.one);
  });
  return outs;
}

export function monicProduct<E>(K: Kernel<E>, M: Monic, N: Monic, precision: number): Monic {
  const [tail] = timesMonic(K, [M.tail], [N], precision, 0, M.tail.rows + N.tail.rows);
  addInto(K, rowRange(tail, M.tail.rows), N.tail, K.scalars.one);
  return { tail };
}
