import { giuliettiKorchmarosCurve, hermitianCurve, kleinCurve, planeCurve, suzukiCurve } from '@rs/decoders';
import { GF, goldilocks } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { forSeeds } from '../../../test/random.js';
import { range, rankOf, sum } from './oracles.js';
import { degreeOf, randomCurve, randomDivisor, randomModel, randomPlaneCurve, valueAt } from './random-curves.js';
import { pick } from './random-words.js';

const FIELDS = [2, 3, 4, 5, 7, 8, 9];
const names = (places) => places.map(String);
const minus = (divisor) => divisor.map(([place, coefficient]) => [place, -coefficient]);

describe.each(FIELDS)('over GF(%i)', (q) => {
  const F = GF(q);

  it('every model of a curve has its genus, its number of places and its gaps', () =>
    forSeeds(12, (random) => {
      const smooth = randomCurve(F, random);
      const { curve, x } = randomModel(smooth, random);
      const points = range(q * q).filter((i) => valueAt(F, smooth.equation, [i % q, Math.floor(i / q)]) === 0);
      expect([curve.genus, curve.places().length]).toEqual([smooth.genus, points.length + 1]);
      expect(curve.gaps({ zeroOf: [`1/${x}`] })).toEqual(smooth.gaps());
    }));

  it('the theorem of Riemann and Roch holds', () =>
    forSeeds(12, (random) => {
      const { curve, x } = randomModel(randomCurve(F, random), random);
      const { genus } = curve;
      const canonical = [{ zeroOf: [`1/${x}`] }, 2 * genus - 2];
      const G = randomDivisor(curve, random, random.below(2 * genus + 4) - 2);
      const [size, index] = [G, [canonical, ...minus(G)]].map((divisor) => curve.riemannRochBasis(divisor).length);
      expect(size - index).toBe(degreeOf(G) + 1 - genus);
      expect(curve.dimension(G)).toBe(size);
    }));

  it('a basis lies in its space and is independent, and principal divisors have degree 0', () =>
    forSeeds(8, (random) => {
      const curve = randomPlaneCurve(F, random);
      const G = randomDivisor(curve, random, curve.genus + random.below(4));
      const basis = curve.riemannRochBasis(G);
      expect(basis.length).toBeGreaterThanOrEqual(degreeOf(G) + 1 - curve.genus);
      const f = pick(random, basis);
      const principal = curve.divisorOf(f);
      expect(degreeOf(principal)).toBe(0);
      const both = [...principal, ...G];
      for (const [place] of both)
        expect(sum(both.map(([other, c]) => (other === place ? c : 0)))).toBeGreaterThanOrEqual(0);
      expect(curve.riemannRochBasis(principal)).toHaveLength(1);

      const free = curve.places().filter((place) => !G.some(([other]) => other === place));
      const values = basis.map((f) => free.map((place) => curve.evaluate(f, place)));
      expect(rankOf(F, values)).toBe(basis.length - curve.dimension([...G, ...free.map((place) => [place, -1])]));
    }));

  it('a name fits its own place alone, also on a curve that is built again', () =>
    forSeeds(6, (random) => {
      const curve = randomPlaneCurve(F, random);
      const again = planeCurve(F, curve.equation);
      for (const degree of [1, 2]) {
        const places = curve.places(degree);
        const found = places.map(({ name }) => again.place(JSON.parse(JSON.stringify(name))));
        expect(found.map((place) => again.places(degree).indexOf(place))).toEqual(range(places.length));
      }
    }));
});

it.each([
  [2, 4],
  [3, 3],
  [5, 2],
])('the places over GF(%i) make up the rational places over extensions of degree up to %i', (p, most) =>
  forSeeds(15, (random) => {
    const curve = randomPlaneCurve(GF(p), random);
    for (let r = 2; r <= most; r++) {
      const extended = planeCurve(GF(p ** r), curve.equation);
      const count = sum(range(r + 1).map((d) => (d > 0 && r % d === 0 ? d * curve.places(d).length : 0)));
      expect([extended.genus, extended.places().length]).toEqual([curve.genus, count]);
    }
  }),
);

