// Run by run.sh, which provides the cluster.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

assert.ok(process.env.RS_SLURM_WORK, 'use npm run test:slurm, which starts a cluster of its own');
process.chdir(process.env.RS_SLURM_WORK);
const command = fileURLToPath(new URL('../../packages/lab/bin/rs-lab.js', import.meta.url));
const lab = (...words) => spawnSync(process.execPath, [command, ...words], { encoding: 'utf8' });
const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
function labJson(...words) {
  const { status, stdout, stderr } = lab(...words, '--json');
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}
async function until(condition) {
  while (!condition()) await setTimeout(200);
}
const queueIsEmpty = () => execFileSync('squeue', ['--noheader'], { encoding: 'utf8' }) === '';

writeFileSync(
  'experiment.json',
  JSON.stringify({
    code: 'rs:15,3',
    decoders: [{ algorithm: 'unique' }, { algorithm: 'guruswami-sudan', radius: 8 }],
    channel: { type: 'symmetric', noise: [0.1, 0.25, 0.4] },
    seed: 'cluster',
    maxTrials: 4000,
    minFrameErrors: 60,
  }),
);
const expected = labJson('simulate', 'experiment.json', '--workers', '1').points;
const out = `it's a "folder" $(touch stray) 100%a`;

test('a four-task array gives the counts of a single worker', () => {
  assert.ok(expected.some(({ trials }) => trials === 4000) && expected.some(({ trials }) => trials < 4000));
  assert.deepEqual(labJson('submit', 'experiment.json', '--out', out, '--tasks', '4', '--wait').points, expected);
  assert.equal(readdirSync(join(out, 'slurm')).filter((name) => /^task-\d\.log$/.test(name)).length, 4);
  assert.ok(existsSync(join(out, 'report.html')));
  assert.ok(!existsSync('stray') && !existsSync(join(out, 'stray')));
});

test('a lost shard is named, and submitting again runs only that one', async () => {
  for (const name of ['shard-3-of-4.json', 'results.json']) rmSync(join(out, name));
  assert.match(lab('merge', out).stderr, /missing: shard 3 of 4/);
  assert.deepEqual(labJson('submit', 'experiment.json', '--out', out, '--tasks', '4', '--workers', '2').shards, [3]);
  await until(queueIsEmpty);
  assert.deepEqual(json(join(out, 'results.json')).points, expected);
});

test("a user's decoder and channel run on the nodes", () => {
  const study = fileURLToPath(new URL('../../examples/modules/rayleigh.json', import.meta.url));
  const words = [study, '--allow-modules', '--max-trials', '500'];
  const { points } = labJson('submit', ...words, '--out', 'modules', '--tasks', '3', '--wait');
  assert.deepEqual(points, labJson('simulate', ...words, '--workers', '1').points);
});

test('cancelled tasks save their work, and the merge job names them', async () => {
  const words = ['-c', 'rs:15,3', '-n', '4', '--max-trials', '1e12', '--out', 'endless', '--tasks', '2'];
  const { arrayJob } = labJson('submit', ...words);
  const progress = (path) => (existsSync(path) ? json(path).levels[0].next : 0);
  await until(() => progress('endless/shard-2-of-2.json') > 100);
  execFileSync('scancel', [arrayJob]);
  await until(queueIsEmpty);
  assert.match(readFileSync('endless/slurm/task-2.log', 'utf8'), /progress is saved/);
  assert.match(readFileSync('endless/slurm/merge.log', 'utf8'), /unfinished: shard 2 of 2/);
  assert.ok(!existsSync('endless/results.json'));
});

test("sbatch's refusal is passed on", () => {
  const { status, stderr } = lab(
    'submit',
    'experiment.json',
    '-o',
    'refused',
    '--tasks',
    '2',
    '--sbatch=--partition=none',
  );
  assert.equal(status, 1);
  assert.match(stderr, /^rs-lab: sbatch failed: .*invalid partition/);
});
