// The public finder of all branches of a curve.
import type { Field } from '@rs/field';
import { checkInteger, type Kernel } from '@rs/field/kernel';
import { fastRoots } from './algorithms/fast.js';
import { branchesOf } from './all-branches.js';
import { readRows } from './bivariate/arrays.js';
import { inseparableCoefficient, wildRamification } from './branches/refusals.js';
import { type BivariateInput, finderFor, type ExpansionOptions, withBivariate } from './input.js';
import { comparePolynomials } from './order.js';
import { squareFreeFactors } from './square-free/bivariate.js';

/**
 * Conjugate roots of Q: x - centre = scale t^ramification and y = t^valuation (coefficients[0] + coefficients[1] t + ...).
 * At infinity, 1 / x takes the place of x - centre. There is one root for each root z of the modulus and each value of t.
 *
 * The modulus, the scale and each coefficient are polynomials in z, constant term first and without trailing zeros.
 */
export interface PuiseuxRoot<E> {
  readonly ramification: number;
  /** How often each of these roots is repeated in Q. */
  readonly multiplicity: number;
  /** Monic and square-free, but not always irreducible. It is z if the branch lies over the field, and otherwise has no root there. */
  readonly modulus: E[];
  readonly scale: E[];
  /** 0 for the root y = 0. */
  readonly valuation: number;
  /** The first is a unit, except that all are zero for the root y = 0. */
  readonly coefficients: E[][];
}

/**
 * Every root of the polynomial Q as a Puiseux series, with fractional exponents, poles and algebraic coefficients, to `terms`
 * terms each. The sum of ramification times the degree of the modulus times multiplicity is the degree of Q in y.
 *
 * The entries are in order of the exponent of their first term, with y = 0 last. Throws a RangeError if the characteristic
 * divides a ramification index.
 *
 * @example
 * // y^2 = x^3 over GF(7): x = t^2 and y = t^3
 * puiseuxRoots(GF(7), [[0, 0, 0, 6], [], [1]], 2);
 * // [{ ramification: 2, multiplicity: 1, modulus: [0, 1], scale: [1], valuation: 3, coefficients: [[1], []] }]
 */
export function puiseuxRoots<E>(
  field: Field<E>,
  Q: BivariateInput<E>,
  terms: number,
  options: ExpansionOptions<E> = {},
): PuiseuxRoot<E>[] {
  const find = finderFor(options, ['centre'], fastRoots);
  return withBivariate(field, Q, { terms: checkInteger(terms, 'terms', 1), exact: true, ...options }, (K, loaded) => {
    const rows = readRows(K, loaded);
    const zeros = rows.findIndex((row) => row.length > 0);
    const factors = squareFreeFactors(K, rows.slice(zeros));
    for (const { inseparable } of factors) {
      if (inseparable === 'ramified') throw wildRamification(K, K.scalars.characteristic);
      if (inseparable === 'coefficient') throw inseparableCoefficient(K);
    }
    const found = factors.flatMap(({ rows: P, multiplicity }) =>
      branchesOf(K, P, terms, find).map(({ algebra, ramification, scale, valuation, prefix }): PuiseuxRoot<E> => ({
        ramification,
        multiplicity,
        modulus: [...algebra.modulus],
        scale: algebra.polynomial(scale),
        valuation,
        coefficients: prefix.map(algebra.polynomial),
      })),
    );
    found.sort((a, b) => compareRoots(field, K, a, b));
    if (zeros === 0) return found;
    const coefficients = Array.from({ length: terms }, (): E[] => []);
    const [modulus, scale] = [[field.zero, field.one], [field.one]];
    return [...found, { ramification: 1, multiplicity: zeros, modulus, scale, valuation: 0, coefficients }];
  });
}

function compareRoots<E>(field: Field<E>, K: Kernel<E>, a: PuiseuxRoot<E>, b: PuiseuxRoot<E>): number {
  const compare = (f: E[], g: E[]): number => f.length - g.length || comparePolynomials(field, K, f, g);
  let order =
    a.valuation * b.ramification - b.valuation * a.ramification ||
    a.ramification - b.ramification ||
    compare(a.modulus, b.modulus) ||
    compare(a.scale, b.scale);
  for (let i = 0; order === 0 && i < a.coefficients.length; i++)
    order = comparePolynomials(field, K, a.coefficients[i], b.coefficients[i]);
  return order || a.multiplicity - b.multiplicity;
}
