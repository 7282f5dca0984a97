import { babyBear, factor, GF, goldilocks, polynomials, QQ } from '@rs/field';
import { isIrreducible, load } from '@rs/field/kernel';
import { expect, test } from 'vitest';
import { forSeeds, randomSource } from '../../../test/random.js';

const integerForm = (F, f) => f.reduceRight((sum, c) => sum * BigInt(F.order) + BigInt(c), 0n);

function productOf(F, factors) {
  const P = polynomials(F);
  return factors.flatMap((part) => new Array(part.multiplicity).fill(part.factor)).reduce(P.multiply, [F.one]);
}

/** Factorisation is unique, so these properties fix the answer. Irreducibility is by Ben-Or's test. */
function check(F, f) {
  const found = factor(F, f);
  expect(polynomials(F).multiply(productOf(F, found), [f.at(-1)])).toEqual(f);
  found.forEach(({ factor: g }, i) => {
    expect(g.at(-1)).toBe(F.one);
    expect(F.withKernel((K) => isIrreducible(K, load(K, g), BigInt(F.order)))).toBe(true);
    expect(integerForm(F, g)).toBeGreaterThan(i > 0 ? integerForm(F, found[i - 1].factor) : 1n);
  });
}

const FIELDS = [
  ...[2, 3, 4, 9, 101, 256, 3 ** 5, 2 ** 16, 2 ** 20, 3 ** 11, 4294967291, 5n, 8n].map((order) => GF(order)),
  GF(27, { backend: 'portable' }),
  babyBear,
  goldilocks,
  GF(2n ** 127n - 1n),
  GF(2n ** 64n),
  GF(2013265921n ** 2n),
];

test.each(FIELDS.map((F) => [F.name, F]))('products of powers over %s', (_, F) => {
  const p = F.characteristic < 6 ? Number(F.characteristic) : 2;
  forSeeds(5, (random) => {
    const parts = Array.from({ length: 1 + random.below(5) }, () => ({
      factor: [...random.vector(F, 1 + random.below(14)), random.nonzero(F)],
      multiplicity: [1, 1, 2, p, p + 1, p * p, 2 * p, 13][random.below(8)],
    }));
    check(F, productOf(F, parts));
  });
});

test.each([GF(2), GF(256), GF(65537)].map((F) => [F.name, F]))('degree 400 over %s', (name, F) => {
  check(F, [...randomSource(name).vector(F, 400), F.one]);
});

test.each([
  [2, 4095],
  [2, 2039],
  [3, 1093],
  [2013265921, 1009],
])('over GF(%i), the factors of x^%i - 1 have the sizes of the cyclotomic cosets', (q, n) => {
  const F = GF(q);
  const sizes = [];
  for (let i = 0, seen = new Set(); i < n; i++) {
    const before = seen.size;
    for (let j = i; !seen.has(j); j = (j * q) % n) seen.add(j);
    if (seen.size > before) sizes.push(seen.size - before);
  }
  const f = [q - 1, ...new Array(n - 1).fill(0), 1];
  const found = factor(F, f);
  expect(found.map((part) => part.factor.length - 1)).toEqual(sizes.sort((a, b) => a - b));
  expect(productOf(F, found)).toEqual(f);
});

test('high multiplicities', () => {
  const parts = [3000, 729, 1001].map((multiplicity, c) => ({ factor: [c, 1], multiplicity }));
  for (const F of [GF(3), babyBear]) expect(factor(F, productOf(F, parts))).toEqual(parts);
});

test('constants, typed arrays and bad input', () => {
  expect(factor(GF(7), [3, 0])).toEqual([]);
  expect(factor(GF(7), Uint8Array.of(2, 2, 0))).toEqual([{ factor: [1, 1], multiplicity: 1 }]);
  expect(() => factor(GF(7), [0])).toThrow(/zero polynomial/);
  expect(() => factor(GF(7), [1, 7])).toThrow(/f\[1\] is 7/);
  expect(() => factor(QQ, [QQ.one])).toThrow(/factor needs a finite field/);
  expect(() => factor(GF(2), new Uint8Array(65538).fill(1))).toThrow(/degree 65537, past the limit of 65536/);
});

test.each([2013265921, 2 ** 31 - 1, 1000033, 257 ** 3, 2 ** 20, 2n ** 64n - 2n ** 32n + 1n])(
  'parts many roots over GF(%s), whatever power of two divides order - 1',
  (order) => {
    const F = GF(order);
    const P = polynomials(F);
    for (const count of [2, 3, 4, 33, 150]) {
      const points = randomSource(count).points(F, count);
      const found = P.roots(P.fromRoots(points)).map(({ root }) => root);
      expect(found).toEqual(points.sort((a, b) => (a < b ? -1 : 1)));
    }
  },
);
