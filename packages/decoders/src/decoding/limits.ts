// The limits on the estimated cost of one word, or of one interpolation.
import type { Cost } from '../costs/algebra.js';

export const DEFAULT_LIMITS: Cost = { work: 6e10, memory: 1_073_741_824 };
export const UNLIMITED: Cost = { work: Infinity, memory: Infinity };

/** The limits among a user's options, with their defaults. */
export function checkedLimits({
  maxWork = DEFAULT_LIMITS.work,
  maxMemory = DEFAULT_LIMITS.memory,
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

/** Two numbers with `least` significant digits, or as many as tell them apart. */
function apart(pair: readonly number[], least: number, format: (value: number, digits: number) => string): string[] {
  const [a, b] = pair.map((value) => format(value, least));
  return a !== b || least === 17 ? [a, b] : apart(pair, least + 1, format);
}

function inUnits(bytes: number, digits: number): string {
  const power = Math.max(0, Math.min(2, Math.floor(Math.log2(bytes) / 10)));
  const value = bytes / 1024 ** power;
  return `${Number(value.toPrecision(Math.max(digits, value < 1e6 ? value.toFixed(0).length : 0)))} ${['bytes', 'KiB', 'MiB'][power]}`;
}

/** For a refusal: the limit that a cost passes, and the option that raises it. */
export function excessOver({ work, memory }: Cost, limits: Cost): string {
  if (work > limits.work) {
    const [needed, limit] = apart([work, limits.work], 2, (value, digits) => value.toExponential(digits - 1));
    return `an estimated work ${needed}, past the limit of ${limit} (maxWork raises it)`;
  }
  const [needed, limit] = apart([memory, limits.memory], 3, inUnits);
  return `an estimated ${needed}, past the limit of ${limit} (maxMemory raises it)`;
}
