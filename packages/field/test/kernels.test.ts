import { GF, polynomials } from '@rs/field';
import { load, productWindow } from '@rs/field/kernel';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { denseEvaluator } from '../src/points/dense.js';

const BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617n;
const FIELDS = [
  [2],
  [4],
  [8],
  [16],
  [64],
  [256],
  [256, 0x11b],
  [512],
  [4096],
  [65536],
  [3],
  [257],
  [65537],
  [2013265921],
  [2 ** 31 - 1],
  [2n ** 64n - 2n ** 32n + 1n],
  ...[[9], [9, 10], [49], [121], [169], [17 ** 2], [127 ** 2], [251 ** 2], [3 ** 5], [7 ** 4], [37 ** 3], [3 ** 10]],
  ...[[2147483659], [4294967291], [3n], [2013265921n], [2n ** 32n + 15n], [2n ** 61n - 1n], [2n ** 64n - 59n]],
  ...[[2n ** 64n + 13n], [2n ** 127n - 1n], [2n ** 128n + 51n], [BN254], [2n ** 521n - 1n]],
  ...[[2 ** 18], [2 ** 32], [256n], [2n ** 34n], [2n ** 64n], [2n ** 72n], [2n ** 128n, 2n ** 128n + 0x87n]],
  ...[[2 ** 17], [2 ** 19], [2 ** 26], [2 ** 31], [8n], [2n ** 33n], [2n ** 61n], [2n ** 163n]],
  ...[[3 ** 9], [5 ** 6], [8191 ** 2], [8191n ** 8n], [3n ** 32n]],
  ...[[257 ** 2], [3 ** 13], [65521 ** 2], [9n], [2013265921n ** 4n, 2013265921n ** 4n + 2013265910n]],
  ...[[2130706433n ** 5n], [(2n ** 31n - 1n) ** 3n], [4294967291n ** 2n], [(2n ** 64n - 2n ** 32n + 1n) ** 2n]],
  [(2n ** 89n - 1n) ** 2n],
];

// Each operation works inside one block of memory, all of which is compared, so a stray write shows too.
const BLOCK = 1500;
const OPERATIONS = {
  clear: (K, at, { n }) => K.clear(at + 3, n),
  copy: (K, at, { n, m }) => K.copy(at + 5, at + m, n),
  copyRows: (K, at, { n, m }) => K.copyRows(at + 1, n + 1, at + 700, n + 2, m % 5, n),
  transpose: (K, at, { n, m }) => K.transpose(at, 21, at + 700, 30, n % 21, m % 30),
  reverse: (K, at, { n }) => K.reverse(at + 1, at + 700, n),
  trimmed: (K, at, { n, m }) => (K.clear(at + m, 200), K.trimmed(at, n)),
  valuation: (K, at, { n, m }) => (K.clear(at, m), K.valuation(at, n)),
  zeroIndices: (K, at, { n }) => K.zeroIndices(at, n),
  add: (K, at, { n }) => K.add(at + 1, at + 1, at + 700, n),
  subtract: (K, at, { n }) => K.subtract(at + 1, at + 300, at + 700, n),
  scale: (K, at, { n, m, c }) => K.scale(at + 1, at + 1 + (m % 2) * 700, c, n),
  axpy: (K, at, { n, m, c }) => K.axpy(at, at + m + 1, c, n),
  pointwise: (K, at, { n }) => K.pointwise(at + 1, at + 1, at + 700, n),
  dot: (K, at, { n }) => K.dot(at + 1, at + 700, n),
  addProduct: (K, at, { n, m }) => K.addProduct(at, n + 1, at + 750, 7, at + 1100, (m % 7) - 3, 1 + (m % 5), m % 37, n),
  eliminate: (K, at, { n, m }) => K.isZero(at + (m % 5) * 150) || K.eliminate(at, 150, 5, m % 5, n + 1),
  bidiagonal(K, at, { n, c }) {
    for (let i = 0; i < n; i++) if (!K.isZero(at + 700 + i)) K.set(at + 700 + i, K.scalars.one);
    K.bidiagonal(at + 1, at + 300, at + 700, c, n);
  },
  longDivide: (K, at, { n, m }) =>
    K.isZero(at + 700 + m) || K.longDivide(at, n + m, at + 700, m + 1, K.scalars.inv(K.get(at + 700 + m))),
};

