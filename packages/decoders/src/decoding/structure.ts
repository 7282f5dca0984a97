// A code from the inside. It has the methods of its family, and those that it inherits through its reductions.
import type { Integer } from '@rs/field';
import type { Address, Kernel } from '@rs/field/kernel';
import type { Costs, Pricing } from '../costs/pricing.js';
import type { BlockCode } from './code.js';
import type { Method, Plan, Request } from './method.js';
import type { Found, Word } from './received.js';
import type { InterpolationPoint } from './soft.js';

/** A code as this package builds it. The public types hide its structure. */
export interface StructuredCode<
  E extends Integer = Integer,
  Type extends string = string,
  Spec = unknown,
> extends BlockCode<E, Type, Spec> {
  readonly width: number;
  readonly structure: Structure<E>;
}

export interface Structure<E extends Integer> {
  /** The key under which the table of algorithms lists the family's methods. */
  readonly family: string;
  /** The methods that come with the code. Every bundle that builds the code holds them. */
  methods?(costsOf: Pricing): Method<E>[];
  reductions?(): readonly Reduction<E>[];
  /** Symbols as the elements in which the code is linear, and back. Default: they are the same. */
  load?(K: Kernel<E>, symbols: readonly E[]): Address;
  read?(K: Kernel<E>, word: Address, length: number): E[];
  /** Whether the code is linear only in those elements, and not in its symbols. */
  readonly hasOwnBasis?: boolean;
  /** Undefined unless the codewords are values of the polynomials of degree below k. */
  evaluation?(): Evaluation<E> | undefined;
}

/** Each point a gives `order` symbols: its multiplier times f(a), and then the Hasse derivatives of f there. */
export interface Evaluation<E> {
  readonly points: readonly E[];
  readonly multipliers: readonly E[];
  readonly order: number;
}

/** A code decoded through another: how a word goes in, and how codewords come back. It inherits the methods of `auto`. */
export interface Reduction<E extends Integer> {
  readonly base: StructuredCode;
  /** What else it inherits: the searches of the base, as plans of its own `exhaustive`, or every other algorithm too. */
  readonly passes?: 'searches' | 'algorithms';
  /** The positions of the base in each position of the code. Radii and erasures grow by this factor. Default: 1. */
  readonly scale?: number;
  /** How many more erasures a word of the base has. It may be negative, but leaves at least none. Default: 0. */
  readonly erased?: number;
  /** The words of the base whose lists together hold the word's. Default: the word itself. */
  words?(word: Word<E>): Word<Integer>[];
  /** Those codewords of the base that stand for one of the code, as that. Default: they are the same, messages too. */
  restrict?(found: readonly Found<Integer>[]): Found<E>[];
  /** Where a symbol stands in the base. With it, soft words and sets go in too, as weighted points. */
  point?(point: InterpolationPoint<E>): InterpolationPoint;
  /** The positions that the base does not have. */
  readonly unseen?: readonly number[];
  /** The position that one of the base is, if any. Default: the same. */
  positionOf?(position: number): number[];
  /** The plan, where a word takes more than one run of `first`. `planAt` gives the cheapest for any other run. */
  plan?(
    first: Plan<E>,
    request: Request,
    costs: Costs,
    planAt: (radius: number, erasures: number) => Plan<E> | undefined,
  ): Plan<E>;
}

/** For each type of spec in a family, the way from the spec's other keys to its code. */
export type Builders<Spec extends { readonly type: string }, C> = {
  readonly [Type in Spec['type']]: (spec: Omit<Extract<Spec, { type: Type }>, 'type'>) => C;
};

/** Throws unless this is a code of this package, or of another copy of it. */
export function structured<E extends Integer, Type extends string, Spec>(
  code: BlockCode<E, Type, Spec>,
): StructuredCode<E, Type, Spec> {
  if (typeof code === 'object' && code !== null && 'structure' in code) return code as StructuredCode<E, Type, Spec>;
  throw new TypeError('expected a code; build one from a spec with codeFromSpec');
}

/** Whether a code is known to show its message: at its `informationSet`, or else in its first k symbols. */
export function showsMessage(code: BlockCode): boolean {
  return ('generatorPolynomial' in code || 'informationSet' in code) && Object(code.spec).systematic !== false;
}

/** The codeword of the ith unit message. */
export function generatorRow<E extends Integer>({ field, k, encode }: BlockCode<E>, i: number): E[] {
  return encode(Array.from({ length: k }, (_, j) => (i === j ? field.one : field.zero)));
}
