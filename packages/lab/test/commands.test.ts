import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { parseExperiment, simulate } from '../src/index.js';
import { fixture, lab, scratch } from './command.js';

const labJson = (words, options?) => JSON.parse(lab(`${words} --json`, options).stdout);

test('text in a QR block survives 11 errors, as raw bytes through a pipe', () => {
  const { bytes } = lab('encode -c qr:1-H --input bytes --output bytes --errors 11', { input: 'list code' });
  const decode = 'decode -c qr:1-H --input bytes --print message --output bytes';
  expect(lab(`${decode} -r 11`, { input: bytes }).stdout).toBe('list code');
  expect(lab(`${decode} -a unique`, { input: bytes })).toMatchObject({
    status: 1,
    stderr: 'rs-lab: standard input, byte 0: no codeword within 8 errors\n',
  });
});

test.each([
  ['hermitian:3,8', '1,2,3,4,5,6', 9, 1],
  ['bch:31,11', '10110011101', 6, 0],
  ['goppa:32,3', '10110011101000110', 2, 2],
  ['grs:12,2,field=2^64-2^32+1', '18446744069414584320,5', 6, 2],
])('%s: decode undoes encode', (code, message, errors, erasures) => {
  const [sent] = labJson(`encode -c ${code} -m ${message} --errors ${errors} --erasures ${erasures}`).words;
  const input = sent.word.map((symbol, i) => (sent.erasures.includes(i) ? '?' : symbol)).join(' ');
  const [{ candidates }] = labJson(`decode -c ${code} -r ${errors}`, { input }).words;
  expect(candidates).toContainEqual(expect.objectContaining({ message: sent.message, distance: errors }));
});

test('decode prints every candidate, and --print refuses to choose between equals', () => {
  const words = ['decode', '-c', 'grs:6,1,field=7', '-r', '2', '--erased', '4:5', '-w', '1 1 2 2 0 0'];
  expect(lab(words).stdout).toContain(
    '--word, line 1: 2 codewords within 2 errors and 2 erasures\n  distance 2, errors at',
  );
  expect(lab([...words, '--print', 'message']).stderr).toContain('none is the closest');
});

test('roots over the rationals are the Catalan numbers', () => {
  const catalan = [1n];
  for (let n = 1n; n < 500n; n++) catalan.push((catalan.at(-1) * (4n * n - 2n)) / (n + 1n));
  expect(labJson('roots x*y^2-y+1 --terms 500').roots).toEqual([{ prefix: catalan.map(String), multiplicity: 1 }]);
});

test('roots reads text and JSON, and prints series', () => {
  expect(lab(['roots', 'y^2 - (1+x)', '-t', '3']).stdout).toContain('y = -1 - 1/2*x + 1/8*x^2 + O(x^3)\n');
  const input = '{ "field": { "order": 7 }, "Q": [[-1, 6], [], [1]], "precision": 3 }';
  expect(lab('roots', { input }).stdout).toBe(
    '2 roots over GF(7), modulo x^3\ny = 1 + 4*x + 6*x^2 + O(x^3)\ny = 6 + 3*x + x^2 + O(x^3)\n',
  );
});

