// `exhaustive`: complete lists at any radius, by the cheapest of enumeration, the other algorithms and the searches
// that a family has of its own.
import type { Integer } from '@rs/field';
import { totalCost } from '../costs/algebra.js';
import { listCost } from '../costs/lists.js';
import type { Pricing } from '../costs/pricing.js';
import { cheapest, innerPlan, johnsonAmong, type Method, type Plan } from '../decoding/method.js';
import { Progress } from '../decoding/progress.js';
import type { StructuredCode } from '../decoding/structure.js';
import { enumerationMethod } from './enumeration.js';
import { searchMethod } from './search.js';

const DIRECT = { method: 'direct', positions: 0, steps: 1 } as const;

/** The cheapest of some searches, or the last of equals, with the cost of the list added and its progress reported. */
export function listingMethod<E extends Integer>(
  code: StructuredCode<E>,
  costsOf: Pricing,
  searches: readonly Method<E>[],
): Method<E> {
  return searchMethod(code, ({ radius, erasures }) => {
    let best: Plan<E> | undefined;
    for (const { plan } of searches) best = cheapest([plan({ radius, erasures, toBeat: best }), best]);
    if (!best) return undefined;
    const { search, run } = best;
    const cost = totalCost(best, listCost(costsOf(code.field), code, radius, erasures));
    return {
      ...cost,
      search,
      run({ word, erasures, observer, signal }) {
        const progress = new Progress({ observer, signal }, search!.steps, cost.work);
        return progress.finish(run({ word, erasures, observer, signal, progress }));
      },
    };
  });
}

/** `others` are the methods that `auto` chooses among. */
export function exhaustiveMethod<E extends Integer>(
  code: StructuredCode<E>,
  costsOf: Pricing,
  others: readonly Method<E>[],
  searches: readonly Method<E>[],
): Method<E> {
  const direct = searchMethod(code, ({ radius, erasures }) => {
    const plan = innerPlan(others, radius, erasures);
    return plan && { ...plan, search: DIRECT };
  });
  return {
    ...listingMethod(code, costsOf, [enumerationMethod(code, costsOf), direct, ...searches]),
    usualRadius: (erasures) => Math.max(-1, johnsonAmong(others, erasures)) + 1,
  };
}

/** Another algorithm's method, as the plan `direct`. */
export function asDirect<E extends Integer>(method: Method<E>): Method<E> {
  return {
    ...method,
    algorithm: 'exhaustive',
    runs: method.algorithm,
    plan(request) {
      const plan = method.plan(request);
      return plan && { ...plan, search: DIRECT };
    },
  };
}
