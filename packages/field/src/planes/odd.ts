// GF(p^m) over GF(p), for odd p. The digits are those of the integer form in base p.
import type { Integer } from '../arguments.js';
import { bitLength, fromDigits, toDigits } from '../integers/arithmetic.js';
import type { FiniteScalars } from '../scalars/base.js';
import { Limbs } from './limbs.js';
import { type Coordinates, PolynomialTower, type Tower } from './tower.js';

const WORD = 2 ** 32;

/**
 * For p < 2^31, by long division and Horner's rule on 32-bit limbs. A double gives the upper part of a 63-bit value, and
 * integer arithmetic the exact lower part.
 */
function smallDigits<E extends Integer>({
  characteristic,
  degree: m,
  order,
  zero,
}: FiniteScalars<E>): Coordinates<E, number> {
  const limbs = new Limbs(bitLength(order));
  const { words } = limbs;
  const p = Number(characteristic);
  /** The limbs of p^(i + 1) - 1. */
  const sizes = Int32Array.from({ length: m }, (_, i) => Math.ceil(bitLength(characteristic ** BigInt(i + 1)) / 32));
  return {
    split(element, digits: number[] = new Array(m)): number[] {
      const reciprocal = 1 / p;
      limbs.write(element);
      for (let i = 0; i < m - 1; i++) {
        let rest = 0;
        for (let j = sizes[m - 1 - i] - 1; j >= 0; j--) {
          // The rounded quotient is right or one too large.
          const quotient = ((rest * WORD + words[j]) * reciprocal + 0.5) | 0;
          rest = (words[j] - Math.imul(quotient, p)) | 0;
          words[j] = quotient + (rest >> 31);
          rest = (rest + ((rest >> 31) & p)) | 0;
        }
        digits[i] = rest;
      }
      digits[m - 1] = words[0] | 0;
      return digits;
    },
    join(digits): E {
      for (let j = 0; j < words.length; j++) words[j] = 0;
      for (let i = 0; i < m; i++) {
        for (let j = 0, carry = digits[m - 1 - i]; j < sizes[i]; j++) {
          const word = words[j];
          const low = (Math.imul(word, p) + carry) >>> 0;
          words[j] = low;
          carry = ((word * p + carry - low) / WORD + 0.5) | 0;
        }
      }
      return limbs.read(zero);
    },
  };
}

export function oddTower<E extends Integer, D extends Integer>(
  field: FiniteScalars<E>,
  base: FiniteScalars<D>,
): Tower<E, D> {
  const { characteristic: p, degree: m } = field;
  const coordinates: Coordinates<E, D> =
    p < 2 ** 31
      ? (smallDigits(field) as Coordinates<E, Integer> as Coordinates<E, D>)
      : {
          split: (element) => toDigits(BigInt(element), p, m).map((digit) => base.element(digit)),
          join: (digits) => field.element(fromDigits(digits.map(BigInt), p)),
        };
  return new PolynomialTower(field, base, coordinates, coordinates.split(field.pow(field.element(p), m)));
}
