// Single plans of `exhaustive` as algorithms of their own, which have no say in its default radius.
import type { Integer } from '@rs/field';
import type { Method } from '../decoding/method.js';
import type { Planner } from '../decoding/planner.js';
import type { Plan, Runnable, Search, Strategy } from '../decoding/search.js';
import { totalCost } from '../thresholds.js';
import { anyRadius, runPlan } from './method.js';
import { type CodeSizes, listCost } from './plans.js';

const NO_PLAN: Plan = { method: 'direct', positions: 0, steps: 0, work: Infinity, memory: 0 };

export function reservePlanner(sizes: CodeSizes, strategy: Strategy): Planner {
  const plan = (radius: number, erasures: number): Plan => {
    const own = strategy(radius, erasures, NO_PLAN);
    return own ? { ...own, ...totalCost(own, listCost(sizes, radius, erasures)) } : NO_PLAN;
  };
  return { ...anyRadius(sizes), cost: plan, plan };
}

export function reserveMethod<E extends Integer>(sizes: CodeSizes, search: Search<E>): Method<E> {
  // Planning takes longer than a quick word, and most words ask the same.
  let last: { radius: number; erasures: number; plan: Runnable<E> } | undefined;
  return {
    ...reservePlanner(sizes, search),
    search(received, { radius }) {
      const erasures = received.erasures.length;
      if (last?.radius !== radius || last.erasures !== erasures)
        last = { radius, erasures, plan: search(radius, erasures, NO_PLAN)! };
      return runPlan(last.plan, received, radius);
    },
  };
}

/** The `direct` plan that runs this algorithm. */
export function asDirectPlan<P extends Planner>(planner: P): P {
  return { ...planner, algorithm: 'exhaustive', plan: () => ({ method: 'direct', positions: 0, steps: 1 }) };
}
