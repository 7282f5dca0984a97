// Run by run.sh, which provides the cluster.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterEach, test } from 'node:test';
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
  for (const end = Date.now() + 120_000; !condition(); await setTimeout(200))
    assert.ok(Date.now() < end, `gave up on ${condition}`);
}
const queue = () =>
  execFileSync('squeue', ['--noheader', '--format=%i %E'], { encoding: 'utf8' }).split('\n').filter(Boolean);
const queueIsEmpty = () => queue().length === 0;
// A test that fails leaves no job for the next to wait on.
afterEach(() => {
  execFileSync('scancel', ['--partition=test']);
  return until(queueIsEmpty);
});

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

const submit = (folder, tasks, ...words) => [
  'submit',
  'experiment.json',
  '-o',
  folder,
  '--tasks',
  String(tasks),
  ...words,
];

/** Runs the lab with an sbatch that passes the first job on. For the next it runs `before`, and asks for no real partition. */
function labWithSecondJobRefused(words, before = ':') {
  const bin = resolve(mkdtempSync('bin-'));
  const real = execFileSync('which', ['sbatch'], { encoding: 'utf8' }).trim();
  const script = `mkdir ${bin}/once 2>/dev/null || { ${before}; set -- -pnone "$@"; }\nexec ${real} "$@"`;
  writeFileSync(join(bin, 'sbatch'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const env = { ...process.env, PATH: `${bin}:${process.env.PATH}` };
  return spawnSync(process.execPath, [command, ...words], { env, encoding: 'utf8' });
}

test("sbatch's refusal is passed on, and leaves the folder free for the corrected command", () => {
  const { status, stderr } = lab(...submit('refused', 2, '--seed', 'wrong', '--sbatch=--partition=none'));
  assert.equal(status, 1);
  assert.match(stderr, /^rs-lab: sbatch failed: .*invalid partition/);
  assert.deepEqual(labJson(...submit('refused', 3, '--wait', '--sbatch=--quiet')).points, expected);
});

test('--overwrite keeps the old run if a job is refused while tasks run, and discards it once all are taken', async () => {
  labJson(...submit('kept', 2, '--wait'));
  const contents = () =>
    readdirSync('kept', { recursive: true })
      .sort()
      .map((name) => [name, name.includes('.') && readFileSync(join('kept', name), 'utf8')]);
  const old = contents();
  const endless = [
    'submit',
    '-c',
    'rs:15,3',
    '-n',
    '4',
    '--max-trials',
    '1e12',
    '-o',
    'kept',
    '--tasks',
    '3',
    '--overwrite',
  ];
  const { stderr } = labWithSecondJobRefused(endless, 'until [ -f kept/shard-2-of-3.json ]; do sleep 0.2; done');
  assert.match(stderr, /invalid partition[^]*\nnothing in kept was overwritten/);
  assert.deepEqual([queue(), contents()], [[], old]);

  const closed = once(spawn(process.execPath, [command, ...endless, '--wait', '--sbatch=--hold']), 'close');
  await until(() => queue().length === 2 && String(readdirSync('kept').sort()) === 'shard-1-of-3.json,slurm');
  execFileSync('scancel', ['--partition=test']);
  assert.deepEqual(await closed, [1, null]);
});

test('a run extends on the cluster, in the same shards or in others', () => {
  for (const [tasks, trials] of [
    [3, '6000'],
    [2, '9000'],
  ]) {
    const more = ['--max-trials', trials, '--min-frame-errors', '90', '--noise', '0.1,0.2,0.25,0.4'];
    assert.match(lab(...submit('refused', tasks, ...more)).stderr, /--extend/);
    const { points } = labJson('submit', 'refused', '--extend', '--tasks', String(tasks), ...more, '--wait');
    assert.deepEqual(points, labJson('simulate', 'experiment.json', ...more, '--workers', '1').points);
  }
});

test('more tasks than an array holds are divided, and a throttle holds for all of them', async () => {
  const { arrayJobs, mergeJob } = labJson(...submit('many', 2500, '--sbatch=--hold', '--sbatch=--array=1-2500%50'));
  const [first, second, third] = arrayJobs;
  assert.deepEqual(
    queue()
      .map((line) => line.replace(/_\*|\(unfulfilled\)/g, ''))
      .sort((a, b) => parseInt(a) - parseInt(b)),
    [
      `${first}_[1-1000%50] (null)`,
      `${second}_[1-1000%50] afterany:${first}`,
      `${third}_[1-500%50] afterany:${second}`,
      `${mergeJob} ${arrayJobs.map((job) => `afterany:${job}`).join()}`,
    ],
  );
  execFileSync('scancel', [mergeJob, first, second, `${third}_[1-499]`]);
  execFileSync('scontrol', ['release', third]);
  await until(queueIsEmpty);
  assert.match(readFileSync('many/slurm/task-2000+500.log', 'utf8'), /Shard 2500 of 2500 is finished/);
  assert.match(lab(...submit('more', 5000)).stderr, /past this cluster's MaxJobCount of 5000/);
});

test('--wait tells a cancelled merge job from a finished one, though results are there', async () => {
  const child = spawn(process.execPath, [command, ...submit(out, 4, '--wait', '--sbatch=--hold')]);
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
  await until(() => !queueIsEmpty());
  execFileSync('scancel', ['--name=rs-lab-merge']);
  assert.deepEqual(await once(child, 'close'), [1, null]);
  assert.match(printed, /^rs-lab: the merge job \d+ was cancelled/);
});

test("the cluster's own limit on arrays is used, and a later array that is refused cancels the earlier", async () => {
  const configure = (settings) => {
    writeFileSync(process.env.SLURM_CONF, usual.replace('SchedulerParameters=', `$&${settings}`));
    execFileSync('scontrol', ['reconfigure']);
  };
  const usual = readFileSync(process.env.SLURM_CONF, 'utf8');
  configure('max_array_tasks=2,');
  assert.deepEqual(labJson(...submit('small', 5, '--wait', '--sbatch=-a%2')).points, expected);

  const { stderr } = labWithSecondJobRefused(submit('half', 5, '--sbatch=--hold'));
  assert.match(stderr, /invalid partition[^]*\ncancelled, as part of this run: job \d+/);
  await until(queueIsEmpty);
  assert.deepEqual(readdirSync('half'), ['slurm']);
  configure('');
});
