// Wu's list decoder (2008), in the form given by Beelen, Høholdt, Nielsen and Wu (2013).
//
// With L1, L2 a reduced basis of the key equation, of degrees d1 <= d2, every error locator is f1 L1 + f2 L2 with
// f1, f2 coprime and deg f_i <= radius - d_i. At an error, (f1 : f2) is the point (-L2(a) : L1(a)), so f1 / f2 is a
// fraction of small degree through many known points.
import type { Integer } from '@rs/field';
import { addMultiple, type Kernel, multiply } from '@rs/field/kernel';
import { fitCost, syndromeCost, totalCost } from '../../costs/algebra.js';
import type { Pricing } from '../../costs/pricing.js';
import { type Degrees, leastDegrees } from '../../decoding/degrees.js';
import type { Method, Plan, Request } from '../../decoding/method.js';
import { unerased } from '../../decoding/positions.js';
import type { Found, Received } from '../../decoding/received.js';
import { fractionCounting } from '../../interpolation/counting.js';
import { fitFractions } from '../../interpolation/curve-fitting.js';
import { johnsonReach } from './bounds.js';
import { KeyEquation } from './key-equation.js';
import type { GrsCode, GrsStructure } from './structure.js';

export function wuMethod<E extends Integer>({ field, n, k, structure }: GrsCode<E>, costsOf: Pricing): Method<E> {
  const costs = costsOf(field);
  const start = syndromeCost(costs, n, n - k);
  return {
    algorithm: 'wu',
    ...johnsonReach({ n, k }),
    plan(request) {
      const size = n - request.erasures;
      const excess = 2 * request.radius - (size - k + 1);
      const degrees = excess < 0 ? undefined : leastDegrees(fractionCounting(size, request.radius, excess, 1), request);
      const run: Plan<E>['run'] = (received) =>
        field.withKernel((K) => listAround(K, structure, received, request, degrees));
      if (!degrees) return excess < 0 ? { ...start, run } : undefined;
      return {
        degrees,
        ...totalCost(start, fitCost(costs, size, degrees.multiplicity, degrees.listSize, excess + 1)),
        run,
      };
    },
  };
}

/** There are no degrees below half the distance. */
function listAround<E extends Integer>(
  K: Kernel<E>,
  code: GrsStructure<E>,
  received: Received<E>,
  { radius, isForced }: Request,
  degrees: Degrees | undefined,
): Found<E>[] {
  const { field, n, nodes } = code;
  const { erasures, observer } = received;
  const equation = new KeyEquation(K, code, received);
  const [{ locator: L1, degree: d1 }, { locator: L2, degree: d2 }] = equation.basis();
  observer?.stage?.('syndromes');
  // f2 = 0 leaves L1 itself, and is the only choice when d2 is past the radius.
  if (d2 > radius) return equation.corrected(L1);

  const { multiplicity, listSize } = degrees!;
  const numerators = nodes.evaluate(K, L2);
  K.scale(numerators, numerators, field.neg(field.one), n);
  const points = { multiplicity, support: unerased(n, erasures), numerators, denominators: nodes.evaluate(K, L1) };
  const fit = { nodes, listSize, bound: isForced ? Infinity : multiplicity * radius, observer };
  const locators = fitFractions(K, fit, points, radius - d1, radius - d2).map(({ numerator, denominator }) =>
    addMultiple(K, multiply(K, numerator, L1), multiply(K, denominator, L2), field.one),
  );
  return [L1, ...locators].flatMap((locator) => equation.corrected(locator));
}
