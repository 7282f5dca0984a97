import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeFromSpec } from '@rs/decoders';
import { GF } from '@rs/field';
import { describe, expect, test } from 'vitest';
import { Random } from '../src/channels/random.js';
import { listSizeTable, parseCode, radiusTable } from '../src/index.js';
import { structuredWords } from '../src/radius/structured-words.js';
import { WorstWords } from '../src/radius/worst-words.js';
import { johnsonListSize } from '../src/statistics/balls.js';
import { lab, scratch } from './command.js';

const codeOf = (shorthand) => codeFromSpec(parseCode(shorthand));
const vectors = (q, length) =>
  Array.from({ length: q ** length }, (_, v) => Array.from({ length }, (_, i) => Math.floor(v / q ** i) % q));
const codewordsOf = (code) => vectors(code.field.order, code.k).map((message) => code.encode(message));
function distance({ n, width }, a, b, erased = []) {
  let wrong = 0;
  for (let i = 0; i < n; i++) {
    let differs = false;
    for (let at = i * width; at < (i + 1) * width; at++) differs ||= a[at] !== b[at];
    if (differs && !erased.includes(i)) wrong++;
  }
  return wrong;
}
const sizeByScan = (code, codewords, word, radius, erased?) =>
  codewords.filter((codeword) => distance(code, codeword, word, erased) <= radius).length;

test.each([
  'rs:7,3',
  'grs:9,3,field=9',
  'bch:31,11',
  'hermitian:2,3',
  'cyclic:23,0xc75',
  'folded:5,3,2,field=11',
  'multiplicity:5,4,2,field=5',
  'interleaved:2,grs:5,2,field=5',
  'grs:4,4,field=5',
])('%s: each witness has the size that is claimed, between the typical lists and the upper bound', (shorthand) => {
  const code = codeOf(shorthand);
  const codewords = codewordsOf(code);
  const rows = listSizeTable(shorthand, { worst: true, trials: 3, budget: 24 }).rows.filter(({ sent }) => sent);
  rows.forEach(({ radius, worst, johnsonListSize: bound, random, sent }, r) => {
    expect(worst.size).toBe(sizeByScan(code, codewords, worst.word, radius));
    expect(worst.size).toBeGreaterThanOrEqual(Math.max(random.largest, sent.largest, rows[r - 1]?.worst.size ?? 1));
    expect(worst.size).toBeLessThanOrEqual(bound ?? Infinity);
  });
});

// The first k positions of these codes are an information set, so each coset has a word that starts with k zeros.
test.each(['rs:7,3', 'grs:6,2,field=7', 'bch:15,5'])('%s: the search finds the true maximum', (shorthand) => {
  const code = codeOf(shorthand);
  const codewords = codewordsOf(code);
  const most = new Array(code.n + 1).fill(0);
  for (const tail of vectors(code.field.order, code.n - code.k)) {
    const word = [...new Array(code.k).fill(0), ...tail];
    const counts = most.map(() => 0);
    for (const codeword of codewords) counts[distance(code, codeword, word)]++;
    counts.reduce((sum, count, radius) => ((most[radius] = Math.max(most[radius], sum + count)), sum + count), 0);
  }
  for (const { radius, worst } of listSizeTable(shorthand, { worst: true, trials: 0 }).rows)
    expect(worst.size).toBe(most[radius]);
});

test('on the 16th roots of unity, x^4 has 28 codewords where a random word has none, and x^3 + c / x has 116', () => {
  const field = GF(2013265921);
  const points = Array.from({ length: 16 }, (_, i) => field.pow(31, (i * 2013265920) / 16));
  const spec = { type: 'grs', field: field.spec, k: 3, points };
  const options = { radius: 12, trials: 5, worst: true, words: [points.map((x) => field.pow(x, 4))] };
  const study = listSizeTable(spec, options);
  const row = study.rows.find(({ radius }) => radius === 12);
  expect([row.random.largest, row.words]).toEqual([0, [28]]);
  // The sets of four points with a given product, which is a sum of exponents modulo 16.
  const sets = vectors(2, 16).filter((bits) => bits.filter(Boolean).length === 4);
  const sums = sets.map((bits) => bits.reduce((sum, bit, i) => sum + bit * i, 0) % 16);
  expect(row.worst.size).toBe(Math.max(...points.map((_, c) => sums.filter((sum) => sum === c).length)));
  expect(study.rows.at(-1)).not.toHaveProperty('worst');
  expect(listSizeTable(spec, options)).toEqual(study);
});

