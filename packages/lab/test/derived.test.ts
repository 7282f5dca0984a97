import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { algorithmsFor, codeFromSpec, generatorMatrix } from '@rs/decoders';
import { differences } from '@rs/decoders/internal';
import { describe, expect, test } from 'vitest';
import { lightCodewords } from '../src/channels/light-codewords.js';
import { Random } from '../src/channels/random.js';
import { codeOf, expandCode } from '../src/codes/catalogue.js';
import { parseCodeFile } from '../src/experiment/reading.js';
import { familyTable, listSizeTable, parseCode, radiusTable, replayTrial, simulate } from '../src/index.js';
import { lab, scratch } from './command.js';

const RS = { type: 'rs', field: { order: 16 }, n: 15, k: 7 };
const CODES = [
  'dual:rs:15,9',
  'dual:hermitian:2,5',
  'extended:bch:15,7',
  'systematic:grs:15,5',
  'punctured:11:14,rs:15,5',
  'shortened:0,3,bch:15,7',
  'subfield:4,rs:15,9',
  'goppa:16,3,alphabet=4',
  'interleaved:2,punctured:0:1,rs:7,2',
  'shortened:positions=1,interleaved:2,rs:7,3',
  'punctured:0,folded:7,5,2',
];
const inFolder = (files: Record<string, string>) => {
  const cwd = scratch();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return { cwd };
};

