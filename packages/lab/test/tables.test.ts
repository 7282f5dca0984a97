import { GF } from '@rs/field';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseSets, parseSoftWords, parseWords } from '../src/index.js';

/** What a reader makes of a text, and all that it says of it. */
function watched(read) {
  return (text, options = {}) => {
    const said = [];
    return { rows: read(text, { source: 't', onWarning: (message) => said.push(message), ...options }), said };
  };
}
const words = watched((text, options) =>
  parseWords(text, { field: GF(16), length: 4, ...options }).map(({ word, erasures }) =>
    word.map((symbol, i) => (erasures.includes(i) ? '?' : symbol)),
  ),
);
const soft = (format, order, n) =>
  watched((text, options) =>
    parseSoftWords(text, { code: { field: GF(order), n }, format, ...options }).map(
      ({ word }) => Object.values(word)[0],
    ),
  );
const ratios = soft('llr', 8, 2);
const sets = watched((text, options) => parseSets(text, { field: GF(16), length: 3, ...options }));
const saying = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

const names = (count, name) => Array.from({ length: count }, (_, i) => name(i));
const lines = (rows, line) => rows.map(line).join('\n');

/** Ways to print a table that say plainly what is data. */
const FORMS = {
  "pandas' to_csv": (rows) => `,${names(rows[0].length, String)}\n${lines(rows, (row, i) => `${i},${row}`)}`,
  'the same, saved twice': (rows) =>
    `,Unnamed: 0,${names(rows[0].length, String)}\n${lines(rows, (row, i) => `${i},${i},${row}`)}`,
  "pandas' print": (rows) =>
    `   ${names(rows[0].length, String).join('  ')}\n${lines(rows, (row, i) => `${i}  ${row.join('  ')}`)}`,
  'a named index from 1': (rows) =>
    `Run 7, second try\nid,${names(rows[0].length, (i) => `s${i}`)}\n${lines(rows, (row, i) => `${i + 1},${row}`)}`,
  "R's write.csv": (rows) =>
    `"",${names(rows[0].length, (i) => `"V${i + 1}"`)}\n${lines(rows, (row, i) => `"${i + 1}",${row}`)}`,
  'labels and quoted names': (rows) =>
    `name;${names(rows[0].length, (i) => `"value; no.\n${i}"`).join(';')}\n${lines(rows, (row, i) => `"try #${i}";${row.join(';')}`)}`,
  'a list in a cell': (rows) => `index,values\n${lines(rows, (row, i) => `${i},"[${row.join(', ')}]"`)}`,
  'labels with colons': (rows) => lines(rows, (row, i) => `${i}: ${row.join(' ')}`),
  'decimal commas': (rows) => lines(rows, (row) => row.map((entry) => `${entry},00`).join(';')),
  'six decimals': (rows) => lines(rows, (row) => row.map((entry) => entry.toFixed(6)).join(' ')),
  'three decimals': (rows) => lines(rows, (row) => row.map((entry) => entry.toFixed(3)).join(' ')),
  "NumPy's floats": (rows) => `array([${lines(rows, (row) => `[${row.join('., ')}.],`)}], shape=(3, 3), dtype=float32)`,
  "NumPy 2's scalars": (rows) => lines(rows, (row) => `[${row.map((entry) => `np.uint8(${entry})`).join(', ')}]`),
  'a MATLAB matrix': (rows) => `A = [${rows.map((row) => row.join(' ')).join('; ')}];`,
  'the same over lines': (rows) => `A = [\n${lines(rows, (row) => `${row[0]}, ...\n  ${row.slice(1)}`)}\n];`,
  "MATLAB's display": (rows) =>
    `>> A\n\nA =\n\n  3×4 uint8 matrix\n\n  Columns 1 through 2\n\n${lines(rows, (row) => row.slice(0, 2).join('   '))}\n\n  Column 3\n\n${lines(rows, (row) => row.slice(2).join('   '))}\n`,
  'a notebook': (rows) => lines(rows, (row, i) => `In [${i}]: noisy([1, 2])\nOut[${i}]: [${row.join(', ')}]\n`),
  'a SageMath session': (rows) =>
    `sage: F.<a> = GF(16)\n${lines(rows, (row, i) => `sage: channel(words[${i}])\n(${row.join(', ')})`)}`,
  'a C array': (rows) => `static const uint8_t rows[3][4] = {\n${lines(rows, (row) => `  {${row}},`)}\n};`,
};

