// Decoding of errors and erasures below half the distance.
import type { Integer } from '@rs/field';
import type { Method } from '../decoding/method.js';
import { costsOf } from '../thresholds.js';
import { KeyEquation } from './key-equation.js';
import { uniquePlanner } from './planners.js';
import type { GrsCode } from './structure.js';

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
