// The public root finders.
import type { Field } from '@rs/field';
import {
  addMultiple,
  checkInteger,
  checkKeys,
  keep,
  type Kernel,
  load,
  multiply,
  scaled,
  type Span,
  trim,
} from '@rs/field/kernel';
import { affineFactor as liftedFactor } from './algorithms/hensel.js';
import { primitivePart } from './algorithms/steps.js';
import type { SeriesRoot } from './algorithms/types.js';
import { readRows } from './bivariate/arrays.js';
import { type Bivariate, valuation, whole } from './bivariate/polynomial.js';
import { leadingTerms, rationalApproximants } from './exact.js';
import { genuineTerms } from './genuine.js';
import { type BivariateInput, type ExpansionOptions, finderFor, type RootOptions, withBivariate } from './input.js';
import { inOrder } from './order.js';

/**
 * All power series f with Q(x, f) = 0 modulo x^precision, as the reduced root set, in order of their prefixes.
 *
 * The precision bounds Q(f), not f: a root of multiplicity m has about precision / m known terms. If Q is zero to this
 * precision, the result is one empty prefix with multiplicity 0.
 *
 * @example
 * // y^2 = 1 + x over GF(7)
 * seriesRoots(GF(7), [[6, 6], [], [1]], 3);
 * // [{ prefix: [1, 4, 6], multiplicity: 1 }, { prefix: [6, 3, 1], multiplicity: 1 }]
 */
export function seriesRoots<E>(
  field: Field<E>,
  Q: BivariateInput<E>,
  precision: number,
  options: ExpansionOptions<E> = {},
): SeriesRoot<E>[] {
  const find = finderFor(options, ['centre']);
  return withBivariate(
    field,
    Q,
    { terms: checkInteger(precision, 'precision', 0), exact: false, ...options },
    (K, loaded) => {
      const P = primitivePart(K, loaded);
      return P ? inOrder(field, K, find(K, P, Infinity)) : [{ prefix: [], multiplicity: 0 }];
    },
  );
}

/** The options of `rootsToTerms`. */
export interface TermOptions<E> extends ExpansionOptions<E> {
  /** Lists and counts only the roots that are power series over the field in all of their terms. Default: false. */
  readonly strict?: boolean;
}

/**
 * The first `terms` terms of every power-series root of the polynomial Q, at whatever precision that takes.
 * Unless `strict`, a prefix is also listed if the roots that start with it go on with a fractional power of x, or outside the field.
 *
 * @example
 * // (y - x)^2 over GF(7)
 * rootsToTerms(GF(7), [[0, 0, 1], [0, 5], [1]], 3); // [{ prefix: [0, 1, 0], multiplicity: 2 }]
 */
export function rootsToTerms<E>(
  field: Field<E>,
  Q: BivariateInput<E>,
  terms: number,
  options: TermOptions<E> = {},
): SeriesRoot<E>[] {
  const find = finderFor(options, ['centre', 'strict']);
  const { strict = false } = options;
  if (typeof strict !== 'boolean') throw new TypeError('strict must be true or false');
  return withBivariate(field, Q, { terms: checkInteger(terms, 'terms', 1), exact: true, ...options }, (K, P) =>
    inOrder(field, K, (strict ? genuineTerms : leadingTerms)(K, P, terms, find)),
  );
}

/**
 * Every polynomial f of degree at most `maxDegree` with Q(x, f) = 0, once each and without trailing zeros.
 *
 * @example
 * polynomialRoots(GF(7), [[0, 0, 6], [], [1]], 1); // [[0, 1], [0, 6]]: y^2 = x^2
 */
