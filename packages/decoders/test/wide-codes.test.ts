import {
  ccsdsSpec,
  codeFromSpec,
  createDecoder,
  createFrame,
  createFrameDecoder,
  decodingParameters,
  foldedCode,
  grsCode,
  interleavedCode,
  johnsonRadius,
  largestRadius,
  linearAlgebraicDecoder,
  multiplicityCode,
  uniqueDecoder,
  uniqueRadius,
} from '@rs/decoders';
import { babyBear, GF, goldilocks, polynomials } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { seeded } from './families.js';
import { asStrings, checkedList, positionOf, range } from './oracles.js';
import { added, damaged } from './random-words.js';

const valueAt = (F, f, a) => f.reduceRight((sum, c) => F.add(F.mul(sum, a), c), F.zero);

/** The first coefficients of f(a + t), by repeated division by x - a. */
function expansion(F, f, a, count) {
  const rest = [...f];
  for (let r = 0; r < count; r++)
    for (let i = rest.length - 2; i >= r; i--) rest[i] = F.add(rest[i], F.mul(a, rest[i + 1]));
  return Array.from({ length: count }, (_, r) => rest[r] ?? F.zero);
}

function expectRoundTrip(code, message, codeword, random) {
  expect(code.encode(message)).toEqual(codeword);
  expect(code.unencode(codeword)).toEqual(message);
  expect(codeFromSpec(JSON.parse(JSON.stringify(code.spec))).spec).toEqual(code.spec);
  const other = damaged(code, codeword, [random.below(code.n)], random);
  expect([code.isCodeword(codeword), code.isCodeword(other)]).toEqual([true, false]);
  expect(() => code.unencode(other)).toThrow(/not a codeword/);
}

describe.each([GF(256), GF(243), babyBear, goldilocks, GF(251, { backend: 'portable' })])('over $name', (F) => {
  it.each([
    [5, 7, 3],
    [12, 100, 20],
    [2, 1, 1],
  ])('folded [%i, %i] with folding %i is its definition', (n, k, folding) => {
    const random = seeded('folded');
    const f = random.vector(F, k);
    const values = Array.from({ length: n * folding }, (_, i) => valueAt(F, f, F.pow(F.primitiveElement, i)));
    expectRoundTrip(foldedCode(F, { n, k, folding }), f, values, random);
  });

  it.each([
    [5, 7, 3],
    [3, 2, 9],
    [40, 200, 12],
    [5, 330, 90],
  ])('multiplicity [%i, %i] of order %i is its definition', (n, k, order) => {
    const random = seeded('multiplicity');
    const [f, points] = [random.vector(F, k), [F.zero, ...random.points(F, n).filter(Boolean)].slice(0, n)];
    const values = points.flatMap((a) => expansion(F, f, a, order));
    expectRoundTrip(multiplicityCode(F, { points, k, order }), f, values, random);
  });

  it('an interleaved word has symbol i of row r at i depth + r', () => {
    const random = seeded('interleaved');
    const plain = grsCode(F, { n: 9, k: 4 });
    for (const row of [plain, foldedCode(F, { n: 4, k: 5, folding: 3 }), interleavedCode(plain, { depth: 2 })]) {
      const messages = [0, 1, 2].map(() => random.vector(F, row.k));
      const weave = (rows) => rows[0].flatMap((_, i) => rows.map((symbols) => symbols[i]));
      const code = interleavedCode(row, { depth: 3 });
      expect([code.n, code.k, code.width]).toEqual([row.n, 3 * row.k, 3 * row.width]);
      expectRoundTrip(code, weave(messages), weave(messages.map((message) => row.encode(message))), random);
    }
  });
});

const folded = (order, n, k, folding) => ({ type: 'folded', field: { order }, n, k, folding });
const multiplicity = (q, n, k, order) => ({ type: 'multiplicity', field: { order: q }, n, k, order });
const interleaved = (depth, code) => ({ type: 'interleaved', code, depth });
const hamming = [
  [1, 0, 0, 0, 1, 1, 0],
  [0, 1, 0, 0, 1, 0, 1],
  [0, 0, 1, 0, 0, 1, 1],
  [0, 0, 0, 1, 1, 1, 1],
];

it('every other code has one symbol in a position', () => {
  const specs = [
    ccsdsSpec(),
    { type: 'bch', field: { order: 16 }, n: 15, designedDistance: 5 },
    { type: 'cyclic', field: { order: 2 }, n: 7, generator: [1, 1, 0, 1] },
    { type: 'goppa', field: { order: 8 }, support: [0, 1, 2, 3, 4, 5, 6, 7], polynomial: [1, 1, 1] },
    { type: 'hermitian', q: 2, m: 3 },
    { type: 'linear', field: { order: 2 }, generator: hamming },
  ];
  expect(specs.map((spec) => codeFromSpec(spec).width)).toEqual(specs.map(() => 1));
});

