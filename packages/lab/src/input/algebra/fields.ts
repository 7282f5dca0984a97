/** Finite fields, and polynomials in one variable over them, as they are typed. */
import { type Field, fieldFromSpec, type FieldSpec, type FiniteField, type Integer, QQ } from '@rs/field';
import { quoted } from '../messages.js';
import { parseInteger, specInteger } from '../numbers.js';
import { parsePolynomial } from './polynomial.js';

const isPolynomial = (text: string): boolean => /\p{L}/u.test(text.replace(/\b0(?:x[\da-f]+|[ob]\d+)/gi, ''));

/** Constant term first. The variable is x, or one of `others`. */
function coefficientsIn<E>(field: Field<E>, text: string, others: RegExp, what: string): E[] {
  const rows = parsePolynomial(field, text.replace(others, 'x'), what);
  if (rows.length > 1) throw new SyntaxError(`${what} must be a polynomial in x alone, but is ${quoted(text)}`);
  return rows[0] ?? [];
}

/** A polynomial such as `x^3 + a*x + 1`, or its integer form, whose digits in base q are the coefficients. */
export function parseUnivariate(field: FiniteField, text: string, what: string): Integer[] {
  if (isPolynomial(text)) return coefficientsIn(field, text, /\bD\b/g, what);
  if (/^1[01]{3,}$/.test(text) && field.order <= 2) {
    throw new SyntaxError(
      `${what} ${quoted(text)} could be binary or decimal; write 0b before bits, highest first, or use 0x`,
    );
  }
  const digits: Integer[] = [];
  for (let rest = parseInteger(text, what); rest > 0n; rest /= BigInt(field.order))
    digits.push(field.element(rest % BigInt(field.order)));
  return digits;
}

/** The integer form of a modulus over GF(p). Where p is only `assumed`, no coefficient may need reducing. */
function parseModulus(text: string, characteristic: () => bigint, assumed: boolean): bigint {
  if (!isPolynomial(text)) return parseInteger(text, 'the modulus');
  const p = characteristic();
  const coefficients = coefficientsIn(QQ, text, /(?<!0x[\da-f]*)[Datzα]|x_1/g, 'the modulus');
  if (coefficients.length > 1025 || coefficients.some(({ denominator }) => denominator !== 1n)) {
    throw new SyntaxError(`the modulus must have whole coefficients and a degree up to 1024, but is ${quoted(text)}`);
  }
  if (assumed && coefficients.some(({ numerator }) => numerator < 0n || numerator >= p)) {
    throw new SyntaxError(`the modulus ${quoted(text)} is not over GF(${p}), so give its field too, such as field=3^2`);
  }
  return coefficients.reduceRight((sum, { numerator }) => sum * p + (((numerator % p) + p) % p), 0n);
}

/**
 * A finite field from `256`, `2^8` or `GF(2^8)`, from a modulus such as `0x11d` or `x^4+x+1`, or from both. A modulus alone
 * names an extension of GF(`prime`).
 */
export function parseFieldSpec(orderText: string | undefined, modulusText?: string, prime = 2n): FieldSpec {
  if (orderText === undefined) {
    const modulus = parseModulus(modulusText!, () => prime, true);
    let order = 1n;
    while (order * prime <= modulus) order *= prime;
    if (order === 1n) throw new RangeError(`the modulus ${quoted(modulusText!)} is constant, so it names no field`);
    return { order: specInteger(order, order), modulus: specInteger(modulus, order) };
  }
  const order = parseInteger(orderText.trim().replace(/^GF\((.*)\)$/i, '$1'), 'the field order');
  const spec = { order: specInteger(order, order) };
  if (modulusText === undefined) return spec;
  const modulus = parseModulus(modulusText, () => BigInt(fieldFromSpec(spec).characteristic), false);
  return { ...spec, modulus: specInteger(modulus, order) };
}
