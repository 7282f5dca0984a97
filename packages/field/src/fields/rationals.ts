/** The field of rational numbers. */
import { checkExactInteger, type Integer } from '../arguments.js';
import { gcd } from '../integers/euclid.js';
import { RationalKernel } from '../portable/rational.js';
import { lend } from '../portable/source.js';
import { membership } from '../scalars/membership.js';
import { type Rational, RationalScalars, reduced } from '../scalars/rational.js';
import { checkedField } from './checks.js';
import type { Field } from './field.js';

/**
 * The element numerator / denominator of `QQ`.
 *
 * @example
 * rational(6, -4); // { numerator: -3n, denominator: 2n }
 */
export function rational(numerator: Integer, denominator: Integer = 1n): Rational {
  const top = BigInt(checkExactInteger(numerator, 'the numerator'));
  const bottom = BigInt(checkExactInteger(denominator, 'the denominator'));
  if (bottom === 0n) throw new RangeError('the denominator of a rational must not be 0');
  return bottom < 0n ? reduced(-top, -bottom) : reduced(top, bottom);
}

function isRational(value: unknown): value is Rational {
  if (typeof value !== 'object' || value === null) return false;
  const { numerator, denominator } = value as Partial<Rational>;
  if (typeof numerator !== 'bigint' || typeof denominator !== 'bigint') return false;
  return denominator > 0n && gcd(numerator, denominator) === 1n;
}

function format({ numerator, denominator }: Rational): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

function rationalField(): Field<Rational> {
  const scalars = new RationalScalars();
  const elements = membership(isRational, format, 'QQ holds fractions in lowest terms; make one with rational(n, d)');
  return checkedField(scalars, elements, () => lend(new RationalKernel(scalars, isRational)), {});
}

/**
 * The rational numbers, exact at any size.
 *
 * @example
 * QQ.format(QQ.add(rational(1, 2), rational(1, 3))); // '5/6'
 */
export const QQ: Field<Rational> = /* @__PURE__ */ rationalField();
