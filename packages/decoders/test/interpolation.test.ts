import { bivariateInterpolant } from '@rs/decoders';
import { GF, polynomials, QQ } from '@rs/field';
import { load, PointSet } from '@rs/field/kernel';
import { polynomialRoots } from '@rs/series-roots';
import { readRows } from '@rs/series-roots/kernel';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { interpolate } from '../src/interpolation/engine.js';

/** The values of all conditions on Q, straight from their definition. */
function violations(F, points, conditions, Q) {
  const P = polynomials(F);
  return conditions.flatMap(({ order, width, support, taylor }) =>
    support.flatMap((i) =>
      Array.from({ length: width }, (_, c) => {
        const series = (j) => taylor.map((table) => table[(j * width + c) * points.length + i]);
        const sum = Q.reduce((total, f, j) => P.add(total, P.multiply(P.taylorShift(f, points[i]), series(j))), []);
        return P.seriesMultiply(sum, [F.one], order);
      }).flat(),
    ),
  );
}

/** The least shifted degree of a solution, by Gaussian elimination on the monomials in order. */
function leastDegree(F, valuesOn, shifts, xWeight) {
  const next = shifts.map(() => 0);
  const pivots = [];
  for (;;) {
    const degrees = shifts.map((shift, j) => shift + xWeight * next[j]);
    const j = degrees.indexOf(Math.min(...degrees));
    let column = valuesOn(shifts.map((_, i) => (i === j ? [...new Array(next[j]).fill(F.zero), F.one] : [])));
    for (const [at, pivot] of pivots) {
      const factor = F.div(column[at], pivot[at]);
      column = column.map((value, i) => F.sub(value, F.mul(factor, pivot[i])));
    }
    if (column.every((value) => value === F.zero)) return degrees[j];
    pivots.push([column.findIndex((value) => value !== F.zero), column]);
    next[j]++;
  }
}

it.each([4, 9, 256, 4096, 2013265921])('finds a solution of least degree over GF(%i), at any size of leaf', (order) => {
  const F = GF(order);
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = randomSource(seed);
      const points = random.points(F, 1 + random.below(Math.min(order, 9)));
      const shifts = Array.from({ length: 1 + random.below(5) }, () => random.below(16) / 2);
      const xWeight = 1 + random.below(3);
      const conditions = Array.from({ length: 1 + random.below(3) }, () => {
        const [order, width] = [1 + random.below(3), 1 + random.below(2)];
        const support = points.flatMap((_, i) => (random.below(4) ? [i] : []));
        const table = () =>
          random
            .extremes(F, shifts.length * width * points.length)
            .map((v, i) => (support.includes(i % points.length) ? v : 0));
        return { order, width, support, taylor: Array.from({ length: 1 + random.below(order) }, table) };
      });
      const least = leastDegree(F, (Q) => violations(F, points, conditions, Q), shifts, xWeight);
      for (const leaf of [1, 7, Infinity]) {
        const solve = (bound) =>
          F.withKernel((K) => {
            const loaded = conditions.map((c) => ({ ...c, taylor: c.taylor.map((table) => load(K, table).at) }));
            const Q = interpolate(K, { nodes: new PointSet(points), conditions: loaded, shifts, xWeight, bound }, leaf);
            return Q && readRows(K, Q);
          });
        expect(solve(least)).toBeUndefined();
        for (const Q of [solve(Infinity), solve(least + 0.5)]) {
          expect(violations(F, points, conditions, Q).filter(Boolean)).toEqual([]);
          expect(Math.max(...Q.map((f, j) => (f.length > 0 ? shifts[j] + xWeight * (f.length - 1) : -1)))).toBe(least);
        }
      }
    }),
    { numRuns: 25 },
  );
});

