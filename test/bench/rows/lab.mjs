// The targets of the lab. Those of `lab/simulation` come from ../lab.mjs, which prints them as `what: value (target: ...) verdict`.
import { spawnSync } from 'node:child_process';
import { unit } from '../peers/index.mjs';
import { benchPath, runJob } from '../processes.mjs';
import { atMost, note, time } from '../report.mjs';

const deep = (name, code, channel) => ({
  name: `lab/${name}`,
  work: `koetter-vardy, list size 4, on ${code} under ${channel.modulation} at ${channel.noise[0]} dB, by importance sampling`,
  peers: ['ntl'],
  run() {
    const point = runJob('deepPoint', { code, decoders: ['koetter-vardy:l=4'], channel: { type: 'awgn', ...channel } });
    const { frameErrorRate: rate, frameErrorInterval, seconds, pilots, trials } = point;
    const spread = (frameErrorInterval[1] - frameErrorInterval[0]) / 2 / rate;
    return {
      figures: [
        note('rate', rate.toExponential(2)),
        note('trials', trials),
        time('in all', seconds),
        time('pilots', pilots),
        time('U', unit()),
      ],
      targets: [atMost(seconds / unit(), 30000, 'U'), atMost(spread, 0.2, 'of the rate, to either side')],
    };
  },
});

export default [
  deep('deep', 'rs:255,239', { modulation: 'bpsk', noise: [8] }),
  deep('deep-qam', 'rs:255,223', { modulation: 'qam256', noise: [20] }),
  {
    name: 'lab/awgn',
    work: 'frames of RS(255,223) through the awgn channel at 6 dB, for a hard decoder',
    run() {
      const { plain, channel, decoding } = runJob('channel', { code: 'rs:255,223', decibels: 6, trials: 200000 });
      return {
        figures: [time('a frame', channel), time('the plain method', plain), time('decoding', decoding)],
        targets: [atMost(channel / plain, 0.333, 'times the time of the plain method')],
      };
    },
  },
  {
    name: 'lab/simulation',
    work: 'simulations: scaling over workers, overhead and memory',
    run() {
      // The script exits with 1 when a target is missed, and writes to standard error only when it fails.
      const { stdout, stderr, status } = spawnSync(process.execPath, [benchPath('lab.mjs')], { encoding: 'utf8' });
      const targets = [...stdout.matchAll(/^(.*) \(target: (.*)\) (\w+)$/gm)].map(([, unit, target, verdict]) => ({
        unit,
        target,
        met: verdict !== 'MISSED',
      }));
      if (targets.length === 0 || (status !== 0 && (stderr || targets.every(({ met }) => met)))) {
        throw new Error(stderr.trim() || 'lab.mjs did not report its targets');
      }
      return { targets, details: stdout };
    },
  },
];
