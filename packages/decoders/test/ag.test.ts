import {
  agCode,
  cabCurve,
  codeFromSpec,
  createDecoder,
  decodingParameters,
  ellipticCurve,
  hermitianCode,
  hermitianCurve,
  hyperellipticCurve,
  johnsonRadius,
  normTraceCurve,
  uniqueRadius,
} from '@rs/decoders';
import { GF, goldilocks } from '@rs/field';
import { expect, it } from 'vitest';
import { forSeeds, randomSource } from '../../../test/random.js';
import { loadVectors } from '../../../test/vectors/load.js';
import { monomialCounter } from '../src/families/ag/costs.js';
import { fitCodewords } from '../src/families/ag/interpolation.js';
import { allCodewords, expectVectorCases } from './oracles.js';
import { randomCode, randomCurve, valueAt } from './random-curves.js';
import { between } from './random-words.js';

const searchable = (F) => Math.floor(Math.log(1500) / Math.log(F.order));

it.each(loadVectors('ag'))('matches the vectors of $name', (entry) =>
  expectVectorCases(createDecoder(codeFromSpec(entry.code), { radius: entry.radius }), entry),
);

it.each([5, 16, 27, 61, 64])('encodes, unencodes and corrects half the distance at any rate over GF(%i)', (q) =>
  forSeeds(12, (random) => {
    const F = GF(q);
    const curve =
      q === 64 && random.below(2) ? hermitianCurve(8) : q === 16 ? hermitianCurve(4) : randomCurve(F, random);
    const code = randomCode(curve, random);
    const message = random.vector(F, code.k);
    const codeword = code.encode(message);
    const terms = curve.riemannRochBasis(code.m).map(([i, j], t) => [message[t], i, j]);
    for (const i of random.positions(code.n, code.m < code.n ? Math.min(code.n, 20) : 0))
      expect(codeword[i]).toBe(valueAt(F, terms, code.points[i]));
    expect(code.unencode(codeword)).toEqual(message);
    expect(codeFromSpec(JSON.parse(JSON.stringify(code.spec))).encode(message)).toEqual(codeword);
    const light = random.positions(code.n, random.below(code.designedDistance));
    expect(code.isCodeword(random.corrupt(F, codeword, light))).toBe(light.length === 0);

    for (const count of [0, random.below(code.distanceBound)]) {
      const radius = Math.floor((code.distanceBound - count - 1) / 2);
      // Errors that fill whole fibres make the locator small and the votes close.
      const positions = random.positions(code.n, code.n);
      if (random.below(2)) positions.sort((i, j) => code.points[i][0] - code.points[j][0]);
      const word = random.corrupt(F, codeword, positions.slice(0, radius + count));
      const erasures = positions.slice(radius, radius + count);
      const list = createDecoder(code, { algorithm: 'unique' }).decode(word, { erasures, radius });
      expect(list).toMatchObject([{ codeword, message, distance: radius }]);
    }
  }),
);

it.each([
  hermitianCurve(3),
  hermitianCurve(4),
  normTraceCurve(2, 3),
  hyperellipticCurve(GF(16), [0, 0, 0, 0, 0, 1], [1]),
])('wins close votes, halfway to a light codeword, on $name', (curve) =>
  forSeeds(25, (random) => {
    // A product of factors x - c and y - c has many zeros for its pole order.
    const F = curve.field;
    const points = curve.points();
    const [xs, ys] = [random.points(F, random.below(F.order - 1)), random.points(F, random.below(2))];
    const m = curve.a * xs.length + curve.b * ys.length;
    if (m >= points.length) return;
    const product = (value, roots) => roots.reduce((p, c) => F.mul(p, F.sub(value, c)), 1);
    const light = points.map(([x, y]) => F.mul(product(x, xs), product(y, ys)));
    const support = light.flatMap((symbol, i) => (symbol === 0 ? [] : [i]));
    const code = agCode(curve, { m });
    const radius = uniqueRadius(code);
    const errors = random.positions(support.length, radius).map((i) => support[i]);
    const message = random.vector(F, code.k);
    const word = code.encode(message).map((symbol, i) => (errors.includes(i) ? F.add(symbol, light[i]) : symbol));
    expect(createDecoder(code, { algorithm: 'unique' }).decode(word)).toMatchObject([{ message, distance: radius }]);
  }),
);

