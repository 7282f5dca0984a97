import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeFromSpec } from '@rs/decoders';
import { describe, expect, test } from 'vitest';
import { parseCodeFile } from '../src/experiment/reading.js';
import { familyTable, listSizeTable, parseCode, radiusTable, reachTable, replayTrial, simulate } from '../src/index.js';
import { lab, scratch } from './command.js';

const KLEIN = {
  type: 'curve',
  field: { order: 8 },
  equation: [
    [1, 0, 3],
    [1, 3, 1],
    [1, 1, 0],
  ],
  divisor: [[[0, 0], 7]],
};
const [ONE, X, Y] = [[[1, 0, 0]], [[1, 1, 0]], [[1, 0, 1]]];
const POLE = {
  zeroOf: [
    { numerator: ONE, denominator: X },
    { numerator: Y, denominator: X },
  ],
};

describe('shorthands', () => {
  test.each([
    'klein:7',
    'Klein(divisor=7 [0, 0])',
    'curve:x^3*y + y^3 + x,field=8,divisor=7*(0,0)',
    'curve:x=y^3+yx^3, divisor=+7(0, a + 2), field=2^3',
    'curve:field=8,divisor=7*(0,0),equation=x^3 y + y^3 == x',
  ])('%s has the one spec of its code', (text) => expect(parseCode(text)).toEqual(KLEIN));

  test.each([
    ['klein:7', 23, 5, 16],
    ['klein:7,differential', 23, 18, 3],
    ['klein:7,field=64', 37, 5, 30],
    ['klein:divisor=9*(0,0)-zeroOf(1/x,y/x)', 22, 6, 14],
    ['suzuki:8,29', 64, 16, 35],
    ['gk:2,40', 224, 31, 184],
    ['hermitian:4,64', 64, 58, 1],
    ['hermitian:4,divisor=15*infinity+3*(0,0)', 63, 13, 45],
    ['curve:xy=1,field=7,divisor=2*(1,1)', 7, 3, 5],
    ['curve:y^2=x^5+1,field=11,divisor=4*infinity', 7, 3, 3],
    ['interleaved:2,klein:divisor=4*(0,0)+3*zeroOf(1/x,y/x)', 22, 10, 15],
  ])('%s', (text, n, k, designedDistance) => {
    expect(codeFromSpec(parseCode(text))).toMatchObject({ n, k, designedDistance });
  });

  test('a divisor keeps its signs and its order', () => {
    expect(parseCode('klein:divisor=-2*(1, a^2) + oo − 3 zeroOf(x^-1, y/x)').divisor).toEqual([
      [[1, 4], -2],
      ['infinity', 1],
      [POLE, -3],
    ]);
  });

  test.each([
    ['klein', 'm is missing (example: klein:7)'],
    ['klein:7,divisor=(0,0)', 'give m or divisor, not both'],
    ['klein:7*(0,0)', 'write divisor= before a divisor'],
    ['klein:divisor=7*(0,0', 'the bracket "(" has no partner'],
    ['klein:divisor=7', '"7" has no place'],
    ['klein:divisor=7*(0,0)+', '"+" has no place'],
    ['klein:divisor=(0,0)(1,2)', '"(0,0)(1,2)" is not a place'],
    ['klein:divisor=7*(0:1:0)', 'is not a place'],
    ['klein:divisor=7*(0,8)', 'the point "(0,8)": "8" is too large'],
    ['klein:divisor=7*zeroOf(1/xy)', 'the function "1/xy", line 1, column 4: "y" could be above the line or below it'],
    ['klein:divisor=99999999*(0,0)', 'past the limit of 1048576'],
    ['curve:y^2=x^3+1,divisor=infinity', 'field is missing'],
    ['curve:y^2=x^3+1,field=7', 'divisor is missing'],
    ['curve:y^2=t,field=7,divisor=infinity', 'the equation, line 1, column 5: expected a number'],
  ])('refuses %s', (text, message) => expect(() => parseCode(text)).toThrow(message));
});

