import { GF } from '@rs/field';
import { describe, expect, test } from 'vitest';
import { parseCurves, parseExperiment, parsePolynomial, parseSets, parseSoftWords, parseWords } from '../src/index.js';
import { parseMatrix } from '../src/input/words/matrix.js';

const OPTIONS = { source: 't', onWarning: (message) => expect.unreachable(message) };
const words = (text) => parseWords(text, { ...OPTIONS, field: GF(256), length: 4 });
const soft = (format) => (text) => parseSoftWords(text, { ...OPTIONS, code: { field: GF(4), n: 2 }, format });

const FILES = [
  ['words', words, 's0,s1,s2,s3\n1,2,3,4\n5,6,?,8'],
  ['lists', words, '[[1, 2, 3, 4],\n [5, 6, 7, 8]]'],
  ['a printout of pandas', words, '11\n3\n6\n0\ndtype: int64'],
  ['a hex dump', words, '00000000: 6060 6000  ```.\n00000004: 0160 6060  .```'],
  ['ratios', soft('llr'), '1.5 -2\n3 4'],
  ['reliabilities', soft('reliabilities'), '1:0.9 2:0.1\n?'],
  ['sets', (text) => parseSets(text, { ...OPTIONS, field: GF(7), length: 2 }), '2 5\n4'],
  ['a matrix', (text) => parseMatrix(text, 't'), '1 0 1\n0 1 1'],
  ['a reference curve', (text) => parseCurves(text, OPTIONS), '# Eb/N0 FER\n5 0.1\n6 0.002'],
  ['a polynomial', (text) => parsePolynomial(GF(7), text), 'y^2 -\n(1 + x)'],
  ['JSON', parseExperiment, '{ "code": "rs:7,2",\n"channel": { "type": "errors", "noise": [1] } }'],
];

describe.each([
  ['```', '```', ''],
  ['```csv', '```', ''],
  ['```` python title="run 2"', '````', ''],
  ['~~~{r}', '~~~', ''],
  ['```text', '```', '    '],
  ['~~~c', '~~~', '\t'],
])('between %j and %j, indented by %j', (opening, closing, indent) => {
  const fenced = (text) => `${opening}\n${text}\n${closing}`.replace(/^/gm, indent);
  test.each(FILES)('%s', (_, read, text) => expect(read(fenced(text))).toEqual(read(`\n${text}`)));
  test('an error has the line of the file', () =>
    expect(() => words(fenced('9 2 3 4\n5 6 7 256'))).toThrow('t, line 3: symbol 4 is 256'));
});

test.each([
  '```10 11 12 13\n14 15 16 17```',
  '```10 11 12 13```\n```14 15 16 17```',
  '```0a0b0c0d\n0e0f1011\n```',
  'Received words:\n\n```\n10 11 12 13\n```\n\n```\n14 15 16 17\n```',
  '```\n10 11 12 13\n```\n14 15 16 17',
])('no data is lost with the fences in %j', (text) =>
  expect(words(text).flatMap(({ word }) => word)).toEqual([10, 11, 12, 13, 14, 15, 16, 17]),
);

test('a polynomial may start on the line of its fence', () =>
  expect(parsePolynomial(GF(7), '```y^2 - x\n- 1\n```')).toEqual([[6, 6], [], [1]]));
