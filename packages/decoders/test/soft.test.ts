import {
  algorithmsFor,
  bchCode,
  ccsdsSpec,
  codeFromSpec,
  createDecoder,
  grsCode,
  koetterVardyDecoder,
  largestRadius,
  leastAgreements,
  listRecover,
  reedSolomonCode,
} from '@rs/decoders';
import { GF } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { codesOf, seeded } from './families.js';
import { allCodewords, codewordsOf, expectRecovered, expectSoftList, range, sum } from './oracles.js';
import { reliabilitiesNear, setsNear, softWordNear } from './random-words.js';

describe('lists of 30 and more', () => {
  const code = grsCode(GF(64), { n: 64, k: 2 });
  const codewords = allCodewords(code);
  const random = randomSource('long lists');

  it('come from list recovery', () => {
    const sets = setsNear(code, codewords, random, 34);
    const list = listRecover(code, sets, { agreements: 55 });
    expectRecovered(code, codewords, sets, 55, list);
    expect(list.length).toBeGreaterThanOrEqual(30);
  });

  it('come from koetter-vardy', () => {
    const planted = random.positions(codewords.length, 32).map((index) => codewords[index]);
    const reliabilities = Array.from({ length: 64 }, (_, i) =>
      Array.from({ length: 64 }, (_, c) => (planted.some((codeword) => codeword[i] === c) ? 1 : 1e-3)),
    );
    const list = koetterVardyDecoder(code, { listSize: 60 }).decodeSoft({ reliabilities });
    expectSoftList(code, codewords, reliabilities, list);
    expect(list.candidates.length).toBeGreaterThanOrEqual(30);
  });
});

