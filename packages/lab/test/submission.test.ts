// `submit` against stand-ins for Slurm's commands. test/slurm runs it against real daemons.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { COMMAND, lab, scratch } from './command.js';

const OLD = '-c rs:7,2 -n 3 --max-trials 50 -o run';
const NEW = '-c rs:7,3 -n 3 --max-trials 1e12 -o run --tasks 4';

/**
 * A folder to work in, with stand-ins that log their calls. Each is given as lines of shell, in which `$call` counts its calls
 * from 1. Unless they say otherwise, sbatch takes every job and an array holds two tasks.
 */
function withSlurm(scripts = {}, variables = {}) {
  const [cwd, bin] = [scratch(), scratch()];
  const usual = { sbatch: 'echo 10$call', scontrol: 'echo MaxArraySize = 3', scancel: '', squeue: '' };
  for (const [name, body] of Object.entries({ ...usual, ...scripts })) {
    if (body === undefined) continue;
    const log = `PATH='${process.env.PATH}'; echo "${name} $*" >> calls; call=$(grep -c ^${name} calls)`;
    writeFileSync(join(bin, name), `#!/bin/sh\n${log}\n${body}\n`, { mode: 0o755 });
  }
  const options = { cwd, env: { PATH: bin, ...variables }, encoding: 'utf8' };
  const command = (words) => [COMMAND, 'submit', ...words.split(' ')];
  return {
    cwd,
    run: join(cwd, 'run'),
    submit: (words) => spawnSync(process.execPath, command(words), options),
    start: (words) => spawn(process.execPath, command(words), options),
    calls: (name) => readFileSync(join(cwd, 'calls'), 'utf8').match(new RegExp(`^${name} .*`, 'gm')) ?? [],
  };
}

const refusing = (call, otherwise = 'echo 10$call') =>
  `[ $call != ${call} ] || { echo no such partition >&2; exit 1; }\n${otherwise}`;

/** The text of every file below a folder, by name. */
const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );
const setAsideIn = (run) => readdirSync(run).filter((name) => name.startsWith('replaced-'));

describe.skipIf(process.platform === 'win32')('submit --overwrite', () => {
  const model = scratch();
  let old;
  beforeAll(() => {
    for (const words of [
      `submit ${OLD} --tasks 2 --dry-run`,
      `simulate ${OLD} --shard 1/2`,
      `simulate ${OLD} --shard 2/2`,
      'merge run --save-failures',
    ])
      expect(lab(words, { cwd: model }).status).toBe(0);
    for (const name of ['notes.txt', 'slurm/notes.txt', 'slurm/task-1.log'])
      writeFileSync(join(model, 'run', name), name);
    old = contents(join(model, 'run'));
    expect(Object.keys(old)).toEqual(expect.arrayContaining(['report.html', 'failures/code.json', 'slurm/task.sh']));
  });
  function overOldRun(scripts) {
    const slurm = withSlurm(scripts);
    cpSync(model, slurm.cwd, { recursive: true });
    return slurm;
  }

  test.each([
    ['sbatch is missing', undefined, '', /not on the PATH[^]*nothing in run was overwritten/],
    ['the first array is refused', refusing(1), '', /no such partition\nnothing in run was overwritten/],
    ['the second array is refused', refusing(2), '', /\ncancelled, as part of this run: job 101\n/],
    ['the merge is refused', refusing(3), ' --wait', /\ncancelled, as part of this run: job 101 and 102\n/],
    ['sbatch prints no job', '', '', /printed no job number/],
    ['an option is bad', '', ' --sbatch=--array=%x', /must end in a number/],
  ])('leaves the old run in place if %s', (_, sbatch, flags, cause) => {
    const { run, submit } = overOldRun({ sbatch });
    expect(submit(`${NEW} --overwrite${flags}`)).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) });
    expect([contents(run), setAsideIn(run)]).toEqual([old, []]);
  });

  test('leaves the old run in place if the new scripts cannot be written', () => {
    const { cwd, run } = overOldRun();
    const words =
      `submit ${NEW} --overwrite --noise ${[...Array(300).keys()].map((i) => i / 1000)} --channel symmetric`.split(' ');
    const limited = ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, COMMAND, ...words];
    expect(spawnSync('sh', limited, { cwd, encoding: 'utf8' }).stderr).toMatch(/cannot write .*experiment\.json/);
    expect([contents(run), setAsideIn(run)]).toEqual([old, []]);
  });

  test('lets a task start before the last job is refused, and clears away what it saves as it ends', () => {
    const { cwd, run, submit } = overOldRun({
      sbatch: refusing(
        2,
        `(cd run; SLURM_ARRAY_TASK_ID=2 exec sh slurm/task.sh) > task.log 2>&1 &
        echo $! > pid
        until [ -f run/shard-2-of-4.json ] || ! kill -0 $!; do sleep 0.1; done
        echo started > run/slurm/task-1.log; echo 101`,
      ),
      // The task gets its signal only when the queue is read for the second time.
      squeue: 'case $call in 1) echo 101_2;; 2) kill $(cat pid);; esac',
    });
    expect(submit(`${NEW} --overwrite`).stderr).toMatch(/nothing in run was overwritten/);
    expect(readFileSync(join(cwd, 'task.log'), 'utf8')).toMatch(/progress is saved/);
    expect(contents(run)).toEqual(old);
  });

  test('discards the old run once the last job is taken, while sbatch still waits', async () => {
    const { cwd, run, start } = overOldRun({
      sbatch: 'echo 10$call; [ $call != 3 ] || { touch waiting; until [ -f go ]; do sleep 0.1; done; exit 1; }',
    });
    const child = start(`${NEW} --overwrite --wait`);
    const closed = once(child, 'close');
    try {
      await expect.poll(() => existsSync(join(cwd, 'waiting')) && setAsideIn(run), { timeout: 60_000 }).toEqual([]);
    } finally {
      writeFileSync(join(cwd, 'go'), '');
    }
    expect(await closed).toEqual([1, null]);
    expect(Object.keys(contents(run)).sort()).toEqual([
      'notes.txt',
      'shard-1-of-4.json',
      'slurm/experiment.json',
      'slurm/merge.sh',
      'slurm/notes.txt',
      'slurm/task.sh',
    ]);
  });

  test('loses nothing if it is killed, and later commands say where the old run is', () => {
    const { run, submit } = overOldRun({ sbatch: '[ $call != 2 ] || kill -9 $PPID; echo 10$call' });
    expect(submit(`${NEW} --overwrite`).signal).toBe('SIGKILL');
    const [aside] = setAsideIn(run);
    expect(submit(`${NEW} --overwrite`)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`${aside} holds the run`),
    });
    expect(setAsideIn(run)).toEqual([aside]);
    expect({ ...contents(join(run, aside)), 'notes.txt': 'notes.txt', 'slurm/notes.txt': 'slurm/notes.txt' }).toEqual(
      old,
    );
  });

  test('shows every shard in a dry run, and changes nothing but the scripts', () => {
    const { run, submit } = overOldRun();
    expect(JSON.parse(submit(`${NEW} --overwrite --dry-run --json`).stdout).shards).toEqual([1, 2, 3, 4]);
    const scripts = { 'slurm/experiment.json': expect.any(String), 'slurm/task.sh': expect.stringContaining('/4"') };
    expect(contents(run)).toEqual({ ...old, ...scripts });
  });
});

