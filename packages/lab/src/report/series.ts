/** Polynomials, power series and Puiseux series as a textbook prints them. */
import { type Field, polynomials } from '@rs/field';
import type { PuiseuxRoot } from '@rs/series-roots';
import type { Variables } from '../input/algebra/variables.js';

/** What a series is a series in: the variable, about a centre. */
export interface Setting<E> {
  readonly field: Field<E>;
  readonly variables: Variables;
  readonly centre: E | 'infinity';
}

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** `x`, `x^2`, `x^(-1)` or `x^(1/2)`; nothing for the exponent 0. */
function power(base: string, numerator: number, denominator = 1): string {
  const common = gcd(numerator, denominator);
  const [top, bottom] = [numerator / common, denominator / common];
  if (bottom > 1) return `${base}^(${top}/${bottom})`;
  return top === 0 ? '' : top === 1 ? base : top < 0 ? `${base}^(${top})` : `${base}^${top}`;
}

function sum(terms: readonly string[]): string {
  return (
    terms
      .filter((term) => term !== '0')
      .join(' + ')
      .replaceAll('+ -', '- ') || '0'
  );
}

/** A coefficient times some powers. One that is a sum gets brackets. */
function term(coefficient: string, ...powers: string[]): string {
  const monomial = powers.filter(Boolean).join('*');
  if (coefficient === '0' || monomial === '') return coefficient;
  if (coefficient === '1' || coefficient === '-1') return coefficient.replace('1', monomial);
  return coefficient.includes(' ') ? `(${coefficient})*${monomial}` : `${coefficient}*${monomial}`;
}

function polynomialText<E>(field: Field<E>, f: readonly E[], name: string): string {
  return sum(f.map((c, i) => term(field.format(c), power(name, i))).reverse());
}

/** The terms `[c, i, j]` of a spec, as `y^3 + 2*x^3*y + x`. */
export function termsText(terms: readonly (readonly [number | string, number, number])[]): string {
  return sum(terms.map(([c, i, j]) => term(String(c), power('x', i), power('y', j))));
}

/** The power of `x`, of `(x - 1)`, or at infinity of 1 / x. */
export function localPower<E>(
  { field, variables: { x }, centre }: Setting<E>,
  numerator: number,
  denominator = 1,
): string {
  if (centre === 'infinity') return power(x, -numerator, denominator);
  const text = field.format(centre);
  return power(text === '0' ? x : `(${x} - ${text})`.replace('- -', '+ '), numerator, denominator);
}

/** `y = 1 + 1/2*x - 1/8*x^2 + O(x^3)` */
export function seriesText<E>(setting: Setting<E>, coefficients: readonly E[]): string {
  const terms = coefficients.map((c, i) => term(setting.field.format(c), localPower(setting, i)));
  return `${setting.variables.y} = ${sum([...terms, `O(${localPower(setting, coefficients.length) || 1})`])}`;
}

/**
 * `y = z*x^(1/2) + O(x^2), where z^2 = 2`. A branch has x = scale t^e, and so t = r x^(1/e) with r^e = 1 / scale. Unless
 * the scale is 1, r needs a name, or rather the coefficient of the first term from which r can be had again.
 */
export function branchText<E>(setting: Setting<E>, branch: PuiseuxRoot<E>): string {
  const { field, variables } = setting;
  const { ramification: e, modulus, scale, valuation, coefficients } = branch;
  if (coefficients[0].length === 0) return `${variables.y} = 0`;
  const P = polynomials(field);
  const times = (a: E[], b: E[]): E[] => P.divide(P.multiply(a, b), modulus).remainder;
  const raised = (a: E[], n: number): E[] => {
    if (n < 0) return raised(P.extendedGcd(a, modulus).u, -n);
    return n === 0 ? [field.one] : times(raised(times(a, a), n >> 1), n % 2 ? a : [field.one]);
  };
  const names = ['z', 'w', 'u', 'v'].filter((name) => name !== variables.x && name !== variables.y);
  const z = modulus.length > 2 ? names.shift()! : '';
  const text = (f: E[]): string => polynomialText(field, f, z);
  const isBinomial = modulus.slice(1, -1).every((c) => field.equals(c, field.zero));
  const relations =
    z === ''
      ? []
      : [isBinomial ? `${power(z, modulus.length - 1)} = ${text([field.neg(modulus[0])])}` : `${text(modulus)} = 0`];

  let coefficientOf = (i: number): string[] => [text(coefficients[i])];
  if (text(scale) !== '1') {
    // The new symbol is w = c r^k.
    const first = coefficients.findIndex((c, i) => gcd(valuation + i, e) === 1 && P.gcd(c, modulus).length === 1);
    const [c, k] = first < 0 ? [[field.one], 1] : [coefficients[first], valuation + first];
    const w = names[0];
    relations.push(`${power(w, e)} = ${text(times(raised(c, e), raised(scale, -k)))}`);
    const [overC, overScale] = [raised(c, -1), raised(scale, -1)];
    // r^n is w^j times a factor that depends on n modulo e, and gains 1 / scale with every e.
    const factors: { j: number; factor: E[] }[] = [];
    coefficientOf = (i) => {
      const n = valuation + i;
      if (i < e) {
        let j = 0;
        while ((n - j * k) % e !== 0) j++;
        factors[i] = { j, factor: times(raised(overC, j), raised(overScale, (n - j * k) / e)) };
      } else factors[i % e].factor = times(factors[i % e].factor, overScale);
      return [text(times(coefficients[i], factors[i % e].factor)), power(w, factors[i % e].j)];
    };
  }
  const terms = coefficients.map((_, i) => {
    const [coefficient, ...symbol] = coefficientOf(i);
    return term(coefficient, ...symbol, localPower(setting, valuation + i, e));
  });
  const series = sum([...terms, `O(${localPower(setting, valuation + coefficients.length, e) || 1})`]);
  return `${variables.y} = ${series}${relations.length > 0 ? `, where ${relations.join(' and ')}` : ''}`;
}
