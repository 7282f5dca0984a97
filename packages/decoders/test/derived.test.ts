import {
  algorithmsFor,
  bchCode,
  ccsdsSpec,
  codeFromSpec,
  createDecoder,
  cyclicCode,
  decodingParameters,
  dualCode,
  errorPatterns,
  extendedCode,
  foldedCode,
  generatorMatrix,
  goppaCode,
  grsCode,
  hermitianCode,
  interleavedCode,
  johnsonRadius,
  largestRadius,
  linearCode,
  parityCheckMatrix,
  puncturedCode,
  randomGoppaSpec,
  reedSolomonCode,
  shortenedCode,
  subfieldSubcode,
  syndrome,
  systematicCode,
  uniqueRadius,
  weightDistribution,
} from '@rs/decoders';
import { GF, goldilocks, polynomials } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { forSeeds, randomSource } from '../../../test/random.js';
import { embedding } from '../src/families/cyclic/subfield.js';
import { anyGoppa, bits, chainFrom, NO_CONSTRUCTION, PARENTS } from './families.js';
import { allCodewords, asStrings, differences, positionOf, range, rankOf, searchedList, sum } from './oracles.js';
import { damaged } from './random-words.js';

const dot = (F, a, b) => a.reduce((total, symbol, i) => F.add(total, F.mul(symbol, b[i])), F.zero);
const without = (code, positions) => (word) =>
  range(code.n).flatMap((i) => (positions.includes(i) ? [] : positionOf(code, word, i)));
const isSmall = ({ field, k }) => field.order ** k <= 5000;

function unless(refusal, build) {
  try {
    return build();
  } catch (error) {
    if (!refusal.test(error.message)) throw error;
  }
}

/** The codewords of each construction, from those of its parent. The rows of an interleaved code are extended one by one. */
const DEFINITIONS = {
  systematic: (parent, words) => words,
  punctured: (parent, words, positions) => words.map(without(parent, positions)),
  shortened: (parent, words, positions) =>
    words
      .filter((word) => !positions.some((i) => positionOf(parent, word, i).some(Boolean)))
      .map(without(parent, positions)),
  extended: ({ field: F, width }, words) =>
    words.map((word) => [
      ...word,
      ...range(width).map((r) =>
        F.neg(
          dot(
            F,
            word,
            word.map((_, i) => Number(i % width === r)),
          ),
        ),
      ),
    ]),
  subfield: ({ field }, words, order) =>
    words.map((word) => word.map(embedding(GF(order), field).down)).filter((word) => !word.includes(undefined)),
};

function expectDefinition(parent, { type, argument, code }) {
  const [F, rows] = [code.field, generatorMatrix(code)];
  expect(rankOf(F, rows)).toBe(code.k);
  if (type === 'dual') {
    expect(code.k).toBe(parent.n * parent.width - parent.k);
    expect(
      generatorMatrix(parent)
        .flatMap((row) => rows.map((other) => dot(F, row, other)))
        .filter(Boolean),
    ).toEqual([]);
  } else if (isSmall(parent)) {
    const expected = DEFINITIONS[type](parent, allCodewords(parent), argument);
    expect(asStrings(allCodewords(code))).toEqual([...new Set(asStrings(expected))]);
  }
  if (type === 'extended' || (type === 'punctured' && code.k === parent.k)) {
    expect(rows).toEqual(DEFINITIONS[type](parent, generatorMatrix(parent), argument));
  } else {
    const pivots = rows.map((row) => row.findIndex(Boolean));
    expect(pivots).toEqual([...pivots].sort((a, b) => a - b));
    expect(rows.map((row) => pivots.map((i) => row[i]))).toEqual(
      rows.map((_, i) => rows.map((_, j) => Number(i === j))),
    );
  }
}