describe.skipIf(process.platform === 'win32')('submit to several clusters', () => {
  // Of several, this sbatch takes b for the first job and a for the others.
  const sbatch = `named=$(echo "$*" | sed -n 's/.*--clusters=\\([^ ]*\\).*/\\1/p')
    case $named in *,* | all) [ $call = 1 ] && named=b || named=a;; esac
    echo "10$call;$named"`;
  const scontrol = `case $1 in
    --clusters=a) echo MaxArraySize = 100;;
    --clusters=b) echo MaxArraySize = 3;;
    --clusters=small) echo MaxJobCount = 4;;
    *) exit 1;;
  esac`;
  const stands = { sbatch, scontrol, sacctmgr: 'echo a; echo b' };
  const clustersOf = (calls) => calls.map((call) => call.match(/(?<= --clusters=| -M)\S+/g)?.join(' '));

  test.each([
    [' --sbatch=--clusters=a,b', {}, 'a,b'],
    [' --sbatch=-M --sbatch=a,b', {}, 'a,b'],
    [' --sbatch=-Mall', {}, 'all'],
    ['', { SBATCH_CLUSTERS: 'a,b' }, 'a,b'],
    ['', { SLURM_CLUSTERS: 'a,b' }, 'a,b'],
  ])('sends all jobs after the first with%s %j, in arrays that fit each', (flags, variables, first) => {
    const { submit, calls } = withSlurm(stands, variables);
    expect(submit(`${NEW} --wait${flags}`).stderr).toMatch(/job 103 ended without the results/);
    expect(clustersOf(calls('sbatch'))).toEqual([first, 'b', 'b']);
    expect(clustersOf(calls('scontrol')).sort()).toEqual(['a', 'b']);
    expect(clustersOf(calls('squeue'))).toEqual(['b']);
  });

  test('cancels on the cluster that took the jobs', () => {
    const { submit, calls } = withSlurm({ ...stands, sbatch: refusing(3, sbatch) });
    expect(submit(`${NEW} --sbatch=-Ma,b`).status).toBe(1);
    expect(calls('scancel')).toEqual(['scancel --clusters=b 101 102']);
  });

  test('leaves out a cluster that cannot take the run', () => {
    const { submit, calls } = withSlurm(stands);
    expect(submit(`${NEW} --sbatch=-Msmall`).stderr).toMatch(/past cluster small's MaxJobCount of 4/);
    expect(submit(`${NEW} --sbatch=-Msmall,a`).status).toBe(0);
    expect(clustersOf(calls('sbatch'))).toEqual(['a', 'a']);
  });

  test('stops if sbatch names no cluster', () => {
    const { submit, calls } = withSlurm({ scontrol });
    expect(submit(`${NEW} --sbatch=-Ma,b`).stderr).toMatch(/did not say which of a,b took job 101/);
    expect([calls('sbatch').length, calls('scancel')]).toEqual([1, []]);
  });

  test('shows in a dry run that the later jobs follow the first', () => {
    const { stdout } = withSlurm(stands).submit(`${NEW} --sbatch=-Ma,b --dry-run`);
    expect(clustersOf(stdout.trim().split('\n'))).toEqual(['a,b', 'CLUSTER', 'CLUSTER']);
  });
});
