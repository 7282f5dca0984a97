import { fieldFromSpec, GF, polynomials } from '@rs/field';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { elements, loadVectors } from '../../../test/vectors/load.js';

it.each(loadVectors('fields'))('matches the polynomial vectors of $field', (entry) => {
  const P = polynomials(fieldFromSpec(entry.field));
  const [f, g, h] = elements([entry.f, entry.g, entry.h]);
  expect(P.multiply(f, g)).toEqual(elements(entry.fTimesG));
  expect(P.divide(f, g)).toEqual({ quotient: elements(entry.fQuoG), remainder: elements(entry.fRemG) });
  expect(P.roots(h)).toEqual(entry.rootsOfH.map((r) => ({ ...r, root: elements(r.root) })));
});

// The largest size of each field lies past all of its crossovers.
describe.each([
  [2, 1500],
  [9, 150],
  [256, 2500],
  [65536, 2500],
  [257, 700],
  [2013265921, 1200],
  [2 ** 31 - 1, 1200],
  [4294967291, 120],
  [2n ** 61n - 1n, 80],
])('polynomials over GF(%s)', (order, largest) => {
  const F = GF(order);
  const P = polynomials(F);
  const size = fc.oneof(fc.nat(12), fc.nat(largest));
  const check = (name, property) =>
    it(name, () =>
      fc.assert(
        fc.property(size, size, fc.nat(), (n, m, seed) => {
          const random = randomSource(seed);
          const ofDegree = (degree) => [...random.vector(F, degree), random.nonzero(F)];
          property({ n, m, random, ofDegree });
        }),
        { numRuns: 10, examples: [[largest, largest - 1, 1]] },
      ),
    );
  const monic = (f) => P.multiply(f, [F.inv(f.at(-1))]);

  check('divides', ({ n, m, random, ofDegree }) => {
    const [quotient, b, remainder] = [ofDegree(n), ofDegree(m), P.add(random.vector(F, m), [])];
    expect(P.divide(P.add(P.multiply(quotient, b), remainder), b)).toEqual({ quotient, remainder });
  });

  check('inverts a series', ({ n, m, ofDegree }) => {
    const f = ofDegree(m).reverse();
    expect(P.add(P.seriesMultiply(f, P.seriesInverse(f, n + 1), n + 1), [])).toEqual([F.one]);
  });

  check('finds the gcd and its cofactors', ({ n, m, ofDegree }) => {
    const common = ofDegree(Math.min(n, m) >> 2);
    const [a, b] = [P.multiply(common, ofDegree(n)), P.multiply(common, ofDegree(m))];
    const { gcd, u, v } = P.extendedGcd(a, b);
    expect(P.add(P.multiply(u, a), P.multiply(v, b))).toEqual(gcd);
    expect([P.divide(a, gcd).remainder, P.divide(b, gcd).remainder]).toEqual([[], []]);
    expect(u.length).toBeLessThanOrEqual(Math.max(1, b.length - gcd.length));
    expect(P.gcd(a, b)).toEqual(monic(gcd));
  });

  check('recovers a fraction from its series', ({ n, m, ofDegree }) => {
    const [a, b] = [ofDegree(n), ofDegree(m).reverse()];
    const series = P.seriesMultiply(a, P.seriesInverse(b, n + m + 1), n + m + 1);
    const { numerator, denominator } = P.pade(series, n, m);
    expect(P.multiply(numerator, b)).toEqual(P.multiply(a, denominator));
    expect([denominator[0], P.gcd(numerator, denominator)]).toEqual([F.one, [F.one]]);
  });

  check('evaluates and interpolates', ({ n, m, random, ofDegree }) => {
    const points = random.points(F, Math.min(n, Number(F.order)));
    const f = ofDegree(m);
    const values = P.evaluateMany(f, points);
    points.forEach((x, i) => i % 23 === 0 && expect(values[i]).toBe(P.evaluate(f, x)));
    expect(P.interpolate(points, values)).toEqual(P.divide(f, P.fromRoots(points)).remainder);
  });

  check('shifts', ({ n, random, ofDegree }) => {
    const [f, c] = [ofDegree(n), random.element(F)];
    const horner = f.reduceRight((sum, coefficient) => P.add(P.multiply(sum, [c, F.one]), [coefficient]), []);
    expect(P.taylorShift(f, c)).toEqual(horner);
  });

  check('finds roots with multiplicities', ({ n, m, random }) => {
    const distinct = random.points(F, Math.min(1 + (n >> 3), Number(F.order))).sort((a, b) => (a < b ? -1 : 1));
    const roots = distinct.map((root, i) => ({ root, multiplicity: 1 + random.below(i === 0 ? m + 1 : 4) }));
    expect(P.roots(P.fromRoots(roots.flatMap((r) => new Array(r.multiplicity).fill(r.root))))).toEqual(roots);
  });
});

it('has no Padé approximant for x^2 within degrees (1, 1)', () => {
  expect(polynomials(GF(7)).pade([0, 0, 1], 1, 1)).toBeUndefined();
});

it('multiplies into an array of the caller, if that can hold the product', () => {
  const P = polynomials(GF(257));
  const out = new Uint16Array(4).fill(9);
  expect([P.multiplyInto(out, [1, 1], [256, 1]), ...out]).toEqual([3, 256, 0, 1, 9]);
  expect(() => P.multiplyInto([0, 0], [1, 1], [256, 1])).toThrow('the product has 3 coefficients, but out holds 2');
  for (const narrow of [new Uint8Array(3), new BigUint64Array(3)]) {
    expect(() => P.multiplyInto(narrow, [1, 1], [256, 1])).toThrow(/cannot hold every element of GF\(257\)/);
    expect([...narrow].map(Number)).toEqual([0, 0, 0]);
  }
});

it('names the cause of bad input', () => {
  const P = polynomials(GF(256));
  expect(() => P.multiply([1, 256], [1])).toThrow(/a\[1\] is 256, but GF\(256\) holds 0 to 255/);
  expect(() => P.multiply([1], [0.5])).toThrow(/b\[0\]/);
  expect(() => P.multiply('12', [1])).toThrow(/a must be an array/);
  expect(() => P.divide([1], [0])).toThrow(/zero polynomial/);
  expect(() => P.roots([])).toThrow(/every element/);
  expect(() => P.seriesInverse([0, 1], 4)).toThrow(/constant term 0/);
  expect(() => P.seriesInverse([1], 1e12)).toThrow(/precision is 1000000000000, but must be from 0 to/);
  expect(() => P.interpolate([1, 2, 1], [0, 0, 0])).toThrow(/points\[0\] and points\[2\] are both 1/);
  expect(() => polynomials(256)).toThrow(/expected a field/);
});
