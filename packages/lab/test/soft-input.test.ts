import { GF } from '@rs/field';
import { describe, expect, test } from 'vitest';
import { simulate } from '../src/index.js';
import { parseSets } from '../src/input/words/sets.js';
import { parseSoftWords } from '../src/input/soft/soft-words.js';
import { lab } from './command.js';

const read = (format, text, order, n) =>
  parseSoftWords(text, { code: { field: GF(order), n }, format, source: 's.txt' }).map(
    ({ word }) => Object.values(word)[0],
  );

describe('log-likelihood ratios', () => {
  const WORD = [1.5, -0.25, 3, -4, 0.5, 6];
  test.each([
    '1.5 -0.25 3 -4 0.5 6',
    '+1.5 -.25 +3 −4 5e-1 +6.0E+00',
    'b0,b1,b2\r\n1.5,-0.25,3\r\n-4,0.5,6\r\n',
    '# one column\n1.5\n-0.25\n3\n-4\n0.5\n6',
    'llr\n1,5\n-0,25\n3\n-4\n0,5\n6',
    '1,5;-0,25;3\n-4;0,5;6',
    '1,5\t-0,25\t3\n-4\t0,5\t6',
    '"1,5","-0,25",3\n-4,"0,5",6',
    '1.5 -0.25 3 -4\n0.5 6',
    'array([[ 1.5 , -0.25,  3.  ],\n       [-4.  ,  0.5 ,  6.  ]], dtype=float32)',
  ])('are read from %j', (text) => expect(read('llr', text, 8, 2)).toEqual([WORD]));

  test('come several words to a file, as integers and infinities too', () => {
    const words = [
      [1, -2, 3, 4],
      [Infinity, -Infinity, 0, 7],
    ];
    expect(read('llr', '1,-2,3,4\ninf,-Infinity,0,7', 4, 2)).toEqual(words);
    expect(read('llr', '1,2\n3,4', 4, 2)).toEqual([[1, 2, 3, 4]]);
  });

  test.each([
    ['1 2 3\n4 nan 6', 's.txt, line 2: ratio 2 is "nan", but must be a number'],
    ['1,,3\n4,5,6', 's.txt, line 1: ratio 2 is empty'],
    ['1 2 3 4 5', 's.txt, line 1: found 5 ratios, but expected 6 for a word or 3 for a symbol'],
    ['1 2 3\n4 5\n6 7 8 9\n1 2 3', 's.txt, line 2: found 2 ratios, but expected 3'],
    ['1 2 3\n4 5 6\n7 8 9', 's.txt, line 3: the last word has 3 ratios, but needs 6'],
    ['1 2\n3 4\n5 6', 'could be transposed'],
    ['bit 2,bit 1,bit 0\n1,2,3\n4,5,6', 's.txt, line 1: the columns are numbered out of order'],
    ['# nothing', 's.txt holds no words'],
  ])('are refused in %j', (text, message) => expect(() => read('llr', text, 8, 2)).toThrow(message));

  test('may start at the highest bit', () => {
    const options = { code: { field: GF(8), n: 2 }, format: 'llr', highBitFirst: true };
    for (const text of ['b2,b1,b0\n3,-0.25,1.5\n6,0.5,-4', '3 -0.25 1.5 6 0.5 -4'])
      expect(parseSoftWords(text, options)[0].word.logLikelihoodRatios).toEqual(WORD);
  });

  test('need bits', () => expect(() => read('llr', '1 2', 7, 2)).toThrow('GF(7) are not made of bits'));
});

