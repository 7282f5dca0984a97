/**
 * Equations, functions, places and divisors from text, in the form that a spec holds them:
 *
 *     divisor = "0" | ["+" | "-"] term {("+" | "-") term}
 *     term    = [integer ["*"]] place
 *     place   = "(" constant "," constant ")" | "infinity" | "zeroOf(" function {"," function} ")"
 */
import type { CurveFunction, CurveTerm, PlaceName } from '@rs/decoders';
import type { FiniteField, Integer } from '@rs/field';
import { isBalanced, splitAtCommas, splitBefore } from '../brackets.js';
import { LIMITS, pastLimit } from '../limits.js';
import { quoted, within } from '../messages.js';
import { specInteger } from '../numbers.js';
import { parseAffine, parseConstant } from './polynomial.js';

type Element = number | string;
export type Term = CurveTerm<Element>;
export type PlaceSpec = PlaceName<Element, CurveFunction<Element>>;

const INFINITY = /^(?:inf(?:inity)?|oo|∞)$/i;

const specElement = (field: FiniteField, value: Integer): Element => specInteger(BigInt(value), BigInt(field.order));

/** By falling powers of y and then of x, so that every spelling of a polynomial gives one spec. */
export function specTerms(field: FiniteField, terms: readonly CurveTerm[]): Term[] {
  return terms.map(([c, i, j]): Term => [specElement(field, c), i, j]).sort((a, b) => b[2] - a[2] || b[1] - a[1]);
}

function termsOf(field: FiniteField, rows: Integer[][]): Term[] {
  const terms = rows.flatMap((row, j) => row.flatMap((c, i) => (c === field.zero ? [] : [[c, i, j] as const])));
  return specTerms(field, terms);
}

export function parseTerms(field: FiniteField, text: string, source: string): Term[] {
  const terms = termsOf(
    field,
    parseAffine(field, text, source, (parser) => parser.equation()),
  );
  if (terms.length === 0) throw new RangeError(`all terms of ${source} cancel over ${field.name}`);
  return terms;
}

export function parseFunction(field: FiniteField, text: string): CurveFunction<Element> {
  const source = `the function ${quoted(text.trim())}`;
  const { numerator, denominator } = parseAffine(field, text.trim(), source, (parser) => parser.fraction());
  if (numerator.length === 0) throw new RangeError(`${source} is 0, which vanishes at every place`);
  return { numerator: termsOf(field, numerator), denominator: termsOf(field, denominator) };
}

export function parsePlace(field: FiniteField, given: string): PlaceSpec {
  const text = given.trim();
  if (INFINITY.test(text)) return 'infinity';
  const [, name, inside] = /^(zeroOf)?\s*[([](.*)[)\]]$/is.exec(text) ?? [];
  const parts = inside !== undefined && isBalanced(inside) ? splitAtCommas(inside) : [];
  if (name && parts.length > 0) return { zeroOf: parts.map((part) => parseFunction(field, part)) };
  if (parts.length !== 2) {
    throw new SyntaxError(`${quoted(text)} is not a place; write one like (0, 1), infinity or zeroOf(1/x, y/x)`);
  }
  const [x, y] = within(`the point ${quoted(text)}`, () => parts.map((part) => parseConstant(field, part)));
  return [specElement(field, x), specElement(field, y)];
}

export function parseDivisor(field: FiniteField, given: string): [place: PlaceSpec, coefficient: number][] {
  const text = given.replace(/[−–]/g, '-').trim();
  if (text === '0') return [];
  const terms = splitBefore(text, '+-').slice(/^[+-]/.test(text) ? 1 : 0);
  return terms.map((term) => {
    const [, sign, digits = '1', place] = /^([+-]?)\s*(?:(\d+)\s*[*·×]?)?(.*)$/s.exec(term)!;
    if (place.trim() === '') {
      throw new SyntaxError(
        `${term ? quoted(term.trim()) : 'the divisor'} has no place; write one like 3*(0, 1) + 2*infinity`,
      );
    }
    if (Number(digits) > LIMITS.codeLength) throw pastLimit(`the coefficient ${quoted(digits)}`, LIMITS.codeLength);
    return [parsePlace(field, place), sign === '-' ? 0 - Number(digits) : Number(digits)];
  });
}