describe('specs', () => {
  const read = (changes) => parseCodeFile(JSON.stringify({ ...KLEIN, ...changes }, null, 1), 'c.json');

  test('text becomes terms and names', () => {
    expect(read({ field: 'GF(8)', equation: 'x^3*y + y^3 + x', divisor: '7*(0, 0)' })).toEqual(KLEIN);
    const places = ['zeroOf(1/x, y/x)', { zeroOf: ['1/x', POLE.zeroOf[1]] }, POLE, '(1, z3)', [1, 4], 'infinity'];
    expect(read({ divisor: [['(0, 0)', 7]], places })).toEqual({
      ...KLEIN,
      places: [POLE, POLE, POLE, [1, 2], [1, 4], 'infinity'],
    });
  });

  test('a function may take any form that the library takes', () => {
    const [{ zeroOf }] = read({
      places: [{ zeroOf: [X, { numerator: 'x' }, { numerator: X, denominator: '1' }] }],
    }).places;
    expect(zeroOf).toEqual(new Array(3).fill({ numerator: X, denominator: ONE }));
  });

  test("the library's own spec of a code is read as it is", () => {
    const { spec } = codeFromSpec(parseCode('klein:divisor=9*zeroOf(1/x,y/x),differential'));
    expect(read(spec)).toEqual(spec);
  });

  test.each([
    [{ equation: 'x^3 +' }, 'c.json, line 6: equation is wrong: the equation, line 1, column 6: expected a number'],
    [{ field: { order: 6 } }, 'line 3: field is wrong'],
    [{ field: undefined, equation: 'y - x' }, 'field is missing'],
    [{ divisor: undefined }, 'divisor is missing'],
    [{ divisor: [[0, 0]] }, 'divisor[0][0] must be a place'],
    [{ divisor: [[[0, 0], 1.5]] }, 'divisor[0][1] must be an integer'],
    [{ places: ['P1'] }, 'places is wrong: "P1" is not a place'],
    [{ points: [[1, 2]] }, 'unknown key "points"'],
  ])('refuses %j', (changes, message) => expect(() => read(changes)).toThrow(message));
});

