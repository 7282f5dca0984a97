import { afterEach, expect, test, vi } from 'vitest';
import { readSbatchOptions } from '../src/cluster/sbatch-options.js';
import { lab, scratch } from './command.js';

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['--array=1-64%5'],
  ['--array=%5'],
  ['--arr=0-63%5'],
  ['--array', '1-64%5'],
  ['-a1-64%5'],
  ['-a', '%5'],
  ['-a 1-64%5'],
])('the throttle of %s %s is kept', (...given) => {
  expect(readSbatchOptions(['-Q', ...given, '--quiet', '-vQ', '--account=a'], 64)).toEqual({
    words: ['-v', '--account=a'],
    throttle: 5,
  });
});

test("Slurm's variables and another cluster are followed", () => {
  vi.stubEnv('SBATCH_ARRAY_INX', '1-4%3');
  expect(readSbatchOptions(['-M', 'far'], 4)).toEqual({
    words: [],
    throttle: 3,
    clusters: 'far',
  });
});

test('what cannot be followed is named', () => {
  const dryRun = (option) =>
    lab(`submit -c rs:7,2 -n 2 --out run --tasks 4 --dry-run --sbatch=${option}`, { cwd: scratch() });
  const { stdout, stderr } = dryRun('--array=1-100%2');
  expect(stderr).toMatch(/indices in --array=1-100%2 are not used; its limit of 2 at once is kept/);
  expect(stdout.match(/--array\S*/g)).toEqual(['--array=1-4%2']);
  expect(dryRun('--chdir=/elsewhere').stderr).toMatch(/--chdir=\/elsewhere is not used/);
  expect(dryRun('--array=%x').stderr).toMatch(/must end in a number of tasks/);
});
