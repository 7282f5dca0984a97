import { babyBear, discreteLog, GF, goldilocks, minimalPolynomial, polynomials, QQ, subgroup, trace } from '@rs/field';
import { describe, expect, test } from 'vitest';
import { randomSource } from '../../../test/random.js';

const named = (fields) => fields.map((F) => [`${F.name}, ${typeof F.zero}s, ${F.backend}`, F]);
const SMALL = named([GF(2), GF(3), GF(17), GF(64), GF(81), GF(25n), GF(37n), GF(16, { backend: 'portable' })]);
const LARGE = named([
  babyBear,
  goldilocks,
  GF(2 ** 32),
  GF(3 ** 12),
  GF(2n ** 64n),
  GF(2n ** 67n),
  GF(65537n ** 4n, { backend: 'portable' }),
  GF(2013265921n ** 4n),
]);
/** Its order - 1 cannot be factored. */
const quintic = GF(goldilocks.order ** 5n);

const elementsOf = (F) => Array.from({ length: Number(F.order) }, (_, i) => F.element(i));
const powersOf = (F, g) => {
  const found = [F.one];
  for (let a = g; a !== F.one; a = F.mul(a, g)) found.push(a);
  return found;
};

/** The matrix of multiplication by a, in the basis 1, x, x^2, ..., has the trace on its diagonal. */
function matrixTrace(F, a) {
  const p = BigInt(F.characteristic);
  let sum = 0n;
  for (let place = 1n; place < F.order; place *= p) sum += BigInt(F.mul(a, F.element(place))) / place;
  return F.element(sum % p);
}

describe('traces and minimal polynomials', () => {
  test.each([...SMALL, ...LARGE])('%s', (name, F) => {
    const samples = F.order < 100 ? elementsOf(F) : [F.zero, F.one, ...randomSource(name).vector(F, 3)];
    for (const a of samples) {
      expect(trace(F, a)).toBe(matrixTrace(F, a));
      const f = minimalPolynomial(F, a);
      expect([f.at(-1), polynomials(F).evaluate(f, a)]).toEqual([F.one, F.zero]);
      expect(f.every((c) => c < F.characteristic)).toBe(true);
      // The degree is that of the least subfield that holds a.
      let degree = 1;
      while (F.pow(a, BigInt(F.characteristic) ** BigInt(degree)) !== a) degree++;
      expect(f).toHaveLength(degree + 1);
    }
  });
});

describe('logarithms', () => {
  test.each(SMALL)('every element to every base in %s', (_, F) => {
    const units = elementsOf(F).slice(1);
    for (const base of units) {
      const powers = powersOf(F, base);
      for (const a of units) {
        if (powers.includes(a)) expect(discreteLog(F, a, base)).toBe(F.element(powers.indexOf(a)));
        else expect(() => discreteLog(F, a, base)).toThrow(/is no power of/);
      }
    }
  });

  test.each(LARGE.filter(([, F]) => F.order <= 2n ** 65n))('%s', (name, F) => {
    const k = randomSource(name).element(F) % (F.order - F.one);
    expect(discreteLog(F, F.pow(F.primitiveElement, k))).toBe(k);
  });

  test('only the order of the base counts towards the limit', () => {
    const F = GF(2n ** 128n);
    expect(() => discreteLog(F, 3n)).toThrow(/prime factor 67280421310721, past the limit of 2\^32/);
    const base = F.rootOfUnity(2n ** 32n - 1n);
    expect(discreteLog(F, F.pow(base, 123456789), base)).toBe(123456789n);
    expect(() => discreteLog(GF(2n ** 61n), 3n)).toThrow(/past the limit of 2\^40/);
  });
});

