// The list decoder of Guruswami and Sudan (1999) on a curve. Q vanishes with multiplicity s at every received point. If
// f agrees with n - radius of them, Q(f) has more zeros than its pole order allows, so f is a root of Q.
import type { Integer } from '@rs/field';
import type { Pricing } from '../../costs/pricing.js';
import { type Counting, johnsonBound, leastDegrees } from '../../decoding/degrees.js';
import type { Method, Plan, Reach } from '../../decoding/method.js';
import { unerased } from '../../decoding/positions.js';
import type { WeightedInterpolator } from '../../decoding/soft.js';
import { fitCodewordsCost, monomialCounter } from './costs.js';
import { fitCodewords } from './interpolation.js';
import { positionsLeft } from './re-encoding.js';
import type { StructuredAgCode } from './structure.js';

export function agJohnsonReach<E extends Integer>({ structure: { n, m } }: StructuredAgCode<E>): Reach {
  return { boundName: 'the Johnson bound', bound: (erasures) => johnsonBound(n - erasures, m) };
}

export function agGuruswamiSudanMethod<E extends Integer>(code: StructuredAgCode<E>, costsOf: Pricing): Method<E> {
  const { structure } = code;
  const { field, orders, n, m } = structure;
  const costs = costsOf(field);
  const monomials = monomialCounter(structure);
  const interpolator: WeightedInterpolator<E> = {
    n,
    weight: m,
    genus: orders.genus,
    unknowns: (degree, listSize) => Number(monomials(degree + 1, listSize)),
    cost: (conditions, listSize) => fitCodewordsCost(structure, costs, conditions, listSize),
    fit: (points, degree, listSize, observer) =>
      field.withKernel((K) => fitCodewords(K, structure, { listSize, bound: degree + 1, observer }, points)),
  };

  /** Feasible when the sum over j <= l of the dimensions up to order s agreements - 1 - j m exceeds points s (s + 1) / 2. */
  function countingAt(points: number, agreements: number): Counting {
    const conditions = (s: number): bigint => BigInt(points) * BigInt((s * (s + 1)) / 2);
    return {
      bestListSize: (s) =>
        m === 0 ? Number(conditions(s) / monomials(s * agreements, 0)) : Math.floor((s * agreements - 1) / m),
      feasible: (s, listSize) => monomials(s * agreements, listSize) > conditions(s),
    };
  }

  return {
    algorithm: 'guruswami-sudan',
    ...agJohnsonReach(code),
    interpolator,
    plan(request) {
      const size = n - request.erasures;
      const degrees = leastDegrees(countingAt(size, size - request.radius), request);
      if (!degrees) return undefined;
      const { multiplicity, listSize } = degrees;
      const degree = request.isForced ? Infinity : multiplicity * (size - request.radius) - 1;
      const run: Plan<E>['run'] = ({ word, erasures, observer }) => {
        const points = unerased(n, erasures).map((position) => ({ position, symbol: word[position], multiplicity }));
        return interpolator.fit(points, degree, listSize, observer);
      };
      const left = costs.isWatched ? size : positionsLeft(structure, request.erasures);
      return { degrees, ...interpolator.cost((left * multiplicity * (multiplicity + 1)) / 2, listSize), run };
    },
  };
}