describe.each(FIELDS)('GF(%s), modulus %s', (order, modulus) => {
  const F = GF(order, { modulus });
  const portable = GF(order, { modulus, backend: 'portable' });

  it('agrees with the portable kernel in every operation', () => {
    expect([F.backend, portable.backend]).toEqual(['simd', 'portable']);
    const random = randomSource(order);
    const blocks = [random.vector(F, BLOCK), random.extremes(F, BLOCK), new Array(BLOCK).fill(F.order - F.one)];
    fc.assert(
      fc.property(fc.nat(135), fc.nat(70), fc.nat(2), fc.nat(BLOCK - 1), (n, m, kind, pick) => {
        for (const [name, operation] of Object.entries(OPERATIONS)) {
          const run = (field) =>
            field.withKernel((K) => {
              const { at } = load(K, blocks[kind]);
              return `${name} ${operation(K, at, { n, m, c: blocks[kind][pick] })} ${K.read(at, BLOCK)}`;
            });
          expect(run(F)).toBe(run(portable));
        }
      }),
      { numRuns: F.degree > 1 && F.order > 2 ** 16 ? 12 : 50 },
    );
  });

  it.runIf(F.withKernel((K) => K.keepRepeated))('keeps the values that are repeated', () => {
    const random = randomSource(order);
    for (const length of [0, 1, 5, 40, 300, 3000]) {
      for (const variety of [1, 7, length >> 1, 5 * length]) {
        const pool = random.vector(F, 1 + variety);
        const values = Array.from({ length }, () => pool[random.below(pool.length)]);
        const counts = new Map();
        for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
        for (const threshold of [1, 2, 4, 255, 256, 380]) {
          const kept = F.withKernel((K) => {
            const [{ at }, after] = [load(K, values), load(K, pool)];
            const count = K.keepRepeated(at, length, threshold);
            expect(K.read(after.at, after.length).join()).toBe(pool.join());
            return K.read(at, count);
          });
          const expected = [...counts.keys()].filter((value) => counts.get(value) >= threshold);
          expect(kept.sort().join()).toBe(expected.sort().join());
        }
      }
    }
  });

  it('agrees in any window of a product', () => {
    const length = fc.oneof(fc.nat(40), fc.nat(700), fc.constantFrom(127, 128, 129, 256, 257, 513));
    fc.assert(
      fc.property(length, length, fc.nat(), fc.nat(), fc.boolean(), (na, nb, u, v, full) => {
        const random = randomSource(u);
        const [a, b] = [random.extremes(F, na), random.extremes(F, nb)];
        const from = full ? 0 : (u % (na + nb + 4)) - 2;
        const to = full ? na + nb : from + (v % (na + nb + 4));
        const run = (field) =>
          field.withKernel((K) => K.read(productWindow(K, load(K, a), load(K, b), from, to).at, to - from));
        expect(run(F).join()).toBe(run(portable).join());
      }),
      { numRuns: 25 },
    );
  });

  it.each([
    [3000, 2100],
    [100, 20000],
    [9000, 8000],
  ])('multiplies %i by %i largest coefficients', (na, nb) => {
    const top = F.order - F.one;
    const product = polynomials(F).multiply(new Array(na).fill(top), new Array(nb).fill(top));
    const terms = (i) => Math.min(i + 1, na, nb, na + nb - 1 - i);
    expect(product.length).toBe(na + nb - 1);
    expect(product.findIndex((c, i) => c !== F.mul(F.mul(top, top), F.fromInteger(terms(i))))).toBe(-1);
  });
});

it.each([
  [2013265921],
  [2n ** 64n - 2n ** 32n + 1n],
  [49],
  [2 ** 31 - 1],
  [65536],
  [256],
  [2],
  [4],
  [8],
  [2 ** 32],
  [2n ** 61n - 1n],
  [2n ** 127n - 1n],
])('multiplies past the twiddle tables and row widths of GF(%s)', (order) => {
  const F = GF(order);
  const P = polynomials(F);
  const random = randomSource(order);
  for (const [na, nb] of [
    [131072, 131000],
    [150000, 140001],
  ]) {
    const [a, b] = [random.vector(F, na), random.vector(F, nb)];
    const product = P.multiply(a, b);
    const modulus = [...random.vector(F, F.order < 256 ? 40 : 2), F.one];
    const reduced = (f) => P.divide(f, modulus).remainder;
    expect(reduced(product)).toEqual(reduced(P.multiply(reduced(a), reduced(b))));
  }
});

it.each([
  [8192, 6688, 131],
  [8192, 5000, 256],
  [2013265921, 40000, 33],
  [257, 140000, 20],
])('evaluates in blocks over GF(%i), at %i points with length %i', (order, n, length) => {
  const F = GF(order);
  const random = randomSource(n);
  const [points, f, weights] = [n, length, 2 * n].map((count) => random.vector(F, count));
  const evaluator = denseEvaluator(points);
  F.withKernel((K) => {
    const out = K.allocate(n);
    evaluator.evaluate(K, out, load(K, f));
    expect(K.read(out, n).join()).toBe(points.map((x) => polynomials(F).evaluate(f, x)).join());
    evaluator.powerSums(K, out, load(K, weights).at, 2, length);
    for (const [row, t] of [
      [0, 0],
      [0, length - 1],
      [1, length >> 1],
      [1, length - 1],
    ]) {
      const sum = points.reduce((total, x, i) => F.add(total, F.mul(weights[row * n + i], F.pow(x, t))), 0);
      expect(K.get(out + row * length + t)).toBe(sum);
    }
  });
});

describe('workspaces', () => {
  it('refuses a job that cannot fit, and works afterwards', () => {
    const F = GF(257);
    expect(() => F.withKernel((K) => K.allocate(2 ** 30))).toThrow(/4\d+ MiB of workspace, past the limit of 2048 MiB/);
    expect(polynomials(F).multiply([1, 1], [256, 1])).toEqual([256, 0, 1]);
  });

  it('takes a large workspace again for the next job, and does not make another', () => {
    const F = GF(263);
    const large = () => F.withKernel((K) => (K.allocate(2 ** 25 + 2 ** 20), K));
    const first = large();
    expect(large() === first).toBe(true);
    expect(polynomials(F).multiply([1, 1], [262, 1])).toEqual([262, 0, 1]);
  });

  it('keeps the data of every open scope while many fields take turns', () => {
    const primes = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31];
    const nest = ([p, ...rest]) =>
      GF(p).withKernel((K) => {
        const { at } = load(K, [p - 1, 2]);
        if (rest.length > 0) nest(rest);
        K.scale(at, at, p - 1, 2);
        expect(K.read(at, 2)).toEqual([1, p - 2]);
      });
    nest(primes);
    nest(primes.reverse());
  });
});
