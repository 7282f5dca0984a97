// Hensel lifting of monic factors.
//
// Let P = A B + R with A monic, and with A(0, y) and B(0, y) coprime. If A is a factor of P modulo x^k, then x^k divides
// R, and A + (R / B rem A) is one modulo x^(2k). So a step needs only R / x^k and B, both modulo A and x^k.
//
// If B(0, y) is a constant, then A is the affine factor of P (Weierstrass), and has the same roots.
import { entryOf, halfGcd, type Kernel, scaled, seriesInverse, type Span } from '@rs/field/kernel';
import { divide, remainder } from '../bivariate/division.js';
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
  whole,
  withoutZeroRows,
  zero,
} from '../bivariate/polynomial.js';
import { product } from '../bivariate/product.js';
import { cofactorSum, descend, productTree } from '../bivariate/remainder-tree.js';

/** A factor on its way to `factor.tail.precision` terms. */
export interface Lifting {
  readonly factor: Monic;
  /** 1 / B rem A, to the terms that A had before its last step. */
  readonly cofactorInverse: Bivariate;
}

/** One step, for the liftings that still go on. Their factors have `known` terms, and get up to `precision`. */
export interface Step<L> {
  readonly active: readonly L[];
  readonly known: number;
  readonly precision: number;
  /** Takes R / x^known and B, for active[i]. Both may be given modulo its factor, and x^known. */
  correct(i: number, error: Bivariate, cofactor: Bivariate): void;
}

/** The lifting of the factor that is a multiple of `constant` modulo x. */
export function startLifting<E>(K: Kernel<E>, constant: Span, precision: number): Lifting {
  const degree = constant.length - 1;
  const { at } = scaled(K, constant, K.scalars.inv(K.get(constant.at + degree)));
  return {
    factor: { tail: copied(K, { at, rows: degree, step: 1, precision: 1 }, degree, precision) },
    cofactorInverse: zero(K, degree, Math.ceil(precision / 2)),
  };
}

/** Completes liftings of positive degree side by side. `take` corrects each of them in one step. */
export function lift<E, L extends Lifting>(K: Kernel<E>, liftings: readonly L[], take: (step: Step<L>) => void): void {
  const goal = ({ factor }: Lifting): number => factor.tail.precision;
  const schedule = [liftings.reduce((most, lifting) => Math.max(most, goal(lifting)), 1)];
  while (schedule[0] > 1) schedule.unshift(Math.ceil(schedule[0] / 2));

  for (let stage = 1; stage < schedule.length; stage++) {
    const [before, known, precision] = [schedule[stage - 2] ?? 0, schedule[stage - 1], schedule[stage]];
    const mark = K.mark();
    const active = liftings.filter((lifting) => goal(lifting) > known);
    const correct: Step<L>['correct'] = (i, error, cofactor) => {
      const { factor: A, cofactorInverse: C } = active[i];
      const scratch = K.mark();
      const gain = Math.min(precision, goal(active[i])) - known;
      if (before === 0) invertAtZero(K, C, cofactor, A);
      else refineInverse(K, truncated(C, known), cofactor, A, before);
      addInto(K, dividedByX(A.tail, known), modularProduct(K, error, C, A, gain), K.scalars.one);
      K.release(scratch);
    };
    take({ active, known, precision, correct });
    K.release(mark);
  }
}

function modularProduct<E>(K: Kernel<E>, U: Bivariate, V: Bivariate, A: Monic, precision: number): Bivariate {
  return remainder(K, product(K, U, V, precision), A, precision);
}

/** C = 1 / B modulo A and x, by Euclid's algorithm. */
function invertAtZero<E>(K: Kernel<E>, C: Bivariate, B: Bivariate, A: Monic): void {
  const b = atZero(K, B);
  if (b.length === 1) return K.set(C.at, K.scalars.inv(K.get(b.at)));
  const multiple = entryOf(K, halfGcd(K, atZero(K, whole(K, A, 1)), b, 0), 0, 1);
  const V = { at: multiple.at, rows: multiple.length, step: 1, precision: 1 };
  addInto(K, C, V, K.scalars.inv(K.get(modularProduct(K, B, V, A, 1).at)));
}

/** Newton's step for C = 1 / B rem A: with B C = 1 + x^known e, the inverse is C - x^known C e. */
function refineInverse<E>(K: Kernel<E>, C: Bivariate, B: Bivariate, A: Monic, known: number): void {
  if (known >= C.precision) return;
  const error = dividedByX(modularProduct(K, B, C, A, C.precision), known);
  addInto(K, dividedByX(C, known), modularProduct(K, C, error, A, error.precision), K.scalars.neg(K.scalars.one));
}

/**
 * Lifts factors of P that are coprime modulo x, to each other and to the rest of P. With M their product, P is divided by M
 * alone. Only that takes the full precision: the remainder goes down the tree of M with half of it.
 */
export function liftFactors<E>(K: Kernel<E>, P: Bivariate, liftings: readonly Lifting[]): void {
  lift(K, liftings, ({ active, known, precision, correct }) => {
    const factors = active.map(({ factor }) => factor);
    const M = productTree(K, factors, precision);
    const { quotient, remainder } = divide(K, withoutZeroRows(K, truncated(P, precision)), M, precision);
    const cofactors = product(K, quotient, cofactorSum(K, M, known), known);
    descend(K, M, [dividedByX(remainder, known), cofactors], known, ([error, cofactor], i) =>
      correct(i, error, cofactor),
    );
  });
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
  liftFactors(K, P, [lifting]);
  return { tail: kept(K, mark, lifting.factor.tail) };
}
