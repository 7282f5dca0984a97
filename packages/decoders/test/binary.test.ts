import {
  bchCode,
  codeFromSpec,
  createDecoder,
  decodingParameters,
  goppaCode,
  johnsonRadius,
  largestRadius,
  randomGoppaSpec,
  uniqueRadius,
} from '@rs/decoders';
import { GF, polynomials } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { loadVectors } from '../../../test/vectors/load.js';
import { codesOf, seeded } from './families.js';
import { allCodewords, checkedList, expectVectorCases, range, searchedList } from './oracles.js';

const unlimited = { maxWork: Infinity, maxMemory: Infinity };

describe.each(loadVectors('binary'))('$name', (entry) => {
  it('matches the vectors', () => {
    const code = codeFromSpec(entry.code);
    for (const algorithm of ['wu', 'auto'])
      expectVectorCases(createDecoder(code, { algorithm, radius: entry.radius }), entry);
  });
});

/** The columns of a parity-check matrix, straight from the code's definition, each packed into one bigint. */
function definingColumns({ spec, n, locatorField: F }) {
  const P = polynomials(F);
  const column = (i) => {
    if (spec.type === 'bch')
      return range(spec.designedDistance - 1).map((j) => F.pow(F.element(spec.alpha), (j + 1) * (n - 1 - i)));
    return P.extendedGcd([F.element(spec.support[i]), F.one], spec.polynomial.map(F.element)).u;
  };
  return range(n).map((i) => column(i).reduce((bits, value, j) => bits | (BigInt(value) << BigInt(j * F.degree)), 0n));
}

function expectDefinedCode(code, random) {
  const columns = definingColumns(code);
  const basis = [];
  for (const column of columns) {
    const rest = basis.reduce((rest, row) => ((rest ^ row) < rest ? rest ^ row : rest), column);
    if (rest > 0n) basis.push(rest);
  }
  expect(code.k).toBe(code.n - basis.length);
  const message = random.vector(code.field, code.k);
  const codeword = code.encode(message);
  expect(columns.reduce((sum, column, i) => (codeword[i] ? sum ^ column : sum), 0n)).toBe(0n);
  expect(code.informationSet.map((i) => codeword[i])).toEqual(message);
  expect(code.unencode(codeword)).toEqual(message);
  expect(code.isCodeword(random.corrupt(code.field, codeword, random.positions(code.n, 1)))).toBe(code.k === code.n);
  expect(codeFromSpec(JSON.parse(JSON.stringify(code.spec))).encode(message)).toEqual(codeword);
}

it.each(['narrow-sense binary bch', 'goppa'])('a small code meets its definition: %s', (family) => {
  for (const code of codesOf(family)) expectDefinedCode(code, seeded(code.name));
});

it('lists exactly the near codewords in every coset, where the syndrome shares factors with the polynomial too', () => {
  const F = GF(16);
  const split = goppaCode(F, { polynomial: polynomials(F).fromRoots([14, 15]), support: range(14) });
  for (const code of [split, bchCode(F, { n: 15, designedDistance: 5 })]) {
    const decoder = createDecoder(code, { radius: 3 });
    const codewords = allCodewords(code);
    const checks = range(code.n).filter((i) => !code.informationSet.includes(i));
    const lengths = range(2 ** checks.length).map((bits) => {
      const word = range(code.n).map((i) => (checks.includes(i) ? (bits >> checks.indexOf(i)) & 1 : 0));
      const list = checkedList(code, decoder.decode(word), word, 3);
      expect(list).toEqual(searchedList(code, codewords, word, 3));
      return list.length;
    });
    expect(Math.max(...lengths)).toBeGreaterThanOrEqual(3);
  }
});

describe.each([
  ['a shortened BCH code', () => bchCode(GF(1024), { n: 700, designedDistance: 81 })],
  ['a BCH code with bigint locators', () => bchCode(GF(2n ** 35n), { n: 71, designedDistance: 7 })],
  [
    'a BCH code on the portable kernel',
    () => bchCode(GF(64, { backend: 'portable' }), { n: 63, designedDistance: 21 }),
  ],
  ['a Goppa code', () => codeFromSpec(randomGoppaSpec({ field: { order: 512 }, n: 500, degree: 40, seed: 'long' }))],
  [
    'a Goppa code over GF(2^32)',
    () => codeFromSpec(randomGoppaSpec({ field: { order: 2 ** 32 }, n: 80, degree: 2, seed: 'a' })),
  ],
  [
    'a Goppa code over GF(2^40)',
    () => codeFromSpec(randomGoppaSpec({ field: { order: 2 ** 40 }, n: 90, degree: 2, seed: 'b' })),
  ],
])('%s', (name, build) => {
  it('meets its definition, and is decoded under any mix of errors and erasures', () => {
    const random = randomSource(name);
    const code = build();
    expectDefinedCode(code, random);
    for (const algorithm of ['unique', 'wu']) {
      for (const count of [0, 1, 4, code.designedDistance - 1]) {
        const { radius } = decodingParameters(code, { algorithm, erasures: count });
        for (const errors of new Set([0, Math.max(0, radius - 1), radius])) {
          const message = random.vector(code.field, code.k);
          const positions = random.positions(code.n, count + errors);
          const word = random.corrupt(code.field, code.encode(message), positions);
          const list = createDecoder(code, { algorithm }).decode(word, { erasures: positions.slice(0, count) });
          expect(list).toContainEqual(expect.objectContaining({ message, distance: errors }));
        }
      }
    }
  });
});