it.each([
  ['the Klein quartic', () => kleinCurve(), 3, 24],
  ['the Klein quartic in characteristic 7', () => kleinCurve(GF(7)), 0, 8],
  ['the Suzuki curve over GF(2)', () => suzukiCurve(2), 1, 5],
  ['the Suzuki curve over GF(8)', () => suzukiCurve(8), 14, 65],
  ['the GK curve over GF(64)', () => giuliettiKorchmarosCurve(2), 10, 225],
  ['the GK curve over GF(729)', () => giuliettiKorchmarosCurve(3), 99, 6076],
  ['a Fermat curve', () => planeCurve(GF(49), 'x^8 + y^8 = 1'), 21, 344],
  ['a curve that is inseparable in y', () => planeCurve(GF(4), 'y^2 = x^5 + x^3 + a'), 0, 5],
  ['a curve that is inseparable in x', () => planeCurve(GF(9), 'x^3 y^2 + y^5 + x^6 + 1'), 2, undefined],
  ['a vertical line', () => planeCurve(GF(5), 'x = 2'), 0, 6],
  ['an axis', () => planeCurve(GF(5), 'y'), 0, 6],
  ['a hyperbola', () => planeCurve(GF(5), 'x y = 1'), 0, 6],
  ['a curve without a rational place', () => planeCurve(GF(5), 'x^4 + y^4 + 1'), 3, 0],
])('%s has its known genus and number of rational places', (_, build, genus, count) => {
  const curve = build();
  // With u = x^3 in place of x, the field is isomorphic.
  const expected = count ?? planeCurve(GF(9), 'x y^2 + y^5 + x^2 + 1').places().length;
  expect([curve.genus, curve.places().length]).toEqual([genus, expected]);
});

it('knows the Weierstrass semigroups of the Suzuki and GK curves', () => {
  const gapsOf = (generators, genus) => {
    const orders = new Set([0]);
    for (const order of orders) for (const step of generators) if (order < 2 * genus) orders.add(order + step);
    return range(2 * genus).filter((order) => !orders.has(order));
  };
  expect(suzukiCurve(8).gaps([1, 1])).toEqual(gapsOf([8, 10, 12, 13], 14));
  expect(giuliettiKorchmarosCurve(2).gaps('infinity')).toEqual(gapsOf([6, 8, 9], 10));
  expect(kleinCurve().gaps([0, 0])).toEqual([1, 2, 4]);
});

it('lists rational places in an order that stored experiments rely on', () => {
  const klein = kleinCurve();
  expect(names(klein.places().slice(0, 4))).toEqual(['(0, 0)', '(1, 2)', '(1, 4)', '(1, 6)']);
  // x has a pole at both; y is 0 at the first.
  expect(klein.places().slice(-2)).toEqual([klein.place({ zeroOf: ['1/x', 'y'] }), klein.place({ zeroOf: ['1/y'] })]);

  // The branches at the origin have the slopes 1, 1, 6 and infinity. The first two part at y = x + x^2 and y = x + 2 x^2.
  const star = planeCurve(GF(7), 'x (y + x) (y - x - x^2) (y - x - 2 x^2) + y^9');
  const branches = star.places().slice(0, 4);
  expect(branches.map((place) => star.evaluate('x/y', place))).toEqual([1, 1, 6, 0]);
  expect(branches.slice(0, 2).map((place) => star.evaluate('(y - x)/x^2', place))).toEqual([1, 2]);
});

it('takes places, divisors and values over a field that is too large to list', () => {
  const curve = planeCurve(goldilocks, 'y^2 = x^2 (x^3 + 4)');
  expect([curve.genus, curve.evaluate('y/x', { zeroOf: ['x', 'y/x - 2'] })]).toEqual([1, 2n]);
  expect(curve.divisorOf('x').map(([, order]) => order)).toEqual([1, 1, -2]);
  expect(curve.riemannRochBasis([['infinity', 3]])).toHaveLength(3);
  expect(() => curve.places()).toThrow(/past the limit/);
});

