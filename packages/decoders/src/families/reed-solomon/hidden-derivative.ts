// First-order hidden-derivative decoding (Brakensiek, Chen, Putterman, Zhang and Zheng; Dao, Kominers and Thaler, 2026).
//
// Q(x, y, z) has a variable for the derivative of the message, which the word does not show. With D = k - 1, z weighs
// only D - 1, and Q gains more unknowns than conditions by it, which carries the radius past the Johnson bound. If f
// agrees with A symbols, Q(x, f, f') has m A zeros, more than its degree allows. Two such Q then eliminate z.
import type { Integer } from '@rs/field';
import { checkInteger, type Kernel } from '@rs/field/kernel';
import { type Cost, differentialCost, eliminationCost, syndromeCost, totalCost } from '../../costs/algebra.js';
import type { Pricing } from '../../costs/pricing.js';
import { lastPassing } from '../../decoding/degrees.js';
import type { Method, Request } from '../../decoding/method.js';
import { wantsInterpolant } from '../../decoding/observer.js';
import type { DecoderOptions } from '../../decoding/options.js';
import { unerased } from '../../decoding/positions.js';
import { Progress } from '../../decoding/progress.js';
import type { Found, Received } from '../../decoding/received.js';
import { UndecidedError } from '../../decoding/undecided.js';
import {
  conditionsPerPoint,
  type DifferentialShape,
  rowCount,
  unknownsBelow,
} from '../../interpolation/differential.js';
import { fitEquations } from '../../interpolation/differential-fit.js';
import { differentialRoots } from '../../interpolation/differential-roots.js';
import { plusOffset } from '../../interpolation/re-encoding.js';
import { anchorCount } from '../../thresholds.js';
import { KeyEquation } from './key-equation.js';
import type { GrsCode, GrsStructure } from './structure.js';

/** Below this, the derivative would have no weight. */
const LEAST_DIMENSION = 3;
/** No larger m or M could run, as the resultant takes about M 2^M products. */
const LARGEST_HIDDEN_MULTIPLICITY = 128;
export const LARGEST_DERIVATIVE_DEGREE = 24;
/** Unknowns beyond the conditions, so that there are several equations to eliminate from. */
const SURPLUS = 4;

export function checkHiddenDegrees(options: DecoderOptions): DecoderOptions {
  const { multiplicity = 1, derivativeDegree = 0, listSize = Infinity } = options;
  checkInteger(derivativeDegree, 'derivativeDegree', 0, Math.min(listSize, LARGEST_DERIVATIVE_DEGREE));
  checkInteger(multiplicity, 'the multiplicity of hidden-derivative', 1, LARGEST_HIDDEN_MULTIPLICITY);
  return options;
}

/** Whether the surplus is there. The counts are exact, as larger ones are ruled out. */
function feasible(points: number, agreements: number, D: number, shape: DifferentialShape): boolean {
  const unknowns = unknownsBelow(shape.multiplicity * agreements, D, shape);
  return (
    unknowns < 2 ** 52 && unknowns - points * conditionsPerPoint(shape) >= (shape.derivativeDegree > 0 ? SURPLUS : 1)
  );
}

/** A mu past which no more unknowns fit. */
function largestListSize(m: number, M: number, agreements: number, D: number): number {
  return Math.max(1, m + M - 1, Math.floor((m * agreements) / (D - 1)));
}

/** A table of radii asks this of one code hundreds of times. */
let lastBound: { points: number; k: number; radius: number } | undefined;

/** The largest radius at any cost. */
function farthest(points: number, k: number): number {
  const reaches = (radius: number): boolean => {
    for (let m = 1; m <= LARGEST_HIDDEN_MULTIPLICITY; m++) {
      for (let M = 0; M <= Math.min(m, LARGEST_DERIVATIVE_DEGREE); M++) {
        const listSize = largestListSize(m, M, points - radius, k - 1);
        if (feasible(points, points - radius, k - 1, { multiplicity: m, derivativeDegree: M, listSize })) return true;
      }
    }
    return false;
  };
  if (lastBound?.points !== points || lastBound.k !== k)
    lastBound = { points, k, radius: lastPassing(Math.floor((points - k) / 2) + 1, points - k, reaches) };
  return lastBound.radius;
}