/** The coefficients of Q(X + x, Y + y) below total degree `multiplicity`, by Horner's rule in Y. */
function lowTerms(F, Q, { x, y, multiplicity = 1 }) {
  const P = polynomials(F);
  const shifted = Q.reduceRight(
    (sum, f) => [P.taylorShift(f, x), ...sum].map((g, j) => P.add(g, P.multiply(sum[j] ?? [], [y]))),
    [],
  );
  return Array.from({ length: multiplicity }, (_, j) =>
    Array.from({ length: multiplicity - j }, (_, i) => shifted[j]?.[i] ?? F.zero),
  ).flat();
}

describe('bivariateInterpolant', () => {
  it.each([2, 4, 9, 101, 2n ** 61n - 1n])('has the least weighted degree over GF(%s)', (order) => {
    const F = GF(order);
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = randomSource(seed);
        const xs = random.vector(F, 1 + random.below(6));
        const points = Array.from({ length: random.below(9) }, () => ({
          x: xs[random.below(xs.length)],
          y: random.element(F),
          multiplicity: [undefined, 0, 1, 2, 3][random.below(5)],
        }));
        const [yDegree, yWeight] = [random.below(5), random.below(4)];
        const values = (Q) => points.flatMap((point) => lowTerms(F, Q, point));
        const shifts = Array.from({ length: yDegree + 1 }, (_, j) => j * yWeight);

        const Q = bivariateInterpolant(F, points, { yDegree, yWeight });
        expect(Q.length).toBeLessThanOrEqual(yDegree + 1);
        expect(Q.at(-1).at(-1)).toBeTruthy();
        expect(values(Q).filter(Boolean)).toEqual([]);
        const degree = Math.max(...Q.map((f, j) => (f.length > 0 ? shifts[j] + f.length - 1 : -1)));
        expect(degree).toBe(leastDegree(F, values, shifts, 1));
      }),
      { numRuns: 30 },
    );
  });

  it('finds both of two lines through many points, where the engine divides and conquers', () => {
    const F = GF(65537);
    const P = polynomials(F);
    const random = randomSource(1);
    const lines = [random.vector(F, 40), random.vector(F, 40)];
    const points = random.points(F, 300).flatMap((x, i) => [
      { x, y: P.evaluate(lines[i % 2], x), multiplicity: 2 + (i % 3) },
      { x, y: random.element(F) },
    ]);
    const Q = bivariateInterpolant(F, points, { yDegree: 1e9, yWeight: 39 });
    expect(polynomialRoots(F, Q, 39)).toEqual(expect.arrayContaining(lines));
  });

  const point = { x: 1, y: 2 };
  const shape = { yDegree: 2, yWeight: 1 };
  it.each([
    [[point], undefined, /the options must be an object/],
    [[point], { yDegree: 2 }, /yWeight must be an integer, but is undefined/],
    [[point], { ...shape, yDegree: -1 }, /yDegree is -1/],
    [[point], { ...shape, yWeight: 0.5 }, /yWeight must be an integer/],
    [[point], { ...shape, listSize: 2 }, /unknown key "listSize"/],
    ['12', shape, /points must be an array/],
    [[point, [1, 2]], shape, /points\[1\] must be an object with keys among x, y, multiplicity/],
    [[{ x: 7, y: 0 }], shape, /points\[0\]\.x is 7, but GF\(7\) holds 0 to 6/],
    [[{ x: 1 }], shape, /points\[0\]\.y is undefined/],
    [[{ ...point, multiplicity: -1 }], shape, /points\[0\]\.multiplicity is -1/],
    [
      [{ ...point, multiplicity: 1e5 }],
      { yDegree: 1e5, yWeight: 1 },
      /past the limit of 6\.0e\+10 \(maxWork raises it\)/,
    ],
    [[point], { ...shape, maxMemory: 1 }, /maxMemory raises it/],
  ])('refuses %j with %j', (points, options, message) => {
    expect(() => bivariateInterpolant(GF(7), points, options)).toThrow(message);
  });

  it('needs a finite field', () => {
    expect(() => bivariateInterpolant(QQ, [], shape)).toThrow('interpolation needs a finite field from GF, but got QQ');
  });
});
