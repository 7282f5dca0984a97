// Decoding of errors and erasures below half the distance.
import type { Integer } from '@rs/field';
import { syndromeCost } from '../../costs/algebra.js';
import type { Pricing } from '../../costs/pricing.js';
import type { Method, Plan } from '../../decoding/method.js';
import { uniqueReach } from './bounds.js';
import { KeyEquation } from './key-equation.js';
import type { GrsCode } from './structure.js';

export function uniqueMethod<E extends Integer>({ field, n, k, structure }: GrsCode<E>, costsOf: Pricing): Method<E> {
  const run: Plan<E>['run'] = (received) =>
    field.withKernel((K) => {
      const equation = new KeyEquation(K, structure, received);
      const locator = equation.shortestLocator();
      received.observer?.stage?.('syndromes');
      return equation.corrected(locator);
    });
  return {
    algorithm: 'unique',
    ...uniqueReach({ n, k }),
    plan: () => ({ ...syndromeCost(costsOf(field), n, n - k), run }),
  };
}
