import { codeFromSpec, createDecoder } from '@rs/decoders';
import { GF } from '@rs/field';
import seedrandom from 'seedrandom';
import { describe, expect, test } from 'vitest';
import { createChannel } from '../src/channels/channel.js';
import { Gaussians } from '../src/channels/gaussians.js';
import { Random } from '../src/channels/random.js';
import { parseCode } from '../src/index.js';

const codeOf = (text) => codeFromSpec(parseCode(text));

function* transmissions(code, spec, noise, count) {
  const channel = createChannel(code, spec, noise);
  for (let trial = 0; trial < count; trial++) {
    const random = new Random('test', trial);
    const codeword = code.encode(Array.from({ length: code.k }, () => random.element(code.field)));
    const received = channel.transmit(codeword, random);
    const wrong = [...codeword.keys()].filter(
      (i) => codeword[i] !== received.word[i] && !received.erasures.includes(i),
    );
    yield {
      codeword,
      wrong,
      word: received.word,
      erasures: received.erasures,
      logLikelihoodRatios: received.logLikelihoodRatios,
    };
  }
}

/** Within 4.5 standard deviations of the mean. */
function expectBinomial(count, trials, p) {
  expect(Math.abs(count - trials * p)).toBeLessThanOrEqual(4.5 * Math.sqrt(trials * p * (1 - p)));
}

test('elements are uniform where a remainder would be biased', () => {
  for (const field of [GF(3221225473), GF(3n * 2n ** 66n + 1n)]) {
    const random = new Random('uniform');
    const low = Array.from({ length: 6000 }, () => random.element(field)).filter((a) => a < Number(field.order) / 3);
    expectBinomial(low.length, 6000, 1 / 3);
  }
});

test('a seed means the same however its accents and spaces are stored', () => {
  expect(new Random('e\u0301\u00a01').fraction()).toBe(new Random('\u00e9 1').fraction());
});

test('errors and erasures are exact in number, and uniform in place and value', () => {
  const [places, values] = [new Array(7).fill(0), new Array(8).fill(0)];
  for (const sent of transmissions(codeOf('rs:7,2'), { type: 'errors', erasures: 2 }, 3, 3000)) {
    expect([sent.wrong.length, new Set(sent.erasures).size]).toEqual([3, 2]);
    for (const i of sent.wrong) {
      places[i]++;
      values[sent.word[i] ^ sent.codeword[i]]++;
    }
  }
  for (const count of places) expectBinomial(count, 3000, 3 / 7);
  for (const count of values.slice(1)) expectBinomial(count, 9000, 1 / 7);
});

test.each([
  ['rs:15,3', { type: 'symmetric' }, 0.3, 5],
  ['grs:12,3,field=2^64-2^32+1', { type: 'symmetric' }, 0.3, 4],
  ['rs:15,3', { type: 'awgn' }, 5, 6],
  ['rs:15,3,field=2^32', { type: 'awgn' }, 10, 7],
  ['rs:15,3,field=2^40', { type: 'awgn' }, 10, 8],
  ['rs:15,3', { type: 'burst', bursts: 2 }, 6, 11],
  ['bch:31,11', { type: 'burst', unit: 'bit' }, 12, 6],
  ['bch:31,11', { type: 'awgn' }, 2, 5],
  ['rs:15,3', { type: 'gilbert-elliott' }, 0.2, 5],
  ['rs:15,3', { type: 'gilbert-elliott', unit: 'bit', burstLength: 5, good: 0.01, bad: 0.7 }, 0.1, 4],
])('%s on %j: the exact tail is the measured one', (text, spec, noise, radius) => {
  const code = codeOf(text);
  const tail = createChannel(code, spec, noise).tail(radius);
  expect(tail).toBeGreaterThan(0.02);
  expect(tail).toBeLessThan(0.98);
  const beyond = [...transmissions(code, spec, noise, 2000)].filter(({ wrong }) => wrong.length > radius);
  expectBinomial(beyond.length, 2000, tail);
});

// The expected values are from mpmath. AFF3CT publishes 2.16e-1, 2.27e-2 and 8.22e-3 as measured.
test.each([
  ['rs:255,223', 5.4, 16, 0.216187415565],
  ['rs:255,223', 5.8, 16, 0.0233474500139],
  ['bch:127,64', 5, 10, 0.0079101289953],
])('%s at %d dB', (text, decibels, radius, expected) => {
  expect(createChannel(codeOf(text), { type: 'awgn' }, decibels).tail(radius) / expected).toBeCloseTo(1, 9);
});

test('log-likelihood ratios give the hard decisions, and are calibrated', () => {
  let [wrongBits, expected] = [0, 0];
  for (const { codeword, word, logLikelihoodRatios } of transmissions(codeOf('rs:15,3'), { type: 'awgn' }, 4, 400)) {
    const bits = (symbols) => symbols.flatMap((symbol) => [0, 1, 2, 3].map((j) => (symbol >> j) & 1));
    expect(bits(word)).toEqual(Array.from(logLikelihoodRatios, (ratio) => Number(ratio < 0)));
    wrongBits += bits(word.map((symbol, i) => symbol ^ codeword[i])).filter(Boolean).length;
    for (const ratio of logLikelihoodRatios) expected += 1 / (1 + Math.exp(Math.abs(ratio)));
  }
  expectBinomial(wrongBits, 24_000, expected / 24_000);
});

