// A method of one code as a method of another, through a reduction.
import type { Integer } from '@rs/field';
import { totalCost } from '../costs/algebra.js';
import { listCost } from '../costs/lists.js';
import type { Pricing } from '../costs/pricing.js';
import { innerPlan, type Method, type Plan } from './method.js';
import { symbolsAt } from './positions.js';
import type { Found } from './received.js';
import type { Reduction } from './structure.js';

/** Plans for later runs that are remembered. */
const REMEMBERED = 4096;

/** `helpers` are other methods of the base, which later runs may use where they are cheaper. */
export function inherited<E extends Integer>(
  method: Method<Integer>,
  reduction: Reduction<E>,
  costsOf: Pricing,
  helpers: readonly Method<Integer>[] = [],
): Method<E> {
  const { base, scale = 1, erased = 0, point, unseen = [] } = reduction;
  const { bound, johnson, usualRadius, interpolator } = method;
  const costs = costsOf(base.field);
  const inBase = (erasures: number): number => Math.max(0, erasures * scale + erased);
  const words = reduction.words ?? (({ word, erasures }) => [{ word, erasures: symbolsAt(erasures, scale) }]);
  const restrict = reduction.restrict ?? ((found) => found as Found<E>[]);

  /** Soft words go through the interpolator, and not through a plan. */
  const through = (plan: Plan<Integer>): Plan<E> => ({
    ...plan,
    soft: undefined,
    run: (received) =>
      words(received).flatMap(({ word, erasures }) => restrict(plan.run({ ...received, word, erasures }))),
  });
  const later = new Map<string, Plan<E> | undefined>();
  function planAt(radius: number, erasures: number): Plan<E> | undefined {
    const key = `${radius} ${erasures}`;
    if (later.size > REMEMBERED) later.clear();
    if (!later.has(key)) {
      const plan = innerPlan([...helpers, method], radius * scale, inBase(erasures));
      later.set(key, plan && through(plan));
    }
    return later.get(key);
  }

  return {
    ...method,
    isInherited: true,
    bound: (erasures) => Math.floor(bound(inBase(erasures)) / scale),
    johnson: johnson && ((erasures) => Math.floor(johnson(inBase(erasures)) / scale)),
    usualRadius: usualRadius && ((erasures) => Math.floor(usualRadius(inBase(erasures)) / scale)),
    plan(request) {
      const [radius, erasures] = [request.radius * scale, inBase(request.erasures)];
      const plan = radius + erasures > base.n ? undefined : method.plan({ ...request, radius, erasures });
      if (!plan) return undefined;
      if (reduction.plan) return reduction.plan(through(plan), request, costs, planAt);
      // A search goes through the whole list of the base, which may be far longer than the code's.
      return { ...through(plan), ...(plan.search && totalCost(plan, listCost(costs, base, radius, erasures))) };
    },
    interpolator: interpolator &&
      point && {
        ...interpolator,
        unseen: [
          ...unseen,
          ...(interpolator.unseen?.flatMap(reduction.positionOf ?? ((position) => [position])) ?? []),
        ],
        fit: (points, ...rest) => restrict(interpolator.fit(points.map(point), ...rest)),
      },
  };
}
