/** Decimals such as `0.25`, `.5`, `2.` and `1e-3`, as exact fractions. */
import type { Field } from '@rs/field';
import { pastLimit, quoted } from './messages.js';

/** The pattern of an unsigned integer or decimal. */
export const DECIMAL = '(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+−–]?\\d+)?';

/** Two elements of QQ or of a prime field, whose product is the value of a decimal. */
export function decimalFactors<E>(field: Field<E>, token: string, mostDigits: number): [E, E] {
  const [mantissa, exponent = '0'] = token.replace('−', '-').replace('–', '-').split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  if (mantissa.length + Math.abs(Number(exponent)) > mostDigits) throw pastLimit('a coefficient', mostDigits, 'digits');
  let digits = BigInt(whole + fraction);
  let scale = field.one;
  for (const prime of digits === 0n ? [] : [2n, 5n]) {
    const base = field.fromInteger(prime);
    let power = Number(exponent) - fraction.length;
    if (field.equals(base, field.zero)) {
      // Only the denominator in lowest terms has to be invertible.
      for (; power < 0 && digits % prime === 0n; power++) digits /= prime;
      if (power < 0)
        throw new RangeError(`${quoted(token)} has no value in ${field.name}: ${prime} divides its denominator`);
    }
    scale = field.mul(scale, field.pow(base, power));
  }
  return [field.fromInteger(digits), scale];
}
