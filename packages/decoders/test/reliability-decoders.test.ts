// gmd, chase and osd, against their definitions on a scan of all codewords.
import {
  algorithmsFor,
  bchCode,
  codeFromSpec,
  createDecoder,
  createFrame,
  createFrameDecoder,
  decodingParameters,
  extendedCode,
  foldedCode,
  interleavedCode,
  largestRadius,
  reedSolomonCode,
} from '@rs/decoders';
import { GF } from '@rs/field';
import { describe, expect, it } from 'vitest';
import chaseModule from '../../../examples/modules/chase.mjs';
import { codesOf, FAMILIES, seeded } from './families.js';
import { allCodewords, asStrings, codewordsOf, codewordsWithin, differences, range, rankOf, sum } from './oracles.js';
import { pick, softWordNear } from './random-words.js';

const WORDS = Number(process.env.RS_CASES ?? 4);

/** A word of Maps with small whole weights, as the definitions read it. */
function readingOf(rows) {
  const sorted = rows.map((row) => [...row].filter(([, weight]) => weight > 0).sort((a, b) => b[1] - a[1]));
  const ratios = sorted.map(([first, second]) => (first ? first[1] / (second?.[1] ?? 0) : 0));
  return {
    hard: sorted.map(([first]) => first?.[0] ?? 0),
    seconds: sorted.map(([, second]) => second?.[0]),
    erasures: range(rows.length).filter((i) => rows[i].size === 0),
    weakestFirst: range(rows.length).sort((i, j) => (ratios[i] === ratios[j] ? i - j : ratios[i] - ratios[j])),
  };
}