describe('koetter-vardy', () => {
  const code = reedSolomonCode(GF(32), { n: 31, k: 15 });
  const decoder = createDecoder(code, { algorithm: 'koetter-vardy', listSize: 8 });
  const random = randomSource('soft');
  const sent = code.encode(random.vector(code.field, 15));
  const bitsOf = (word, m) =>
    word.flatMap((symbol) => Array.from({ length: m }, (_, j) => (BigInt(symbol) >> BigInt(j)) & 1n));

  it('gives multiplicities in proportion to the probabilities, and the least bound that counting allows', () => {
    const reliabilities = reliabilitiesNear(code, [sent, random.vector(code.field, 31)], random, 3);
    const { points, scoreBound } = decoder.decodeSoft({ reliabilities });
    const cells = reliabilities.flatMap((row, i) =>
      row.map((weight, c) => [
        weight / sum(row),
        points.find((p) => p.position === i && p.symbol === c)?.multiplicity ?? 0,
      ]),
    );
    const leastTaken = Math.min(...cells.map(([p, s]) => (s > 0 ? p / s : Infinity)));
    expect(Math.max(...cells.map(([p, s]) => (s < 8 ? p / (s + 1) : 0)))).toBeLessThanOrEqual(leastTaken + 1e-12);
    const unknowns = (degree) => sum(Array.from({ length: 9 }, (_, j) => Math.max(0, degree + 1 - 14 * j)));
    const conditions = sum(points.map(({ multiplicity: s }) => (s * (s + 1)) / 2));
    expect([unknowns(scoreBound - 1) > conditions, unknowns(scoreBound) > conditions]).toEqual([false, true]);
  });

  it('reads log-likelihood ratios as the product of independent bits', () => {
    const ratios = bitsOf(sent, 5).map((bit) => (bit ? -3 : 3) + (random.below(7001) - 3500) / 1000.3);
    const reliabilities = sent.map((_, i) =>
      Array.from({ length: 32 }, (_, c) =>
        Math.exp(-sum(bitsOf([c], 5).map((bit, j) => Number(bit) * ratios[5 * i + j]))),
      ),
    );
    const [bits, matrix] = [{ logLikelihoodRatios: ratios }, { reliabilities }].map((word) => decoder.decodeSoft(word));
    expect(bits.points).toEqual(matrix.points);
    expect(bits.candidates[0].codeword).toEqual(sent);
    expect(bits.candidates[0].distance).toBeGreaterThan(0);
    expect(bits.candidates[0].logLikelihood).toBeCloseTo(matrix.candidates[0].logLikelihood, 9);
  });

  it.each([
    ['RS(31, 15)', code.spec, 13],
    ['the dual basis', { ...ccsdsSpec({ basis: 'dual' }), n: 40, k: 20 }, 16],
    ['Hermitian [64, 25]', { type: 'hermitian', q: 4, m: 30 }, 24],
    ['GF(2^32)', { type: 'grs', field: { order: 2 ** 32 }, n: 12, k: 5 }, 6],
    ['GF(2^64)', { type: 'grs', field: { order: String(2n ** 64n) }, n: 12, k: 5 }, 6],
  ])('corrects doubtful bits far past the Johnson radius: %s', (_name, spec, errors) => {
    const code = codeFromSpec(spec);
    const m = code.field.degree;
    const message = random.vector(code.field, code.k);
    const ratios = bitsOf(code.encode(message), m).map((bit) => (bit ? -Infinity : 12));
    for (const i of random.positions(code.n, errors)) ratios[i * m + m - 1] = -0.2 * Math.sign(ratios[i * m + m - 1]);
    const { candidates } = koetterVardyDecoder(code, { listSize: 6 }).decodeSoft({ logLikelihoodRatios: ratios });
    expect(candidates[0]).toMatchObject({ message, distance: errors });
  });

  it('reaches the Guruswami-Sudan radius when all symbols are equally reliable', () => {
    for (const [k, listSize] of [
      [1, 3],
      [2, 2],
      [5, 8],
      [15, 8],
      [25, 5],
    ]) {
      const code = grsCode(GF(2013265921), { n: 40, k });
      const radius = largestRadius(code, { algorithm: 'guruswami-sudan', listSize });
      const codeword = code.encode(random.vector(code.field, k));
      for (const start of [0, 40 - radius]) {
        const word = random.corrupt(code.field, codeword, [...codeword.keys()].slice(start, start + radius));
        const reliabilities = word.map((symbol) => new Map([[symbol, 1]]));
        const { candidates } = koetterVardyDecoder(code, { listSize }).decodeSoft({ reliabilities });
        expect(candidates[0]).toMatchObject({ codeword, distance: radius, logLikelihood: -Infinity });
      }
    }
  });

  it('follows several equally likely symbols at every position of a low-rate code', () => {
    const code = grsCode(GF(64), { n: 64, k: 2 });
    const codewords = [1, 2, 3].map((slope) => code.encode([7, slope]));
    const reliabilities = codewords[0].map((_, i) => new Map(codewords.map((codeword) => [codeword[i], 1])));
    expect(codewordsOf(koetterVardyDecoder(code).decodeSoft({ reliabilities }).candidates)).toEqual(
      codewords.map(String).sort(),
    );
  });

  it('shows an observer a Q through the points, and finds the same list as with re-encoding', () => {
    const code = grsCode(GF(256), { n: 255, k: 223 });
    const { field } = code;
    const codeword = code.encode(random.vector(field, 223));
    const logLikelihoodRatios = bitsOf(codeword, 8).map(
      (bit, i) => (bit ? -1 : 1) * (i % 100 ? 4 + random.below(9) : -0.3),
    );
    const decoder = koetterVardyDecoder(code, { listSize: 5 });
    let Q;
    const list = decoder.decodeSoft({ logLikelihoodRatios }, { observer: { interpolant: (rows) => (Q = rows) } });
    expect(list.candidates).toMatchObject([{ codeword, distance: 21 }]);
    expect(decoder.decodeSoft({ logLikelihoodRatios })).toEqual(list);
    const at = (coefficients, x) => coefficients.reduceRight((value, c) => field.add(field.mul(value, x), c), 0);
    for (const { position, symbol } of list.points.slice(0, 20)) {
      expect(
        at(
          Q.map((row) => at(row, field.pow(2, position))),
          symbol,
        ),
      ).toBe(0);
    }
  });

  it('takes an empty Map as an erasure, and weights of any scale', () => {
    const reliabilities = sent.map((symbol, i) => new Map(i < 16 ? [] : [[symbol, i % 2 ? 1e308 : 5e-324]]));
    expect(decoder.decodeSoft({ reliabilities }).candidates).toMatchObject([
      { codeword: sent, distance: 0, logLikelihood: 0 },
    ]);
    expect(decoder.decodeSoft({ reliabilities: sent.map(() => new Map()) }).candidates).toEqual([]);
    expect(decoder.decodeSoft({ logLikelihoodRatios: new Float32Array(155) }).scoreBound).toBeGreaterThan(0);
  });

  it('has list size 4 by default, keeps to a given multiplicity and obeys the limits', () => {
    expect(koetterVardyDecoder(code).parameters).toMatchObject({ algorithm: 'koetter-vardy', listSize: 4 });
    const word = { reliabilities: sent.map((symbol) => new Map([[symbol, 1]])) };
    const { points } = koetterVardyDecoder(code, { listSize: 8, multiplicity: 2 }).decodeSoft(word);
    expect(new Set(points.map(({ multiplicity }) => multiplicity))).toEqual(new Set([2]));
    expect(() => koetterVardyDecoder(code, { listSize: 5000 })).toThrow(/list size 5000.*past the limit/);
    expect(createDecoder(code, { listSize: 8 }).algorithm).not.toBe('koetter-vardy');
  });

  it('names the cause of a bad soft word', () => {
    const rows = sent.map(() => new Array(32).fill(1));
    const ratios = new Array(155).fill(1);
    const entry = (value) => ({ reliabilities: rows.with(3, rows[3].with(7, value)) });
    for (const [word, message] of [
      [entry(NaN), 'reliabilities[3][7] is NaN'],
      [entry(-0.5), 'reliabilities[3][7] is -0.5, but must be finite and not negative'],
      [entry(Infinity), 'reliabilities[3][7] is Infinity'],
      [entry('1'), 'reliabilities[3][7] must be a number'],
      [{ reliabilities: rows.with(3, new Array(32).fill(0)) }, 'reliabilities[3] is all zero'],
      [
        { reliabilities: rows.with(3, [1, 2]) },
        'reliabilities[3] has 2 entries, but needs one for each symbol of GF(32)',
      ],
      [{ reliabilities: rows.with(3, 1) }, 'reliabilities[3] must be an array'],
      [{ reliabilities: rows.with(3, new Map([[32, 1]])) }, 'a key of reliabilities[3] is 32'],
      [{ reliabilities: rows.with(3, new Map([[9, -1]])) }, 'reliabilities[3][9] is -1'],
      [{ reliabilities: rows[0].map(() => sent) }, 'has 32 rows, but needs one for each of the 31 positions'],
      [{ logLikelihoodRatios: ratios.slice(1) }, 'has 154 entries, but 31 symbols of 5 bits need 155'],
      [{ logLikelihoodRatios: ratios.with(9, NaN) }, 'logLikelihoodRatios[9] is NaN'],
      [{ logLikelihoodRatios: ratios, reliabilities: rows }, 'a soft word is either'],
      [{ llr: ratios }, 'unknown key "llr"'],
      [rows, 'a soft word is either'],
    ]) {
      expect(() => decoder.decodeSoft(word)).toThrow(message);
    }
    const odd = koetterVardyDecoder(grsCode(GF(7), { n: 7, k: 2 }));
    expect(() => odd.decodeSoft({ logLikelihoodRatios: [] })).toThrow('GF(7) are not made of bits');
  });
});

