// Hensel lifting of affine factors.
//
// A polynomial P with P(0, y) not zero is A B in one way with A monic and B(0, y) a constant (Weierstrass). A is the
// affine factor, and has the same roots. Lifting it needs P only modulo A^2: that remainder is R + A (B rem A), and
// if A is right modulo x^k, then x^k divides R and A + (R / B rem A) is right modulo x^(2k).
import { type Kernel, scaled, seriesInverse, type Span } from '@rs/field/kernel';
import { quotient, remainder } from '../bivariate/division.js';
import {
  addInto,
  atZero,
  type Bivariate,
  copied,
  dividedByX,
  kept,
  type Monic,
  oneRow,
  rowRange,
  truncated,
  withoutZeroRows,
  zero,
} from '../bivariate/polynomial.js';
import { monicProduct, product } from '../bivariate/product.js';

/** An affine factor on its way to `factor.tail.precision` terms. */
export interface Lifting {
  readonly factor: Monic;
  /** 1 / B rem A, to half the precision that A has reached. */
  readonly cofactorInverse: Bivariate;
}

/** The lifting of the affine factor of P, from P(0, y). */
export function startLifting<E>(K: Kernel<E>, constant: Span, precision: number): Lifting {
  const degree = constant.length - 1;
  const inverse = K.scalars.inv(K.get(constant.at + degree));
  const tail = copied(
    K,
    { at: scaled(K, constant, inverse).at, rows: degree, step: 1, precision: 1 },
    degree,
    precision,
  );
  const cofactorInverse = zero(K, Math.max(1, degree), precision);
  K.set(cofactorInverse.at, inverse);
  return { factor: { tail }, cofactorInverse };
}

/**
 * Completes liftings of positive degree side by side. `reduce` returns P_i rem moduli[i] modulo x^precision for the
 * liftings still going on, or to their own precision if that is less.
 */
export function lift<E, L extends Lifting>(
  K: Kernel<E>,
  liftings: readonly L[],
  reduce: (active: readonly L[], moduli: readonly Monic[], precision: number) => Bivariate[],
): void {
  const goal = ({ factor }: Lifting): number => factor.tail.precision;
  const schedule = [liftings.reduce((most, lifting) => Math.max(most, goal(lifting)), 1)];
  while (schedule[0] > 1) schedule.unshift(Math.ceil(schedule[0] / 2));

  for (let stage = 1; stage < schedule.length; stage++) {
    const known = schedule[stage - 1];
    const mark = K.mark();
    const active = liftings.filter((lifting) => goal(lifting) > known);
    const squares = active.map(({ factor }) => monicProduct(K, factor, factor, 2 * known - 1));
    reduce(active, squares, schedule[stage]).forEach((reduced, i) => {
      const gain = Math.min(schedule[stage], goal(active[i])) - known;
      liftOnce(K, active[i], reduced, known, gain, schedule[Math.max(0, stage - 2)]);
    });
    K.release(mark);
  }
}

/** Adds `gain` terms to the `known` ones of A, after bringing the cofactor's inverse up from `inverseKnown` terms. */
function liftOnce<E>(
  K: Kernel<E>,
  lifting: Lifting,
  reduced: Bivariate,
  known: number,
  gain: number,
  inverseKnown: number,
): void {
  const { factor: A, cofactorInverse: C } = lifting;
  const minusOne = K.scalars.neg(K.scalars.one);
  const mark = K.mark();
  const times = (u: Bivariate, v: Bivariate, precision: number): Bivariate =>
    remainder(K, product(K, u, v, precision), A, precision);

  const B = quotient(K, reduced, A, known + gain);
  const R = copied(K, reduced, A.tail.rows, known + gain);
  addInto(K, R, product(K, B, A.tail, known + gain, 0, A.tail.rows), minusOne);
  if (inverseKnown < known) {
    // Newton's step: with B C = 1 + x^j e, the inverse is C - x^j C e.
    const error = dividedByX(times(B, C, known), inverseKnown);
    addInto(K, dividedByX(C, inverseKnown), times(C, error, error.precision), minusOne);
  }
  addInto(K, dividedByX(A.tail, known), times(dividedByX(R, known), C, gain), K.scalars.one);
  K.release(mark);
}

/** The affine factor of P, where P(0, y) is not zero, modulo x^precision. */
export function affineFactor<E>(K: Kernel<E>, P: Bivariate, precision: number): Monic {
  const mark = K.mark();
  const constant = atZero(K, P);
  const degree = constant.length - 1;
  if (degree === 0) return { tail: kept(K, mark, zero(K, 0, precision)) };
  if (degree === P.rows - 1) {
    const inverse = seriesInverse(
      K,
      { at: P.at + degree * P.step, length: K.trimmed(P.at + degree * P.step, precision) },
      precision,
    );
    return { tail: kept(K, mark, product(K, rowRange(P, 0, degree), oneRow(inverse), precision)) };
  }
  const lifting = startLifting(K, constant, precision);
  lift(K, [lifting], (_active, [square], terms) => [
    remainder(K, withoutZeroRows(K, truncated(P, terms)), square, terms),
  ]);
  return { tail: kept(K, mark, lifting.factor.tail) };
}
