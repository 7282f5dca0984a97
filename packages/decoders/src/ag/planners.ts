// Radii, counting and costs of the decoders of one-point codes. Erasures puncture the code: n shrinks and m stays.
import type { Integer } from '@rs/field';
import type { Semigroup } from '../curves/semigroup.js';
import { type Counting, johnsonBound, type Planner } from '../parameters/planner.js';
import {
  type Cost,
  costsOf,
  interpolationCost,
  productWork,
  rootCost,
  totalCost,
  type FieldCosts,
} from '../thresholds.js';
import { freeFibres } from './re-encoding.js';
import type { AgStructure } from './structure.js';

/**
 * A function that counts, in constant time, the monomials x^i y^j z^l with j < a and l <= listSize whose weighted degree
 * a i + b j + m l is below a finite bound.
 */
export function monomialCounter(code: {
  semigroup: Semigroup;
  m: number;
}): (bound: number, listSize: number) => bigint {
  const { semigroup, m } = code;
  if (m === 0) return (bound, listSize) => BigInt(listSize + 1) * BigInt(semigroup.dimension(bound - 1));
  // sums[u] is dim L(u) + dim L(u - m) + ..., for the u below 2 genus. Above them dim L(u) is u + 1 - genus.
  const sums = new Float64Array(2 * semigroup.genus);
  for (let u = 0; u < sums.length; u++) sums[u] = semigroup.dimension(u) + (u >= m ? sums[u - m] : 0);
  const unlimited = (u: number): bigint => {
    if (u < sums.length) return u < 0 ? 0n : BigInt(sums[u]);
    const steps = Math.floor((u - sums.length) / m) + 1;
    const firstAndLast = 2 * semigroup.dimension(u) - (steps - 1) * m;
    return (BigInt(steps) * BigInt(firstAndLast)) / 2n + unlimited(u - steps * m);
  };
  return (bound, listSize) => unlimited(bound - 1) - unlimited(bound - 1 - (listSize + 1) * m);
}

/** `count` calls of a vector operation of this length. */
function rowWork({ product }: FieldCosts, count: number, length: number): number {
  return count * (30 + 1.2 * length * product);
}

/** One evaluation or interpolation, fibre by fibre. */
function fibreWork<E extends Integer>({ equation, fibres, n }: AgStructure<E>, costs: FieldCosts): number {
  return 20 * n + equation.a * (1000 + 2 * n * costs.pointwise + 4 * productWork(costs, fibres.nodes.size));
}

/** The ideal of the points, of which this many lie in fibres that are not full. */
export function idealWork(costs: FieldCosts, { a, b }: Semigroup, stragglers: number): number {
  return rowWork(costs, (a + 4) * stragglers, stragglers + a * b);
}

/** `fitCodewords`, where the sum of s (s + 1) / 2 over the symbols is `conditions`. */
export function fitCodewordsCost<E extends Integer>(
  structure: AgStructure<E>,
  costs: FieldCosts,
  conditions: number,
  listSize: number,
): Cost {
  const { m, equation } = structure;
  const { a, b } = equation;
  const rows = a * (listSize + 1);
  const statement = conditions * (150 + 10 * listSize + rows * costs.pointwise);
  const passage = rows * productWork(costs, m + 1) + rowWork(costs, 2 * a * (m + 1), m + a * b);
  return totalCost(interpolationCost(costs, rows, conditions), rootCost(costs, listSize + 1, m + 1), {
    work: statement + passage + 3 * fibreWork(structure, costs),
    memory: (2 * rows * conditions + 8 * a * (m + a * b)) * costs.bytes,
  });
}

/** Feasible when the sum over j <= l of dim L((s (n - radius) - 1 - j m) P_inf) exceeds n s (s + 1) / 2. */
export function listPlanner<E extends Integer>(structure: AgStructure<E>): Planner {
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

export function votingPlanner<E extends Integer>(structure: AgStructure<E>): Planner {
  const { field, semigroup, equation, fibres, n, m, k } = structure;
  const { a, b, genus } = semigroup;
  const costs = costsOf(field);
  return {
    algorithm: 'unique',
    boundName: 'half the designed distance',
    bound: (erasures) => Math.floor((n - erasures - m - 1) / 2),
    cost(radius, erasures): Cost {
      const ideal = idealWork(costs, semigroup, Math.min(n, fibres.stragglers + (a - 1) * erasures));
      const start = rowWork(costs, Math.max(0, a * fibres.nodes.size - n), n + a * b);
      const lowering = rowWork(costs, 2 * a * (2 * radius + 3 * genus), n / 2 + genus);
      const votes = Math.min(k, Math.max(0, 2 * radius + genus + m + 1 - n + erasures));
      const voting = rowWork(costs, votes * a * a * (equation.terms.length + 3), radius + 2 * genus);
      return {
        work:
          5000 +
          2 * fibreWork(structure, costs) +
          ideal +
          start +
          lowering +
          voting +
          rowWork(costs, k, radius + genus),
        memory: 16 * a * (n + 2 * a * b) * costs.bytes,
      };
    },
  };
}
