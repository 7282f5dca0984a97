// The list decoder of Guruswami and Sudan (1999). Q vanishes with multiplicity s at every received point. If f agrees
// with n - radius of them, Q(x, f) has more zeros than its degree allows, so f is a root of Q.
import type { Integer } from '@rs/field';
import { type Cost, fitCost, interpolationCost, reencodingCost, rootCost, totalCost } from '../../costs/algebra.js';
import type { Costs, Pricing } from '../../costs/pricing.js';
import { type Counting, type Degrees, leastDegrees } from '../../decoding/degrees.js';
import type { Method, Plan } from '../../decoding/method.js';
import { unerased } from '../../decoding/positions.js';
import type { WeightedInterpolator } from '../../decoding/soft.js';
import { conditionCount, monomialsUpTo } from '../../interpolation/counting.js';
import { fitPolynomials } from '../../interpolation/curve-fitting.js';
import { pointsAbove } from '../../interpolation/plane.js';
import { reencodingPays } from '../../thresholds.js';
import { johnsonReach } from './bounds.js';
import type { GrsCode } from './structure.js';

/** Feasible when the sum over j <= l of max(0, s agreements - j (k - 1)) exceeds points s (s + 1) / 2. */
function countingAt(points: number, k: number, agreements: number): Counting {
  const useful = (s: number): number =>
    k === 1 ? Infinity : Number((BigInt(s) * BigInt(agreements) - 1n) / BigInt(k - 1));
  return {
    bestListSize: (s) => (k === 1 ? Math.floor((points * (s + 1)) / (2 * agreements)) : useful(s)),
    feasible(s, listSize): boolean {
      const l = BigInt(Math.min(listSize, useful(s)));
      return (l + 1n) * (2n * BigInt(s) * BigInt(agreements) - l * BigInt(k - 1)) > 2n * conditionCount(points, s);
    },
  };
}

function costOf(costs: Costs, points: number, k: number, { multiplicity: s, listSize }: Degrees): Cost {
  const each = (s * (s + 1)) / 2;
  if (costs.isWatched || !reencodingPays(points, points * each, k * each))
    return fitCost(costs, points, s, listSize, k);
  return totalCost(reencodingCost(costs, k, s), fitCost(costs, points - k, s, listSize, k));
}

function interpolatorOf<E extends Integer>(
  { field, n, k, structure }: GrsCode<E>,
  costs: Costs,
): WeightedInterpolator<E> {
  return {
    n,
    weight: k - 1,
    genus: 0,
    unknowns: (degree, listSize) => monomialsUpTo(degree, listSize, k - 1),
    cost: (conditions, listSize) =>
      totalCost(interpolationCost(costs, listSize + 1, conditions), rootCost(costs, listSize + 1, k)),
    fit: (symbols, degree, listSize, observer) =>
      field.withKernel((K) => {
        const elements = structure.load(
          K,
          symbols.map(({ symbol }) => symbol),
        );
        const inverses = structure.multipliers(K, 'inverse');
        const points = symbols.map(({ position, multiplicity }, p) => {
          return { node: position, y: K.scalars.mul(K.get(elements + p), K.get(inverses + position)), multiplicity };
        });
        const fit = { nodes: structure.nodes, listSize, bound: degree + 1, observer };
        return fitPolynomials(K, fit, points, k).map((f) => structure.fromPolynomial(K, f));
      }),
  };
}

export function guruswamiSudanMethod<E extends Integer>(code: GrsCode<E>, costsOf: Pricing): Method<E> {
  const { field, n, k, structure } = code;
  const costs = costsOf(field);
  return {
    algorithm: 'guruswami-sudan',
    ...johnsonReach(code),
    interpolator: interpolatorOf(code, costs),
    plan(request) {
      const size = n - request.erasures;
      const degrees = leastDegrees(countingAt(size, k, size - request.radius), request);
      if (!degrees) return undefined;
      const { multiplicity, listSize } = degrees;
      const bound = request.isForced ? Infinity : multiplicity * (size - request.radius);
      const run: Plan<E>['run'] = ({ word, erasures, observer }) =>
        field.withKernel((K) => {
          const values = structure.values(K, structure.load(K, word));
          const points = pointsAbove(K, unerased(n, erasures), values, multiplicity);
          const messages = fitPolynomials(K, { nodes: structure.nodes, listSize, bound, observer }, points, k);
          return messages.map((f) => structure.fromPolynomial(K, f));
        });
      return { degrees, ...costOf(costs, size, k, degrees), run };
    },
  };
}
