import { GF, polynomials, QQ, rational } from '@rs/field';
import { polynomialRoots, puiseuxRoots, rootsToTerms, seriesRoots } from '@rs/series-roots';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { curve, elementsOf, timesX } from './norms.js';
import { linear, productOf } from './shapes.js';

const P = polynomials(QQ);
const F = GF(2n ** 61n - 1n);
const residue = ({ numerator, denominator }) => F.div(F.fromInteger(numerator), F.fromInteger(denominator));
const reduce = (rows) => rows.map((row) => row.map(residue));

const check = (name, property) =>
  it(name, () =>
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = randomSource(seed);
        const draw = elementsOf(QQ, 0, random);
        const sparse = () =>
          P.add(
            Array.from({ length: random.below(4) }, () => (random.below(3) ? draw() : QQ.zero)),
            [],
          );
        const factor = (n) => [
          ...Array.from({ length: n }, sparse),
          timesX(QQ, [QQ.one, ...sparse()], random.below(2)),
        ];
        property(random, factor);
      }),
      { numRuns: Number(process.env.RS_RUNS ?? 25) },
    ),
  );

it('gives the binomial series of a square root and a fifth root', () => {
  for (const n of [2, 5]) {
    const expected = [QQ.one];
    for (let k = 0; k < 499; k++) expected.push(QQ.mul(expected[k], rational(1 - n * k, n * (k + 1))));
    const Q = curve(QQ, [1, 0, n], [-1, 0, 0], [-1, 1, 0]);
    expect(rootsToTerms(QQ, Q, 500).at(-1)).toEqual({ prefix: expected, multiplicity: 1 });
  }
});

check('a recurrence gives the roots that the recursion does', (random, factor) => {
  const [A, B] = [factor(1 + random.below(3)), factor(1 + random.below(2))];
  // With a root at 0; or two that share some terms.
  A[0] = timesX(QQ, A[0], random.below(2));
  const near = [P.add(B[0], timesX(QQ, [QQ.one], 6)), ...B.slice(1)];
  const Q = productOf(QQ, [[A], [A, B], [A, B, B], [B, near]][random.below(4)]);
  const terms = 64 + random.below(20);
  expect(seriesRoots(QQ, Q, terms)).toEqual(seriesRoots(QQ, Q, terms, { algorithm: 'alekhnovich' }));
  for (const { prefix, multiplicity } of rootsToTerms(QQ, Q, terms)) {
    expect(prefix.every(QQ.isElement)).toBe(true);
    expect(rootsToTerms(F, reduce(Q), terms)).toContainEqual({ prefix: prefix.map(residue), multiplicity });
  }
});

check('every branch that a recurrence extends is a root modulo a prime', (random, factor) => {
  const Q = factor(2 + random.below(3));
  const terms = 120;
  const short = puiseuxRoots(QQ, Q, 12);
  const found = puiseuxRoots(QQ, Q, terms);
  expect(found.map((entry) => ({ ...entry, coefficients: entry.coefficients.slice(0, 12) }))).toEqual(short);
  const R = polynomials(F);
  for (const { ramification: e, modulus, scale, valuation, coefficients } of found) {
    expect(coefficients.flat().every(QQ.isElement)).toBe(true);
    for (const { root: z } of R.roots(modulus.map(residue))) {
      const [lambda, ...y] = reduce([scale, ...coefficients]).map((c) => R.evaluate(c, z));
      // The terms of Q(lambda t^e, t^valuation y), over the least power of t among them.
      const parts = reduce(Q).flatMap((row, j) =>
        row.flatMap((c, i) => (c === 0n ? [] : { c, i, j, k: e * i + valuation * j })),
      );
      const least = Math.min(...parts.map(({ k }) => k));
      const value = parts.reduce((sum, { c, i, j, k }) => {
        const start = timesX(F, [F.mul(c, F.pow(lambda, i))], k - least);
        return R.add(
          sum,
          new Array(j).fill(y).reduce((a, b) => R.seriesMultiply(a, b, terms), start),
        );
      }, []);
      expect(R.add(value.slice(0, terms), [])).toEqual([]);
    }
  }
});

it('keeps a term that the recurrence leaves free, however late', () => {
  // The roots 1 / (1 - x) and x^20 / (1 - 3 x) share an equation, whose recurrence cannot fix the term in x^20.
  const Q = productOf(QQ, [
    curve(QQ, [1, 0, 1], [-1, 1, 1], [-1, 0, 0]),
    curve(QQ, [1, 0, 1], [-3, 1, 1], [-1, 20, 0]),
  ]);
  const late = Array.from({ length: 200 }, (_, i) => rational(i < 20 ? 0 : 3n ** BigInt(i - 20)));
  expect(rootsToTerms(QQ, Q, 200).map(({ prefix }) => prefix)).toEqual([late, new Array(200).fill(QQ.one)]);
});

it('falls back on the recursion where the equation is huge', () => {
  const random = randomSource(1);
  const Q = Array.from({ length: 13 }, () => Array.from({ length: 4 }, () => rational(1 + random.below(9))));
  Q[0][0] = QQ.zero;
  const [{ prefix }] = rootsToTerms(QQ, Q, 50);
  expect(rootsToTerms(F, reduce(Q), 50)[0].prefix).toEqual(prefix.map(residue));
});

it('finds polynomial roots under a generous bound', () => {
  const roots = [
    [rational(-1, 2), QQ.one],
    [QQ.zero, QQ.zero, rational(3)],
  ];
  const Q = productOf(QQ, [curve(QQ, [1, 0, 2], [-1, 0, 0], [-1, 1, 0]), ...roots.map((f) => linear(QQ, f))]);
  expect(polynomialRoots(QQ, Q, 99)).toEqual(roots);
});
