// Decoding of errors and erasures below half the distance.
import type { Integer } from '@rs/field';
import type { Method } from '../../decoding/method.js';
import type { Planner } from '../../decoding/planner.js';
import { costsOf, type FieldCosts, syndromeCost } from '../../thresholds.js';
import { KeyEquation } from './key-equation.js';
import type { GrsCode } from './structure.js';

export function uniquePlanner(n: number, k: number, costs: FieldCosts): Planner {
  return {
    algorithm: 'unique',
    boundName: 'half the distance',
    bound: (erasures) => Math.floor((n - erasures - k) / 2),
    cost: () => syndromeCost(costs, n, n - k),
  };
}

export function uniqueMethod<E extends Integer>({ field, n, k, structure }: GrsCode<E>): Method<E> {
  return {
    ...uniquePlanner(n, k, costsOf(field)),
    search: (received) =>
      field.withKernel((K) => {
        const equation = new KeyEquation(K, structure, received);
        const locator = equation.shortestLocator();
        received.observer?.stage?.('syndromes');
        return equation.corrected(locator);
      }),
  };
}
