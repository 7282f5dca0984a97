// A row of the table of algorithms: all that the chooser, the options and the lab know of an algorithm.
import type { Integer } from '@rs/field';
import { checkInteger, checkKeys } from '@rs/field/kernel';
import type { Pricing } from '../costs/pricing.js';
import type { Degrees } from './degrees.js';
import { checkedLimits } from './limits.js';
import type { Method } from './method.js';
import { type DecoderOptions, type DecodingAlgorithm, LARGEST_MULTIPLICITY } from './options.js';
import type { StructuredCode } from './structure.js';
import { checkBoolean } from './words.js';

/** What methods are built with. */
export interface Context {
  readonly costsOf: Pricing;
  /** The methods that a reduction may use beside the one that it inherits. */
  readonly helpers?: Methods;
}

export type Methods = <E extends Integer>(code: StructuredCode<E>, context: Context) => Method<E>[];

export interface Algorithm {
  readonly name: DecodingAlgorithm;
  /** The words that it takes. One for soft words alone takes no radius: it has the largest within which it lists all. */
  readonly input: 'hard' | 'soft' | 'both';
  /** Its methods for a code, from which a default radius follows. There are none where it does not apply. */
  readonly methods: Methods;
  /** The algorithms whose methods those are, if they are not its own. */
  readonly among?: readonly Algorithm[];
  /** Methods that it takes where they are cheaper. They have no say in a default radius. */
  readonly reserves?: Methods;
  /** Its methods for a word whose erasures leave the others no radius. They have no say in a default radius either. */
  readonly lastResorts?: Methods;
  /** The methods that take over a word which a fallible one leaves undecided. */
  readonly standIns?: Methods;
  /** Whether it takes a fallible method even where no other is within the limits. */
  readonly mayBeUndecided?: boolean;
  /** Whether it leaves its reserves aside for an observer of the interpolant. */
  readonly servesObservers?: boolean;
  /** The algorithm whose choice a refusal recommends. */
  readonly further?: Algorithm;
  /** What a refusal says of the codes that it takes. */
  readonly needs?: string;
  /**
   * What `allowIncomplete` does. A `hopeful` algorithm goes past its bound, as far as it decodes nearly all random errors.
   * Default: it runs fixed degrees past their guarantee.
   */
  readonly incomplete?: 'hopeful' | 'refused';
  readonly reportsProgress?: boolean;
  /** The symbol of each of its degrees, in the order in which they are shown. Without them it takes no such option. */
  readonly degrees?: Readonly<Partial<Record<keyof Degrees, string>>>;
  /** Whole numbers that it alone takes. */
  readonly options?: Readonly<Record<string, OwnOption>>;
  /** Throws if the options do not suit it, and otherwise fills in its defaults. */
  settle?(options: DecoderOptions): DecoderOptions;
}

export interface OwnOption {
  readonly least: number;
  readonly most: number;
  /** Its value where none is given. */
  readonly usual?: number;
  /** Its key in a shorthand of the lab, if that is not its name. */
  readonly short?: string;
  readonly help: string;
}

const COMMON = ['algorithm', 'radius', 'multiplicity', 'listSize', 'allowIncomplete', 'maxWork', 'maxMemory'];

/** Throws unless the options are an object with the keys that one of these algorithms takes, or `others`. */
export function checkOptionKeys(options: unknown, known: readonly Algorithm[], others: readonly string[] = []): void {
  const own = known.flatMap((row) => Object.keys(row.options ?? {}));
  // The option of an algorithm that a bundle has dropped may still be there as undefined.
  const unset = Object.keys(options ?? {}).filter((key) => Object(options)[key] === undefined);
  checkKeys(options, 'the options', [...new Set([...COMMON, ...own, ...others, ...unset])]);
}

/** A checked copy of the options of one of the `known` algorithms, with its defaults. */
export function settledOptions(options: DecoderOptions, row: Algorithm, known: readonly Algorithm[]): DecoderOptions {
  const { radius, multiplicity, listSize, allowIncomplete } = options;
  const own = Object.entries(row.options ?? {});
  const [stray] = Object.entries({ radius, multiplicity, listSize }).find(([, value]) => value !== undefined) ?? [];
  if (stray && row.input === 'soft')
    throw new RangeError(`${row.name} takes no ${stray}${own.map(([key]) => `; ${key} sets its strength`).join('')}`);
  if (radius !== undefined) checkInteger(radius, 'radius', 0);
  if (multiplicity !== undefined) checkInteger(multiplicity, 'multiplicity', 1, LARGEST_MULTIPLICITY);
  if (listSize !== undefined) checkInteger(listSize, 'listSize', 1, 2 ** 31);
  for (const [key, value] of Object.entries(options)) {
    const owner = [row, ...known].find((other) => other.options?.[key]);
    if (value === undefined || !owner) continue;
    if (owner !== row) throw new RangeError(`${key} is for ${owner.name} alone`);
    checkInteger(value, key, row.options![key].least, row.options![key].most);
  }
  checkedLimits(options);
  if (allowIncomplete !== undefined) checkBoolean(allowIncomplete, 'allowIncomplete');
  if (allowIncomplete && row.incomplete === 'refused') throw new RangeError(`${row.name} takes no allowIncomplete`);
  if (allowIncomplete && !row.incomplete && (multiplicity === undefined || listSize === undefined))
    throw new TypeError('allowIncomplete needs both a multiplicity and a listSize');
  const settled: Record<string, unknown> = { ...(row.settle?.(options) ?? options) };
  for (const [key, { usual }] of own) settled[key] ??= usual;
  return settled;
}
