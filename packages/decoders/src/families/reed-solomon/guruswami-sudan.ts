// The list decoder of Guruswami and Sudan (1999). Q vanishes with multiplicity s at every received point. If f agrees
// with n - radius of them, Q(x, f) has more zeros than its degree allows, so f is a root of Q.
import type { Integer } from '@rs/field';
import { type Method, unerased } from '../../decoding/method.js';
import { type Counting, johnsonBound, type Planner } from '../../decoding/planner.js';
import { conditionCount, fitCost } from '../../interpolation/counting.js';
import { fitPolynomials } from '../../interpolation/curve-fitting.js';
import { pointsAbove } from '../../interpolation/plane.js';
import { type Cost, costsOf, type FieldCosts, reencodingCost, reencodingPays, totalCost } from '../../thresholds.js';
import type { GrsCode } from './structure.js';

/** Feasible when the sum over j <= l of max(0, s (n - radius) - j (k - 1)) exceeds n s (s + 1) / 2. */
export function guruswamiSudanPlanner(n: number, k: number, costs: FieldCosts): Planner {
  return {
    algorithm: 'guruswami-sudan',
    boundName: 'the Johnson bound',
    bound: (erasures) => johnsonBound(n - erasures, k - 1),
    counting(radius, erasures): Counting {
      const agreements = n - erasures - radius;
      const useful = (s: number): number =>
        k === 1 ? Infinity : Number((BigInt(s) * BigInt(agreements) - 1n) / BigInt(k - 1));
      return {
        bestListSize: (s) => (k === 1 ? Math.floor(((n - erasures) * (s + 1)) / (2 * agreements)) : useful(s)),
        feasible(s, listSize): boolean {
          const l = BigInt(Math.min(listSize, useful(s)));
          return (
            (l + 1n) * (2n * BigInt(s) * BigInt(agreements) - l * BigInt(k - 1)) > 2n * conditionCount(n - erasures, s)
          );
        },
      };
    },
    cost(_radius, erasures, degrees): Cost {
      const { multiplicity: s, listSize } = degrees!;
      const [points, each] = [n - erasures, (s * (s + 1)) / 2];
      if (!reencodingPays(points, points * each, k * each)) return fitCost(costs, points, s, listSize, k);
      return totalCost(reencodingCost(costs, k, s), fitCost(costs, points - k, s, listSize, k));
    },
  };
}

export function guruswamiSudanMethod<E extends Integer>({ field, n, k, structure }: GrsCode<E>): Method<E> {
  return {
    ...guruswamiSudanPlanner(n, k, costsOf(field)),
    search: ({ word, erasures, observer }, { radius, multiplicity = 1, listSize = 1, complete }) =>
      field.withKernel((K) => {
        const support = unerased(n, erasures);
        const points = pointsAbove(K, support, structure.values(K, structure.load(K, word)), multiplicity);
        const bound = complete ? multiplicity * (support.length - radius) : Infinity;
        const messages = fitPolynomials(K, { nodes: structure.nodes, listSize, bound, observer }, points, k);
        return messages.map((f) => structure.fromPolynomial(K, f));
      }),
  };
}
