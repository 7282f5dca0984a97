import { babyBear, fieldFromSpec, GF, goldilocks, koalaBear, mersenne31 } from '@rs/field';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomSource } from '../../../test/random.js';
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

/** The product of two integer forms by long multiplication and division of their digits. */
function slowProduct(F, a, b) {
  const [p, m] = [BigInt(F.characteristic), F.degree];
  const digits = (n) => Array.from({ length: m }, (_, i) => (BigInt(n) / p ** BigInt(i)) % p);
  const [x, y, tail] = [digits(a), digits(b), digits(F.modulus ?? 0)];
  const product = new Array(2 * m - 1).fill(0n);
  x.forEach((u, i) => y.forEach((v, j) => (product[i + j] += u * v)));
  while (product.length > m) {
    const lead = product.pop() % p;
    tail.forEach((t, i) => (product[product.length - m + i] += lead * (p - t)));
  }
  return F.element(product.reduceRight((sum, digit) => sum * p + (digit % p), 0n));
}

// prettier-ignore
describe.each([
  [2], [3], [2 ** 31 - 1], [2147483659], [4294967291], [4], [256, 0x11b], [2 ** 17], [2 ** 31], [2 ** 32], [9, 10],
  [3 ** 10], [3 ** 20], [257 ** 2], [65521 ** 2], [2n], [2n ** 127n - 1n], [2n ** 163n], [2n ** 52n, 2n ** 53n - 1n],
  [5n ** 30n], [(2n ** 61n - 1n) ** 3n],
])('GF(%s), modulus %s', (order, modulus) => {
  const F = GF(order, { modulus });

  test('is a field on the digits of its integer forms', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: -300, max: 300 }), (seed, n) => {
        const random = randomSource(seed);
        const [a, b] = random.extremes(F, 2);
        const c = random.nonzero(F);
        // toBe tells -0 from 0.
        expect(F.mul(a, c)).toBe(slowProduct(F, a, c));
        expect(F.mul(a, b)).toBe(slowProduct(F, a, b));
        expect(F.mul(F.add(a, b), c)).toBe(F.add(F.mul(a, c), F.mul(b, c)));
        expect(F.add(F.sub(a, c), c)).toBe(a);
        expect(F.add(a, F.neg(a))).toBe(F.zero);
        expect(F.mul(F.div(a, c), c)).toBe(a);
        expect(F.mul(F.pow(c, n), c)).toBe(F.pow(c, BigInt(n + 1)));
        expect(F.add(F.fromInteger(n), F.one)).toBe(F.fromInteger(BigInt(n + 1)));
      }),
      { numRuns: 40 },
    );
    const top = F.order - F.one;
    expect([F.pow(F.zero, 0), F.pow(F.zero, top), F.pow(top, top), F.neg(F.zero)]).toEqual([F.one, F.zero, F.one, F.zero]);
    expect(F.fromInteger(-F.characteristic)).toBe(F.zero);
    expect(fieldFromSpec(JSON.parse(JSON.stringify(F.spec))).spec).toEqual(F.spec);
  });
});

describe('the multiplicative group', () => {
  test.each([[2], [3], [41], [256, 0x11b], [9, 10], [81], [25n]])(
    'of GF(%s) agrees with counting',
    (order, modulus) => {
      const F = GF(order, { modulus });
      const nonzero = Array.from({ length: Number(order) - 1 }, (_, i) => F.element(i + 1));
      const orders = nonzero.map((a) => {
        let count = F.one;
        for (let power = a; power !== F.one; power = F.mul(power, a)) count++;
        return count;
      });
      expect(nonzero.map(F.multiplicativeOrder)).toEqual(orders);
      expect(F.primitiveElement).toBe(nonzero[orders.indexOf(F.order - F.one)]);
      for (const n of orders) expect(F.multiplicativeOrder(F.rootOfUnity(n))).toBe(n);
    },
  );

  test('has the published generators in well-known fields', () => {
    const bn254 = GF(21888242871839275222246405745257275088548364400416034343698204186575808495617n);
    const bls12 = GF(0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001n);
    const fields = [babyBear, koalaBear, mersenne31, goldilocks, bn254, bls12, GF(2n ** 128n)];
    expect(fields.map((F) => F.primitiveElement)).toEqual([31, 3, 7, 7n, 5n, 7n, 2n]);
    expect(fields.slice(0, 4).map((F) => F.order)).toEqual([
      2 ** 31 - 2 ** 27 + 1,
      2 ** 31 - 2 ** 24 + 1,
      2 ** 31 - 1,
      2n ** 64n - 2n ** 32n + 1n,
    ]);
    expect(goldilocks.rootOfUnity(2 ** 32)).toBe(1753635133440165772n);
  });

  test('is refused where its order cannot be factored, and the field still works', () => {
    const F = GF(2n ** 137n);
    expect(() => F.primitiveElement).toThrow(/needs the factors of order - 1/);
    expect(F.mul(F.inv(5n), 5n)).toBe(1n);
  });
});

