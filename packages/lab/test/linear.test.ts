import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeFromSpec } from '@rs/decoders';
import { describe, expect, test } from 'vitest';
import { CODE_EXAMPLES } from '../src/codes/catalogue.js';
import { listSizeTable, parseCode, parseExperiment, readResults, simulate } from '../src/index.js';
import { parseMatrix } from '../src/input/words/matrix.js';
import { lab, scratch } from './command.js';

const HAMMING = 'examples/codes/hamming.txt';
const GOLAY = 'linear:examples/codes/golay.csv';
const read = (text, field) => parseMatrix(text, 'G.txt', { field });

describe('a printed matrix', () => {
  test.each([
    ['plain rows', '1 0 1 1\n0 1 1 0\n'],
    ['SageMath', 'sage: C.generator_matrix()\n[1 0 1 1]\n[0 1 1 0]'],
    ['SageMath, in blocks', '[1 0|1 1]\n[---+---]\n[0 1|1 0]'],
    ['SageMath, as rows', '[(1, 0, 1, 1), (0, 1, 1, 0)]'],
    ['SageMath, as typed', 'G = matrix(GF(2), [[1,0,1,1],[0,1,1,0]])'],
    ['a notebook', 'In [3]: G\nOut[3]:\n[1 0 1 1]\n[0 1 1 0]'],
    ["GAP's Print", '[ [ Z(2)^0, 0*Z(2), Z(2)^0, \n    Z(2)^0 ], \n  [ 0*Z(2), Z(2)^0, Z(\\\n2)^0, 0*Z(2) ] ]'],
    ["GAP's Display", 'gap> Display(G);\n 1 . 1 1\n . 1 1 .\n'],
    ['NumPy', '[[1 0 1 1]\n [0 1 1 0]]'],
    ['NumPy, as repr', 'array([[1, 0, 1, 1],\n       [0, 1, 1, 0]], dtype=uint8)'],
    ['NumPy, floats', '[[1. 0. 1. 1.]\n [0. 1. 1. 0.]]'],
    ['NumPy, booleans', '[[ True False  True  True]\n [False  True  True False]]'],
    ["NumPy's savetxt", '1 0 1 1\n0 1 1 0\n'.replace(/\d/g, '$&.000000000000000000e+00')],
    ['MATLAB, as typed', 'G = [1 0 1 1; 0 1 1 0];'],
    ['MATLAB, over lines', 'G = [1 0 1 1\n     0 1 1 0]'],
    ['MATLAB, as shown', 'G =\n\n     1     0     1     1\n     0     1     1     0\n'],
    ['CSV with a title and names', 'My code,,,\r\nc0,c1,c2,c3\r\n"1","0","1","1"\r\n,,,\r\n0,1,1,0\r\n'],
    ['CSV in a later column', ',,1,0,1,1\n,,0,1,1,0'],
    ['CSV with decimal commas', '1,0;0,0;1,0;1,0\n0,0;1,0;1,0;0,0'],
    ['tabs with row labels', '\tA\tB\tC\tD\ng1\t1\t0\t1\t1\ng2\t0\t1\t1\t0'],
    ["pandas' to_csv", ',0,1,2,3\n0,1,0,1,1\n1,0,1,1,0\n'],
    ["pandas' to_csv, with names", ',c0,c1,c2,c3\n0,1,0,1,1\n1,0,1,1,0\n'],
    ["pandas' to_csv, without an index", '0,1,2,3\n1,0,1,1\n0,1,1,0\n'],
    ["pandas' print", '   0  1  2  3\n0  1  0  1  1\n1  0  1  1  0'],
    ['a named index', 'row,c0,c1,c2,c3\n1,1,0,1,1\n2,0,1,1,0\n'],
    ['UTF-16', Buffer.from('\ufeff1\t0\t1\t1\r\n0\t1\t1\t0\r\n', 'utf16le')],
  ])('%s', (_, text) =>
    expect(read(text)).toEqual({
      field: { order: 2 },
      rows: [
        [1, 0, 1, 1],
        [0, 1, 1, 0],
      ],
    }),
  );

  test.each([
    [
      '[     1      0 z2 + 1     z2]\n[     0      1      1      1]',
      '4',
      4,
      [
        [1, 0, 3, 2],
        [0, 1, 1, 1],
      ],
    ],
    ['[      1       a 2*a + 1]', '9', 9, [[1, 3, 7]]],
    ['[ [ Z(2^2)^2, Z(2)^0, 0*Z(2) ] ]', undefined, 4, [[3, 1, 0]]],
    [
      'z = Z(9)\n   .   1   2 z^1\n z^2   1   . z^7',
      undefined,
      9,
      [
        [0, 1, 2, 3],
        [4, 1, 0, 5],
      ],
    ],
    ['[ [ ZmodpZObj( 3, 65537 ), ZmodpZObj( 0, 65537 ) ] ]', undefined, 65537, [[3, 0]]],
    ['ZmodnZ matrix:\n[ [  3,  1,  0 ] ]\nmodulo 65537', undefined, 65537, [[3, 1, 0]]],
    [
      'GF([[1, 0, 1],\n    [0, 1, 1]], order=3)',
      undefined,
      3,
      [
        [1, 0, 1],
        [0, 1, 1],
      ],
    ],
    [
      '1,-1,0\n0,1,-1',
      '3',
      3,
      [
        [1, 2, 0],
        [0, 1, 2],
      ],
    ],
    [
      '1,2,3,4\n1,4,2,2',
      '7',
      7,
      [
        [1, 2, 3, 4],
        [1, 4, 2, 2],
      ],
    ],
    [
      '0 1 2 3\n1 1 1 1',
      '7',
      7,
      [
        [0, 1, 2, 3],
        [1, 1, 1, 1],
      ],
    ],
    [
      ',0,1,2\n0,5,6,0\n1,2,2,2',
      '7',
      7,
      [
        [5, 6, 0],
        [2, 2, 2],
      ],
    ],
    [
      'c0,c1,c2\n0,1,1\n1,0,1',
      undefined,
      2,
      [
        [0, 1, 1],
        [1, 0, 1],
      ],
    ],
    ['1 -1', '2^61-1', '2305843009213693951', [['1', '2305843009213693950']]],
  ])('%j', (text, field, order, rows) => expect(read(text, field)).toEqual({ field: { order }, rows }));

  test.each([
    ['# nothing\n', undefined, /holds no matrix/],
    ['1 0 1\n0 1', undefined, /G\.txt, line 2: the row has 2 entries, but that on line 1 has 3/],
    ['[1 0 1]\n[0 1 2]', undefined, /line 2: entry 3 is 2, but GF\(2\) holds 0 to 1; for another field, add/],
    ['[1 z2]', undefined, /entry 2 is "z2".*for another field/],
    ['[[1 0 ... 0 0]\n [0 1 ... 0 0]]', undefined, /line 1: entries are left out here; in NumPy/],
    ['30 x 60 dense matrix over Finite Field of size 2', undefined, /in SageMath, use print/],
    ['[ <an immutable GF2 vector of length 7> ]', undefined, /in GAP, use Print/],
    ['1,,1\n0,1,1', undefined, /line 1: entry 2 is empty; write 0/],
    ['1,1,0,1,\n,1,0,1,1', undefined, /line 2: the rows start in different columns/],
    ['w w 1\n1 0 1', '4', /line 1: this could be a title or a row/],
    ['0,1,2,3\n1,1,1,1', '7', /line 1: this could number the columns/],
    ['nr,c0,c1\n1,5,6\n2,3,3', '7', /line 2: the first column could number the rows/],
    ['c2,c1,c0\n1,1,0', undefined, /line 1: the columns are numbered out of order/],
    ['c0,c1,c2\n1,1,\n1,0,', undefined, /line 2: the column "c2" is empty/],
    ['01 ff', '256', /if that is hexadecimal, put 0x/],
    ['1 -2', '4', /entry 2 is -2, but GF\(4\) holds 0 to 3/],
  ])('refuses %j', (text, field, message) => expect(() => read(text, field)).toThrow(message));
});

