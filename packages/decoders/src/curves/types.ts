import type { FiniteField, Integer, Vector } from '@rs/field';

/** The term c x^i y^j, as `[c, i, j]`. */
export type CurveTerm<E = Integer> = readonly [coefficient: E, i: number, j: number];

/** An affine point `[x, y]`. */
export type CurvePoint<E = Integer> = readonly [x: E, y: E];

/** x and y near a point, as power series in a local parameter t. */
export interface LocalExpansion<E extends Integer = Integer> {
  /** `x` for t = x - x0. Where the tangent is vertical, `y` for t = y - y0. */
  readonly parameter: 'x' | 'y';
  /** The order to which x - x0 vanishes: 1 unless the tangent is vertical. */
  readonly ramification: number;
  readonly x: E[];
  readonly y: E[];
}

/**
 * A nonsingular C_ab curve. It has one point P_inf at infinity, where x has a pole of order `a` and y one of order `b`.
 */
export interface Curve<E extends Integer = Integer> {
  readonly field: FiniteField<E>;
  /** Such as `y^2 + y + x^3 = 0 over GF(4)`. */
  readonly name: string;
  /** The nonzero terms, divided by the coefficient of y^a, by falling powers of y and then of x. */
  readonly equation: readonly CurveTerm<E>[];
  /** The degree in y. */
  readonly a: number;
  /** The degree in x. */
  readonly b: number;
  /** (a - 1)(b - 1) / 2. */
  readonly genus: number;
  /** The affine rational points, by x and then by y. Found on first use. */
  points(): readonly CurvePoint<E>[];
  contains(point: Vector<Integer | string>): boolean;
  /** The `genus` natural numbers outside the Weierstrass semigroup of P_inf, ascending. */
  gaps(): number[];
  /** The elements of that semigroup up to m, ascending. */
  poleOrders(m: number): number[];
  /** The dimension of the Riemann-Roch space L(m P_inf). */
  dimension(m: number): number;
  /** The exponents `[i, j]` of the basis x^i y^j of L(m P_inf), with j < a, by ascending pole order a i + b j. */
  riemannRochBasis(m: number): [i: number, j: number][];
  /** The first `precision` terms of x and y at an affine point. */
  localExpansion(point: Vector<Integer | string>, precision: number): LocalExpansion<E>;
}
