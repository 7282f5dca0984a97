// Decodes each job uniquely and into a list, and watches the stages.
import {
  type Candidate,
  type Code,
  codeFromSpec,
  createDecoder,
  type DecodeObserver,
  type DecoderOptions,
  decodingParameters,
} from '@rs/decoders';
import type { Decoded, Entry, Job, Outcome, Reply, RootSearch } from './jobs.js';
import { LIMITS } from './limits.js';

let latest: { key: string; code: Code<number> } | undefined;

/** Browsers blur their clocks, so a quick decoding is repeated for this long and averaged. */
const TIMED_MILLISECONDS = 30;

/** A list can hold tens of thousands of codewords. The page gets this many. */
const SHOWN = 7;

function headOf(candidates: readonly Candidate<number>[], sent: readonly number[]): Entry[] {
  const found = candidates.find(({ codeword }) => codeword.every((symbol, i) => symbol === sent[i]));
  const head = [...(found ? [found] : []), ...candidates.filter((other) => other !== found)].slice(0, SHOWN);
  return head.map((one) => ({ message: one.message, distance: one.distance, isSent: one === found }));
}

function decode({ spec, sent, word, erasures }: Job, { algorithm, radius }: DecoderOptions): Decoded {
  const key = JSON.stringify(spec);
  if (latest?.key !== key) latest = { key, code: codeFromSpec(spec) as Code<number> };

  let searches: RootSearch[] = [];
  let yDegree = 0;
  let totals: Decoded['milliseconds'] = {};
  let clock = 0;
  const stage = (name: keyof typeof totals): void => {
    const now = performance.now();
    totals[name] = (totals[name] ?? 0) + now - clock;
    clock = now;
  };
  const elapsed = (): number => Object.values(totals).reduce((sum, time) => sum + time, 0);

  // What is watched decides what runs, so the parameters and every timed run have the same observer.
  const observer: DecodeObserver = {
    stage,
    interpolant: (Q) => (yDegree = Q.length - 1),
    seriesRoots: (roots) => searches.push({ yDegree, roots: roots as RootSearch['roots'] }),
  };
  const options = { algorithm, ...LIMITS };
  const parameters = decodingParameters(latest.code, { ...options, radius, erasures: erasures.length, observer });
  // The radius is the word's own, since it may be within the limits only with these erasures.
  const decoder = createDecoder(latest.code, { ...options, radius: 0 });
  const run = (): Candidate<number>[] => {
    [searches, clock] = [[], performance.now()];
    return decoder.decode(word, { radius: parameters.radius, erasures, observer });
  };

  const candidates = run();
  let runs = 1;
  if (algorithm !== 'unique' && elapsed() < 10 * TIMED_MILLISECONDS) {
    // The first run also built tables and warmed the compiler up.
    for (totals = {}, runs = 0; elapsed() < TIMED_MILLISECONDS; runs++) run();
  }
  const milliseconds = Object.fromEntries(Object.entries(totals).map(([name, time]) => [name, time / runs]));
  return { parameters, length: candidates.length, head: headOf(candidates, sent), searches, milliseconds, runs };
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
  if (job.list) reply('list', job, job.list);
});
