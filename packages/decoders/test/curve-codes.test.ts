import {
  agCode,
  codeFromSpec,
  createDecoder,
  curveCode,
  decodingParameters,
  giuliettiKorchmarosCurve,
  hermitianCode,
  hermitianCurve,
  interleavedCode,
  johnsonRadius,
  kleinCurve,
  largestRadius,
  planeCurve,
  suzukiCurve,
  uniqueRadius,
} from '@rs/decoders';
import { GF, goldilocks } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { forSeeds, randomSource } from '../../../test/random.js';
import { seeded } from './families.js';
import { allCodewords, codewordsOf, range, rankOf, searchedList } from './oracles.js';
import { NO_CODE, randomOptions, randomPlaneCurve } from './random-curves.js';
import { between, damaged, pick } from './random-words.js';

const generatorOf = (code) =>
  code ? range(code.k).map((i) => code.encode(range(code.k).map((j) => Number(i === j)))) : [];

function codeOrNone(curve, options) {
  try {
    return curveCode(curve, options);
  } catch (error) {
    if (!NO_CODE.test(error.message)) throw error;
  }
}

/** Decodes a random codeword with as many errors as the radius, and says whether it is listed. */
function isListed(code, options, random, count = 0) {
  const { radius } = decodingParameters(code, { ...options, erasures: count });
  const message = random.vector(code.field, code.k);
  const positions = random.positions(code.n, radius + count);
  const word = damaged(code, code.encode(message), positions, random);
  const list = createDecoder(code, options).decode(word, { erasures: positions.slice(radius) });
  return list.some((candidate) => String(candidate.message) === String(message));
}

describe.each([2, 3, 4, 5, 8, 9, 13])('over GF(%i)', (q) => {
  const F = GF(q);

  it('a code holds the values of L(G), its differential code is the dual, and both are systematic', () =>
    forSeeds(12, (random) => {
      const curve = randomPlaneCurve(F, random);
      const options = randomOptions(curve, random, 1 + random.below(curve.places().length + curve.genus + 1));
      const [code, dual] = [false, true].map((differential) => codeOrNone(curve, { ...options, differential }));
      if (!code && !dual) return;
      const { places, n } = code ?? dual;
      const values = curve
        .riemannRochBasis(options.divisor)
        .map((f) => places.map((place) => curve.evaluate(f, place)));
      const [rows, checks] = [code, dual].map(generatorOf);
      expect([rankOf(F, values), rankOf(F, [...values, ...rows]), n - checks.length]).toEqual(
        new Array(3).fill(rows.length),
      );
      const dot = (a, b) => a.reduce((total, symbol, i) => F.add(total, F.mul(symbol, b[i])), 0);
      expect(rows.flatMap((row) => checks.map((check) => dot(row, check))).filter(Boolean)).toEqual([]);

      for (const own of [code, dual].filter(Boolean)) {
        const matrix = generatorOf(own);
        expect(matrix.map((row) => row.findIndex(Boolean))).toEqual(own.informationSet);
        expect(matrix.map((row) => own.informationSet.map((i) => row[i]))).toEqual(
          matrix.map((_, i) => matrix.map((_, j) => Number(i === j))),
        );
        expect(isListed(own, { algorithm: 'unique' }, random, random.below(own.distanceBound))).toBe(true);
      }
    }));
});

it(
  'lists what a scan lists on many words, at half the order bound and at the largest cheap radius',
  { timeout: 0 },
  () => {
    const random = seeded('many words');
    let [words, long] = [0, 0];
    while (words < Number(process.env.RS_CASES ?? 600)) {
      const F = GF(pick(random, [2, 3, 4, 5, 7, 8, 9]));
      const curve = random.below(4) ? randomPlaneCurve(F, random) : kleinCurve(F);
      const code = codeOrNone(curve, randomOptions(curve, random, 1 + random.below(4)));
      if (!code || F.order ** code.k > 800) continue;
      const codewords = allCodewords(code);
      const settings = [{ algorithm: 'unique' }, { algorithm: 'auto', maxWork: 3e5 }];
      const decoders = settings.map((options) => createDecoder(code, { ...options, radius: 0 }));
      for (const count of [0, random.below(code.distanceBound)]) {
        const radii = settings.map((options) => largestRadius(code, { ...options, erasures: count }));
        for (let i = 0; i < 15; i++, words++) {
          const [word, erasures] = [between(code, codewords, random), random.positions(code.n, count)];
          const lists = decoders.map((decoder, d) => codewordsOf(decoder.decode(word, { erasures, radius: radii[d] })));
          expect(lists, JSON.stringify(code.spec)).toEqual(
            radii.map((radius) => searchedList(code, codewords, word, radius, erasures)),
          );
          long += Number(lists[1].length > 1);
        }
      }
    }
    expect(long).toBeGreaterThan(words / 100);
  },
);

