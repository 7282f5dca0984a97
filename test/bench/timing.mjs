// How time and memory are measured. peers/timing.h follows the same plan.
import { existsSync, readFileSync } from 'node:fs';

/** Calls are averaged over samples of at least this many seconds, so that garbage collection is counted. */
const SAMPLE = 0.02;

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function timed(work) {
  const start = performance.now();
  const result = work();
  return { seconds: (performance.now() - start) / 1000, result };
}

/**
 * The median seconds for one `work(input)`, over at least three samples and every input, after a warm-up whose first
 * call is reported too. Every answer goes to `check(answer, input)`, off the clock.
 */
export function timePerCall(inputs, work, check, { warmUp = 0.5, duration = 1 } = {}) {
  let calls = 0;
  const sample = (least) => {
    let [total, count] = [0, 0];
    do {
      const input = inputs[calls++ % inputs.length];
      const { seconds, result } = timed(() => work(input));
      check(result, input);
      total += seconds;
      count++;
    } while (total < least);
    return { total, mean: total / count };
  };
  const first = sample(0).total;
  // The compiler settles only after some calls, so slow work warms up for longer.
  for (let spent = first; spent < (calls < 20 ? 6 : 1) * warmUp;) spent += sample(0).total;
  const means = [];
  for (let spent = 0, end = calls + inputs.length; spent < duration || means.length < 3 || calls < end;) {
    const { total, mean } = sample(SAMPLE);
    spent += total;
    means.push(mean);
  }
  return { seconds: median(means), first };
}

/** The peak resident bytes of this process. On Linux, getrusage may report the parent's peak instead. */
export function peakMemory() {
  const status = '/proc/self/status';
  return (
    1024 *
    (existsSync(status)
      ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1])
      : process.resourceUsage().maxRSS)
  );
}