function expectAlgebra(code, random) {
  const [F, length] = [code.field, code.n * code.width];
  const [G, H] = [generatorMatrix(code), parityCheckMatrix(code)];
  expect([H.length, rankOf(F, H)]).toEqual([length - code.k, length - code.k]);
  expect(G.flatMap((row) => H.map((check) => dot(F, row, check))).filter(Boolean)).toEqual([]);
  const word = random.vector(F, length);
  expect(syndrome(code, word)).toEqual(H.map((check) => dot(F, check, word)));
  if (!isSmall(code)) return;

  const codewords = allCodewords(code);
  const weights = codewords.map((codeword) => differences(code, codeword, codewords[0]).length);
  expect(weightDistribution(code)).toEqual(
    range(code.n + 1).map((w) => BigInt(sum(weights.map((own) => Number(own === w))))),
  );
  const decoder = createDecoder(code, { radius: largestRadius(code, { maxWork: 3e6 }) });
  const near = damaged(code, codewords.at(-1), random.positions(code.n, decoder.radius), random);
  const lessErrors = errorPatterns(decoder, syndrome(code, near)).map((error) =>
    near.map((symbol, i) => F.sub(symbol, error[i])),
  );
  expect(asStrings(lessErrors)).toEqual(searchedList(code, codewords, near, decoder.radius));
}

describe.each(PARENTS)('from %s', (name) => {
  it('chains of constructions follow their definitions, and have the right matrices, syndromes and weights', () =>
    forSeeds(20, (random) => {
      const chain = unless(NO_CONSTRUCTION, () => chainFrom(name, random, 2 + random.below(2))) ?? [];
      chain.forEach((step, i) => {
        if (i > 0) expectDefinition(chain[i - 1].code, step);
        expectAlgebra(step.code, random);
      });
    }));
});

// prettier-ignore
it.each([[16, 2], [9, 3], [27, 3], [16, 4], [25, 5]])('a Goppa code from GF(%i) over GF(%i) holds the words of its definition', (...choice) =>
  forSeeds(10, (random) => {
    const code = unless(/no message|is empty/, () => anyGoppa(choice, random));
    if (!code) return;
    const { locatorField: F, spec: { support, polynomial } } = code;
    const { up } = embedding(code.field, F);
    const checks = range(polynomial.length - 1).map((j) => support.map((a) => F.div(F.pow(a, j), polynomials(F).evaluate(polynomial, a))));
    expect(generatorMatrix(code).flatMap((row) => checks.map((check) => dot(F, row.map(up), check))).filter(Boolean)).toEqual([]);
    // The conjugates of the checks span the whole dual.
    const conjugates = range(F.degree / code.field.degree).flatMap((i) => checks.map((check) => check.map((c) => F.pow(c, choice[1] ** i))));
    expect(code.k).toBe(code.n - rankOf(F, conjugates));
  }),
);

it('raises the distance of a Goppa code where a factor is one short of a multiple of the alphabet', () => {
  const F = GF(81);
  const wild = goppaCode(F, { support: range(80).map((i) => i + 1), polynomial: [0, 0, 0, 0, 0, 1], alphabet: 3 });
  expect([wild.name, wild.designedDistance]).toEqual(['Goppa [80, 64] over GF(3)', 7]);
  const drawn = codeFromSpec(randomGoppaSpec({ field: F.spec, n: 70, degree: 4, seed: 'ternary', alphabet: 3 }));
  expect([drawn.k, drawn.designedDistance, drawn.spec.alphabet]).toEqual([54, 5, 3]);
});

const rs = (order, n, k, options = {}) => reedSolomonCode(GF(order), { n, k, ...options });
const ALGEBRAIC = ['unique', 'guruswami-sudan', 'koetter-vardy'];