it('gives the monomials as the basis of a one-point space, and keeps one object for each place', () => {
  const curve = planeCurve(GF(16), hermitianCurve(4).equation);
  const basis = curve.riemannRochBasis([['infinity', 9]]);
  expect(basis.map(({ numerator }) => String(numerator)).sort()).toEqual(['1,0,0', '1,0,1', '1,1,0', '1,1,1', '1,2,0']);
  expect(curve.divisorOf('y')).toEqual([[curve.places()[0], 5], [curve.place('infinity'), -5]]); // prettier-ignore
  expect(curve.place({ zeroOf: ['y'] })).toBe(curve.place([0, 0]));
  expect(planeCurve(GF(16), 'y^4 + y = x^5').place(curve.places()[7]).name).toEqual(curve.places()[7].name);
});

it.each([
  [5, '(y - x) (y + x^2 + 1)', /reducible: it has 2 factors/],
  [5, '(y^2 - x^3)^2', /reducible: it has a repeated factor/],
  [5, 'x^5 + y^5 + 1', /reducible: it has a repeated factor/],
  [2, '(y^2 + x) (y^3 + y + x^3)', /reducible: it has 2 factors/],
  [5, '(x - 1) (y^2 - x^3 - 1)', /a factor in x alone/],
  [5, '(y^2 + 2) (y^3 - x)', /a factor in y alone/],
  [5, 'x y', /a factor in . alone/],
  [5, 'y^2 + 2', /a factor in y alone/],
  [3, 'x^2 + y^2', /not absolutely irreducible: it splits into 2 factors over the extension of degree 2/],
  [7, 'y^3 - 2 (x^2 + 1)^3', /not absolutely irreducible: it splits into 3 factors/],
  [5, '5 x + 1', /no term in x or y over GF\(5\)/],
  [5, 'x + z', /the equation, column 5/],
  [5, 'x^65 + y^65 + 1', /limit is 64 in one of them/],
  [5, 'x^1000 + y^60 + 1', /its genus may be 58941, past the limit of 4096/],
  [5, [[1, 2 ** 30, 0], [1, 0, 1]], /limit is 64 in one of them and 1024/], // prettier-ignore
])('refuses over GF(%i) the equation %s', (q, equation, message) =>
  expect(() => planeCurve(GF(q), equation)).toThrow(message),
);

it('names the cause of a bad name, function or divisor', () => {
  const [klein, node] = [kleinCurve(), planeCurve(GF(13), 'y^2 = x^2 (x + 1)')];
  const messages = [
    [() => klein.place('infinity'), /infinity, which fits 2 places; name one of them: zeroOf\(.*\); zeroOf\(.*\)$/],
    [() => node.place([0, 0]), /\(0, 0\), which fits 2 places/],
    [() => klein.place([1, 1]), /\(1, 1\), which is not on the curve/],
    [() => klein.place({ zeroOf: ['x', 'x + 1'] }), /zeroOf\(x, x \+ 1\), which fits no place/],
    [() => klein.place({ zeroOf: [] }), /fits every place/],
    [() => klein.place('origin'), /must be a place, a point/],
    [() => klein.place(node.places()[0]), /is a place of the curve y\^2/],
    [() => klein.evaluate('1/x', [0, 0]), /a pole of order 3 at \(0, 0\)/],
    [() => klein.evaluate('x', klein.places(2)[0]), /has degree 2/],
    [() => klein.evaluate('1/(x^3 y + y^3 + x)', [0, 0]), /the denominator of the function is 0 on the curve/],
    [() => klein.divisorOf('x^3 y + y^3 + x'), /has no divisor/],
    [() => klein.dimension([[0, 0]]), /the place of divisor\[0\] must be a place/],
    [() => klein.dimension([[[0, 0], 1.5]]), /the coefficient of divisor\[0\] must be an integer/],
    [() => klein.riemannRochBasis([[[1, 2], 1e6]]), /this divisor needs an estimated work/],
    [() => klein.places(12), /listing the places of degree 12 needs an estimated work/],
    [() => suzukiCurve(16), /odd power of 2/],
    [() => suzukiCurve(128), /the limit is 64/],
    [() => giuliettiKorchmarosCurve(2, GF(8)), /must have order 64/],
  ];
  for (const [call, message] of messages) expect(call).toThrow(message);
});