export function polynomialRoots<E>(
  field: Field<E>,
  Q: BivariateInput<E>,
  maxDegree: number,
  options: RootOptions = {},
): E[][] {
  const find = finderFor(options);
  const terms = checkInteger(maxDegree, 'maxDegree', 0) + 1;
  return withBivariate(field, Q, { terms, exact: true, ...options }, (K, P) => {
    const one = load(K, [field.one]);
    return inOrder(field, K, leadingTerms(K, P, terms, find))
      .map(({ prefix }) => trim(K, load(K, prefix)))
      .filter((f) => vanishes(K, P, f, one))
      .map((f) => K.read(f.at, f.length));
  });
}

/** numerator / denominator in lowest terms. The lowest nonzero coefficient of the denominator is 1. */
export interface RationalRoot<E> {
  readonly numerator: E[];
  readonly denominator: E[];
}

/**
 * Every fraction f within the degree bounds with Q(x, f) = 0, those with a pole at 0 included.
 *
 * @example
 * rationalRoots(GF(7), [[6], [0, 1]], 0, 1); // [{ numerator: [1], denominator: [0, 1] }]: x y = 1
 */
export function rationalRoots<E>(
  field: Field<E>,
  Q: BivariateInput<E>,
  numeratorDegree: number,
  denominatorDegree: number,
  options: RootOptions = {},
): RationalRoot<E>[] {
  const find = finderFor(options);
  const terms =
    checkInteger(numeratorDegree, 'numeratorDegree', 0) + checkInteger(denominatorDegree, 'denominatorDegree', 0) + 1;
  return withBivariate(field, Q, { terms, exact: true, ...options }, (K, P) =>
    rationalApproximants(K, P, numeratorDegree, denominatorDegree, find)
      .fractions.filter(({ numerator, denominator }) => vanishes(K, P, numerator, denominator))
      .map(({ numerator, denominator }) => {
        const factor = field.inv(K.get(denominator.at + K.valuation(denominator.at, denominator.length)));
        const read = (f: Span): E[] => K.read(scaled(K, f, factor).at, f.length);
        return { numerator: read(numerator), denominator: read(denominator) };
      }),
  );
}

/**
 * The affine (Weierstrass) factor of Q modulo x^precision: the monic A with Q = A B and B(0, y) a nonzero constant.
 * It has the same power-series roots as Q, and the degree of Q(0, y), which must not be zero.
 *
 * @example
 * affineFactor(GF(7), [[6], [1, 6], [0, 1]], 4); // [[6], [1]]: Q = (y - 1)(1 + x y)
 */
export function affineFactor<E>(
  field: Field<E>,
  Q: BivariateInput<E>,
  precision: number,
  options: Pick<RootOptions, 'signal'> = {},
): E[][] {
  checkKeys(options, 'the options', ['signal']);
  return withBivariate(
    field,
    Q,
    { terms: checkInteger(precision, 'precision', 1), exact: false, ...options },
    (K, P) => {
      if (valuation(K, P) > 0) throw new RangeError('Q(0, y) is zero; divide Q by its common power of x first');
      return readRows(K, whole(K, liftedFactor(K, P, precision), precision));
    },
  );
}

/** Whether sum Q_j u^j v^(degree - j) is zero, by Horner's rule. */
function vanishes<E>(K: Kernel<E>, Q: Bivariate, u: Span, v: Span): boolean {
  const start = K.mark();
  const row = (j: number): Span => trim(K, { at: Q.at + j * Q.step, length: Q.precision });
  const power = { at: K.zeros(Q.rows * v.length), length: 1 };
  K.set(power.at, K.scalars.one);
  const mark = K.mark();
  let sum = row(Q.rows - 1);
  // A root leaves the coefficients of Q / (v y - u) times powers of v, which are no longer than this.
  for (let j = Q.rows - 2; j >= 0 && sum.length <= Q.precision + Q.rows * v.length; j--) {
    const next = multiply(K, power, v);
    K.copy(power.at, next.at, (power.length = next.length));
    sum = keep(K, mark, addMultiple(K, multiply(K, sum, u), multiply(K, row(j), power), K.scalars.one));
  }
  K.release(start);
  return sum.length === 0;
}
