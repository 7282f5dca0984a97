// The kernel of primes above 2^64, against bigints, on either side of each size where its layout changes.
import { GF, polynomials } from '@rs/field';
import { load, multiplyMatrices } from '@rs/field/kernel';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { isPrime } from '../src/integers/primes.js';

function nearestPrime(bits, step) {
  let p = 2n ** BigInt(bits) + step;
  while (!isPrime(p)) p += 2n * step;
  return p;
}

const SIZES = [
  [64, 'above'],
  ...[80, 96, 120, 128, 160, 256, 384, 512].flatMap((bits) => [
    [bits, 'below'],
    [bits, 'above'],
  ]),
  [1024, 'below'],
];

describe.each(SIZES)('the prime nearest to 2^%i from %s', (bits, side) => {
  const p = nearestPrime(bits, side === 'above' ? 1n : -1n);
  const F = GF(p);
  const random = randomSource(bits);
  // The largest element, and the one with most digits that are all ones.
  const largest = [p - 1n, side === 'above' ? 2n ** BigInt(bits) - 1n : 2n ** BigInt(bits - 1) - 1n];
  const edges = [
    0n,
    1n,
    2n,
    2n ** 30n,
    2n ** 64n,
    p >> 1n,
    p - (p >> 21n),
    p - 2n,
    ...largest,
    ...random.vector(F, 30),
  ];

  it('multiplies and inverts edge values', () => {
    expect(F.backend).toBe('simd');
    F.withKernel((K) => {
      const row = Array.from({ length: 61 }, (_, i) => edges[i % edges.length]);
      const { at } = load(K, row);
      for (const c of edges) {
        // Short and long rows take different methods.
        for (const length of [3, row.length]) {
          const out = load(K, row).at;
          K.axpy(out, at, c, length);
          expect(K.read(out, row.length)).toEqual(row.map((x, i) => (i < length ? (x + c * x) % p : x)));
        }
        if (c > 0n) expect(K.scalars.inv(c)).toBe(F.inv(c));
      }
    });
  });

  it.each(largest)('adds up long sums of large elements (%#)', (x) => {
    F.withKernel((K) => {
      const { at } = load(K, new Array(2100).fill(x));
      expect(K.dot(at, at, 2099)).toBe((2099n * x * x) % p);
      for (const [inner, columns] of [
        [1100, 2],
        [600, 5],
        [70, 170],
      ]) {
        const out = load(K, new Array(columns).fill(x)).at;
        K.addProduct(out, 0, at, 0, at, 1, 1, inner, columns);
        expect(new Set(K.read(out, columns))).toEqual(new Set([(x + BigInt(inner) * x * x) % p]));
      }
    });
  });

  it('takes enough moduli for any number of terms', () => {
    F.withKernel((K) => {
      const { at } = load(K, new Array(8).fill(p - 1n));
      for (let terms = 1; terms <= 2 ** 12; terms *= 2) {
        const transform = K.transform({ left: 8, right: 8, from: 7, to: 8, terms });
        const [factor, sum, out] = [transform.size, transform.size, 1].map((length) => K.allocate(length));
        transform.forward(factor, at, 8);
        transform.multiply(sum, factor, 0, factor, 0, terms);
        transform.inverse(out, sum);
        expect(K.get(out)).toBe(BigInt(8 * terms));
      }
    });
  });

  it('multiplies matrices of polynomials', () => {
    const [m, length] = [12, 33];
    const entries = () => Array.from({ length: m * m }, () => random.extremes(F, length));
    const [a, b] = [entries(), entries()];
    const P = polynomials(GF(p, { backend: 'portable' }));
    F.withKernel((K) => {
      const [A, B] = [a, b].map((M) => ({ at: load(K, M.flat()).at, rows: m, columns: m, length }));
      const C = multiplyMatrices(K, A, B);
      for (const [i, j] of [
        [0, 1],
        [m - 1, m - 1],
      ]) {
        let expected = [];
        for (let k = 0; k < m; k++) expected = P.add(expected, P.multiply(a[i * m + k], b[k * m + j]));
        const entry = C.at + (i * m + j) * C.length;
        expect(K.read(entry, K.trimmed(entry, C.length))).toEqual(expected);
      }
    });
  });
});

it('keeps scalars that invert after other fields have taken their workspace', () => {
  const p = 2n ** 89n - 1n;
  const scalars = GF(p).withKernel((K) => K.scalars);
  for (let bits = 200; bits < 208; bits++) GF(nearestPrime(bits, 1n)).withKernel((K) => K.zeros(1));
  expect(scalars.inv(2n)).toBe(2n ** 88n);
});
