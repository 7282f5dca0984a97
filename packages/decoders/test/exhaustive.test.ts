import {
  ccsdsSpec,
  codeFromSpec,
  createDecoder,
  decodingParameters,
  exhaustiveDecoder,
  grsCode,
  johnsonRadius,
  largestRadius,
  qrBlockSpec,
} from '@rs/decoders';
import { GF } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { logBall } from '../src/costs/lists.js';
import { measuredCosts } from '../src/costs/pricing.js';
import { withinRadius } from '../src/decoding/decoder.js';
import { coveringGroups, familySize } from '../src/exhaustive/covering.js';
import { enumerationMethod } from '../src/exhaustive/enumeration.js';
import { shorteningPlan } from '../src/families/reed-solomon/shortening.js';
import { allCodewords, checkedList, searchedList } from './oracles.js';
import { between } from './random-words.js';

/** The list by a given plan, rather than by the cheapest. */
function listBy(plan, code, word, radius, erasures = []) {
  const received = {
    word: word.map((symbol, i) => (erasures.includes(i) ? code.field.zero : symbol)),
    erasures: erasures.toSorted((a, b) => a - b),
  };
  const { run } =
    plan === 'enumeration' ? enumerationMethod(code, measuredCosts).plan({ radius, erasures: erasures.length }) : plan;
  const list = withinRadius(received, run(received), radius);
  return checkedList(code, list, word, radius, erasures);
}

const shortenings = (code, radius, erasures = 0) =>
  Array.from({ length: code.k }, (_, j) => shorteningPlan(code, measuredCosts, radius, erasures, j + 1)).filter(
    (plan) => plan && plan.work < 3e7,
  );

it('has a set free of errors for every error pattern', () => {
  for (let n = 1; n <= 10; n++) {
    for (let pattern = 0; pattern < 2 ** n; pattern++) {
      const correct = Array.from({ length: n }, (_, i) => (pattern >> i) & 1);
      const t = correct.filter((bit) => !bit).length;
      for (let j = 1; j + t <= n; j++) {
        const rest = [...correct];
        const groups = coveringGroups(n, t, j).flatMap(({ size, count }) =>
          Array.from({ length: count }, () => rest.splice(0, size)),
        );
        if (!groups.some((group) => group.filter(Boolean).length >= j)) expect.fail(`${correct}, sets of ${j}`);
      }
    }
  }
  expect(familySize(coveringGroups(26, 12, 5), 5)).toBe(126 + 56 + 56);
});

it('gives the same lists by enumeration and by every amount of shortening', () => {
  const solvers = new Set();
  let longest = 0;
  for (const [q, n, k, count] of [
    [11, 11, 4, 0],
    [11, 11, 4, 1],
    [13, 13, 4, 0],
    [8, 8, 5, 0],
    [9, 9, 3, 2],
  ]) {
    const random = randomSource(`${q} ${count}`);
    const code = grsCode(GF(q), { n, k, multipliers: Array.from({ length: n }, () => random.nonzero(GF(q))) });
    const codewords = allCodewords(code);
    for (let radius = Math.floor((n - count - k) / 2) + 1; radius <= n - count - k; radius++) {
      for (const word of [random.vector(code.field, n), between(code, codewords, random)]) {
        const erasures = random.positions(n, count);
        const expected = searchedList(code, codewords, word, radius, erasures);
        longest = Math.max(longest, expected.length);
        for (const plan of ['enumeration', ...shortenings(code, radius, count)]) {
          solvers.add(plan.shortened?.algorithm ?? k - plan.positions);
          expect(listBy(plan, code, word, radius, erasures)).toEqual(expected);
        }
      }
    }
  }
  expect([...solvers]).toEqual(expect.arrayContaining(['guruswami-sudan', 0, 1]));
  expect(longest).toBeGreaterThan(100);
});

it('gives the same lists with Wu on the shortened codes as with information sets', () => {
  const code = grsCode(GF(16), { n: 16, k: 10 });
  const random = randomSource('wu');
  for (const erasures of [[], [3, 9]]) {
    const radius = 4 - erasures.length / 2;
    const plans = shortenings(code, radius, erasures.length);
    expect(plans.map((plan) => plan.shortened?.algorithm)).toContain('wu');
    for (const errors of [radius - 1, radius, radius, 10]) {
      const word = random.corrupt(code.field, code.encode(random.vector(code.field, 10)), random.positions(16, errors));
      const expected = listBy(plans.at(-1), code, word, radius, erasures);
      for (const plan of plans) expect(listBy(plan, code, word, radius, erasures)).toEqual(expected);
    }
  }
});