// prettier-ignore
it.each([
  ['the dual of a Reed-Solomon code', () => dualCode(rs(256, 255, 191)), 64, 192, 117],
  ['the dual of a Hermitian code', () => dualCode(hermitianCode(4, { m: 37 })), 32, 27, 14],
  ['a shortened Hermitian code', () => shortenedCode(hermitianCode(4, { m: 30 }), range(10)), 15, 34, 18],
  ['the dual of a punctured Reed-Solomon code', () => dualCode(puncturedCode(rs(64, 63, 40), [3, 4, 5])), 20, 41, 23],
  ['an extended Reed-Solomon code', () => extendedCode(rs(64, 63, 20)), 20, 45, 26],
  ['the same with its zeros before 1', () => extendedCode(rs(64, 60, 20, { firstRoot: -40 })), 20, 42, 24],
  ['an extended ternary BCH code', () => extendedCode(bchCode(GF(81), { n: 80, designedDistance: 20, alphabet: 3 })), 34, 21, 10],
  ['an alternant code', () => subfieldSubcode(dualCode(grsCode(GF(64), { n: 64, k: 20 })), 8), 33, 21, 11],
  ['a shortened code in the dual basis', () => shortenedCode(codeFromSpec(ccsdsSpec({ basis: 'dual' })), range(200)), 23, 33, 18],
  ['a code in the dual basis, punctured twice', () => puncturedCode(puncturedCode(codeFromSpec(ccsdsSpec({ basis: 'dual' })), [0]), [7]), 223, 31, 15],
  ['a dual over Goldilocks', () => dualCode(grsCode(goldilocks, { n: 40, k: 30 })), 10, 31, 19],
])('%s keeps its algebraic decoders', (name, build, k, distance, radius) => {
  const [code, random] = [codeFromSpec(JSON.parse(JSON.stringify(build().spec))), randomSource(name)];
  expect([code.k, code.designedDistance]).toEqual([k, distance]);
  expect(algorithmsFor(code)).toEqual(expect.arrayContaining(ALGEBRAIC));
  const message = random.vector(code.field, k);
  expect(code.unencode(code.encode(message))).toEqual(message);
  const word = random.corrupt(code.field, code.encode(message), random.positions(code.n, radius));
  expect(createDecoder(code, { radius }).decode(word)).toContainEqual(expect.objectContaining({ message }));
});

it('gives a cyclic code a cyclic dual, and power decoding to interleaved rows', () => {
  const simplex = dualCode(bchCode(GF(1024), { n: 1023, designedDistance: 3 }));
  expect([simplex.k, simplex.designedDistance]).toEqual([10, 512]);
  const code = interleavedCode(puncturedCode(dualCode(rs(64, 63, 40)), [0, 1]), { depth: 3 });
  const decoder = createDecoder(code, { algorithm: 'power', multiplicity: 1, listSize: 1, allowIncomplete: true });
  const random = randomSource('power');
  const message = random.vector(code.field, code.k);
  expect([uniqueRadius(code), decoder.radius]).toEqual([19, 28]);
  expect(decoder.decode(damaged(code, code.encode(message), random.positions(61, 28), random))).toMatchObject([
    { message },
  ]);
});

const golay = () => cyclicCode(GF(2), { n: 23, generator: bits(0xc75) });
const nonzero = (weights) =>
  Object.fromEntries(weights.flatMap((count, w) => (count > 0n ? [[w, Number(count)]] : [])));

it('knows the weights of the Golay codes, and of long codes through their duals', () => {
  expect(nonzero(weightDistribution(extendedCode(golay())))).toEqual({ 0: 1, 8: 759, 12: 2576, 16: 759, 24: 1 });
  const ternary = extendedCode(cyclicCode(GF(3), { n: 11, generator: [2, 0, 1, 2, 1, 1] }));
  expect(nonzero(weightDistribution(ternary))).toEqual({ 0: 1, 6: 264, 9: 440, 12: 24 });
  const bch = weightDistribution(bchCode(GF(256), { n: 255, designedDistance: 5 }));
  // A double-error-correcting BCH code of length n = 2^m - 1 with m even has n (n - 3)^2 / 120 words of weight 5.
  expect(bch.slice(0, 6)).toEqual([1n, 0n, 0n, 0n, 0n, (255n * 252n ** 2n) / 120n]);
  for (const [weights, size] of [
    [bch, 2n ** 239n],
    [weightDistribution(rs(256, 255, 223)), 256n ** 223n],
  ])
    expect(weights.reduce((a, b) => a + b)).toBe(size);
  expect(() => weightDistribution(hermitianCode(4, { m: 37 }))).toThrow(/past the limit .* has 16\^32 words/);
  expect(() => weightDistribution(rs(65536, 65535, 30000))).toThrow(/past the limit of 2\^31 bits/);
});

