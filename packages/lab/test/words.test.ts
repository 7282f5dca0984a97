import { createPacker } from '@rs/decoders';
import { GF } from '@rs/field';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatWord } from '../src/input/symbols.js';
import { parseWords } from '../src/input/words/words.js';

const read = (input, options = {}) =>
  parseWords(input, { field: GF(256), length: 4, source: 'w.txt', ...options }).map(({ word, erasures }) =>
    word.map((symbol, i) => (erasures.includes(i) ? '?' : symbol)),
  );
const WORDS = [
  [16, 0, 200, 7],
  [1, 2, '?', 255],
];
const PLAIN = '16 0 200 7\n1 2 ? 255\n';

test.each([
  PLAIN,
  '16,0,200,7\r\n1,2,?,255',
  '16;0;200;7;\r1; 2; ?; 255;\r',
  '16\t0\t200\t7\n\n\n  1\u00a02 ? 255  \n,,,\n',
  '\ufeff# two words\n16 0 200 7 // first\n% second\n1 2 ? 255 # last (really)',
  'sep=;\nReceived words (run 2)\nc0;c1;c2;c3\n"16";"0";"200";"7"\n1.0;2.00;?;255',
  'c1,c2,c3,c4\n"16 0 200 7"\n"1 2 ? 255"',
  'symbol 1,symbol 2,symbol 3,symbol 4\n' + PLAIN,
  'c3 c2 c1 c0\n1.600e+01 0E+00 2.00e+02 7.000000000000000000e+00\n1 2 ? 255',
  '0x10 0X0 0xC8 7\n1 2 ? 0xff',
  '10 00 c8 07\n01 02 ?? FF',
  '1000c807\n0102??ff',
  '(16, 0, 200, 7)\n(1, 2, None, 255)',
  '[[16, 0, 200, 7],\n [1, 2, null, 255]]',
  '[ 16   0 200   7]\n[  1   2   ? 255]',
  'words\nw := [ 16, 0,\n  200, 7 ];;\nv := [ 1, 2, ?, 255 ];',
  'sage: vector(GF(2^8), [16, 0, 200, 7])\narray([1, 2, ?, 255], dtype=uint8)',
  'GF([16, 0, 200, 7], order=2^8)\n{1, 2, ?, 255}',
  '(z8^4, 0, z8^7 + z8^6 + z8^3, z8^2 + z8 + 1)\n(1, z8, ?, 255)',
  '(a^4, 0, a^7 + a^6 + a^3, a^2 + a + 1)\n(1, a, ?, 255)',
  '[ Z(2^8)^4, 0*Z(2), Z(2^8)^196, Z(2^8)^198 ]\n[ Z(2)^0, Z(2^8), ?, Z(2^8)^175 ]',
])('reads %j', (text) => expect(read(text)).toEqual(WORDS));

test('reads UTF-16 of either order, marked or not, and other code pages in comments', () => {
  for (const mark of ['', '\ufeff']) {
    expect(read(Buffer.from(mark + PLAIN, 'utf16le'))).toEqual(WORDS);
    expect(read(Buffer.from(mark + PLAIN, 'utf16le').swap16())).toEqual(WORDS);
  }
  expect(read(Buffer.from(`# reçus\n${PLAIN}`, 'latin1'))).toEqual(WORDS);
});

test('reads one word from a column, a wrapped dump or a bit string', () => {
  expect(read('symbol\n16\n0\n200\n7\n')).toEqual([WORDS[0]]);
  expect(read('10 00 c8\n07')).toEqual([WORDS[0]]);
  expect(read('1000\nc807', { format: 'hex' })).toEqual([WORDS[0]]);
  expect(read('01?1', { field: GF(2) })).toEqual([[0, 1, '?', 1]]);
});

test("reads GAP's subfield elements by the Conway convention", () => {
  expect(read('[ Z(2^2), Z(2^2)^2, Z(2^4), Z(16)^15 ]', { field: GF(16) })).toEqual([[6, 7, 2, 1]]);
});

test.each([
  ['1 2 3 4\n\n1 2 256 4', 'w.txt, line 3: symbol 3 is 256, but GF(256) holds 0 to 255'],
  ['1 2 3 4\n1 2 3', 'w.txt, line 2: expected 4 symbols, but found 3'],
  ['1 -2 3 4', 'symbol 2 is -2'],
  ['1,,3,4', 'line 1: symbol 2 is empty; write ? for an erasure'],
  ['1 2.5 3 4', 'symbol 2 is "2.5", which is not a whole number'],
  ['1 2.000 3 4', 'symbol 2 is "2.000"'],
  ['1 2E+02 3 4', 'symbol 2 is "2E+02"'],
  ['#N/A,2,3,4\n1,2,3,4', 'line 1: symbol 1 is "#N/A"'],
  ['1,2,3,4\n#DIV/0!,2,3,4', 'line 2: symbol 1 is "#DIV/0!"'],
  ['1 1f 3 4', 'set the input format to hex'],
  ['1 2 3 4\nfoo bar', 'line 2: symbol 1 is "foo"'],
  ['1 x 3 4\n1 2 3 4', 'line 1: symbol 2 is "x"'],
  ['x y 3 4\n1 2 3 4', 'line 1: symbol 1 is "x"'],
  ['\n10 20 05 07', 'line 2: "10" could be decimal or hex'],
  ['(a, 1, 0, 1)', "could be hexadecimal (hex) or the field's generator"],
  ['(z4^2, 1, 0, 1)', '"z4" is not the generator of GF(256), which is z8'],
  ['[Z(8), 1, 0, 1]', 'Z(8) is not in GF(256)'],
  ['[1, 2, 3, 4]\n5 6 7 8', 'line 2: "5" is outside the brackets'],
  ['[1, 2,\n3, 4', 'line 1: "[" is never closed'],
  ['[1, 2, 3, 4)', '")" closes no matching bracket'],
  ['# nothing\n', 'w.txt holds no words'],
  [Uint8Array.of(1, 2, 3, 200), 'for raw bytes, set the input format to bytes'],
])('refuses %j', (input, message) => expect(() => read(input)).toThrow(message));

test('a stated format settles what is ambiguous', () => {
  expect(read('10 20 05 07', { format: 'hex' })).toEqual([[16, 32, 5, 7]]);
  expect(read('10 20 05 07', { format: 'decimal' })).toEqual([[10, 20, 5, 7]]);
  expect(() => read(new Uint8Array(5), { format: 'bytes' })).toThrow('has 5 bytes, but each word takes 4');
  expect(() => read('[Z(256), 0, 0, 0]', { field: GF(256, { modulus: 0x11b }) })).toThrow('Conway');
});

test('whatever is written is read back, in any format and without being told which', () => {
  const fields = [
    GF(2),
    GF(9),
    GF(16),
    GF(29),
    GF(64),
    GF(256),
    GF(4096),
    GF(2013265921),
    GF(2n ** 64n - 2n ** 32n + 1n),
  ];
  const values = fc.array(fc.oneof(fc.bigInt(0n, 2n ** 70n), fc.bigInt(0n, 40n)), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(...fields), values, (field, integers) => {
      const word = integers.map((value) => field.element(value % BigInt(field.order)));
      const options = { field, length: word.length };
      expect(read(formatWord(field, { word }), options)).toEqual([word]);
      expect(read(formatWord(field, { word }, 'hex'), options)).toEqual([word]);
      for (const format of ['bytes', 'packed']) {
        const bytes = createPacker({ field, n: word.length, k: 1 }, { format }).pack(word);
        expect(read(bytes, { ...options, format })).toEqual([word]);
      }
    }),
    { numRuns: 1500 },
  );
});
