/** The equations of curves, and functions on them, from text. */
import type { FiniteField, Integer } from '@rs/field';
import type { TextLimits } from './dialect.js';
import { within } from './messages.js';
import { type Fraction, Parser } from './parser.js';

const LIMITS: TextLimits = {
  xDegree: 2 ** 12,
  yDegree: 2 ** 12,
  coefficients: 2 ** 20,
  coefficientDigits: 20_000,
  exponentDigits: 1024,
  nesting: 100,
  expansion: 2 ** 21,
  advice: 'give a list of terms',
};

function read<E extends Integer, T>(
  field: FiniteField<E>,
  text: string,
  label: string,
  rule: (parser: Parser<E>) => T,
): T {
  const constant = (token: string): E | undefined =>
    field.degree > 1 && ['a', 'alpha', 'α'].includes(token) ? field.element(field.characteristic) : undefined;
  const parser = new Parser(field, text, { limits: LIMITS, constant });
  const place = (): string => {
    const { line, column } = parser.position();
    return `${label}, ${text.includes('\n') ? `line ${line}, ` : ''}column ${column}`;
  };
  return within(place, () => rule(parser));
}

/**
 * A polynomial, or the left side of an equation less its right, as `Q[j][i]`, the coefficient of x^i y^j. In GF(p^m) with
 * m > 1 an integer is an element's integer form, and `a` is the root of the modulus.
 */
export function parseEquation<E extends Integer>(field: FiniteField<E>, text: string, label: string): E[][] {
  return read(field, text, label, (parser) => parser.equation());
}

/** A quotient of polynomials, such as `y/x` or `x^-2`, which need not be in lowest terms. Zero has no rows. */
export function parseFraction<E extends Integer>(field: FiniteField<E>, text: string, label: string): Fraction<E> {
  return read(field, text, label, (parser) => parser.fraction());
}
