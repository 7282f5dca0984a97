// The list decoder of Guruswami and Sudan (1999) on a curve. Q vanishes with multiplicity s at every received point. If
// f agrees with n - radius of them, Q(f) has more zeros than its pole order allows, so f is a root of Q.
import type { Integer } from '@rs/field';
import { type Found, type Method, unerased } from '../decoding/method.js';
import { fitCodewords } from './fitting.js';
import { listPlanner } from './planners.js';
import type { StructuredAgCode } from './structure.js';

export function agGuruswamiSudanMethod<E extends Integer>({ field, n, structure }: StructuredAgCode<E>): Method<E> {
  return {
    ...listPlanner(structure),
    search({ word, erasures, observer }, { radius, multiplicity = 1, listSize = 1, complete }): Found<E>[] {
      const symbols = unerased(n, erasures).map((position) => ({ position, symbol: word[position], multiplicity }));
      const bound = complete ? multiplicity * (symbols.length - radius) : Infinity;
      return field.withKernel((K) => fitCodewords(K, structure, { listSize, bound, observer }, symbols));
    },
  };
}