// prettier-ignore
const LARGE = [
  ['Suzuki, two points', () => curveCode(suzukiCurve(8), { divisor: [['infinity', 24], [[0, 0], -3]] })],
  ['Suzuki, differential', () => curveCode(suzukiCurve(8), { divisor: [['infinity', 60], [[0, 0], 7]], differential: true })],
  ['GK', () => curveCode(giuliettiKorchmarosCurve(2), { divisor: [['infinity', 40]] })],
  ['Hermitian, on all 65 places', () => curveCode(hermitianCurve(4), { divisor: [[planeCurve(GF(16), 'y^4 + y = x^5').places(3)[0], 5]] })],
  ['a tower', () => curveCode(planeCurve(GF(16), '(x^3 + 1) (y^4 + y) = x^4'), { divisor: [[{ zeroOf: ['1/x'] }, 9], [[0, 0], 4]] })],
  ['one-point Hermitian', () => hermitianCode(4, { m: 15 })],
];

describe.each(LARGE)('%s', (name, build) => {
  it('is decoded past half its distance, with and without erasures', () => {
    const [code, random] = [build(), randomSource(name)];
    const options = { algorithm: 'guruswami-sudan', multiplicity: 6 };
    expect(largestRadius(code, options)).toBeGreaterThan((code.designedDistance - 1) >> 1);
    for (const count of [0, 0, 3]) expect(isListed(code, options, random, count)).toBe(true);
  });

  it.each([
    [1, 2, 3],
    [2, 1, 1],
    [3, 1, 2],
  ])('has the radius of a Reed-Solomon code in power decoding, at depth %i and degrees (%i, %i)', (depth, s, l) => {
    const [row, random] = [build(), randomSource(name)];
    const options = { algorithm: 'power', multiplicity: s, listSize: l, allowIncomplete: true };
    const rs = codeFromSpec({ type: 'grs', field: { order: 257 }, n: row.n, k: row.n - row.designedDistance + 1 });
    const [code, peer] = [row, rs].map((own) => interleavedCode(own, { depth }));
    const radius = largestRadius(code, options);
    expect(radius).toBe(largestRadius(peer, options));
    expect(radius).toBeGreaterThan(uniqueRadius(code));
    expect(range(10).filter((i) => isListed(code, options, random, i % 2)).length).toBeGreaterThanOrEqual(8);
  });
});

it('reaches half the order bound on the high-rate Hermitian codes', () => {
  // Feng and Rao's bound for the dual of the first r monomials: the fewest ways to write a later pole order as a sum of two.
  const orders = hermitianCurve(4).poleOrders(60);
  const sums = orders.map((order) => orders.filter((part) => orders.includes(order - part)).length);
  const codes = range(20).map((i) => hermitianCode(4, { m: 55 + i }));
  expect(codes.map(({ k }) => k)).toEqual(codes.map(({ m }) => 64 - hermitianCurve(4).dimension(74 - m)));
  expect(codes.map(({ distanceBound }) => distanceBound)).toEqual(
    codes.map(({ k }) => Math.min(...sums.slice(64 - k))),
  );
  const random = randomSource('order bound');
  for (const code of codes) {
    const radius = (code.distanceBound - 1) >> 1;
    for (const algorithm of ['unique', 'auto']) expect(isListed(code, { algorithm, radius }, random)).toBe(true);
    const message = random.vector(code.field, code.k);
    expect(code.unencode(code.encode(message))).toEqual(message);
  }
  expect(() => hermitianCode(4, { m: 75 })).toThrow(/m is 75, but must be at most 74/);
});

it('keeps the default radii of one-point codes, and gives other codes those of the order bound', () => {
  const [old, general] = [hermitianCode(4, { m: 58 }), curveCode(hermitianCurve(4), { divisor: [['infinity', 58]] })];
  const radii = (code) => [
    createDecoder(code).radius,
    uniqueRadius(code),
    largestRadius(code, { algorithm: 'unique' }),
  ];
  expect([old, general].map(({ designedDistance, distanceBound }) => [designedDistance, distanceBound])).toEqual([[6, 8], [6, 8]]); // prettier-ignore
  expect([radii(old), radii(general)]).toEqual([[2, 2, 3], [3, 3, 3]]); // prettier-ignore
  expect(decodingParameters(old, { radius: 3 }).algorithm).toBe('unique');
  expect(() => createDecoder(old, { algorithm: 'unique', radius: 4 })).toThrow(
    /past half the order bound .* the largest is 3/,
  );

  const past = hermitianCode(4, { m: 64 });
  expect([past.k, past.designedDistance, createDecoder(past).radius, johnsonRadius(past)]).toEqual([58, 1, 1, 1]);
  expect(() => createDecoder(past, { algorithm: 'guruswami-sudan' })).toThrow(/has no radius on this \[64, 58\] code/);
});

