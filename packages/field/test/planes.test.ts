import { GF } from '@rs/field';
import { load, multiply, multiplyMatrices } from '@rs/field/kernel';
import { expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';

/** One use of each way in which a kernel on planes multiplies. */
function products(field, values) {
  return field.withKernel((K) => {
    const { at } = load(K, values);
    const out = K.zeros(40 * 35);
    const nonzero = values.filter((value) => value !== field.zero).slice(0, 20);
    const results = nonzero.flatMap((a, i) => [K.scalars.inv(a), K.scalars.mul(a, values[i + 1])]);
    for (let i = 0; i < 10; i++) K.axpy(out + 20 * i, at, values[i], 19);
    K.pointwise(out + 200, at, at + 50, 50);
    results.push(K.read(out, 250));
    // Rows that lie apart, that overlap from above, and that coincide.
    for (const step of [23, -1, 0]) K.addProduct(out, 21, at, 7, at + 40, step, 6, 9, 18);
    results.push(K.read(out, 250), K.read(multiply(K, { at, length: 70 }, { at: at + 70, length: 60 }).at, 129));
    return results.join();
  });
}

function expectAgreement(order, modulus) {
  const F = GF(order, { modulus });
  const portable = GF(order, { modulus: F.modulus, backend: 'portable' });
  const random = randomSource(F.degree);
  const values = [F.order - F.one, ...random.extremes(F, 100), ...random.vector(F, 200)];
  expect(F.backend).toBe('simd');
  expect(values.filter((a) => a !== F.zero && F.mul(a, F.inv(a)) !== F.one)).toEqual([]);
  expect(products(F, values)).toBe(products(portable, values));
}

// The first 16 put the top of an element at each place of a plane.
it.each([...Array.from({ length: 16 }, (_, i) => 17 + i), 34, 45, 48, 63, 65, 96, 127, 233, 571, 600])(
  'multiplies in GF(2^%i)',
  (degree) => expectAgreement(degree > 32 ? 2n ** BigInt(degree) : 2 ** degree),
);

// 1 + x + ... + x^m is irreducible where 2 generates the group modulo m + 1.
it.each([18, 28, 36, 60, 130])('multiplies in GF(2^%i) under a modulus with every term', (degree) =>
  expectAgreement(2n ** BigInt(degree), 2n ** BigInt(degree + 1) - 1n),
);

it.each([[2 ** 31], [2 ** 32], [2n ** 61n], [3 ** 11], [257 ** 2], [2013265921n ** 2n]])(
  'takes windows of matrix products over GF(%s) in its base',
  (order) => {
    const F = GF(order);
    const [rows, terms, columns, left, right] = [3, 4, 2, 20, 33];
    const values = randomSource(order).extremes(F, rows * terms * left + terms * columns * right);
    for (const [from, to] of [
      [0, left + right - 1],
      [left - 1, right],
      [left + right - 2, left + right - 1],
    ]) {
      const run = (field) =>
        field.withKernel((K) => {
          const A = { at: load(K, values).at, rows, columns: terms, length: left };
          const B = { at: A.at + rows * terms * left, rows: terms, columns, length: right };
          const { at } = multiplyMatrices(K, A, B, from, to);
          if (field === F) {
            K.clear(at, rows * columns * (to - from));
            K.matrixProduct({ rows, terms, columns, left, right, from, to }).multiply(at, A.at, B.at);
          }
          return K.read(at, rows * columns * (to - from)).join();
        });
      expect(run(F)).toBe(run(GF(order, { backend: 'portable' })));
    }
  },
);

it('keeps the largest sums exact over the largest prime whose products are paired', () => {
  const F = GF(8191 ** 2);
  const [rows, inner, columns, top] = [35, 67, 21, F.order - 1];
  const sums = F.withKernel((K) => {
    const [{ at }, out] = [load(K, new Array(rows * inner).fill(top)), load(K, new Array(rows * columns).fill(top))];
    K.addProduct(out.at, columns, at, inner, at, columns, rows, inner, columns);
    return K.read(out.at, out.length);
  });
  expect(new Set(sums)).toEqual(new Set([F.add(top, F.mul(F.mul(top, top), inner))]));
});
