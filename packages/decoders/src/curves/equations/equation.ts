// Polynomials in x and y as lists of terms, and the equation H(x, y) = 0 of a curve.
import type { FiniteField, Integer } from '@rs/field';
import { checkArray, checkInteger } from '@rs/field/kernel';
import { elementFrom, type SpecElement, specElement } from '../../decoding/words.js';
import { MAX_DEGREE_PRODUCT } from '../limits.js';
import type { CurvePoint, CurveTerm } from '../types.js';

/** H, with its terms by falling powers of y and then of x. The first has coefficient 1. */
export interface Equation<E> {
  /** The degrees in y and in x. */
  readonly a: number;
  readonly b: number;
  readonly terms: readonly CurveTerm<E>[];
  /** The partial derivatives, in the same order. */
  readonly dx: readonly CurveTerm<E>[];
  readonly dy: readonly CurveTerm<E>[];
}

/** The degrees in y and in x. */
export function degreesOf(terms: readonly CurveTerm<unknown>[]): { a: number; b: number } {
  const [b, a] = ([1, 2] as const).map((axis) => terms.reduce((most, term) => Math.max(most, term[axis]), 0));
  return { a, b };
}

/** The equation with these collected terms. */
export function equationOf<E extends Integer>(field: FiniteField<E>, sum: readonly CurveTerm<E>[]): Equation<E> {
  const terms = sum.map(([c, i, j]): CurveTerm<E> => Object.freeze([field.div(c, sum[0][0]), i, j] as const));
  const derivative = (term: (term: CurveTerm<E>) => CurveTerm<E>): CurveTerm<E>[] =>
    terms.map(term).filter(([c]) => c !== field.zero);
  return {
    ...degreesOf(terms),
    terms: Object.freeze(terms),
    dx: derivative(([c, i, j]) => [field.mul(c, field.fromInteger(i)), i - 1, j]),
    dy: derivative(([c, i, j]) => [field.mul(c, field.fromInteger(j)), i, j - 1]),
  };
}

/** The nonzero terms, by falling powers of y and then of x. Like terms are added. */
export function collected<E extends Integer>(field: FiniteField<E>, given: unknown, label: string): CurveTerm<E>[] {
  checkArray(given, label);
  if (given.length > MAX_DEGREE_PRODUCT + 2)
    throw new RangeError(`${label} has ${given.length} terms, past the limit of ${MAX_DEGREE_PRODUCT + 2}`);
  const sums = new Map<string, CurveTerm<E>>();
  for (let t = 0; t < given.length; t++) {
    const term = given[t];
    checkArray(term, `term ${t} of ${label}`);
    if (term.length !== 3) throw new TypeError(`term ${t} of ${label} must be [c, i, j], for c x^i y^j`);
    const c = elementFrom(field, term[0], `the coefficient of term ${t}`);
    const i = checkInteger(term[1], `the power of x in term ${t}`, 0);
    const j = checkInteger(term[2], `the power of y in term ${t}`, 0);
    sums.set(`${i} ${j}`, [field.add(c, sums.get(`${i} ${j}`)?.[0] ?? field.zero), i, j]);
  }
  return [...sums.values()].filter(([c]) => c !== field.zero).sort((s, t) => t[2] - s[2] || t[1] - s[1]);
}

/** Terms as they stand in a spec. */
export function storedTerms<E extends Integer>(
  field: FiniteField<E>,
  terms: readonly CurveTerm<E>[],
): CurveTerm<SpecElement>[] {
  return terms.map(([c, i, j]) => [specElement(field, c), i, j]);
}

export function formatMonomial(i: number, j: number): string {
  const power = (name: string, exponent: number): string =>
    exponent === 0 ? '' : exponent === 1 ? name : `${name}^${exponent}`;
  return `${power('x', i)} ${power('y', j)}`.trim();
}

export function formatTerms(terms: readonly CurveTerm<Integer | string>[]): string {
  const format = ([c, i, j]: (typeof terms)[number]): string =>
    String(c) === '1' && i + j > 0 ? formatMonomial(i, j) : `${c} ${formatMonomial(i, j)}`.trim();
  return terms.map(format).join(' + ') || '0';
}

/** The terms that a curve's name shows. */
const SHOWN = 12;

export function formatEquation<E extends Integer>(field: FiniteField<E>, { terms }: Equation<E>): string {
  return `${formatTerms(terms.slice(0, SHOWN))}${terms.length > SHOWN ? ' + ...' : ''} = 0 over ${field.name}`;
}

/** A pair of elements, on the curve or not. */
export function checkedPair<E extends Integer>(field: FiniteField<E>, pair: unknown, label: string): CurvePoint<E> {
  checkArray(pair, label);
  if (pair.length !== 2) throw new TypeError(`${label} must be a pair [x, y], but has ${pair.length} entries`);
  return Object.freeze([
    elementFrom(field, pair[0], `x of ${label}`),
    elementFrom(field, pair[1], `y of ${label}`),
  ] as const);
}
