import {
  algorithmsFor,
  bchCode,
  createDecoder,
  exhaustiveDecoder,
  grsCode,
  johnsonRadius,
  linearCode,
  uniqueRadius,
  wuDecoder,
} from '@rs/decoders';
import { GF } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { measuredCosts } from '../src/costs/pricing.js';
import { withinRadius } from '../src/decoding/decoder.js';
import { codesOf, seeded } from './families.js';
import { allCodewords, checkedList, searchedList } from './oracles.js';
import { between } from './random-words.js';

const weight = (word) => word.filter(Boolean).length;
const dot = (F, a, b) => a.reduce((sum, value, i) => F.add(sum, F.mul(value, b[i])), F.zero);
const rowsOf = ({ field, k, encode }) =>
  Array.from({ length: k }, (_, i) => encode(Array.from({ length: k }, (_, j) => (i === j ? field.one : field.zero))));
const withParity = (rows) => rows.map((row) => [...row, weight(row) % 2]);
const shifts = (polynomial, n) =>
  Array.from({ length: n - polynomial.length + 1 }, (_, i) =>
    Array.from({ length: n }, (_, j) => polynomial[j - i] ?? 0),
  );

describe('small random codes', () => {
  const cases = codesOf('linear').map((code) => [code, allCodewords(code), seeded(JSON.stringify(code.spec))]);

  it('encode by their matrix, and know their true distance', () => {
    for (const [code, codewords, random] of cases) {
      const { field: F, spec } = code;
      const { generator, parityCheck } = spec;
      const rows = generator ?? parityCheck;
      expect([code.n, generator ? code.k : code.n - code.k]).toEqual([rows[0].length, rows.length]);
      const message = random.vector(F, code.k);
      const codeword = code.encode(message);
      const column = (c) => generator.map((row) => row[c]);
      if (generator) expect(codeword).toEqual(codeword.map((_, c) => dot(F, message, column(c))));
      else expect(parityCheck.map((row) => dot(F, row, codeword))).toEqual(parityCheck.map(() => 0));
      expect(code.designedDistance).toBe(Math.min(...codewords.slice(1).map(weight)));
    }
  });

  it('list what a scan lists by their own search, whether or not it is the cheapest', () => {
    for (const [code, codewords, random] of cases) {
      const d = code.designedDistance;
      for (const count of [0, random.below(d), random.below(code.n + 1)]) {
        const erasures = random.positions(code.n, count).sort((a, b) => a - b);
        const word = between(code, codewords, random).map((symbol, i) => (erasures.includes(i) ? 0 : symbol));
        for (let radius = 0; radius <= Math.min(d + 1, code.n - count); radius++) {
          const own = code.structure.methods(measuredCosts)[1].plan({ radius, erasures: count });
          if (!own) continue;
          const list = withinRadius({ word, erasures }, own.run({ word, erasures }), radius);
          const expected = searchedList(code, codewords, word, radius, erasures);
          expect(checkedList(code, list, word, radius, erasures)).toEqual(expected);
        }
      }
    }
  });
});

it.each([256, 65537, 3 ** 7, 2 ** 20, 2n ** 61n - 1n])('agrees with the Reed-Solomon decoders over GF(%s)', (order) => {
  const F = GF(order);
  const random = randomSource(order);
  const reference = grsCode(F, { k: 5, points: random.points(F, 14) });
  const code = linearCode(F, { generator: rowsOf(reference) });
  expect(code.designedDistance).toBe(10);
  for (const [radius, erased] of [
    [4, 0],
    [3, 3],
    [6, 0],
    [7, 1],
    [9, 0],
  ]) {
    const [a, b] = [0, 1].map(() => code.encode(random.vector(F, 5)));
    const erasures = random.positions(14, erased);
    const near = random.corrupt(F, a, random.positions(14, radius));
    for (const word of [a, near, [...a.slice(0, 7), ...b.slice(7)]]) {
      const [ours, theirs] = [code, reference].map((c) => exhaustiveDecoder(c, { radius }).decode(word, { erasures }));
      expect(ours).toEqual(theirs);
    }
  }
});

const HAMMING = [
  [1, 1, 0, 1, 1, 0, 0],
  [1, 0, 1, 1, 0, 1, 0],
  [0, 1, 1, 1, 0, 0, 1],
];
const GOLAY = withParity(shifts([1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1], 23));
const bch = (n, designedDistance) => rowsOf(bchCode(GF(n + 1), { n, designedDistance }));

