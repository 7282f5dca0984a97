// A method of one code as a method of another, through a reduction.
import type { Integer } from '@rs/field';
import { totalCost } from '../costs/algebra.js';
import { listCost } from '../costs/lists.js';
import type { Pricing } from '../costs/pricing.js';
import { innerPlan, type Method, type Plan } from './method.js';
import { symbolsAt } from './positions.js';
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
  const { base, scale = 1, symbols } = reduction;
  const { bound, johnson, interpolator } = method;
  const costs = costsOf(base.field);

  /** Without `symbols`, the two codes have the same alphabet. Soft words go through the interpolator, and not through a plan. */
  const through = (plan: Plan<Integer>): Plan<E> => ({
    ...plan,
    soft: undefined,
    run(received) {
      const word = symbols ? received.word.map(symbols.lift) : received.word;
      const found = plan.run({ ...received, word, erasures: symbolsAt(received.erasures, scale) });
      return symbols ? symbols.restrict(found) : (found as ReturnType<Plan<E>['run']>);
    },
  });
  const later = new Map<string, Plan<E> | undefined>();
  function planAt(radius: number, erasures: number): Plan<E> | undefined {
    const key = `${radius} ${erasures}`;
    if (later.size > REMEMBERED) later.clear();
    if (!later.has(key)) {
      const plan = innerPlan([...helpers, method], radius * scale, erasures * scale);
      later.set(key, plan && through(plan));
    }
    return later.get(key);
  }

  return {
    ...method,
    isInherited: true,
    bound: (erasures) => Math.floor(bound(erasures * scale) / scale),
    johnson: johnson && ((erasures) => Math.floor(johnson(erasures * scale) / scale)),
    plan(request) {
      const [radius, erasures] = [request.radius * scale, request.erasures * scale];
      const plan = method.plan({ ...request, radius, erasures });
      if (!plan) return undefined;
      if (reduction.plan) return reduction.plan(through(plan), request, costs, planAt);
      // A search goes through the whole list of the base, which may be far longer than the code's.
      return { ...through(plan), ...(plan.search && totalCost(plan, listCost(costs, base, radius, erasures))) };
    },
    interpolator: interpolator &&
      symbols && {
        ...interpolator,
        fit(points, ...rest) {
          const lifted = points.map((point) => ({ ...point, symbol: symbols.lift(point.symbol) }));
          return symbols.restrict(interpolator.fit(lifted, ...rest));
        },
      },
  };
}
