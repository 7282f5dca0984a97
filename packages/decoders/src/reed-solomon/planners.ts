// Radii, counting and costs of the Reed-Solomon decoders. Erasures puncture the code: n shrinks and k stays.
import { type Counting, johnsonBound, type Planner } from '../parameters/planner.js';
import {
  type Cost,
  interpolationCost,
  nominalCosts,
  reencodingCost,
  reencodingPays,
  rootCost,
  syndromeCost,
  totalCost,
  type FieldCosts,
} from '../thresholds.js';

export function uniquePlanner(n: number, k: number, costs: FieldCosts): Planner {
  return {
    algorithm: 'unique',
    boundName: 'half the distance',
    bound: (erasures) => Math.floor((n - erasures - k) / 2),
    cost: () => syndromeCost(costs, n, n - k),
  };
}

function listBound(n: number, k: number): Pick<Planner, 'bound' | 'boundName'> {
  return { boundName: 'the Johnson bound', bound: (erasures) => johnsonBound(n - erasures, k - 1) };
}

/** The number of conditions for multiplicity s at n points. */
function conditionCount(n: number, s: number): bigint {
  return BigInt(n) * BigInt((s * (s + 1)) / 2);
}

/** Interpolation with multiplicity s at n points, and then roots to `terms` terms. */
export function fitCost(costs: FieldCosts, n: number, s: number, listSize: number, terms: number): Cost {
  return totalCost(interpolationCost(costs, listSize + 1, (n * s * (s + 1)) / 2), rootCost(costs, listSize + 1, terms));
}

/** Feasible when the sum over j <= l of max(0, s (n - radius) - j (k - 1)) exceeds n s (s + 1) / 2. */
export function guruswamiSudanPlanner(n: number, k: number, costs: FieldCosts): Planner {
  return {
    algorithm: 'guruswami-sudan',
    ...listBound(n, k),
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

/**
 * The counting for fractions of total degree w through `radius` of n points: feasible when n s (s + 1) / 2 is less
 * than (l + 1)(s radius - l w / 2). With l >= ratio s, the same Q also serves every smaller number of errors.
 * w is an integer or a half.
 */
export function fractionCounting(n: number, radius: number, w: number, ratio: number): Counting {
  return {
    bestListSize: (s) => Math.max(ratio * s, Math.floor(w === 0 ? (n * (s + 1)) / (2 * radius) : (s * radius) / w)),
    feasible: (s, l) =>
      l >= ratio * s &&
      BigInt(l + 1) * (4n * BigInt(s) * BigInt(radius) - BigInt(l) * BigInt(2 * w)) > 4n * conditionCount(n, s),
  };
}

export function wuPlanner(n: number, k: number, costs: FieldCosts): Planner {
  const excess = (radius: number, erasures: number): number => 2 * radius - (n - erasures - k + 1);
  return {
    algorithm: 'wu',
    ...listBound(n, k),
    counting: (radius, erasures) =>
      excess(radius, erasures) < 0 ? undefined : fractionCounting(n - erasures, radius, excess(radius, erasures), 1),
    cost(radius, erasures, degrees): Cost {
      const start = syndromeCost(costs, n, n - k);
      if (degrees === undefined) return start;
      return totalCost(
        start,
        fitCost(costs, n - erasures, degrees.multiplicity, degrees.listSize, excess(radius, erasures) + 1),
      );
    },
  };
}

/** The planners of a code over an unnamed field that is just large enough. */
export function reedSolomonPlanners(n: number, k: number): Planner[] {
  const costs = nominalCosts(n);
  return [uniquePlanner(n, k, costs), guruswamiSudanPlanner(n, k, costs), wuPlanner(n, k, costs)];
}