it.each([
  ['the Golay code', 2, GOLAY, 8],
  ['the ternary Golay code', 3, shifts([2, 0, 1, 2, 1, 1], 11), 5],
  ['the extended BCH [64, 30] code', 2, withParity(bch(63, 13)), 14],
  ['the BCH [127, 15] code', 2, bch(127, 55), 55],
  ['the Hamming [255, 247] code', 2, bch(255, 3), 3],
])('finds the distance of %s, and corrects half of it', (_, order, generator, distance) => {
  const F = GF(order);
  const code = linearCode(F, { generator });
  expect(code.designedDistance).toBe(distance);
  const random = randomSource(distance);
  const message = random.vector(F, code.k);
  const word = random.corrupt(F, code.encode(message), random.positions(code.n, (distance - 1) >> 1));
  expect(
    createDecoder(code)
      .decode(word)
      .map((candidate) => candidate.message),
  ).toEqual([message]);
});

it('lists the six codewords of a sextet of the Golay code, one past half the distance', () => {
  const code = linearCode(GF(2), { generator: GOLAY });
  expect([uniqueRadius(code), johnsonRadius(code), johnsonRadius(code, 2)]).toEqual([3, 5, 3]);
  expect(algorithmsFor(code)).toEqual(['unique', 'exhaustive']);
  expect(exhaustiveDecoder(code).radius).toBe(6);
  const word = Array.from({ length: 24 }, (_, i) => Number(i < 4));
  expect(exhaustiveDecoder(code, { radius: 4 }).decode(word)).toHaveLength(6);
  expect(() => wuDecoder(code)).toThrow('wu does not apply to Linear [24, 12] over GF(2)');
  expect(() => createDecoder(code, { radius: 4 })).toThrow(/past half the distance.*the largest is 3/);
});

it('puts the message first under checks [A | I]', () => {
  expect(linearCode(GF(2), { parityCheck: HAMMING }).encode([1, 0, 1, 1])).toEqual([1, 0, 1, 1, 0, 1, 0]);
});

it('takes a stated distance only where the true one is not quick to find', () => {
  const generator = bch(255, 37);
  expect(() => linearCode(GF(2), { generator })).toThrow(/\[255, 131\] code is not quick to find.*designedDistance/);
  expect(linearCode(GF(2), { generator, designedDistance: 37 }).designedDistance).toBe(37);
  expect(() => linearCode(GF(2), { generator, designedDistance: 100 })).toThrow(/is 100, but the code has a codeword/);
  expect(linearCode(GF(2), { generator: GOLAY, designedDistance: 5 }).designedDistance).toBe(8);
});

it.each([
  [{}, /either a generator or a parityCheck/],
  [{ generator: HAMMING, parityCheck: HAMMING }, /not both/],
  [{ generator: [] }, /generator has no rows/],
  [{ generator: [[]] }, /the length of generator\[0\] is 0/],
  [{ generator: [1, 0, 1] }, /generator\[0\] must be an array/],
  [
    {
      generator: [
        [1, 0, 1],
        [0, 1],
      ],
    },
    /equally long, but generator\[0\] has 3 entries and generator\[1\] has 2/,
  ],
  [
    {
      generator: [
        [1, 0, 1],
        [0, 2, 1],
      ],
    },
    /generator\[1\]\[1\].*GF\(2\) holds 0 to 1/,
  ],
  [
    {
      generator: [
        [1, 0, 1],
        [0, 1, 1],
        [1, 1, 0],
        [0, 0, 1],
      ],
    },
    /generator\[2\] is a combination .* rank is 3 of 4/,
  ],
  [
    {
      generator: [
        [1, 1, 1],
        [0, 0, 0],
      ],
    },
    /independent, but generator\[1\] is zero/,
  ],
  [
    {
      parityCheck: [
        [1, 0],
        [0, 1],
      ],
    },
    /leaves no message symbol/,
  ],
  [{ parityCheck: HAMMING, designedDistance: 4 }, /designedDistance is 4, but the code has a codeword of weight 3/],
  [{ parityCheck: HAMMING, distance: 3 }, /unknown key "distance"/],
  [{ parityCheck: [new Uint8Array(5000)] }, /4999 rows of 5000 is past the limit/],
])('refuses bad matrices, case %#', (options, message) => {
  expect(() => linearCode(GF(2), options)).toThrow(message);
});
