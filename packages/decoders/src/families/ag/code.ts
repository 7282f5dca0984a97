// What all codes on curves show.
import type { Integer } from '@rs/field';
import type { Pricing } from '../../costs/pricing.js';
import { checkedMethods } from '../../decoding/code.js';
import type { Method } from '../../decoding/method.js';
import type { StructuredCode } from '../../decoding/structure.js';
import { AgStructure, isAg, type StructuredAgCode } from './structure.js';
import { agUniqueMethod } from './unique.js';

export interface OrderBounded {
  /** The order bound on the minimum distance, which is at least `designedDistance`. Found on first use. */
  readonly distanceBound: number;
}

/** Voting comes with the code, and not with the table of algorithms, so that other bundles with `unique` drop it and the engine. */
export class VotingStructure<E extends Integer> extends AgStructure<E> {
  methods(costsOf: Pricing): Method<E>[] {
    return [agUniqueMethod(this, costsOf)];
  }
}

/** The same code, but with default radii that follow its order bound. */
export function withOrderBound<E extends Integer>(code: StructuredCode<E>): StructuredCode<E> {
  if (!isAg(code) || !code.structure.usesDesignedDistance) return code;
  const { presentation, m, messages } = code.structure;
  return { ...code, structure: new VotingStructure(presentation, m, () => messages) };
}

/** The indices of the first item that occurs twice, if there is one. */
export function repetition(items: readonly unknown[]): [number, number] | undefined {
  const seen = new Map<unknown, number>();
  for (const [i, item] of items.entries()) {
    if (seen.has(item)) return [seen.get(item)!, i];
    seen.set(item, i);
  }
  return undefined;
}

/** The code of a structure, with the members that are its `own`. */
export function codeOn<E extends Integer, const Own extends { type: string; spec: unknown }>(
  structure: VotingStructure<E>,
  family: string,
  own: Own,
): StructuredAgCode<E, Own['type'], Own['spec']> & OrderBounded & Own {
  const { field, n, k, m, messages, footprint } = structure;
  const encode = (message: E[]): E[] => field.withKernel((K) => structure.evaluate(K, messages.functionOf(K, message)));
  const code = {
    name: `${family} [${n}, ${k}] over ${field.name}`,
    field,
    n,
    k,
    designedDistance: Math.max(1, n - m),
    get distanceBound(): number {
      return footprint.distanceBound();
    },
    structure,
    ...checkedMethods(structure, encode, (word) => field.withKernel((K) => messages.find(K, word))),
  };
  return Object.freeze(Object.defineProperties(code, Object.getOwnPropertyDescriptors(own)) as typeof code & Own);
}