test('saved failures fail again under the command that their file gives, and replay shows them', () => {
  const out = scratch();
  const { points } = JSON.parse(
    lab(['simulate', fixture('experiment.json'), '-o', out, '--save-failures', '--json']).stdout,
  );
  const text = readFileSync(join(out, 'failures', 'decoder-1-noise-0.4.txt'), 'utf8');
  const { words } = labJson(/^# rs-lab (.*)/.exec(text)[1], { cwd: join(out, 'failures') });
  const sent = [...text.matchAll(/sent (.*)/g)].map(([, word]) => word);
  expect(words).toHaveLength(5);
  words.forEach(({ candidates }, i) => expect(candidates[0]?.codeword.join(' ')).not.toBe(sent[i]));

  const trial = labJson(`replay . --noise 0.4 --trial ${points[3].failingTrials[4]}`, { cwd: out });
  expect([trial.codeword.join(' '), trial.lists[1]]).toEqual([sent[4], words[4].candidates]);
});

test('flags override a file, and shards merge into a report', () => {
  const cwd = scratch();
  const input = readFileSync(fixture('experiment.json'));
  for (const shard of ['1/2', '2/2']) lab(`simulate - -n 0.4 -o run --workers 1 --shard ${shard}`, { cwd, input });
  const expected = JSON.parse(readFileSync(fixture('results.json'), 'utf8')).points.filter(
    ({ noise }) => noise === 0.4,
  );
  expect(labJson('merge run', { cwd }).points).toEqual(expected);
  expect(lab('report run -o copy', { cwd }).stdout).toMatch(/\nguruswami-sudan, radius 3 +0\.4 +\d+ +\d+ +5 /);
  expect(readdirSync(join(cwd, 'copy'))).toEqual(
    expect.arrayContaining(['report.html', 'results.csv', 'miss-rate.svg']),
  );
});

test('radius prints a table, from a spec file too', () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'rs.json'), '{ "type": "rs", "field": { "order": 256 }, "n": 255, "k": 223 }');
  expect(lab('radius -c rs.json --max-work 1e9', { cwd }).stdout).toMatch(
    /\n17 +guruswami-sudan .*\(112, 120\) +! .*\n17 +wu .*\(8, 120\)/,
  );
});

test('a dry run of submit prints the sbatch commands', () => {
  const { stdout } = lab('submit -c rs:7,2 -n 3 -o run --tasks 4 --sbatch=--time=5 --dry-run', { cwd: scratch() });
  expect(stdout).toMatch(
    /^sbatch .*--time=5 .*--array=1-4 .*task.sh\nsbatch .*--dependency=afterany:ARRAY_JOB .*merge.sh\n$/,
  );
});

test.each([
  ['decode -c rs:255,223 -r 18', /radius 18 .*17/],
  ['decode -c rs:255,223 -r 17 --max-work 1000', /--max-work raises it/],
  ['decode -c rs:7,2 absent.txt', /cannot read absent.txt: no such file/],
  ['decode -c rs:7,2 -r x', /"x" is not a number/],
  ['encode -c rs:7,2 -m 1,?', /symbol 2 of a message cannot be erased/],
  ['roots y-x -f 6', /6 is not a prime power|prime power/],
  ['roots y-x -f 7 -t 1e12', /past the limit of 1048576/],
  ['simulate -c rs:7,2 -n 9', /channel: 9 errors do not fit/],
  ['simulate -c rs:7,2 -n 3 --bursts 2', /unknown key "bursts"/],
])('%s is one line on standard error', (words, message) => {
  const { status, stdout, stderr } = lab(words);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^rs-lab: [^\n]*\n$/);
  expect(stderr).toMatch(message);
});

const EXAMPLES = fileURLToPath(new URL('../../../examples/experiments', import.meta.url));
test.each(readdirSync(EXAMPLES).filter((name) => name.endsWith('.json')))('the example %s runs', async (name) => {
  const experiment = parseExperiment(readFileSync(join(EXAMPLES, name)), name);
  const channel = { ...experiment.channel, noise: experiment.channel.noise.slice(0, 1) };
  const { points } = await simulate({ ...experiment, channel, maxTrials: 1 }, { workers: 0 });
  expect(points.map(({ trials }) => trials)).toEqual(experiment.decoders.map(() => 1));
});

test('a decoder flag goes to the decoders that take it, and is refused if there is none', () => {
  const words = 'simulate -c rs:15,7 --channel awgn -n 5 --max-trials 0 --json -d gmd';
  const { decoders } = JSON.parse(lab(`${words} -d chase -d wu --flips 6 --radius 5`).stdout);
  expect(decoders.map(({ label }) => label)).toEqual(['gmd', 'chase, flips 6', 'wu, radius 5']);
  expect(lab(`${words} --flips 6`).stderr).toContain('flips is for chase alone');
});
