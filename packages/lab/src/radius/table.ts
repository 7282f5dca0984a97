/** What each radius costs: for one code, the parameters of every decoder from half the distance to as far as any is feasible. */
import {
  algorithmsFor,
  type Code,
  type CodeSpec,
  type DecoderOptions,
  type DecoderParameters,
  type DecodingAlgorithm,
  decodingParameters,
  johnsonRadius,
  largestRadius,
  uniqueRadius,
} from '@rs/decoders';
import { takesSoftWords, traitsOf } from '../algorithms.js';
import { codeOf } from '../codes/catalogue.js';
import { widthKey } from '../width.js';

/** The algorithm of a column in a radius table. */
export type HardAlgorithm = DecoderParameters['algorithm'];

/** The options of `radiusTable`. */
export interface RadiusOptions {
  /** Default: 0. */
  readonly erasures?: number;
  /** The distance between the radii listed. Default: 1, or what keeps to about 200 rows on each side of the Johnson radius. */
  readonly step?: number;
  /** The limits that `withinLimits` refers to. Default: those of a decoder. */
  readonly maxWork?: number;
  readonly maxMemory?: number;
}

/** What each decoder needs at one radius. */
export interface RadiusRow {
  readonly radius: number;
  /** The algorithms that reach this radius, each with its least parameters. */
  readonly decoders: readonly (DecoderParameters & { readonly withinLimits: boolean })[];
}

/** The result of `radiusTable`. */
export interface RadiusTable {
  readonly format: 1;
  readonly code: Pick<Code, 'name' | 'n' | 'k' | 'width' | 'designedDistance' | 'spec'>;
  /** The order bound of an AG code, where it is above the designed distance. */
  readonly distanceBound?: number;
  readonly erasures: number;
  readonly uniqueRadius: number;
  readonly johnsonRadius: number;
  readonly rows: readonly RadiusRow[];
}

const UNLIMITED = { maxWork: Infinity, maxMemory: Infinity };

/** Whether `allowIncomplete` takes an algorithm as far as it decodes random errors. */
export const isHopeful = (algorithm: string): boolean => traitsOf(algorithm).incomplete === 'hopeful';

/** A soft algorithm adds nothing on a hard word, nor a hopeful one on single symbols, where it stays below the Johnson bound. */
export function hardAlgorithms(code: Code): HardAlgorithm[] {
  return algorithmsFor(code).filter((name) => !takesSoftWords(name) && (!isHopeful(name) || code.width > 1));
}

/** The options that take an algorithm farthest. */
export const farthest = (algorithm: DecodingAlgorithm): DecoderOptions => ({
  algorithm,
  ...(isHopeful(algorithm) && { allowIncomplete: true }),
});

/** What a table says of its code. */
export function summaryOf({ name, n, k, width, designedDistance, spec }: Code): RadiusTable['code'] {
  return { name, n, k, ...widthKey(width), designedDistance, spec };
}

/** The largest radius of an algorithm under these options, or -1 if they leave it none. */
export function reach(code: Code, algorithm: DecodingAlgorithm, options: Omit<RadiusOptions, 'step'>): number {
  try {
    return largestRadius(code, { ...options, ...farthest(algorithm) });
  } catch (error) {
    if (error instanceof RangeError) return -1;
    throw error;
  }
}

function radiiBefore(first: number, end: number, step = Math.max(1, Math.ceil((end - first) / 200))): number[] {
  return Array.from({ length: Math.ceil((end - first) / step) }, (_, i) => first + i * step);
}

/**
 * The parameters and the estimated cost of each decoder, at each radius up to the Johnson bound, and past it as far as
 * any decoder is within the limits. No word is decoded.
 *
 * @example
 * radiusTable('rs:255,223').rows[1]; // radius 17: Guruswami-Sudan needs s = 112, Wu s = 8
 */
export function radiusTable(spec: Code | CodeSpec | string, options: RadiusOptions = {}): RadiusTable {
  const code = codeOf(spec);
  const { erasures = 0, maxWork, maxMemory } = options;
  const [first, johnson] = [uniqueRadius(code, erasures), johnsonRadius(code, erasures)];
  const { step } = options;
  if (step !== undefined && (!Number.isInteger(step) || step < 1))
    throw new RangeError(`step must be 1 or more, but is ${step}`);

  const algorithms = hardAlgorithms(code).map((algorithm) => ({
    algorithm,
    bound: reach(code, algorithm, { erasures, ...UNLIMITED }),
    affordable: reach(code, algorithm, { erasures, maxWork, maxMemory }),
  }));
  const middle = Math.max(first, johnson);
  const last = Math.max(middle, ...algorithms.map(({ affordable }) => affordable));
  const rows = [...radiiBefore(first, middle, step), ...radiiBefore(middle, last, step), last].map((radius) => ({
    radius,
    decoders: algorithms
      .filter(({ bound }) => radius <= bound)
      .map(({ algorithm, affordable }) => ({
        ...decodingParameters(code, { ...farthest(algorithm), radius, erasures, ...UNLIMITED }),
        withinLimits: radius <= affordable,
      })),
  }));
  const distanceBound = 'distanceBound' in code ? (code.distanceBound as number) : 0;
  const bound = distanceBound > code.designedDistance && { distanceBound };
  return { format: 1, code: summaryOf(code), ...bound, erasures, uniqueRadius: first, johnsonRadius: johnson, rows };
}
