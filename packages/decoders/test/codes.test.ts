import {
  ccsdsSpec,
  codeFromSpec,
  createDecoder,
  dataMatrixSpec,
  dvbSpec,
  grsCode,
  qrBlockSpec,
  reedSolomonCode,
} from '@rs/decoders';
import { GF } from '@rs/field';
import { expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { loadVectors } from '../../../test/vectors/load.js';

it.each([
  ['QR version 1-H', qrBlockSpec(1, 'H')],
  ['QR version 1-L', qrBlockSpec(1, 'L')],
  ['Data Matrix 16x16', dataMatrixSpec('16x16')],
  ['DVB', dvbSpec()],
  ['CCSDS, conventional basis', ccsdsSpec()],
])('the preset for %s is the code that libfec encodes', (name, spec) => {
  const entry = loadVectors('reed-solomon').find((entry) => entry.name === name);
  expect(spec).toEqual(entry.code);
  const [codeword] = entry.cases[0].contains;
  expect(codeFromSpec(spec).encode(codeword.slice(0, spec.k))).toEqual(codeword);
});

it('knows the blocks of large symbols', () => {
  const size = ({ n, k }) => [n, k];
  expect([qrBlockSpec(5, 'Q'), qrBlockSpec(5, 'Q', { long: true }), qrBlockSpec(40, 'L')].map(size)).toEqual([
    [33, 15],
    [34, 16],
    [148, 118],
  ]);
  expect(size(dataMatrixSpec('144x144', { long: true }))).toEqual([218, 156]);
});

// The check symbols that libfec's encode_rs_ccsds and encode_rs_8 give for the message 0, 1, ..., 222.
it.each([
  ['dual', '4ffb92dd557ec67f27fb8982cf58f8fd028ad117fcef6b2793d0418826578651'],
  ['conventional', '2fbd4fb4748494b9acd554627212eeb3ebed41191de1d36320ea49290b25abcf'],
])('encodes and decodes CCSDS in the %s basis', (basis, checks) => {
  const code = codeFromSpec(ccsdsSpec({ basis }));
  const message = Array.from({ length: 223 }, (_, i) => i);
  const codeword = code.encode(message);
  expect(Buffer.from(codeword.slice(223)).toString('hex')).toBe(checks);
  const random = randomSource(basis);
  const word = random.corrupt(code.field, codeword, random.positions(255, 16));
  for (const algorithm of ['unique', 'wu', 'guruswami-sudan']) {
    expect(createDecoder(code, { algorithm, radius: 16 }).decode(word)).toMatchObject([
      { codeword, message, distance: 16 },
    ]);
  }
});

it.each([
  grsCode(GF(7), { n: 7, k: 3 }),
  grsCode(GF(2n ** 61n - 1n), { k: 2, points: [0n, 5, '9'], multipliers: [1n, 2n, 3n] }),
  reedSolomonCode(GF(27), { n: 13, k: 4, firstRoot: -2, alpha: 9 }),
  codeFromSpec(ccsdsSpec({ basis: 'dual', k: 239 })),
])('$name survives JSON and recovers its messages', (code) => {
  const message = randomSource(code.name).vector(code.field, code.k);
  const codeword = code.encode(message);
  expect(codeFromSpec(JSON.parse(JSON.stringify(code.spec))).encode(message)).toEqual(codeword);
  expect([code.isCodeword(codeword), code.unencode(codeword)]).toEqual([true, message]);
  const other = codeword.with(1, code.field.add(codeword[1], code.field.one));
  expect(code.isCodeword(other)).toBe(false);
  expect(() => code.unencode(other)).toThrow(/not a codeword/);
});

it.each([
  [{ type: 'grs', k: 2, points: [1, 2, 1] }, /points\[0\] and points\[2\] are both 1/],
  [{ type: 'grs', k: 2, points: [1, 16] }, /points\[1\]/],
  [{ type: 'grs', k: 2, n: 3, multipliers: [1, 0, 1] }, /multipliers\[1\] is 0/],
  [{ type: 'grs', k: 2, n: 3, multipliers: [1] }, /3 points, but 1 multipliers/],
  [{ type: 'grs', k: 2, n: 17 }, /GF\(16\) allows at most 16/],
  [{ type: 'grs', k: 2 }, /either points or n/],
  [{ type: 'grs', k: 2, n: 1e12, field: { order: '2305843009213693951' } }, /past the limit of 4194304/],
  [{ type: 'rs', k: 2, n: 16 }, /allows at most 15/],
  [{ type: 'rs', k: 0, n: 15 }, /k is 0, but must be from 1 to 15/],
  [{ type: 'rs', k: 2, n: 15, alpha: 8 }, /order 5 is less than n = 15/],
  [{ type: 'rs', k: 2, n: 15, firstroot: 0 }, /unknown key "firstroot"/],
  [{ type: 'rs', k: 2, n: 15, basis: 'dual' }, /only for GF\(256\) with modulus 0x187/],
  [{ type: 'rs', k: 2, n: 15, field: { order: 16, modulus: 17 } }, /reducible/],
  [{ type: 'rs', k: 2, n: 5, field: { order: 12 } }, /prime power/],
  [{ type: 'ldpc' }, /must be one of grs, rs/],
])('refuses %j', (spec, cause) => expect(() => codeFromSpec({ field: { order: 16 }, ...spec })).toThrow(cause));
