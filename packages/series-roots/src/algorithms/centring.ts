// Skips at once all the terms that the roots of a cluster share, by moving the origin to their centroid
// (Tschirnhaus's transformation). In characteristic p, with m = u p^e roots, the centroid is read from the coefficient
// of y^(m - p^e) as a p^e-th root.
import { type Kernel, seriesDivide, type Span } from '@rs/field/kernel';
import { type Bivariate, stretched } from '../bivariate/polynomial.js';
import { translated } from '../bivariate/shift.js';
import { primitivePart } from './steps.js';
import type { SeriesRoot } from './types.js';

/** Whether `centredRoots` applies, given the roots of Q(0, y). An infinite field may lack p-th roots. */
export function isOneCluster<E>(K: Kernel<E>, Q: Bivariate, first: readonly SeriesRoot<E>[]): boolean {
  const { order, characteristic } = K.scalars;
  return Q.rows > 2 && first[0].multiplicity === Q.rows - 1 && (order !== undefined || characteristic === 0n);
}

/**
 * The roots of a Q of degree m for which Q(0, y) is an m-th power of a linear factor. `find` gets what is left once
 * the roots part.
 */
export function centredRoots<E>(
  K: Kernel<E>,
  Q: Bivariate,
  terms: number,
  find: (rest: Bivariate, terms: number) => SeriesRoot<E>[],
): SeriesRoot<E>[] {
  const mark = K.mark();
  const m = Q.rows - 1;
  const d = Q.precision;
  const g = centroid(K, Q, Math.min(terms, Math.ceil(d / m)));
  const P = translated(K, Q, g, d);
  // The roots of P all start with t zeros while every row j < m vanishes to an order above (t - 1)(m - j).
  let t = g.length;
  for (let j = 0; j < m; j++) {
    const order = K.valuation(P.at + j * P.step, d);
    if (order < d) t = Math.min(t, Math.ceil(order / (m - j)));
  }
  const centre = K.read(g.at, g.length);
  const rest = t < terms ? primitivePart(K, stretched(K, P, t, d)) : undefined;
  const tails = rest ? find(rest, terms - t) : [{ prefix: [], multiplicity: m }];
  K.release(mark);
  return tails.map(({ prefix, multiplicity }) => ({
    prefix: centre
      .slice(0, t)
      .concat(prefix.map((term, i) => (t + i < g.length ? K.scalars.add(term, centre[t + i]) : term))),
    multiplicity,
  }));
}

function centroid<E>(K: Kernel<E>, Q: Bivariate, length: number): Span {
  const F = K.scalars;
  const m = Q.rows - 1;
  const p = Number(F.characteristic);
  let power = 1;
  while (p > 0 && m % (power * p) === 0) power *= p;
  const row = (j: number): Span => ({ at: Q.at + j * Q.step, length: K.trimmed(Q.at + j * Q.step, Q.precision) });
  const { at } = seriesDivide(K, row(m - power), row(m), (length - 1) * power + 1);
  const factor = F.neg(F.inv(F.fromInteger(m / power)));
  // The inverse of z -> z^power is z -> z^exponent: each p-th root divides it by p, cyclically below the order.
  let exponent = 1n;
  for (let rest = power; rest > 1; rest /= p)
    exponent = exponent === 1n ? F.order! / F.characteristic : exponent / F.characteristic;
  const base = K.allocate(length);
  K.transpose(base, length, at, power, length, 1);
  K.scale(base, base, factor, length);
  K.copy(at, base, length);
  for (const bit of exponent.toString(2).slice(1)) {
    K.pointwise(at, at, at, length);
    if (bit === '1') K.pointwise(at, at, base, length);
  }
  return { at, length };
}