it.each([
  [normTraceCurve(2, 3), 4, '74006000400026003000650037004700'],
  [hermitianCurve(4), 8, '1111111100000000100010000000000011111000111100001111000000001111'],
])('weighs votes, where counting them picks a wrong symbol, case %#', (curve, m, errors) => {
  const code = agCode(curve, { m });
  const list = createDecoder(code, { algorithm: 'unique' }).decode([...errors].map(Number));
  expect(list).toMatchObject([{ message: new Array(code.k).fill(0), distance: uniqueRadius(code) }]);
});

it('decodes over a field whose points cannot be listed', () => {
  const F = goldilocks;
  const random = randomSource(1);
  // x = w^2 - 5 and y = w, with the vertical tangent at w = 0.
  const curve = cabCurve(F, [[1, 0, 2], [F.neg(1n), 1, 0], [F.neg(5n), 0, 0]]); // prettier-ignore
  const points = Array.from({ length: 40 }, (_, i) => F.fromInteger(i - 12)).map((w) => [F.sub(F.mul(w, w), 5n), w]);
  const code = codeFromSpec(JSON.parse(JSON.stringify(agCode(curve, { m: 7, points }).spec)));
  const message = random.vector(F, code.k);
  for (const radius of [16, 21]) {
    const word = random.corrupt(F, code.encode(message), random.positions(40, radius));
    expect(createDecoder(code, { radius }).decode(word)).toMatchObject([{ message, distance: radius }]);
  }
});

it.each([
  [hermitianCurve(4), 40, 3],
  [hermitianCurve(5), 70, 2],
  [ellipticCurve(GF(101), [1, 0]), 50, 4],
  [cabCurve(GF(13), [[1, 0, 1], [1, 2, 0]]), 12, 2], // prettier-ignore
])('gives the same lists with and without re-encoding, case %#', (curve, m, multiplicity) => {
  const code = agCode(curve, { m });
  const random = randomSource(m);
  const decoder = createDecoder(code, { multiplicity });
  for (const count of [0, Math.min(3, code.n - m - 1), 0]) {
    const { radius } = decodingParameters(code, { multiplicity, erasures: count });
    const message = random.vector(code.field, code.k);
    const positions = random.positions(code.n, radius + count);
    const word = random.corrupt(code.field, code.encode(message), positions);
    const erasures = positions.slice(radius);
    const list = decoder.decode(word, { erasures });
    expect(list.map((candidate) => candidate.message)).toContainEqual(message);
    expect(decoder.decode(word, { erasures, observer: { interpolant() {} } })).toEqual(list);
  }
});

it('finds a codeword that is a multiple root of Q, which takes more terms of Q', () => {
  const code = hermitianCode(4, { m: 20 });
  const message = randomSource(2).vector(code.field, code.k);
  let roots;
  const observer = { seriesRoots: (found) => (roots = found) };
  const list = createDecoder(code, { multiplicity: 5 }).decode(code.encode(message), { observer });
  expect(list).toMatchObject([{ message, distance: 0 }]);
  expect(roots.map(({ prefix, multiplicity }) => [prefix.length, multiplicity])).toEqual([[21, 5]]);
});