export function hiddenDerivativeMethod<E extends Integer>(code: GrsCode<E>, costsOf: Pricing): Method<E> | undefined {
  const { field, n, k, structure } = code;
  if (k < LEAST_DIMENSION) return undefined;
  const costs = costsOf(field);
  const costOf = (points: number, shape: DifferentialShape): Cost =>
    totalCost(
      syndromeCost(costs, n, n - k),
      differentialCost(costs, rowCount(shape), points, conditionsPerPoint(shape), k),
      eliminationCost(costs, shape.derivativeDegree, shape.listSize, k),
    );

  /** The shape of least estimated work, if one is below `toBeat`. For each m and M, the least mu is the cheapest. */
  function cheapestShape(points: number, request: Request): DifferentialShape | undefined {
    const { radius, options = {}, largest = Infinity } = request;
    const { multiplicity, derivativeDegree, listSize } = options;
    const agreements = points - radius;
    let toBeat = request.toBeat?.work ?? Infinity;
    let best: DifferentialShape | undefined;
    for (let m = multiplicity ?? 1; m <= Math.min(multiplicity ?? largest, LARGEST_HIDDEN_MULTIPLICITY); m++) {
      for (let M = derivativeDegree ?? 0; M <= Math.min(derivativeDegree ?? m, LARGEST_DERIVATIVE_DEGREE); M++) {
        const shapeWith = (mu: number): DifferentialShape => ({ multiplicity: m, listSize: mu, derivativeDegree: M });
        const falls = (mu: number): boolean => !feasible(points, agreements, k - 1, shapeWith(mu));
        const least = listSize ?? Math.max(1, m + M - 1);
        if (least < M) break;
        if (costOf(points, shapeWith(least)).work >= toBeat) {
          // The cost only grows with M and with m.
          if (M === (derivativeDegree ?? 0)) return best;
          break;
        }
        const most = listSize ?? largestListSize(m, M, agreements, k - 1);
        if (falls(most)) continue;
        const shape = shapeWith(1 + lastPassing(least, most, falls));
        const { work } = costOf(points, shape);
        if (work < toBeat) [best, toBeat] = [shape, work];
      }
    }
    return best;
  }

  return {
    algorithm: 'hidden-derivative',
    boundName: 'the hidden-derivative bound',
    bound: (erasures) => farthest(n - erasures, k),
    isFallible: true,
    plan(request) {
      const { radius, erasures, toBeat } = request;
      // A reserve is asked at any radius that another method reaches, and fewer than k agreements fix no polynomial.
      if (n - erasures - radius < k) return undefined;
      // Below half the distance it is `unique`, and so beats nothing.
      const isUnique = 2 * radius <= n - erasures - k;
      const degrees = isUnique ? undefined : cheapestShape(n - erasures, request);
      if (isUnique ? toBeat : !degrees) return undefined;
      const cost = degrees ? costOf(n - erasures, degrees) : syndromeCost(costs, n, n - k);
      const run = (received: Received<E>): Found<E>[] => {
        const steps = 1 + (degrees ? (n - erasures) * conditionsPerPoint(degrees) : 0);
        const progress = new Progress(received, steps, cost.work);
        return progress.finish(
          field.withKernel((K) => listAround(K, structure, { ...received, progress }, radius, degrees!)),
        );
      };
      return { degrees, ...cost, run };
    },
  };
}

function listAround<E extends Integer>(
  K: Kernel<E>,
  code: GrsStructure<E>,
  received: Received<E>,
  radius: number,
  shape: DifferentialShape,
): Found<E>[] {
  const { n, k, nodes } = code;
  const { word, erasures, observer, progress } = received;
  // A codeword within the distance less the radius is the only one, and is found from the syndromes.
  const equation = new KeyEquation(K, code, received);
  const [first, second] = equation.basis();
  observer?.stage?.('syndromes');
  if (second.degree > radius) return equation.corrected(first.locator);

  const support = unerased(n, erasures);
  const values = code.values(K, code.load(K, word));
  const fit = {
    nodes,
    support,
    values,
    shape,
    terms: k,
    bound: shape.multiplicity * (support.length - radius),
    progress,
  };
  // An observer is shown the Q of the points themselves.
  const anchors = wantsInterpolant(observer) ? 0 : anchorCount(k, conditionsPerPoint(shape));
  const { basis, offset } = fitEquations(K, fit, anchors);
  const roots = differentialRoots(K, basis, shape, k, received);
  if (roots === undefined) throw new UndecidedError(radius);
  return roots.map(({ prefix }) => code.fromPolynomial(K, plusOffset(K, prefix, offset)));
}
