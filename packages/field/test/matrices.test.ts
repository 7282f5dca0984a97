import { GF, polynomials } from '@rs/field';
import { load, multiplyMatrices, PointSet } from '@rs/field/kernel';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { cosetEvaluator } from '../src/points/coset.js';
import { denseEvaluator } from '../src/points/dense.js';
import { geometricEvaluator } from '../src/points/geometric.js';
import { subspaceEvaluator } from '../src/points/subspace.js';
import { treeEvaluator } from '../src/points/tree.js';

describe.each([2, 4, 8, 32, 256, 4096, 65536, 49, 81, 2013265921, 2 ** 31 - 1, 4294967291, 2 ** 32, 2n ** 61n - 1n])(
  'polynomial matrices over GF(%s)',
  (order) => {
    const F = GF(order);
    const P = polynomials(F);
    const sizes = (dimension, length) =>
      fc.tuple(...[dimension, dimension, dimension, length, length].map((max) => fc.integer({ min: 1, max })));

    it('multiplies in any window, entry for entry', () =>
      fc.assert(
        fc.property(fc.oneof(sizes(3, 600), sizes(6, 40), sizes(40, 12)), fc.nat(), fc.nat(2), (shape, seed, kind) => {
          const [rows, terms, columns, left, right] = shape;
          const random = randomSource(seed);
          const [a, b] = [random.vector(F, rows * terms * left), random.extremes(F, terms * columns * right)];
          const length = left + right - 1;
          const start = random.below(length);
          const [from, to] = [
            [0, length],
            [Math.min(left, right) - 1, Math.max(left, right)],
            [start, start + 1 + random.below(length - start)],
          ][kind];
          const c = F.withKernel((K) => {
            const A = { at: load(K, a).at, rows, columns: terms, length: left };
            const B = { at: load(K, b).at, rows: terms, columns, length: right };
            return K.read(multiplyMatrices(K, A, B, from, to).at, rows * columns * (to - from));
          });
          const entry = (all, index, size) => all.slice(index * size, (index + 1) * size);
          for (const [i, j] of [
            [0, 0],
            [rows - 1, columns - 1],
            [random.below(rows), random.below(columns)],
          ]) {
            let sum = [];
            for (let k = 0; k < terms; k++)
              sum = P.add(sum, P.multiply(entry(a, i * terms + k, left), entry(b, k * columns + j, right)));
            expect(P.add(entry(c, i * columns + j, to - from), [])).toEqual(P.add(sum.slice(from, to), []));
          }
        }),
        {
          numRuns: 40,
          examples: [
            [40, 40, 40, 9, 20],
            [14, 13, 27, 150, 390],
          ].flatMap((shape) => [0, 1, 2].map((kind) => [shape, 1, kind])),
        },
      ));
  },
);

describe('evaluators', () => {
  const F = GF(2013265921);
  const P = polynomials(F);
  const random = randomSource('points');
  const coset = Array.from({ length: 128 }, (_, i) => F.mul(7, F.pow(F.rootOfUnity(128), i)));
  const scattered = [0, ...random.points(F, 149)];

  it.each([
    ['dense', scattered, () => denseEvaluator(scattered)],
    ['tree', scattered, () => treeEvaluator(scattered)],
    ['geometric', coset.slice(0, 90), (K, points) => geometricEvaluator(K, points)],
    ['coset', random.positions(128, 50).map((i) => coset[i]), (K, points) => cosetEvaluator(K, points)],
  ])('%s gives values and power sums', (_name, points, make) =>
    F.withKernel((K) => {
      const evaluator = make(K, points);
      const n = points.length;
      for (const length of [1, 17, n, 300]) {
        const [f, weights] = [random.vector(F, length), random.vector(F, 2 * n)];
        const out = K.allocate(n + 2 * length);
        evaluator.evaluate(K, out, load(K, f));
        expect(K.read(out, n)).toEqual(points.map((x) => P.evaluate(f, x)));
        evaluator.powerSums(K, out, load(K, weights).at, 2, length);
        const sums = (row) =>
          f.map((_, t) => points.reduce((s, x, i) => F.add(s, F.mul(weights[row * n + i], F.pow(x, t))), 0));
        expect(K.read(out, 2 * length)).toEqual([...sums(0), ...sums(1)]);
      }
    }),
  );

  it.each([512, 1024, 65536])('gives them at any points of GF(%s) by one additive transform', (order) => {
    const B = GF(order);
    const points = [0, 1, 1, order - 1, ...random.points(B, 30)];
    const [n, rows, count] = [points.length, 18, 512];
    const weights = random.vector(B, rows * n);
    const sum = (r, t) => points.reduce((s, x, i) => B.add(s, B.mul(weights[r * n + i], B.pow(x, t))), 0);
    B.withKernel((K) => {
      const evaluator = subspaceEvaluator(K, points);
      const out = K.allocate(rows * count);
      for (const length of [1, 2, 77, order, 2 * order + 5]) {
        const f = random.vector(B, length);
        evaluator.evaluate(K, out, load(K, f));
        expect(K.read(out, n)).toEqual(points.map((x) => f.reduceRight((value, c) => B.add(B.mul(value, x), c))));
      }
      evaluator.powerSums(K, out, load(K, weights).at, rows, count);
      expect(K.read(out, rows * count)).toEqual(
        Array.from({ length: rows * count }, (_, i) => sum(Math.floor(i / count), i % count)),
      );
    });
  });

  it('finds no structure in scattered points', () =>
    F.withKernel((K) => {
      const points = [...coset.slice(0, 60), 5, ...coset.slice(60, 100)];
      expect([cosetEvaluator(K, points), geometricEvaluator(K, points)]).toEqual([undefined, undefined]);
      expect(K.read(new PointSet(points).evaluate(K, load(K, [0, 1])), 101)).toEqual(points);
    }));
});
