import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeFromSpec, createDecoder, largestRadius } from '@rs/decoders';
import { GF } from '@rs/field';
import { describe, expect, test } from 'vitest';
import { createChannel } from '../src/channels/channel.js';
import { Random } from '../src/channels/random.js';
import {
  familyTable,
  formatResults,
  listSizeTable,
  parseCode,
  parseExperiment,
  parseWords,
  radiusTable,
  reachTable,
  readResults,
  replayTrial,
  simulate,
} from '../src/index.js';
import { lab, scratch } from './command.js';

const codeOf = (text) => codeFromSpec(parseCode(text));
const CODES = ['folded:7,9,2', 'multiplicity:8,7,3,field=8', 'interleaved:3,bch:15,7', 'interleaved:2,folded:5,4,3'];

function* wrongCounts(code, spec, noise, count) {
  const channel = createChannel(code, spec, noise);
  for (let trial = 0; trial < count; trial++) {
    const random = new Random('wide', trial);
    const codeword = code.encode(random.elements(code.field, code.k));
    const { word, erasures } = channel.transmit(codeword, random);
    const places = [...word.keys()].filter((at) => word[at] !== codeword[at]);
    const positions = new Set(places.map((at) => Math.floor(at / code.width)).filter((i) => !erasures.includes(i)));
    yield { count: positions.size, places, word, erasures };
  }
}

test('shorthands give the specs, and a field that fits', () => {
  expect(parseCode('folded:16,40,16')).toEqual({ type: 'folded', field: { order: 512 }, n: 16, k: 40, folding: 16 });
  expect(parseCode('multiplicity:16,order=4,k=24')).toMatchObject({ field: { order: 29 }, n: 16, k: 24, order: 4 });
  expect(parseCode('interleaved:depth=5,ccsds:239,dual')).toEqual({
    type: 'interleaved',
    code: parseCode('ccsds:239,dual'),
    depth: 5,
  });
  expect(() => parseCode('interleaved:ccsds')).toThrow(/give the depth and then the code of a row/);
  expect(() => parseCode('folded:2^15,3,2^15')).toThrow(/past the limit/);
  expect(() => parseCode(`${'interleaved:1,'.repeat(5000)}dvb`)).toThrow(/nested constructions is past the limit of 8/);
  const experiment = (code) => parseExperiment(JSON.stringify({ code, channel: { type: 'errors', noise: 1 } }));
  expect(experiment({ type: 'interleaved', code: 'dvb', depth: 2 }).code.code).toEqual(parseCode('dvb'));
  expect(() => experiment({ type: 'interleaved', code: { type: 'rs', n: 7, k: 3 }, depth: 2 })).toThrow(
    /code\.code\.field/,
  );
});

describe.each(CODES)('%s', (shorthand) => {
  const code = codeOf(shorthand);

  test.each([
    [{ type: 'errors', erasures: 1 }, 3],
    [{ type: 'symmetric' }, 0.3],
    [{ type: 'awgn' }, 2],
    [{ type: 'worst-case', codewords: 3 }, 3],
    [{ type: 'burst', unit: 'position', bursts: 2 }, 2],
    [{ type: 'burst', unit: 'position' }, 4],
    [{ type: 'burst' }, 1],
    [{ type: 'burst' }, 8],
    [{ type: 'burst', unit: 'bit' }, 14],
  ])('the exact miss rate of %j at %d is that of its words', (spec, noise) => {
    const trials = spec.type === 'worst-case' ? 50 : 2000;
    const counts = Array.from(wrongCounts(code, spec, noise, trials), ({ count }) => count);
    for (let radius = 0; radius <= code.n; radius++) {
      const p = createChannel(code, spec, noise).tail(radius);
      const misses = counts.filter((count) => count > radius).length;
      expect(Math.abs(misses - trials * p)).toBeLessThanOrEqual(1e-6 + 4.5 * Math.sqrt(trials * p * (1 - p)));
    }
  });

  test('a burst of symbols runs along the flat word', () => {
    const starts = new Set();
    for (const { places } of wrongCounts(code, { type: 'burst' }, 5, 1000)) {
      expect(places.at(-1) - places[0]).toBe(4);
      starts.add(places[0]);
    }
    expect(starts.size).toBe(code.n * code.width - 4);
  });

  test('a worst-case word lies between codewords', () => {
    const radius = Math.ceil(code.designedDistance / 2);
    const decoder = createDecoder(code, { algorithm: 'exhaustive', radius });
    for (const { word } of wrongCounts(code, { type: 'worst-case' }, radius, 3))
      expect(decoder.decode(word).length).toBeGreaterThan(1);
  });

  test('encode and decode agree on positions, through text', () => {
    const message = Array.from({ length: code.k }, (_, i) => i % 2).join(' ');
    const encoded = lab(['encode', '-c', shorthand, '-m', message, '--errors', '1', '--erasures', '1']).stdout;
    expect(encoded.match(/\?/g)).toHaveLength(code.width);
    const { code: head, words } = JSON.parse(
      lab(['decode', '-c', shorthand, '-a', 'exhaustive', '-r', '1', '--json'], { input: encoded }).stdout,
    );
    expect(head).toMatchObject({ n: code.n, k: code.k, width: code.width });
    expect(words[0].erasures).toEqual([encoded.split(/\s/).indexOf('?') / code.width]);
    expect(words[0].candidates.map(({ message, distance }) => [message.join(' '), distance])).toContainEqual([
      message,
      1,
    ]);
  });
});

