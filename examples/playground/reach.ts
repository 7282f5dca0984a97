// How far each algorithm goes within the page's limits, and what a word costs it, as the worker would run it.
import { type Code, type DecodingAlgorithm, decodingParameters, largestRadius } from '@rs/decoders';
import { algorithmsOffered } from './algorithms.js';
import { LIMITS } from './limits.js';

export interface Cost {
  readonly work: number;
  readonly memory: number;
}

/** The worker watches the interpolant. That rules out re-encoding, and can cost ten times as much. */
const observer = { interpolant(): void {} };

/** A search for the largest radius can take a tenth of a second, and a slider asks at every step. */
const known = new Map<Code<number>, Map<string, number>>();

/** The questions about one code with some number of erasures. */
export class Reach {
  constructor(
    private readonly code: Code<number>,
    private readonly erasures: number,
  ) {}

  /** The largest radius within the limits; -1 if there is none. */
  of(algorithm: DecodingAlgorithm): number {
    const { code, erasures } = this;
    const radii = known.get(code) ?? new Map<string, number>();
    const key = `${algorithm} ${erasures}`;
    if (!radii.has(key)) {
      const radius = unlessRefused(() => largestRadius(code, { algorithm, erasures, observer, ...LIMITS }));
      known.set(code, radii.set(key, radius ?? -1));
    }
    return radii.get(key)!;
  }

  /** The largest radius of any algorithm. */
  furthest(): number {
    return Math.max(...algorithmsOffered(this.code).map((algorithm) => this.of(algorithm)));
  }

  /** The cost of a radius that is within reach. */
  cost(algorithm: DecodingAlgorithm, radius: number): Cost {
    return decodingParameters(this.code, { algorithm, radius, erasures: this.erasures, observer, ...LIMITS });
  }

  /** The cost if there were no limits; undefined if the radius is past the algorithm's bound. */
  unlimitedCost(algorithm: DecodingAlgorithm, radius: number): Cost | undefined {
    const options = { algorithm, radius, erasures: this.erasures, observer, maxWork: Infinity, maxMemory: Infinity };
    return unlessRefused(() => decodingParameters(this.code, options));
  }
}

function unlessRefused<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