describe('shorthands and specs', () => {
  test.each([
    ['dual:rs:15,7', { type: 'dual', code: RS }],
    ['Extended(RS(15, 7))', { type: 'extended', code: RS }],
    ['systematic:dual:rs:15,7', { type: 'systematic', code: { type: 'dual', code: RS } }],
    ['punctured:3, 7,10:12, rs:15,7', { type: 'punctured', code: RS, positions: [3, 7, 10, 11, 12] }],
    ['shortened:positions=2,rs:15,7', { type: 'shortened', code: RS, positions: [2] }],
    ['shortened:0,rs:15,7', { type: 'shortened', code: RS, positions: [0] }],
    ['subfield:2^2,rs:15,7', { type: 'subfield', code: RS, alphabet: 4 }],
    ['dual:ccsds:239,dual', { type: 'dual', code: parseCode('ccsds:239,dual') }],
    ['alternant:27,r=4,alphabet=3', parseCode('subfield:3,dual:grs:27,4,field=27')],
  ])('%s', (text, spec) => expect(parseCode(text)).toEqual(spec));

  test.each([
    ['punctured:2,rs:15,7', /2 could be a position or a count; write positions=2 .* 0:1 for that many/],
    ['punctured:rs:15,7', /give the positions and then the shorthand of a code \(example: punctured:/],
    ['shortened:0:3', /give the positions and then the shorthand of a code/],
    ['punctured:1-3,rs:15,7', /write the range "1-3" with a colon/],
    ['punctured:-1,rs:15,7', /whole numbers from 0, so not -1/],
    ['punctured:14:15,rs:15,7', /15/],
    ['dual:2,rs:15,7', /give the shorthand of a code, and nothing before it/],
    ['dual:rs:15', /code "rs:15": k is missing \(example: rs:255,223\)$/],
    ['subfield:rs:15,7', /give the order of the subfield/],
    ['subfield:8,rs:15,7', /subfield|alphabet/],
    ['alternant:63,8', /"8" is not expected; it takes n=, r=/],
    [`${'dual:interleaved:1,'.repeat(4)}extended:dvb`, /nested constructions is past the limit of 8/],
  ])('%s is refused', (text, message) => expect(() => codeOf(text)).toThrow(message));

  test('a Goppa code takes its field from its alphabet', () => {
    expect(parseCode('goppa:27,3,alphabet=3')).toMatchObject({ field: { order: 27 }, alphabet: 3 });
    expect(parseCode('goppa:16,2')).not.toHaveProperty('alphabet');
  });

  test.each(CODES)('the spec of %s is read back', (text) => {
    const code = codeOf(text);
    const again = codeFromSpec(parseCodeFile(JSON.stringify(code.spec), 'code.json'));
    expect(generatorMatrix(again)).toEqual(generatorMatrix(code));
  });

  test('a spec may hold shorthands and ranges, and a fault is named by its path', () => {
    const read = (spec: object) => parseCodeFile(JSON.stringify(spec), 'code.json');
    const spec = { type: 'punctured', code: 'dual:rs:15,7', positions: '0,4:5' };
    expect(read(spec)).toEqual(parseCode('punctured:0,4:5,dual:rs:15,7'));
    expect(() => read({ type: 'dual', code: { ...spec, positions: 2 } })).toThrow(/code\.positions must be a list/);
    expect(() => read({ ...spec, type: undefined })).toThrow(/type is missing/);
    expect(() => codeFromSpec(read({ ...spec, field: { order: 2 } }))).toThrow(/field/);
  });

  test('a matrix inside a construction is found from the folder, and a spec file may be named dual', () => {
    expect(codeFromSpec(expandCode('extended:linear:golay.csv', 'examples/codes')).k).toBe(12);
    expect(lab('code dual', inFolder({ dual: JSON.stringify(RS) })).stdout).toMatch(/^RS \[15, 7\]/);
  });

  test('families of dual and extended codes', () => {
    expect(familyTable('extended:bch:15').rows.map((row) => row.designedDistance)).toEqual([16, 8, 6, 4]);
    expect(familyTable('dual:rs:7').rows.map((row) => row.designedDistance)).toEqual([7, 6, 5, 4, 3, 2]);
  });
});

describe('rs-lab code', () => {
  test('gives parameters and weights', () => {
    const { stdout } = lab('code extended:bch:7,4 --weights');
    expect(stdout).toMatch(/\[8, 4\] .*: designed distance 4, unique radius 1, .*\nalgorithms: unique/);
    expect(stdout).toMatch(/weight +codewords\n +0 +1\n +4 +14\n +8 +1\n$/);
    const parameters = { n: 64, k: 53, width: 1, designedDistance: 6, distanceBound: 8, uniqueRadius: 2 };
    expect(JSON.parse(lab('code -c hermitian:4,58 --json').stdout)).toMatchObject(parameters);
    expect(JSON.parse(lab('code rs:3,1 --json --weights --generator --parity-check').stdout)).toMatchObject({
      weights: ['1', '0', '0', '3'],
      generator: [{ length: 3 }],
      parityCheck: { length: 2 },
    });
  });

  test.each(['bch:15,7', 'grs:5,1,field=7', 'rs:6,3,modulus=0x12d', 'grs:4,2,field=2^64-2^32+1', 'dual:hermitian:3,9'])(
    'the matrices of %s are read back with their field',
    (text) => {
      const code = codeOf(text);
      for (const [flag, key] of [
        ['generator', 'generator'],
        ['parity-check', 'parityCheck'],
      ]) {
        const { cwd } = inFolder({ 'M.txt': lab(`code ${text} --${flag}`).stdout });
        const again = codeFromSpec(expandCode(`linear:${key}=M.txt`, cwd));
        expect([again.k, again.field.order, again.field.modulus]).toEqual([
          code.k,
          code.field.order,
          code.field.modulus,
        ]);
        expect(generatorMatrix(code).every((row) => again.isCodeword(row))).toBe(true);
      }
    },
  );

  test('a matrix file is not taken for another silently', () => {
    const [one, both] = ['', ' --generator'].map((more) => lab(`code rs:7,3 --parity-check --weights${more}`).stdout);
    const folder = inFolder({ 'H.txt': one, 'both.txt': both });
    expect(lab('code linear:parityCheck=H.txt', folder)).toMatchObject({ status: 0, stderr: '' });
    expect(lab('code linear:H.txt', folder).stderr).toMatch(/the dual of its code; .* linear:parityCheck=H.txt/);
    expect(lab('code linear:parityCheck=H.txt,field=16', folder).status).toBe(1);
    expect(lab('code linear:both.txt', folder).stderr).toMatch(/keep one of them/);
  });

  test('dependent parity checks are read', () => {
    const folder = inFolder({ 'H.txt': '1 1 0\n0 1 1\n1 0 1\n0 0 0\n' });
    expect(lab('code linear:parityCheck=H.txt', folder).stdout).toMatch(/\[3, 1\]/);
  });

  test.each([
    ['code', /give a code/],
    ['code dvb --code dvb', /not both/],
    ['code rs:65535,60000 --generator', /entries to print, \d+, is past the limit/],
    ['code bch:255,131 --weights', /weight/],
  ])('%s is refused', (words, message) =>
    expect(lab(words)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) }),
  );
});

