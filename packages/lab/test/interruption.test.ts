import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { COMMAND, fixture, lab, scratch, startLab } from './command.js';

const EXPERIMENT = '-c rs:15,3 -d unique -d guruswami-sudan:8 --channel symmetric -n 0.15,0.3,0.5';
const SIMULATE = `simulate ${EXPERIMENT} --max-trials 12000 --min-frame-errors 150`.split(' ');
const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
const pointsOf = (words) => JSON.parse(lab([...words, '--json']).stdout).points;

test.skipIf(process.platform === 'win32')('one worker, two workers, and a run killed and resumed agree', async () => {
  const expected = pointsOf([...SIMULATE, '--workers', '1']);
  expect(new Set(expected.map(({ trials }) => trials === 12000)).size).toBe(2);
  expect(pointsOf([...SIMULATE, '--workers', '2'])).toEqual(expected);

  const out = scratch();
  const checkpoint = join(out, 'checkpoint.json');
  const progress = () => (existsSync(checkpoint) ? json(checkpoint).levels[0].next : 0);
  for (const signal of ['SIGINT', 'SIGKILL']) {
    const before = progress();
    const { child, ended } = startLab([...SIMULATE, '--out', out, '--workers', '1', '--checkpoint-seconds', '0']);
    while (progress() === before) await setTimeout(2);
    child.kill(signal);
    const { status, stderr } = await ended;
    if (signal === 'SIGINT')
      expect([status, stderr]).toEqual([130, expect.stringContaining('the same command resumes')]);
    expect(progress()).toBeGreaterThan(before);
    expect(existsSync(join(out, 'results.json'))).toBe(false);
  }
  expect(pointsOf([...SIMULATE, '--out', out, '--workers', '2'])).toEqual(expected);
});

test.skipIf(process.platform === 'win32')('a write that stops part-way leaves a checkpoint that resumes', () => {
  const out = scratch();
  const words = ['simulate', fixture('experiment.json'), '--out', out];
  // A limit on file size cuts a write short as a full disk does. The first checkpoint fits, and later ones don't.
  const limited = ['-c', 'ulimit -f 1; exec "$@"', 'bash', process.execPath, COMMAND, ...words];
  const { status, stderr } = spawnSync('bash', limited, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^rs-lab: cannot write .*same command again\n$/)]);
  expect(readdirSync(out)).toEqual(['checkpoint.json']);
  expect(pointsOf(words)).toEqual(json(fixture('results.json')).points);
});

test.skipIf(process.platform === 'win32')('a working folder that has been deleted is an error, and no hang', () => {
  const words = [process.execPath, COMMAND, 'simulate', fixture('experiment.json'), '--out', 'a/b'];
  const options = { cwd: scratch(), encoding: 'utf8', timeout: 60_000, killSignal: 'SIGKILL' };
  const { stderr } = spawnSync('bash', ['-c', 'rmdir "$PWD"; exec "$@"', 'bash', ...words], options);
  expect(stderr).toMatch(/^rs-lab: .*no such file or directory/);
});

test.each([
  ['commonjs', 'const { simulate } = require("@rs/lab");'],
  ['module', 'import { simulate } from "@rs/lab";'],
])('the library finds its workers and its plotting library as %s', (type, preamble) => {
  const out = scratch();
  const script = `${preamble.replace('simulate', 'simulate, writeReport')}
    simulate(${readFileSync(fixture('experiment.json'))}, { workers: 1 })
      .then(async (results) => console.log(JSON.stringify(results.points), (await writeReport(results, process.argv[1]), '')));`;
  const options = { encoding: 'utf8', cwd: fixture('') };
  const { stdout, stderr } = spawnSync(process.execPath, [`--input-type=${type}`, '-e', script, out], options);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(json(fixture('results.json')).points);
  expect(readdirSync(out)).toContain('report.html');
});
