// The square-free decomposition of Q in y, over the fractions in x.
import type { Rational } from '@rs/field';
import { isRationalKernel, type Kernel } from '@rs/field/kernel';
import { pthRoot } from '../algebras/power-basis.js';
import { gcdOf, loadRows, quotientOf, readRows, type Rows, widthOf } from '../bivariate/arrays.js';
import { product } from '../bivariate/product.js';
import { type Guess, guessFromDigits, guessFromPrimes, type Judge } from './guesses.js';
import { polynomialPthRoot } from './univariate.js';

/** A factor of positive degree in y, and its exponent. */
export interface Factor<E> {
  readonly rows: Rows<E>;
  readonly multiplicity: number;
  /**
   * Set for a polynomial in y^p that is no p-th power, and may have repeated factors. Some of its roots are inseparable:
   * `ramified` ones have an index that p divides, and otherwise a `coefficient` has no p-th root in the field.
   */
  readonly inseparable?: 'ramified' | 'coefficient';
}

/** Coprime factors whose product is a nonzero Q, up to a polynomial in x. Each is separable unless it says otherwise. */
export function squareFreeFactors<E>(K: Kernel<E>, Q: Rows<E>): Factor<E>[] {
  const whole = [{ rows: Q, multiplicity: 1 }];
  if (Q.length <= 2) return Q.length === 2 ? whole : [];
  const judge: Judge<E, Guess<E>> = (guess) => {
    const factors = guess?.map(({ rows, multiplicity }) => ({ rows: normalised(K, rows), multiplicity }));
    return factors ? (isProduct(K, normalised(K, Q), factors) ? factors : undefined) : whole;
  };
  const factors = isRationalKernel(K)
    ? guessFromDigits(K, Q as Rows<Rational>, judge as Judge<unknown, Guess<E>>)
    : guessFromPrimes(K, Q, judge);
  return factors.flatMap((factor) => (factor.multiplicity > 0 ? [factor] : factorsOfPower(K, factor.rows)));
}

/** `squareFreeFactors` of a normalised polynomial in y^p. */
function factorsOfPower<E>(K: Kernel<E>, Q: Rows<E>): Factor<E>[] {
  const F = K.scalars;
  const p = Number(F.characteristic);
  if (Q.some((row) => row.some((c, i) => i % p > 0 && !F.equals(c, F.zero))))
    return [{ rows: Q, multiplicity: 1, inseparable: 'ramified' }];
  const root = Q.filter((_, j) => j % p === 0).map((row) => polynomialPthRoot(K, row, (c) => pthRoot(K, c)));
  if (root.includes(undefined)) return [{ rows: Q, multiplicity: 1, inseparable: 'coefficient' }];
  return squareFreeFactors(K, root as Rows<E>).map((factor) => ({ ...factor, multiplicity: p * factor.multiplicity }));
}

/** Without its factor in x alone, and with a monic top row. A product of such polynomials is one too. */
function normalised<E>(K: Kernel<E>, Q: Rows<E>): Rows<E> {
  const top = Q[Q.length - 1];
  // A wrong guess may have lost its top row.
  if (top.length === 0) return Q;
  const content = Q.reduce((common, row) => (common.length === 1 ? common : gcdOf(K, common, row)), gcdOf(K, top, []));
  const divisor = content.map((c) => K.scalars.mul(c, top[top.length - 1]));
  return Q.map((row) => quotientOf(K, row, divisor));
}

function isProduct<E>(K: Kernel<E>, Q: Rows<E>, factors: Guess<E>): boolean {
  const width = widthOf(Q);
  const degree = factors.reduce((sum, { rows, multiplicity }) => sum + (multiplicity || 1) * (widthOf(rows) - 1), 0);
  if (degree !== width - 1) return false;
  const mark = K.mark();
  let total = loadRows(K, [[K.scalars.one]]);
  for (const { rows, multiplicity } of factors) {
    let power = loadRows(K, rows);
    for (let exponent = multiplicity || 1; exponent > 0; exponent >>= 1) {
      if (exponent & 1) total = product(K, total, power, width);
      if (exponent > 1) power = product(K, power, power, width);
    }
  }
  const found = readRows(K, total);
  K.release(mark);
  return Q.every((row, j) => row.length === found[j].length && row.every((c, i) => K.scalars.equals(c, found[j][i])));
}
