// The start of some roots of Q, as a parametrisation, and Q as it looks from there.
import type { Algebra } from '../algebras/algebra.js';
import { ordersOf, type Rows } from '../bivariate/arrays.js';
import { type Bivariate, withoutZeroRows, zero } from '../bivariate/polynomial.js';

/** x = scale t^ramification and y = t^valuation (prefix + ...). The scale and the prefix lie in the algebra. */
export interface Branch<E> {
  readonly algebra: Algebra<E>;
  readonly ramification: number;
  readonly scale: unknown;
  readonly valuation: number;
  readonly prefix: unknown[];
}

/** y = x^valuation (prefix + ...) over an algebra. */
export function unramified<E>(algebra: Algebra<E>, valuation: number, prefix: unknown[]): Branch<E> {
  return { algebra, ramification: 1, scale: algebra.K.scalars.one, valuation, prefix };
}

/** The same branch in another algebra. */
export function mapped<E>(branch: Branch<E>, algebra: Algebra<E>, map: (a: unknown) => unknown): Branch<E> {
  return { ...branch, algebra, scale: map(branch.scale), prefix: branch.prefix.map((c) => map(c)) };
}

/** The same branch with t = factor s^power, in the parameter s. */
export function reparametrised<E>(branch: Branch<E>, factor: unknown, power: number): Branch<E> {
  const { algebra, ramification, scale, valuation, prefix } = branch;
  const F = algebra.K.scalars;
  const spread = new Array<unknown>(Math.max(0, (prefix.length - 1) * power + 1)).fill(F.zero);
  for (let i = 0, weight = F.pow(factor, valuation); i < prefix.length; i++, weight = F.mul(weight, factor))
    spread[i * power] = F.mul(prefix[i], weight);
  return {
    algebra,
    ramification: ramification * power,
    scale: F.mul(scale, F.pow(factor, ramification)),
    valuation: valuation * power,
    prefix: spread,
  };
}

/** Q(scale t^ramification, t^valuation y) without its common power of t, modulo t^precision, in the branch's algebra. */
export function localised<E>(Q: Rows<E>, branch: Branch<E>, precision: number): Bivariate {
  const { algebra, ramification: e, scale, valuation } = branch;
  const { K, base } = algebra;
  const F = K.scalars;
  const orders = ordersOf(base, Q);
  const common = orders.reduce((least, order, j) => Math.min(least, e * order + valuation * j), Infinity);
  const P = zero(K, Q.length, precision);
  Q.forEach((row, j) => {
    let [power, exponent] = [F.one, 0];
    for (let i = orders[j]; i < row.length && e * i + valuation * j - common < precision; i++) {
      if (base.scalars.equals(row[i], base.scalars.zero)) continue;
      power = F.mul(power, F.pow(scale, i - exponent));
      exponent = i;
      K.set(P.at + j * precision + e * i + valuation * j - common, F.mul(power, algebra.constant(row[i])));
    }
  });
  return withoutZeroRows(K, P);
}