describe('linear-algebraic', () => {
  it.each([
    [folded(2013265921, 256, 1024, 16), 142],
    [folded(2013265921, 256, 16384, 256), 178],
    [multiplicity(2013265921, 256, 4096, 64), 165],
  ])('reaches past the Johnson radius of 129 on %j', (spec, radius) => {
    const code = codeFromSpec(spec);
    expect([uniqueRadius(code), johnsonRadius(code), largestRadius(code)]).toEqual([96, 129, radius]);
    expect(decodingParameters(code)).toMatchObject({ algorithm: 'linear-algebraic', radius, complete: true });
    expect(() => createDecoder(code, { radius: radius + 1 })).toThrow(
      `past the linear-algebraic bound of this [256, ${spec.k}] code; the largest is ${radius}`,
    );
  });

  it.each([
    foldedCode(babyBear, { n: 40, k: 130, folding: 64 }),
    foldedCode(GF(4096), { n: 45, k: 300, folding: 91 }),
    foldedCode(goldilocks, { n: 30, k: 70, folding: 40 }),
    multiplicityCode(babyBear, { n: 40, k: 150, order: 64 }),
    multiplicityCode(GF(131), { points: Array.from({ length: 36 }, (_, i) => i), k: 131, order: 70 }),
  ])('finds all of several codewords planted in $name', (code) => {
    const random = seeded(code.name);
    for (const erased of [0, 3]) {
      const decoder = linearAlgebraicDecoder(code);
      const erasures = random.positions(code.n, erased);
      const radius = largestRadius(code, { algorithm: 'linear-algebraic', erasures: erased });
      const known = random.positions(code.n, code.n).filter((i) => !erasures.includes(i));
      const agreements = known.length - radius;
      const planted = Array.from({ length: Math.floor(known.length / agreements) }, () =>
        code.encode(random.vector(code.field, code.k)),
      );
      expect(planted.length).toBeGreaterThanOrEqual(4);
      const word = random.vector(code.field, code.n * code.width);
      known
        .slice(0, planted.length * agreements)
        .forEach((i, turn) =>
          word.splice(i * code.width, code.width, ...positionOf(code, planted[turn % planted.length], i)),
        );
      expect(checkedList(code, decoder.decode(word, { erasures, radius }), word, radius, erasures)).toEqual(
        planted.map(String).sort(),
      );
    }
  });

  it('counts the positions that two planted codewords share for both', () => {
    const random = seeded('shared');
    const code = multiplicityCode(babyBear, { points: range(40), k: 150, order: 64 });
    const radius = largestRadius(code, { algorithm: 'linear-algebraic' });
    const [first, third] = [0, 1].map(() => code.encode(random.vector(babyBear, 150)));
    const zeroAtTwo = polynomials(babyBear).fromRoots(range(128).map((i) => i % 2));
    const second = added(code, first, code.encode(range(150).map((i) => zeroAtTwo[i] ?? 0)));
    // Each agrees with the word at just enough positions. The first two share positions 0 and 1.
    const agreements = 40 - radius;
    const runs = [[first, agreements], [second, agreements - 2], [third, agreements]]; // prettier-ignore
    const [sources, noise] = [
      runs.flatMap(([codeword, length]) => range(length).map(() => codeword)),
      random.vector(babyBear, 40 * 64),
    ];
    const word = range(40).flatMap((i) => positionOf(code, sources[i] ?? noise, i));
    const list = linearAlgebraicDecoder(code, { radius }).decode(word);
    expect(checkedList(code, list, word, radius)).toEqual(asStrings([first, second, third]));
  });

  it('takes a fixed window as its list size', () => {
    const code = foldedCode(babyBear, { n: 256, k: 1024, folding: 16 });
    const radii = [1, 2, 3, 4, 5, 16].map((listSize) =>
      largestRadius(code, { algorithm: 'linear-algebraic', listSize }),
    );
    // With w = 17 - s and D = floor((256 w - 1023) / (s + 1)), more than (D + 1023) / w positions must agree.
    expect(radii).toEqual([96, 125, 137, 141, 142, -1]);
    expect(decodingParameters(code, { algorithm: 'linear-algebraic', radius: 130 })).toMatchObject({
      multiplicity: 1,
      listSize: 3,
    });
    const forced = { multiplicity: 1, listSize: 99, allowIncomplete: true, radius: 200 };
    expect(linearAlgebraicDecoder(code, forced).decode(seeded('forced').vector(babyBear, 4096))).toEqual([]);
  });

  it('names a characteristic that is too small, and stops at half the distance there', () => {
    const code = multiplicityCode(GF(256), { n: 64, k: 128, order: 8 });
    for (const algorithm of ['auto', 'linear-algebraic']) {
      expect(() => createDecoder(code, { algorithm, radius: 25 })).toThrow(
        /largest is 24\. To go further, linear-algebraic needs a characteristic of at least k = 128, but that of GF\(256\) is 2/,
      );
    }
    const random = seeded('small characteristic');
    const sent = code.encode(random.vector(code.field, 128));
    expect(uniqueDecoder(code).decode(damaged(code, sent, random.positions(64, 24), random))[0].codeword).toEqual(sent);
  });

  it('reports progress, and can be cancelled', () => {
    const code = foldedCode(babyBear, { n: 64, k: 512, folding: 32 });
    const [word, controller, seen] = [seeded('cancel').vector(babyBear, 2048), new AbortController(), []];
    const decoder = linearAlgebraicDecoder(code);
    decoder.decode(word, { observer: { progress: (done, total) => seen.push(done / total) } });
    expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
    const observer = { progress: () => controller.abort() };
    expect(() => decoder.decode(word, { observer, signal: controller.signal })).toThrow(/aborted/);
  });
});

