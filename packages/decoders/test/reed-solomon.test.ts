import { codeFromSpec, createDecoder, decodingParameters, grsCode, largestRadius, reedSolomonCode } from '@rs/decoders';
import { GF } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { loadVectors } from '../../../test/vectors/load.js';
import { checkedList, expectVectorCases } from './oracles.js';

describe.each(loadVectors('reed-solomon'))('$name', (entry) => {
  const { radius } = entry;
  const unlimited = { radius, algorithm: 'guruswami-sudan', maxWork: Infinity, maxMemory: Infinity };
  const algorithms = [
    'wu',
    'auto',
    ...(decodingParameters({ n: entry.n, k: entry.k }, unlimited).multiplicity <= 16 ? ['guruswami-sudan'] : []),
  ];
  it.each(algorithms)('matches the vectors with %s', (algorithm) =>
    expectVectorCases(createDecoder(codeFromSpec(entry.code), { algorithm, radius }), entry),
  );
});

describe.each([
  [256, 255, 100],
  [2013265921, 700, 200],
  [65536, 1500, 500],
])('a long code over GF(%i)', (order, n, k) => {
  const F = GF(order);
  const random = randomSource(order);
  const code = grsCode(F, { k, points: random.points(F, n) });

  it.each(['unique', 'guruswami-sudan', 'wu'])(
    '%s finds the sent word under any mix of errors and erasures',
    (algorithm) => {
      const decoder = createDecoder(code, { algorithm });
      for (const count of [0, 1, 40, n - k]) {
        const { radius } = decodingParameters(code, { algorithm, erasures: count });
        for (const errors of new Set([0, radius >> 1, Math.max(0, radius - 3), radius])) {
          const message = random.vector(F, k);
          const positions = random.positions(n, count + errors);
          const list = decoder.decode(random.corrupt(F, code.encode(message), positions), {
            erasures: positions.slice(0, count),
          });
          expect([list[0].message, list[0].distance]).toEqual([message, errors]);
        }
      }
    },
  );
});

it.each(['guruswami-sudan', 'wu'])('%s runs past its guarantee only on request', (algorithm) => {
  const code = grsCode(GF(64), { n: 64, k: 16 });
  const fixed = { algorithm, multiplicity: 1, listSize: 2 };
  const radius = largestRadius(code, fixed) + 1;
  expect(() => createDecoder(code, { ...fixed, radius })).toThrow(
    `the largest that works is ${radius - 1}, or set allowIncomplete`,
  );
  const decoder = createDecoder(code, { ...fixed, radius, allowIncomplete: true });
  expect(decoder.parameters).toMatchObject({ ...fixed, radius, complete: false });
  const random = randomSource(algorithm);
  const sent = code.encode(random.vector(code.field, 16));
  const word = random.corrupt(code.field, sent, random.positions(64, radius - 2));
  expect(checkedList(code, decoder.decode(word), word, radius)).toContain(String(sent));
});

it('shows an observer each stage, the interpolant and its roots', () => {
  const code = grsCode(GF(16), { n: 16, k: 3 });
  const word = randomSource(1).corrupt(code.field, code.encode([1, 2, 3]), [0, 1, 2, 3, 4, 5, 6, 7]);
  const seen = { stages: [] };
  const observer = {
    stage: (name) => seen.stages.push(name),
    interpolant: (Q) => (seen.Q = Q),
    seriesRoots: (roots) => (seen.roots = roots),
  };
  const decoder = createDecoder(code, { algorithm: 'guruswami-sudan', radius: 8 });
  decoder.decode(word, { observer });
  expect(seen.stages).toEqual(['interpolation', 'roots', 'candidates']);
  expect(seen.Q).toHaveLength(decoder.parameters.listSize + 1);
  expect(seen.roots).toContainEqual({ prefix: [1, 2, 3], multiplicity: 1 });
});

it('names the cause of a bad word', () => {
  const decoder = createDecoder(reedSolomonCode(GF(256), { n: 26, k: 9 }), { radius: 10 });
  const word = new Array(26).fill(0);
  expect(() => decoder.decode(word.slice(1))).toThrow("the word has 25 symbols, but this code's words have 26");
  expect(() => decoder.decode(word.with(12, 256))).toThrow('symbol 12 is 256, but GF(256) holds 0 to 255');
  expect(() => decoder.decode('text')).toThrow(/the word must be an array/);
  expect(() => decoder.decode(word, { erasures: [26] })).toThrow(/erasures\[0\] is 26, but must be from 0 to 25/);
  expect(() => decoder.decode(word, { erasures: [3, 3] })).toThrow(/position 3 twice/);
  expect(() => decoder.decode(word, { erasure: [3] })).toThrow(/unknown key "erasure"/);
  expect(() => decoder.decode(word, { erasures: [0, 1, 2, 3, 4, 5] })).toThrow(/with 6 erasures; the largest is 7/);
  expect(() => decoder.decode(word, { erasures: [...word.keys()].slice(8) })).toThrow(
    /18 erasures are too many .* the most is 17/,
  );
  expect(decoder.decode(word.with(4, null), { erasures: Uint8Array.of(4) })[0].distance).toBe(0);
});