describe('word files', () => {
  const read = (text, warnings = []) =>
    parseWords(text, { field: GF(7), length: 6, width: 2, onWarning: (warning) => warnings.push(warning) }).map(
      ({ word, erasures }) => [word.join(''), erasures],
    );

  test.each([
    '1 2 ? ? 5 6',
    '1 2\n? ?\n5 6\n',
    '1,2\r\n?\r\n5,6\r\n',
    '[[1, 2], [?, ?], [5, 6]]',
    'a,b\n1,2\n?,?\n5,6',
  ])('%j has its middle position erased', (text) => {
    const warnings = [];
    expect([read(text, warnings), warnings]).toEqual([[['120056', [1]]], []]);
  });

  test('several words may have a line for each position', () => {
    expect(read('1 2\n3 4\n5 6\n\n6 5\n4 3\n2 1\n')).toEqual([
      ['123456', []],
      ['654321', []],
    ]);
  });

  test('one erased symbol erases its position, with a warning', () => {
    const warnings = [];
    expect(read('1 2 3 ? 5 6', warnings)).toEqual([['120056', [1]]]);
    expect(warnings).toEqual([expect.stringMatching(/erases all 2 symbols of its position/)]);
  });

  test('the rows of an interleaved word are not read as if they were flat', () => {
    expect(() => read('1 3 5\n2 4 6\n')).toThrow(/look like the 2 rows of a word/);
    expect(lab('encode -c interleaved:2,rs:7,3', { input: '1 2 3\n4 5 6\n' }).stderr).toMatch(/look like the 2 rows/);
  });

  test('a bad symbol is named by its position', () => {
    expect(() => read('1 2 3 4 5 9')).toThrow(/position 2, counting from 0/);
  });

  test('--erased counts positions, and bytes are the frames of --interleave', () => {
    const data = Buffer.from(Array.from({ length: 2 * 223 * 5 }, (_, i) => i % 251));
    const bytes = ['--input', 'bytes', '--output', 'bytes'];
    const sent = lab(['encode', '-c', 'ccsds', '--interleave', '5', ...bytes], { input: data }).bytes;
    expect(lab(['encode', '-c', 'interleaved:5,ccsds', ...bytes], { input: data }).bytes).toEqual(sent);
    const decode = (...flags) =>
      lab(['decode', '-c', 'interleaved:5,ccsds', '--print', 'message', ...bytes, ...flags], {
        input: Buffer.from(sent).fill(255, 100, 225),
      });
    expect(decode('-a', 'power', '-s', '1', '-l', '1', '--allow-incomplete').bytes).toEqual(data);
    expect(decode('--erased', '20:44').bytes).toEqual(data);
    const lost = decode('--keep-going');
    expect([lost.status, lost.bytes]).toEqual([1, Buffer.from(data).fill(255, 100, 225)]);
  });
});

test('a simulation counts symbols of the flat word, marks power, and is stored whole', async () => {
  const directory = scratch();
  const experiment = {
    code: 'interleaved:3,rs:15,5',
    decoders: ['unique', 'power,s=1,l=1,allow-incomplete'],
    channel: { type: 'errors', noise: [4, 6, 14], erasures: 1 },
    maxTrials: 200,
  };
  const results = await simulate(experiment, { workers: 0, directory });
  expect(results.code).toMatchObject({ n: 15, k: 15, width: 3 });
  expect(results.decoders.map(({ radius, complete }) => [radius, complete])).toEqual([
    [4, true],
    [6, false],
  ]);
  expect(results.points.map(({ exactMissRate }) => exactMissRate)).toEqual([0, 1, 1, null, null, null]);
  expect(results.points[4].misses).toBeLessThan(10);
  // A wrong position has a share 15/16 of wrong symbols, and an erased one has all.
  expect(results.points[1].symbolErrorRate).toBeCloseTo((6 * (15 / 16) + 1) / 15, 2);
  expect(formatResults(results)).toMatch(/power \(1, 1\), radius 6 \*/);
  expect(readResults(join(directory, 'results.json'))).toEqual(results);

  const { received, codeword } = replayTrial(experiment, 6, 0);
  const replayed = JSON.parse(lab(['replay', join(directory, 'results.json'), '-n', '6', '-t', '0', '--json']).stdout);
  expect([replayed.codeword, replayed.errorPositions.length, replayed.received.erasures]).toEqual([
    codeword,
    6,
    received.erasures,
  ]);
  lab(['report', directory, '--save-failures']);
  const failures = lab('decode -c code.json -a power --allow-incomplete -r 6 decoder-0-noise-6.txt', {
    cwd: join(directory, 'failures'),
  });
  expect(failures.stdout).toMatch(/1 codeword found within 6 errors and 1 erasure/);
});

