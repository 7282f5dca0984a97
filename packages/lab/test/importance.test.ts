import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeFromSpec } from '@rs/decoders';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createChannel } from '../src/channels/channel.js';
import { Random } from '../src/channels/random.js';
import {
  binomialInterval,
  mergeShards,
  parseCode,
  readResults,
  readRun,
  replayTrial,
  simulate,
  simulateShard,
  submitToSlurm,
} from '../src/index.js';
import { carried, depthOf, refitted, tiltedChannel } from '../src/sampling/tilt.js';
import { gaussianQuantile, gaussianTail } from '../src/statistics/gaussian.js';
import { addMoments, effectiveCount, momentsOf, totalOf, weightedInterval } from '../src/statistics/weights.js';
import { lab, scratch } from './command.js';

const EXPERIMENT = {
  code: 'rs:7,3',
  decoders: ['unique', 'gmd'],
  channel: { type: 'awgn', noise: [7, 9] },
  sampling: 'importance',
  maxTrials: 2000,
  minFrameErrors: 15,
};
const here = { workers: 0, allowModules: true };
const run = (changes = {}, options = {}) => simulate({ ...EXPERIMENT, ...changes }, { ...here, ...options });
const runShard = (directory, index, count, changes = {}) =>
  simulateShard({ ...EXPERIMENT, ...changes }, { index, count }, { ...here, directory });
const countsOf = ({ points, tilts }) => JSON.stringify({ points, tilts });
const whole = await run();

/** It knows nothing of the lab, so the lab knows no radius for it. */
function uniqueModule(before = '') {
  const path = join(scratch(), 'unique.mjs');
  const decoders = pathToFileURL('packages/decoders/dist/index.js');
  const body = `(code) => { const inner = uniqueDecoder(code); return { decode(word) { ${before}; return inner.decode(word); } }; }`;
  writeFileSync(path, `import { uniqueDecoder } from '${decoders}'; export default ${body};`);
  return path;
}

describe('sums of weights', () => {
  const weights = fc.array(
    fc.double({ min: -300, max: 3, noNaN: true }).map((exponent) => 10 ** exponent),
    { minLength: 1 },
  );
  const sumOf = (values) => values.map(momentsOf).reduce(addMoments);

  test('do not depend on the order, and hold where squares would underflow', () => {
    fc.assert(
      fc.property(weights, (values) => {
        expect(sumOf(values.toReversed())).toEqual(sumOf(values));
        const largest = Math.max(...values);
        const [sum, squares] = [1, 2].map((power) => values.reduce((total, w) => total + (w / largest) ** power, 0));
        expect(totalOf(sumOf(values)) / largest / sum).toBeCloseTo(1, 7);
        expect(effectiveCount(sumOf(values)) / (sum ** 2 / squares)).toBeCloseTo(1, 7);
      }),
    );
  });

  test('give the exact interval where they are equal, and none where there are none', () => {
    expect(weightedInterval(sumOf(new Array(7).fill(1)), 50)).toEqual(binomialInterval(7, 50));
    expect(weightedInterval(undefined, 50)).toEqual([0, 1]);
  });
});

test('the normal quantile inverts the tail', () => {
  for (const x of [0.01, 0.7, 1.9, 2, 3.3, 8, 20, 37]) expect(-gaussianQuantile(gaussianTail(x)) / x).toBeCloseTo(1, 8);
});

