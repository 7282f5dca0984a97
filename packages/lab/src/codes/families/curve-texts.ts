/** The places at which a `curve` spec may hold text, which becomes terms and names. */
import { parseDivisor, parseFunction, parsePlace, parseTerms } from '../../input/algebra/curves.js';
import type { TextReader } from '../family.js';

const readPolynomial =
  (source: string): TextReader =>
  (value, field) =>
    typeof value === 'string' ? parseTerms(field, value, source) : value;

/** Text, terms, or a quotient of either. */
const readFunction: TextReader = (value, field) => {
  if (typeof value === 'string') return parseFunction(field, value);
  const { numerator, denominator = '1', ...unknown } = Array.isArray(value) ? { numerator: value } : Object(value);
  return {
    ...unknown,
    numerator: readPolynomial('the numerator')(numerator, field),
    denominator: readPolynomial('the denominator')(denominator, field),
  };
};

const readPlace: TextReader = (value, field) => {
  if (typeof value === 'string') return parsePlace(field, value);
  const { zeroOf } = Object(value);
  if (!Array.isArray(zeroOf)) return value;
  return { ...Object(value), zeroOf: zeroOf.map((f) => readFunction(f, field)) };
};

const readDivisor: TextReader = (value, field) => {
  if (typeof value === 'string') return parseDivisor(field, value);
  const readTerm = (term: unknown): unknown =>
    Array.isArray(term) && term.length === 2 ? [readPlace(term[0], field), term[1]] : term;
  return Array.isArray(value) ? value.map(readTerm) : value;
};

export const CURVE_TEXTS: Readonly<Record<string, TextReader>> = {
  equation: readPolynomial('the equation'),
  divisor: readDivisor,
  places: (value, field) => (Array.isArray(value) ? value.map((place) => readPlace(place, field)) : value),
};
