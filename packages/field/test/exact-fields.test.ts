import { defineField, polynomials, QQ, rational } from '@rs/field';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const P = polynomials(QQ);
const integers = (values) => values.map((value) => rational(value));
const fraction = (bits) =>
  fc.tuple(fc.bigInt(-(2n ** bits), 2n ** bits), fc.bigInt(1n, 2n ** bits)).map(([n, d]) => rational(n, d));
const anyFraction = fc.oneof(fraction(3n), fraction(70n));

describe('the rationals', () => {
  test('compute as fractions do', () => {
    fc.assert(
      fc.property(anyFraction, anyFraction, (a, b) => {
        const [{ numerator: p, denominator: q }, { numerator: r, denominator: s }] = [a, b];
        expect(QQ.add(a, b)).toEqual(rational(p * s + r * q, q * s));
        expect(QQ.sub(a, b)).toEqual(rational(p * s - r * q, q * s));
        expect(QQ.mul(a, b)).toEqual(rational(p * r, q * s));
        if (r === 0n) return;
        expect(QQ.div(a, b)).toEqual(rational(p * s, q * r));
        expect(QQ.pow(b, -3)).toEqual(rational(s ** 3n, r ** 3n));
      }),
      { numRuns: 300 },
    );
    expect([rational(6, -4), rational(0, -5), QQ.pow(rational(-1), 10n ** 30n)].map(QQ.format)).toEqual([
      '-3/2',
      '0',
      '1',
    ]);
  });

  test('refuse what is no reduced fraction', () => {
    expect(() => rational(1, 0)).toThrow(/denominator/);
    expect(() => rational(0.5)).toThrow(/must be an integer/);
    expect(() => QQ.inv(QQ.zero)).toThrow(/division by zero in QQ/);
    expect(() => QQ.pow(rational(3), 10 ** 12)).toThrow(/past the limit/);
    for (const value of [1, null, { numerator: 2n, denominator: 4n }, { numerator: 1n, denominator: -1n }]) {
      expect(() => QQ.neg(value)).toThrow(/rational\(n, d\)/);
    }
  });

  test('find exactly the planted roots, beside factors that have roots modulo every prime', () => {
    const rootless = [
      [-2, 0, 1],
      [-17, 0, 1],
      [-34, 0, 1],
    ]
      .map(integers)
      .reduce(P.multiply);
    fc.assert(
      fc.property(fc.array(fc.tuple(anyFraction, fc.nat(2)), { maxLength: 6 }), fc.nat(2), (planted, copies) => {
        const roots = planted.flatMap(([root, extra]) => new Array(extra + 1).fill(root));
        const f = new Array(copies)
          .fill(rootless)
          .reduce(P.multiply, P.multiply(P.fromRoots(roots), [rational(-3, 7)]));
        const found = P.roots(f).flatMap(({ root, multiplicity }) => new Array(multiplicity).fill(root));
        expect(found).toEqual(roots.sort((a, b) => Number(QQ.sub(a, b).numerator)));
        // The root finder itself also takes repeated roots.
        if (f.length > 2)
          expect(
            QQ.withKernel((K) => K.scalars.roots(f))
              .map(QQ.format)
              .sort(),
          ).toEqual([...new Set(roots.map(QQ.format))].sort());
      }),
      { numRuns: 60 },
    );
  });

  test('separate roots that collide modulo all small primes', () => {
    let factorial = 1n;
    for (let i = 2n; i < 500n; i++) factorial *= i;
    const roots = [rational(1n, factorial), rational(1), rational(factorial + 1n)];
    expect(P.roots(P.fromRoots(roots)).map(({ root }) => root)).toEqual(roots);
  });

  test('invert the exponential series', () => {
    const series = [QQ.one];
    for (let i = 1; i < 150; i++) series.push(QQ.div(series[i - 1], rational(i)));
    expect(P.seriesInverse(series, 150)).toEqual(series.map((c, i) => (i % 2 ? QQ.neg(c) : c)));
  });
});

describe('a field of your own', () => {
  // GF(49) as pairs a + b i.
  const pair = (a, b) => [((a % 7) + 7) % 7, ((b % 7) + 7) % 7];
  const everything = Array.from({ length: 49 }, (_, n) => pair(n, Math.floor(n / 7)));
  const mul = ([a, b], [c, d]) => pair(a * c - b * d, a * d + b * c);
  const definition = {
    name: 'pairs',
    characteristic: 7,
    zero: [0, 0],
    one: [1, 0],
    isElement: (value) => Array.isArray(value) && value.length === 2,
    equals: (a, b) => a[0] === b[0] && a[1] === b[1],
    add: ([a, b], [c, d]) => pair(a + c, b + d),
    neg: ([a, b]) => pair(-a, -b),
    mul,
    inv: (a) => everything.find((b) => String(mul(a, b)) === '1,0'),
    roots: () => [...everything, ...everything],
    compare: (a, b) => a[0] - b[0] || a[1] - b[1],
  };

  test('gets the remaining operations, and polynomials', () => {
    const F = defineField(definition);
    const R = polynomials(F);
    expect([F.fromInteger(-10), F.pow([0, 1], -1), F.sub([1, 2], [3, 1])].map(F.format)).toEqual(['4,0', '0,6', '5,1']);
    expect(R.roots(R.fromRoots([[3, 1], [0, 0], ...new Array(7).fill([2, 5])]))).toEqual([
      { root: [0, 0], multiplicity: 1 },
      { root: [2, 5], multiplicity: 7 },
      { root: [3, 1], multiplicity: 1 },
    ]);
    // The product of x - a over the whole field is x^49 - x.
    expect(R.fromRoots(everything)).toEqual([F.zero, [6, 0], ...new Array(47).fill(F.zero), F.one]);
    expect(() => F.add(1, F.one)).toThrow(/no element of pairs/);
    expect(() => F.inv([0, 0])).toThrow(/division by zero/);
  });

  test.each([
    [{ roots: undefined }, /roots of pairs must be a function/],
    [{ name: 7 }, /name must be a string/],
    [{ characteristic: 49 }, /0 or a prime/],
    [{ characteristic: 5 }, /does not have characteristic 5/],
    [{ one: [0, 0] }, /are equal/],
    [{ zero: 0 }, /zero is 0, but that is no element/],
    [{ roots: () => undefined }, /must return an array/],
    [{ roots: () => [3] }, /a root from the root finder is 3/],
  ])('is refused with %o', (change, message) => {
    expect(() =>
      polynomials(defineField({ ...definition, ...change })).roots([
        [1, 0],
        [0, 0],
        [1, 0],
      ]),
    ).toThrow(message);
  });
});
