import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeFromSpec } from '@rs/decoders';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkExperiment } from '../src/experiment/reading.js';
import { mergeShards, parseExperiment, readResults, replayTrial, simulate, simulateShard } from '../src/index.js';
import { nextTrial } from '../src/records/blocks.js';
import { emptyCheckpoint, isFinished } from '../src/records/checkpoint.js';
import { resultsOf } from '../src/simulation/results.js';
import { Schedule } from '../src/simulation/schedule.js';
import { Setup } from '../src/simulation/setup.js';
import { runTask } from '../src/simulation/task.js';
import { fixture, scratch } from './command.js';

const EXPERIMENT = {
  code: 'rs:7,2',
  decoders: [{ algorithm: 'unique' }, { algorithm: 'guruswami-sudan', radius: 3 }],
  channel: { type: 'symmetric', noise: [0.1, 0.4] },
  seed: 'test',
  maxTrials: 300,
  minFrameErrors: 40,
};
const run = (changes = {}, options = {}) => simulate({ ...EXPERIMENT, ...changes }, { workers: 0, ...options });
const runShard = (directory, index, count, changes = {}) =>
  simulateShard({ ...EXPERIMENT, ...changes }, { index, count }, { workers: 0, directory });

test.each([{}, { channel: { type: 'errors', noise: [3], erasures: 1 }, decoders: [{ algorithm: 'unique' }, {}] }])(
  'each count is what replaying the trials one by one gives',
  async (changes) => {
    const { experiment, points } = await run(changes);
    for (const point of points) {
      const counts = { trials: 0, misses: 0, frameErrors: 0, miscorrections: 0, symbolErrors: 0, bitErrors: 0 };
      const [listSizes, failing] = [{}, []];
      for (; counts.trials < 300 && counts.frameErrors < 40; counts.trials++) {
        const { codeword, received, lists } = replayTrial(experiment, point.noise, counts.trials);
        const list = lists[point.decoder].map((candidate) => candidate.codeword);
        listSizes[list.length] = (listSizes[list.length] ?? 0) + 1;
        if (!list.map(String).includes(String(codeword))) counts.misses++;
        if (String(list[0]) === String(codeword)) continue;
        counts.frameErrors = failing.push(counts.trials);
        counts.miscorrections += Math.min(1, list.length);
        (list[0] ?? received.word).forEach((symbol, i) => {
          counts.symbolErrors += Number(symbol !== codeword[i] || (!list[0] && received.erasures.includes(i)));
          counts.bitErrors += (symbol ^ codeword[i]).toString(2).replaceAll('0', '').length;
        });
      }
      expect(point).toMatchObject({ ...counts, failingTrials: failing.slice(0, 32) });
      expect(point.listSizes).toEqual(listSizes);
    }
  },
);

test.each([
  ['bch:7,4', 'bpsk', 'osd:order=4'],
  ['rs:3,1,field=16', 'qam16', 'chase:flips=3'],
])('mlErrors of %s under %s are the trials with a likelier codeword in the list', async (code, modulation, best) => {
  const channel = { type: 'awgn', modulation, noise: [1] };
  const { experiment, points } = await run({
    code,
    channel,
    decoders: [best, 'unique'],
    maxTrials: 100,
    minFrameErrors: undefined,
  });
  const { field, k, encode } = codeFromSpec(experiment.code);
  const q = field.order;
  const codewords = Array.from({ length: q ** k }, (_, m) =>
    encode(Array.from({ length: k }, (_, i) => Math.floor(m / q ** i) % q)),
  );
  const seen = [0, 0, 0];
  for (let trial = 0; trial < 100; trial++) {
    const { codeword, received, lists } = replayTrial(experiment, 1, trial);
    const chance = (symbol, i) =>
      received.reliabilities?.[i][symbol] ?? Math.exp(-symbol * received.logLikelihoodRatios[i]);
    const likelihood = (word) => word.reduce((product, symbol, i) => product * chance(symbol, i), 1);
    [...lists.map((list) => list.map((one) => one.codeword)), codewords].forEach((words, d) => {
      seen[d] += words.some((word) => likelihood(word) > likelihood(codeword));
    });
  }
  expect(points.map(({ mlErrors, mlErrorRate }) => [mlErrors, mlErrorRate])).toEqual(
    seen.slice(0, 2).map((n) => [n, n / 100]),
  );
  expect(seen[1]).toBeGreaterThan(0);
  // At order k, osd lists every codeword.
  if (modulation === 'bpsk') expect(seen[0]).toBe(seen[2]);
  expect((await run()).points[0]).not.toHaveProperty('mlErrors');
});

test('a point is the same whatever other decoders and levels stand beside it', async () => {
  const alone = await run({ decoders: [EXPERIMENT.decoders[1]], channel: { type: 'symmetric', noise: [0.4] } });
  expect({ ...alone.points[0], decoder: 1 }).toEqual((await run()).points[3]);
  expect((await run({ seed: 'other' })).points).not.toEqual((await run()).points);
});