describe.each(Object.entries(FORMS))('%s', (_, print) => {
  const table = [
    [11, 3, 6, 0],
    [9, 0, 7, 5],
    [15, 14, 1, 2],
  ];
  test('holds words', () => expect(words(print(table))).toEqual({ rows: table, said: [] }));
  test('holds sets', () => expect(sets(print(table))).toEqual({ rows: table, said: [] }));
  test('holds ratios', () => {
    const signed = [
      [5, -3, 2],
      [-4, 1, 6],
    ];
    expect(ratios(print(signed))).toEqual({ rows: [signed.flat()], said: [] });
  });
});

test('a named last column of text is skipped, and the reader says so', () => {
  const said = saying(/^t, line 1: the last column holds only text/);
  expect(words('c0,c1,c2,c3,note\n1,2,3,4,checked twice\n5,6,7,8,').rows).toEqual([
    [1, 2, 3, 4],
    [5, 6, 7, 8],
  ]);
  expect(sets('first,second,note\n2,5,new\n4,,old\n3,5,old')).toEqual({ rows: [[2, 5], [4], [3, 5]], said });
  expect(ratios('b0,b1,b2,note\n5,-3,2,ok\n-4,1,6,ok')).toEqual({ rows: [[5, -3, 2, -4, 1, 6]], said });
  expect(() => words('c0,c1,c2,c3,c4\n1,2,3,4,oops')).toThrow(/"oops"/);
  expect(() => words('c0,c1,c2,c3,note\n1,2,3,4,new\n5,6,7,8,9')).toThrow(/"new"/);
});

test('a table with or without labels is read rightly, or the reader says why it may not be', () => {
  const tables = fc.record({
    order: fc.constantFrom(2, 3, 7, 16, 256),
    width: fc.integer({ min: 3, max: 6 }),
    height: fc.integer({ min: 1, max: 5 }),
    entries: fc.array(fc.nat(255), { minLength: 30, maxLength: 30 }),
    header: fc.constantFrom(
      undefined,
      String,
      (i) => i + 1,
      (i) => `c${i}`,
      (i) => 'abcdef'[i],
      (i) => `symbol_${i}`,
    ),
    index: fc.constantFrom(
      undefined,
      String,
      (i) => i + 1,
      (i) => `w${i}`,
    ),
    corner: fc.constantFrom('', 'id', 'nr'),
    delimiter: fc.constantFrom(',', ';', '\t', ' '),
  });
  let plainly = 0;
  fc.assert(
    fc.property(tables, ({ order, width, height, entries, header, index, corner, delimiter }) => {
      const rows = names(height, (i) => names(width, (j) => entries[i * width + j] % order));
      const top = header ? [[...(index ? [corner] : []), ...names(width, header)]] : [];
      const text = lines([...top, ...rows.map((row, i) => (index ? [index(i), ...row] : row))], (row) =>
        row.join(delimiter),
      );
      const options = { field: GF(order), length: width, format: 'decimal' };
      expect(words(text, { ...options, header: Boolean(header), index: Boolean(index) })).toEqual({ rows, said: [] });
      let read;
      try {
        read = words(text, options);
      } catch {
        expect(header ?? index).toBeDefined();
        return;
      }
      if (read.said.length === 0 || !(header || index)) expect(read.rows).toEqual(rows);
      if (read.said.length === 0) plainly++;
    }),
    { numRuns: 20 * fc.readConfigureGlobal().numRuns },
  );
  expect(plainly).toBeGreaterThan(100);
});

