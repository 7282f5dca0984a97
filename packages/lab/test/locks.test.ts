import { closeSync, existsSync, openSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { withLock } from '../src/storage/lock.js';
import { lab, scratch, startLab } from './command.js';

const ENDLESS = 'simulate -c rs:7,2 -n 3 --max-trials 1e12 --workers 1 --checkpoint-seconds 0.05 --out'.split(' ');
const running = [];
afterEach(async () => {
  vi.restoreAllMocks();
  for (const { child, ended } of running.splice(0)) await (child.kill('SIGKILL'), ended);
});

/** Returns once the run has added to its file. */
async function start(out, name = 'checkpoint.json', ...flags) {
  const next = () =>
    existsSync(join(out, name)) ? JSON.parse(readFileSync(join(out, name), 'utf8')).levels[0].next : 0;
  const before = next();
  const started = startLab([...ENDLESS, out, ...flags]);
  running.push(started);
  while (next() <= before + 10) {
    expect(started.child.exitCode).toBeNull();
    await setTimeout(10);
  }
  return started;
}
const refusal = (words) => {
  const { status, stderr } = lab(words);
  expect(status).toBe(1);
  return stderr;
};

test.skipIf(process.platform === 'win32')(
  'a second run is told who holds the folder, until that one is killed',
  async () => {
    const out = scratch();
    const { child, ended } = await start(out);
    const holder = `in use by process ${child.pid} on ${hostname()}`;
    for (const flags of [[], ['--overwrite'], ['--shard', '1/2']])
      expect(refusal([...ENDLESS, out, ...flags])).toContain(holder);
    expect(lab(['report', out]).stdout).toMatch(/^Unfinished[^]* so far /);
    // A process that is only suspended may go on.
    child.kill('SIGSTOP');
    expect(refusal([...ENDLESS, out])).toContain(holder);
    child.kill('SIGKILL');
    await ended;
    await start(out);
  },
);

test('shards share a folder, but not with a twin, a whole run or a submission', async () => {
  const out = scratch();
  const [first, second] = await Promise.all([1, 2].map((i) => start(out, `shard-${i}-of-3.json`, '--shard', `${i}/3`)));
  expect(refusal([...ENDLESS, out, '--shard', '2/3'])).toMatch(`process ${second.child.pid} on ${hostname()}`);
  expect(refusal([...ENDLESS, out])).toMatch(new RegExp(`process ${first.child.pid} .*shard 1 of 3`));
  expect(refusal(['submit', out, '--out', out, '--tasks', '3', '--overwrite'])).toContain('in use by process');
  const { points, unfinished } = JSON.parse(lab(['report', out, '--json']).stdout);
  expect([unfinished, points[0].unfinished]).toEqual([true, true]);
  expect(existsSync(join(out, 'results.json'))).toBe(false);
});

const library = createRequire(import.meta.url)('fs-native-extensions');
const { tryLock } = library;

/** A stand-in for the library's macOS build, which refuses every range but offset 0 with length 0. */
function lockAsOnMacOS(fd, offset, length, options) {
  if (offset !== 0 || length !== 0) throw Object.assign(new Error('invalid argument'), { code: 'EINVAL' });
  return tryLock(fd, 0, 0, options);
}

test.skipIf(process.platform === 'darwin')(
  'the locked byte is the one that every version locks, past the text',
  async () => {
    const out = scratch();
    const isFree = (name, offset, length) => {
      const fd = openSync(join(out, name), 'r+');
      try {
        return tryLock(fd, offset, length);
      } finally {
        closeSync(fd);
      }
    };
    const probe = () =>
      ['.lock', '.lock-results'].flatMap((name) => [isFree(name, 0, 2 ** 20), isFree(name, 2 ** 20, 1)]);
    expect(await withLock(out, 'folder', probe)).toEqual([true, false, true, false]);
  },
);

test.skipIf(process.platform === 'win32')(
  'where only whole files can be locked, shards share a folder and keep a run out',
  async () => {
    vi.spyOn(library, 'tryLock').mockImplementation(lockAsOnMacOS);
    const out = scratch();
    const asShard = (index, work) => withLock(out, { index, count: 2 }, work);
    await asShard(1, async () => {
      expect(await asShard(2, () => 'shared')).toBe('shared');
      await expect(asShard(1, () => {})).rejects.toThrow(`in use by process ${process.pid}`);
      await expect(withLock(out, 'folder', () => {})).rejects.toThrow('shard 1 of 2');
    });
    expect(readdirSync(out)).toEqual([]);
  },
);

test('of many that start together, one has the folder at a time, and they leave no file', async () => {
  const out = scratch();
  writeFileSync(join(out, '.lock-shard-7'), 'process 1 on a machine that crashed');
  let [inside, most] = [0, 0];
  const work = async () => {
    most = Math.max(most, ++inside);
    await setTimeout(30);
    inside--;
  };
  const parts = ['folder', { index: 1, count: 2 }];
  const outcomes = await Promise.allSettled(Array.from({ length: 24 }, (_, i) => withLock(out, parts[i % 2], work)));
  expect(most).toBe(1);
  expect(new Set(outcomes.map(({ status }) => status)).size).toBe(2);
  await expect(withLock(out, 'folder', () => Promise.reject(new Error('failed')))).rejects.toThrow('failed');
  expect(readdirSync(out)).toEqual([]);
});

test.skipIf(process.platform === 'win32')('no other file is written or removed', async () => {
  const out = scratch();
  writeFileSync(join(out, '.lock-notes'), 'mine');
  await withLock(out, 'folder', () => {});
  symlinkSync('.lock-notes', join(out, '.lock-results'));
  await expect(withLock(out, 'folder', () => {})).rejects.toThrow('cannot write');
  expect(readFileSync(join(out, '.lock-notes'), 'utf8')).toBe('mine');
});