describe('a tilt', () => {
  // Each statistic has a mean. The tilted channel, weighted, must give those of the plain one.
  test.each([
    ['rs:7,3', { type: 'awgn' }, 3],
    ['bch:7,4', { type: 'awgn' }, -4],
    ['rs:5,3,field=16', { type: 'awgn', modulation: 'qam16' }, 4],
    ['rs:4,2,field=64', { type: 'awgn', modulation: 'qam64' }, 10],
    ['interleaved:2,rs:4,2,field=16', { type: 'awgn', modulation: 'qam16' }, 8],
    ['rs:6,2,field=7', { type: 'symmetric' }, 0.2],
  ])('on %s and %j leaves the law of the noise as it is', (text, spec, noise) => {
    const code = codeFromSpec(parseCode(text));
    const channel = createChannel(code, spec, noise);
    const tilt = channel.bins.masses.map((_, b, { length }) => -b / length);
    const tilted = tiltedChannel(channel.bins, tilt, code.n);
    const plain = (codeword, random) => ({ received: channel.transmit(codeword, random), drawn: { logWeight: 0 } });
    const [truth, estimate] = [plain, tilted].map((send) =>
      Array.from({ length: 8000 }, (_, trial) => {
        const random = new Random('law', trial, send === plain ? 0 : 1);
        const codeword = code.encode(random.elements(code.field, code.k));
        const { received, drawn } = send(codeword, random);
        const { word, logLikelihoodRatios: ratios = [1, 1], reliabilities } = received;
        const statistics = [
          word.filter((symbol, i) => symbol !== codeword[i]).length,
          (word[0] ^ codeword[0]) & 1,
          Number((word[0] ^ codeword[0]) > 1),
          ...[0, ratios.length - 1].flatMap((at) => [
            Math.abs(ratios[at]),
            ratios[at],
            Number(Math.abs(ratios[at]) < 1),
          ]),
          reliabilities?.[1][codeword[1]] ?? 1,
        ];
        return statistics.map((value) => value * Math.exp(drawn.logWeight));
      }),
    );
    for (const s of truth[0].keys()) {
      const gaps = truth.map((values, trial) => values[s] - estimate[trial][s]);
      const [sum, squares] = [1, 2].map((power) => gaps.reduce((total, gap) => total + gap ** power, 0));
      expect(Math.abs(sum), `statistic ${s}`).toBeLessThanOrEqual(4 * Math.sqrt(squares));
    }
  });

  test('is carried to a quieter level with its number of errors', () => {
    const [from, to] = [0.01, 1e-9].map((p) => [p, 1 - p]);
    const tilt = carried([Math.log(11), 0], from, to);
    // A tenth of the positions are wrong under both.
    expect(depthOf(to, tilt, 1)).toBeCloseTo(0.1 * Math.log(0.1 / 1e-9) + 0.9 * Math.log(0.9), 5);
  });

  test('keeps a bin that a pilot had no chance to see', () => {
    const failures = new Array(200).fill({ counts: [4, 6, 0], logWeight: 0 });
    const [wrong, weak, strong] = refitted([0.2, 0.8, 1e-9], [0, 0, 0], failures);
    expect(wrong - weak).toBeCloseTo(Math.log(0.4 / 0.2 / (0.6 / 0.8)), 0);
    expect(strong).toBeCloseTo(weak, 6);
  });
});

describe('the estimates', () => {
  // The exact rates at the two ends are near 1e-4 and 1e-20. RS_CASES=200 makes as many runs.
  const CASES = [
    ['rs:31,15', { type: 'symmetric' }, [0.06, 0.0008]],
    ['rs:15,9', { type: 'awgn' }, [7.6, 12.7]],
    ['rs:15,11', { type: 'awgn', modulation: 'qam16' }, [11.5, 17.2]],
    ['bch:63,39', { type: 'awgn' }, [6.6, 11.6]],
    ['rs:255,239', { type: 'symmetric' }, [0.007, 0.0001]],
    ['rs:63,47', { type: 'awgn', modulation: 'qam64' }, [13.8, 17.3]],
    ['interleaved:3,rs:15,11', { type: 'awgn' }, [8.8, 13.3]],
    ['hermitian:2,3', { type: 'symmetric' }, [0.012, 6e-8]],
  ];

  test('of a decoder module hold the exact rate in their intervals', { timeout: 3_600_000 }, async () => {
    const decoders = [uniqueModule()];
    const held = [];
    for (let seed = 0; seed < Number(process.env.RS_CASES ?? CASES.length); seed++) {
      const [code, spec, [first, last]] = CASES[seed % CASES.length];
      const noise = [0, 1, 2, 3, 4].map((i) => first * (last / first) ** (i / 4));
      const common = { code, channel: { ...spec, noise }, seed: String(seed) };
      const exact = await simulate({ ...common, decoders: ['unique'], maxTrials: 0 });
      const { points } = await run({ ...common, decoders, maxTrials: 600, minFrameErrors: undefined });
      points.forEach(({ missInterval: [low, high], exactMissRate, effectiveFailures }, i) => {
        expect([exactMissRate, effectiveFailures > 15]).toEqual([null, true]);
        held.push(low <= exact.points[i].exactMissRate && exact.points[i].exactMissRate <= high);
      });
    }
    expect(held.filter(Boolean).length / held.length).toBeGreaterThanOrEqual(0.9);
  });

  test.each([
    ['rs:7,3', 'koetter-vardy', { type: 'awgn', noise: [4.2] }],
    ['rs:15,11', 'chase', { type: 'awgn', modulation: 'qam16', noise: [7.2] }],
    ['rs:15,9', 'gmd', { type: 'awgn', noise: [4.5] }],
    ['bch:15,7', 'osd:order=1', { type: 'awgn', noise: [3] }],
    ['bch:15,5', 'wu:4', { type: 'symmetric', noise: [0.1] }],
  ])('of %s under %s agree with plain simulation', async (code, decoder, channel) => {
    const common = { code, decoders: [decoder], channel, minFrameErrors: undefined };
    const [weighted] = (await run({ ...common, maxTrials: 3000 })).points;
    const [plain] = (await run({ ...common, sampling: 'plain', maxTrials: 8000 })).points;
    const tolerance = 4 * Math.sqrt(1 / plain.frameErrors + 1 / weighted.effectiveFailures);
    expect(tolerance).toBeLessThan(0.45);
    expect(weighted.frameErrors / weighted.trials).toBeGreaterThan(4 * plain.frameErrorRate);
    for (const key of ['frameErrorRate', 'symbolErrorRate', 'bitErrorRate', 'meanListSize'])
      expect(Math.abs(Math.log(weighted[key] / plain[key])), key).toBeLessThan(tolerance);
  });

  test('need no tilt where failures are common, and no pilot where there is no noise', async () => {
    const common = { decoders: ['unique'], maxTrials: 100, minFrameErrors: undefined };
    const [noisy] = (await run({ ...common, channel: { type: 'symmetric', noise: [0.8] } })).points;
    expect(noisy.effectiveFailures).toBe(noisy.frameErrors);
    expect(noisy.frameErrorInterval).toEqual(binomialInterval(noisy.frameErrors, 100));
    const clean = await run({ ...common, channel: { type: 'symmetric', noise: [0] } });
    expect([clean.tilts, clean.points[0].frameErrorRate, clean.points[0].effectiveFailures]).toEqual([[[]], 0, 0]);
  });
});

