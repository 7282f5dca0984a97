import {
  algorithmsFor,
  createDecoder,
  decodingParameters,
  grsCode,
  hermitianCode,
  hiddenDerivativeDecoder,
  johnsonRadius,
  largestRadius,
  reedSolomonCode,
  UndecidedError,
  uniqueRadius,
} from '@rs/decoders';
import { babyBear, GF, goldilocks } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { measuredCosts } from '../src/costs/pricing.js';
import { hiddenDerivativeMethod } from '../src/families/reed-solomon/hidden-derivative.js';
import { conditionsPerPoint, rowCount, unknownsBelow } from '../src/interpolation/differential.js';
import { anchorCount } from '../src/thresholds.js';
import { checkedList } from './oracles.js';
import { compareWithScan, listFrom, shortenedList, smallCode, stitched, valuesOf } from './random-cases.js';

const CASES = Number(process.env.RS_CASES ?? 300);
const algorithm = 'hidden-derivative';

/** The list without any fallback; undefined if the word is undecided. */
function ownList(code, parameters, word, erasures = []) {
  try {
    return listFrom(hiddenDerivativeMethod(code, measuredCosts), parameters, word, erasures);
  } catch (error) {
    if (error instanceof UndecidedError) return undefined;
    throw error;
  }
}

it('equals a scan of all codewords on random small cases', { timeout: 0 }, () => {
  const random = randomSource(process.env.RS_SEED ?? algorithm);
  let pastJohnson = 0;
  const tally = compareWithScan(
    CASES,
    random,
    (random) => smallCode(random, 3),
    (code, erasures) => {
      // One case in five lets the decoder choose M, which may then be 0.
      const derivativeDegree = [undefined, 1, 1, 2, 3][random.below(5)];
      const options = { algorithm, erasures, derivativeDegree, maxWork: random.below(40) ? 1.5e7 : 2e8 };
      const radius = largestRadius(code, options) - Number(random.below(4) === 0);
      if (radius <= uniqueRadius(code, erasures)) return undefined;
      const parameters = decodingParameters(code, { ...options, radius });
      pastJohnson += Number(radius > johnsonRadius(code, erasures));
      return { ...parameters, list: (word, erasures) => ownList(code, parameters, word, erasures) };
    },
  );
  if (process.env.RS_CASES) console.log(tally, { pastJohnson });
  expect(tally.wrong).toEqual([]);
  expect(Math.min(tally.several, tally.erased)).toBeGreaterThan(CASES / 10);
  expect(tally.undecided).toBeLessThan(CASES / 20);
  expect(pastJohnson).toBeGreaterThan(0);
});

it.each([
  ['GF(32)', () => grsCode(GF(32), { n: 32, k: 5 }), 21],
  ['GF(27)', () => grsCode(GF(27), { n: 27, k: 4 }), 18],
  ['BabyBear', () => grsCode(babyBear, { n: 25, k: 5 }), 15],
  ['Goldilocks', () => grsCode(goldilocks, { n: 18, k: 3 }), 12],
  ['the portable kernel', () => grsCode(GF(2n ** 61n - 1n), { n: 18, k: 3 }), 12],
])('equals shortening past the Johnson bound over %s', (name, build, radius) => {
  const code = build();
  const random = randomSource(name);
  expect(radius).toBeGreaterThan(johnsonRadius(code));
  const parameters = decodingParameters(code, { algorithm, radius });
  const [first, second] = [0, 1].map(() => code.encode(random.vector(code.field, code.k)));
  const words = [stitched(code, random), first.map((symbol, i) => (i % 2 ? symbol : second[i]))];
  for (const word of words) {
    const list = ownList(code, parameters, word);
    expect(list).toEqual(shortenedList(code, word, radius));
    expect(list.length).toBeGreaterThan(1);
  }
});

it('equals shortening where the conditions are so many that it re-encodes', () => {
  const code = grsCode(GF(32), { n: 24, k: 6 });
  const options = { algorithm, radius: 13, multiplicity: 8, derivativeDegree: 2 };
  const parameters = decodingParameters(code, options);
  expect(anchorCount(code.k, conditionsPerPoint(parameters))).toBe(code.k);
  const word = stitched(code, randomSource('re-encoding'));
  const list = ownList(code, parameters, word);
  expect(list).toEqual(shortenedList(code, word, 13));
  expect(list.length).toBeGreaterThan(1);
});

it('counts polynomials, conditions and unknowns', () => {
  const shape = { multiplicity: 5, derivativeDegree: 2, listSize: 14 };
  expect([rowCount(shape), conditionsPerPoint(shape), unknownsBelow(5 * 89, 31, shape)]).toEqual([42, 35, 8996]);
});

it.each(
  [
    [babyBear, 256, 32, 167],
    [babyBear, 256, 64, 130],
    [babyBear, 256, 128, 76],
    [babyBear, 1024, 256, 514],
    [babyBear, 1024, 64, 772],
    [GF(65537), 128, 32, 66],
    [GF(256), 255, 64, 129],
  ].map(([F, ...sizes]) => [...sizes, F]),
)('reaches [%i, %i] at %i within the default limits', (n, k, radius, F) => {
  const code = grsCode(F, { n, k });
  expect(radius).toBeGreaterThan(johnsonRadius(code));
  expect(decodingParameters(code, { algorithm, radius })).toMatchObject({ algorithm, complete: true });
  expect(largestRadius({ n, k }, { algorithm })).toBeGreaterThanOrEqual(radius);
});

