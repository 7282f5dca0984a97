import { GF } from '@rs/field';
import { load } from '@rs/field/kernel';
import { expect, test } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { isPrime } from '../src/integers/primes.js';

// The kernel rounds, with constants and an error bound that depend on p and m, so every such field takes a turn.
const ORDERS = Array.from({ length: 253 }, (_, i) => i + 3)
  .filter((p) => isPrime(BigInt(p)))
  .flatMap((p) => [2, 3, 4, 5, 6, 7, 8, 9, 10].map((m) => p ** m))
  .filter((order) => order <= 2 ** 16);

test.each(ORDERS)('GF(%i) multiplies every element, and adds up rows whose rounding errors agree', (order) => {
  const F = GF(order);
  const random = randomSource(order);
  expect(F.backend).toBe('simd');
  F.withKernel((K) => {
    const S = K.scalars;
    const everything = Array.from({ length: order }, (_, i) => i);
    const factor = random.nonzero(F);
    const { at } = load(K, everything);
    K.axpy(at, load(K, everything.toReversed()).at, factor, order);
    expect(K.read(at, order).findIndex((sum, i) => sum !== S.add(i, S.mul(order - 1 - i, factor)))).toBe(-1);

    const row = random.extremes(F, 112);
    const count = F.characteristic < 17 && F.degree === 2 ? 12001 : 35;
    for (const weight of order < 200 ? everything : random.vector(F, 20)) {
      const out = load(K, row).at;
      K.addProduct(out, 0, load(K, new Array(count).fill(weight)).at, 0, load(K, row).at, 0, 1, count, row.length);
      const total = S.add(1, S.mul(weight, S.fromInteger(count)));
      expect(K.read(out, row.length).join()).toBe(row.map((x) => S.mul(x, total)).join());
      K.release(out);
    }
  });
});