describe('a weighted run', () => {
  test('is what replaying its trials gives, and stops at its effective failures', () => {
    for (const point of whole.points) {
      let [sum, squares, trial] = [0, 0, 0];
      for (; !(sum ** 2 >= 15 * squares && sum > 0); trial++) {
        const { codeword, lists, weighted } = replayTrial(whole.experiment, point.noise, trial);
        const { weight } = weighted[point.decoder];
        if (String(lists[point.decoder][0]?.codeword) !== String(codeword))
          [sum, squares] = [sum + weight, squares + weight ** 2];
      }
      expect(point.trials).toBe(trial);
      expect(point.frameErrorRate / (sum / trial)).toBeCloseTo(1, 7);
      expect(point.effectiveFailures).toBeCloseTo(sum ** 2 / squares, 5);
    }
  });

  // Stored experiments rely on these: a change to the bins, the pilots, the fit or the draws would move them.
  test.each([
    [{ type: 'symmetric', noise: [0.01] }, 55, 598, 8.991898e-6],
    [{ type: 'awgn', noise: [9] }, 61, 337, 3.355984e-7],
    [{ type: 'awgn', modulation: 'qam16', noise: [13] }, 56, 299, 1.164136e-7],
  ])('on %j keeps its counts', async (channel, frameErrors, bitErrors, rate) => {
    const changes = { code: 'rs:15,9', decoders: ['unique'], channel, maxTrials: 100, minFrameErrors: undefined };
    const [point] = (await run(changes)).points;
    expect(point).toMatchObject({ frameErrors, bitErrors });
    expect(point.frameErrorRate / rate).toBeCloseTo(1, 6);
  });

  test('has the same words without its stored tilts', () => {
    expect(replayTrial(EXPERIMENT, 9, 3)).toEqual(replayTrial(whole.experiment, 9, 3));
    const other = { ...whole.experiment, seed: '2' };
    expect(replayTrial(other, 9, 3).weighted).not.toEqual(replayTrial(EXPERIMENT, 9, 3).weighted);
  });

  test('has the same point whatever else is asked for', async () => {
    const alone = await run({ decoders: ['gmd'], channel: { type: 'awgn', noise: [7] }, maxTrials: 1e6 });
    expect({ ...alone.points[0], decoder: 1 }).toEqual(whole.points[2]);
    expect(alone.tilts[0].length).toBeLessThan(whole.tilts[1].length);
    expect(alone.tilts[0]).toEqual(whole.tilts[1].slice(0, alone.tilts[0].length));
  });

  test('is the same on two workers, and in shards that run in turn or apart', async () => {
    const { stdout } = lab('simulate - --json --workers 2', { input: JSON.stringify(EXPERIMENT) });
    expect(countsOf(JSON.parse(stdout))).toBe(countsOf(whole));
    for (const folders of [new Array(3).fill(scratch()), [scratch(), scratch()]]) {
      const paths = [];
      for (const [i, folder] of folders.entries()) paths.push(await runShard(folder, i + 1, folders.length));
      expect(countsOf(mergeShards(paths))).toBe(countsOf(whole));
    }
  });

  test('goes on where a shard stopped too soon', async () => {
    const directory = scratch();
    const paths = [await runShard(directory, 1, 2), await runShard(directory, 2, 2)];
    const first = JSON.parse(readFileSync(paths[0], 'utf8'));
    const point = first.levels[0].points[0];
    Object.assign(point, { stop: point.segments[3].end, segments: point.segments.slice(0, 4) });
    writeFileSync(paths[0], JSON.stringify(first));
    expect(() => mergeShards(paths)).toThrow(/unfinished: shard 1 of 2, .* stopped too soon/);
    const resubmitted = async () => (await submitToSlurm(EXPERIMENT, { directory, tasks: 2, dryRun: true })).shards;
    expect(await resubmitted()).toContain(1);
    await runShard(directory, 1, 2);
    expect(await resubmitted()).toEqual([]);
    expect(countsOf(mergeShards(paths))).toBe(countsOf(whole));

    first.tilts[0][0].tilt[0] += 1;
    writeFileSync(paths[0], JSON.stringify(first));
    expect(() => mergeShards(paths)).toThrow(/differs from the others in the tilts/);
  });

  test('resumes from the middle of its pilots', async () => {
    const directory = scratch();
    const changes = { decoders: [uniqueModule('if (--globalThis.wordsLeft === 0) throw "enough"')] };
    globalThis.wordsLeft = 1500;
    await expect(run(changes, { directory })).rejects.toThrow(/a pilot word at noise .* decoders\[0\].*enough/);
    const { tilts, points } = readRun(directory);
    const resumed = await run(changes, { directory });
    expect([points, tilts[0].length > 0, tilts[0].length < resumed.tilts[0].length]).toEqual([[], true, true]);
    expect(countsOf(resumed)).toBe(countsOf(await run(changes)));
  });

  test.each([
    { maxTrials: 0 },
    { maxTrials: 30 },
    { minFrameErrors: 5 },
    { maxTrials: 200, minFrameErrors: undefined },
    { decoders: ['gmd'], channel: { type: 'awgn', noise: [7] } },
  ])('extends one with %j, whole or in shards', async (changes) => {
    const [directory, sharded] = [scratch(), scratch()];
    for (const folder of [directory, sharded]) await run(changes, { directory: folder });
    expect(countsOf(await run({}, { directory, extend: true }))).toBe(countsOf(whole));
    expect(readResults(join(directory, 'results.json')).points).toEqual(whole.points);
    for (const index of [2, 1])
      await simulateShard(EXPERIMENT, { index, count: 2 }, { ...here, directory: sharded, extend: true });
    expect(countsOf(mergeShards([sharded]))).toBe(countsOf(whole));
  });

  test('is another experiment than a plain one, and needs a channel that it can tilt', async () => {
    const directory = scratch();
    await run({ sampling: 'plain', maxTrials: 10 }, { directory });
    await expect(run({}, { directory, extend: true })).rejects.toThrow(/differs in sampling/);
    for (const type of ['errors', 'burst', 'gilbert-elliott', 'worst-case'])
      await expect(run({ channel: { type, noise: [0] } })).rejects.toThrow(
        `awgn or symmetric, whose noise it can tilt, but the channel is ${type}`,
      );
  });

  test('is marked in its tables and figures, and its failures can be decoded again', () => {
    const out = scratch();
    const words = `simulate -c rs:7,3 -d unique -d gmd --channel awgn -n 9 --sampling importance --max-trials 40`;
    const { stdout } = lab(`${words} --save-failures --out ${out}`);
    expect(stdout).toMatch(/ \d+ \? [^]*All points are weighted[^]*\? doubtful/);
    expect(readFileSync(join(out, 'results.csv'), 'utf8')).toMatch(
      /,weighted,effectiveFailures,doubtful\n.*,true,[\d.]+,true\n/,
    );
    expect(readFileSync(join(out, 'frame-error-rate.svg'), 'utf8')).toMatch(/Hollow: doubtful[^]*are weighted/);

    const [trial] = readResults(join(out, 'results.json')).points[1].failingTrials;
    const { weighted, lists } = JSON.parse(lab(`replay ${out} --trial ${trial} --json`).stdout);
    const saved = readFileSync(join(out, 'failures', 'decoder-1-noise-9.txt'), 'utf8');
    expect(saved).toContain(`\n${weighted[1].received.logLikelihoodRatios.join(' ')}\n`);
    expect(lab(`replay ${out} --trial ${trial}`).stdout).toMatch(
      new RegExp(`gmd: ${lists[1].length} cand.*\nIts own word, of weight`),
    );
  });
});