test('the command encodes and decodes with a parity-check file', () => {
  const code = `linear:parityCheck=${HAMMING}`;
  expect(lab(['encode', '-c', code, '-m', '1 0 1 1']).stdout).toBe('1 0 1 1 0 1 0\n');
  expect(lab(['decode', '-c', code, '-w', '1 1 1 1 0 1 0', '--print', 'message']).stdout).toBe('1 0 1 1\n');
  expect(lab(['encode', '-c', `${code},d=4`, '-m', '1 0 1 1']).stderr).toMatch(/has a codeword of weight 3/);
  expect(lab(['encode', '-c', HAMMING, '-m', '1 0 1 1']).stderr).toMatch(/if it holds a matrix, write linear:/);
  expect(lab(['radius', '-c', GOLAY, '--out', scratch()]).stdout).toContain('Linear [24, 12]');
  expect(() => parseCode('linear:field=3')).toThrow(/give the file of a generator matrix/);
});

test('an experiment finds its matrix beside itself, and its results hold it and read no file', () => {
  const cwd = scratch();
  mkdirSync(join(cwd, 'study'));
  writeFileSync(join(cwd, 'study/G.txt'), '1 1 1');
  writeFileSync(join(cwd, 'study/e.json'), '{ "code": "linear:G.txt", "channel": { "type": "errors", "noise": 1 } }');
  expect(lab('simulate study/e.json -o run', { cwd }).status).toBe(0);
  expect(lab('encode -c study/e.json -m 1', { cwd }).stdout).toBe('1 1 1\n');
  const path = join(cwd, 'run/results.json');
  const results = JSON.parse(readFileSync(path, 'utf8'));
  writeFileSync(
    join(cwd, 'other.json'),
    JSON.stringify({ ...results, experiment: { ...results.experiment, code: 'linear:study/G.txt' } }),
  );
  expect(() => readResults(join(cwd, 'other.json'))).toThrow(/name no file/);
  rmSync(join(cwd, 'study'), { recursive: true });
  expect(readResults(path).experiment.code).toEqual({ type: 'linear', field: { order: 2 }, generator: [[1, 1, 1]] });
});

