import { defineField, GF, polynomials, QQ, rational } from '@rs/field';
import { puiseuxRoots, rootsToTerms } from '@rs/series-roots';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { characteristicExponents, curve, elementsOf, norm, ownField, powerSums, timesX } from './norms.js';
import { linear, productOf } from './shapes.js';

const degreeOf = ({ ramification, modulus }) => ramification * (modulus.length - 1);
const repeated = (entries, make) => entries.flatMap((entry) => new Array(entry.multiplicity).fill(make(entry)));

/** The form of the result; and that its roots give Q back, as far as their terms go. */
function expectBranches(F, Q, found, terms, { newton = false } = {}) {
  const P = polynomials(F);
  const n = Q.length - 1;
  expect(found.reduce((sum, entry) => sum + degreeOf(entry) * entry.multiplicity, 0)).toBe(n);
  for (const { modulus, scale, valuation, coefficients } of found) {
    expect(modulus.at(-1)).toEqual(F.one);
    expect(P.gcd(modulus, P.derivative(modulus))).toEqual([F.one]);
    if (modulus.length === 2) expect(modulus).toEqual([F.zero, F.one]);
    else expect(P.roots(modulus)).toEqual([]);
    expect(coefficients).toHaveLength(terms);
    for (const c of [scale, ...coefficients]) expect(P.divide(c, modulus).remainder).toEqual(c);
    expect(P.gcd(scale, modulus)).toEqual([F.one]);
    if (coefficients[0].length > 0) expect(P.gcd(coefficients[0], modulus)).toEqual([F.one]);
    else expect([valuation, Q[0], coefficients.flat()]).toEqual([0, [], []]);
  }
  const lift = Math.max(0, ...found.map(({ valuation, ramification }) => Math.ceil(-valuation / ramification)));
  const known =
    lift + Math.min(...found.map(({ valuation, ramification }) => Math.floor((valuation + terms) / ramification)));
  const precision = known + Q[n].findIndex((c) => !F.equals(c, F.zero));
  const cut = (f) => P.add(f.slice(0, precision), []);
  const lifted = Q.map((row, j) => timesX(F, row, lift * (n - j)));
  const product = productOf(F, [[Q[n]], ...repeated(found, (entry) => norm(F, entry, lift, known))], precision);
  expect(product.map(cut)).toEqual(lifted.map(cut));
  if (!newton) return;
  const sums = powerSums(F, found, n, lift, known);
  for (let k = 1; k <= n; k++) {
    let sum = P.multiply([F.fromInteger(k)], lifted[n - k]);
    for (let i = 0; i < k; i++) sum = P.add(sum, P.multiply(lifted[n - i], sums[k - i]));
    expect(cut(sum)).toEqual([]);
  }
}

