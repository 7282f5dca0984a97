// Decodes each job twice, uniquely and into a list, and watches the stages.
import { type Code, codeFromSpec, createDecoder, type DecoderOptions, decodingParameters } from '@rs/decoders';
import type { Decoded, Job, Outcome, Reply, RootSearch } from './jobs.js';

let latest: { key: string; code: Code<number> } | undefined;

/** Browsers blur their clocks, so a quick decoding is repeated for this long and averaged. */
const TIMED_MILLISECONDS = 30;

function decode({ spec, word, erasures }: Job, options: DecoderOptions): Decoded {
  const key = JSON.stringify(spec);
  if (latest?.key !== key) latest = { key, code: codeFromSpec(spec) as Code<number> };
  const parameters = decodingParameters(latest.code, { ...options, erasures: erasures.length });
  const decoder = createDecoder(latest.code, options);

  const searches: RootSearch[] = [];
  let yDegree = 0;
  let totals: Decoded['milliseconds'] = {};
  let clock = performance.now();
  const stage = (name: keyof typeof totals): void => {
    const now = performance.now();
    totals[name] = (totals[name] ?? 0) + now - clock;
    clock = now;
  };
  const elapsed = (): number => Object.values(totals).reduce((sum, time) => sum + time, 0);

  const candidates = decoder.decode(word, {
    erasures,
    observer: {
      stage,
      interpolant: (Q) => (yDegree = Q.length - 1),
      seriesRoots: (roots) => searches.push({ yDegree, roots: roots as RootSearch['roots'] }),
    },
  });
  let runs = 1;
  if (options.algorithm !== 'unique' && elapsed() < 10 * TIMED_MILLISECONDS) {
    // The first run also built tables and warmed the compiler up.
    for (totals = {}, runs = 0; elapsed() < TIMED_MILLISECONDS; runs++) {
      clock = performance.now();
      decoder.decode(word, { erasures, observer: { stage } });
    }
  }
  const milliseconds = Object.fromEntries(Object.entries(totals).map(([name, time]) => [name, time / runs]));
  return { parameters, candidates, searches, milliseconds, runs };
}

function reply(decoder: Reply['decoder'], job: Job, options: DecoderOptions): void {
  let outcome: Outcome;
  try {
    outcome = decode(job, options);
  } catch (error) {
    outcome = { refusal: (error as Error).message };
  }
  postMessage({ decoder, outcome } satisfies Reply);
}

addEventListener('message', ({ data: job }: MessageEvent<Job>) => {
  reply('unique', job, { algorithm: 'unique' });
  reply('list', job, { algorithm: job.algorithm, radius: job.radius });
});