test('a burst spans exactly its length, and starts anywhere it fits', () => {
  const starts = new Set();
  for (const { codeword, word } of transmissions(codeOf('rs:7,2'), { type: 'burst', unit: 'bit' }, 5, 400)) {
    const pattern = word.map((symbol, i) => (symbol ^ codeword[i]).toString(2).padStart(3, '0')).join('');
    expect(pattern).toMatch(/^0*1...10*$/);
    starts.add(pattern.indexOf('1'));
  }
  expect(starts.size).toBe(17);
});

describe('Gilbert-Elliott', () => {
  /** The probability of each number of wrong positions, over all paths of states and errors. */
  function enumerated({ burstLength, good, bad }, mean, n, units) {
    const share = (mean - good) / (bad - good);
    const leave = [share / (1 - share) / burstLength, 1 / burstLength];
    const masses = new Array(n + 1).fill(0);
    const walk = (at, state, wrong, mass) => {
      if (at === n * units) return void (masses[new Set(wrong).size] += mass);
      const error = [good, bad][state];
      for (const [now, p] of [
        [wrong, 1 - error],
        [[...wrong, Math.floor(at / units)], error],
      ]) {
        walk(at + 1, state, now, mass * p * (1 - leave[state]));
        walk(at + 1, 1 - state, now, mass * p * leave[state]);
      }
    };
    [1 - share, share].forEach((mass, state) => walk(0, state, [], mass));
    return masses;
  }

  test.each([
    ['rs:7,3', 'symbol', 1],
    ['rs:3,1', 'bit', 2],
    ['interleaved:2,rs:3,1', 'symbol', 2],
    ['interleaved:2,rs:3,1', 'position', 1],
  ])('%s by %s has the tail of all its paths, however small', (text, unit, units) => {
    const code = codeOf(text);
    for (const [chain, mean] of [
      [{ burstLength: 3, good: 0.02, bad: 0.6 }, 0.2],
      [{ burstLength: 1.5, good: 1e-12, bad: 1e-6 }, 1e-11],
    ]) {
      const masses = enumerated(chain, mean, code.n, units);
      const { tail } = createChannel(code, { type: 'gilbert-elliott', ...chain, unit }, mean);
      for (let radius = 0; radius < code.n; radius++)
        expect(tail(radius) / masses.slice(radius + 1).reduce((a, b) => a + b)).toBeCloseTo(1, 10);
    }
  });

  test('has the mean error probability at every position, and bursts of the mean length', () => {
    const spec = { type: 'gilbert-elliott', bad: 1, burstLength: 4 };
    const words = [...transmissions(codeOf('rs:15,3'), spec, 0.25, 4000)].map(({ wrong }) => wrong);
    for (const i of [0, 7, 14]) expectBinomial(words.filter((wrong) => wrong.includes(i)).length, 4000, 0.25);
    const begun = words.filter((wrong) => wrong.includes(7));
    expectBinomial(begun.filter((wrong) => !wrong.includes(8)).length, begun.length, 1 / 4);
  });
});

describe('the worst case', () => {
  test.each([
    ['rs:15,4', 2, 6],
    ['rs:15,2', 3, 10],
    ['hermitian:3,8', 2, 10],
    ['bch:31,11', 2, 6],
    ['bch:15,5', 3, 5],
    ['goppa:32,4', 2, 5],
  ])('%s: %d codewords lie within %d', (text, codewords, errors) => {
    const code = codeOf(text);
    const decoder = createDecoder(code, { radius: errors });
    for (const { word, wrong } of transmissions(code, { type: 'worst-case', codewords }, errors, 8)) {
      expect(wrong).toHaveLength(errors);
      expect(decoder.decode(word).length).toBeGreaterThanOrEqual(codewords);
    }
  });

  test.each([0, 1, 14, 15])('makes exactly %d errors', (errors) => {
    for (const { wrong } of transmissions(codeOf('bch:15,5'), { type: 'worst-case', codewords: 32 }, errors, 3)) {
      expect(wrong).toHaveLength(errors);
    }
  });
});

test.each([
  ['rs:7,2', { type: 'errors', erasures: 3 }, 5, '5 errors and 3 erasures do not fit in a word of 7 symbols'],
  ['rs:7,2', { type: 'burst', bursts: 2 }, 4, 'do not fit in a word of 7 symbols'],
  ['rs:7,2', { type: 'gilbert-elliott' }, 0.46, 'must be from 0 to 0.454545, but is 0.46'],
  ['rs:7,2', { type: 'gilbert-elliott', good: 0.6 }, 0.55, 'good, 0.6, must be less than bad, 0.5'],
  ['hermitian:3,8', { type: 'awgn' }, 5, 'needs a code over GF(2^m), not GF(9)'],
])('%s refuses %j', (text, spec, noise, message) => {
  expect(() => createChannel(codeOf(text), spec, noise)).toThrow(message);
});

test.each([0, 0.5, 2.5])(
  'the normal variables are those of the polar method on Alea, and none from size %d up is left out',
  (least) => {
    for (const count of [1, 2, 7, 20001]) {
      const uniform = seedrandom.alea(`normal ${count}`, { state: true });
      const visited = new Map();
      new Gaussians(uniform.state()).each(count, least, (i, value) => visited.set(i, value));
      const all = [];
      while (all.length < count) {
        const [u, v] = [2 * uniform() - 1, 2 * uniform() - 1];
        const s = u * u + v * v;
        if (s < 1 && s > 0) all.push(...[u, v].map((x) => x * Math.sqrt((-2 * Math.log(s)) / s)));
      }
      const expected = [...all.slice(0, count).entries()].filter(([i, x]) => visited.has(i) || Math.abs(x) >= least);
      expect([...visited].join()).toBe(expected.join());
    }
  },
);
