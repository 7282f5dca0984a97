import {
  bchCode,
  ccsdsSpec,
  codeFromSpec,
  createDecoder,
  decodingParameters,
  exhaustiveDecoder,
  grsCode,
  johnsonRadius,
  randomGoppaSpec,
  reedSolomonCode,
  uniqueRadius,
} from '@rs/decoders';
import { GF, goldilocks } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { WHOLE_TABLE } from '../src/catalogue/algorithms.js';
import { measuredCosts } from '../src/costs/pricing.js';
import { groupsIn, Quotas } from '../src/exhaustive/quotas.js';
import { checkedList } from './oracles.js';
import { compareWithScan, listFrom, shortenedList, smallBinaryCode, smallCode, stitched } from './random-cases.js';

const CASES = Number(process.env.RS_CASES ?? 600);

const puncturing = (code) => WHOLE_TABLE.usual.reserves(code, { costsOf: measuredCosts })[0];

it.each([
  ['Reed-Solomon', (random) => smallCode(random, 1), CASES],
  ['BCH and Goppa', smallBinaryCode, CASES / 2],
])('equals a scan of all codewords on random small cases: %s', { timeout: 0 }, (name, build, count) => {
  const random = randomSource(process.env.RS_SEED ?? name);
  const tally = compareWithScan(count, random, build, (code, erased) => {
    const radius = Math.min(code.n - erased, Math.max(0, uniqueRadius(code, erased) + random.below(4)));
    const method = puncturing(code);
    if (!(method.plan({ radius, erasures: erased })?.work <= 2e7)) return undefined;
    return { radius, list: (word, erasures) => listFrom(method, { radius }, word, erasures) };
  });
  if (process.env.RS_CASES) console.log(name, tally);
  expect(tally).toMatchObject({ wrong: [], undecided: 0 });
  expect(Math.min(tally.several, tally.erased)).toBeGreaterThan(count / 10);
});

it('divides the positions so that every error pattern fills a quota', () => {
  const quotas = new Quotas(measuredCosts(GF(256)), 1);
  for (const size of [7, 20, 64, 255, 1000]) {
    for (let errors = 2; errors <= Math.min(size, 40); errors++) {
      for (let g = 2; g <= Math.min(errors, 5); g++) {
        // The most errors that stay below every quota, with all positions outside the groups wrong.
        let hidden = size;
        for (const { start, end, quota } of groupsIn(quotas.pass(size, errors, 2 * errors + 1 - g))) {
          expect(end).toBeLessThanOrEqual(size);
          hidden -= end - start - (quota - 1);
        }
        expect(hidden).toBeLessThan(errors);
      }
    }
  }
});

it.each([
  ['GF(32)', () => reedSolomonCode(GF(32), { n: 31, k: 25 }), 4],
  ['GF(81)', () => grsCode(GF(81), { n: 20, k: 13 }), 5],
  ['GF(2^12)', () => reedSolomonCode(GF(4096), { n: 22, k: 14 }), 6],
  ['a 31-bit prime', () => grsCode(GF(2 ** 31 - 1), { n: 20, k: 12 }), 6],
  ['Goldilocks', () => grsCode(goldilocks, { n: 16, k: 10 }), 4],
  ['the portable kernel', () => grsCode(GF(2n ** 61n - 1n), { n: 14, k: 8 }), 4],
  ['the dual basis', () => codeFromSpec({ ...ccsdsSpec({ basis: 'dual' }), n: 20, k: 14 }), 4],
])('equals shortening over %s', (name, build, radius) => {
  const code = build();
  const random = randomSource(name);
  let longest = 0;
  for (const erasures of [[], [], [], [2, 7]]) {
    const reach = radius - erasures.length / 2;
    const word = stitched(code, random);
    const list = listFrom(puncturing(code), { radius: reach }, word, erasures);
    expect(list).toEqual(shortenedList(code, word, reach, erasures));
    longest = Math.max(longest, list.length);
  }
  expect(longest).toBeGreaterThan(1);
});

it('finds the long lists of a high rate', () => {
  const code = reedSolomonCode(GF(128), { n: 120, k: 112 });
  const random = randomSource('long lists');
  const decoder = exhaustiveDecoder(code, { radius: 5 });
  const word = random.vector(code.field, 120);
  const list = checkedList(code, decoder.decode(word), word, 5);
  expect(list.length).toBeGreaterThan(60);
  // With two of its errors erased, a codeword within 5 is within half the distance that is left.
  const unique = createDecoder(code, { algorithm: 'unique' });
  const expected = new Set();
  for (let i = 0; i < 120; i++) {
    for (let j = 0; j < i; j++) {
      for (const { codeword } of unique.decode(word, { erasures: [j, i] })) expected.add(String(codeword));
    }
  }
  expect(list).toEqual([...expected].sort());
});