describe.each([
  ['QQ', QQ],
  ...[2, 3, 4, 5, 9, 256, 2013265921, 2n ** 61n - 1n].map((order) => [`GF(${order})`, GF(order), order]),
  ...[2, 4, 3].map((order) => [`an own GF(${order})`, ownField(order), order]),
])('over %s', (_, F, order) => {
  const P = polynomials(F);
  const p = order ? Number(GF(order).characteristic) : Infinity;
  const check = (name, property) =>
    it(name, () =>
      fc.assert(
        fc.property(fc.nat(), (seed) => {
          const random = randomSource(seed);
          property(random, elementsOf(F, order, random));
        }),
        { numRuns: Number(process.env.RS_RUNS ?? 12) },
      ),
    );

  check('the roots of a sparse polynomial multiply back to it, and obey the identities of Newton', (random, draw) => {
    const sparse = () =>
      P.add(
        Array.from({ length: random.below(6) }, () => (random.below(2) ? F.zero : draw())),
        [],
      );
    const factor = (n) => [...Array.from({ length: n }, sparse), timesX(F, [F.one, ...sparse()], random.below(3))];
    const [A, B] = [factor(1 + random.below(4)), factor(random.below(3))];
    const Q = productOf(F, random.below(2) ? [A, B] : [A, B, B]);
    const terms = 1 + random.below(F === QQ ? 8 : 30);
    const centre = [F.zero, F.zero, draw(), 'infinity'][random.below(4)];
    const width = Math.max(...Q.map((row) => row.length));
    const moved = Q.map((row) =>
      centre === 'infinity' ? P.add(timesX(F, row.toReversed(), width - row.length), []) : P.taylorShift(row, centre),
    );
    let found;
    try {
      found = puiseuxRoots(F, Q, terms, { centre });
    } catch (error) {
      expect(error.message).toMatch(/divides the ramification index/);
      return expect(p).toBeLessThan(Math.max(A.length, B.length));
    }
    expectBranches(F, moved, found, terms, { newton: true });
  });

  /** Polynomial branches that share some terms, in one ring, so that they part late and in extensions of it. */
  function plant(random, draw) {
    const unitModulo = (modulus) => {
      const c = P.add(modulus.slice(1).map(draw), []);
      return P.gcd(c, modulus).length === 1 ? c : unitModulo(modulus);
    };
    const separable = (degree) => {
      const f = [...Array.from({ length: degree }, draw), F.one];
      return P.gcd(f, P.derivative(f)).length === 1 ? f : separable(degree);
    };
    const shared = [[F.one], ...Array.from({ length: 3 }, () => P.add([draw()], []))].slice(0, random.below(5));
    const planted = [];
    for (let left = F === QQ ? 7 : 12; left > 0 && planted.length < 3;) {
      const indices = [1, 1, 2, 3, 4, 6].filter((e) => e % p !== 0 && e <= left);
      const e = indices[random.below(indices.length)];
      const modulus = separable(1 + random.below(Math.min(4, Math.floor(left / e))));
      const scale = shared.length > 1 ? [F.one] : unitModulo(modulus);
      const coefficients = shared.flatMap((c) => [c, ...new Array(e - 1).fill([])]);
      for (let i = 0; i < 3; i++) coefficients.push(i === 1 && e > 2 ? [] : unitModulo(modulus));
      coefficients.push(unitModulo(modulus));
      const entry = { ramification: e, modulus, scale, valuation: 0, coefficients, multiplicity: 1 };
      if (left >= 3 * degreeOf(entry)) entry.multiplicity += random.below(4);
      if (shared.length === 0) entry.valuation = random.below(5);
      left -= degreeOf(entry) * entry.multiplicity;
      planted.push(entry);
    }
    return planted;
  }

  check('a product of random branches gives them back', (random, draw) => {
    const planted = plant(random, draw);
    const Q = productOf(
      F,
      repeated(planted, (entry) => norm(F, entry)),
    );
    const found = puiseuxRoots(F, Q, 32);
    expectBranches(F, Q, found, 32);
    // The branches end, so the product is exact.
    expect(
      productOf(
        F,
        repeated(found, (entry) => norm(F, entry)),
      ),
    ).toEqual(Q);
    for (const entry of found) {
      const exponents = entry.coefficients.flatMap((c, i) => (c.length > 0 ? [entry.valuation + i] : []));
      for (const q of [2, 3]) expect([entry.ramification, ...exponents].some((k) => k % q !== 0)).toBe(true);
    }
    // Few terms do not hide what comes later.
    const shape = (entries) =>
      entries
        .flatMap((entry) =>
          new Array(degreeOf(entry)).fill(`${entry.ramification} ${entry.valuation} ${entry.multiplicity}`),
        )
        .sort();
    expect(shape(puiseuxRoots(F, Q, 1))).toEqual(shape(found));
    if (p > 1e6 && F !== QQ) expect(shape(found)).toEqual(shape(planted));

    const series = found.filter((entry) => degreeOf(entry) === 1);
    const counts = new Map();
    for (const { valuation, coefficients, multiplicity } of series) {
      const prefix = timesX(
        F,
        coefficients.map(([c = F.zero]) => c),
        valuation,
      )
        .slice(0, 2)
        .map(F.format)
        .join();
      counts.set(prefix, (counts.get(prefix) ?? 0) + multiplicity);
    }
    const strict = rootsToTerms(F, Q, 2, { strict: true });
    expect(new Map(strict.map(({ prefix, multiplicity }) => [prefix.map(F.format).join(), multiplicity]))).toEqual(
      counts,
    );
  });
});

