// The multiplicity and list size of an interpolation: the least that reach a radius.
import { type DecoderOptions, LARGEST_MULTIPLICITY } from './options.js';

/** The multiplicity s and the list size l of an interpolation. For `linear-algebraic` they are 1 and the window. */
export interface Degrees {
  readonly multiplicity: number;
  readonly listSize: number;
  /** Of `hidden-derivative` alone. */
  readonly derivativeDegree?: number;
}

/** The count of unknowns against conditions that guarantees an interpolant, at one radius. */
export interface Counting {
  /** Whether there are more unknowns than conditions, decided in exact integers. */
  feasible(multiplicity: number, listSize: number): boolean;
  /** A list size that is feasible if any is. Up to it, a feasible list size stays feasible as it grows. */
  bestListSize(multiplicity: number): number;
}

/** What bounds the search for degrees. */
export interface DegreeLimits {
  /** The user's options, which may fix degrees. */
  readonly options?: DecoderOptions;
  /** The largest multiplicity to try. */
  readonly largest?: number;
  /** Asks for the fixed multiplicity and list size, whether or not they reach the radius. */
  readonly isForced?: boolean;
}

/** The largest value from `least` to `most` that passes a test which holds up to some point; `least - 1` if none does. */
export function lastPassing(least: number, most: number, passes: (value: number) => boolean): number {
  while (least <= most) {
    const middle = Math.floor((least + most) / 2);
    if (passes(middle)) least = middle + 1;
    else most = middle - 1;
  }
  return least - 1;
}

/** The least feasible multiplicity, and then the least list size, apart from those that are fixed. */
export function leastDegrees(counting: Counting, limits: DegreeLimits): Degrees | undefined {
  const { options: fixed = {}, largest = LARGEST_MULTIPLICITY, isForced } = limits;
  const last = fixed.multiplicity ?? Math.min(largest, fixed.listSize ?? Infinity);
  for (let multiplicity = fixed.multiplicity ?? 1; multiplicity <= last; multiplicity++) {
    const best = fixed.listSize ?? counting.bestListSize(multiplicity);
    if (!isForced && !counting.feasible(multiplicity, best)) continue;
    return {
      multiplicity,
      listSize: fixed.listSize ?? lastPassing(1, best, (l) => !counting.feasible(multiplicity, l)) + 1,
    };
  }
  return undefined;
}

/** The largest radius below n with (n - radius)^2 > n agreements, where two codewords share at most `agreements` symbols. */
export function johnsonBound(n: number, agreements: number): number {
  return lastPassing(0, n - 1, (radius) => BigInt(n - radius) ** 2n > BigInt(n) * BigInt(agreements));
}
