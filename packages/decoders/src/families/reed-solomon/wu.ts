// Wu's list decoder (2008), in the form given by Beelen, Høholdt, Nielsen and Wu (2013).
//
// With L1, L2 a reduced basis of the key equation, of degrees d1 <= d2, every error locator is f1 L1 + f2 L2 with
// f1, f2 coprime and deg f_i <= radius - d_i. At an error, (f1 : f2) is the point (-L2(a) : L1(a)), so f1 / f2 is a
// fraction of small degree through many known points.
import type { Integer } from '@rs/field';
import { addMultiple, multiply } from '@rs/field/kernel';
import { type Method, unerased } from '../../decoding/method.js';
import { johnsonBound, type Planner } from '../../decoding/planner.js';
import { fitCost, fractionCounting } from '../../interpolation/counting.js';
import { fitFractions } from '../../interpolation/curve-fitting.js';
import { type Cost, costsOf, type FieldCosts, syndromeCost, totalCost } from '../../thresholds.js';
import { KeyEquation } from './key-equation.js';
import type { GrsCode } from './structure.js';

export function wuPlanner(n: number, k: number, costs: FieldCosts): Planner {
  const excess = (radius: number, erasures: number): number => 2 * radius - (n - erasures - k + 1);
  return {
    algorithm: 'wu',
    boundName: 'the Johnson bound',
    bound: (erasures) => johnsonBound(n - erasures, k - 1),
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

export function wuMethod<E extends Integer>({ field, n, k, structure }: GrsCode<E>): Method<E> {
  const { nodes } = structure;
  return {
    ...wuPlanner(n, k, costsOf(field)),
    search: (received, { radius, multiplicity = 1, listSize = 1, complete }) =>
      field.withKernel((K) => {
        const { erasures, observer } = received;
        const equation = new KeyEquation(K, structure, received);
        const [{ locator: L1, degree: d1 }, { locator: L2, degree: d2 }] = equation.basis();
        observer?.stage?.('syndromes');
        // f2 = 0 leaves L1 itself, and is the only choice when d2 is past the radius.
        if (d2 > radius) return equation.corrected(L1);

        const numerators = nodes.evaluate(K, L2);
        K.scale(numerators, numerators, field.neg(field.one), n);
        const points = {
          multiplicity,
          support: unerased(n, erasures),
          numerators,
          denominators: nodes.evaluate(K, L1),
        };
        const fit = { nodes, listSize, bound: complete ? multiplicity * radius : Infinity, observer };
        const locators = fitFractions(K, fit, points, radius - d1, radius - d2).map(({ numerator, denominator }) =>
          addMultiple(K, multiply(K, numerator, L1), multiply(K, denominator, L2), field.one),
        );
        return [L1, ...locators].flatMap((locator) => equation.corrected(locator));
      }),
  };
}