describe('a guess is reported', () => {
  const [A, B] = [
    [11, 3, 6, 0],
    [9, 0, 7, 5],
  ];
  const [READ, SKIPPED] = [
    /line 1: this line is read as data.*header: true/,
    /line 1: this line is skipped.*header: false/,
  ];
  const HEX = { field: GF(256), format: 'hex' };
  test.each([
    [`0,1,2,3\n${A}`, {}, [[0, 1, 2, 3], A], READ],
    ['0,1,2,3\n1,0,1,1', { field: GF(2) }, [[1, 0, 1, 1]], SKIPPED],
    [
      'a0 a1 a2 a3\n10 2f 30 00',
      HEX,
      [
        [160, 161, 162, 163],
        [16, 47, 48, 0],
      ],
      READ,
    ],
    ['a0 a1 a2 a3\n10 2f 30 00', { field: GF(256) }, [[16, 47, 48, 0]], SKIPPED],
    [`Run 2 of three\n${A}`, {}, [A], SKIPPED],
    [`0,${A}\n1,${B}`, {}, [A, B], /first column is skipped.*index: false/],
    [`first,${A}\nsecond,${B}`, {}, [A, B], /first column is skipped/],
    [
      '0,3,6,0,\n1,0,7,5,',
      {},
      [
        [0, 3, 6, 0],
        [1, 0, 7, 5],
      ],
      /first column is read as data/,
    ],
    [',0,1,2,3\n0,,3.0,6.0,\n1,9.0,0.0,7.0,5.0', {}, [['?', 3, 6, '?'], B], /line 2: empty cells are read as erasures/],
    [`s3,s2,s1,s0\n${A}`, {}, [A], /numbered downwards/],
  ])('in the words %j', (text, options, rows, message) =>
    expect(words(text, options)).toEqual({ rows, said: saying(message) }),
  );

  test.each([
    ['ratios', ratios],
    ['reliabilities', soft('reliabilities', 3, 2)],
    ['words', (text, options) => words(text, { length: 6, ...options })],
  ])('in a first row of %s that counts, until an option settles it', (_, reader) => {
    const rows = [names(6, Number), [5, 1, 6, 4, 4, 3]];
    const read = (options) => {
      const { rows: found, said } = reader(rows.join('\n'), options);
      return [found.map((row) => row.flat()), said];
    };
    expect(read({})).toEqual([rows, saying(READ)]);
    expect(read({ header: false })).toEqual([rows, []]);
    expect(read({ header: true })).toEqual([rows.slice(1), []]);
  });

  test('in ratios with a row too many, of which the first counts from 1', () => {
    const said = [];
    expect(() => ratios('1,2,3\n5,-5,6\n4,4,3', { onWarning: (message) => said.push(message) })).toThrow(/last word/);
    expect(said).toEqual(saying(READ));
  });

  test('in ratios and sets', () => {
    const word = [5, -5, 6, 4, 4, 3];
    expect(ratios('0,1,2\n5,-5,6\n4,4,3')).toEqual({ rows: [word], said: saying(SKIPPED) });
    expect(ratios(lines(word, (ratio, i) => `${Math.floor(i / 3)},${i % 3},${ratio}`))).toEqual({
      rows: [word],
      said: saying(/first column is skipped/),
    });
    expect(ratios(lines(word, (ratio, i) => `${i},${Math.abs(ratio)}`)).rows).toEqual([word.map(Math.abs)]);
    expect(sets('0,2,5\n1,4,5\n2,3,5')).toEqual({
      rows: [
        [0, 2, 5],
        [1, 4, 5],
        [2, 3, 5],
      ],
      said: saying(/could be an index/),
    });
    expect(sets('0,2,5\n1,4,5\n2,3,5', { index: true })).toEqual({
      rows: [
        [2, 5],
        [4, 5],
        [3, 5],
      ],
      said: [],
    });
  });
});

test.each([
  [
    'NaN,3,nan,0\n9,NA,7,<NA>',
    [
      ['?', 3, '?', 0],
      [9, '?', 7, '?'],
    ],
  ],
  ['[[11 -- 6 0]]', [[11, '?', 6, 0]]],
  ['0    11.0\n1     NaN\n2     6.0\n3     0.0\nName: 0, dtype: float64', [[11, '?', 6, 0]]],
  ['position,symbol\n0,11\n1,3\n2,6\n3,0', [[11, 3, 6, 0]]],
  ['| s0 | s1 | s2 | s3 |\n|---|---|---|---|\n| 11 | 3 | 6 | 0 |', [[11, 3, 6, 0]]],
  ['x,y,z,t\n""11",3,6,0', [[11, 3, 6, 0]]],
  ['RS(15,3) words, take 2\n11,3,6,0,', [[11, 3, 6, 0]]],
  ['c0,c1,c2,c3\n[11, 3, 6, 0]', [[11, 3, 6, 0]]],
  ['w = 11 3 6 0', [[11, 3, 6, 0]]],
  ['[11; 3; 6; 0]', [[11, 3, 6, 0]]],
  ['s0,s1,s2,s3,notes\n11,3,6,0,', [[11, 3, 6, 0]]],
])('reads the words %j', (text, rows) => expect(words(text).rows).toEqual(rows));