it('finds every codeword of high score among several weighted symbols at each position', () =>
  forSeeds(25, (random) => {
    const F = GF([4, 7, 9][random.below(3)]);
    const code = randomCode(randomCurve(F, random), random, searchable(F));
    const codewords = allCodewords(code);
    const sources = [0, 1, 2].map(() => between(code, codewords, random));
    const symbols = code.points.flatMap((_, position) =>
      [...new Set(sources.map((word) => word[position]))].map((symbol) => ({
        position,
        symbol,
        multiplicity: random.below(4),
      })),
    );
    const conditions = symbols.reduce((sum, { multiplicity: s }) => sum + (s * (s + 1)) / 2, 0);
    const listSize = 1 + random.below(8);
    const monomials = monomialCounter(code.structure);
    let bound = 1;
    while (monomials(bound, listSize) <= conditions) bound++;
    const counted = Array.from({ length: listSize + 1 }, (_, l) => code.curve.poleOrders(bound - 1 - l * code.m));
    expect(monomials(bound, listSize)).toBe(BigInt(counted.flat().length));

    const score = (c) => symbols.reduce((sum, s) => sum + (c[s.position] === s.symbol ? s.multiplicity : 0), 0);
    const expected = codewords.filter((codeword) => score(codeword) >= bound);
    for (const fit of [bound, Infinity].map((bound) => ({ bound, listSize }))) {
      const found = F.withKernel((K) => fitCodewords(K, code.structure, fit, symbols)).map(({ codeword }) => codeword);
      expect(found.filter((codeword) => score(codeword) >= bound).sort()).toEqual(expected.sort());
    }
  }));

it('states sizes, radii and parameters', () => {
  const code = codeFromSpec({ type: 'hermitian', q: 8, m: 128 });
  expect(code).toMatchObject({ name: 'Hermitian [512, 101] over GF(64)', type: 'ag', designedDistance: 384 });
  expect([uniqueRadius(code), johnsonRadius(code), uniqueRadius(code, 3)]).toEqual([191, 255, 190]);
  expect(decodingParameters(code, { radius: 216 })).toMatchObject({ multiplicity: 2, listSize: 4 });
  expect(decodingParameters(code, { radius: 191 }).algorithm).toBe('unique');
  expect(() => createDecoder(code, { radius: 256 })).toThrow(/past the Johnson bound .* the largest is 255/);
  expect(() => createDecoder(code, { radius: 255 })).toThrow(/maxWork/);
  expect(() => createDecoder(code, { algorithm: 'wu' })).toThrow(/wu does not apply/);
  expect([0, 3, 4, 5, 10, 11, 12].map((m) => hermitianCode(4, { m }).k)).toEqual([1, 1, 2, 3, 6, 6, 7]);
});

// prettier-ignore
it.each([
  [{ m: 9 }, /m is 9, but must be at most 8 on 8 points of a curve of genus 1/],
  [{ q: 343, m: 1 }, /40353607 points, past the limit of 4194304/],
  [{ m: -1 }, /m is -1/],
  [{}, /m must be an integer/],
  [{ m: 1, k: 1 }, /unknown key "k"/],
  [{ m: 0, points: [] }, /number of points is 0/],
  [{ m: 1, points: [[0, 0], [1, 1]] }, /points\[1\] is \(1, 1\), which is not on the curve y\^2 \+ y \+ x\^3 = 0/],
  [{ m: 1, points: [[0, 0], [0, 1], [0, 0]] }, /points\[0\] and points\[2\] are both \(0, 0\)/],
  [{ m: 0, points: [[0, 4]] }, /y of points\[0\]/],
  [{ m: 0, points: [[0, 0, 1]] }, /points\[0\] must be a pair/],
  [{ m: 0, field: { order: 16 } }, /must have order 4, not 16/],
])('refuses the Hermitian code %j', (options, message) =>
  expect(() => codeFromSpec({ type: 'hermitian', q: 2, ...options })).toThrow(message),
);

it('refuses what is no curve, and a curve without points', () => {
  expect(() => agCode(GF(4), { m: 1 })).toThrow(/expected a curve/);
  expect(() => agCode(ellipticCurve(GF(2), [0, 0, 1, 1, 1]), { m: 0 })).toThrow(/no affine rational point/);
});