test.each([
  ['rs:12,5,firstRoot=3', 'rs:12,6,firstRoot=3'],
  ['grs:9,1,field=11', 'grs:9,2,field=11'],
  ['folded:5,4,2,field=11', 'folded:5,5,2,field=11'],
  ['multiplicity:4,5,3,field=4', 'multiplicity:4,6,3,field=4'],
  ['hermitian:3,8', 'hermitian:3,9'],
])('the first monomial past %s lies in %s', (small, large) => {
  const [word] = structuredWords(codeOf(small), 2, new Random());
  expect([codeOf(small).isCodeword(word), codeOf(large).isCodeword(word)]).toEqual([false, true]);
});

test.each([1, 2, 7, 40])('a budget of %d is kept', (budget) => {
  let words = 0;
  new WorstWords(codeOf('rs:15,5'), 5, 6).search(budget, '1', () => (words++, []));
  expect(words).toBe(budget);
});

test("Johnson's bound", () => {
  // Six codewords of the Golay code lie at distance 4 from any word of weight 4, and that meets the bound.
  expect([3, 4, 5, 6].map((radius) => johnsonListSize(2n, 24, 8, radius))).toEqual([1, 6, 96, null]);
  // Over a large field it is n d / ((n - e)^2 - n (n - d)).
  expect([9, 10, 11].map((radius) => johnsonListSize(2013265921n, 16, 14, radius))).toEqual([13, 55, null]);
});

describe('lists --words', () => {
  const code = codeOf('rs:7,2');
  const words = ['1 2 3 4 5 6 7', '0 0 0 1 1 1 1', '? ? 3 1 0 2 2', '? ? ? ? 1 2 3', '7 7 7 7 7 7 7'];

  test('gives the sizes of a scan, with erasures too, and writes them with the worst words', () => {
    const cwd = scratch();
    writeFileSync(join(cwd, 'words.txt'), words.join('\n'));
    const { stdout } = lab('lists -c rs:7,2 --words words.txt --trials 0 --worst --out out', { cwd });
    const read = (ending) => readFileSync(join(cwd, `out/lists.${ending}`), 'utf8');
    for (const { radius, words: sizes } of JSON.parse(read('json')).rows) {
      const parsed = words.map((word) => word.split(' ').map(Number));
      const erased = (word) => [...word.keys()].filter((i) => Number.isNaN(word[i]));
      expect(sizes).toEqual(parsed.map((word) => sizeByScan(code, codewordsOf(code), word, radius, erased(word))));
    }
    expect(stdout).toMatch(/word +radius 2 +3 +4 +5\n[^]*radius +worst word found\n2 +0 0 0 0 0 0 0\n/);
    expect(read('csv')).toMatch(/^radius,expected,worstSize,johnsonListSize,word1,.*word5,worstWord\n/);
    expect(read('svg')).toMatch(/Johnson's upper bound[^]*worst word found[^]*your words, largest/);
  });

  test.each([
    ['--words -', '1 2 3', /standard input, line 1: expected 7 symbols/],
    ['--trials 0', '', /trials must be 1 or more/],
    ['--budget 5', '', /budget is for the search/],
    ['--input hex', '', /describe the file of --words/],
  ])('%s is refused', (flags, input, message) => {
    expect(lab(`lists -c rs:7,2 ${flags}`, { input }).stderr).toMatch(message);
  });
});

test('the tables take a code in place of its spec', () => {
  expect(listSizeTable(codeOf('rs:7,3'), { trials: 2 })).toEqual(listSizeTable('rs:7,3', { trials: 2 }));
  expect(radiusTable(codeOf('hermitian:2,3'))).toEqual(radiusTable('hermitian:2,3'));
});
