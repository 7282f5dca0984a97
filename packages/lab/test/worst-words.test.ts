import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeFromSpec, createDecoder } from '@rs/decoders';
import { GF } from '@rs/field';
import { describe, expect, test, vi } from 'vitest';
import { Random } from '../src/channels/random.js';
import { listSizeTable, parseCode, radiusTable, reachTable } from '../src/index.js';
import { CompleteLists } from '../src/radius/complete-lists.js';
import { sampledMisses } from '../src/radius/near-misses.js';
import { structuredWords } from '../src/radius/structured-words.js';
import { packingOf } from '../src/radius/witnesses.js';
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

const worstOf = (spec, options) =>
  listSizeTable(spec, { worst: true, ...options }).rows.flatMap(({ worst }) => worst ?? []);
const sizesOf = (spec, options) => worstOf(spec, options).map(({ size }) => size);
function onRootsOfUnity(order, n, k) {
  const field = GF(order);
  const points = Array.from({ length: n }, (_, i) => field.pow(field.primitiveElement, i * ((order - 1) / n)));
  return { type: 'grs', field: field.spec, k, points };
}

test.each([
  'rs:7,3',
  'grs:9,3,field=9',
  'bch:31,11',
  'hermitian:2,3',
  'cyclic:23,0xc75',
  'folded:5,3,2,field=11',
  'multiplicity:5,4,2,field=5',
  'interleaved:2,grs:5,2,field=5',
  'interleaved:3,grs:4,2,field=4',
  'interleaved:2,interleaved:2,bch:7,1',
  'grs:4,4,field=5',
])('%s: each witness has the size that is claimed, between the typical lists and the upper bound', (shorthand) => {
  const code = codeOf(shorthand);
  const codewords = codewordsOf(code);
  const rows = listSizeTable(shorthand, { worst: true, trials: 3, budget: 24 }).rows.filter(({ sent }) => sent);
  rows.forEach(({ radius, worst, johnsonListSize: bound, random, sent }, r) => {
    expect(worst.size).toBe(sizeByScan(code, codewords, worst.word, radius));
    expect(worst.size).toBeGreaterThanOrEqual(Math.max(random.largest, sent.largest, rows[r - 1]?.worst.size ?? 1));
    expect(worst.size).toBeLessThanOrEqual(Math.min(bound ?? Infinity, packingOf(code, radius)));
    for (const other of rows)
      expect(sizeByScan(code, codewords, other.worst.word, radius)).toBeLessThanOrEqual(worst.size);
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
  const spec = onRootsOfUnity(field.order, 16, 3);
  const { points } = spec;
  const options = { radius: 12, maxWork: 1e6, trials: 5, worst: true, words: [points.map((x) => field.pow(x, 4))] };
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

test('on the 16th roots of unity with k = 4, the search climbs to a word with 21 codewords within 10', () => {
  const spec = onRootsOfUnity(2130706433, 16, 4);
  const { size, word } = worstOf(spec, { trials: 0, radius: 10, maxWork: 1e6 }).at(-1);
  // Any four of a codeword's six agreements fix it.
  const [code, found] = [codeFromSpec(spec), new Set()];
  const solver = createDecoder(code, { radius: 0 });
  for (const bits of vectors(2, 16).filter((bits) => bits.filter(Boolean).length === 12)) {
    const [{ codeword }] = solver.decode(word, { erasures: [...bits.keys()].filter((i) => bits[i]) });
    if (distance(code, codeword, word) <= 10) found.add(codeword.join());
  }
  expect(size).toBe(found.size);
  expect(size).toBeGreaterThanOrEqual(21);
});

// The first is cheap at every radius, the second only at some, and the last goes past the usual end of its table.
test.each([
  ['rs:12,4,field=64', [5, 6, 7, 8]],
  ['rs:24,8,field=256', [9, 11, 12]],
  ['interleaved:2,bch:15,5', [4, 5, 6, 7]],
])('%s: a row does not depend on the last radius', (code, radii) => {
  const rowsTo = (radius) =>
    listSizeTable(code, { worst: true, trials: 1, budget: 4, radius }).rows.filter(({ worst }) => worst);
  const whole = rowsTo(radii.pop());
  for (const radius of radii) expect(rowsTo(radius)).toEqual(whole.filter((row) => row.radius <= radius));
});

test.each(['grs:10,3,field=101', 'bch:15,7', 'folded:5,3,2,field=11'])(
  '%s: a deeper interleaving never has less',
  (row) => {
    for (const seed of [1, 2]) {
      const options = { trials: 2, budget: 3, seed, radius: codeOf(row).designedDistance - 1 };
      const sizes = [row, ...[2, 3, 4].map((depth) => `interleaved:${depth},${row}`)].map((code) =>
        sizesOf(code, options),
      );
      for (const r of sizes[0].keys())
        expect(sizes.map((own) => own[r])).toEqual(sizes.map((own) => own[r]).sort((a, b) => a - b));
    }
  },
);

test('the rows of an interleaved word are tried on their own', () => {
  const row = onRootsOfUnity(97, 8, 2);
  const strong = worstOf(row, { trials: 0, radius: 5 }).at(-1);
  const word = strong.word.flatMap((symbol, i) => [(i * i * i + 7 * i) % 97, symbol]);
  const options = { trials: 0, budget: 1, radius: 5 };
  const spec = { type: 'interleaved', code: row, depth: 2 };
  expect(sizesOf(spec, options).at(-1)).toBeLessThan(strong.size);
  expect(sizesOf(spec, { ...options, words: [word] }).at(-1)).toBeGreaterThanOrEqual(strong.size);
});

test.each([1, 7, 40])('a budget of %d bounds the words that are decoded', (budget) => {
  const decode = vi.spyOn(CompleteLists.prototype, 'decode');
  const radii = sizesOf('rs:12,4,field=64', { trials: 0, budget }).length - 1;
  expect(decode.mock.calls.length).toBeGreaterThan(budget * radii);
  expect(decode.mock.calls.length).toBeLessThan((10 * budget + 5) * radii);
  decode.mockRestore();
});

test('where the next radius is past the limits, near misses are sampled, and kept', () => {
  const code = codeOf('rs:15,5');
  const lists = new CompleteLists(code, { limits: {}, done: 0, report() {} });
  const word = new Random('word').elements(code.field, 15);
  const guide = sampledMisses(lists, 7, new Random());
  let near = [];
  for (let step = 0; step < 80; step++) near = guide(word, near);
  const described = (list) => list.map(({ distance, codeword }) => `${distance}: ${codeword}`).sort();
  expect(near.length).toBeGreaterThan(5);
  expect(described(near)).toEqual(described(lists.decode(word, 8)));
});

test('a seed may be a number or its text', () => {
  const lists = (seed) => listSizeTable('rs:7,3', { worst: true, trials: 5, budget: 4, seed });
  const reach = (seed) => reachTable(['power@interleaved:2,rs:15'], { rates: [0.3], trials: 30, seed });
  for (const table of [lists, reach]) expect([table(1), table(undefined)]).toEqual([table('1'), table('1')]);
  expect(lists(2).rows).not.toEqual(lists(1).rows);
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