describe('reliabilities', () => {
  const ROWS = [
    [0.5, 0.25, 0.25],
    [0, 1, 0],
  ];
  test.each([
    '0.5 0.25 0.25\n0 1 0',
    'p0;p1;p2\n0,5;0,25;0,25\n0;1;0',
    '[[0.5, 0.25, 2.5e-1], [0, 1, 0]]',
    '0.5 0\n0.25 1\n0.25 0',
    '0.5,0.25,0.25,0,1,0',
  ])('are read from %j', (text) => expect(read('reliabilities', text, 3, 2)).toEqual([ROWS]));

  test.each(['16:0.9 0xc8:0.1\n?', '16:0.9,200:0.1\nNone', '[{"16": 0.9, "200": 0.1}, {}]', '16:0,9;200:0,1\n?'])(
    'are read as pairs from %j',
    (text) => {
      const first = new Map().set(16, 0.9).set(200, 0.1);
      expect(read('reliabilities', text, 256, 2)).toEqual([[first, new Map()]]);
    },
  );

  test.each([
    ['1 1 1\n1 -1 1\n1 1 1', 's.txt, line 2: entry 2 is -1, but a reliability must be finite and not negative'],
    ['1 1 1\n1 1 NaN\n1 1 1', 's.txt, line 2: entry 3 is "NaN"'],
    ['1 1 1\n1 1\n1 1 1', 's.txt, line 2: found 2 reliabilities, but expected 3, one for each symbol of GF(3)'],
    ['1 1 1\n1 1 1', 'the last word has 2 rows, but needs 3'],
    ['1 1 1\n0 0 0\n1 1 1', 's.txt, line 2: the reliabilities of position 1 are all 0'],
    ['0.8 0.8 0.8\n0.1 0.1 0.1\n0.1 0.1 0.1', 'the columns add up to 1 and the rows do not'],
    ['3:1\n?\n?', 'the symbol of entry 1 is 3, but GF(3) holds 0 to 2'],
    ['p1 p0 p2\n1 1 1\n1 1 1\n1 1 1', 'the columns are numbered out of order'],
    ['1:1 1:2\n?\n?', 'symbol 1 has two weights'],
    ['1:1 2\n?\n?', 'entry 2 is "2", but must be symbol:weight'],
  ])('are refused in %j', (text, message) => expect(() => read('reliabilities', text, 3, 3)).toThrow(message));
});

describe('sets', () => {
  const sets = (text) => parseSets(text, { field: GF(256), length: 3, source: 's.txt' });
  test.each([
    '16 200\n?\n7',
    'first,second\n16,200\n?,\n7,',
    '16 200|?|7',
    '16,,200\n?,,\n,,7',
    '16, 200 | | 7',
    '[[16, 200], [], [7]]',
    '[{16, 200}, set(), {7}]',
    '10 c8\n??\n07',
  ])('are read from %j', (text) => expect(sets(text)).toEqual([[16, 200], [], [7]]));

  test.each([
    ['16 200\n\n7', 's.txt: expected 3 sets, but found 2; write one on each line, and ? for an empty one'],
    ['16 200\n1 256\n7', 's.txt, line 2: symbol 2 is 256, but GF(256) holds 0 to 255'],
    ['16 ?\n1\n7', 's.txt, line 1: symbol 2 is "?"'],
  ])('are refused in %j', (text, message) => expect(() => sets(text)).toThrow(message));
});

describe('gmd, chase and osd', () => {
  // The zero word of the Hamming code, with two weak errors.
  const input = '-0.1 -0.2 5 5 5 5 5';

  test.each([
    ['-a gmd', 'gmd'],
    ['-a chase', 'chase, flips 4'],
    ['-a chase --flips 2', 'chase, flips 2'],
    ['-a osd --order 1', 'osd, order 1'],
  ])('decode a file with %s', (flags, label) => {
    const { stdout } = lab(`decode -c bch:7,4 --input llr ${flags}`, { input });
    expect(stdout.split('\n')[0]).toBe(`BCH [7, 4] over GF(2): ${label}`);
    expect(stdout).toMatch(/codewords?\n +log-likelihood -[\d.]+, distance 2, errors at 0 1\n +message +0 0 0 0\n/);
  });

  test.each([
    ['--input llr', 'needs gmd, not koetter-vardy; --algorithm also takes chase or osd'],
    ['--input llr -a chase -r 1', 'chase takes no radius; flips sets its strength'],
    ['-a gmd', 'gmd takes soft words only; give them with --input llr'],
  ])('are refused with %s', (flags, message) =>
    expect(lab(`decode -c bch:7,4 ${flags}`, { input }).stderr).toContain(message),
  );

  test('run in experiments, where a bare number is their strength', async () => {
    const run = (decoders) =>
      simulate({ code: 'bch:15,7', decoders, channel: { type: 'awgn', noise: [2] }, maxTrials: 200 }, { workers: 0 });
    const { decoders, points } = await run([
      'unique',
      'gmd',
      'chase:6',
      'osd',
      { algorithm: 'osd', order: 7 },
      'chase:flips=0',
    ]);
    expect(decoders.map(({ label }) => label).slice(1, 5)).toEqual([
      'gmd',
      'chase, flips 6',
      'osd, order 2',
      'osd, order 7',
    ]);
    const [unique, gmd, chase, , all, none] = points.map(({ misses }) => misses);
    expect([unique > gmd, gmd > chase, all, none]).toEqual([true, true, 0, unique]);
    await expect(run(['gmd:3'])).rejects.toThrow('gmd takes no radius');
  });
});