it('lists an interleaved code to the Johnson radius of its rows', () => {
  const random = seeded('Johnson');
  const row = codeFromSpec(ccsdsSpec({ basis: 'dual' }));
  const code = interleavedCode(row, { depth: 5 });
  expect([uniqueRadius(code), johnsonRadius(code), largestRadius(code)]).toEqual([16, 17, 17]);
  const sent = code.encode(random.vector(code.field, code.k));
  const positions = random.positions(255, 17).sort((a, b) => a - b);
  // The errors strike all rows, and then only the last.
  const lastRow = random.corrupt(
    code.field,
    sent,
    positions.map((i) => 5 * i + 4),
  );
  for (const word of [damaged(code, sent, positions, random), lastRow])
    expect(createDecoder(code, { radius: 17 }).decode(word)).toMatchObject([
      { codeword: sent, errorPositions: positions },
    ]);
});

it('a frame of a wide code counts its erasures in positions, and passes a lost word through', () => {
  const code = interleavedCode(codeFromSpec({ type: 'rs', field: { order: 8 }, n: 7, k: 3 }), { depth: 2 });
  const frame = createFrame(code);
  const decoder = createFrameDecoder(frame, { algorithm: 'unique' });
  const sent = frame.encode([1, 2, 3, 4, 5, 6]);
  expect(decoder.decode(sent.with(0, null).with(1, null).with(5, 0), { erasures: [0] }).codeword).toEqual(sent);
  const { message, unknown } = decoder.decode(sent, { erasures: [1, 3, 4, 5, 6] });
  expect([message, unknown.message]).toEqual([
    [1, 2, 0, 0, 5, 6],
    [2, 3],
  ]);
  expect(() => decoder.decode(sent, { erasures: [7] })).toThrow(/0 to 6/);
  expect(() => createFrame(code, { interleave: 2 })).toThrow(/use an interleaved code/);
});

it.each([
  [folded(256, 16, 10, 16), /16 positions with folding 16 take 256 nonzero points, but GF\(256\) has only 255/],
  [folded(256, 4, 17, 4), /k is 17, but must be from 1 to 16/],
  [folded(256, 4, 3, 0), /folding is 0/],
  [folded(2013265921, 2 ** 20, 3, 2 ** 20), /past the limit of 4194304 symbols/],
  [multiplicity(7, 8, 3, 2), /GF\(7\) allows at most 7/],
  [multiplicity(7, 3, 7, 2), /k is 7, but must be from 1 to 6/],
  [multiplicity(7, undefined, 3, 2), /a multiplicity code needs either points or n/],
  [{ ...multiplicity(7, 2, 3, 2), points: [1, 1] }, /points/],
  [interleaved(0, ccsdsSpec()), /depth is 0/],
  [interleaved(20000, ccsdsSpec()), /past the limit of 4194304 symbols/],
  [interleaved(2, undefined), /needs the spec of its rows/],
  [{ ...interleaved(2, ccsdsSpec()), field: { order: 256 } }, /has the field of its code/],
])('refuses %j', (spec, message) => expect(() => codeFromSpec(spec)).toThrow(message));

it('refuses at once a radius whose list would be huge', () => {
  const code = interleavedCode(grsCode(GF(16), { n: 6, k: 2 }), { depth: 300 });
  expect(largestRadius(code, { algorithm: 'exhaustive' })).toBe(4);
  expect(() => createDecoder(code, { algorithm: 'exhaustive', radius: 5 })).toThrow(/the largest that works is 4/);
});
