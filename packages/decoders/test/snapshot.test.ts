// What several hundred pairs of a code and an algorithm are given. `snapshots/parameters.txt` follows the measured costs,
// and `vitest -u` records a change that is meant. `snapshots/default-radii.json` only gains lines, as stored experiments
// rely on it.
import { readFileSync } from 'node:fs';
import { babyBear, GF, goldilocks } from '@rs/field';
import { expect, test } from 'vitest';
import {
  agCode,
  algorithmsFor,
  bchCode,
  curveCode,
  cyclicCode,
  decodingParameters,
  dualCode,
  ellipticCurve,
  extendedCode,
  foldedCode,
  goppaCode,
  grsCode,
  hermitianCode,
  interleavedCode,
  johnsonRadius,
  kleinCurve,
  largestRadius,
  linearCode,
  multiplicityCode,
  planeCurve,
  puncturedCode,
  randomGoppaSpec,
  reedSolomonCode,
  shortenedCode,
  subfieldSubcode,
  suzukiCurve,
} from '../src/index.js';

const P = babyBear.order;
const GOLAY = [1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1];
const { support, polynomial } = randomGoppaSpec({ field: { order: 256 }, n: 200, degree: 12, seed: 'snapshot' });

function codesOn(backend) {
  const F = (order) => GF(order, { backend });
  const rs = (order, n, k) => reedSolomonCode(F(order), { n, k });
  const grs = (order, n, k) => grsCode(F(order), { n, k });
  const bch = (order, n, designedDistance, more = {}) => bchCode(F(order), { n, designedDistance, ...more });
  const golay = Array.from({ length: 12 }, (_, i) => Array.from({ length: 23 }, (_, j) => GOLAY[j - i] ?? 0));
  const folded = foldedCode(F(P), { n: 64, k: 256, folding: 16 });
  return [
    ...[2, 5, 11].map((k) => rs(16, 15, k)),
    ...[9, 15].map((k) => rs(32, 31, k)),
    ...[16, 64, 128, 191, 223].map((k) => rs(256, 255, k)),
    rs(1024, 544, 514),
    rs(1024, 1023, 512),
    grs(7, 7, 1),
    ...[P, 257, 2 ** 31 - 1, 2 ** 32 - 5, 3 ** 5, 3 ** 19, 2 ** 16, 2 ** 30, 2 ** 31].map((q) => grs(q, 200, 50)),
    ...[256n, goldilocks.order, 2n ** 61n - 1n, 2n ** 127n - 1n, 2n ** 128n].map((q) => grs(q, 128, 32)),
    grs(BigInt(P) ** 4n, 256, 64),
    grs(P, 65536, 16384),
    bch(64, 63, 13),
    bch(256, 255, 61),
    bch(8192, 4200, 17),
    bch(64, 63, 10, { firstRoot: 0 }),
    bch(64, 63, 12, { firstRoot: 5 }),
    bch(81, 80, 20, { alphabet: 3 }),
    goppaCode(F(256), { support, polynomial }),
    cyclicCode(F(2), { n: 23, generator: GOLAY }),
    cyclicCode(F(2), { n: 40, generator: [1, 1] }),
    linearCode(F(2), { generator: golay }),
    hermitianCode(4, { m: 20, field: F(16) }),
    hermitianCode(8, { m: 128, field: F(64) }),
    agCode(ellipticCurve(F(101), [3, 7]), { m: 12 }),
    folded,
    foldedCode(F(P), { n: 256, k: 16384, folding: 256 }),
    multiplicityCode(F(P), { n: 64, k: 256, order: 16 }),
    multiplicityCode(F(64), { n: 32, k: 40, order: 4 }),
    interleavedCode(rs(256, 255, 223), { depth: 5 }),
    interleavedCode(grs(257, 257, 86), { depth: 2 }),
    interleavedCode(bch(64, 63, 13), { depth: 3 }),
    interleavedCode(folded, { depth: 2 }),
    { n: 255, k: 128 },
    { n: 100_000, k: 25_000 },
    ...[58, 64].map((m) => hermitianCode(4, { m, field: F(16) })),
    // prettier-ignore
    ...[
      curveCode(kleinCurve(F(8)), { divisor: [[[0, 0], 7]] }),
      curveCode(kleinCurve(F(8)), { divisor: [[{ zeroOf: ['x^2 + x + 1', 'y + x + 1'] }, 3]] }),
      curveCode(suzukiCurve(8, F(8)), { divisor: [['infinity', 30], [[0, 0], 5]], differential: true }),
      curveCode(planeCurve(F(101), 'y^2 = x^6 + x + 3'), { divisor: [[{ zeroOf: ['1/x', 'y/x^3 - 1'] }, 20]] }),
    ],
    dualCode(rs(256, 255, 191)),
    dualCode(bch(64, 63, 13)),
    dualCode(hermitianCode(4, { m: 50, field: F(16) })),
    puncturedCode(rs(256, 255, 128), [0, 1, 2]),
    shortenedCode(bch(256, 255, 61), [0, 1, 2]),
    extendedCode(bch(64, 63, 13)),
    subfieldSubcode(rs(81, 80, 70), 3),
  ];
}

function answer(question) {
  try {
    return question();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return error.message;
  }
}

const nameOf = (code) => code.name ?? `[${code.n}, ${code.k}]`;
const pairsOf = (code) => ['auto', ...algorithmsFor(code)];
const compact = (value) => JSON.stringify(value).replace(/["{}]/g, '');

test('the parameters and refusals are those on record', async () => {
  const lines = codesOn(undefined).flatMap((code) => [
    `\n${nameOf(code)}`,
    ...pairsOf(code).flatMap((algorithm) => {
      const largest = Number(answer(() => largestRadius(code, { algorithm, maxWork: 1e9 }))) || 0;
      const questions = [{}, { radius: Math.max(0, largest) }, { radius: johnsonRadius(code) + 1, erasures: 1 }];
      return questions.map((options) => {
        const given = answer(() => Object.values(decodingParameters(code, { algorithm, ...options })));
        return `${algorithm}(${compact(options)}) ${compact(given)}`;
      });
    }),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('snapshots/parameters.txt');
});

/** A refusal under a given limit still names the radius. */
function defaultRadii(code) {
  const settings = [{}, { erasures: 1 }, { maxWork: 1e5 }, { maxWork: 3e6 }, { maxWork: 1e8 }, { maxMemory: 1e6 }];
  const radiusOf = (options) => {
    const given = answer(() => decodingParameters(code, options).radius);
    return typeof given === 'number' ? given : Number(/^radius (\d+)/.exec(given)?.[1] ?? -1);
  };
  return pairsOf(code).map((algorithm) => settings.map((more) => radiusOf({ algorithm, ...more })).join(' '));
}

test.each([undefined, 'portable'])('default radii never move (backend %s)', (backend) => {
  const stored = JSON.parse(readFileSync(new URL('snapshots/default-radii.json', import.meta.url), 'utf8'));
  expect(codesOn(backend).map((code) => [nameOf(code), ...defaultRadii(code)])).toEqual(stored);
});