test('modules see flat words, and erase positions', async () => {
  const folder = scratch();
  const [channel, decoder] = ['channel.mjs', 'decoder.mjs'].map((name) => join(folder, name));
  writeFileSync(
    channel,
    'export default () => ({ transmit: (word) => ({ word: word.with(2, null).with(3, null), erasures: [1] }) });',
  );
  writeFileSync(decoder, 'export default (code) => ({ decode: () => [new Array(code.n * code.width).fill(0)] });');
  const experiment = {
    code: 'folded:7,9,2',
    decoders: ['unique', { module: decoder }],
    channel: { type: 'module', module: channel, noise: [0] },
  };
  const { codeword, lists } = replayTrial(experiment, 0, 0, { allowModules: true });
  expect(lists[0]).toMatchObject([{ codeword, distance: 0 }]);
  expect(lists[1][0].errorPositions).toEqual([0, 2, 3, 4, 5, 6].filter((i) => codeword[2 * i] || codeword[2 * i + 1]));
});

test('list sizes around a random word have the expected mean', () => {
  const { rows, code } = listSizeTable('folded:6,3,2,field=13', { trials: 400, radius: 4 });
  const ball = [0, 1, 2, 3, 4].reduce((sum, i) => sum + [1, 6, 15, 20, 15][i] * 168 ** i, 0);
  expect([code.width, rows.at(-1).radius]).toEqual([2, 4]);
  expect(rows.at(-1).expected).toBeCloseTo(ball / 13 ** 9, 9);
  expect(Math.abs(rows.at(-1).random.mean - rows.at(-1).expected)).toBeLessThan(0.25);
});

test.each(['folded:64,32', 'multiplicity:64,32'])(
  'the family %s passes the Johnson bound, and stays below capacity',
  (family) => {
    const { rows, width } = familyTable(family);
    expect([width, rows[0].rate, rows.at(-1).rate]).toEqual([32, 1 / 64, 63 / 64]);
    expect(rows.every((row) => row.reach['linear-algebraic'] < row.capacityRadius)).toBe(true);
    const quarter = rows.find(({ rate }) => rate >= 0.25);
    expect(quarter.reach['linear-algebraic']).toBeGreaterThan(quarter.johnsonRadius + 3);
    expect(quarter.capacityRadius / 64).toBeCloseTo(1 - quarter.rate, 1);
  },
);

test('a radius table shows power on an interleaved code, marked', () => {
  const { rows } = radiusTable('interleaved:5,ccsds');
  expect(rows.find(({ radius }) => radius === 26).decoders).toContainEqual(
    expect.objectContaining({ algorithm: 'power', multiplicity: 1, listSize: 1, complete: false, withinLimits: true }),
  );
  expect(lab('radius -c interleaved:5,ccsds').stdout).toMatch(/power \* +\(s, l\) = [^]*\* possibly incomplete/);
});

describe('reach', () => {
  test('measures each curve, and steps down where words fail', () => {
    const { curves } = reachTable(['unique@rs:31', 'power@interleaved:3,rs:31', 'power@interleaved:2,rs:7'], {
      rates: [0.2, 0.48],
      maxWork: 3e5,
      trials: 200,
    });
    expect(curves[0].points.map(({ k, radius, decoded }) => [k, radius, decoded])).toEqual([
      [6, 12, 200],
      [15, 8, 200],
    ]);
    expect(curves[1].points.map(({ radius, complete }) => [radius, complete])).toEqual([
      [19, false],
      [12, false],
    ]);
    // Over so small a field, five errors in seven positions often leave a second solution.
    const options = { algorithm: 'power', allowIncomplete: true, maxWork: 3e5 };
    expect(largestRadius(codeOf('interleaved:2,rs:7,1'), options)).toBe(5);
    expect(curves[2].points[0]).toMatchObject({ k: 2, radius: 4 });
  });

  test('writes its report, and names what is wrong with a curve', () => {
    const out = scratch();
    const { stdout } = lab(`reach auto@rs:15 linear-algebraic@folded:15,16 --rates 0.25 --trials 3 --out ${out}`);
    expect(stdout).toMatch(/linear-algebraic +folded:15,16 +64 +0.267 +8 /);
    expect(readFileSync(join(out, 'reach.svg'), 'utf8')).toContain('linear-algebraic on folded:15,16');
    expect(['json', 'csv', 'html'].filter((ending) => existsSync(join(out, `reach.${ending}`)))).toHaveLength(3);
    expect(() => reachTable(['rs:15'])).toThrow(/is not a curve/);
    expect(() => reachTable(['linear-algebraic@rs:15'])).toThrow(/linear-algebraic does not apply/);
    expect(() => reachTable(['sudan@rs:15'])).toThrow(/algorithm/);
    expect(() => reachTable(['wu@rs:15'], { rates: [50] })).toThrow(/rates must be above 0 and at most 1/);
  });
});