describe('roots of unity where order - 1 cannot be factored', () => {
  const F = quintic;
  const n = goldilocks.order - 1n;

  test('have their order, and are powers of each other', () => {
    expect(() => F.primitiveElement).toThrow(/factors of order - 1/);
    const root = F.rootOfUnity(5n * n);
    expect(F.pow(root, 5n * n)).toBe(1n);
    for (const prime of [2n, 3n, 5n, 17n, 257n, 65537n]) expect(F.pow(root, (5n * n) / prime)).not.toBe(1n);
    for (const d of [1n, 2n, 4n, 25n, 51n, 2n ** 32n, n]) {
      expect(F.rootOfUnity(d)).toBe(F.pow(root, (5n * n) / d));
      expect(F.multiplicativeOrder(F.rootOfUnity(d))).toBe(d);
    }
    expect(discreteLog(F, F.pow(root, 10n ** 19n), root)).toBe(10n ** 19n);
  });

  test('follow the stated rule', () => {
    const size = F.order - 1n;
    let c = F.characteristic;
    while (F.pow(c, size / 2n) === 1n) c++;
    expect(F.rootOfUnity(1024)).toBe(F.pow(F.pow(c, size >> 32n), size / 1024n));
  });

  test('other orders are refused', () => {
    expect(() => F.multiplicativeOrder(F.characteristic + 5n)).toThrow(/search limit/);
    expect(() => F.rootOfUnity(F.order - 1n)).toThrow(/needs the factors of n/);
  });
});

describe('subgroups', () => {
  test.each(SMALL)('%s', (_, F) => {
    const prime = GF(F.characteristic);
    for (let n = 1; n < F.order; n++) {
      if ((Number(F.order) - 1) % n !== 0) continue;
      const source = (Number(prime.order) - 1) % n === 0 ? prime : F;
      const root = source.pow(source.primitiveElement, (Number(source.order) - 1) / n);
      expect(subgroup(F, n)).toEqual(powersOf(source, root));
    }
  });

  test('a domain is the same in every extension', () => {
    expect(subgroup(quintic, 96)).toEqual(powersOf(goldilocks, goldilocks.rootOfUnity(96)));
    expect(subgroup(GF(2013265921n ** 4n), 1024n)).toEqual(subgroup(babyBear, 1024).map(BigInt));
  });
});

test('a modulus may be a list of coefficients', () => {
  expect(GF(256, { modulus: Uint8Array.of(1, 1, 0, 1, 1, 0, 0, 0, 1) }).spec).toEqual({ order: 256, modulus: 0x11b });
  expect(GF(9n, { modulus: [1n, 0, 1, 0] }).modulus).toBe(10n);
  expect(GF(7, { modulus: [3, 1] }).spec).toEqual({ order: 7 });
});

test.each([
  [() => GF(9, { modulus: [1, 1] }), RangeError, /not have degree 2; give 3 coefficients, constant term first/],
  [() => GF(9, { modulus: [] }), RangeError, /not have degree 2/],
  [() => GF(9, { modulus: [1, 0, 2] }), RangeError, /not monic/],
  [() => GF(9, { modulus: [2, 0, 1] }), RangeError, /^the modulus is reducible/],
  [() => GF(9, { modulus: [-2, 0, 1] }), RangeError, /modulus\[0\] is -2, but GF\(3\) holds 0 to 2/],
  [() => GF(9, { modulus: [1, 0.5, 1] }), TypeError, /modulus\[1\] must be an integer/],
  [() => GF(9, { modulus: {} }), TypeError, /must be an array/],
  [() => trace(QQ, QQ.one), TypeError, /trace needs a finite field.*QQ/],
  [() => trace(256, 1), TypeError, /expected a field/],
  [() => minimalPolynomial(GF(4), 4), RangeError, /the element is 4/],
  [() => discreteLog(GF(7), 0), RangeError, /0 has no logarithm/],
  [() => discreteLog(GF(7), 1, 0), RangeError, /cannot be 0/],
  [() => discreteLog(goldilocks, 1n, 2), TypeError, /the base is 2/],
  [() => subgroup(GF(7), 4), RangeError, /no subgroup of order 4; the order must divide 6/],
  [() => subgroup(GF(7), 0), RangeError, /no subgroup of order 0/],
  [() => subgroup(goldilocks, 2 ** 32), RangeError, /past the limit of 16777216/],
])('bad input: %s', (action, kind, message) => {
  expect(action).toThrow(kind);
  expect(action).toThrow(message);
});