describe.each(CODES)('%s', (code) => {
  test.each([
    { type: 'errors', noise: [0, 1], erasures: 1 },
    { type: 'symmetric', noise: [0.1] },
    { type: 'burst', noise: [2], unit: 'bit' },
    { type: 'awgn', noise: [5] },
    { type: 'worst-case', noise: [1, 3] },
  ] as const)('runs on the channel $type', async (channel) => {
    const decoders = ['auto', ...algorithmsFor(codeOf(code)).filter((name) => name === 'koetter-vardy')];
    const { experiment, points } = await simulate({ code, decoders, channel, maxTrials: 10 }, { workers: 0 });
    for (const { missRate, exactMissRate } of points)
      if (exactMissRate === 0 || exactMissRate === 1) expect(missRate).toBe(exactMissRate);
    const { codeword } = replayTrial(experiment, channel.noise[0], 0);
    expect(codeOf(code).isCodeword(codeword)).toBe(true);
  });

  test('has tables of radii and list sizes', () => {
    const { uniqueRadius, rows } = radiusTable(code);
    expect(rows[0].decoders).not.toEqual([]);
    const lists = listSizeTable(code, { trials: 2, radius: uniqueRadius + 1, worst: true, budget: 10 });
    expect(lists.rows[0].sent).toEqual({ mean: 1, largest: 1 });
  });
});

test.each([
  'dual:rs:15,9',
  'punctured:0:9,rs:4095,4000',
  'extended:bch:15,7',
  'systematic:folded:7,5,2',
  'shortened:0:1,multiplicity:8,10,3',
  'punctured:0,interleaved:3,rs:15,7',
])('the worst case of %s leads to codewords at the minimum distance', (text) => {
  const code = codeOf(text);
  const word = lightCodewords(code)(new Random('light'));
  expect(code.isCodeword(word)).toBe(true);
  expect(differences(word, new Array(word.length).fill(0), code.width, [])).toHaveLength(code.designedDistance);
});

test('the commands take a derived code', () => {
  const code = 'punctured:13:14,shortened:0:1,rs:17,7,field=32';
  const { stdout: input } = lab(['encode', '-c', code, '-m', '1 2 3 4 5', '--errors', '3', '--erasures', '2']);
  expect(lab(`decode -c ${code} --print message`, { input }).stdout).toBe('1 2 3 4 5\n');
  expect(lab(['recover', '-c', 'dual:grs:5,3,field=7', '--sets', '0|0|0 1|0|?']).stdout).toMatch(/codeword +0 0 0 0 0/);
  expect(lab('encode -c extended:rs:15,7 --stream -m 1').stderr).toMatch(/stream .* needs an rs, bch or cyclic code/);

  expect(lab('encode -c extended:interleaved:2,rs:7,3', { input: '1 2 3\n4 5 6\n' }).stderr).toMatch(/the 2 rows/);

  const cwd = scratch();
  expect(lab(`simulate -c ${code} -n 6 --max-trials 5 --out run --save-failures`, { cwd }).status).toBe(0);
  expect(lab('report run', { cwd }).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, 'run/failures/code.json'), 'utf8'))).toEqual(parseCode(code));
});

describe('d or more erasures', () => {
  // The codeword 0 0 0 0 0 0 1 1 1 0 1 0 0 0 1 has all its ones among the erasures of the second word.
  const input = '? ? ? ? ? ? ? ? 1 0 1 0 0 0 1\n0 0 0 0 0 ? ? ? ? ? ? 0 ? 0 ?\n0 0 0 0 0 0 1 1 1 0 1 0 0 0 0\n';
  const decode = (flags = '') => lab(`decode -c bch:15,7${flags}`, { input });

  test('decode gives the codeword that they fix, and goes on past an ambiguous word', () => {
    const { status, stdout, stderr } = decode();
    expect(stdout).toMatch(
      /line 1: 1 codeword within 0 errors and 8 erasures[^]*line 2: ambiguous\n.*line 3: 1 codeword/,
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/1 of 3 words ambiguous: /)]);
    expect(JSON.parse(decode(' --json').stdout).words).toMatchObject([
      { complete: true, candidates: [{ codeword: [0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 1, 0, 0, 0, 1] }] },
      { complete: false, ambiguous: true, candidates: [] },
      { complete: true },
    ]);
    const [fixed, lost] = ['0 0 0 0 0 0 1\n', '0 0 0 0 0 ? ?\n'];
    expect(decode(' --print message')).toMatchObject({ status: 1, stdout: fixed });
    expect(decode(' --print message --keep-going')).toMatchObject({ status: 1, stdout: fixed + lost + fixed });
  });

  test('an experiment counts an ambiguous word as a miss', async () => {
    const channel = { type: 'errors', noise: [0], erasures: 8 } as const;
    const decoders = ['auto', 'exhaustive:0'];
    const { points } = await simulate({ code: 'bch:15,7', decoders, channel, maxTrials: 100 }, { workers: 0 });
    const ambiguous = 100 - points[1].listSizes[1];
    expect(ambiguous).toBeGreaterThan(0);
    expect(points).toMatchObject([
      { misses: ambiguous, undecided: ambiguous, exactMissRate: null },
      { misses: 0, exactMissRate: 0 },
    ]);
  });
});
