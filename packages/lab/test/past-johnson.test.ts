import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeFromSpec, decodingParameters } from '@rs/decoders';
import { describe, expect, test } from 'vitest';
import {
  familyTable,
  formatResults,
  mergeShards,
  parseCode,
  radiusTable,
  readResults,
  replayTrial,
  simulate,
  simulateShard,
  writeReport,
} from '../src/index.js';
import { lab, scratch } from './command.js';

test('hidden-derivative runs from a shorthand, and its parameters are shown and stored', () => {
  const out = scratch();
  const { stdout } = lab(`simulate -c grs:18,3,field=19 -d hidden-derivative:12,d=2 -n 12 --max-trials 5 -o ${out}`);
  expect(stdout).toMatch(/hidden-derivative, radius 12 +12 +5 +0 /);
  expect(readResults(join(out, 'results.json')).decoders[0]).toMatchObject({ radius: 12, derivativeDegree: 2 });
  expect(readFileSync(join(out, 'results.csv'), 'utf8')).toMatch(/listSize,derivativeDegree,complete/);
  expect(lab(`replay ${out} -t 0`).stdout).toMatch(/hidden-derivative, radius 12, \(m, M, mu\) = \(\d+, 2, \d+\)/);
});

describe('an undecided word', () => {
  const code = codeFromSpec(parseCode('grs:64,8,field=64'));
  const points = code.encode([0, 1, 0, 0, 0, 0, 0, 0]);
  const stuck = points.map((x) => code.field.pow(x, 27));
  const setting = { algorithm: 'hidden-derivative', radius: 43 };
  // No other algorithm is this cheap.
  const maxWork = decodingParameters(code, setting).work;

  test('is a miss and a frame error, and is counted in every form of the results', async () => {
    const directory = scratch();
    const module = join(directory, 'channel.mjs');
    const transmit = `(codeword, noise, random) => ({ word: random() < noise ? [${stuck}] : codeword })`;
    writeFileSync(module, `export default () => ({ transmit: ${transmit} });`);
    const channel = { type: 'module', module, noise: [0, 0.5] };
    const experiment = { code: code.spec, decoders: [{ ...setting, maxWork }], channel, maxTrials: 8 };
    const options = { allowModules: true, directory };
    const results = await simulate(experiment, { ...options, workers: 0 });
    const [clean, { undecided, misses, frameErrors, failingTrials }] = results.points;
    expect(clean).not.toHaveProperty('undecided');
    expect(undecided).toBeGreaterThan(0);
    expect([misses, frameErrors]).toEqual([undecided, undecided]);
    expect(readResults(join(directory, 'results.json')).points).toEqual(results.points);
    expect(formatResults(results)).toMatch(new RegExp(`misses +undecided[^]*include ${undecided} undecided word`));
    await writeReport(results, directory);
    expect(readFileSync(join(directory, 'results.csv'), 'utf8')).toContain(',undecided,');
    expect(readFileSync(join(directory, 'miss-rate.svg'), 'utf8')).toContain('undecided word');
    expect(replayTrial(experiment, 0.5, failingTrials[0], options)).toMatchObject({ lists: [[]], undecided: [0] });

    const shards = { allowModules: true, directory: scratch(), workers: 0 };
    for (const index of [1, 2]) await simulateShard(experiment, { index, count: 2 }, shards);
    expect(mergeShards([shards.directory]).points).toEqual(results.points);
  });

  test('fails rs-lab decode, which still lists the other words', () => {
    const input = `${stuck.join(' ')}\n${points.join(' ')}\n`;
    const command = `decode -c grs:64,8,field=64 -a hidden-derivative -r 43 --max-work ${maxWork}`;
    const { status, stdout, stderr } = lab(command, { input });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/1 of 2 words undecided: .*raise --max-work/)]);
    expect(stdout).toMatch(/line 1: undecided\n.*line 2: 1 codeword/);
    const { words } = JSON.parse(lab(`${command} --json`, { input }).stdout);
    expect(words).toMatchObject([{ undecided: true, complete: false }, { complete: true }]);
    expect(lab(`${command} --print message`, { input })).toMatchObject({ status: 1, stdout: '' });
  });
});

describe('a stored run keeps its radii', () => {
  const channel = { type: 'errors', noise: [7, 8] };
  const withDecoder = (setting) => ({
    code: 'rs:15,5',
    decoders: [{ algorithm: 'exhaustive', ...setting }],
    channel,
    maxTrials: 30,
  });
  const edit = (path, change) => writeFileSync(path, JSON.stringify(change(JSON.parse(readFileSync(path, 'utf8')))));

  /** A checkpoint of the default radius, as a version whose estimates made that 7 would have left it. */
  async function stopAtSeven(directory) {
    const signal = AbortSignal.abort(new Error('stop'));
    await expect(simulate(withDecoder({}), { directory, signal })).rejects.toThrow('stop');
    edit(join(directory, 'checkpoint.json'), (checkpoint) => {
      expect(checkpoint.radii).toEqual([8]);
      return { ...checkpoint, radii: [7] };
    });
  }

  test('when estimates have changed, on workers too', async () => {
    const directory = scratch();
    await stopAtSeven(directory);
    const { points } = await simulate(withDecoder({ radius: 7 }), { workers: 0 });
    // The second run finds the finished results.
    for (let run = 0; run < 2; run++) {
      const { stdout } = lab(['simulate', '-', '-o', directory, '--json'], { input: JSON.stringify(withDecoder({})) });
      expect(JSON.parse(stdout)).toMatchObject({
        points,
        decoders: [{ radius: 7 }],
      });
    }
  });

  test.each([true, false])('and refuses limits that ask for another; recorded: %s', async (recorded) => {
    const directory = scratch();
    const signal = AbortSignal.abort(new Error('stop'));
    await expect(simulate(withDecoder({ maxWork: 1e4 }), { directory, signal })).rejects.toThrow('stop');
    if (!recorded) edit(join(directory, 'checkpoint.json'), (checkpoint) => ({ ...checkpoint, radii: undefined }));
    await expect(simulate(withDecoder({}), { directory })).rejects.toThrow(
      /has decoders\[0\] at radius 5, but the new limits make its default 8/,
    );
    expect((await simulate(withDecoder({ maxWork: 1.1e4 }), { directory, workers: 0 })).decoders[0].radius).toBe(5);
  });

  test('across shards', async () => {
    const directory = scratch();
    const run = (index) => simulateShard(withDecoder({}), { index, count: 2 }, { directory, workers: 0 });
    const [first, second] = [await run(1), await run(2)];
    edit(first, (checkpoint) => ({ ...checkpoint, radii: [7] }));
    expect(() => mergeShards([directory])).toThrow(
      /foreign: .* differs from the others in the radius of decoders\[0\] \(8, not 7\)/,
    );
    rmSync(second);
    await run(2);
    expect(mergeShards([directory]).decoders[0].radius).toBe(7);
  });
});

test('radius tables go past the Johnson bound as far as any algorithm is within the limits', () => {
  const { rows, johnsonRadius } = radiusTable('grs:256,32,field=2013265921', { maxWork: 1.2e9, step: 20 });
  expect([johnsonRadius, ...rows.map(({ radius }) => radius)]).toEqual([166, 112, 132, 152, 166, 169]);
  expect(rows.at(-1).decoders.map(({ algorithm }) => algorithm)).toEqual(['exhaustive', 'hidden-derivative']);
  expect(familyTable('rs:255').rows.some((row) => row.reach['hidden-derivative'] > row.johnsonRadius)).toBe(true);
});
