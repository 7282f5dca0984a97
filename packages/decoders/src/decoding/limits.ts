// The limits on the estimated cost of one word, or of one interpolation.
import type { Cost } from '../thresholds.js';

export const MAX_WORK = 6e10;
export const MAX_MEMORY = 2 ** 30;

/** The limits among a user's options, with their defaults. */
export function checkedLimits({
  maxWork = MAX_WORK,
  maxMemory = MAX_MEMORY,
}: {
  maxWork?: number;
  maxMemory?: number;
}): Cost {
  for (const [key, limit] of Object.entries({ maxWork, maxMemory })) {
    if (!(typeof limit === 'number' && limit > 0)) throw new RangeError(`${key} must be a positive number`);
  }
  return { work: maxWork, memory: maxMemory };
}

export function withinLimits({ work, memory }: Cost, limits: Cost): boolean {
  return work <= limits.work && memory <= limits.memory;
}

/** For a refusal: the limit that a cost passes, and the option that raises it. */
export function excessOver({ work, memory }: Cost, limits: Cost): string {
  const mebibytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MiB`;
  return work > limits.work
    ? `an estimated work ${work.toExponential(1)}, past the limit of ${limits.work.toExponential(1)} (maxWork raises it)`
    : `an estimated ${mebibytes(memory)}, past the limit of ${mebibytes(limits.memory)} (maxMemory raises it)`;
}