test('long tables hold ratios and reliabilities', () => {
  expect(ratios('symbol,bit,llr\n0,0,5\n0,1,-5\n0,2,6\n1,0,4\n1,1,4\n1,2,3')).toEqual({
    rows: [[5, -5, 6, 4, 4, 3]],
    said: [],
  });
  const text = 'position,symbol,p\n0,0,0.5\n0,1,0.25\n0,2,0.25\n1,0,0\n1,1,1\n1,2,0';
  expect(soft('reliabilities', 3, 2)(text).rows).toEqual([
    [
      [0.5, 0.25, 0.25],
      [0, 1, 0],
    ],
  ]);
  expect(sets('position,first,second\n0,2,5\n1,,\n2,3,NaN')).toEqual({ rows: [[2, 5], [], [3]], said: [] });
});

test.each([
  [words, 'x 3 x 0\n9 0 7 5', /line 1: symbol 1 is "x".*write \? for an erasure \(position 0, counting from 0\)/],
  [words, 'x x x x\n9 0 7 5', /line 1: symbol 1 is "x"/],
  [words, '11 3\n6 16', /line 2: symbol 2 is 16.*\(position 3, counting from 0\)/],
  [words, 's0,s10,s2,s3\n1,2,3,4', /line 1: the columns are numbered out of order/],
  [words, '0,11,3,6,0', /found 5; if the first column numbers the rows, set index: true/],
  [words, 'id,s0,s1,s2\n0,3,6,0\n1,0,7,5', /line 2: expected 4 symbols, but found 3/],
  [words, '1,2,3,4,\n,1,2,3,4', /line 2: the rows start in different columns/],
  [words, 'position,symbol\n0,11\n2,6\n1,3\n3,0', /line 4: the rows are numbered out of order/],
  [words, '[[1 2 ... 3 4]]', /entries are left out here/],
  [words, "[1 2 3 4; 5 6 7 8]'", /transposed/],
  [words, 'Columns 1 through 2\n\n1 2\n3 4\n\nColumns 3 through 4\n\n5 6\n', /differ in height/],
  [ratios, 'bit,symbol,llr\n0,0,5\n0,1,-5\n1,0,6\n1,1,4\n2,0,4\n2,1,3', /one position after another/],
  [ratios, 'symbol,bit,llr\n0,2,5\n0,1,-5\n0,0,6\n1,2,4\n1,1,4\n1,0,3', /line 3: the rows are numbered out of order/],
  [ratios, '[1 2; 3 4; 5 6]', /could be transposed/],
  [sets, 'position,symbol\n0,1\n0,2\n1,3', /line 3: the rows are numbered out of order/],
])('refusal %#', (read, text, message) => expect(() => read(text)).toThrow(message));

