// ShiftedRem of Neiger, Rosenkilde and Schost: Q(f + x^t y) rem A for many triples (A, f, t), without the shifts.
//
// With A of degree m, the polynomial H = x^(t m) A((y - f) / x^t) is monic, and H(f + x^t y) is a multiple of A.
// So Q may be reduced modulo H first, for all triples at once, and only the short remainder is shifted.
import { type Kernel, scaled, type Span } from '@rs/field/kernel';
import {
  type Bivariate,
  copied,
  kept,
  type Monic,
  rowRange,
  stretched,
  upsideDown,
  whole,
} from '../bivariate/polynomial.js';
import { remainders } from '../bivariate/remainder-tree.js';
import { shifted, translated } from '../bivariate/shift.js';

export interface ShiftedModulus {
  readonly modulus: Monic;
  /** f; its length is t. */
  readonly prefix: Span;
}

/** The remainders modulo x^precision, without the rows that are zero because x^t divides y. */
export function shiftedRemainders<E>(
  K: Kernel<E>,
  Q: Bivariate,
  triples: readonly ShiftedModulus[],
  precision: number,
): Bivariate[] {
  const reducing = triples.filter(({ modulus }) => modulus.tail.rows < Q.rows);
  const moduli = reducing.map(({ modulus, prefix }): Monic => {
    const mark = K.mark();
    const degree = modulus.tail.rows;
    const downwards = stretched(K, upsideDown(whole(K, modulus, precision)), prefix.length, precision);
    const scaledModulus = upsideDown(copied(K, downwards, degree + 1, precision));
    const H = translated(K, scaledModulus, scaled(K, prefix, K.scalars.neg(K.scalars.one)), precision);
    return { tail: kept(K, mark, rowRange(H, 0, degree)) };
  });
  const reduced = remainders(K, Q, moduli, precision);
  let next = 0;
  return triples.map((triple) => shifted(K, triple === reducing[next] ? reduced[next++] : Q, triple.prefix, precision));
}