describe('rs-lab curve', () => {
  const json = (...words) => JSON.parse(lab(['curve', ...words, '--json']).stdout);

  test('an equation, a file, standard input and a name give the same curve', () => {
    const typed = lab(['curve', 'x^3*y + y^3 + x', '--field', '8']).stdout;
    expect(typed).toMatch(/^y\^3 \+ x\^3\*y \+ x = 0 over GF\(8\): genus 3, 24 rational places\n {2}\(0, 0\)\n/);
    const file = join(scratch(), 'quartic.txt');
    writeFileSync(file, '# Klein\r\nx^3 y + y^3 = x\r\n');
    expect(lab(['curve', file, '-f', '8']).stdout).toBe(typed);
    expect(lab('curve --modulus 0xb', { input: readFileSync(file) }).stdout).toBe(typed);
    expect(lab('curve klein').stdout).toBe(typed);
  });

  test.each([
    ['x^3*y + y^3 + x', '8'],
    ['y^2 = x^2 (x^4 + x + 1)', '5'],
    ['y^3 + a y = x^2 (x + 1)^2', '9'],
  ])('every name on %s can be pasted into a divisor', (equation, field) => {
    for (const degree of [1, 2]) {
      const { places } = json(equation, '-f', field, '--degree', String(degree));
      const code = (divisor) => codeFromSpec(parseCode(`curve:${equation},field=${field},divisor=${divisor}`));
      for (const place of places) expect(code(`6*${place}`).divisor.map(([at]) => String(at))).toEqual([place]);
    }
  });

  test('the shorthand that it prints is that of the code', () => {
    const { code } = json('klein', '--modulus', '13', '--divisor', '-(0, 0) + 12*zeroOf(1/x, y/x)', '--differential');
    expect(code).toMatchObject({ n: 22, k: 13, designedDistance: 7 });
    expect(code.distanceBound).toBeGreaterThanOrEqual(7);
    expect(codeFromSpec(parseCode(code.shorthand)).spec).toEqual(code.spec);
  });

  test.each([
    ['y^2-x^3', 'give the finite field'],
    ['klein --differential', '--differential needs a --divisor'],
    ['klein:7', 'write klein, and use --divisor'],
    ['suzuki', 'q is missing'],
    ['klein --divisor 3*P', '--divisor: "P" is not a place'],
    ['klein --divisor 3*infinity', 'zeroOf('],
    ['x^3*y+y^3*z+z^3*x -f 8', 'column 11: a curve is written in x and y alone; put z = 1'],
    ['y^2-x^3-1 -f 2^61-1', 'the genus is 1, but the places are not listed'],
    ['y^2-x^2 -f 7', 'reducible'],
  ])('refuses %s', (words, message) => {
    expect(lab(`curve ${words}`)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe.each(['klein:7', 'klein:divisor=16*(0,0)+5*zeroOf(1/x,y/x),differential'])('experiments on %s', (code) => {
  test.each([
    { type: 'errors', noise: [6, 8], erasures: 1 },
    { type: 'symmetric', noise: [0.3] },
    { type: 'burst', noise: [8] },
    { type: 'worst-case', noise: [9], codewords: 3 },
    { type: 'awgn', noise: [3] },
  ])('the channel $type', async (channel) => {
    const decoders = ['unique', 'guruswami-sudan:9', 'koetter-vardy:l=4'];
    const { points, experiment } = await simulate({ code, decoders, channel, maxTrials: 20 }, { workers: 0 });
    for (const { exactMissRate, missRate } of points)
      if ([0, 1].includes(exactMissRate)) expect(missRate).toBe(exactMissRate);
    const misses = (d) => points.filter(({ decoder }) => decoder === d).reduce((sum, point) => sum + point.misses, 0);
    expect(misses(1)).toBeLessThanOrEqual(misses(0));
    expect(replayTrial(experiment, channel.noise[0], 3).lists).toHaveLength(3);
  });

  test('the worst word', () => {
    const { rows } = listSizeTable(code, { trials: 2, worst: true, budget: 30, radius: 11 });
    expect(rows.find(({ radius }) => radius === 11).worst.size).toBeGreaterThan(1);
  });
});

test('shards of a run merge to its results, however the code is spelt', () => {
  const [whole, parts] = [scratch(), scratch()];
  const flags = '--decoder auto:9 --noise 9:10 --max-trials 40 --workers 1';
  expect(lab(`simulate --code klein:7 ${flags} --out ${whole}`).status).toBe(0);
  lab(`simulate --code klein:7 ${flags} --shard 1/2 --out ${parts}`);
  lab(`simulate --code curve:x^3*y+y^3=x,field=8,divisor=7(0,0) ${flags} --shard 2/2 --out ${parts}`);
  expect(lab(`merge ${parts}`).status).toBe(0);
  const points = (folder) => JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8')).points;
  expect(points(parts)).toEqual(points(whole));
});

test('a family has each dimension once', () => {
  expect(familyTable('klein').rows.map(({ k }) => k)).toEqual(Array.from({ length: 19 }, (_, i) => i + 2));
  const [{ points }] = reachTable(['auto@klein'], { rates: [0.22], trials: 2, maxWork: 1e7 }).curves;
  expect(points[0].radius).toBeGreaterThan(7);
});

test('a radius table gives the order bound where it is the better one', () => {
  expect(radiusTable('hermitian:4,58')).toMatchObject({ code: { designedDistance: 6 }, distanceBound: 8 });
  expect(radiusTable('hermitian:4,15')).not.toHaveProperty('distanceBound');
});