describe('moduli', () => {
  test.each([
    [2, 8, 30],
    [2, 9, 56],
    [3, 6, 116],
    [5, 4, 150],
    [7, 2, 21],
  ])('over GF(%i) of degree %i are accepted as often as Gauss counts', (p, m, count) => {
    const order = p ** m;
    let accepted = 0;
    for (let modulus = order; modulus < 2 * order; modulus++) {
      try {
        accepted += GF(order, { modulus }).one;
      } catch (error) {
        expect(error.message).toMatch(/is reducible/);
      }
    }
    expect(accepted).toBe(count);
  });

  test('outside the Conway table have small coefficients', () => {
    expect(GF(2n ** 128n).modulus).toBe(2n ** 128n + 0x87n);
    // -1 is no square modulo 2^31 - 1; modulo BabyBear, -11 is the first discriminant that is none.
    expect(GF((2n ** 31n - 1n) ** 2n).modulus).toBe((2n ** 31n - 1n) ** 2n + 1n);
    expect(GF(2013265921n ** 2n).modulus).toBe(2013265921n ** 2n + 2013265921n + 3n);
  });
});

describe('bad input', () => {
  const F = GF(256);
  test.each([
    [() => GF(6), RangeError, /prime power.* 6 is not/],
    [() => GF(1), RangeError, /prime power/],
    [() => GF(-4), RangeError, /prime power/],
    [() => GF(2.5), TypeError, /must be an integer, but is 2.5/],
    [() => GF('256'), TypeError, /must be an integer, but is "256"/],
    [() => GF(2 ** 33), RangeError, /give a bigint/],
    [() => GF(10n ** 100000n), RangeError, /limit of 2\^1024/],
    [() => GF(2n ** 700n), RangeError, /limit of degree 600/],
    [() => GF(3n ** 65n), RangeError, /limit of degree 64/],
    [() => GF(256, { modulus: 0x101 }), RangeError, /257 is reducible/],
    [() => GF(256, { modulus: 0x1d }), RangeError, /does not have degree 8/],
    [() => GF(7, { modulus: 50 }), RangeError, /does not have degree 1/],
    [() => GF(9, { modulus: 20 }), RangeError, /not monic/],
    [() => GF(256, 0x11d), TypeError, /must be an object/],
    [() => GF(256, { modulo: 0x11d }), TypeError, /unknown key "modulo"/],
    [() => GF(256, { backend: 'gpu' }), RangeError, /backend must be/],
    [() => fieldFromSpec(null), TypeError, /must be an object/],
    [() => fieldFromSpec({}), TypeError, /field order must be an integer/],
    [() => fieldFromSpec({ order: '0x100' }), TypeError, /decimal integer/],
    [() => fieldFromSpec({ order: 2 ** 64 }), RangeError, /give a decimal string/],
    [() => fieldFromSpec({ order: '9'.repeat(5000) }), RangeError, /limit of 1000 digits/],
    [() => F.check(256, 'symbol 12'), RangeError, /^symbol 12 is 256, but GF\(256\) holds 0 to 255$/],
    [() => F.add(1, 1.5), RangeError, /second term is 1.5/],
    [() => F.mul(1n, 1), TypeError, /is 1n, but GF\(256\) holds the numbers/],
    [() => goldilocks.mul(1, 1n), TypeError, /holds the bigints/],
    [() => F.div(1, 0), RangeError, /division by zero/],
    [() => F.inv(0), RangeError, /division by zero/],
    [() => F.pow(0, -1), RangeError, /division by zero/],
    [() => F.pow(2, 0.5), TypeError, /exponent must be an integer/],
    [() => F.element('256'), RangeError, /holds 0 to 255/],
    [() => F.rootOfUnity(4), RangeError, /must divide 255/],
    [() => F.multiplicativeOrder(0), RangeError, /no multiplicative order/],
  ])('%s', (action, kind, message) => {
    expect(action).toThrow(kind);
    expect(action).toThrow(message);
  });

  test('-0 counts as 0', () => {
    for (const field of [GF(7), GF(9), GF(4294967291)]) expect([field.add(-0, -0), field.element(-0)]).toEqual([0, 0]);
  });
});
