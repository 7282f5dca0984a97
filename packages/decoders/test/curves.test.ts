import { cabCurve, ellipticCurve, hermitianCurve, hyperellipticCurve, normTraceCurve } from '@rs/decoders';
import { GF, polynomials } from '@rs/field';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { loadVectors } from '../../../test/vectors/load.js';
import { randomCurve, randomTerms, smoothCurve, valueAt } from './random-curves.js';

const plane = (q) => Array.from({ length: q * q }, (_, i) => [Math.floor(i / q), i % q]);
const partials = (F, terms) => [
  terms.filter(([, i]) => i > 0).map(([c, i, j]) => [F.mul(c, F.fromInteger(i)), i - 1, j]),
  terms.filter(([, , j]) => j > 0).map(([c, i, j]) => [F.mul(c, F.fromInteger(j)), i, j - 1]),
];

it.each([2, 3, 4, 5, 7, 8, 9, 11, 16, 25])('the Hermitian curve of q = %i is maximal', (q) => {
  const curve = hermitianCurve(q);
  expect([curve.points().length, curve.genus, curve.gaps().length]).toEqual([q ** 3, (q * (q - 1)) / 2, curve.genus]);
});

it('gives semigroups, Riemann-Roch bases and names', () => {
  const curve = hermitianCurve(4);
  expect(curve.gaps()).toEqual([1, 2, 3, 6, 7, 11]);
  expect(curve.poleOrders(12)).toEqual([0, 4, 5, 8, 9, 10, 12]);
  expect(curve.riemannRochBasis(10).join(' ')).toBe('0,0 1,0 0,1 2,0 1,1 0,2');
  expect([-1, 0, 11, 12, 100].map((m) => curve.dimension(m))).toEqual([0, 1, 6, 7, 95]);
  expect([normTraceCurve(3, 3).points().length, normTraceCurve(3, 3).genus]).toEqual([243, 48]);
  expect(ellipticCurve(GF(7), [1, 2, 3, 4, 6]).name).toBe('y^2 + x y + 3 y + 6 x^3 + 5 x^2 + 3 x + 1 = 0 over GF(7)');
});

it('lists the points of the reference curves', () => {
  const complete = loadVectors('ag').filter(({ name }) => !name.includes('[23,5]'));
  for (const { code } of complete)
    expect(cabCurve(GF(code.field.order, { modulus: code.field.modulus }), code.curve).points()).toEqual(code.points);
});

it.each([2, 3, 4, 8, 9, 13])('finds the points and local expansions of random curves over GF(%i)', (q) => {
  const F = GF(q);
  const R = polynomials(F);
  const power = (f, exponent) => (exponent === 0 ? [1] : R.multiply(f, power(f, exponent - 1)).slice(0, 11));
  const check = (seed) => {
    const curve = randomCurve(F, randomSource(seed));
    expect(curve.points()).toEqual(plane(q).filter((point) => valueAt(F, curve.equation, point) === 0));
    expect(plane(q).filter((point) => curve.contains(point))).toEqual(curve.points());
    for (const point of curve.points()) {
      const expansion = curve.localExpansion(point, 11);
      const { x, y, parameter, ramification } = expansion;
      expect([x[0], y[0]]).toEqual(point);
      expect(parameter).toBe(valueAt(F, partials(F, curve.equation)[1], point) === 0 ? 'y' : 'x');
      expect(expansion[parameter].slice(1)).toEqual([1, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
      expect(x.findIndex((c, i) => i > 0 && c !== 0)).toBe(ramification);
      const H = curve.equation.reduce(
        (sum, [c, i, j]) => R.add(sum, R.multiply([c], R.multiply(power(x, i), power(y, j)))),
        [],
      );
      expect(H.slice(0, 11).filter((c) => c !== 0)).toEqual([]);
    }
  };
  fc.assert(fc.property(fc.nat(), check), { numRuns: 10 });
});

// An irreducible curve has at most `genus` singular points, so each is defined over an extension of at most that degree.
it.each([
  [2, 2, 5, [4]],
  [2, 3, 4, [4, 8]],
  [2, 4, 3, [4, 8]],
  [3, 2, 5, [9]],
  [3, 3, 4, [9, 27]],
  [5, 5, 2, [25]],
])('decides singularity over the closure of GF(%i), for degrees %i and %i', (p, a, b, extensions) => {
  const random = randomSource(p * a * b);
  const singularOver = (F, terms) =>
    plane(F.order).some((point) => [terms, ...partials(F, terms)].every((f) => valueAt(F, f, point) === 0));
  const verdicts = Array.from({ length: 60 }, () => {
    const terms = randomTerms(GF(p), a, b, random);
    const singular = extensions.some((q) => singularOver(GF(q), terms));
    expect(smoothCurve(GF(p), terms) === undefined).toBe(singular);
    return singular;
  });
  expect(new Set(verdicts).size).toBe(2);
});

// prettier-ignore
it.each([
  ['singular points outside the field', () => hyperellipticCurve(GF(3), [0, 1, 0, 2, 0, 1]), /is singular/],
  ['a cusp', () => ellipticCurve(GF(7), [0, 0]), /y\^2 \+ 6 x\^3 = 0 over GF\(7\) is singular/],
  ['degrees with a common factor', () => cabCurve(GF(7), [[1, 0, 2], [1, 4, 0], [1, 0, 0]]), /C_ab form: .* must be coprime/],
  ['a heavy term', () => cabCurve(GF(7), [[1, 0, 2], [1, 3, 0], [1, 2, 1]]), /C_ab form: .* x\^2 y has a i \+ b j = 7/],
  ['the Klein quartic', () => cabCurve(GF(8), [[1, 3, 1], [1, 0, 3], [1, 1, 0]]), /not of C_ab form/],
  ['terms that cancel', () => cabCurve(GF(7), [[1, 0, 2], [6, 0, 2], [1, 3, 0]]), /no term in y/],
  ['a short term', () => cabCurve(GF(7), [[1, 0]]), /term 0 of the curve must be \[c, i, j\]/],
  ['a negative power', () => cabCurve(GF(7), [[1, -1, 0]]), /power of x in term 0 is -1/],
  ['three coefficients', () => ellipticCurve(GF(7), [1, 2, 3]), /not 3 coefficients/],
  ['q = 6', () => hermitianCurve(6), /must be a prime power/],
  ['a huge q', () => hermitianCurve(2 ** 40), /past the limit of 131072/],
  ['a huge f', () => hyperellipticCurve(GF(7), new Uint8Array(4e6).fill(1)), /past the limit of 131072/],
  ['a huge r', () => normTraceCurve(2, 1e9), /r is 1000000000/],
  ['a huge power', () => cabCurve(GF(7), [[1, 0, 2], [1, 1e15 + 1, 0]]), /past the limit of 131072/],
  ['a long singularity test', () => cabCurve(GF(7), [[1, 0, 300], [1, 401, 0], [1, 1, 1]]), /singular points needs .* past the limit/],
  ['too many points', () => hermitianCurve(256).points(), /16777216 points, past the limit of 4194304/],
  ['a large field', () => ellipticCurve(GF(2 ** 31 - 1), [1, 1]).points(), /limit of 1048576 elements .* give the points/],
  ['an expansion off the curve', () => hermitianCurve(2).localExpansion([1, 1], 3), /\(1, 1\) is not on the curve/],
])('refuses %s', (_, build, message) => expect(build).toThrow(message));
