import { fieldFromSpec, GF, polynomials } from '@rs/field';
import { seriesRoots } from '@rs/series-roots';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { elements, loadVectors } from '../../../test/vectors/load.js';
import { fastRoots } from '../src/algorithms/fast.js';
import { rothRuckenstein } from '../src/algorithms/roth-ruckenstein.js';
import { primitivePart } from '../src/algorithms/steps.js';
import { withBivariate } from '../src/input.js';
import { TUNING } from '../src/thresholds.js';
import { clustered, linear, productOf } from './shapes.js';

const ALGORITHMS = ['fast', 'alekhnovich', 'roth-ruckenstein'];
const upTo = (max) => fc.integer({ min: 1, max });

it.each(ALGORITHMS)('%s matches the reference vectors', (algorithm) => {
  for (const { name, field, polynomial, precision, roots } of loadVectors('roots')) {
    const expected = roots.map((root) => ({ ...root, prefix: elements(root.prefix) }));
    expect(seriesRoots(fieldFromSpec(field), elements(polynomial), precision, { algorithm }), name).toEqual(expected);
  }
});

it.each([
  [2, 7],
  [3, 5],
  [4, 4],
])('equals exhaustive search over GF(%i)', (q, largest) => {
  const F = GF(q);
  const P = polynomials(F);
  fc.assert(
    fc.property(upTo(largest), fc.nat(5), fc.nat(), (d, count, seed) => {
      const random = randomSource(seed);
      const Q = count > 0 ? clustered(F, random, count, d) : Array.from({ length: 6 }, () => random.vector(F, d));
      const every = Array.from({ length: q ** d }, (_, n) =>
        Array.from({ length: d }, (_, i) => Math.floor(n / q ** i) % q),
      );
      const expected = every.filter(
        (f) => Q.reduceRight((sum, row) => P.add(P.seriesMultiply(sum, f, d), row), []).length === 0,
      );
      for (const algorithm of ALGORITHMS) {
        const roots = seriesRoots(F, Q, d, { algorithm });
        expect(every.filter((f) => roots.some(({ prefix }) => prefix.every((c, i) => c === f[i])))).toEqual(expected);
      }
    }),
    { numRuns: 40 },
  );
});

describe.each([2, 3, 9, 256, 65536, 2013265921, 2 ** 31 - 1])('over GF(%i)', (order) => {
  const F = GF(order);
  const shortcuts = (pick) =>
    fc.record(Object.fromEntries(Object.entries(TUNING).map(([key, on]) => [key, pick(on, on === true ? false : 0)])));
  const mixed = shortcuts((on, off) => fc.constantFrom(on, off));
  const paperOnly = shortcuts((_on, off) => fc.constant(off));

  it('the fast algorithm equals Roth-Ruckenstein on clustered and repeated roots, with any shortcuts off', () =>
    fc.assert(
      fc.property(
        upTo(24),
        upTo(90),
        fc.nat(),
        fc.tuple(mixed, paperOnly),
        fc.option(upTo(30)),
        (count, d, seed, tunings, limit) =>
          withBivariate(F, clustered(F, randomSource(seed), count, d), { terms: d, exact: false }, (K, loaded) => {
            const Q = primitivePart(K, loaded);
            fc.pre(Q !== undefined);
            const listed = (roots) => roots.map((root) => `${root.prefix} x${root.multiplicity}`).sort();
            const expected = listed(rothRuckenstein(K, Q, limit ?? Infinity));
            for (const tuning of tunings) expect(listed(fastRoots(K, Q, limit ?? Infinity, tuning))).toEqual(expected);
          }),
      ),
      { numRuns: Number(process.env.RS_RUNS ?? 30) },
    ));
});

it.each([2013265921, 65536])('finds 48 roots in pairs at precision 400 over GF(%i)', (order) => {
  const F = GF(order);
  const random = randomSource(order);
  const roots = random.points(F, 24).flatMap((start) => {
    const shared = [start, ...random.vector(F, 99)];
    return random.points(F, 2).map((next) => [...shared, next, ...random.vector(F, 299)]);
  });
  const found = seriesRoots(
    F,
    productOf(
      F,
      roots.map((f) => linear(F, f)),
      400,
    ),
    400,
  );
  expect(found.map((root) => root.prefix.join()).sort()).toEqual(roots.map((f) => f.slice(0, 300).join()).sort());
});

it.each([2013265921, 2 ** 31 - 1, 257, 65536, 256, 2n ** 61n - 1n])(
  'lifts simple roots and clusters together over GF(%s), beside factors that have no root',
  (order) => {
    const F = GF(order);
    const random = randomSource(order);
    const d = 70;
    const series = (start) => [start, ...random.vector(F, d - 1)];
    const roots = random
      .points(F, 75)
      .flatMap((start, i) => Array.from({ length: [1, 1, 1, 2, 5][i % 5] }, () => series(start)));
    // The first has a root with a pole, and the second is a random polynomial.
    const others = [[series(F.one), series(F.zero)], Array.from({ length: 9 }, () => random.vector(F, d))];
    const Q = productOf(F, [...roots.map((f) => linear(F, f)), ...others], d);
    withBivariate(F, Q, { terms: d, exact: false }, (K, P) => {
      const listed = (found) => found.map((root) => `${root.prefix} x${root.multiplicity}`).sort();
      for (const terms of [Infinity, 11]) {
        const found = fastRoots(K, P, terms, { ...TUNING, baseCost: 0 });
        expect(listed(found)).toEqual(listed(rothRuckenstein(K, P, terms)));
        for (const f of roots) expect(found.some(({ prefix }) => prefix.every((c, i) => c === f[i]))).toBe(true);
      }
    });
  },
);

it.each(ALGORITHMS)('%s reaches precision 100,000', (algorithm) => {
  const F = GF(256);
  const f = randomSource('long').vector(F, 100_000);
  const [root, ...others] = seriesRoots(F, productOf(F, [linear(F, f), linear(F, f)], f.length), f.length, {
    algorithm,
  });
  expect([root.prefix.join(), root.multiplicity, others]).toEqual([f.slice(0, 50_000).join(), 2, []]);
});

it('takes typed arrays and leaves them unchanged', () => {
  const Q = [Uint8Array.of(6, 6), new Uint8Array(0), Uint8Array.of(1)];
  expect(seriesRoots(GF(7), Q, 3).map((root) => root.prefix)).toEqual([
    [1, 4, 6],
    [6, 3, 1],
  ]);
  expect([...Q[0]]).toEqual([6, 6]);
});

it('names the cause of bad input', () => {
  const F = GF(7);
  expect(() => seriesRoots(F, [[1], [7]], 3)).toThrow(/Q\[1\]\[0\] is 7, but GF\(7\) holds 0 to 6/);
  expect(() => seriesRoots(F, [1, 2], 3)).toThrow(/Q\[0\] must be an array/);
  expect(() => seriesRoots(F, [[1]], -1)).toThrow(/precision is -1/);
  expect(() => seriesRoots(F, [[1], [1]], 1e12)).toThrow(
    /limit of 8388608 coefficients; the most terms at this degree is 4194304/,
  );
  expect(() => seriesRoots(F, [[1]], 3, { algorithm: 'newton' })).toThrow(/one of fast, alekhnovich, roth-ruckenstein/);
  expect(() => seriesRoots(F, [[1]], 3, { algoritm: 'fast' })).toThrow(/unknown key "algoritm"/);
});