test.each([
  ['rs:15,5', { type: 'awgn', noise: [4] }],
  ['grs:12,3,field=2^64-2^32+1', { type: 'symmetric', noise: [0.4] }],
  ['hermitian:2,3', { type: 'symmetric', noise: [0.3] }],
  ['bch:31,11', { type: 'burst', noise: [10] }],
  ['goppa:32,3', { type: 'awgn', noise: [2] }],
])('%s: the measured miss rate agrees with the exact one', async (code, channel) => {
  const decoders = [{ algorithm: 'unique' }, {}];
  const { points, timings } = await run({ code, channel, decoders, minFrameErrors: undefined });
  for (const { missRate, exactMissRate: p } of points) {
    expect(p).toBeGreaterThan(0);
    expect(Math.abs(missRate - p)).toBeLessThan(4 * Math.sqrt((p * (1 - p)) / 300));
  }
  for (const { decoding, channel, ...stages } of timings) {
    const inStages = Object.values(stages).reduce((sum, seconds) => sum + seconds, 0);
    expect(Math.min(channel, inStages, decoding - inStages)).toBeGreaterThan(0);
  }
});

test('a fixed (s, l) runs past its guarantee only when allowed, and is marked', async () => {
  const decoder = { algorithm: 'guruswami-sudan', multiplicity: 1, listSize: 2, radius: 8 };
  const changes = { code: 'rs:15,4', channel: { type: 'errors', noise: [8] }, maxTrials: 20 };
  await expect(run({ ...changes, decoders: [decoder] })).rejects.toThrow(/^decoders\[0\]: /);
  const { decoders, points } = await run({ ...changes, decoders: [{ ...decoder, allowIncomplete: true }] });
  expect([decoders[0].complete, points[0].exactMissRate]).toEqual([false, null]);
});

test('the shards of a run own each trial once', () => {
  for (const count of [1, 2, 7]) {
    const owners = (trial) =>
      Array.from({ length: count }, (_, i) => nextTrial({ index: i + 1, count }, trial) === trial);
    const trials = Array.from({ length: 1500 }, (_, trial) => trial);
    expect(trials.filter((trial) => owners(trial).filter(Boolean).length !== 1)).toEqual([]);
  }
});

test('counts survive any sharding, order of completion, task size, restart and exchange between shards', async () => {
  const steps = fc.infiniteStream(fc.noBias(fc.record({ shard: fc.nat(), action: fc.nat(19), pick: fc.nat() })));
  const stops = fc.constantFrom(undefined, 1, 7, 40);
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 4 }), stops, steps, async (count, minFrameErrors, stream) => {
      const setup = new Setup(checkExperiment({ ...EXPERIMENT, minFrameErrors, maxTrials: 150 }));
      const copy = (checkpoint) => JSON.parse(JSON.stringify(checkpoint));
      const start = (checkpoint) => ({ checkpoint, schedule: new Schedule(checkpoint), tasks: [] });
      const shards = Array.from({ length: count }, (_, i) =>
        start(emptyCheckpoint(setup.experiment, { index: i + 1, count })),
      );
      while (!shards.every(({ checkpoint }) => isFinished(checkpoint))) {
        const { shard, action, pick } = stream.next().value;
        const { checkpoint, schedule, tasks } = shards[shard % count];
        if (action === 0) shards[shard % count] = start(copy(checkpoint));
        else if (action === 1)
          schedule.learn(
            shards.filter((other) => other.checkpoint !== checkpoint).map((other) => copy(other.checkpoint)),
          );
        else if (action < 10) tasks.push(...[schedule.take()].filter(Boolean));
        else if (tasks.length > 0) {
          const [task] = tasks.splice(pick % tasks.length, 1);
          schedule.complete(task, { ...runTask(setup, task), seconds: (1 + (pick % 7)) / 50 });
        }
      }
      const { points } = resultsOf(
        setup,
        shards.map(({ checkpoint }) => checkpoint),
      );
      expect(points).toEqual((await run({ minFrameErrors, maxTrials: 150 })).points);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 4 },
  );
});

describe('shards', () => {
  test('merge to the counts of one run, and later ones stop sooner', async () => {
    const directory = scratch();
    const paths = [];
    for (const index of [2, 3, 1]) paths.push(await runShard(directory, index, 3));
    expect(mergeShards([directory]).points).toEqual((await run()).points);
    const stops = paths.map((path) => JSON.parse(readFileSync(path, 'utf8')).levels[1].points[0].stop);
    expect(stops[2]).toBeLessThan(stops[0] / 2);
  });

  test('are named when missing, repeated, foreign, unfinished or unreadable', async () => {
    const [directory, other] = [scratch(), scratch()];
    for (const index of [1, 2]) await runShard(directory, index, 5);
    const stopped = simulateShard(EXPERIMENT, { index: 3, count: 5 }, { directory, signal: AbortSignal.abort() });
    await expect(stopped).rejects.toThrow();
    copyFileSync(join(directory, 'shard-2-of-5.json'), join(directory, 'shard-2-of-5 copy.json'));
    writeFileSync(join(directory, 'shard-9-of-5.json'), '{"format": 1, "exp');
    await runShard(other, 4, 5, { seed: 'other' });
    for (const problem of [
      /missing: shards 4 and 5 of 5/,
      /repeated: shard 2 of 5 is in .*copy/,
      /foreign: .*shard-4-of-5.json differs from the others in seed/,
      /unfinished: shard 3 of 5/,
      /unreadable: .*shard-9-of-5.json, line 1/,
    ]) {
      expect(() => mergeShards([other, directory])).toThrow(problem);
    }
  });

  test('refuse a folder of another run', async () => {
    const directory = scratch();
    await runShard(directory, 1, 2);
    await expect(runShard(directory, 2, 2, { seed: 'other' })).rejects.toThrow('differs in seed');
    await expect(runShard(directory, 2, 3)).rejects.toThrow('is from a run in 2 shards, not 3');
    await expect(runShard(directory, 0, 2)).rejects.toThrow('1 <= index <= count');
  });
});

