// Runs that the released commits stored, in fixtures/. The first release recorded no radii in its checkpoints, and gave `wu`
// on RS(31,15) with a maxWork of 34,000 the radius 8. The second gave it 9, as today's does.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeFromSpec } from '@rs/decoders';
import { describe, expect, test } from 'vitest';
import {
  mergeShards,
  parseCode,
  parseExperiment,
  readResults,
  readRun,
  replayTrial,
  simulate,
  simulateShard,
} from '../src/index.js';
import { firstRadii } from '../src/simulation/first-radii.js';
import { fixture, lab, scratch } from './command.js';

function copyOf(name: string) {
  const directory = scratch();
  cpSync(fixture(name), directory, { recursive: true });
  return directory;
}
const experimentIn = (directory, name = 'checkpoint.json') => parseExperiment(readFileSync(join(directory, name)));
const resumed = (directory) => simulate(experimentIn(directory), { directory, workers: 0 });
const outcome = ({ decoders, points }) => ({ radius: decoders[0].radius, points });

/** What a whole run counts at a stated radius, with no limit in its way. */
async function atRadius(experiment, radius) {
  const decoders = [{ algorithm: experiment.decoders[0].algorithm, radius }];
  return outcome(await simulate({ ...experiment, decoders }, { workers: 0 }));
}

describe.each([
  ['first-release', 8],
  ['second-release', 9],
])('a run of the %s keeps its radius', (release, radius) => {
  const finished = () => readResults(fixture(`${release}/finished/results.json`));

  test('when it is shown, resumed or merged', async () => {
    expect(finished().decoders[0].radius).toBe(radius);
    for (const path of ['stopped', 'stopped/checkpoint.json', 'shards'])
      expect(readRun(fixture(`${release}/${path}`)).decoders[0].radius).toBe(radius);
    expect(outcome(await resumed(copyOf(`${release}/stopped`)))).toEqual(outcome(finished()));
    expect(outcome(mergeShards([fixture(`${release}/shards`)]))).toEqual(outcome(finished()));
  });

  test('on workers, and in a shard that joins it', () => {
    const directory = copyOf(`${release}/shards`);
    rmSync(join(directory, 'shard-2-of-2.json'));
    const file = join(scratch(), 'experiment.json');
    writeFileSync(file, JSON.stringify(finished().experiment));
    lab(['simulate', file, '--shard', '2/2', '--out', directory]);
    expect(outcome(mergeShards([directory]))).toEqual(outcome(finished()));
  });

  test.each(['stopped', 'finished'])('when a %s one is extended', async (name) => {
    const directory = copyOf(`${release}/${name}`);
    const { stdout } = lab(['simulate', directory, '--extend', '--max-trials', '400', '--json']);
    expect(outcome(JSON.parse(stdout))).toEqual(await atRadius({ ...finished().experiment, maxTrials: 400 }, radius));
  });

  test.each(['finished', 'finished/results.json', 'stopped', 'shards/shard-2-of-2.json'])(
    'in a replay of %s',
    (path) => {
      const { stdout } = lab(['replay', fixture(`${release}/${path}`), '--trial', '0']);
      expect(stdout).toMatch(new RegExp(`wu, radius ${radius}\\b.*: ${radius - 8} candidate`));
    },
  );

  test('where its experiment is run again', async () => {
    expect(replayTrial(finished().experiment, 9, 0).lists[0]).toHaveLength(radius - 8);
    expect(outcome(await simulate(finished().experiment, { workers: 0 }))).toEqual(outcome(finished()));
    const input = readFileSync(fixture(`${release}/finished/results.json`));
    expect(outcome(JSON.parse(lab('simulate - --json', { input }).stdout))).toEqual(outcome(finished()));
  });
});

test('a replay under other limits has their default radius', () => {
  const { stdout } = lab(['replay', fixture('first-release/finished'), '--trial', '0', '--max-work', '1e6']);
  expect(stdout).toContain('wu, radius 9');
});

test('shards of the two releases do not merge', () => {
  const paths = ['first-release/shards/shard-1-of-2.json', 'second-release/shards/shard-2-of-2.json'].map(fixture);
  expect(() => mergeShards(paths)).toThrow(/foreign: .* the radius of decoders\[0\] \(9, not 8\)/);
});