describe('[256, 32] over BabyBear at 167', () => {
  const code = grsCode(babyBear, { n: 256, k: 32 });
  const random = randomSource('long');
  const sent = [0, 1].map(() => code.encode(random.vector(babyBear, 32)));
  const word = random.vector(babyBear, 256).map((noise, i) => (i < 178 ? sent[i % 2][i] : noise));
  const decoder = hiddenDerivativeDecoder(code, { radius: 167 });

  it('finds two codewords at the full radius, and shows its stages and progress', () => {
    expect(decoder.parameters).toMatchObject({ multiplicity: 5, derivativeDegree: 2, listSize: 14 });
    const [stages, shares, roots] = [[], [], []];
    const observer = {
      stage: (stage) => stages.push(stage),
      progress: (done, total) => shares.push(done / total),
      seriesRoots: (found) => roots.push(...found.map(({ prefix }) => String(prefix))),
    };
    const list = decoder.decode(word, { observer });
    expect(checkedList(code, list, word, 167)).toEqual(sent.map(String).sort());
    expect(stages).toEqual(['syndromes', 'interpolation', 'roots', 'candidates']);
    expect(roots).toEqual(expect.arrayContaining(list.map(({ message }) => String(message))));
    expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.length).toBeGreaterThan(5);
  });

  it('can be cancelled', () => {
    const controller = new AbortController();
    const progress = (done) => done > 0 && controller.abort(new Error('enough'));
    expect(() => decoder.decode(word, { observer: { progress }, signal: controller.signal })).toThrow('enough');
  });

  it('is named by auto, which takes it only below the bound and beside another algorithm', () => {
    expect(() => createDecoder(code, { radius: 167 })).toThrow(
      /The algorithm hidden-derivative reaches radius 167 with/,
    );
    const { work, algorithm: chosen } = decodingParameters(code, { radius: 165 });
    expect(chosen).toBe(algorithm);
    expect(() => decodingParameters(code, { radius: 165, maxWork: work })).toThrow(
      /maxWork raises it.*\. The algorithm hidden-derivative reaches radius 165/,
    );
  });

  it('takes fixed parameters', () => {
    const fixed = { algorithm, multiplicity: 6, derivativeDegree: 2, listSize: 16 };
    expect(decodingParameters(code, fixed)).toMatchObject({ ...fixed, radius: 167 });
    expect(() => createDecoder(code, { ...fixed, radius: 169 })).toThrow(/the largest that works is 167$/);
    expect(() => createDecoder(code, { derivativeDegree: 1 })).toThrow('for hidden-derivative alone');
    expect(() => createDecoder(code, { ...fixed, allowIncomplete: true })).toThrow('takes no allowIncomplete');
    expect(() => createDecoder(code, { algorithm, multiplicity: 200 })).toThrow('from 1 to 128');
    expect(() => createDecoder(code, { algorithm, radius: 200 })).toThrow(/past the hidden-derivative bound/);
  });
});

describe('a word whose equations share a factor', () => {
  const code = grsCode(GF(27), { n: 27, k: 4 });
  const word = valuesOf(code, (x) => code.field.pow(x, 9));

  it('goes to another algorithm', () => {
    const decoder = hiddenDerivativeDecoder(code, { radius: 18 });
    expect(ownList(code, decoder.parameters, word)).toBeUndefined();
    expect(checkedList(code, decoder.decode(word), word, 18)).toEqual(shortenedList(code, word, 18));
  });

  it('is undecided where no other is within the limits, and never has a short list', () => {
    const long = grsCode(GF(64), { n: 64, k: 8 });
    const { work } = decodingParameters(long, { algorithm, radius: 43 });
    const decoder = hiddenDerivativeDecoder(long, { radius: 43, maxWork: work });
    const stuck = valuesOf(long, (x) => long.field.pow(x, 27));
    expect(() => decoder.decode(stuck)).toThrow(UndecidedError);
    expect(() => decoder.decode(stuck)).toThrow(expect.objectContaining({ name: 'UndecidedError', radius: 43 }));
  });
});

it('refuses other codes, and names exhaustive', () => {
  for (const code of [reedSolomonCode(GF(16), { n: 15, k: 2 }), hermitianCode(2, { m: 4 }), { n: 15, k: 1 }]) {
    expect(algorithmsFor(code)).not.toContain(algorithm);
    expect(() => decodingParameters(code, { algorithm })).toThrow(/dimension 3 or more; exhaustive/);
  }
});

it('plans for any size at once', () => {
  for (const size of [
    { n: 2 ** 40, k: 2 ** 38 },
    { n: 2 ** 30, k: 3 },
    { n: 2 ** 22, k: 2 ** 21 },
  ]) {
    expect(() => decodingParameters(size, { radius: johnsonRadius(size) + 1 })).toThrow(
      /reaches radius .* past the limit/,
    );
  }
});