describe('a folder', () => {
  test("keeps another experiment's results unless told to discard them", async () => {
    const directory = scratch();
    const first = await run({}, { directory });
    await expect(run({ seed: 'b', maxTrials: 9 }, { directory })).rejects.toThrow('it differs in seed and maxTrials');
    expect(readResults(join(directory, 'results.json'))).toEqual(first);
    // Equal timings show that nothing ran again.
    expect((await run({ title: 'Renamed' }, { directory })).timings).toEqual(first.timings);
    expect((await run({ seed: 'b' }, { directory, overwrite: true })).points).not.toEqual(first.points);
    expect(readdirSync(directory)).toEqual(['results.json']);
  });

  test('holds results that can be read back, however large the field', async () => {
    const directory = scratch();
    // 2^607 - 1 is prime, and its 183 digits are all in the code's name.
    const code = { type: 'grs', field: { order: String(2n ** 607n - 1n) }, k: 1, points: ['0', '1', '2'] };
    const results = await run({ code, decoders: [{}], maxTrials: 2 }, { directory });
    expect(readResults(join(directory, 'results.json'))).toEqual(results);
  });

  test('keeps a results.json that is not ours', async () => {
    const directory = scratch();
    writeFileSync(join(directory, 'results.json'), '[1, 2]');
    await expect(run({}, { directory })).rejects.toThrow('a file in the way cannot be read');
    expect(readFileSync(join(directory, 'results.json'), 'utf8')).toBe('[1, 2]');
  });
});

describe('format 1 stays open', () => {
  const experiment = () => parseExperiment(readFileSync(fixture('experiment.json')));
  const stored = () => readResults(fixture('results.json'));

  test('the experiment still gives its stored results', async () => {
    expect(stored().points).toEqual(JSON.parse(readFileSync(fixture('results.json'), 'utf8')).points);
    expect((await simulate(experiment(), { workers: 0 })).points).toEqual(stored().points);
  });

  test('the checkpoint resumes', async () => {
    const directory = scratch();
    copyFileSync(fixture('checkpoint.json'), join(directory, 'checkpoint.json'));
    const seen = [];
    const { points } = await simulate(experiment(), {
      directory,
      workers: 0,
      onProgress: (progress) => seen.push(progress),
    });
    expect(seen[0].trials).toBeGreaterThan(0);
    expect([seen[0].fraction < 1, seen.at(-1).fraction]).toEqual([true, 1]);
    expect(points).toEqual(stored().points);
    expect(existsSync(join(directory, 'checkpoint.json'))).toBe(false);
  });

  test('the shard merges with a new one', async () => {
    const directory = scratch();
    copyFileSync(fixture('shard-1-of-2.json'), join(directory, 'shard-1-of-2.json'));
    await simulateShard(experiment(), { index: 2, count: 2 }, { directory, workers: 0 });
    expect(mergeShards([directory]).points).toEqual(stored().points);
  });

  test('every channel still makes the same words', () => {
    for (const { channel, word } of JSON.parse(readFileSync(fixture('channels.json'), 'utf8'))) {
      expect(replayTrial({ code: 'rs:15,3', channel }, channel.noise[0], 7).received.word).toEqual(word);
    }
  });
});

test('a stored run without mlErrors gains them only where its counts show that there are none', async () => {
  const changes = {
    code: 'rs:7,3',
    decoders: ['unique'],
    channel: { type: 'awgn', noise: [1, 12] },
    minFrameErrors: undefined,
  };
  const directory = scratch();
  const stored = await run({ ...changes, maxTrials: 100 }, { directory });
  writeFileSync(
    join(directory, 'results.json'),
    JSON.stringify(stored, (key, value) => (key.startsWith('mlError') ? undefined : value)),
  );
  const [extended, fresh] = [await run(changes, { directory, extend: true }), await run(changes)];
  expect(fresh.points[0].mlErrors).toBeGreaterThan(0);
  expect(extended.points).toEqual([
    { ...fresh.points[0], mlErrors: undefined, mlErrorRate: undefined },
    fresh.points[1],
  ]);
});
