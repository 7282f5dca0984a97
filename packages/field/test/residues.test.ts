import { GF, polynomials, QQ, rational } from '@rs/field';
import { load, multiply, residueKernel, ZeroDivisor } from '@rs/field/kernel';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';

describe.each([GF(2), GF(9), GF(2013265921), QQ])('residues over $name', (F) => {
  const P = polynomials(F);

  it('long products agree with the schoolbook', () => {
    const property = (seed) => {
      const random = randomSource(seed);
      const draw = () => (F === QQ ? rational(random.below(9) - 4, 1 + random.below(3)) : random.element(F));
      const modulus = [...Array.from({ length: 1 + random.below(7) }, draw), F.one];
      const residue = () => P.add(modulus.slice(1 + random.below(2)).map(draw), []);
      const [a, b] = [0, 1].map(() => Array.from({ length: 1 + random.below(30) }, residue));
      const expected = Array.from({ length: a.length + b.length - 1 }, () => []);
      a.forEach((f, i) => b.forEach((g, j) => (expected[i + j] = P.add(expected[i + j], P.multiply(f, g)))));
      F.withKernel((base) => {
        const K = residueKernel(base, modulus);
        const { at, length } = multiply(K, load(K, a), load(K, b));
        expect(K.read(at, length)).toEqual(expected.map((f) => P.divide(f, modulus).remainder));
      });
    };
    fc.assert(fc.property(fc.nat(), property), { numRuns: 15 });
  });

  it('an inverse exists, or factors the modulus', () => {
    const [z, next] = [
      [F.zero, F.one],
      [F.one, F.one],
    ];
    F.withKernel((base) => {
      const ring = residueKernel(base, P.multiply(z, next)).scalars;
      expect(() => ring.inv(next)).toThrow(ZeroDivisor);
      expect(() => ring.inv(next)).toThrow(expect.objectContaining({ ring, factors: [next, z] }));
      const local = residueKernel(base, P.multiply(z, z)).scalars;
      expect(local.inv(next)).toEqual([F.one, F.neg(F.one)]);
    });
  });
});

it('the gcd over the rationals is a planted factor, and fractions with long powers of 2 are reduced', () => {
  const P = polynomials(QQ);
  const polynomial = fc
    .array(fc.tuple(fc.bigInt(-(2n ** 70n), 2n ** 70n), fc.integer({ min: 1, max: 9 })), { maxLength: 6 })
    .map((pairs) => [...pairs.map(([a, b]) => rational(a, b)), QQ.one]);
  const property = (common, a, shift) => {
    // a and a + 1 are coprime.
    expect(P.gcd(P.multiply(common, a), P.multiply(common, P.add(a, [QQ.one])))).toEqual(common);
    const { numerator, denominator } = common[0];
    for (const factor of [3n << shift, (7n ** 30n) << shift])
      expect(rational(numerator * factor, denominator * factor)).toEqual(common[0]);
  };
  fc.assert(fc.property(polynomial, polynomial, fc.bigInt(0n, 300n), property));
});
