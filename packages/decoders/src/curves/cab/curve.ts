// Nonsingular C_ab curves (Miura and Kamiya), from their equations.
import type { FiniteField, Integer, Vector } from '@rs/field';
import { checkInteger, load, productCost } from '@rs/field/kernel';
import { checkFiniteField, MAX_LENGTH } from '../../decoding/words.js';
import { checkedPair, collected, type Equation, equationOf, formatEquation } from '../equations/equation.js';
import { rationalPoints } from '../equations/points.js';
import { evaluationWork, valuesAt } from '../equations/substitution.js';
import { checkCurveWork } from '../limits.js';
import { PoleOrders } from '../presentation/pole-orders.js';
import type { Curve, CurvePoint, LocalExpansion } from '../types.js';
import { expansionAt } from './expansions.js';
import { checkForm, isNonsingular, ordersOf } from './ring.js';

/** A curve of this package, with what codes need of it. */
export interface StructuredCurve<E extends Integer> extends Curve<E> {
  readonly structure: { readonly equation: Equation<E>; readonly semigroup: PoleOrders };
}

/** The index of the first point that is off the curve, or the number of points. */
export function firstOffCurve<E extends Integer>(
  { field, equation }: Curve<E>,
  points: readonly CurvePoint<E>[],
): number {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const { length } = points;
  return field.withKernel((K) => {
    checkCurveWork(evaluationWork(K, equation, length), `checking ${length} points`, 'give fewer points');
    return K.valuation(valuesAt(K, equation, load(K, xs).at, load(K, ys).at, length), length);
  });
}

/**
 * The curve on which the terms `[c, i, j]`, each c x^i y^j, add up to zero. Its degrees a in y and b in x must be
 * coprime, and every term must have a i + b j <= a b. Throws if the curve is singular over the algebraic closure.
 *
 * @example
 * cabCurve(GF(4), [[1, 0, 2], [1, 0, 1], [1, 3, 0]]).points().length; // 8, on y^2 + y + x^3 = 0
 */
export function cabCurve<E extends Integer>(field: FiniteField<E>, terms: Vector<Vector<Integer | string>>): Curve<E> {
  checkFiniteField(field);
  const equation = equationOf(field, collected(field, terms, 'the curve'));
  checkForm(equation);
  const name = formatEquation(field, equation);
  if (!field.withKernel((K) => isNonsingular(K, equation))) {
    throw new RangeError(
      `the curve ${name} is singular: both partial derivatives vanish at one of its points, over this field or an extension`,
    );
  }
  const { a, b } = equation;
  const semigroup = new PoleOrders(ordersOf(equation));
  const poleOrders = (m: number): number[] => semigroup.upTo(checkInteger(m, 'm', -MAX_LENGTH, MAX_LENGTH));
  let points: readonly CurvePoint<E>[] | undefined;

  const curve: StructuredCurve<E> = {
    field,
    name,
    equation: equation.terms,
    a,
    b,
    genus: semigroup.genus,
    structure: { equation, semigroup },
    points: () => (points ??= Object.freeze(rationalPoints(field, equation))),
    contains: (point) => firstOffCurve(curve, [checkedPair(field, point, 'the point')]) === 1,
    gaps: () => Array.from({ length: 2 * semigroup.genus }, (_, order) => order).filter((s) => !semigroup.has(s)),
    poleOrders,
    dimension: (m) => semigroup.dimension(checkInteger(m, 'm', -(2 ** 52), 2 ** 52)),
    riemannRochBasis: (m) =>
      poleOrders(m).map((order) => [(order - b * semigroup.classOf(order)) / a, semigroup.classOf(order)]),
    localExpansion(given, precision): LocalExpansion<E> {
      const point = checkedPair(field, given, 'the point');
      checkInteger(precision, 'precision', 1, MAX_LENGTH);
      if (!curve.contains(point)) throw new RangeError(`the point (${point.join(', ')}) is not on the curve ${name}`);
      return field.withKernel((K) => {
        const products = 4 * (equation.terms.length + Math.log2(a * b));
        checkCurveWork(products * productCost(K, precision, precision), 'this expansion', 'use a smaller precision');
        const { x, y, ramification } = expansionAt(K, equation, point, precision);
        const parameter = ramification === 1 ? 'x' : 'y';
        return { parameter, ramification, x: K.read(x, precision), y: K.read(y, precision) };
      });
    },
  };
  return Object.freeze(curve);
}
