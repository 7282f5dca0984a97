// What holds for every code and every decoder, checked on the small codes of each family.
import {
  algorithmsFor,
  codeFromSpec,
  createDecoder,
  decodingParameters,
  exhaustiveDecoder,
  guruswamiSudanDecoder,
  hiddenDerivativeDecoder,
  johnsonRadius,
  koetterVardyDecoder,
  largestRadius,
  leastAgreements,
  linearAlgebraicDecoder,
  listRecover,
  powerDecoder,
  uniqueDecoder,
  uniqueRadius,
  wuDecoder,
} from '@rs/decoders';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { codesOf, FAMILIES, seeded } from './families.js';
import {
  allCodewords,
  checkedList,
  codewordsWithin,
  differences,
  expectRecovered,
  expectSoftList,
  range,
  searchedList,
} from './oracles.js';
import { added, amid, between, damaged, mixed, pick, reliabilitiesNear, setsNear } from './random-words.js';

const WORDS = Number(process.env.RS_CASES ?? 5);
const maxWork = 5e6;
const unlimited = { maxWork: Infinity, maxMemory: Infinity };
/** Radii rise until the list is longer than this. For the first word of a code with few codewords they go on. */
const LONG_LIST = 200;

const CONSTRUCTORS = {
  unique: uniqueDecoder,
  'guruswami-sudan': guruswamiSudanDecoder,
  wu: wuDecoder,
  'koetter-vardy': koetterVardyDecoder,
  exhaustive: exhaustiveDecoder,
  'hidden-derivative': hiddenDerivativeDecoder,
  'linear-algebraic': linearAlgebraicDecoder,
  power: powerDecoder,
};

/** A code with its codewords, its minimum distance, and the nonzero codewords of about that weight. */
function scanned(code) {
  const codewords = allCodewords(code);
  const weights = codewords.map((codeword) => differences(code, codeword, codewords[0]).length);
  const distance = weights.slice(1).reduce((a, b) => Math.min(a, b));
  return { code, codewords, distance, light: codewords.filter((_, i) => i > 0 && weights[i] <= distance + 1) };
}

/** A word among close codewords, among any, near one, or anywhere. */
function awkwardWord({ code, codewords, light }, random) {
  const sent = pick(random, codewords);
  const cluster = [sent, ...range(1 + random.below(4)).map(() => added(code, sent, pick(random, light)))];
  const errors = Math.min(code.n, uniqueRadius(code) + random.below(3));
  return pick(random, [
    () => amid(code, cluster),
    () => amid(code, cluster.slice(0, 2)),
    () => damaged(code, mixed(code, cluster, random), random.positions(code.n, random.below(2)), random),
    () => between(code, codewords, random),
    () => damaged(code, sent, random.positions(code.n, errors), random),
    () => random.vector(code.field, code.n * code.width),
  ])();
}

/** None, fewer than the distance, about the distance, or any number. */
function someErasures({ n, designedDistance: d }, trial, random) {
  const counts = [0, random.below(d), 0, random.below(Math.min(d, 4)), pick(random, [d, d + 1, random.below(n + 1)])];
  return random.positions(n, Math.min(n, counts[trial % counts.length]));
}

/** The largest radius, or -1. Only as many erasures as the distance may be refused, or a code on a curve past its length. */
function reach(code, options, erasures) {
  try {
    return largestRadius(code, { ...options, erasures });
  } catch (error) {
    if (erasures >= code.designedDistance && /erasures are too many/.test(error.message)) return -1;
    if (code.designedDistance === 1 && /has no radius/.test(error.message)) return -1;
    throw error;
  }
}

/** Whether `auto` has only linear algebra left, which takes no list. */
const isFilled = (code, erasures) => decodingParameters(code, { erasures }).plan?.method === 'enumeration';

/** Every algorithm as it comes, and those that interpolate with a fixed degree too. */
function settingsFor(code, random) {
  const plain = ['auto', ...algorithmsFor(code)].map((algorithm) => ({ algorithm, maxWork }));
  const degree = () => pick(random, [{ multiplicity: 1 + random.below(4) }, { listSize: 1 + random.below(6) }]);
  const fixed = plain
    .filter(({ algorithm }) => ['guruswami-sudan', 'wu', 'koetter-vardy', 'linear-algebraic'].includes(algorithm))
    .map((options) => ({ ...options, ...degree() }));
  return [...plain, ...fixed].filter((options) => reach(code, options, 0) >= 0);
}

