// The classical curves.
import { type FiniteField, GF, type Integer, type Vector } from '@rs/field';
import { checkArray, checkInteger } from '@rs/field/kernel';
import { checkFiniteField, elementsFrom } from '../decoding/words.js';
import { cabCurve } from './cab/curve.js';
import { checkDegrees, checkPlaneDegrees, MAX_DEGREE_PRODUCT } from './limits.js';
import { planeCurve } from './plane/curve.js';
import type { Curve, CurveTerm, PlaneCurve } from './types.js';

function isPrimePower(q: number): boolean {
  let p = 2;
  while (q % p !== 0) p++;
  while (q % p === 0) q /= p;
  return q === 1;
}

/** The field of order q^r, by default that of `GF`. */
function fieldOf<E extends Integer>(q: number, r: number, field: FiniteField<E> | undefined): FiniteField<E> {
  if (!isPrimePower(q)) throw new RangeError(`q is ${q}, but must be a prime power`);
  const F = field ?? (GF(q ** r) as unknown as FiniteField<E>);
  checkFiniteField(F);
  if (Number(F.order) !== q ** r)
    throw new RangeError(`with q = ${q} the field must have order ${q ** r}, not ${F.order}`);
  return F;
}

/**
 * The norm-trace curve y^(q^(r-1)) + ... + y^q + y = x^((q^r - 1) / (q - 1)), which has q^(2r-1) affine points.
 *
 * @param field - of order q^r. Default: `GF(q ** r)`.
 * @example
 * normTraceCurve(2, 3).genus; // 9
 */
export function normTraceCurve<E extends Integer = number>(q: number, r: number, field?: FiniteField<E>): Curve<E> {
  checkInteger(q, 'q', 2);
  checkInteger(r, 'r', 2, Math.log2(MAX_DEGREE_PRODUCT));
  const powers = Array.from({ length: r }, (_, i) => q ** i);
  const b = powers.reduce((sum, power) => sum + power);
  checkDegrees(powers[r - 1], b);
  const F = fieldOf(q, r, field);
  return cabCurve(F, [...powers.map((j) => [F.one, 0, j]), [F.neg(F.one), b, 0]]);
}

/**
 * The Hermitian curve y^q + y = x^(q+1), which has q^3 affine points, for a prime power q.
 *
 * @param field - of order q^2. Default: `GF(q ** 2)`.
 * @example
 * hermitianCurve(4).gaps(); // [1, 2, 3, 6, 7, 11]
 */
export function hermitianCurve<E extends Integer = number>(q: number, field?: FiniteField<E>): Curve<E> {
  return normTraceCurve(q, 2, field);
}

/**
 * The curve y^2 + h(x) y = f(x) of genus g, where f has degree 2g + 1 and h at most g. Constant terms come first.
 *
 * @example
 * hyperellipticCurve(GF(16), [0, 0, 0, 0, 0, 1], [1]).genus; // 2, for y^2 + y = x^5
 */
export function hyperellipticCurve<E extends Integer>(
  field: FiniteField<E>,
  f: Vector<Integer | string>,
  h: Vector<Integer | string> = [],
): Curve<E> {
  checkFiniteField(field);
  const termsOf = (coefficients: unknown, label: string, j: number): CurveTerm<E>[] => {
    checkArray(coefficients, label);
    checkDegrees(2, coefficients.length - 1);
    return elementsFrom(field, coefficients, label).flatMap((c, i): CurveTerm<E>[] =>
      c === field.zero ? [] : [[c, i, j]],
    );
  };
  const right = termsOf(f, 'f', 0).map(([c, i, j]) => [field.neg(c), i, j]);
  return cabCurve(field, [[field.one, 0, 2], ...termsOf(h, 'h', 1), ...right]);
}

/**
 * The elliptic curve y^2 + a1 x y + a3 y = x^3 + a2 x^2 + a4 x + a6, from `[a1, a2, a3, a4, a6]` or `[a4, a6]`.
 *
 * @example
 * ellipticCurve(GF(17), [3, 0]).points().length; // 25, on y^2 = x^3 + 3x
 */
export function ellipticCurve<E extends Integer>(
  field: FiniteField<E>,
  coefficients: Vector<Integer | string>,
): Curve<E> {
  checkFiniteField(field);
  const given = elementsFrom(field, coefficients, 'coefficients');
  if (given.length !== 2 && given.length !== 5)
    throw new RangeError(`an elliptic curve takes [a4, a6] or [a1, a2, a3, a4, a6], not ${given.length} coefficients`);
  const [a1, a2, a3, a4, a6] = given.length === 5 ? given : [field.zero, field.zero, field.zero, ...given];
  return hyperellipticCurve(field, [a6, a4, a2, field.one], [a3, a1]);
}

/**
 * The Klein quartic x^3 y + y^3 + x = 0. It has genus 3, unless the characteristic is 7.
 *
 * @param field - Default: `GF(8)`, over which it has 24 rational places.
 * @example
 * kleinCurve().gaps([0, 0]); // [1, 2, 4]
 */
export function kleinCurve<E extends Integer = number>(field?: FiniteField<E>): PlaneCurve<E> {
  return planeCurve(field ?? (GF(8) as unknown as FiniteField<E>), 'x^3*y + y^3 + x');
}

/**
 * The Suzuki curve y^q + y = x^q0 (x^q + x), where q = 2 q0^2 is a power of 2. It has genus q0 (q - 1), and q^2 + 1 rational places.
 *
 * @param field - of order q. Default: `GF(q)`.
 * @example
 * suzukiCurve(8).genus; // 14
 */
export function suzukiCurve<E extends Integer = number>(q: number, field?: FiniteField<E>): PlaneCurve<E> {
  const q0 = Math.sqrt(checkInteger(q, 'q', 2) / 2);
  if (!Number.isInteger(Math.log2(q0)))
    throw new RangeError(`q is ${q}, but must be an odd power of 2, such as 8 or 32`);
  checkPlaneDegrees(q, q + q0);
  return planeCurve(fieldOf(q, 1, field), `y^${q} + y = x^${q0} (x^${q} + x)`);
}

/**
 * The Giulietti-Korchmaros curve y^(q^3 + 1) = (x^q + x) ((x^q + x)^(q - 1) - 1)^(q + 1), for a prime power q. It has genus
 * (q^3 + 1)(q^2 - 2) / 2 + 1, and q^8 - q^6 + q^5 + 1 rational places.
 *
 * @param field - of order q^6. Default: `GF(q ** 6)`.
 * @example
 * giuliettiKorchmarosCurve(2).places().length; // 225
 */
export function giuliettiKorchmarosCurve<E extends Integer = number>(q: number, field?: FiniteField<E>): PlaneCurve<E> {
  checkPlaneDegrees(checkInteger(q, 'q', 2) ** 3 + 1, q ** 3);
  return planeCurve(fieldOf(q, 6, field), `y^${q ** 3 + 1} = (x^${q} + x) ((x^${q} + x)^${q - 1} - 1)^${q + 1}`);
}