it.each([
  ['Goldilocks', { type: 'grs', field: { order: '18446744069414584321' }, n: 12, k: 4 }, 7],
  ['the dual basis', { ...ccsdsSpec({ basis: 'dual' }), n: 7, k: 2 }, 5],
  ['a QR block', qrBlockSpec(1, 'H'), 12],
])('finds two planted codewords past the Johnson radius: %s', (name, spec, radius) => {
  const code = codeFromSpec(spec);
  const random = randomSource(name);
  const decoder = createDecoder(code, { algorithm: 'exhaustive', radius });
  expect(radius).toBeGreaterThan(johnsonRadius(code));
  // The second codeword shares the first k - 1 symbols, and the word takes the rest from each in turn.
  const first = code.encode(random.vector(code.field, code.k));
  const [{ codeword: second }] = createDecoder(code, { radius: 0 }).decode(
    random.corrupt(code.field, first, [code.k - 1]),
    { erasures: [...first.keys()].slice(code.k) },
  );
  const word = first.map((symbol, i) => (i % 2 ? symbol : second[i]));
  const list = checkedList(code, decoder.decode(word), word, radius);
  expect(list).toEqual(expect.arrayContaining([String(first), String(second)]));
  if (code.k === 2) expect(listBy('enumeration', code, word, radius)).toEqual(list);
});

describe('a QR version 1-H block', () => {
  const code = codeFromSpec(qrBlockSpec(1, 'H'));
  const random = randomSource('qr');
  const sent = code.encode(random.vector(code.field, 9));
  const word = random.corrupt(code.field, sent, random.positions(26, 12));

  it('is decoded one past Johnson by default, wherever the errors fall', () => {
    const decoder = exhaustiveDecoder(code);
    expect(decoder.parameters).toMatchObject({ radius: 12, complete: true, plan: { method: 'puncturing' } });
    for (const start of [0, 7, 14]) {
      const burst = random.corrupt(code.field, sent, [...sent.keys()].slice(start, start + 12));
      expect(decoder.decode(burst)[0]).toMatchObject({ codeword: sent, distance: 12 });
    }
  });

  it('is never searched by auto', () => {
    expect(() => createDecoder(code, { radius: 12 })).toThrow(/past the Johnson bound .* the largest is 11/);
  });

  it('reports progress from 0 to the planned steps', () => {
    const decoder = exhaustiveDecoder(code, { radius: 13 });
    const seen = [];
    decoder.decode(word, { observer: { progress: (done, total) => seen.push(done / total) } });
    expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
    expect(seen.length).toBeGreaterThan(2);
    expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
    expect(seen.at(-2)).toBeGreaterThan(0.5);
  });

  it('can be cancelled, and decodes again afterwards', () => {
    const decoder = exhaustiveDecoder(code, { radius: 15 });
    const controller = new AbortController();
    const progress = (done) => done > 0 && controller.abort(new Error('enough'));
    expect(() => decoder.decode(word, { observer: { progress }, signal: controller.signal })).toThrow('enough');
    let polls = 0;
    const signal = {
      get aborted() {
        return ++polls > 3;
      },
    };
    expect(() => decoder.decode(word, { signal })).toThrow(expect.objectContaining({ name: 'AbortError' }));
    expect(() => decoder.decode(word, { signal: controller })).toThrow(/signal must be an AbortSignal/);
    expect(decoder.decode(word, { radius: 12 })[0].codeword).toEqual(sent);
  });

  it('obeys the limits, which count the list too', () => {
    const options = { algorithm: 'exhaustive', maxWork: 1e8 };
    const largest = largestRadius(code, options);
    expect(decodingParameters(code, { ...options, radius: largest }).work).toBeLessThanOrEqual(1e8);
    expect(() => createDecoder(code, { ...options, radius: largest + 1 })).toThrow(
      new RegExp(`maxWork raises it.*the largest that works is ${largest}`),
    );
    expect(() => exhaustiveDecoder(code, { radius: 18, maxWork: Infinity })).toThrow(/maxMemory raises it/);
    expect(() => exhaustiveDecoder(code, { radius: 27 })).toThrow(/past the length/);
    expect(() => exhaustiveDecoder(code, { listSize: 3 })).toThrow(/takes no multiplicity or listSize/);
  });
});

it('refuses a long code at once, and needs only its size for that', () => {
  expect(() => decodingParameters({ n: 65536, k: 16384 }, { algorithm: 'exhaustive', radius: 33000 })).toThrow(
    /past the limit/,
  );
  expect(() => exhaustiveDecoder(codeFromSpec(ccsdsSpec()), { radius: 20 })).toThrow(/the largest that works is 19/);
});

it('sizes a ball as exact integers do', () => {
  for (const [q, n] of [
    [2, 7],
    [2, 3000],
    [3, 900],
    [256, 700],
    [2 ** 31, 600],
  ]) {
    for (let r = 0, sphere = 1n, ball = 0n; r <= n; r++) {
      const digits = String((ball += sphere));
      const exact = Math.log(Number(`0.${digits.slice(0, 20)}`)) + digits.length * Math.LN10;
      if (!(Math.abs(logBall(q, n, r) - exact) < 1e-8)) expect.fail(`q = ${q}, n = ${n}, radius ${r}`);
      sphere = (sphere * BigInt(n - r) * BigInt(q - 1)) / BigInt(r + 1);
    }
  }
});