const subsetsOf = (items) => items.reduce((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);

/** -1 where the erasures are too many. */
function radiusOfUnique(code, erasures) {
  try {
    return largestRadius(code, { algorithm: 'unique', erasures });
  } catch (error) {
    if (!/erasures are too many|has no radius/.test(error.message)) throw error;
    return -1;
  }
}

const byUnique = (code, codewords, word, erasures) =>
  codewordsWithin(code, codewords, word, radiusOfUnique(code, erasures.length), erasures);

const DEFINITIONS = {
  gmd(code, codewords, { hard, erasures, weakestFirst }) {
    const d = range(code.n + 2).find((j) => j > code.n || radiusOfUnique(code, j) < 0);
    const counts = range(d).filter((j) => (d - 1 - j) % 2 === 0 && j >= erasures.length);
    return counts.flatMap((j) => byUnique(code, codewords, hard, weakestFirst.slice(0, j)));
  },
  chase(code, codewords, { hard, seconds, erasures, weakestFirst }, { flips }) {
    const weakest = weakestFirst.filter((i) => seconds[i] !== undefined).slice(0, flips);
    const words = subsetsOf(weakest).map((set) => hard.map((symbol, i) => (set.includes(i) ? seconds[i] : symbol)));
    return words.flatMap((word) => byUnique(code, codewords, word, erasures));
  },
  osd({ field, k }, codewords, { hard, weakestFirst }, { order }) {
    const column = (i) => range(k).map((row) => codewords[2 ** row][i]);
    const set = [];
    for (const i of weakestFirst.toReversed()) if (rankOf(field, [...set, i].map(column)) > set.length) set.push(i);
    return codewords.filter((codeword) => set.filter((i) => codeword[i] !== hard[i]).length <= order);
  },
};

const logsOf = (rows, codeword) =>
  rows.map((row, i) => (row.size === 0 ? 0 : Math.log((row.get(codeword[i]) ?? 0) / sum([...row.values()]))));

function expectRanked(code, rows, { hard, erasures }, candidates) {
  const errors = (codeword) => differences(code, codeword, hard, erasures);
  const isSound = ({ codeword, message, distance, errorPositions, logLikelihood }, i) => {
    const expected = sum(logsOf(rows, codeword));
    return (
      String([code.encode(message), distance, errorPositions]) ===
        String([codeword, errors(codeword).length, errors(codeword)]) &&
      (logLikelihood === expected || Math.abs(logLikelihood - expected) < 1e-9) &&
      logLikelihood >= (candidates[i + 1]?.logLikelihood ?? -Infinity)
    );
  };
  expect(candidates.filter((candidate, i) => !isSound(candidate, i))).toEqual([]);
}

it.each(Object.keys(FAMILIES))(
  '%s: each lists what its definition gives, or refuses the code',
  (family) => {
    const random = seeded(`definitions ${family}`);
    for (const code of codesOf(family)) {
      const served = code.width > 1 ? [] : ['gmd', 'chase', ...(code.field.order === 2 ? ['osd'] : [])];
      expect(
        algorithmsFor(code, { input: 'soft' })
          .filter((name) => name in DEFINITIONS)
          .sort(),
      ).toEqual(served.toSorted());
      const codewords = allCodewords(code);
      for (const algorithm of Object.keys(DEFINITIONS)) {
        if (!served.includes(algorithm))
          expect(() => createDecoder(code, { algorithm })).toThrow(/does not apply.*it needs/);
        else if (algorithm !== 'osd' && radiusOfUnique(code, 0) < 0)
          expect(() => createDecoder(code, { algorithm })).toThrow(/has no radius/);
        else
          for (const trial of range(WORDS)) {
            const options = { gmd: {}, chase: { flips: random.below(5) }, osd: { order: random.below(4) } }[algorithm];
            const decoder = createDecoder(code, { algorithm, ...options });
            const reliabilities = softWordNear(
              code,
              codewords,
              random,
              trial % 2 ? random.below(code.designedDistance + 2) : 0,
            );
            const reading = readingOf(reliabilities);
            const { candidates } = decoder.decodeSoft({ reliabilities });
            const expected = new Set(asStrings(DEFINITIONS[algorithm](code, codewords, reading, options)));
            expect(codewordsOf(candidates), JSON.stringify([algorithm, options, code.spec])).toEqual([...expected]);
            expectRanked(code, reliabilities, reading, candidates);
            if (reading.erasures.length > 0) continue;
            const near = asStrings(codewordsWithin(code, codewords, reading.hard, decoder.radius));
            expect(near.filter((codeword) => !expected.has(codeword))).toEqual([]);
          }
      }
    }
  },
  0,
);

describe('on log-likelihood ratios', () => {
  const random = seeded('ratios');
  const bitsOf = ({ field }, word) =>
    word.flatMap((symbol) => range(field.degree).map((j) => Number((BigInt(symbol) >> BigInt(j)) & 1n)));
  const noisy = (code, codeword, spread) =>
    bitsOf(code, codeword).map(
      (bit) => 1 - 2 * bit + (spread * (sum(range(3).map(() => random.below(1e6))) - 1.5e6)) / 1e6,
    );
  const lists = (decoder, logLikelihoodRatios) =>
    decoder.decodeSoft({ logLikelihoodRatios }).candidates.map(({ codeword }) => codeword);
  const someWord = (code) => code.encode(random.vector(code.field, code.k));

  it('osd of order k or more is maximum likelihood', () => {
    const code = extendedCode(bchCode(GF(64), { n: 63, designedDistance: 27 }));
    const codewords = allCodewords(code);
    for (const order of [code.k, code.k + 5]) {
      const ratios = noisy(code, pick(random, codewords), 5);
      const cost = (codeword) => sum(codeword.map((bit, i) => bit * ratios[i]));
      const decoder = createDecoder(code, { algorithm: 'osd', order });
      expect(lists(decoder, ratios).map(String)).toEqual(codewords.toSorted((a, b) => cost(a) - cost(b)).map(String));
      expect(decoder.radius).toBe(code.n);
    }
  });

  it('chase agrees with the example of a module', () => {
    const code = bchCode(GF(128), { n: 127, designedDistance: 7 });
    const [decoder, module] = [createDecoder(code, { algorithm: 'chase', flips: 6 }), chaseModule(code, { flips: 6 })];
    const lengths = range(20).map(() => {
      const logLikelihoodRatios = noisy(code, someWord(code), 1.1);
      const expected = module.decode(
        logLikelihoodRatios.map((ratio) => Number(ratio < 0)),
        { logLikelihoodRatios },
      );
      expect(lists(decoder, logLikelihoodRatios)).toEqual(expected.map(({ codeword }) => codeword));
      return expected.length;
    });
    expect(Math.max(...lengths)).toBeGreaterThan(3);
  });

  it.each([
    ['gmd', { type: 'rs', field: { order: 256 }, n: 120, k: 60 }, 0.95],
    ['gmd', { type: 'grs', field: { order: String(2n ** 64n) }, n: 12, k: 5 }, 1],
    ['chase', { type: 'rs', field: { order: 16 }, n: 15, k: 11 }, 1.1],
    ['chase', { type: 'grs', field: { order: 2 ** 32 }, n: 12, k: 8 }, 0.85],
    ['osd', { type: 'bch', field: { order: 32 }, n: 31, designedDistance: 7 }, 2],
  ])('%s keeps its order where the probabilities round to 0 and 1, case %#', (algorithm, spec, spread) => {
    const code = codeFromSpec(spec);
    const decoder = createDecoder(code, { algorithm });
    const lengths = range(20).map(() => {
      const ratios = noisy(code, someWord(code), spread);
      const list = lists(decoder, ratios);
      for (const scale of [2 ** 30, 2 ** 900])
        expect(
          lists(
            decoder,
            ratios.map((ratio) => ratio * scale),
          ),
        ).toEqual(list);
      return list.length;
    });
    expect(Math.max(...lengths)).toBeGreaterThan(0);
  });

  it.each(['gmd', 'chase'])('%s reads them as it reads the rows that they give', (algorithm) => {
    const code = reedSolomonCode(GF(16), { n: 15, k: 11 });
    const decoder = createDecoder(code, { algorithm });
    for (const certain of range(15)) {
      const ratios = noisy(code, someWord(code), 1.1).map((ratio, at) => (at < 4 * certain ? ratio * Infinity : ratio));
      const weightOf = (i, c) =>
        Math.exp(-sum(bitsOf(code, [c]).map((bit, j) => Math.max(0, (2 * bit - 1) * ratios[4 * i + j]))));
      const { candidates } = decoder.decodeSoft({
        reliabilities: range(15).map((i) => range(16).map((c) => weightOf(i, c))),
      });
      expect(asStrings(lists(decoder, ratios))).toEqual(codewordsOf(candidates));
    }
  });
});

describe('their options and parameters', () => {
  const rs = reedSolomonCode(GF(256), { n: 255, k: 239 });
  const bch = bchCode(GF(128), { n: 127, designedDistance: 21 });

  it('order rows whose ratios are past the range of numbers', () => {
    const code = reedSolomonCode(GF(8), { n: 7, k: 5 });
    // The zero word, with errors at the two positions whose ratios, 1e400 and 1e410, are the least.
    const reliabilities = range(7).map(
      (i) =>
        new Map([
          [i > 4 ? 3 : 0, 1e300],
          [1, i > 4 ? 10 ** (-50 - 10 * i) : 1e-200],
        ]),
    );
    const { candidates } = createDecoder(code, { algorithm: 'gmd' }).decodeSoft({ reliabilities });
    expect(codewordsOf(candidates)).toContain('0,0,0,0,0,0,0');
  });

  it('take more flips than positions', () => {
    const code = bchCode(GF(8), { n: 7, designedDistance: 3 });
    const word = { logLikelihoodRatios: new Float32Array(7) };
    expect(createDecoder(code, { algorithm: 'chase', flips: 1000 }).decodeSoft(word).candidates).toHaveLength(16);
  });

  it('decode a clean word once', () => {
    for (const algorithm of ['gmd', 'chase']) {
      const stages = [];
      const word = { logLikelihoodRatios: new Float64Array(2040).fill(3) };
      createDecoder(rs, { algorithm }).decodeSoft(word, { observer: { stage: (stage) => stages.push(stage) } });
      expect(stages).toEqual(['syndromes', 'candidates']);
    }
  });

  it('give the radius within which every codeword is listed', () => {
    const parameters = (algorithm, radius) => ({
      algorithm,
      radius,
      complete: true,
      work: expect.any(Number),
      memory: expect.any(Number),
    });
    expect(createDecoder(rs, { algorithm: 'gmd' }).parameters).toEqual(parameters('gmd', 8));
    expect(decodingParameters({ n: 255, k: 239 }, { algorithm: 'chase', erasures: 3 })).toEqual(parameters('chase', 6));
    expect(createDecoder(bch, { algorithm: 'osd' }).parameters).toEqual(parameters('osd', 2));
    expect(decodingParameters(rs, { algorithm: 'chase' })).toEqual(
      decodingParameters(rs, { algorithm: 'chase', flips: 4 }),
    );
  });

  it('are listed for soft words alone', () => {
    expect(algorithmsFor(rs, { input: 'soft' })).toEqual(['koetter-vardy', 'gmd', 'chase']);
    expect(algorithmsFor(bch, { input: 'soft' })).toEqual(['gmd', 'chase', 'osd']);
    expect([rs, bch].map(algorithmsFor)).toEqual([rs, bch].map((code) => algorithmsFor(code, { input: 'hard' })));
    expect(algorithmsFor(bch).filter((name) => name in DEFINITIONS)).toEqual([]);
    expect(() => algorithmsFor(rs, { input: 'llr' })).toThrow('must be one of hard, soft');
  });

  it.each([
    [
      rs,
      { algorithm: 'chase', flips: 40 },
      'flips',
      /^chase with flips 40 on this \[255, 239\] code needs an estimated work/,
    ],
    [bch, { algorithm: 'osd', order: 12 }, 'order', /^osd with order 12 .*maxWork raises it/],
    [bch, { algorithm: 'osd', order: 3, maxMemory: 1e7 }, 'order', /maxMemory raises it/],
  ])('are refused at once past the limits, with the largest that works, case %#', (code, options, key, pattern) => {
    const build = (value) => () => createDecoder(code, { ...options, [key]: value });
    expect(build(options[key])).toThrow(pattern);
    const largest = range(options[key]).findLast((value) => largestRadius(code, { ...options, [key]: value }) >= 0);
    expect(build(largest)).not.toThrow();
    expect(build(largest + 1)).toThrow(`the largest that works is ${key} ${largest}`);
  });

  it('name the cause of any other refusal', () => {
    for (const [code, options, message] of [
      [rs, { algorithm: 'gmd', maxWork: 10 }, 'gmd on this [255, 239] code needs an estimated work'],
      [rs, { algorithm: 'chase', maxWork: 10 }, 'no value of flips works'],
      [rs, { algorithm: 'gmd', radius: 3 }, 'gmd takes no radius'],
      [rs, { algorithm: 'chase', listSize: 3 }, 'chase takes no listSize; flips sets its strength'],
      [bch, { algorithm: 'osd', multiplicity: 3 }, 'osd takes no multiplicity; order sets its strength'],
      [bch, { algorithm: 'osd', allowIncomplete: true }, 'osd takes no allowIncomplete'],
      [rs, { algorithm: 'gmd', flips: 3 }, 'flips is for chase alone'],
      [rs, { order: 3 }, 'order is for osd alone'],
      [rs, { algorithm: 'chase', flips: 1.5 }, 'flips must be an integer'],
      [rs, { algorithm: 'osd' }, 'osd does not apply to this [255, 239] code: it needs a binary code'],
      [interleavedCode(bch, { depth: 2 }), { algorithm: 'osd' }, 'with one bit in each position'],
      [foldedCode(GF(16), { n: 5, k: 3, folding: 3 }), { algorithm: 'gmd' }, 'with one symbol in each position'],
    ])
      expect(() => createDecoder(code, options)).toThrow(message);
    expect(() => createDecoder(rs, { algorithm: 'gmd' }).decode(new Uint8Array(255))).toThrow(
      /give them to decodeSoft/,
    );
    expect(() => createFrameDecoder(createFrame(bch), { algorithm: 'chase' })).toThrow(/soft words only/);
  });
});
