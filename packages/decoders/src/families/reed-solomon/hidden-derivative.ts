// First-order hidden-derivative decoding (Brakensiek, Chen, Putterman, Zhang and Zheng; Dao, Kominers and Thaler, 2026).
//
// Q(x, y, z) has a variable for the derivative of the message, which the word does not show. With D = k - 1, z weighs
// only D - 1, and Q gains more unknowns than conditions by it, which carries the radius past the Johnson bound. If f
// agrees with A symbols, Q(x, f, f') has m A zeros, more than its degree allows. Two such Q then eliminate z.
import type { Integer } from '@rs/field';
import { type Method, unerased } from '../../decoding/method.js';
import { type DegreeLimits, lastPassing, type Planner } from '../../decoding/planner.js';
import { Progress } from '../../decoding/progress.js';
import { UndecidedError } from '../../decoding/undecided.js';
import { differentialRoots } from '../../interpolation/differential-roots.js';
import {
  conditionsPerPoint,
  differentialConditions,
  type DifferentialShape,
  exponentsOf,
  rowCount,
  unknownsBelow,
} from '../../interpolation/differential.js';
import { basisOf } from '../../interpolation/engine.js';
import {
  type Cost,
  costsOf,
  differentialCost,
  eliminationCost,
  type FieldCosts,
  syndromeCost,
  totalCost,
} from '../../thresholds.js';
import { KeyEquation } from './key-equation.js';
import type { GrsCode } from './structure.js';

/** Below this, the derivative would have no weight. */
export const LEAST_DIMENSION = 3;
/** The search for parameters ends here; a larger multiplicity with a derivative could never run. */
const MOST_MULTIPLICITY = 128;
/** The resultant takes about M 2^M products. */
const MOST_DERIVATIVE_DEGREE = 24;
/** Unknowns beyond the conditions, so that there are several equations to eliminate from. */
const SURPLUS = 4;

/** Whether the surplus is there. The counts are exact, as larger ones are ruled out. */
function feasible(points: number, agreements: number, D: number, shape: DifferentialShape): boolean {
  const unknowns = unknownsBelow(shape.multiplicity * agreements, D, shape);
  return (
    unknowns < 2 ** 52 && unknowns - points * conditionsPerPoint(shape) >= (shape.derivativeDegree > 0 ? SURPLUS : 1)
  );
}

export function hiddenDerivativePlanner(n: number, k: number, costs: FieldCosts): Planner {
  const D = k - 1;
  const costOf = (points: number, shape: DifferentialShape): Cost =>
    totalCost(
      syndromeCost(costs, n, n - k),
      differentialCost(costs, rowCount(shape), points * conditionsPerPoint(shape)),
      eliminationCost(costs, shape.derivativeDegree, shape.listSize, k),
    );

  /** The shape of least estimated work, if one is below `toBeat`. For each m and M, the least mu is the cheapest. */
  function cheapestShape(
    points: number,
    agreements: number,
    { fixed, largest, toBeat }: DegreeLimits,
  ): DifferentialShape | undefined {
    let best: DifferentialShape | undefined;
    for (let m = fixed.multiplicity ?? 1; m <= (fixed.multiplicity ?? Math.min(largest, MOST_MULTIPLICITY)); m++) {
      for (
        let M = fixed.derivativeDegree ?? 0;
        M <= (fixed.derivativeDegree ?? Math.min(m, MOST_DERIVATIVE_DEGREE));
        M++
      ) {
        const shapeWith = (listSize: number): DifferentialShape => ({ multiplicity: m, listSize, derivativeDegree: M });
        const least = fixed.listSize ?? Math.max(1, m + M - 1);
        if (least < M || M > MOST_DERIVATIVE_DEGREE || costOf(points, shapeWith(least)).work >= toBeat) {
          if (M === 0) return best;
          break;
        }
        const most = fixed.listSize ?? Math.max(least, Math.floor((m * agreements) / (D - 1)));
        if (!feasible(points, agreements, D, shapeWith(most))) continue;
        const shape = shapeWith(1 + lastPassing(least, most, (mu) => !feasible(points, agreements, D, shapeWith(mu))));
        const { work } = costOf(points, shape);
        if (work < toBeat) [best, toBeat] = [shape, work];
      }
    }
    return best;
  }

  const half = (erasures: number): number => Math.floor((n - erasures - k) / 2);
  const bounds = new Map<number, number>();
  const anyShape = { fixed: {}, largest: Infinity, toBeat: Infinity };
  return {
    algorithm: 'hidden-derivative',
    boundName: `what hidden-derivative reaches with multiplicities up to ${MOST_MULTIPLICITY}`,
    bound(erasures): number {
      const points = n - erasures;
      const reaches = (radius: number): boolean => cheapestShape(points, points - radius, anyShape) !== undefined;
      if (!bounds.has(erasures)) bounds.set(erasures, lastPassing(half(erasures) + 1, points - k, reaches));
      return bounds.get(erasures)!;
    },
    counting: (radius, erasures) =>
      radius <= half(erasures) ? undefined : (limits) => cheapestShape(n - erasures, n - erasures - radius, limits),
    cost: (_radius, erasures, degrees) =>
      degrees ? costOf(n - erasures, degrees as DifferentialShape) : syndromeCost(costs, n, n - k),
  };
}

export function hiddenDerivativeMethod<E extends Integer>({ field, n, k, structure }: GrsCode<E>): Method<E> {
  return {
    ...hiddenDerivativePlanner(n, k, costsOf(field)),
    search: (received, parameters) =>
      field.withKernel((K) => {
        const { radius, work } = parameters;
        const shape = parameters as DifferentialShape;
        const support = unerased(n, received.erasures);
        const progress = new Progress(
          received,
          1 + (shape.multiplicity ? support.length * conditionsPerPoint(shape) : 0),
          work,
        );

        // A codeword within the distance less the radius is the only one, and is found from the syndromes.
        const equation = new KeyEquation(K, structure, received);
        const [first, second] = equation.basis();
        received.observer?.stage?.('syndromes');
        if (second.degree > radius) return progress.finish(equation.corrected(first.locator));

        const values = structure.values(K, structure.load(K, received.word));
        const problem = {
          nodes: structure.nodes,
          conditions: differentialConditions(K, n, support, values, shape),
          shifts: exponentsOf(shape).map(([a, b]) => a * (k - 1) + b * (k - 2)),
          xWeight: 1,
          bound: shape.multiplicity * (support.length - radius),
          progress,
        };
        const roots = differentialRoots(K, basisOf(K, problem, false), shape, k, received);
        if (roots === undefined) throw new UndecidedError(radius);
        return progress.finish(roots.map(({ prefix }) => structure.fromPolynomial(K, prefix)));
      }),
  };
}
