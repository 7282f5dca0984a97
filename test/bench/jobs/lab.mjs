// The jobs that run simulations.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { codeFromSpec } from '@rs/decoders';
import { parseCode, replayTrial, simulate } from '@rs/lab';
import seedrandom from 'seedrandom';
import { timed } from '../timing.mjs';

/** A call of the generator for each draw, and a logarithm for each pair of bits. */
function plainFrame(code, seed, decibels, trial) {
  const label = createHash('sha256').update(JSON.stringify([seed, 'awgn', decibels, trial]));
  const uniform = seedrandom.alea(label.digest('base64').slice(0, 22));
  const message = [];
  while (message.length < code.k) message.push(Math.floor(uniform() * 256));
  const codeword = code.encode(message);
  const word = codeword.slice();
  const sigma = Math.sqrt(code.n / (2 * code.k * 10 ** (decibels / 10)));
  const ratios = new Float64Array(8 * code.n);
  for (let i = 0; i < ratios.length;) {
    const u = 2 * uniform() - 1;
    const v = 2 * uniform() - 1;
    const s = u * u + v * v;
    if (s >= 1 || s === 0) continue;
    const scale = Math.sqrt((-2 * Math.log(s)) / s);
    ratios[i++] = u * scale;
    ratios[i++] = v * scale;
  }
  for (let i = 0; i < ratios.length; i++) {
    const sent = 1 - 2 * ((codeword[i >> 3] >> (i & 7)) & 1);
    const level = sent + sigma * ratios[i];
    if (level * sent < 0) word[i >> 3] ^= 1 << (i & 7);
    ratios[i] = (2 / (sigma * sigma)) * level;
  }
  return { word, erasures: [], logLikelihoodRatios: ratios };
}

/** The awgn channel, against the plain way to make the same frames. Seconds for a frame, the message and its encoding included. */
export async function channel({ code: shorthand, decibels, trials }) {
  const experiment = {
    code: shorthand,
    decoders: [{ algorithm: 'unique' }],
    channel: { type: 'awgn', noise: [decibels] },
    seed: 'benchmark',
    maxTrials: trials,
  };
  const code = codeFromSpec(parseCode(shorthand));
  const frame = (trial) => plainFrame(code, experiment.seed, decibels, trial);
  for (let trial = 0; trial < 50; trial++)
    assert.deepEqual(replayTrial(experiment, decibels, trial).received, frame(trial));
  const plain = timed(() => {
    for (let trial = 0; trial < trials; trial++) frame(trial);
  });
  const [{ channel, decoding }] = (await simulate(experiment, { workers: 1 })).timings;
  return { plain: plain.seconds / trials, channel: channel / trials, decoding: decoding / trials };
}

/** One weighted point from start to end, on one worker. With 105 effective failures, its interval is within 20% on average. */
export async function deepPoint(experiment) {
  const start = performance.now();
  const { points, timings } = await simulate(
    { ...experiment, sampling: 'importance', minFrameErrors: 105 },
    { workers: 1 },
  );
  const seconds = (performance.now() - start) / 1000;
  return { ...points[0], seconds, pilots: seconds - timings[0].channel - timings[0].decoding };
}
