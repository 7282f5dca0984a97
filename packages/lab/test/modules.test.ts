import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { binomialTail, mergeShards, parseExperiment, replayTrial, simulate, simulateShard } from '../src/index.js';
import { lab, scratch } from './command.js';

const allowed = { allowModules: true, workers: 0 };
const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
const example = (name) => parseExperiment(readFileSync(`examples/modules/${name}`), `examples/modules/${name}`);

function project(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text));
  }
  return folder;
}
const decoderOf = (body) => `export default (code, options) => ({ decode(word, side) { ${body} } });`;
const channelOf = (body) => `export default (code, options) => ({ transmit(word, noise, random) { ${body} } });`;
const moduleOf = (text) => join(project({ 'own.mjs': text }), 'own.mjs');
const run = (parts) =>
  simulate({ code: 'bch:15,7', channel: { type: 'awgn', noise: [3] }, maxTrials: 50, ...parts }, allowed);

/** A study whose modules leave a file named `loaded` when they are imported. */
const MARK = `import { writeFileSync } from 'node:fs'; writeFileSync(new URL('../loaded', import.meta.url), '');`;
const study = () =>
  project({
    'study/detect.mjs': `${MARK} import { listOf } from './parts/list.mjs'; ${decoderOf('return listOf(code, word);')}`,
    'study/parts/list.mjs': 'export const listOf = (code, word) => (code.isCodeword(word) ? [word] : []);',
    'study/flip.mjs': MARK + channelOf('return { word: word.map((bit) => bit ^ (random() < noise)) };'),
    'study/experiment.json': {
      code: 'bch:15,7',
      decoders: ['unique', { module: './detect.mjs' }],
      channel: { type: 'module', module: 'flip.mjs', noise: [0.02, 0.1] },
      maxTrials: 400,
      minFrameErrors: 30,
    },
  });

describe('the examples', () => {
  test('Chase beats unique and Wu, with the same counts on one and two workers and in shards', async () => {
    const words = 'simulate examples/modules/chase.json --allow-modules --noise 3 --max-trials 600 --json --workers';
    const [one, two] = [1, 2].map((workers) => JSON.parse(lab(`${words} ${workers}`).stdout));
    expect(two.points).toEqual(one.points);
    const [unique, wu, chase] = one.points;
    expect(wu.frameErrorRate).toBeLessThan(unique.frameErrorRate);
    expect(chase.frameErrorInterval[1]).toBeLessThan(unique.frameErrorInterval[0] / 2);
    expect(one.decoders[2].label).toBe('chase, flips 4');

    const directory = scratch();
    for (const index of [1, 2, 3]) await simulateShard(one.experiment, { index, count: 3 }, { ...allowed, directory });
    expect(mergeShards([directory]).points).toEqual(one.points);
  });

  test('Rayleigh fading has the bit error rate of its closed form', async () => {
    const experiment = example('rayleigh.json');
    const channel = { ...experiment.channel, noise: [8] };
    const { points } = await simulate({ ...experiment, channel, minFrameErrors: undefined, maxTrials: 1500 }, allowed);
    const ratio = (45 / 63) * 10 ** 0.8;
    const exact = binomialTail(63, (1 - Math.sqrt(ratio / (1 + ratio))) / 2, 3);
    expect(points[0].missInterval[0]).toBeLessThan(exact);
    expect(points[0].missInterval[1]).toBeGreaterThan(exact);
    expect(points[1].frameErrors).toBeLessThan(points[0].frameErrors / 2);
  });
});

