import {
  ccsdsSpec,
  codeFromSpec,
  createDecoder,
  decodingParameters,
  foldedCode,
  grsCode,
  hermitianCode,
  interleavedCode,
  johnsonRadius,
  largestRadius,
  qrBlockSpec,
  reedSolomonCode,
  uniqueRadius,
  wuDecoder,
} from '@rs/decoders';
import { babyBear, GF } from '@rs/field';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const unlimited = { maxWork: Infinity, maxMemory: Infinity };

/** The counting conditions, summed term by term. */
const FEASIBLE = {
  'guruswami-sudan'(n, k, radius, s, l) {
    let unknowns = 0;
    for (let j = 0; j <= l; j++) unknowns += Math.max(0, s * (n - radius) - j * (k - 1));
    return unknowns > (n * s * (s + 1)) / 2;
  },
  wu: (n, k, radius, s, l) =>
    l >= s && (n * s * (s + 1)) / 2 < (l + 1) * (s * radius - (l * (2 * radius - (n - k + 1))) / 2),
};

it.each(Object.keys(FEASIBLE))('%s takes the least (s, l) at every radius up to the Johnson bound', (algorithm) =>
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 16 }), fc.nat(), (n, pick) => {
      const k = 1 + (pick % n);
      const top = johnsonRadius({ n, k });
      expect([(n - top) ** 2 > n * (k - 1), (n - top - 1) ** 2 > n * (k - 1)]).toEqual([true, false]);
      for (let radius = algorithm === 'wu' ? uniqueRadius({ n, k }) + 1 : 0; radius <= top; radius++) {
        const { multiplicity, listSize } = decodingParameters({ n, k }, { algorithm, radius, ...unlimited });
        const least = (s) =>
          Array.from({ length: n * (s + 1) }, (_, l) => l + 1).find((l) => FEASIBLE[algorithm](n, k, radius, s, l));
        expect(least(multiplicity)).toBe(listSize);
        for (let s = 1; s < multiplicity; s++) expect(least(s)).toBeUndefined();
        expect(largestRadius({ n, k }, { algorithm, multiplicity, listSize, ...unlimited })).toBeGreaterThanOrEqual(
          radius,
        );
      }
    }),
    { numRuns: 60 },
  ),
);

it('knows the classical figures', () => {
  const size = { n: 255, k: 223 };
  expect([uniqueRadius(size), johnsonRadius(size), uniqueRadius(size, 5), johnsonRadius(size, 32)]).toEqual([
    16, 17, 13, 0,
  ]);
  expect(decodingParameters(size, { algorithm: 'guruswami-sudan', radius: 17, ...unlimited })).toMatchObject({
    multiplicity: 112,
    listSize: 120,
  });
  expect(decodingParameters(size, { algorithm: 'wu', radius: 17 })).toMatchObject({ multiplicity: 8, listSize: 120 });
  expect(decodingParameters(size, { radius: 16 }).algorithm).toBe('unique');
  expect(decodingParameters({ n: 255, k: 8 }, { radius: 200 }).algorithm).toBe('guruswami-sudan');
  expect(largestRadius({ n: 255, k: 128 }, { algorithm: 'guruswami-sudan', multiplicity: 3, listSize: 4 })).toBe(68);
});

it('gives the Johnson radius of a binary code that erasures leave no unique radius', () => {
  const code = codeFromSpec({ type: 'bch', field: { order: 16 }, n: 15, designedDistance: 7 });
  expect([johnsonRadius(code), johnsonRadius(code, 8)]).toEqual([5, 1]);
});

it('takes a cheap default radius', () => {
  expect(decodingParameters({ n: 255, k: 223 }).radius).toBe(16);
  expect(decodingParameters({ n: 255, k: 191 })).toMatchObject({ radius: 34, multiplicity: 2, listSize: 18 });
  expect(decodingParameters({ n: 255, k: 191 }, { algorithm: 'unique' }).radius).toBe(32);
});

it('refuses a radius past the bound or a limit, and names the largest that works', () => {
  const code = codeFromSpec(ccsdsSpec());
  const refusal = (options) => expect(() => createDecoder(code, options));
  refusal({ radius: 18 }).toThrow('radius 18 is past the Johnson bound of this [255, 223] code; the largest is 17');
  refusal({ radius: 17, algorithm: 'unique' }).toThrow(/past half the distance .* the largest is 16/);
  refusal({ radius: 17, algorithm: 'guruswami-sudan', maxWork: 1e9 }).toThrow(
    /multiplicity 112.*maxWork raises it.*the largest that works is 16/,
  );
  refusal({ radius: 17, algorithm: 'wu', maxMemory: 2 ** 20 }).toThrow(
    /past the limit of 1 MiB \(maxMemory raises it\); the largest that works is 16/,
  );
  expect(createDecoder(code, { radius: 17, algorithm: 'guruswami-sudan', maxWork: 1e12 }).radius).toBe(17);
  refusal({ radius: 1.5 }).toThrow(/radius must be an integer/);
  refusal({ algorithm: 'sudan' }).toThrow(/must be one of auto, unique/);
  refusal({ algorithm: 'unique', listSize: 3 }).toThrow(/unique takes no multiplicity or listSize/);
  refusal({ allowIncomplete: true }).toThrow(/needs both/);
  expect(() => createDecoder(ccsdsSpec())).toThrow(/codeFromSpec/);
  expect(wuDecoder(code, { radius: 17 }).algorithm).toBe('wu');
});