describe.each([
  ['DVB', () => reedSolomonCode(GF(256), { n: 204, k: 188 }), 9],
  ['Ethernet', () => reedSolomonCode(GF(1024), { n: 544, k: 514 }), 16],
  ['CCSDS', () => codeFromSpec(ccsdsSpec()), 18],
  ['BCH', () => bchCode(GF(256), { n: 255, designedDistance: 37 }), 21],
  ['Goppa', () => codeFromSpec(randomGoppaSpec({ field: { order: 1024 }, n: 1000, degree: 20, seed: 'a' })), 21],
])('%s, one past the Johnson radius', (name, build, radius) => {
  it('lists the sent codeword, wherever and however many the errors are', () => {
    const code = build();
    const random = randomSource(name);
    const decoder = exhaustiveDecoder(code, { radius });
    expect([johnsonRadius(code) + 1, decoder.parameters.plan.method]).toEqual([radius, 'puncturing']);
    const run = (start, step) => Array.from({ length: radius }, (_, i) => start + i * step);
    const patterns = [run(0, 1), run(code.n - radius, 1), run(0, Math.floor(code.n / radius))];
    for (const errors of [0, 1, radius - 2, radius - 1, radius]) patterns.push(random.positions(code.n, errors));
    for (const positions of patterns) {
      const sent = code.encode(random.vector(code.field, code.k));
      const word = random.corrupt(code.field, sent, positions);
      expect(checkedList(code, decoder.decode(word), word, radius)).toContain(String(sent));
    }
  });
});

it('has no say in a default radius', () => {
  const dvb = reedSolomonCode(GF(256), { n: 204, k: 188 });
  expect([exhaustiveDecoder(dvb).radius, createDecoder(dvb).radius]).toEqual([8, 8]);
  expect(createDecoder(codeFromSpec(ccsdsSpec())).radius).toBe(16);
});

it('reports progress and can be cancelled', () => {
  const decoder = exhaustiveDecoder(codeFromSpec(ccsdsSpec()), { radius: 18 });
  const word = randomSource('progress').vector(decoder.code.field, 255);
  const seen = [];
  decoder.decode(word, { observer: { progress: (done, total) => seen.push(done / total) } });
  expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
  expect(seen.at(-2)).toBeGreaterThan(0.5);
  const controller = new AbortController();
  const progress = (done) => done > 0 && controller.abort(new Error('enough'));
  expect(() => decoder.decode(word, { observer: { progress }, signal: controller.signal })).toThrow('enough');
});

describe('auto', () => {
  const code = codeFromSpec(ccsdsSpec());

  it('takes it within the Johnson bound, unless degrees are given', () => {
    expect(decodingParameters(code, { radius: 17 })).toMatchObject({ plan: { method: 'puncturing' } });
    expect(decodingParameters(code, { radius: 17, multiplicity: 8 }).algorithm).toBe('wu');
    expect(decodingParameters(code, { radius: 17, listSize: 120 }).algorithm).toBe('wu');
  });

  it('names it past the bound, with its cost', () => {
    expect(() => createDecoder(code, { radius: 18 })).toThrow(
      /past the Johnson bound .* the largest is 17\. The algorithm exhaustive reaches radius 18 with an estimated work \d/,
    );
  });

  it('interpolates for an observer of the interpolant, where that fits the limits', () => {
    const small = reedSolomonCode(GF(64), { n: 63, k: 31 });
    const random = randomSource('watched');
    const sent = small.encode(random.vector(small.field, 31));
    const word = random.corrupt(small.field, sent, random.positions(63, 17));
    const { work, algorithm } = decodingParameters(small, { radius: 17 });
    expect(algorithm).toBe('exhaustive');
    for (const [maxWork, calls] of [
      [undefined, 1],
      [work, 0],
    ]) {
      const seen = [];
      const list = createDecoder(small, { radius: 17, maxWork }).decode(word, {
        observer: { interpolant: (Q) => seen.push(Q) },
      });
      expect([list[0].codeword, seen.length]).toEqual([sent, calls]);
    }
  });
});