describe('a radius that a checkpoint does not record', () => {
  test.each([
    ['symmetric', 'its misses', 8],
    ['lists', 'the sizes of its lists', 5],
  ])('of the run %s is told by %s', async (name, _, radius) => {
    const directory = copyOf(`first-release/${name}`);
    const experiment = experimentIn(directory);
    expect((await simulate({ ...experiment, maxTrials: 1 }, { workers: 0 })).decoders[0].radius).toBe(radius + 1);
    expect(outcome(await resumed(directory))).toEqual(await atRadius(experiment, radius));
  });

  test('is asked for where the counts cannot tell it', async () => {
    const directory = copyOf('first-release/unclear');
    const path = join(directory, 'checkpoint.json');
    const stored = readFileSync(path, 'utf8');
    const advice = /cannot tell it among 8 to 9.*add "radii": \[R\] beside "levels"/;
    await expect(resumed(directory)).rejects.toThrow(advice);
    expect(readFileSync(path, 'utf8')).toBe(stored);
    expect(() => mergeShards([path])).toThrow(advice);
    expect(lab(['report', directory])).toMatchObject({ status: 0, stderr: expect.stringMatching(advice) });

    writeFileSync(path, stored.replace('"levels"', '"radii": [8], "levels"'));
    expect((await resumed(directory)).decoders[0].radius).toBe(8);
  });

  test('follows the counts where they rule out every likely one', async () => {
    // As if the run had been on a slow backend, which held the radius down under the default limits.
    const directory = scratch();
    const experiment = { code: 'rs:31,15', channel: { type: 'errors', noise: [6, 7] }, maxTrials: 20 };
    const path = await simulateShard(
      { ...experiment, decoders: ['wu:6'] },
      { index: 1, count: 1 },
      { directory, workers: 0 },
    );
    writeFileSync(path, readFileSync(path, 'utf8').replace(',"radius":6', '').replace('"radii":[6],', ''));
    expect(outcome(mergeShards([path]))).toEqual(await atRadius(experimentIn(directory, 'shard-1-of-1.json'), 6));
  });

  test('is in doubt only where the limits may have held it down', () => {
    const radii = (shorthand, options) => firstRadii(codeFromSpec(parseCode(shorthand)), options, 0);
    expect(radii('rs:255,128', {})).toEqual([71]);
    expect(radii('rs:31,15', { algorithm: 'exhaustive' })).toEqual([11]);
    expect(radii('rs:1023,512', { algorithm: 'exhaustive' })).toEqual([297, 298]);
  });
});

describe('a run whose estimate has since passed its limit', () => {
  const expected = (directory, name) => atRadius(experimentIn(directory, name), 9);

  test('is refused as a new experiment', async () => {
    const experiment = experimentIn(fixture('first-release/costlier-stopped'));
    await expect(simulate(experiment, { directory: scratch() })).rejects.toThrow(/decoders\[0\].*maxWork raises it/);
  });

  test('resumes on workers, and is replayed', async () => {
    const directory = copyOf('first-release/costlier-stopped');
    const experiment = experimentIn(directory);
    expect(lab(['replay', directory, '--trial', '0']).stdout).toContain('guruswami-sudan, radius 9');
    expect(outcome(JSON.parse(lab(['simulate', directory, '--out', directory, '--json']).stdout))).toEqual(
      await atRadius(experiment, 9),
    );
  });

  test('is merged, and its failures come with a command that decodes them', async () => {
    const directory = copyOf('first-release/costlier-shards');
    const { stdout } = lab(['merge', directory, '--save-failures', '--json']);
    expect(outcome(JSON.parse(stdout))).toEqual(await expected(directory, 'shard-1-of-2.json'));
    const cwd = join(directory, 'failures');
    const [, command] = /^# rs-lab (.*)/.exec(readFileSync(join(cwd, 'decoder-0-noise-10.txt'), 'utf8'))!;
    const decoded = lab(command.replaceAll("'", ''), { cwd });
    expect(decoded).toMatchObject({ status: 0, stdout: expect.stringContaining('guruswami-sudan, radius 9') });
  });
});
