import { GF, polynomials } from '@rs/field';
import { load, PointSet } from '@rs/field/kernel';
import { readRows } from '@rs/series-roots/kernel';
import fc from 'fast-check';
import { expect, it } from 'vitest';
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
function leastDegree(F, points, conditions, shifts, xWeight) {
  const next = shifts.map(() => 0);
  const pivots = [];
  for (;;) {
    const degrees = shifts.map((shift, j) => shift + xWeight * next[j]);
    const j = degrees.indexOf(Math.min(...degrees));
    let column = violations(
      F,
      points,
      conditions,
      shifts.map((_, i) => (i === j ? [...new Array(next[j]).fill(0), 1] : [])),
    );
    for (const [at, pivot] of pivots) {
      const factor = F.div(column[at], pivot[at]);
      column = column.map((value, i) => F.sub(value, F.mul(factor, pivot[i])));
    }
    if (column.every((value) => value === 0)) return degrees[j];
    pivots.push([column.findIndex((value) => value !== 0), column]);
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
      const least = leastDegree(F, points, conditions, shifts, xWeight);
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