it('every type of spec has a row', () => {
  const known = () => {
    try {
      codeFromSpec({ type: '?' });
    } catch ({ message }) {
      return /must be one of (.*)$/.exec(message)[1].split(', ');
    }
  };
  const types = Object.keys(FAMILIES).flatMap((name) => codesOf(name).map(({ spec }) => spec.type));
  expect(new Set(types)).toEqual(new Set(known()));
});

describe.each(Object.keys(FAMILIES))('%s', (family) => {
  let cases;
  beforeAll(() => void (cases = codesOf(family).map(scanned)), 0);
  afterAll(() => void (cases = undefined));

  /** Checks every code of the family, and names the one that fails. */
  function forCodes(check) {
    for (const [i, entry] of cases.entries()) {
      try {
        check(entry, seeded(`${family} ${i}`));
      } catch (error) {
        error.message += `\nwith ${JSON.stringify(entry.code.spec)}`;
        throw error;
      }
    }
  }

  it('the spec builds the same code after a trip through JSON', () =>
    forCodes(({ code }, random) => {
      const message = random.vector(code.field, code.k);
      const facts = ({ spec, type, name, n, k, width, designedDistance, encode }) => [
        [spec, type, name, n, k, width, designedDistance],
        encode(message),
      ];
      expect(facts(codeFromSpec(JSON.parse(JSON.stringify(code.spec))))).toEqual(facts(code));
    }));

  it('encoding is linear and injective, and unencode inverts it', () =>
    forCodes(({ code, codewords }, random) => {
      const { field: F, encode } = code;
      const [a, b] = [0, 1].map(() => random.vector(F, code.k));
      const scalar = random.below(FAMILIES[family].scalars ?? F.order);
      const scaled = (vector) => vector.map((symbol) => F.mul(scalar, symbol));
      expect(encode(added(code, scaled(a), b))).toEqual(added(code, scaled(encode(a)), encode(b)));
      expect(encode(a)).toHaveLength(code.n * code.width);
      expect(codewords.filter((codeword) => !codeword.some(Boolean))).toHaveLength(1);
      expect(code.unencode(encode(a))).toEqual(a);
    }));

  it('isCodeword agrees with the scan, and unencode refuses other words', () =>
    forCodes(({ code, codewords }, random) => {
      for (const errors of [0, 1, 1 + random.below(code.n)]) {
        const word = damaged(code, pick(random, codewords), random.positions(code.n, errors), random);
        const isMember = codewordsWithin(code, codewords, word, 0).length > 0;
        expect(code.isCodeword(word)).toBe(isMember);
        if (!isMember) expect(() => code.unencode(word)).toThrow(/not a codeword/);
      }
    }));

  it('the distance is at least the order bound, and that at least the designed distance', () =>
    forCodes(({ code: { designedDistance, distanceBound = designedDistance }, distance }) => {
      expect(distance).toBeGreaterThanOrEqual(distanceBound);
      expect(distanceBound).toBeGreaterThanOrEqual(designedDistance);
    }));

  it('unique reaches half the distance, wu the Johnson radius, and exhaustive the length', () =>
    forCodes(({ code }, random) => {
      const erasures = random.below(code.designedDistance);
      const largest = (algorithm) => largestRadius(code, { algorithm, erasures, ...unlimited });
      expect(largest('unique')).toBeGreaterThanOrEqual(
        ((code.distanceBound ?? code.designedDistance) - 1 - erasures) >> 1,
      );
      if (code.width === 1 && algorithmsFor(code).includes('wu'))
        expect(largest('wu')).toBeGreaterThanOrEqual(johnsonRadius(code, erasures));
      expect(largest('exhaustive')).toBe(code.n - erasures);
    }));

  it('every algorithm lists what the scan lists, at every radius, with erasures and observers', { timeout: 0 }, () => {
    const longest = {};
    const observer = { stage() {}, interpolant() {}, seriesRoots() {}, progress() {} };
    forCodes((entry, random) => {
      const { code, codewords } = entry;
      const settings = settingsFor(code, random);
      const decoders = settings.map((options) => createDecoder(code, options));
      for (const trial of range(WORDS)) {
        const erasures = someErasures(code, trial, random);
        const word = awkwardWord(entry, random);
        const given = word.map((symbol, at) => (erasures.includes(Math.floor(at / code.width)) ? null : symbol));
        const hidesCodeword = codewordsWithin(code, codewords, codewords[0], 0, erasures).length > 1;
        const reaches = settings.map((options) => reach(code, options, erasures.length));
        const watched = settings.map((options) => reach(code, { ...options, observer }, erasures.length));
        for (const radius of range(Math.max(...reaches) + 1)) {
          const expected = searchedList(code, codewords, word, radius, erasures);
          for (const [i, options] of settings.entries()) {
            if (radius > reaches[i]) continue;
            if (options.algorithm === 'auto' && hidesCodeword && isFilled(code, erasures.length)) {
              expect(() => decoders[i].decode(given, { erasures, radius })).toThrow(
                /erasures are too many for this word/,
              );
              continue;
            }
            const list = decoders[i].decode(given, { erasures, radius });
            const context = JSON.stringify({ ...options, radius, erasures, word });
            expect(checkedList(code, list, word, radius, erasures).join(' '), context).toBe(expected.join(' '));
            if (radius === watched[i] && list.length <= LONG_LIST)
              expect(decoders[i].decode(word, { erasures, radius, observer }), context).toEqual(list);
            longest[options.algorithm] = Math.max(longest[options.algorithm] ?? 0, list.length);
          }
          if (expected.length > LONG_LIST && (trial > 0 || codewords.length > 10 * LONG_LIST)) break;
        }
      }
    });
    const { auto, unique, power = 1, ...listDecoders } = longest;
    expect([unique, power, auto > 0]).toEqual([1, 1, true]);
    expect(Object.entries(listDecoders).filter(([, length]) => length < 2)).toEqual([]);
  });

  it('decodingParameters and the constructor of each algorithm agree with createDecoder', () =>
    forCodes((entry, random) => {
      const { code, codewords } = entry;
      const word = awkwardWord(entry, random);
      for (const { algorithm, maxWork, ...degrees } of settingsFor(code, random)) {
        const largest = largestRadius(code, { algorithm, maxWork, ...degrees });
        const radius = random.below(Math.min(code.designedDistance, largest + 1));
        const options = algorithm === 'exhaustive' || random.below(2) ? { ...degrees, radius } : degrees;
        const decoder = createDecoder(code, { algorithm, ...options });
        const { parameters } = decoder;
        expect(decodingParameters(code, { algorithm, ...options })).toEqual(parameters);
        expect(parameters).toMatchObject({ algorithm: decoder.algorithm, radius: decoder.radius, complete: true });
        const list = decoder.decode(word);
        expect(checkedList(code, list, word, decoder.radius)).toEqual(
          searchedList(code, codewords, word, decoder.radius),
        );
        if (algorithm === 'auto') continue;
        const single = CONSTRUCTORS[algorithm](code, options);
        // Only `createDecoder` brings `unique` along for the later rows of an interleaved word, which changes the cost.
        const cost = /interleaved/.test(code.name) && { work: expect.any(Number), memory: expect.any(Number) };
        expect([single.parameters, single.decode(word)]).toEqual([{ ...parameters, ...cost }, list]);
      }
    }));

  it('the algorithms that are not listed refuse the code', () =>
    forCodes(({ code }) => {
      const listed = algorithmsFor(code);
      expect(Object.keys(CONSTRUCTORS)).toEqual(expect.arrayContaining(listed));
      for (const [algorithm, construct] of Object.entries(CONSTRUCTORS)) {
        if (listed.includes(algorithm)) continue;
        expect(() => createDecoder(code, { algorithm })).toThrow(/does not apply/);
        expect(() => construct(code)).toThrow(/does not apply/);
      }
    }));

  it('soft decoding and list recovery list what the scan lists, or refuse the code', () => {
    const longest = { soft: [], recovered: [] };
    forCodes(({ code, codewords }, random) => {
      if (!algorithmsFor(code).includes('koetter-vardy'))
        return expect(() => listRecover(code, [], { agreements: 1 })).toThrow(/list recovery needs/);
      for (const listSize of [1, 2, 3 + random.below(6)]) {
        // A curve of high genus may leave a small list size no radius.
        if (/AG|Hermitian/.test(code.name) && reach(code, { algorithm: 'koetter-vardy', listSize }, 0) < 0) continue;
        const reliabilities = reliabilitiesNear(code, codewords, random, 1 + random.below(3));
        const list = koetterVardyDecoder(code, { listSize }).decodeSoft({ reliabilities });
        expectSoftList(code, codewords, reliabilities, list);
        longest.soft.push(list.candidates.length);
      }
      const sets = setsNear(code, codewords, random, 1 + random.below(3));
      for (let agreements = leastAgreements(code, sets, { maxWork }); agreements <= code.n; agreements++) {
        const list = listRecover(code, sets, { agreements });
        expectRecovered(code, codewords, sets, agreements, list);
        longest.recovered.push(list.length);
      }
    });
    if (longest.soft.length > 0) for (const lengths of Object.values(longest)) expect(lengths.some(Boolean)).toBe(true);
  });
});
