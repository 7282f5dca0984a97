// Polynomials and functions as users give them: as text, or as terms.
import type { FiniteField, Integer } from '@rs/field';
import { checkKeys } from '@rs/field/kernel';
import { parseEquation, parseFraction } from '../../text/parse.js';
import { collected, degreesOf } from '../equations/equation.js';
import { checkFunctionDegrees } from '../limits.js';
import type { CurveFunction, CurveTerm } from '../types.js';

function termsIn<E extends Integer>(field: FiniteField<E>, rows: readonly E[][]): CurveTerm<E>[] {
  return rows
    .flatMap((row, j) => row.flatMap((c, i): CurveTerm<E>[] => (c === field.zero ? [] : [[c, i, j]])))
    .reverse();
}

/** The nonzero terms, by falling powers of y and then of x. */
export function polynomialFrom<E extends Integer>(
  field: FiniteField<E>,
  given: unknown,
  label: string,
): CurveTerm<E>[] {
  return typeof given === 'string'
    ? termsIn(field, parseEquation(field, given, label))
    : collected(field, given, label);
}

export function functionFrom<E extends Integer>(
  field: FiniteField<E>,
  given: unknown,
  label: string,
): CurveFunction<E> {
  const f = quotientFrom(field, given, label);
  checkFunctionDegrees(degreesOf([...f.numerator, ...f.denominator]), label);
  return f;
}

function quotientFrom<E extends Integer>(field: FiniteField<E>, given: unknown, label: string): CurveFunction<E> {
  if (typeof given === 'string') {
    const { numerator, denominator } = parseFraction(field, given, label);
    return { numerator: termsIn(field, numerator), denominator: termsIn(field, denominator) };
  }
  if (typeof given !== 'object' || given === null)
    throw new TypeError(`${label} must be text, a list of terms or { numerator, denominator }`);
  const quotient = 'length' in given ? { numerator: given } : given;
  checkKeys(quotient, label, ['numerator', 'denominator']);
  const { numerator, denominator = [[field.one, 0, 0]] } = quotient as Record<string, unknown>;
  return {
    numerator: polynomialFrom(field, numerator, `the numerator of ${label}`),
    denominator: polynomialFrom(field, denominator, `the denominator of ${label}`),
  };
}
