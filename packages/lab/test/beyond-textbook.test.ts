import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { codeFromSpec } from '@rs/decoders';
import { listSizeTable, parseCode, parseExperiment, replayTrial, saveFailures, simulate } from '@rs/lab';
import { expect, test } from 'vitest';
import { COMMAND, lab, scratch } from './command.js';

const shipped = parseExperiment(
  readFileSync(new URL('../../../examples/experiments/soft-decoding.json', import.meta.url)),
);

test('soft decoding beats unique decoding on the shipped experiment, and its failures decode alike from a file', async () => {
  const experiment = { ...shipped, channel: { type: 'awgn', noise: [4] }, maxTrials: 250 };
  const results = await simulate(experiment, { workers: 0 });
  const [unique, soft] = [results.points[0], results.points.at(-1)];
  expect(results.decoders.at(-1).label).toBe('koetter-vardy, list size 8');
  expect(soft.frameErrorInterval[1]).toBeLessThan(unique.frameErrorInterval[0]);
  expect(soft.exactMissRate).toBe(null);

  const cwd = scratch();
  const [command] = readFileSync(saveFailures(results, cwd).at(-1), 'utf8').split('\n');
  const { words } = JSON.parse(lab(`${command.replace('# rs-lab ', '')} --json`, { cwd }).stdout);
  expect(words.length).toBeGreaterThan(5);
  expect(words.map(({ candidates }) => candidates)).toEqual(
    soft.failingTrials.map((trial) => replayTrial(experiment, 4, trial).lists.at(-1)),
  );
});

test('koetter-vardy on a hard channel is bounded by its radius', async () => {
  const decoders = [{ algorithm: 'koetter-vardy', listSize: 8 }];
  const channel = { type: 'errors', noise: [9, 10] };
  const { points } = await simulate({ code: 'rs:31,15', decoders, channel, maxTrials: 5 }, { workers: 0 });
  expect(points.map(({ misses, exactMissRate }) => [misses, exactMissRate])).toEqual([
    [0, 0],
    [5, 1],
  ]);
});

test('decode reads soft words', () => {
  const input = '-5 4 6\n5 -4 6\n-4 -5 4\n-1 5 4\n4 -0.5 5\n-6 4 -1\n-5 -4 6';
  expect(lab('decode -c rs:7,3 --input llr -l 8', { input }).stdout).toMatch(
    /1 codeword with a score above \d+\n {2}score \d+, log-likelihood -\d.*, distance 3, errors at 3 4 5\n {4}message {3}1 2 3/,
  );
  const pairs = ['decode', '-c', 'grs:4,1', '--input', 'reliabilities', '--print', 'message'];
  expect(lab(pairs, { input: '1:5 2:4\n'.repeat(4) }).stdout).toBe('1\n');
  expect(lab(pairs, { input: '1:5 2:5\n'.repeat(4) }).stderr).toContain('none is the likeliest');
  expect(lab('decode -c rs:7,3 --input llr -a wu', { input }).stderr).toContain('needs koetter-vardy, not wu');
  expect(lab('decode -c rs:7,3 --input llr -r 3', { input }).stderr).toContain('soft decoding has no radius');
});

test('recover lists the codewords in the sets, and names the least agreements', () => {
  const input = '2 5\n4 5\n3 5\n0 5\n?\n';
  const { agreements, candidates } = JSON.parse(lab('recover -c grs:5,2,field=7 --json', { input }).stdout);
  expect([agreements, candidates.map(({ codeword }) => codeword.join(''))]).toEqual([3, ['24305', '55555']]);
  expect(lab('recover -c grs:5,2,field=7 -t 2', { input })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the least that works is 3'),
  });
});

test.skipIf(process.platform === 'win32')('Ctrl-C stops exhaustive, and keeps the finished lists', async () => {
  const code = 'rs:34,12,field=256';
  // A codeword needs no search; the second word would take many seconds.
  const codeword = codeFromSpec(parseCode(code)).encode(new Array(12).fill(1));
  const input = `${codeword.join(' ')}\n${codeword.map((_, i) => i ** 3 % 251).join(' ')}\n`;
  const child = spawn(process.execPath, [COMMAND, 'decode', '-c', code, '-a', 'exhaustive', '-r', '19']);
  const output = { stdout: '', stderr: '' };
  for (const name in output) child[name].on('data', (chunk) => (output[name] += chunk));
  child.stdin.end(input);
  while (!output.stdout.includes('codeword  ') && child.exitCode === null) await setTimeout(5);
  await setTimeout(50);
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([130, null]);
  expect(output.stdout).toContain('line 1: 1 codeword within 19 errors');
  expect(output.stderr).toBe('rs-lab: stopped; the output has 1 of 2 words\n');
});

test('measured list sizes follow the expected count', () => {
  const seen = [];
  const table = listSizeTable('grs:8,3', { trials: 200, onProgress: (done, total) => seen.push(done / total) });
  expect(table).toMatchObject({ uniqueRadius: 2, johnsonRadius: 3 });
  // The balls of radius 2 to 5 in GF(8)^8, over 8^5 cosets.
  const balls = [1429, 20637, 188707, 1129899];
  expect(table.rows.map(({ radius }) => radius)).toEqual([2, 3, 4, 5]);
  table.rows.forEach(({ expected, random }, r) => {
    expect(expected).toBeCloseTo(balls[r] / 8 ** 5, 9);
    expect(Math.abs(random.mean - expected)).toBeLessThan(4 * Math.sqrt(expected / 200));
  });
  expect(table.rows[0].sent).toEqual({ mean: 1, largest: 1 });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.at(-1)).toBe(1);
  expect(() => listSizeTable('grs:8,3', { signal: AbortSignal.abort(new Error('no more')) })).toThrow('no more');
  expect(() => listSizeTable('grs:8,3', { radius: 1 })).toThrow('the table starts at half the distance, 2');
  expect(() => listSizeTable('ccsds', { radius: 20 })).toThrow(/past the limit/);
});

test('lists writes its table and figure, with the radii that it did not decode', () => {
  const out = scratch();
  expect(lab(`lists -c bch:15,5 --trials 10 -r 5 -o ${out}`).stdout).toMatch(/3 +0\.56 +\S+ +1 +1\.00 +1\n/);
  const { rows } = JSON.parse(readFileSync(join(out, 'lists.json'), 'utf8'));
  expect(rows.map(({ radius, sent }) => [radius, sent !== null])).toEqual([3, 4, 5, 6].map((r) => [r, r <= 5]));
  expect(readFileSync(join(out, 'lists.svg'), 'utf8')).toMatch(/half the distance[^]*Johnson radius/);
});
