import {
  algorithmsFor,
  bchCode,
  ccsdsSpec,
  codeFromSpec,
  createDecoder,
  cyclicCode,
  johnsonRadius,
  largestRadius,
  uniqueDecoder,
  wuDecoder,
} from '@rs/decoders';
import { GF, polynomials } from '@rs/field';
import { expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { embedding } from '../src/families/cyclic/subfield.js';
import { bits, codesOf, cyclic, seeded } from './families.js';

it.each(['rs', 'narrow-sense binary bch', 'other bch', 'cyclic'])(
  'a small code is the multiples of its generator: %s',
  (family) => {
    for (const code of codesOf(family)) {
      const { field, n, k } = code;
      const message = seeded(code.name).vector(field, k).with(0, 1);
      const codeword = code.encode(message);
      const { quotient, remainder } = polynomials(field).divide(codeword.toReversed(), code.generatorPolynomial);
      expect([remainder, code.generatorPolynomial.length]).toEqual([[], n - k + 1]);
      expect(code.spec.systematic === false ? quotient.toReversed() : codeword.slice(0, k)).toEqual(message);
    }
  },
);

it('finds the BCH bound that a search through all runs finds', () => {
  const random = randomSource('runs');
  const distances = new Set();
  for (const [q, order] of [
    [2, 64],
    [2, 256],
    [3, 81],
    [4, 64],
    [5, 25],
    [13, 13],
  ]) {
    const [field, symbols] = [GF(order), GF(q)];
    const { down } = embedding(symbols, field);
    for (let trial = 0; trial < 25; trial++) {
      const roots = [];
      for (let classes = 1 + random.below(6); classes > 0; classes--) {
        const first = random.nonzero(field);
        for (let root = first, fresh = true; fresh || root !== first; root = field.pow(root, q), fresh = false)
          roots.push(root);
      }
      const n = roots.length + 1 + random.below(order);
      let longest = 1;
      for (let ratio = 1; ratio < order; ratio++) {
        if (field.multiplicativeOrder(ratio) < n) continue;
        for (const first of roots) {
          let count = 0;
          for (let next = first; roots.includes(next); next = field.mul(next, ratio)) count++;
          longest = Math.max(longest, count);
        }
      }
      const generator = polynomials(field).fromRoots(roots).map(down);
      expect(cyclicCode(symbols, { n, generator }).designedDistance).toBe(longest + 1);
      distances.add(longest + 1);
    }
  }
  expect([...distances]).toEqual(expect.arrayContaining([2, 3, 4, 5]));
});

it.each([
  ['Golay', 23, 0xc75n, 5],
  ['POCSAG', 31, 0x769n, 5],
  ['CRC-32 on an Ethernet frame', 12144, 0x104c11db7n, 3],
  ['CRC-16-CCITT', 32767, 0x11021n, 4],
  ['the same past its period', 32768, 0x11021n, 2],
  ['a splitting field of 2^127 elements', 200, 2n ** 127n + 3n, 2],
])('%s', (_, n, generator, distance) => expect(cyclic(2, n, bits(generator)).designedDistance).toBe(distance));

it('gives the generator of a binary BCH code the reach of that code', () => {
  const bch = bchCode(GF(64), { n: 63, designedDistance: 21 });
  const code = cyclic(2, 63, bch.generatorPolynomial);
  expect([code.designedDistance, johnsonRadius(code), algorithmsFor(code)]).toEqual([21, 13, algorithmsFor(bch)]);
  const random = randomSource('reach');
  const message = random.vector(code.field, code.k);
  const word = random.corrupt(code.field, bch.encode(message), random.positions(63, 12));
  expect(wuDecoder(code, { radius: 12 }).decode(word)).toEqual(wuDecoder(bch, { radius: 12 }).decode(word));
});

it('decodes a zero at 1 both ways: erasures by its even distance, and lists by the binary method', () => {
  const code = bchCode(GF(64), { n: 63, designedDistance: 22, firstRoot: 0 });
  expect([johnsonRadius(code), largestRadius(code, { algorithm: 'unique', erasures: 21 })]).toEqual([13, 0]);
});

it('ranks the likelier of two codewords first, from a Map for each position, inside the enclosing code', () => {
  const code = bchCode(GF(16), { n: 15, designedDistance: 10, alphabet: 4 });
  const decoder = createDecoder(code, { algorithm: 'koetter-vardy' });
  const random = randomSource('soft');
  for (let trial = 0; trial < 10; trial++) {
    const [likely, other] = [0, 1].map(() => code.encode(random.vector(code.field, code.k)));
    const reliabilities = likely.map((symbol, i) => new Map().set(other[i], 0.2).set(symbol, 0.8));
    expect(decoder.decodeSoft({ reliabilities }).candidates[0].codeword).toEqual(likely);
  }
});

// From SageMath's codes.BCHCode. For GF(8) that picks another embedding, so there the roots were multiplied out in SageMath.
it.each([
  [2, 32, 31, 4, 0, [1, 1, 1, 1, 0, 1, 1]],
  [3, 27, 26, 7, 1, [1, 2, 2, 1, 0, 0, 2, 0, 0, 0, 0, 1, 1]],
  [4, 16, 15, 5, 1, [1, 2, 2, 1, 1, 3, 1]],
  [4, 64, 21, 4, 2, [1, 1, 1, 0, 1, 1, 0, 0, 1, 1]],
  [8, 64, 63, 4, 0, [3, 3, 5, 3, 7, 1]],
  [9, 81, 10, 4, 1, [1, 5, 8, 4, 8, 5, 1]],
])(
  'over GF(%d) in GF(%d), length %d, distance %d from root %d',
  (alphabet, order, n, designedDistance, firstRoot, generator) =>
    expect(bchCode(GF(order), { n, designedDistance, alphabet, firstRoot }).generatorPolynomial).toEqual(generator),
);

it.each([
  [GF(4), GF(64)],
  [GF(16), GF(256, { modulus: 0x11b })],
  [GF(9, { modulus: 10 }), GF(729)],
  [GF(2 ** 18), GF(2n ** 36n)],
])('$name embeds as a field, and comes back', (subfield, field) => {
  const { up, down } = embedding(subfield, field);
  const random = randomSource(field.name);
  for (let trial = 0; trial < 20; trial++) {
    const [a, b] = random.vector(subfield, 2);
    expect([up(subfield.mul(a, b)), up(subfield.add(a, b))]).toEqual([
      field.mul(up(a), up(b)),
      field.add(up(a), up(b)),
    ]);
    expect(down(up(a))).toBe(a);
  }
  expect(down(field.primitiveElement)).toBeUndefined();
});

it('multiplies by the generator in the dual basis too', () => {
  const spec = ccsdsSpec({ basis: 'dual', k: 239 });
  const code = codeFromSpec({ ...spec, systematic: false });
  const message = randomSource('dual').vector(code.field, 239);
  const codeword = code.encode(message);
  expect(codeFromSpec(spec).isCodeword(codeword)).toBe(true);
  expect(uniqueDecoder(code).decode(codeword.with(3, codeword[3] ^ 1))).toMatchObject([{ message }]);
});

it.each([
  [{ type: 'cyclic', n: 7, generator: [0, 1, 1] }, /constant term of the generator, which comes first, is 0/],
  [{ type: 'cyclic', n: 7, generator: [] }, /must be nonzero/],
  [{ type: 'cyclic', n: 3, generator: [1, 1, 0, 1] }, /degree 3 leaves no message symbol at length 3/],
  [{ type: 'cyclic', n: 7, generator: [1, 16] }, /generator\[1\]/],
  [{ type: 'cyclic', n: 9000, generator: Array(5000).fill(1) }, /past the limit of 4096/],
  [{ type: 'cyclic', n: 7, generator: [1, 1], systematic: 'no' }, /systematic must be true or false/],
  [{ type: 'bch', n: 15, designedDistance: 5, alphabet: 8 }, /its alphabet can be 2, 4, 16/],
  [{ type: 'bch', n: 8, designedDistance: 3, field: { order: 9 } }, /its alphabet can be 3, 9/],
  [{ type: 'bch', n: 15, designedDistance: 9, firstRoot: 0 }, /no message bit .* the largest that works is 8/],
])('refuses %j', (spec, cause) => expect(() => codeFromSpec({ field: { order: 16 }, ...spec })).toThrow(cause));