describe('symbols', () => {
  const AES = GF(256, { modulus: 0x11b });
  const LARGE = GF(1031 ** 2);
  const CONWAY = GF(1031 ** 2, { modulus: 1031 ** 2 + 1029 * 1031 + 14 });
  const word = (field, text, length = 3) => words(text, { field, length });

  // As GAP 4.12, SageMath 9.5, Octave 7 and galois print them.
  test.each([
    [GF(2 ** 20), '[ Z(2,20), 0*Z(2), \n  Z(2)^0+Z(2,20)+Z(2,20)^2+Z(2,\\\n20)^18 ]', [2, 0, 2 ** 18 + 7]],
    [GF(257 ** 2), '[ Z(257)^26+210*Z(257,2), Z(257), 0*Z(257) ]', [210 * 257 + 231, 3, 0]],
    [GF(65537), '[ ZmodpZObj( 243, 65537 ), ZmodpZObj( 3,\n 65537 ), ZmodpZObj( 0, 65537 ) ]', [243, 3, 0]],
    [GF(13), '[ Z(13), Z(13)^5, 0*Z(13) ]', [2, 6, 0]],
    [AES, '[ Z(2)^0, 0*Z(2), Z(2) ]', [1, 0, 1]],
    [GF(16), '[ 0 a^14 1 ]', [0, 9, 1]],
    [CONWAY, '(z2 + 1, 5*z2, 0)', [1032, 5155, 0]],
    [AES, 'GF([α, α^25, 0], order=2^8)', [3, 2, 0]],
    [AES, 'GF([x + 1, x, 0], order=2^8)', [3, 2, 0]],
    [GF(9), 'GF([2α + 1, α, 2], order=3^2)', [7, 3, 2]],
    [GF(7), 'GF([α^2, α, 1], order=7)', [2, 3, 1]],
    [GF(16), '[GF(11, order=2^4), GF(α^4, order=2^4), GF(0, order=2^4)]', [11, 3, 0]],
    [
      GF(8),
      'c =\nGF(2^3) array. Primitive Polynomial = D^3+D+1 (decimal 11)\n\nArray elements = \n\n 1 2 3',
      [1, 2, 3],
    ],
    [GF(13), '-2 1 -12', [11, 1, 1]],
    [GF(13), '-1 6 -6', [12, 6, 7]],
    [GF(2), '[ True False  True]', [1, 0, 1]],
  ])('%#', (field, text, symbols) => expect(word(field, text)).toEqual({ rows: [symbols], said: [] }));

  test.each([
    [AES, '(α, α^25, 0)', [3, 2, 0], /α is read as the primitive element/],
    [AES, '(α + 1, α, 0)', [3, 2, 0], /α in a sum is read as the root of the modulus/],
    [AES, '(a^8, a, 0)', [27, 2, 0], /write α for the primitive element/],
    [LARGE, '(a + 1, a, 0)', [1032, 1031, 0], /Conway polynomial, which the default modulus .* is not/],
    [LARGE, 'GF([1, 2, 3], order=1031^2)', [1, 2, 3], /galois defaults to the Conway polynomial/],
    [GF(256), 'GF([1, 2, 3], order=2^4)', [1, 2, 3], /elements of GF\(2\^4\), but the code is over GF\(256\)/],
    [GF(13), '-1 12 3', [12, 12, 3], /if it marks an erasure, write \?/],
    [GF(16), '((0, z4, 0), (1, 0, 0))', ['?', 2, 0], /a word and its erasure vector/],
  ])('in doubt %#', (field, text, symbols, doubt) =>
    expect(word(field, text)).toEqual({ rows: [symbols], said: saying(doubt) }),
  );

  test.each([
    [LARGE, '(z2 + 1, z2, 0)', /z2 means the Conway polynomial, which is not the modulus/],
    [LARGE, '[ Z(1031,2), 0*Z(1031), Z(1031) ]', /Conway/],
    [GF(2n ** 128n), '(z128, 0, 1)', /Conway/],
    [AES, '(z8, 0, 1)', /Conway/],
    [GF(2 ** 20), '[ z, z+z3+z4, 0z ]', /GAP's short form/],
    [GF(16), '[ 0 a a^2 ]', /subfield GF\(4\) or GF\(16\)/],
    [GF(13), '[ ZmodpZObj( 3, 65537 ), 1, 2 ]', /elements of GF\(65537\)/],
    [GF(64), 'c = GF(2^6) array. Primitive polynomial = D^6+D+1 (67 decimal)\n1 2 3', /add modulus=67/],
    [GF(2), '1 -1 1', /symbol 2 is -1/],
    [GF(13), '1 -13 1', /symbol 2 is -13/],
    [GF(65537), '1.000 2.000 3.000', /symbol 1 is "1.000"/],
    [GF(2n ** 61n - 1n), '1 2 2305843009213693440.000000', /symbol 3 is "2305/],
  ])('refused %#', (field, text, message) => expect(() => word(field, text)).toThrow(message));

  test('a list of pairs has a word for each, and other pairs are two words', () => {
    expect(word(GF(7), '[((0, 5, 6), (1, 0, 0)), ((4, 5, 6), (0, 0, 0))]').rows).toEqual([
      ['?', 5, 6],
      [4, 5, 6],
    ]);
    expect(word(GF(7), '((4, 5, 6), (1, 0, 0))')).toEqual({
      rows: [
        [4, 5, 6],
        [1, 0, 0],
      ],
      said: saying(/two words/),
    });
    expect(word(GF(7), '[(0, 5, 6), (1, 0, 0)]')).toEqual({
      rows: [
        [0, 5, 6],
        [1, 0, 0],
      ],
      said: [],
    });
  });
});

describe('hex dumps', () => {
  const bytes = [...Buffer.from('#[ab 12|>'), ...new Array(51).fill(0), 255, 1, 2, 3, 4, 5];
  const dump = (text) => words(text, { field: GF(256), length: 22 });
  test.each([
    [
      'xxd',
      '00000000: 235b 6162 2031 327c 3e00 0000 0000 0000  #[ab 12|>.......\n00000010: 0000 0000 0000 0000 0000 0000 0000 0000  ................\n00000020: 0000 0000 0000 0000 0000 0000 0000 0000  ................\n00000030: 0000 0000 0000 0000 0000 0000 ff01 0203  ................\n00000040: 0405                                     ..\n',
    ],
    [
      'xxd -g1 -u -c 32',
      '00000000: 23 5B 61 62 20 31 32 7C 3E 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00  #[ab 12|>.......................\n00000020: 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 FF 01 02 03  ................................\n00000040: 04 05                                                                                            ..\n',
    ],
    [
      'xxd -p',
      '235b61622031327c3e000000000000000000000000000000000000000000\n000000000000000000000000000000000000000000000000000000000000\nff0102030405\n',
    ],
    [
      'xxd -p -c 0',
      '235b61622031327c3e000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000ff0102030405\n',
    ],
    [
      'hexdump -C',
      '00000000  23 5b 61 62 20 31 32 7c  3e 00 00 00 00 00 00 00  |#[ab 12|>.......|\n00000010  00 00 00 00 00 00 00 00  00 00 00 00 00 00 00 00  |................|\n*\n00000030  00 00 00 00 00 00 00 00  00 00 00 00 ff 01 02 03  |................|\n00000040  04 05                                             |..|\n00000042\n',
    ],
    [
      'od -t x1',
      '0000000 23 5b 61 62 20 31 32 7c 3e 00 00 00 00 00 00 00\n0000020 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00\n*\n0000060 00 00 00 00 00 00 00 00 00 00 00 00 ff 01 02 03\n0000100 04 05\n0000102\n',
    ],
    [
      'od -A x -t x1z',
      '000000 23 5b 61 62 20 31 32 7c 3e 00 00 00 00 00 00 00  >#[ab 12|>.......<\n000010 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00  >................<\n*\n000030 00 00 00 00 00 00 00 00 00 00 00 00 ff 01 02 03  >................<\n000040 04 05                                            >..<\n000042\n',
    ],
    [
      'od -v -A n -t x1',
      ' 23 5b 61 62 20 31 32 7c 3e 00 00 00 00 00 00 00\n 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00\n 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00\n 00 00 00 00 00 00 00 00 00 00 00 00 ff 01 02 03\n 04 05\n',
    ],
  ])('%s', (_, text) => expect(dump(text).rows).toEqual([0, 22, 44].map((at) => bytes.slice(at, at + 22))));

  test.each([
    ['00000000: 0001 0203  ....\n00000008: 0001 0203  ....', /line 2: the offset does not follow/],
    ['00000000: 0001 02g3  ....', /"02g3" in this dump is not hexadecimal/],
    ['00000000: 64636261 68676665  abcdefgh', /little-endian/],
    ['0000000 0100 0302\n0000004\n', /swaps its bytes in pairs/],
    ['00000000  00 00  |..|\n*\nffffffff00\n', /past the limit/],
    ['00000000: 0001 0203  ....', /has 4 bytes, but each word takes 22/],
    [`${'ab'.repeat(11)}\n`.repeat(4), /expected 22 symbols, but found 11/],
  ])('refuses %j', (text, message) => expect(() => dump(text)).toThrow(message));
});

test('a stream is cut into words, but not across a line of whole words with one symbol missing', () => {
  expect(words('1 2 3\n4 5 6 7 8\n9', { stream: true }).rows).toEqual([[1, 2, 3, 4], [5, 6, 7, 8], [9]]);
  expect(() => words('5 2 3 4\n5 6 7\n8 9 1 2', { stream: true })).toThrow('line 2: expected 4 symbols');
});
