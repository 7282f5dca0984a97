// The list decoder of Guruswami and Sudan (1999) on a curve. Q vanishes with multiplicity s at every received point. If
// f agrees with n - radius of them, Q(f) has more zeros than its pole order allows, so f is a root of Q.
import type { Integer } from '@rs/field';
import { type Found, type Method, unerased } from '../../decoding/method.js';
import { type Counting, johnsonBound, type Planner } from '../../decoding/planner.js';
import { type Cost, costsOf } from '../../thresholds.js';
import { fitCodewordsCost, monomialCounter } from './costs.js';
import { fitCodewords } from './fitting.js';
import { freeFibres } from './re-encoding.js';
import { AgStructure, type StructuredAgCode } from './structure.js';

/** Feasible when the sum over j <= l of dim L((s (n - radius) - 1 - j m) P_inf) exceeds n s (s + 1) / 2. */
function listPlanner<E extends Integer>(structure: AgStructure<E>): Planner {
  const { field, equation, fibres, n, m } = structure;
  const costs = costsOf(field);
  const monomials = monomialCounter(structure);
  return {
    algorithm: 'guruswami-sudan',
    boundName: 'the Johnson bound',
    bound: (erasures) => johnsonBound(n - erasures, m),
    counting(radius, erasures): Counting {
      const agreements = n - erasures - radius;
      const conditions = (s: number): bigint => BigInt(n - erasures) * BigInt((s * (s + 1)) / 2);
      return {
        bestListSize: (s) =>
          m === 0 ? Number(conditions(s) / monomials(s * agreements, 0)) : Math.floor((s * agreements - 1) / m),
        feasible: (s, listSize) => monomials(s * agreements, listSize) > conditions(s),
      };
    },
    cost(_radius, erasures, degrees): Cost {
      const { multiplicity: s, listSize } = degrees!;
      const whole = Math.max(0, (n - fibres.stragglers) / equation.a - erasures);
      const points = n - erasures - equation.a * Math.min(whole, freeFibres(structure));
      return fitCodewordsCost(structure, costs, (points * s * (s + 1)) / 2, listSize);
    },
  };
}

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