it('builds the textbook BCH codes', () => {
  const generator = bchCode(GF(16), { n: 15, designedDistance: 7 }).encode([0, 0, 0, 0, 1]);
  expect(parseInt(generator.join(''), 2)).toBe(0x537);
  const golay = bchCode(GF(2048), { n: 23, designedDistance: 5 });
  expect(allCodewords(golay).filter((codeword) => codeword.filter(Boolean).length === 7)).toHaveLength(253);
  expect(bchCode(GF(64), { n: 21, designedDistance: 5 }).k).toBe(12);
  expect(bchCode(GF(64), { n: 21, designedDistance: 5, alpha: 2 }).k).toBe(9);
  expect(bchCode(GF(16), { n: 15, designedDistance: 4 })).toMatchObject({ k: 7, designedDistance: 5 });
  expect(bchCode(GF(2), { n: 1, designedDistance: 1 }).encode([1])).toEqual([1]);
});

it('reaches past the enclosing Reed-Solomon code, and says what erasures leave', () => {
  const code = bchCode(GF(64), { n: 63, designedDistance: 21 });
  expect([uniqueRadius(code), johnsonRadius({ n: 63, k: 43 }), johnsonRadius(code)]).toEqual([10, 11, 13]);
  expect([uniqueRadius(code, 5), johnsonRadius(code, 5), largestRadius(code, { erasures: 27, ...unlimited })]).toEqual([
    7, 11, 0,
  ]);
  const word = new Array(63).fill(0);
  expect(() => createDecoder(code, { radius: 14 })).toThrow(/binary Johnson bound.*the largest is 13/);
  expect(() => createDecoder(code, { radius: 12 }).decode(word, { erasures: range(4) })).toThrow(
    /4 erasures; the largest is 11/,
  );
  expect(() => createDecoder(code, { algorithm: 'unique' }).decode(word, { erasures: range(21) })).toThrow(
    /the most is 20/,
  );
  expect(() => createDecoder(code, { algorithm: 'guruswami-sudan' })).toThrow(/does not apply/);
  expect(() => createDecoder(code).decode([2, ...word.slice(1)])).toThrow(/symbol 0 is 2/);
});

describe('randomGoppaSpec', () => {
  it('keeps its output for a seed', () => {
    expect(randomGoppaSpec({ field: { order: 16 }, n: 14, degree: 3, seed: 'demo' })).toMatchInlineSnapshot(`
      {
        "field": {
          "modulus": 19,
          "order": 16,
        },
        "polynomial": [
          9,
          0,
          0,
          1,
        ],
        "support": [
          7,
          14,
          3,
          4,
          13,
          12,
          0,
          10,
          11,
          5,
          1,
          2,
          15,
          9,
        ],
        "type": "goppa",
      }
    `);
  });

  it('draws irreducible polynomials', () => {
    const F = GF(32);
    const P = polynomials(F);
    for (const seed of range(12)) {
      const { polynomial } = randomGoppaSpec({ field: F.spec, n: 32, degree: 4 + (seed % 2), seed: String(seed) });
      const divides = (i) => P.divide(polynomial, [i & 31, i >> 5, 1]).remainder.length === 0;
      expect([P.roots(polynomial), range(1024).filter(divides)]).toEqual([[], []]);
    }
  });

  it('leaves the root of a linear polynomial out of the support', () => {
    const { support, polynomial } = randomGoppaSpec({ field: { order: 16 }, n: 15, degree: 1, seed: '' });
    expect([...support, polynomial[0]].sort((a, b) => a - b)).toEqual(range(16));
  });
});

const drawn = (options) => randomGoppaSpec({ field: { order: 65536 }, n: 65536, degree: 4, seed: 's', ...options });

it.each([
  [() => bchCode(GF(9), { n: 8, designedDistance: 3 }), /order 2\^m/],
  [() => bchCode(GF(2n ** 65n), { n: 100, designedDistance: 3 }), /limit of GF\(2\^64\)/],
  [() => bchCode(GF(16), { n: 16, designedDistance: 3 }), /at most 15/],
  [() => bchCode(GF(16), { n: 15, designedDistance: 16 }), /from 1 to 15/],
  [() => bchCode(GF(16), { n: 15, k: 7 }), /unknown key "k"/],
  [() => bchCode(GF(16), { n: 15, designedDistance: 3, alpha: 8 }), /order 5/],
  [() => bchCode(GF(16), { n: 10, designedDistance: 7 }), /no message bit.*largest that works is 5/],
  [() => bchCode(GF(2 ** 32), { n: 2 ** 31, designedDistance: 3 }), /limit of 4194304/],
  [() => bchCode(GF(2 ** 32), { n: 2 ** 22, designedDistance: 2 ** 21 }), /limit of 65536 check bits/],
  [() => goppaCode(GF(16), { support: range(16), polynomial: [1, 0] }), /constant/],
  [() => goppaCode(GF(16), { support: range(16), polynomial: [5, 1] }), /support\[5\] is 5, a root/],
  [() => goppaCode(GF(16), { support: [1, 2, 3, 2], polynomial: [5, 1] }), /distinct/],
  [() => goppaCode(GF(16), { support: [1, 2, 16], polynomial: [5, 1] }), /support\[2\]/],
  [() => goppaCode(GF(16), { support: [1, 2, 3], polynomial: [0, 1] }), /no message bit/],
  [() => goppaCode(GF(65536), { support: range(65536), polynomial: range(200) }), /limit of 2\^38/],
  [() => goppaCode(GF(65536), { support: range(65536), polynomial: range(30000) }), /limit of 2\^28 entries/],
  [() => drawn({ degree: 1 }), /at most 65535/],
  [() => drawn({ degree: 1e9 }), /limit of 512/],
  [() => drawn({ degree: 200 }), /limit of 2\^38/],
  [() => drawn({ n: 64 }), /must exceed the 64 check bits/],
  [() => drawn({ seed: 7 }), /seed must be a string/],
])('refuses bad input, case %#', (build, message) => expect(build).toThrow(message));