describe('koetter-vardy without interpolation', () => {
  /** The result, which must be the one that an observer of the interpolant gets, and whether it took no interpolation. */
  function checked(decoder, word) {
    const [stages, interpolants] = [[], []];
    const list = decoder.decodeSoft(word, { observer: { stage: (stage) => stages.push(stage) } });
    expect(list).toEqual(decoder.decodeSoft(word, { observer: { interpolant: (Q) => interpolants.push(Q) } }));
    expect(interpolants.length > 0).toBe(list.points.length > 0);
    return { ...list, stages, isSkipped: !stages.includes('roots') };
  }

  it.each([
    'grs',
    'rs in the dual basis',
    'other bch',
    'cyclic',
    'ag on special curves',
    'any divisor on special curves',
    'derived',
  ])(
    'gives the same result: %s',
    (family) => {
      const random = seeded(`certified ${family}`);
      const codes = codesOf(family).filter(
        (code) => algorithmsFor(code).includes('koetter-vardy') && code.designedDistance > 1,
      );
      const skipped = codes.flatMap((code) => {
        const codewords = allCodewords(code);
        return range(Number(process.env.RS_CASES ?? 6)).map((trial) => {
          const options = { listSize: 1 + random.below(8) };
          // A curve of high genus may leave a small list size no radius.
          if (largestRadius(code, { algorithm: 'koetter-vardy', ...options }) < 0) return false;
          const decoder = koetterVardyDecoder(code, options);
          const reliabilities = softWordNear(code, codewords, random, trial % 3);
          const { isSkipped, candidates } = checked(decoder, { reliabilities });
          return isSkipped && candidates.length > 0;
        });
      });
      expect(new Set(skipped)).toEqual(new Set([true, false]));
    },
    0,
  );

  const code = reedSolomonCode(GF(256), { n: 255, k: 239 });
  const sent = code.encode(randomSource('certified').vector(code.field, 239));
  /** The first positions are certain and wrong, and the next have a wrong symbol just ahead of the right one. */
  const wordWith = (wrong, doubtful) => ({
    reliabilities: sent.map((symbol, i) => {
      if (i < wrong) return new Map([[symbol ^ 1, 1]]);
      return new Map([
        [symbol, 1],
        [symbol ^ 2, i < wrong + doubtful ? 1.01 : 0],
      ]);
    }),
  });

  it.each([
    [0, 0, true, 1],
    [8, 0, true, 1],
    [2, 8, true, 1],
    [0, 12, true, 1],
    [0, 14, false, 1],
    [9, 0, false, 0],
  ])('on RS(255,239) with %i wrong and %i doubtful symbols', (wrong, doubtful, isSkipped, length) => {
    const result = checked(koetterVardyDecoder(code), wordWith(wrong, doubtful));
    expect([result.isSkipped, result.candidates.length]).toEqual([isSkipped, length]);
  });

  it('proves a list empty by a codeword that is not in it', () => {
    // Weak positions lower the codeword's score by more than they lower the bound.
    const weak = (symbol) => new Map(range(8).map((c) => [symbol ^ c, c === 0 ? 14 : 1]));
    const reliabilities = wordWith(7, 0).reliabilities.map((row, i) => (i < 225 ? row : weak(sent[i])));
    const { stages, candidates } = checked(koetterVardyDecoder(code), { reliabilities });
    expect([stages, candidates]).toEqual([['syndromes', 'candidates'], []]);
  });
});