describe.each([QQ, GF(7), GF(2013265921)])('classical singularities over $name', (F) => {
  const P = polynomials(F);
  const plus = (A, B) => A.map((row, j) => P.add(row, B[j] ?? []));
  const square = (A) => productOf(F, [A, A]);
  const cusp = curve(F, [1, 0, 2], [-1, 3, 0]);
  const twoPairs = plus(square(cusp), curve(F, [-4, 5, 1], [-1, 7, 0]));
  const threePairs = plus(square(twoPairs), productOf(F, [curve(F, [1, 10, 0]), cusp]));

  it.each([
    ['the cusp', cusp, [[2, 3]]],
    ['the ramphoid cusp', curve(F, [1, 0, 2], [-2, 2, 1], [1, 4, 0], [-1, 5, 0]), [[2, 5]]],
    ['the tacnode', curve(F, [1, 0, 2], [-1, 4, 0]), [[1], [1]]],
    ['D5', curve(F, [1, 2, 1], [1, 0, 4]), [[3, 2], [1]]],
    ['E6', curve(F, [1, 0, 3], [1, 4, 0]), [[3, 4]]],
    ['E7', curve(F, [1, 0, 3], [1, 3, 1]), [[2, 3], [1]]],
    ['E8', curve(F, [1, 0, 3], [1, 5, 0]), [[3, 5]]],
    ['the semigroup of 4, 6, 13', twoPairs, [[4, 6, 7]]],
    ['the semigroup of 8, 12, 26, 53', threePairs, [[8, 12, 14, 15]]],
  ])('%s', (_, Q, exponents) => {
    const found = puiseuxRoots(F, Q, 14);
    expect(found.map(characteristicExponents)).toEqual(exponents);
    expectBranches(F, Q, found, 14);
  });
});

describe('small characteristics', () => {
  it.each([GF(2), ownField(2)])('factors where a tower has no primitive element, over $name', (F) => {
    const w = curve(F, [1, 0, 2], [1, 0, 1], [1, 0, 0]);
    const Q = productOf(F, [w, w]).map((row, j) => polynomials(F).add(row, [0, w[j]?.[0] ?? 0, j === 0 ? 1 : 0]));
    const found = puiseuxRoots(F, Q, 20);
    expect(found.map(({ modulus }) => modulus)).toEqual([
      [1, 1, 1],
      [1, 1, 1],
    ]);
    expectBranches(F, Q, found, 20);
  });

  it.each([
    [
      2,
      'y^2 + x',
      [
        [1, 0, 2],
        [1, 1, 0],
      ],
    ],
    [
      2,
      'y^2 + x y + x',
      [
        [1, 0, 2],
        [1, 1, 1],
        [1, 1, 0],
      ],
    ],
    [
      3,
      'x y^3 - x y - 1',
      [
        [1, 1, 3],
        [-1, 1, 1],
        [-1, 0, 0],
      ],
    ],
    [
      4,
      'y^2 + x^50 y + 1 + x^41',
      [
        [1, 0, 2],
        [1, 50, 1],
        [1, 0, 0],
        [1, 41, 0],
      ],
    ],
  ])('refuses wild ramification over GF(%d): %s', (order, _, terms) => {
    const F = GF(order);
    const message = `the characteristic ${F.characteristic} of ${F.name} divides the ramification index`;
    expect(() => puiseuxRoots(F, curve(F, ...terms), 3)).toThrow(message);
  });

  it.each([2, 4, 3, 27])('takes p-th powers and their like over GF(%d)', (order) => {
    const F = GF(order);
    const p = F.characteristic;
    const tame = [[0, order - 1, 1], [], [], [], [], [1]];
    const Q = productOf(F, [
      ...Array(p * p).fill(linear(F, [order - 1, 1])),
      ...Array(p).fill(tame),
      ...Array(p + 1).fill([[1], [0, 1]]),
    ]);
    const found = puiseuxRoots(F, Q, 12);
    expect(found.map(({ ramification, multiplicity }) => [ramification, multiplicity])).toEqual([
      [1, p + 1],
      [1, p * p],
      [5, p],
    ]);
    expectBranches(F, Q, found, 12);
  });

  it('names a coefficient that is inseparable over an imperfect field', () => {
    // GF(2)(s), as fractions of polynomials. Its root finder knows only s.
    const P = polynomials(GF(2));
    const fraction = (a, b) => [a, b].map((f) => P.divide(f, P.gcd(a, b)).quotient);
    const s = [[0, 1], [1]];
    const F = defineField({
      name: 'GF(2)(s)',
      characteristic: 2,
      zero: [[], [1]],
      one: [[1], [1]],
      isElement: Array.isArray,
      equals: (a, b) => a.join('/') === b.join('/'),
      add: ([a, b], [c, d]) => fraction(P.add(P.multiply(a, d), P.multiply(b, c)), P.multiply(b, d)),
      neg: (a) => a,
      mul: ([a, b], [c, d]) => fraction(P.multiply(a, c), P.multiply(b, d)),
      inv: ([a, b]) => [b, a],
      roots: () => [s, [[], [1]], [[1], [1]]],
    });
    expect(puiseuxRoots(F, [[F.mul(s, s)], [], [F.one]], 1)).toMatchObject([{ multiplicity: 2, coefficients: [[s]] }]);
    for (const middle of [[], [F.zero, F.one]])
      expect(() => puiseuxRoots(F, [[s], middle, [F.one]], 1)).toThrow(/inseparable extension of GF\(2\)\(s\)/);
  });
});