describe('permission', () => {
  test('nothing is loaded or written without it', async () => {
    const cwd = study();
    for (const command of ['simulate -o run', 'replay -t 0 -n 0.1', 'submit -o run --tasks 2 --dry-run']) {
      const { status, stderr } = lab(`${command} study/experiment.json`, { cwd });
      expect(status).toBe(1);
      expect(stderr).toMatch(/modules \.\/study\/detect\.mjs and \.\/study\/flip\.mjs.*--allow-modules/);
    }
    const experiment = parseExperiment(
      readFileSync(join(cwd, 'study/experiment.json')),
      join(cwd, 'study/experiment.json'),
    );
    await expect(simulate(experiment, { workers: 0 })).rejects.toThrow(/detect\.mjs.*allowModules/);
    expect(() => replayTrial(experiment, 0.1, 0)).toThrow(/detect\.mjs.*allowModules/);
    expect(['loaded', 'run'].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
  });

  test('merge and report work where the modules are gone', () => {
    const cwd = study();
    const whole = JSON.parse(lab('simulate study/experiment.json --allow-modules --json', { cwd }).stdout);
    for (const shard of ['1/2', '2/2'])
      lab(`simulate study/experiment.json --allow-modules -o run --shard ${shard}`, { cwd });
    renameSync(join(cwd, 'study'), join(cwd, 'gone'));
    expect(JSON.parse(lab('merge run --json', { cwd }).stdout).points).toEqual(whole.points);
    expect(lab('report run', { cwd }).stdout).toMatch(/channel flip[^*]*\ndetect +0\.02[^*]*$/);
    expect(readFileSync(join(cwd, 'run/results.csv'), 'utf8')).toContain('1,detect,module,,,,,0.02');
    expect(lab('report run --save-failures', { cwd }).stderr).toMatch(/would run the module .*flip\.mjs/);
  });

  test.each([
    'https://example.invalid/a.mjs',
    'data:text/javascript,1',
    'node:fs',
    'file://host/a.mjs',
    '//host/a.mjs',
  ])('%s is refused when the experiment is read', (module) => {
    const text = JSON.stringify({ code: 'rs:7,3', decoders: [{ module }], channel: { type: 'errors', noise: 1 } });
    expect(() => parseExperiment(text)).toThrow(/decoders\[0\]\.module .* is not a local file/);
  });
});

describe('a stored run', () => {
  test('records hashes, moves with its project, and replays from anywhere', () => {
    const cwd = study();
    mkdirSync(join(cwd, 'deep/er'), { recursive: true });
    symlinkSync(join(cwd, 'deep/er'), join(cwd, 'link'));
    expect(lab('simulate study/experiment.json --allow-modules -o link/run --save-failures', { cwd }).status).toBe(0);
    const { experiment, points } = json(join(cwd, 'link/run/results.json'));
    const hashOf = (...names) =>
      names
        .reduce((hash, name) => hash.update(readFileSync(join(cwd, 'study', name))), createHash('sha256'))
        .digest('hex');
    expect(experiment.decoders[1]).toEqual({
      module: '../../../study/detect.mjs',
      sha256: hashOf('detect.mjs', 'parts/list.mjs'),
    });
    expect(experiment.channel.sha256).toBe(hashOf('flip.mjs'));

    const moved = join(scratch(), 'moved');
    renameSync(cwd, moved);
    const trial = points[3].failingTrials[0];
    const { received, lists } = JSON.parse(
      lab(`replay ${moved}/deep/er/run --allow-modules -n 0.1 -t ${trial} --json`).stdout,
    );
    expect(lists[1]).toEqual([]);
    expect(readFileSync(`${moved}/deep/er/run/failures/decoder-1-noise-0.1.txt`, 'utf8')).toContain(
      `\n${received.word.join(' ')}\n`,
    );
    expect(
      lab('simulate ../study/experiment.json --allow-modules -o er/run', { cwd: join(moved, 'deep') }).status,
    ).toBe(0);
  });

  test.each(['detect.mjs', 'parts/list.mjs', 'flip.mjs'])('does not resume or replay once %s has changed', (name) => {
    const cwd = study();
    const simulateShard = (shard) =>
      lab(`simulate study/experiment.json --allow-modules -o run --shard ${shard}`, { cwd });
    expect(simulateShard('1/2').status).toBe(0);
    appendFileSync(join(cwd, 'study', name), '\n');
    expect(simulateShard('2/2').stderr).toMatch(/the module \.\/study\/(detect|flip)\.mjs, which has changed/);
    expect(lab('replay run/shard-1-of-2.json --allow-modules -n 0.1 -t 0', { cwd }).stderr).toMatch(
      /has changed since/,
    );
  });

  test('does not resume with other options, whatever they are called', async () => {
    const [module, directory] = [moduleOf(decoderOf('return [];')), scratch()];
    const attempt = (options) =>
      simulate(
        { code: 'rs:7,3', decoders: [{ module, options }], channel: { type: 'errors', noise: [1] } },
        { ...allowed, directory },
      );
    await attempt({ maxWork: 1 });
    await expect(attempt({ maxWork: 2 })).rejects.toThrow('it differs in decoders');
  });

  test('keeps its checkpoint when a module throws, and then ends with the counts of an unbroken run', () => {
    const stumble = `if (existsSync('broken') && ++calls > 200) throw new Error('no luck'); return [];`;
    const cwd = project({
      'own.mjs': `import { existsSync } from 'node:fs'; let calls = 0; ${decoderOf(stumble)}`,
      broken: '',
    });
    const words = 'simulate -c rs:7,3 -d unique -d ./own.mjs -n 3 --allow-modules --workers 1 --json';
    const { status, stderr } = lab(`${words} -o run`, { cwd });
    expect([status, stderr]).toEqual([
      1,
      'rs-lab: trial 200 at noise 3: the module ./own.mjs threw in decode: no luck\n',
    ]);
    expect(json(join(cwd, 'run/checkpoint.json')).levels[0].next).toBeGreaterThan(0);
    renameSync(join(cwd, 'broken'), join(cwd, 'mended'));
    const [resumed, fresh] = [' -o run', ''].map((out) => JSON.parse(lab(words + out, { cwd }).stdout).points);
    expect(resumed).toEqual(fresh);
  });
});

describe('what a module sees', () => {
  test('reliabilities from a channel, as arrays or Maps, which soft decoders use too', async () => {
    // The first three symbols are wrong, with the right one a close second.
    const channel = (row) => ({
      type: 'module',
      noise: [0],
      module: moduleOf(
        channelOf(`const hard = word.map((c, i) => (c + (i < 3)) % 7);
          const pairs = word.map((c, i) => (i < 3 ? [[hard[i], 0.51], [c, 0.49]] : [[c, 0.99], [(c + 1) % 7, 0.01]]));
          return { word: hard, reliabilities: pairs.map((own) => new Map(own)).map(${row}) };`),
      ),
    });
    const second = 'side.reliabilities.map((row, i) => (i < 3 ? row.indexOf(0.49) : word[i]))';
    const decoders = ['unique', 'koetter-vardy', 'gmd', 'chase', moduleOf(decoderOf(`return [${second}];`))];
    for (const row of ['(map) => map', '(map) => Array.from({ length: 7 }, (_, c) => map.get(c) ?? 0)']) {
      const { points } = await run({ code: 'grs:6,2,field=7', decoders, channel: channel(row) });
      expect(points.map(({ frameErrors }) => frameErrors)).toEqual([50, 0, 0, 0, 0]);
      expect(points.map(({ mlErrors }) => mlErrors)).toEqual([0, 0, 0, 0, 0]);
    }
    const hard = { type: 'module', noise: [0], module: moduleOf(channelOf('return { word };')) };
    await expect(run({ decoders: ['gmd'], channel: hard })).rejects.toThrow(/takes soft words only, and the channel/);
  });

  test('copies, so that scribbling on them changes no other count', async () => {
    const module = moduleOf(
      decoderOf('word.fill(1); side.erasures.push(0); side.logLikelihoodRatios.fill(0); return [];'),
    );
    const decoders = ['unique', 'koetter-vardy'];
    const [alone, after] = await Promise.all(
      [decoders, [{ module }, ...decoders]].map((decoders) => run({ code: 'rs:7,3', decoders })),
    );
    const counts = (points) => points.map((point) => ({ ...point, decoder: 0 }));
    expect(counts(after.points.slice(1))).toEqual(counts(alone.points));
  });

  test('draws that depend on the seed, the level and the trial, and not on the code', () => {
    const module = moduleOf(channelOf('return { word, logLikelihoodRatios: word.map(random) };'));
    const draws = (code, seed, noise, trial) =>
      replayTrial(
        { code, seed, channel: { type: 'module', module, noise: [1, 2] } },
        noise,
        trial,
        allowed,
      ).received.logLikelihoodRatios.join();
    expect(draws('bch:15,5', 'a', 1, 0)).toBe(draws('bch:15,11', 'a', 1, 0));
    const others = [
      ['a', 1, 0],
      ['b', 1, 0],
      ['a', 2, 0],
      ['a', 1, 1],
    ].map((label) => draws('bch:15,5', ...label));
    expect(new Set(others).size).toBe(4);
  });

  test('its edited text in a later run of one process, with top-level await and under any name', async () => {
    const module = join(scratch(), 'a #1?%20.mjs');
    const sizes = [];
    for (const list of ['[]', '[zero, { codeword: Uint8Array.from(zero) }]']) {
      writeFileSync(module, `const zero = await new Array(15).fill(0); ${decoderOf(`return ${list};`)}`);
      const experiment = {
        code: 'bch:15,7',
        decoders: [{ module: pathToFileURL(module).href }],
        channel: { type: 'errors', noise: [1] },
      };
      const program = `const { simulate } = require(${JSON.stringify(resolve('packages/lab'))});
        const run = () => simulate(${JSON.stringify(experiment)}, { allowModules: true, workers: 0 });
        run().then(async (first) => {
          require('node:fs').appendFileSync(${JSON.stringify(module)}, ' throw new Error("edited");');
          console.log(first.points[0].meanListSize, await run().catch((error) => error.message.slice(-6)));
        });`;
      sizes.push(spawnSync(process.execPath, ['-e', program], { encoding: 'utf8' }).stdout);
    }
    expect(sizes).toEqual(['0 edited\n', '1 edited\n']);
  });
});

test('the order bound changes no count of an experiment that was within the designed distance', async () => {
  // This code has designed distance 6 and order bound 8. The channel makes one error, and erases `noise` positions.
  const module = moduleOf(channelOf('word[63] ^= 1; return { word, erasures: [...word.keys()].slice(0, noise) };'));
  const decoders = ['unique', 'unique:2', 'unique:3'];
  const channel = { type: 'module', module, noise: [3, 4, 6] };
  const { points } = await run({ code: 'hermitian:4,58', decoders, channel, maxTrials: 4 });
  const rates = decoders.map((_, d) => points.filter(({ decoder }) => decoder === d).map(({ missRate }) => missRate));
  expect(rates).toEqual([[0, 1, 1], [0, 1, 1], [0, 0, 1]]); // prettier-ignore
});

test('erasures from a module that leave no list decoder a radius are a miss, even where they fix the codeword', async () => {
  const module = moduleOf(channelOf('return { word, erasures: [...word.keys()].slice(0, noise) };'));
  const channel = { type: 'module', module, noise: [7, 8, 9] };
  const { points } = await run({ decoders: ['auto', 'auto:0', 'auto:2'], channel, maxTrials: 4 });
  expect(points.map(({ misses }) => misses)).toEqual([0, 4, 4, 0, 4, 4, 0, 4, 4]);
  expect(points.filter(({ undecided }) => undecided)).toEqual([]);
});

test('built-in decoders take any number of erasures from a module, and soft input where there is some', async () => {
  const module = moduleOf(
    channelOf('word[14] ^= 1; return { word, erasures: [...word.keys()].slice(0, noise).reverse() };'),
  );
  const channel = { type: 'module', module, noise: [0, 6, 7, 9, 15] };
  const { points } = await run({ code: 'rs:15,7', decoders: ['unique:4', 'koetter-vardy'], channel });
  expect(points.map(({ misses }) => misses)).toEqual([0, 0, 50, 50, 50, 0, 0, 50, 50, 50]);

  const fading = { ...example('rayleigh.json').channel, noise: [6] };
  const [hard, soft] = (
    await run({ code: 'rs:15,7', decoders: ['unique', 'koetter-vardy'], channel: fading, maxTrials: 200 })
  ).points;
  expect(soft.frameErrors).toBeLessThan(hard.frameErrors / 2);
});

test('flags name modules from the working folder, and pass over them with --radius', () => {
  const cwd = study();
  const words = 'simulate study/experiment.json --allow-modules -d unique -d study/detect.mjs,a=1,b=x -r 1 --json';
  const { experiment } = JSON.parse(lab(`${words} --channel study/flip.mjs -n 0.3`, { cwd }).stdout);
  expect(experiment.decoders).toMatchObject([
    { radius: 1 },
    { module: './study/detect.mjs', options: { a: 1, b: 'x' } },
  ]);
  expect(experiment.channel).toMatchObject({ type: 'module', module: './study/flip.mjs', noise: [0.3] });
});

describe('a faulty module', () => {
  test.each([
    ['throw "text";', /threw in decode: 'text'/],
    ['return word.missing.key;', /threw in decode: TypeError: Cannot read/],
    ['return;', /the list must be an array or a typed array, but is undefined/],
    ['return word;', /list\[0\] must be an array or a typed array, but is [01]/],
    ['return [word.slice(1)];', /list\[0\] has 14 symbols, but the code's length is 15/],
    ['return [word.fill(2)];', /position 0 of list\[0\] is 2, but GF\(2\) holds 0 to 1/],
    ['return [{ codeword: word.fill(0).fill(1, 14) }];', /list\[0\] is not a codeword of BCH \[15, 7\]/],
    ['return Promise.reject(1);', /returned a promise from decode/],
  ])('decoder: %s', async (body, message) => {
    const failed = run({ decoders: [{ module: moduleOf(decoderOf(body)) }] });
    await expect(failed).rejects.toThrow(/^trial 0 at noise 3: the module \S*own\.mjs /);
    await expect(failed).rejects.toThrow(message);
  });

  test.each([
    ['throw null;', /threw in transmit: null/],
    ['return word;', /the output must be an object with keys among word, erasures/],
    ['return { word, llr: [] };', /unknown key "llr"/],
    ['return { word: word.map(() => 0.5) };', /position 0 of the word is 0.5/],
    ['return { word, erasures: [15] };', /erasures\[0\] is 15, but must be from 0 to 14/],
    ['return { word, erasures: [2, 2] };', /lists position 2 twice/],
    ['return { word, logLikelihoodRatios: [1] };', /has 1 entries, but the word has 15 bits/],
    ['return { word, logLikelihoodRatios: word.map(() => NaN) };', /logLikelihoodRatios\[0\] is not a number/],
    ['return { word, reliabilities: [[1, 0]] };', /reliabilities has 1 rows, but the word has 15 symbols/],
    ['return { word, reliabilities: word.map(() => [1]) };', /reliabilities\[0\] has 1 entries/],
    ['return { word, reliabilities: word.map(() => [1, -1]) };', /reliabilities\[0\]\[1\] is -1/],
    ['return { word, reliabilities: word.map(() => [0, 0]) };', /reliabilities\[0\] is all zero/],
    ['return { word, reliabilities: word.map(() => new Map([[2, 1]])) };', /a key of reliabilities\[0\] is 2/],
  ])('channel: %s', async (body, message) => {
    const failed = run({ channel: { type: 'module', module: moduleOf(channelOf(body)), noise: [3] } });
    await expect(failed).rejects.toThrow(/^trial 0 at noise 3: the module \S*own\.mjs /);
    await expect(failed).rejects.toThrow(message);
  });

  test.each([
    ['export const decode = 1;', /must have a function \(code, options\) as its default export/],
    ['export default () => ({});', /must return an object with a function decode/],
    [
      'export default () => { throw new RangeError("too long"); };',
      /threw in its default export: RangeError: too long/,
    ],
    ['export default (;', /cannot load the module \.\/own\.mjs: SyntaxError/],
    ['import "./absent.mjs";', /cannot load the module \.\/own\.mjs: Cannot find module/],
  ])('is refused before the folder is touched: %s', (text, message) => {
    const cwd = project({ 'own.mjs': text });
    expect(lab('simulate -c rs:7,3 -d ./own.mjs -n 1 --allow-modules -o run', { cwd }).stderr).toMatch(message);
    expect(existsSync(join(cwd, 'run'))).toBe(false);
  });

  test.each([
    [{ module: './absent.mjs' }, /cannot load the module \.\/absent\.mjs: there is no such file/],
    [{ module: '.' }, /it is not a file/],
    [{ module: './a.mjs', radius: 2 }, /decoders\[0\]\.radius does not go with a module/],
    [{ algorithm: 'wu', options: {} }, /decoders\[0\]\.options needs a "module"/],
    [{ module: './a.mjs', options: { rate: NaN } }, /options must be an object of JSON values/],
  ])('setting: %j', (setting, message) => expect(run({ decoders: [setting] })).rejects.toThrow(message));
});