it('lets auto fill as many erasures as the distance, and more, where they fix the codeword', () => {
  const code = cyclicCode(GF(3), { n: 11, generator: [2, 0, 1, 2, 1, 1] });
  const codeword = code.encode([1, 0, 2, 1, 0, 0]);
  const decoder = createDecoder(code);
  expect(decoder.decode(codeword, { erasures: range(5) })).toMatchObject([{ codeword, distance: 0 }]);
  expect(decodingParameters(code, { erasures: 5 })).toMatchObject({
    algorithm: 'exhaustive',
    radius: 0,
    complete: true,
  });
  const light = code.generatorPolynomial.flatMap((symbol, i) => (symbol ? [10 - i] : []));
  expect(() => decoder.decode(codeword, { erasures: light })).toThrow(
    /too many for this word: the other positions do not fix/,
  );
  expect(() => decoder.decode(codeword, { erasures: range(6) })).toThrow(/6 erasures are too many .* the most is 5/);
  expect(() => decoder.decode(codeword, { erasures: range(5), radius: 1 })).toThrow(/the largest is 0/);
  expect(() => johnsonRadius(code, 5)).toThrow(/5 erasures are too many/);
});

it('follows the order bound of a one-point code in its default radii', () => {
  const parent = hermitianCode(4, { m: 58 });
  const radii = [systematicCode(parent), puncturedCode(parent, [0]), puncturedCode(parent, range(7))].map(
    (code) => createDecoder(code).radius,
  );
  expect(radii).toEqual([3, 3, 0]);
});

it('searches a derived code when erasures leave its parent fewer than k positions', () => {
  const code = dualCode(dualCode(puncturedCode(rs(8, 7, 3, { firstRoot: -1 }), [4, 5])));
  const [codewords, word] = [allCodewords(code), [1, 2, 3, 4, 5]];
  for (const erased of range(code.n + 1)) {
    for (const radius of range(code.n - erased + 1)) {
      const erasures = range(erased);
      const list = createDecoder(code, { algorithm: 'exhaustive', radius }).decode(word, { erasures });
      expect(asStrings(list.map(({ codeword }) => codeword))).toEqual(
        searchedList(code, codewords, word, radius, erasures),
      );
    }
  }
});

it('takes dependent parity checks', () => {
  const rows = range(7).map((shift) => range(7).map((i) => bits(0b10111)[(i + shift) % 7] ?? 0));
  const code = linearCode(GF(2), { parityCheck: [...rows, new Array(7).fill(0)] });
  expect([code.k, code.designedDistance]).toEqual([4, 3]);
});

it('names the cause of a construction that it refuses', () => {
  const [code, wide] = [rs(16, 15, 7), foldedCode(GF(37), { n: 6, k: 8, folding: 6 })];
  const dualBasis = codeFromSpec(ccsdsSpec({ basis: 'dual' }));
  const messages = [
    [() => puncturedCode(code, [15]), /positions\[0\] is 15, but must be from 0 to 14/],
    [() => puncturedCode(code, [3, 3]), /positions lists position 3 twice/],
    [() => puncturedCode(code, 2), /positions must be an array/],
    [() => puncturedCode(code, range(15)), /is empty/],
    [() => shortenedCode(code, range(7)), /shortened at 7 positions, is empty/],
    [() => dualCode(rs(16, 15, 15)), /the dual of RS \[15, 15\] over GF\(16\) is empty/],
    [() => dualCode(wide), /the dual needs positions of one symbol/],
    [() => extendedCode(wide), /an extension needs positions of one symbol/],
    [() => dualCode(dualBasis), /in the dual basis/],
    [() => generatorMatrix(interleavedCode(dualBasis, { depth: 2 })), /in the dual basis/],
    [() => subfieldSubcode(code, 8), /its alphabet can be 2, 4, 16/],
    [() => dualCode(bchCode(GF(65536), { n: 32400, designedDistance: 25 })), /past the limit/],
    [() => syndrome(code, [1]), /the word has 1 symbols/],
    [() => errorPatterns(createDecoder(code), [1]), /the syndrome has 1 symbols, but this code's syndromes have 8/],
    [() => errorPatterns(code, []), /expected a decoder/],
    [() => systematicCode(code.spec), /expected a code/],
    [() => codeFromSpec({ type: 'dual' }), /needs the spec that it is made from/],
    [() => codeFromSpec({ type: 'dual', code: code.spec, field: { order: 4 } }), /the field of this dual code is/],
    [() => codeFromSpec({ type: 'dual', code: code.spec, positions: [] }), /unknown key "positions"/],
  ];
  for (const [call, message] of messages) expect(call).toThrow(message);
});
