// Division with remainder, and powers modulo a polynomial. Divisors are trimmed and nonzero.
import type { Kernel, Span } from '../bulk/kernel.js';
import { keep, resized, reversed } from '../bulk/spans.js';
import { leadInverse, trim } from './basics.js';
import { multiply, productWindow } from './product.js';
import { prefersLongDivision, seriesDivide, seriesInverse } from './series.js';

/**
 * The quotient and the remainder, both trimmed. `reciprocal`, if given, is the inverse series of the reversed
 * divisor to as many terms as the quotient has.
 */
export function divide<E>(K: Kernel<E>, a: Span, b: Span, reciprocal?: Span): { quotient: Span; remainder: Span } {
  const degree = b.length - 1;
  const { at, length } = resized(K, a, Math.max(a.length, degree));
  const steps = length - degree;
  if (reciprocal === undefined && prefersLongDivision(K, steps, degree)) {
    if (steps > 0) K.longDivide(at, length, b.at, b.length, leadInverse(K, b));
  } else {
    const mark = K.mark();
    const top = reversed(K, { at: at + degree, length: steps });
    const backwards = reciprocal
      ? productWindow(K, top, reciprocal, 0, steps)
      : seriesDivide(K, top, reversed(K, b), steps);
    K.reverse(at + degree, backwards.at, steps);
    K.subtract(at, at, productWindow(K, { at: at + degree, length: steps }, b, 0, degree).at, degree);
    K.release(mark);
  }
  return { quotient: trim(K, { at: at + degree, length: steps }), remainder: trim(K, { at, length: degree }) };
}

/** Multiplies residues modulo a fixed polynomial of positive degree. Each call leaves its scratch on the stack. */
export function modularProduct<E>(K: Kernel<E>, modulus: Span): (a: Span, b: Span) => Span {
  const { length } = modulus;
  const reciprocal = prefersLongDivision(K, length, 2 * length)
    ? undefined
    : seriesInverse(K, reversed(K, modulus), length);
  return (a, b) => divide(K, multiply(K, a, b), modulus, reciprocal).remainder;
}

/** base^exponent modulo a polynomial of positive degree, for a positive exponent. */
export function powerModulo<E>(K: Kernel<E>, base: Span, exponent: bigint, modulus: Span): Span {
  const start = K.mark();
  const times = modularProduct(K, modulus);
  const residue = divide(K, base, modulus).remainder;
  const mark = K.mark();
  let result = residue;
  for (const bit of exponent.toString(2).slice(1)) {
    result = times(result, result);
    result = keep(K, mark, bit === '1' ? times(result, residue) : result);
  }
  return keep(K, start, result);
}
