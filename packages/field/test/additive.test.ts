import { GF } from '@rs/field';
import { load, multiplyMatrices, productWindow } from '@rs/field/kernel';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';

describe.each([5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16])('the kernel of GF(2^%i)', (degree) => {
  const F = GF(2 ** degree);
  const dot = (a, b) => a.reduce((sum, x, i) => F.add(sum, F.mul(x, b[i])), 0);

  it('transforms any number of rows, undoes that, and has the transposes as duals', () =>
    F.withKernel((K) => {
      const random = randomSource(degree);
      const { evaluate, interpolate } = K.rowFourier;
      for (let round = 0; round < 30; round++) {
        const levels = 1 + random.below(Math.min(degree, 8));
        const [points, width] = [1 + random.below(2 ** levels), [1, 3, 8, 16, 21][round % 5]];
        const length = points * width;
        const mapped = (values, map) => {
          const at = K.zeros(width << levels);
          K.write(at, values);
          map(at);
          return K.read(at, length);
        };
        const forward = (values, isDual) =>
          mapped(values, (at) => evaluate(at, levels, width, values.length, isDual, points));
        const backward = (values, isDual) => mapped(values, (at) => interpolate(at, levels, width, isDual, points));
        const y = K.zeros(2 ** levels);
        K.set(y + 1, 1);
        evaluate(y, levels, 1, 2, false);

        const f = random.vector(F, 1 + random.below(length));
        const values = forward(f, false);
        const horner = (point, column) =>
          f.filter((_, i) => i % width === column).reduceRight((sum, c) => F.add(F.mul(sum, point), c), 0);
        for (const i of [0, random.below(length), length - 1])
          expect(values[i]).toBe(horner(K.get(y + Math.floor(i / width)), i % width));
        expect(backward(values, false)).toEqual([...f, ...new Array(length - f.length).fill(0)]);
        const g = random.vector(F, length);
        expect(dot(f, backward(g, true))).toBe(dot(values, g));
        expect(dot(values, forward(g, true))).toBe(dot(f, g));
      }
    }));

  // The longest have more rows than the smaller fields have points.
  it.each([
    [1, 700, 900],
    [1, 9000, 14000],
    [3, 70, 130],
    [2, 1300, 2500],
    ...(degree <= 9 ? [[1, 70000, 70000]] : []),
  ])('sums %i products of %i by %i coefficients, in any window', (terms, left, right) => {
    const random = randomSource(left + degree);
    const [a, b] = [random.vector(F, terms * left), random.extremes(F, terms * right)];
    const coefficient = (t) => {
      let sum = 0;
      for (let k = 0; k < terms; k++) {
        for (let i = Math.max(0, t - right + 1); i <= Math.min(t, left - 1); i++)
          sum = F.add(sum, F.mul(a[k * left + i], b[k * right + t - i]));
      }
      return sum;
    };
    const end = left + right - 1;
    F.withKernel((K) => {
      const A = { at: load(K, a).at, rows: 1, columns: terms, length: left };
      const B = { at: load(K, b).at, rows: terms, columns: 1, length: right };
      for (const [from, to] of [
        [0, end],
        [left - 1, right],
        [left >> 1, right],
        [right - 5, end],
      ]) {
        const { at } = (terms > 1 ? multiplyMatrices : productWindow)(K, A, B, from, to);
        for (const t of [from, from + random.below(to - from), to - 1])
          expect(K.get(at + t - from)).toBe(coefficient(t));
      }
    });
  });

  it('multiplies element by element across the ends of strips', () =>
    F.withKernel((K) => {
      const random = randomSource(degree);
      for (const length of [63, 64, 127, 128, 129, 191, 192, 197, 256, 400]) {
        const [row, diagonal] = [random.vector(F, length + 2), random.extremes(F, length)];
        const [links, shift] = [diagonal.map(() => random.below(2)), random.below(F.order)];
        const [first, second] = [load(K, row).at + 1, load(K, row).at + 1];
        const changed = (change) => row.map((x, i) => (i === 0 || i > length ? x : change(x, i - 1)));
        K.pointwise(first, first, load(K, diagonal).at, length);
        expect(K.read(first - 1, length + 2)).toEqual(changed((x, i) => F.mul(x, diagonal[i])));
        K.bidiagonal(second, load(K, diagonal).at, load(K, links).at, shift, length);
        expect(K.read(second - 1, length + 2)).toEqual(
          changed((x, i) => F.add(F.mul(x, F.sub(diagonal[i], shift)), links[i] * row[i])),
        );
      }
    }));
});
