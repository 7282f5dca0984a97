// The counts and costs that the decoders of one-point codes share. Erasures puncture the code: n shrinks and m stays.
import type { Integer } from '@rs/field';
import { type Cost, interpolationCost, productWork, rootCost, totalCost } from '../../costs/algebra.js';
import type { Costs } from '../../costs/pricing.js';
import type { Semigroup } from '../../curves/semigroup.js';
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
export function rowWork({ rates, product }: Costs, count: number, length: number): number {
  return count * (rates.curveRow + rates.curveRowProduct * length * product);
}

/** One evaluation or interpolation, fibre by fibre. */
export function fibreWork<E extends Integer>({ equation, fibres, n }: AgStructure<E>, costs: Costs): number {
  const { rates, pointwise } = costs;
  const each = rates.curveFibre + 2 * n * pointwise + rates.curveFibreProduct * productWork(costs, fibres.nodes.size);
  return rates.curvePoint * n + equation.a * each;
}

/** The ideal of the points, of which this many lie in fibres that are not full. */
export function idealWork(costs: Costs, { a, b }: Semigroup, stragglers: number): number {
  return rowWork(costs, (a + 4) * stragglers, stragglers + a * b);
}

/** `fitCodewords`, where the sum of s (s + 1) / 2 over the symbols is `conditions`. */
export function fitCodewordsCost<E extends Integer>(
  structure: AgStructure<E>,
  costs: Costs,
  conditions: number,
  listSize: number,
): Cost {
  const { m, equation } = structure;
  const { a, b } = equation;
  const { rates, pointwise } = costs;
  const rows = a * (listSize + 1);
  const statement = conditions * (rates.curveCondition + rates.curveConditionPower * listSize + rows * pointwise);
  const passage = rows * productWork(costs, m + 1) + rowWork(costs, 2 * a * (m + 1), m + a * b);
  return totalCost(interpolationCost(costs, rows, conditions), rootCost(costs, listSize + 1, m + 1), {
    work: statement + passage + 3 * fibreWork(structure, costs),
    memory: (2 * rows * conditions + 8 * a * (m + a * b)) * costs.bytes,
  });
}
