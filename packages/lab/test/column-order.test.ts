import { GF } from '@rs/field';
import { describe, expect, test } from 'vitest';
import { parseSets, parseSoftWords, parseWords } from '../src/index.js';
import { sendWarningsTo } from '../src/input/warnings.js';
import { parseMatrix } from '../src/input/words/matrix.js';

const RISING = Array.from({ length: 12 }, (_, i) => i);
const AS_TEXT = RISING.toSorted();
const ROW = [5, 3, 6, 1, 4, 4, 7, 2, 6, 1, 3, 5];

const READERS = {
  words: (text, options) => parseWords(text, { field: GF(16), length: 12, ...options }).map(({ word }) => word),
  ratios: (text, options) =>
    parseSoftWords(text, { code: { field: GF(8), n: 4 }, format: 'llr', ...options }).map(
      ({ word }) => word.logLikelihoodRatios,
    ),
  reliabilities: (text, options) =>
    parseSoftWords(text, { code: { field: GF(4), n: 3 }, format: 'reliabilities', ...options }).map(({ word }) =>
      word.reliabilities.flat(),
    ),
  matrices(text, { onWarning }) {
    sendWarningsTo(onWarning);
    return parseMatrix(text, 't', { field: '16' }).rows;
  },
  sets: (text, options) => parseSets(text, { field: GF(16), length: 3, ...options }),
};

function read(reader, text, options = {}) {
  const said = [];
  return { rows: READERS[reader](text, { source: 't', onWarning: (line) => said.push(line), ...options }), said };
}
const saying = (pattern) => [expect.stringMatching(pattern)];
const named = (order, stem = 's') => order.map((i) => `${stem}${i}`);

const REFUSAL = /^t, line 1: the columns are numbered out of order; /;
const WARNING = /^t, line 1: the columns are numbered out of order, but are read from left to right/;

describe.each(['words', 'ratios', 'reliabilities', 'matrices'])('in %s', (reader) => {
  test.each<[string, (order: number[]) => string]>([
    ['spaces', (order) => `${named(order).join(' ')}\n${ROW.join(' ')}`],
    ['an index', (order) => `id,${named(order)}\n7,${ROW}`],
    ['names that look hexadecimal', (order) => `${named(order, 'c')}\n${ROW}`],
    ['lists', (order) => `${named(order)}\n\n[${ROW}]`],
    ['bare numbers after a corner', (order) => `id,${order}\n7,${ROW}`],
  ])('a header with %s is refused only if it is out of order', (_, print) => {
    expect(read(reader, print(RISING))).toEqual({ rows: [ROW], said: [] });
    expect(() => read(reader, print(AS_TEXT))).toThrow(REFUSAL);
  });

  test.each<[string, (order: number[]) => string]>([
    ['a comment', (order) => `# ${named(order)}\n${ROW}`],
    ['names with spaces, parted by spaces', (order) => `${named(order, 'rx symbol ').join(' ')}\n${ROW.join(' ')}`],
    ['names with two numbers', (order) => `${named(order, 'rx1_s')}\n${ROW}`],
    ['two kinds of name', (order) => `${order.map((i) => (i === 11 ? 'parity' : `m${i}`))}\n${ROW}`],
    ['names over a line of units', (order) => `${named(order)}\n${order.map(() => 'raw')}\n${ROW}`],
    ['more names than columns', (order) => `${named(order).join(' ')} note\n${ROW.join(' ')}`],
    ['bare numbers in a comment', (order) => `# ${order}\n${ROW}`],
  ])('%s gets a warning only if it is out of order', (_, print) => {
    expect(read(reader, print(RISING))).toEqual({ rows: [ROW], said: [] });
    expect(read(reader, print(AS_TEXT))).toEqual({ rows: [ROW], said: saying(WARNING) });
  });

  test.each(['# 3 1 2 0', '# 0x10 0x03 0x25', '# run 5 came after run 3, and run 7 was the last of that day'])(
    '%j numbers no columns',
    (comment) => expect(read(reader, `${comment}\n${ROW}`)).toEqual({ rows: [ROW], said: [] }),
  );
});

test.each(['words', 'ratios'])('a count that was sorted as text may be a row of %s', (reader) => {
  const text = `${AS_TEXT}\n${ROW}`;
  expect(read(reader, text)).toEqual({ rows: [AS_TEXT, ROW], said: saying(/could be a header/) });
  expect(read(reader, text, { header: false })).toEqual({ rows: [AS_TEXT, ROW], said: [] });
  expect(() => read(reader, text, { header: true })).toThrow(REFUSAL);
});

test('other bare numbers are a header only after the name of an index', () => {
  expect(read('words', '0,2,1\n5,6,7', { length: 3 }).said).toEqual([]);
  expect(() => read('words', 'id,0,2,1\nw1,5,6,7', { length: 3 })).toThrow(REFUSAL);
});

test('letters out of order are not taken for a count', () =>
  expect(() => read('words', 'id,a,c,b\n7,5,6,7', { length: 3, format: 'decimal' })).toThrow(
    /line 1: symbol 1 is "id"/,
  ));

test('shuffled names that are also hexadecimal symbols stay a word', () => {
  expect(read('words', 'c0 c2 c1\n10 2f 30', { field: GF(256), length: 3 })).toEqual({
    rows: [
      [0xc0, 0xc2, 0xc1],
      [0x10, 0x2f, 0x30],
    ],
    said: saying(/read as data, but could be a header/),
  });
});

test.each(['words', 'ratios'])('the first list of %s is checked when it is said to be a header', (reader) => {
  const print = (order) => JSON.stringify([named(order), ROW]);
  expect(read(reader, print(RISING), { header: true })).toEqual({ rows: [ROW], said: [] });
  expect(() => read(reader, print(AS_TEXT), { header: true })).toThrow(REFUSAL);
});

test('bits may fall within symbols that rise, if the highest comes first', () => {
  const text = `${RISING.map((i) => `s${Math.floor(i / 3)}_b${2 - (i % 3)}`)}\n${ROW}`;
  expect(read('ratios', text, { highBitFirst: true }).said).toEqual([]);
  expect(read('ratios', text).said).toEqual(saying(WARNING));
});

test('the columns of sets have an order only where sets share a line', () => {
  const rows = [[1, 2], [3], [4]];
  expect(read('sets', 's0 | s2 | s1\n1 2 | 3 | 4')).toEqual({ rows, said: saying(WARNING) });
  expect(read('sets', 's0,s2,s1\n1,2,\n3,,\n4,,')).toEqual({ rows, said: [] });
});

test.each(['words', 'ratios'])('a column of %s warns of row names that are out of order', (reader) => {
  const print = (order) => `name,value\n${order.map((j, i) => `s${j},${ROW[i]}`).join('\n')}`;
  expect(read(reader, print(RISING))).toEqual({ rows: [ROW], said: [] });
  expect(read(reader, print(AS_TEXT))).toEqual({ rows: [ROW], said: saying(/the rows are numbered out of order/) });
});