it('a long row is summed exactly as a loop would', () => {
  const code = grsCode(GF(67), { n: 1, k: 1 });
  const [decoder, random] = [createDecoder(code, { algorithm: 'chase', flips: 1 }), randomSource('sums')];
  for (const spread of range(200)) {
    const row = range(67).map(() => (random.below(4) ? Math.exp(-random.below(1000 * spread + 1) / 997) : 0));
    const [first, second] = range(67).sort((a, b) => row[b] - row[a]);
    const logSum = Math.log(sum(row.map((weight) => weight / row[first])));
    const { candidates } = decoder.decodeSoft({ reliabilities: [row] });
    expect(candidates.map(({ codeword, logLikelihood }) => [codeword[0], logLikelihood])).toEqual(
      [first, second].map((c) => [c, Math.log(row[c]) - Math.log(row[first]) - logSum]),
    );
  }
});

it('list recovery names the cause of bad sets, and the least agreements that work', () => {
  const code = grsCode(GF(16), { n: 16, k: 3 });
  const sets = Array.from({ length: 16 }, () => new Set([1, 2]));
  expect(listRecover(code, sets, { agreements: 16 }).map(({ message }) => message)).toEqual([
    [1, 0, 0],
    [2, 0, 0],
  ]);
  expect(leastAgreements(code, sets)).toBe(9);
  expect(() => listRecover(code, sets, { agreements: 8 })).toThrow(/Johnson bound.*the least that works is 9/);
  expect(() => listRecover(code, sets, { agreements: 9, maxWork: 10 })).toThrow(/maxWork raises it.*no number/);
  expect(() => listRecover(code, sets, { agreements: 9, maxMemory: 10 })).toThrow(/maxMemory raises it/);
  expect(() => listRecover(code, sets, {})).toThrow('agreements must be an integer');
  expect(() => listRecover(code, sets.slice(1), { agreements: 9 })).toThrow('there are 15 sets, but this code has 16');
  expect(() => listRecover(code, sets.with(2, [16]), { agreements: 9 })).toThrow('a symbol of set 2 is 16');
  expect(() => listRecover(code, sets.with(2, 5), { agreements: 9 })).toThrow('set 2 must be an array');
  expect(listRecover(code, new Array(16).fill([]), { agreements: 1 })).toEqual([]);
});

it('neither applies to a binary code', () => {
  const code = bchCode(GF(16), { n: 15, designedDistance: 5 });
  expect(() => createDecoder(code, { algorithm: 'koetter-vardy' })).toThrow(/koetter-vardy does not apply/);
  expect(() => listRecover(code, [], { agreements: 9 })).toThrow(/needs a Reed-Solomon or AG code/);
});