it('lets the engine start the voting on a long code', () => {
  const random = randomSource('long');
  const curve = planeCurve(GF(8009), 'y^2 = x^3 + x + 3');
  const codes = [
    hermitianCode(19, { m: 4000 }),
    // Every rational place is a position.
    curveCode(curve, { divisor: [[curve.divisorOf('x^2 - 3').find(([{ degree }]) => degree > 1)[0], 200]] }),
    curveCode(curve, { divisor: [['infinity', 5000], [curve.places()[0], -2]] }), // prettier-ignore
    curveCode(curve, { divisor: [['infinity', 3000]], differential: true }), // prettier-ignore
  ];
  for (const code of codes)
    for (const count of [0, 3]) expect(isListed(code, { algorithm: 'unique' }, random, count)).toBe(true);
});

it('decodes over a field whose places cannot be listed', () => {
  const F = goldilocks;
  // The nodal cubic has the points (t^2 - 1, t (t^2 - 1)).
  const curve = planeCurve(F, 'y^2 = x^2 (x + 1)');
  const places = range(30)
    .map((i) => BigInt(i + 2))
    .map((t) => [t * t - 1n, t * (t * t - 1n)]);
  const divisor = [[{ zeroOf: ['y/x - 1'] }, 7], [{ zeroOf: ['y/x + 1'] }, -2]]; // prettier-ignore
  const code = codeFromSpec(JSON.parse(JSON.stringify(curveCode(curve, { divisor, places }).spec)));
  expect([code.k, isListed(code, { radius: 16 }, randomSource(1))]).toEqual([6, true]);
});

it('gives the same codewords and lists on the portable backend, and with bigints', () => {
  const options = { divisor: [[[0, 0], 21], [{ zeroOf: ['1/y'] }, -2]], differential: true }; // prettier-ignore
  const codes = [GF(8), GF(8, { backend: 'portable' }), GF(8n)].map((F) => curveCode(kleinCurve(F), options));
  const words = codes.map(({ field, k, encode }) => String(encode(range(k).map((i) => field.element(i + 1)))));
  expect(new Set(words).size).toBe(1);
  for (const code of codes)
    expect(isListed(code, { algorithm: 'guruswami-sudan', multiplicity: 4 }, randomSource(1))).toBe(true);
});

it('states its sizes and its spec', () => {
  const code = curveCode(kleinCurve(), { divisor: [[[0, 0], 20], [[0, 0], -2]], differential: true }); // prettier-ignore
  expect(code).toMatchObject({ name: 'Differential AG [23, 7] over GF(8)', type: 'curve', designedDistance: 14 });
  expect(code.spec).toEqual({
    type: 'curve',
    field: GF(8).spec,
    equation: [[1, 0, 3], [1, 3, 1], [1, 1, 0]], // prettier-ignore
    divisor: [[[0, 0], 18]], // prettier-ignore
    differential: true,
  });
  expect(codeFromSpec({ ...code.spec, equation: 'x^3 y + y^3 = x' }).spec).toEqual(code.spec);
});

// prettier-ignore
it.each([
  [{ places: [[1, 2], [1, 4], { zeroOf: ['x + 1', 'y + 2'] }] }, /places\[0\] and places\[2\] are both \(1, 2\)/],
  [{ places: [[1, 2], [0, 0]] }, /places\[1\] is \(0, 0\), which is in the divisor/],
  [{ places: ['infinity'] }, /places\[0\] is infinity, which fits 2 places/],
  [{ places: [kleinCurve().places(2)[0]] }, /of degree 2, but a position must be rational/],
  [{ places: [] }, /the number of places is 0/],
  [{ divisor: [[[0, 0], -1]] }, /the code is empty: no function of this divisor of degree -1/],
  [{ divisor: [[[0, 0], 2], [[1, 2], -1]] }, /the code is empty: no function/],
  [{ divisor: [[[0, 0], 40]], differential: true }, /the code is empty: the evaluation code .* holds every word/],
  [{ divisor: kleinCurve().places().map((place) => [place, 1]) }, /no rational place outside the divisor/],
  [{ divisor: undefined }, /the divisor must be an array/],
  [{ differential: 'yes' }, /differential must be true or false/],
  [{ m: 3 }, /unknown key "m"/],
])('refuses the options %j', (options, message) =>
  expect(() => curveCode(kleinCurve(), { divisor: [[[0, 0], 7]], ...options })).toThrow(message),
);

it('refuses what is no curve of its kind', () => {
  expect(() => curveCode(GF(8), { divisor: [] })).toThrow(/expected a curve/);
  expect(() => agCode(kleinCurve(), { m: 3 })).toThrow(/use curveCode/);
});
