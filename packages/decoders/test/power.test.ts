import {
  ccsdsSpec,
  codeFromSpec,
  createDecoder,
  decodingParameters,
  grsCode,
  interleavedCode,
  largestRadius,
  powerDecoder,
  uniqueRadius,
} from '@rs/decoders';
import { babyBear, GF, goldilocks } from '@rs/field';
import { expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { checkedList } from './oracles.js';
import { damaged } from './random-words.js';

const rows = (depth, F, n, k) => interleavedCode(grsCode(F, { n, k }), { depth });
const hopeful = (multiplicity, listSize) => ({ algorithm: 'power', multiplicity, listSize, allowIncomplete: true });
const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

/** Puchinger and Rosenkilde's radius, as they write it. */
function paperRadius(n, k, h, s, l) {
  const B = choose(h + l, h);
  const lost = (s * choose(h + s - 1, h) - h * choose(h + s - 1, h + 1)) / (s * B);
  return Math.floor(n * (1 - lost) - (h * l * (k - 1)) / ((h + 1) * s) - (1 - 1 / B) / s + 1e-9);
}

/** The share of words with this many random errors that do not give the sent codeword. */
function failureRate(code, options, errors, trials, erased = 0) {
  const random = randomSource(`${code.name} ${errors}`);
  const decoder = createDecoder(code, options);
  let failures = 0;
  for (let trial = 0; trial < trials; trial++) {
    const sent = code.encode(random.vector(code.field, code.k));
    const positions = random.positions(code.n, errors + erased);
    const erasures = positions.slice(errors);
    const word = damaged(code, sent, positions, random);
    const list = checkedList(code, decoder.decode(word, { erasures, radius: errors }), word, errors, erasures);
    expect(list.length).toBeLessThanOrEqual(1);
    if (list[0] !== String(sent)) failures++;
  }
  return failures / trials;
}

const twoRows = rows(2, GF(257), 257, 86);

it.each(
  [
    [twoRows, 1, 1, 0, 114],
    [twoRows, 2, 3, 0, 120],
    [twoRows, 3, 4, 0, 124],
    [twoRows, 2, 3, 20, 104],
    [interleavedCode(codeFromSpec(ccsdsSpec({ basis: 'dual' })), { depth: 5 }), 1, 1, 0, 26],
    [interleavedCode(codeFromSpec(ccsdsSpec()), { depth: 5 }), 1, 1, 8, 20],
    [interleavedCode(rows(2, GF(243), 40, 9), { depth: 2 }), 1, 1, 0, 24],
    [rows(3, goldilocks, 30, 3), 1, 2, 1, 22],
    [grsCode(babyBear, { n: 64, k: 4 }), 1, 5, 0, 45],
    [grsCode(babyBear, { n: 12, k: 1 }), 1, 5, 0, 9],
    [grsCode(GF(256), { n: 64, k: 27 }), 2, 3, 0, 20],
  ].map(([code, ...rest]) => [code.name, ...rest, code]),
)(
  '%s with (%i, %i) and %i erasures decodes %i random errors, and not one more',
  (_name, s, l, erasures, radius, code) => {
    const options = hopeful(s, l);
    expect(paperRadius(code.n - erasures, code.k / code.width, code.width, s, l)).toBe(radius);
    expect(largestRadius(code, { ...options, erasures })).toBe(radius);
    expect(decodingParameters(code, { ...options, erasures })).toMatchObject({
      radius,
      complete: false,
      multiplicity: s,
      listSize: l,
    });
    expect(failureRate(code, options, radius, 20, erasures)).toBeLessThanOrEqual(0.05);
    expect(failureRate(code, options, radius + 1, 10, erasures)).toBeGreaterThanOrEqual(0.9);
  },
);

it('does not promise the one error more that the formula gives for s = l', () => {
  const code = rows(4, babyBear, 40, 9);
  expect([paperRadius(40, 9, 4, 2, 2), largestRadius(code, hopeful(2, 2))]).toEqual([25, 24]);
  expect(failureRate(code, hopeful(2, 2), 24, 5)).toBe(0);
});

it('finds fewer errors than its radius too', () => {
  const random = randomSource('fewer');
  const decoder = powerDecoder(twoRows, { multiplicity: 2, listSize: 3, allowIncomplete: true });
  const sent = twoRows.encode(random.vector(twoRows.field, twoRows.k));
  for (const errors of [0, 1, 85, 86, 100, 119]) {
    const [{ codeword, distance }] = decoder.decode(damaged(twoRows, sent, random.positions(257, errors), random));
    expect([codeword, distance]).toEqual([sent, errors]);
  }
});

it.each([
  [1, 40],
  [5, 2],
  [3, 3],
])('takes the degrees (%i, %i), and ignores what they have in excess', (s, l) => {
  expect(failureRate(rows(2, GF(257), 60, 20), hopeful(s, l), 26, 10)).toBe(0);
});

it('returns only codewords within the radius, whatever the word', () => {
  const random = randomSource('any word');
  let found = 0;
  for (let trial = 0; trial < 400; trial++) {
    const F = GF([2, 4, 5, 7, 9][random.below(5)]);
    const n = 1 + random.below(F.order);
    const code = rows(1 + random.below(3), F, n, 1 + random.below(n));
    const erasures = random.positions(n, random.below(code.designedDistance));
    const radius = random.below(n - erasures.length + 1);
    const word = random.vector(F, n * code.width);
    const list = createDecoder(code, hopeful(1 + random.below(3), 1 + random.below(4))).decode(word, {
      erasures,
      radius,
    });
    expect(checkedList(code, list, word, radius, erasures).length).toBeLessThanOrEqual(1);
    found += list.length;
  }
  expect(found).toBeGreaterThan(100);
});

it('stops at half the distance without allowIncomplete, where it is complete', () => {
  const options = { algorithm: 'power', multiplicity: 2, listSize: 3 };
  expect([largestRadius(twoRows, options), uniqueRadius(twoRows)]).toEqual([85, 85]);
  expect(decodingParameters(twoRows, options)).toMatchObject({ radius: 85, complete: true });
  expect(() => createDecoder(twoRows, { ...options, radius: 86 })).toThrow(
    /past half the distance .* the largest is 85\. With allowIncomplete/,
  );
  expect(decodingParameters(twoRows, { radius: 100 }).algorithm).not.toBe('power');
  expect(() => createDecoder(twoRows, { radius: 114 })).toThrow(/Johnson bound .* the largest is 109/);
});

it('chooses the least degrees that are not fixed', () => {
  const options = { algorithm: 'power', allowIncomplete: true };
  const degreesAt = (radius) => {
    const { multiplicity, listSize } = decodingParameters(twoRows, { ...options, radius });
    return [multiplicity, listSize];
  };
  expect([114, 115, 120, 124].map(degreesAt)).toEqual([
    [1, 1],
    [2, 3],
    [2, 3],
    [3, 4],
  ]);
  expect(decodingParameters(twoRows, options).radius).toBe(120);
  expect(() => degreesAt(140)).toThrow(
    /radius 140 is past what random errors allow .* the largest that works is 1[23]\d/,
  );
  expect(() => createDecoder(rows(1000, GF(257), 257, 86), { ...hopeful(900, 2 ** 31), radius: 170 })).toThrow(
    /past the limit/,
  );
  expect(largestRadius({ n: 64, k: 4 }, hopeful(1, 5))).toBe(45);
});
