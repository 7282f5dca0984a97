// The lab's three performance targets: scaling over workers, overhead beside decoding, and flat memory.
// Run it on a built checkout and a quiet machine: node test/bench/lab.mjs [--quick]
import { execFile } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { simulate } from '@rs/lab';

const wu = (maxTrials) => ({
  code: 'rs:255,191',
  decoders: [{ algorithm: 'wu', radius: 34 }],
  channel: { type: 'errors', noise: [34] },
  maxTrials,
});
const cheap = (maxTrials) => ({
  code: 'rs:31,15',
  decoders: [{ algorithm: 'unique' }],
  channel: { type: 'symmetric', noise: [0.2] },
  maxTrials,
});

/** Runs an experiment in a process of its own. The time includes starting the workers. */
async function measure(experiment, workers) {
  const job = JSON.stringify({ experiment, workers });
  const { stdout } = await promisify(execFile)(process.execPath, [fileURLToPath(import.meta.url), '--job', job]);
  return JSON.parse(stdout);
}

function report(what, value, target, met) {
  console.log(`${what}: ${value} (target: ${target}) ${met ? 'ok' : 'MISSED'}`);
  if (!met) process.exitCode = 1;
}

if (process.argv[2] === '--job') {
  const { experiment, workers } = JSON.parse(process.argv[3]);
  const start = performance.now();
  const { timings } = await simulate(experiment, { workers });
  const seconds = (performance.now() - start) / 1000;
  console.log(
    JSON.stringify({ seconds, decoding: timings[0].decoding, megabytes: process.resourceUsage().maxRSS / 1024 }),
  );
} else {
  const seconds = process.argv.includes('--quick') ? 3 : 20;
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node.js ${process.versions.node}`);
  const trials = 2 * Math.ceil((seconds * 500) / (await measure(wu(1000), 1)).decoding);

  const one = await measure(wu(trials), 1);
  const two = await measure(wu(trials), 2);
  const halves = await Promise.all([measure(wu(trials / 2), 1), measure(wu(trials / 2), 1)]);
  const threads = one.seconds / two.seconds;
  const processes = one.seconds / Math.max(...halves.map((half) => half.seconds));
  console.log(
    `RS(255,191), wu, 34 errors: ${trials} trials, ${(trials / one.seconds).toFixed(0)} a second on one worker`,
  );
  report(
    'two workers against one',
    `${threads.toFixed(2)} times`,
    `1.7, or 90% of the ${processes.toFixed(2)} of two processes`,
    threads >= Math.min(1.7, 0.9 * processes) && processes > 1.1,
  );
  if (processes <= 1.1) console.log('  Two processes gain nothing here: the machine is busy, or has one core.');

  const overhead = 1 - one.decoding / one.seconds;
  report('everything but decoding', `${(100 * overhead).toFixed(1)}%`, 'under 30%', overhead < 0.3);

  const [small, large] = [await measure(cheap(1e5), 1), await measure(cheap(1e6), 1)];
  const growth = large.megabytes / small.megabytes;
  report(
    'peak memory, 10^6 trials of RS(31,15) against 10^5',
    `${growth.toFixed(2)} times, ${large.megabytes.toFixed(0)} MB against ${small.megabytes.toFixed(0)} MB`,
    'under 1.25',
    growth < 1.25,
  );
}
