import { fieldFromSpec, GF } from '@rs/field';
import { describe, expect, test } from 'vitest';
import { elements, loadVectors } from '../../../test/vectors/load.js';

describe('reference vectors', () => {
  test.each(loadVectors('fields'))('element arithmetic in $field', (entry) => {
    const [a, b, sum, product, quotient] = elements([entry.a, entry.b, entry.sum, entry.product, entry.quotient]);
    const F = fieldFromSpec(entry.field);
    expect(F.spec).toEqual(entry.field);
    // A bigint order reaches the bigint arithmetic in small fields too.
    const wide = GF(BigInt(F.order), { modulus: F.modulus });
    for (const field of [F, wide]) {
      const own = (values) => values.map(field.element);
      const [x, y] = [own(a), own(b)];
      expect(x.map((value, i) => field.add(value, y[i]))).toEqual(own(sum));
      expect(own(sum).map((value, i) => field.sub(value, y[i]))).toEqual(x);
      expect(x.map((value, i) => field.mul(value, y[i]))).toEqual(own(product));
      expect(x.map((value, i) => field.div(value, y[i]))).toEqual(own(quotient));
    }
  });

  test('the default modulus is the Conway polynomial', () => {
    for (const { p, m, coefficients } of loadVectors('conway')) {
      const modulus = coefficients.reduceRight((sum, digit) => sum * BigInt(p) + BigInt(digit), 0n);
      expect(GF(BigInt(p) ** BigInt(m)).modulus).toBe(modulus);
    }
  });
});
