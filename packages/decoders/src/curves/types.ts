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

/** A quotient of two polynomials in x and y. */
export interface CurveFunction<E = Integer> {
  readonly numerator: readonly CurveTerm<E>[];
  readonly denominator: readonly CurveTerm<E>[];
}

/** A polynomial in x and y: text such as `x^3*y + y^3 + x`, or terms `[c, i, j]`. */
export type PolynomialInput = string | Vector<Vector<Integer | string>>;

/** A function on a curve: a polynomial, text such as `y/x^2`, or a quotient. */
export type FunctionInput =
  PolynomialInput | { readonly numerator: PolynomialInput; readonly denominator?: PolynomialInput };

/**
 * The place above an affine point `[x, y]`, the place at which x or y has a pole, or the place at which all of some
 * functions vanish. A name must fit exactly one place.
 */
export type PlaceName<Element = Integer | string, F = FunctionInput> =
  readonly Element[] | 'infinity' | { readonly zeroOf: readonly F[] };

/** A place of a curve. A curve has one object for each, so places compare with `===`. */
export interface Place<E extends Integer = Integer> {
  /** 1 for a rational place. */
  readonly degree: number;
  /** A name that fits this place alone. */
  readonly name: PlaceName<E, CurveFunction<E>>;
  /** The name as text, such as `(0, 1)`, `infinity` or `zeroOf(1/x, y/x)`. */
  toString(): string;
}

/** A place, or its name. */
export type PlaceInput = Place | PlaceName;

/** Places and their coefficients. Those of a place that occurs twice are added. */
export type DivisorInput = readonly (readonly [place: PlaceInput, coefficient: number])[];

/** Distinct places with nonzero coefficients. */
export type Divisor<E extends Integer = Integer> = readonly (readonly [place: Place<E>, coefficient: number])[];

/** The smooth projective curve that has the function field of an absolutely irreducible equation. */
export interface PlaneCurve<E extends Integer = Integer> {
  readonly field: FiniteField<E>;
  /** Such as `y^3 + x^3 y + x = 0 over GF(8)`. */
  readonly name: string;
  /** The nonzero terms, by falling powers of y and then of x, divided by the coefficient of the first. */
  readonly equation: readonly CurveTerm<E>[];
  readonly genus: number;
  /** The places of one degree, by default 1. Rational places come by x and then by y, with poles last. */
  places(degree?: number): readonly Place<E>[];
  /** The place that a name fits. Throws if there is none, or several. */
  place(name: PlaceInput): Place<E>;
  /** The positive m with L(m P) = L((m - 1) P), ascending. At a rational place there are `genus` of them. */
  gaps(place: PlaceInput): number[];
  /** The dimension of the Riemann-Roch space L(G). */
  dimension(divisor: DivisorInput): number;
  /** A basis of L(G). */
  riemannRochBasis(divisor: DivisorInput): CurveFunction<E>[];
  /** The zeros of a nonzero function, and its poles with negative coefficients. */
  divisorOf(f: FunctionInput): Divisor<E>;
  /** The value at a rational place. Throws at a pole. */
  evaluate(f: FunctionInput, place: PlaceInput): E;
}
