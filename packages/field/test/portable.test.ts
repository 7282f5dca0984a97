import { GF, QQ, rational } from '@rs/field';
import { load } from '@rs/field/kernel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomSource } from '../../../test/random.js';

const portable = (order) => GF(order, { backend: 'portable' });
const FIELDS = [2, 257, 4294967291, 256, 2 ** 32, 9, 3 ** 20, 2n ** 255n - 19n, 2n ** 128n, 2013265921n ** 4n].map(
  portable,
);

describe.each([...FIELDS, QQ])('$name', (F) => {
  const draw = (random, length, largest) => {
    if (F !== QQ) return largest ? new Array(length).fill(F.order - F.one) : random.extremes(F, length);
    const numerator = () => BigInt(random.below(7) - 3) ** BigInt(random.below(60));
    return Array.from({ length }, () => (largest ? rational(-255) : rational(numerator(), 1 + random.below(12))));
  };

  test('the transform gives any window of a sum of products', () => {
    const length = fc.integer({ min: 1, max: 16 });
    fc.assert(
      fc.property(length, length, fc.nat(3), fc.nat(), fc.boolean(), (left, right, extra, seed, largest) => {
        const random = randomSource(seed);
        const terms = extra + 1;
        const from = random.below(left + right);
        const to = from + 1 + random.below(left + right);
        const factors = (most) =>
          Array.from({ length: terms }, () => draw(random, largest ? most : random.below(most + 1), largest));
        const [as, bs] = [factors(left), factors(right)];
        const expected = new Array(2 * (left + right)).fill(F.zero);
        as.forEach((a, k) =>
          a.forEach((u, i) => bs[k].forEach((v, j) => (expected[i + j] = F.add(expected[i + j], F.mul(u, v))))),
        );
        F.withKernel((K) => {
          const transform = K.transform({ left, right, from, to, terms });
          const { size } = transform;
          const images = K.allocate((2 * terms + 1) * size);
          [...as, ...bs].forEach((f, i) => transform.forward(images + i * size, load(K, f).at, f.length));
          const [sum, out] = [images + 2 * terms * size, K.allocate(to - from)];
          transform.multiply(sum, images, size, images + terms * size, size, terms);
          transform.inverse(out, sum);
          expect(K.read(out, to - from)).toEqual(expected.slice(from, to));
        });
      }),
      { numRuns: 30 },
    );
  });
});

test('scopes nest, and end cleanly after an error', () => {
  const F = portable(7);
  F.withKernel((K) => {
    const { at } = load(K, [1, 2, 3]);
    const mark = K.mark();
    expect(() => F.withKernel((inner) => inner.zeros(5) + inner.allocate(2 ** 26))).toThrow(/the limit is 33554432/);
    expect([K.mark(), K.read(at, 3)]).toEqual([mark, [1, 2, 3]]);
  });
});