test.each([
  [{ type: 'errors', noise: [2, 3], erasures: 2 }, [0, 40]],
  [{ type: 'symmetric', noise: [0, 1] }, [0, 40]],
  [{ type: 'burst', noise: [3] }, [0]],
  [{ type: 'awgn', noise: [20] }, [0]],
  [{ type: 'worst-case', noise: [3, 4] }, [0, 40]],
])('the Golay code on %j', async (channel, misses) => {
  const { points } = await simulate({ code: GOLAY, decoders: ['unique'], channel, maxTrials: 40 }, { workers: 0 });
  expect(points.map((point) => point.misses)).toEqual(misses);
});

test('the list sizes of the Golay code', () => {
  const { uniqueRadius, johnsonRadius, rows } = listSizeTable(GOLAY, { trials: 20 });
  expect([uniqueRadius, johnsonRadius]).toEqual([3, 5]);
  expect(rows.slice(0, 2).map(({ sent }) => sent.mean)).toEqual([1, 6]);
});

test.each([...CODE_EXAMPLES.filter((name) => !name.startsWith('linear')), GOLAY])(
  'an experiment takes the spec of %s',
  (name) => {
    const { spec } = codeFromSpec(parseCode(name));
    expect(parseExperiment(JSON.stringify({ code: spec, channel: { type: 'errors', noise: 1 } })).code).toEqual(spec);
  },
);