it('tells an estimate from the limit that it passes', () => {
  const code = codeFromSpec(ccsdsSpec());
  const options = { algorithm: 'wu', radius: 17 } as const;
  const { work, memory } = decodingParameters(code, options);
  expect(() => createDecoder(code, { algorithm: 'unique', maxMemory: 1000 })).toThrow(
    /15.9 KiB, past the limit of 1000 bytes/,
  );
  for (const limits of [{ maxWork: work - 1 }, { maxMemory: memory - 1 }, { maxMemory: 1e5 }]) {
    expect(() => createDecoder(code, { ...options, ...limits })).toThrow(
      /an estimated (?:work )?(.+), past the limit of (?!\1 )/,
    );
  }
});

it('does not refuse a default radius on a slow backend, unless maxWork is given', () => {
  const code = reedSolomonCode(GF(1024, { backend: 'portable' }), { n: 1023, k: 512 });
  const { radius, work } = decodingParameters(code, { algorithm: 'exhaustive' });
  expect([radius, work > 6e10]).toEqual([298, true]);
  expect(() => decodingParameters(code, { algorithm: 'exhaustive', maxWork: 6e10 })).toThrow(/^radius 298 .*maxWork/);
});

it('counts the transformed matrices of a wide folded code', () => {
  // One word was measured to add 165 MB over BabyBear, and 294 MB where a transform takes three primes.
  const megabytes = (F) =>
    decodingParameters(foldedCode(F, { n: 256, k: 16384, folding: 256 }), { radius: 178 }).memory / 1e6;
  expect(megabytes(babyBear)).toBeGreaterThan(165);
  expect(megabytes(GF(2 ** 31 - 1))).toBeGreaterThan(294);
});

describe('an observer of the interpolant', () => {
  const observer = { interpolant: (Q) => degrees.push(Q.length - 1) };
  const degrees: number[] = [];

  it.each([
    ['guruswami-sudan', codeFromSpec(ccsdsSpec()), 17],
    ['koetter-vardy', codeFromSpec(qrBlockSpec(1, 'H')), 11],
    ['guruswami-sudan', hermitianCode(8, { m: 400 }), 55],
    ['guruswami-sudan', foldedCode(GF(257), { n: 64, k: 160, folding: 4 }), 13],
    ['guruswami-sudan', interleavedCode(codeFromSpec(ccsdsSpec()), { depth: 2 }), 17],
    ['hidden-derivative', grsCode(babyBear, { n: 256, k: 64 }), 129],
  ] as const)('is held to the limits under %s (%#)', (algorithm, code, radius) => {
    const plain = decodingParameters(code, { algorithm, radius, ...unlimited });
    const watched = decodingParameters(code, { algorithm, radius, observer, ...unlimited });
    // The costliest soft word already bounds every hard one.
    if (algorithm === 'koetter-vardy') return expect(watched).toEqual(plain);
    expect(watched.work).toBeGreaterThan(plain.work);
    const options = { algorithm, radius, maxWork: plain.work, maxMemory: Infinity };
    const word = new Array(code.n * code.width).fill(0);
    expect(() => createDecoder(code, options).decode(word, { observer })).toThrow(/for an observer.*maxWork/);
    expect(largestRadius(code, { ...options, observer })).toBeLessThan(radius);
    expect(decodingParameters(code, { ...options, observer: { stage() {} } })).toEqual(plain);
  });

  it('is refused the 2 GB of CCSDS at radius 17', () => {
    const options = { algorithm: 'guruswami-sudan', radius: 17, maxWork: Infinity, maxMemory: 512e6 } as const;
    const decoder = createDecoder(codeFromSpec(ccsdsSpec()), options);
    expect(() => decoder.decode(new Uint8Array(255), { observer })).toThrow(/2\d{3} MiB, past the limit of 488 MiB/);
  });

  it('gets the degrees that auto shows where it punctures', () => {
    const code = codeFromSpec(qrBlockSpec(1, 'H'));
    const decoder = createDecoder(code, { radius: 11 });
    const { algorithm, multiplicity, listSize } = decodingParameters(code, { radius: 11, observer });
    expect([algorithm, multiplicity, listSize]).toEqual(['wu', 4, 10]);
    expect(decoder.parameters).toMatchObject({ plan: { method: 'puncturing' }, multiplicity, listSize });
    decoder.decode(
      Array.from({ length: 26 }, (_, i) => (i < 11 ? i + 1 : 0)),
      { observer },
    );
    expect(degrees).toEqual([listSize]);
  });
});

it('prices a field whose order is past the largest double', () => {
  const code = grsCode(GF(2n ** 1024n - 105n), { k: 8, points: Array.from({ length: 32 }, (_, i) => BigInt(i)) });
  const message = Array.from({ length: 8 }, (_, i) => BigInt(i));
  const word = code.encode(message).map((symbol, i) => (i < 15 ? BigInt(i ** 9 + 1) : symbol));
  expect(createDecoder(code, { radius: 15 }).decode(word)[0].message).toEqual(message);
  expect(createDecoder(code).radius).toBe(12);
});
