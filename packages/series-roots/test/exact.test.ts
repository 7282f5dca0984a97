import { GF, polynomials } from '@rs/field';
import { affineFactor, polynomialRoots, rationalRoots, rootsToTerms } from '@rs/series-roots';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { linear, productOf } from './shapes.js';

describe.each([2, 5, 256, 2013265921, 2n ** 61n - 1n])('over GF(%s)', (order) => {
  const F = GF(order);
  const P = polynomials(F);
  const check = (name, property) =>
    it(name, () =>
      fc.assert(
        fc.property(fc.nat(), (seed) => property(randomSource(seed))),
        { numRuns: 15 },
      ),
    );
  const asSet = (items) => [...new Set(items.map(String))].sort();
  const repeated = (random, factors) => factors.flatMap((factor) => new Array(1 + random.below(4)).fill(factor));
  // x (y^2 - x): a common factor x, and two roots that are no power series.
  const ramified = [[F.zero, F.zero, F.neg(F.one)], [], [F.zero, F.one]];

  check('gives every root the same number of terms', (random) => {
    const terms = 2 + random.below(30);
    const roots = Array.from({ length: 4 }, () => random.extremes(F, 32));
    const all = repeated(random, roots);
    const found = rootsToTerms(F, productOf(F, [ramified, ...all.map((f) => linear(F, f))]), terms);
    expect(asSet(found.map((root) => root.prefix))).toEqual(asSet(roots.map((f) => f.slice(0, terms))));
    for (const { prefix, multiplicity } of found) {
      expect(multiplicity).toBe(all.filter((f) => String(f.slice(0, terms)) === String(prefix)).length);
    }
  });

  check('finds the polynomial roots of bounded degree', (random) => {
    const roots = Array.from({ length: 5 }, () => P.add(random.extremes(F, random.below(9)), []));
    const found = polynomialRoots(F, productOf(F, [ramified, ...repeated(random, roots).map((f) => linear(F, f))]), 5);
    expect(found.map(String).sort()).toEqual(asSet(roots.filter((f) => f.length <= 6)));
  });

  check('finds the rational roots of bounded degrees, with poles at 0 too', (random) => {
    const fractions = Array.from({ length: 4 }, () => {
      const [a, b] = [random.extremes(F, random.below(6)), [...random.extremes(F, random.below(4)), F.one]];
      const [u, v] = [a, b].map((f) => P.divide(f, P.gcd(a, b)).quotient);
      return [u, v].map((f) => P.multiply(f, [F.inv(v.find((c) => c !== F.zero))]));
    });
    const Q = productOf(F, [ramified, ...repeated(random, fractions).map(([u, v]) => [P.subtract([], u), v])]);
    const expected = fractions.filter(([u, v]) => u.length <= 4 && v.length <= 3).map(([u, v]) => `${u}/${v}`);
    expect(
      rationalRoots(F, Q, 3, 2)
        .map((root) => `${root.numerator}/${root.denominator}`)
        .sort(),
    ).toEqual(asSet(expected));
  });

  check('recovers the affine factor', (random) => {
    const d = 1 + random.below(40);
    const A = [...Array.from({ length: random.below(12) }, () => P.add(random.vector(F, d), [])), [F.one]];
    const B = Array.from({ length: 1 + random.below(12) }, (_, j) => [
      j ? F.zero : random.nonzero(F),
      ...random.vector(F, d),
    ]);
    expect(affineFactor(F, productOf(F, [A, B], d), d)).toEqual(A);
  });
});

it('refuses polynomials that have no answer', () => {
  expect(() => polynomialRoots(GF(7), [[0], []], 3)).toThrow(/Q is zero/);
  expect(() =>
    affineFactor(
      GF(7),
      [
        [0, 1],
        [0, 1],
      ],
      3,
    ),
  ).toThrow(/Q\(0, y\) is zero/);
});
