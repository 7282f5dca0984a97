// The equation H(x, y) = 0 of a C_ab curve: y^a, x^b with gcd(a, b) = 1, and terms x^i y^j with a i + b j < a b.
import type { FiniteField, Integer } from '@rs/field';
import { checkArray, checkInteger } from '@rs/field/kernel';
import { elementFrom } from '../decoding/words.js';
import { checkDegrees, MAX_DEGREE_PRODUCT } from './limits.js';
import type { CurvePoint, CurveTerm } from './types.js';

/** H, with its terms by falling powers of y and then of x. The first is y^a, with coefficient 1. */
export interface Equation<E> {
  readonly a: number;
  readonly b: number;
  readonly terms: readonly CurveTerm<E>[];
  /** The partial derivatives, in the same order. */
  readonly dx: readonly CurveTerm<E>[];
  readonly dy: readonly CurveTerm<E>[];
}

/** Like terms are added. Throws unless the sum has C_ab form. */
export function checkedEquation<E extends Integer>(field: FiniteField<E>, given: unknown): Equation<E> {
  const sum = collected(field, given);
  const a = sum.reduce((most, [, , j]) => Math.max(most, j), 0);
  const b = sum.reduce((most, [, i]) => Math.max(most, i), 0);
  checkDegrees(a, b);
  const refusal = (reason: string): RangeError => new RangeError(`the curve is not of C_ab form: ${reason}`);
  if (a === 0 || b === 0) throw refusal(`its equation has no term in ${a === 0 ? 'y' : 'x'}`);
  const heavy = sum.find(([, i, j]) => i > 0 && j > 0 && a * i + b * j > a * b);
  if (heavy) {
    const [, i, j] = heavy;
    throw refusal(
      `with degree a = ${a} in y and b = ${b} in x, the term ${monomial(i, j)} has a i + b j = ${a * i + b * j}, more than a b = ${a * b}`,
    );
  }
  if (!coprime(a, b)) throw refusal(`its degrees ${a} in y and ${b} in x must be coprime`);

  const terms = sum.map(([c, i, j]): CurveTerm<E> => Object.freeze([field.div(c, sum[0][0]), i, j] as const));
  const derivative = (term: (term: CurveTerm<E>) => CurveTerm<E>): CurveTerm<E>[] =>
    terms.map(term).filter(([c]) => c !== field.zero);
  return {
    a,
    b,
    terms: Object.freeze(terms),
    dx: derivative(([c, i, j]) => [field.mul(c, field.fromInteger(i)), i - 1, j]),
    dy: derivative(([c, i, j]) => [field.mul(c, field.fromInteger(j)), i, j - 1]),
  };
}

function collected<E extends Integer>(field: FiniteField<E>, given: unknown): CurveTerm<E>[] {
  checkArray(given, 'the curve');
  if (given.length > MAX_DEGREE_PRODUCT + 2)
    throw new RangeError(`the curve has ${given.length} terms, past the limit of ${MAX_DEGREE_PRODUCT + 2}`);
  const sums = new Map<string, CurveTerm<E>>();
  for (let t = 0; t < given.length; t++) {
    const term = given[t];
    checkArray(term, `term ${t} of the curve`);
    if (term.length !== 3) throw new TypeError(`term ${t} of the curve must be [c, i, j], for c x^i y^j`);
    const c = elementFrom(field, term[0], `the coefficient of term ${t}`);
    const i = checkInteger(term[1], `the power of x in term ${t}`, 0);
    const j = checkInteger(term[2], `the power of y in term ${t}`, 0);
    sums.set(`${i} ${j}`, [field.add(c, sums.get(`${i} ${j}`)?.[0] ?? field.zero), i, j]);
  }
  return [...sums.values()].filter(([c]) => c !== field.zero).sort((s, t) => t[2] - s[2] || t[1] - s[1]);
}

function coprime(a: number, b: number): boolean {
  return b === 0 ? a === 1 : coprime(b, a % b);
}

function monomial(i: number, j: number): string {
  const power = (name: string, exponent: number): string =>
    exponent === 0 ? '' : exponent === 1 ? name : `${name}^${exponent}`;
  return `${power('x', i)} ${power('y', j)}`.trim();
}

/** The terms that a curve's name shows. */
const SHOWN = 12;

export function formatEquation<E extends Integer>(field: FiniteField<E>, { terms }: Equation<E>): string {
  const shown = terms
    .slice(0, SHOWN)
    .map(([c, i, j]) => (c === field.one && i + j > 0 ? monomial(i, j) : `${c} ${monomial(i, j)}`.trim()));
  return `${shown.join(' + ')}${terms.length > SHOWN ? ' + ...' : ''} = 0 over ${field.name}`;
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