describe('over the rationals', () => {
  const P = polynomials(QQ);

  it('splits a ring in which the branches turn out to differ', () => {
    // (y^2 - 2)^2 = x and (y^2 - 3)^2 = x^3 start out together, modulo (z^2 - 2) (z^2 - 3).
    const near = (c, k) => curve(QQ, [1, 0, 4], [-2 * c, 0, 2], [c * c, 0, 0], [-1, k, 0]);
    const Q = productOf(QQ, [near(2, 1), near(3, 3)]);
    const found = puiseuxRoots(QQ, Q, 8);
    expect(found.map(({ modulus }) => modulus.map(QQ.format).join(' '))).toEqual(['-3 0 1', '-2 0 1']);
    expectBranches(QQ, Q, found, 8, { newton: true });
  });

  it('follows irrational roots that share hundreds of terms', () => {
    const A = curve(QQ, [1, 0, 2], [-2, 0, 0], [-1, 1, 0]);
    const Q = productOf(QQ, [A, A]);
    Q[0] = P.add(Q[0], timesX(QQ, [rational(-1)], 201));
    expect(puiseuxRoots(QQ, Q, 3)).toMatchObject([{ ramification: 2, valuation: 0, modulus: { length: 3 } }]);
  });

  it('gives the scale 1 where the field allows it', () => {
    const [entry] = puiseuxRoots(QQ, curve(QQ, [1, 0, 2], [-4, 3, 0]), 1);
    expect([entry.scale, entry.coefficients]).toEqual([[QQ.one], [[rational(2)]]]);
  });
});

it('gives the same branches with every algorithm', () => {
  const F = GF(101);
  const Q = productOf(F, [curve(F, [1, 1, 2], [-1, 0, 1], [1, 0, 0]), curve(F, [1, 0, 3], [-1, 2, 1], [1, 7, 0])]);
  for (const algorithm of ['alekhnovich', 'roth-ruckenstein'])
    expect(puiseuxRoots(F, Q, 40, { algorithm })).toEqual(puiseuxRoots(F, Q, 40));
});

it('has no branch for a constant, and refuses what is no question', () => {
  const F = GF(7);
  expect(puiseuxRoots(F, [[1, 2], [0]], 3)).toEqual([]);
  expect(() => puiseuxRoots(F, [[0], []], 3)).toThrow(/Q is zero/);
  expect(() => puiseuxRoots(F, [[1], [1]], 0)).toThrow(/terms is 0/);
  expect(() => puiseuxRoots(F, [[1], [1]], 2 ** 23)).toThrow(/past the limit/);
  expect(() => puiseuxRoots(F, [[1], [1]], 3, { center: 1 })).toThrow(/unknown key "center".*centre/);
  expect(() => puiseuxRoots(F, [[1], [1]], 3, { centre: 7 })).toThrow(/centre is 7, but GF\(7\)/);
  for (const centre of ['inf', Infinity])
    expect(() => puiseuxRoots(F, [[1], [1]], 3, { centre })).toThrow(/or the string 'infinity'/);
});
