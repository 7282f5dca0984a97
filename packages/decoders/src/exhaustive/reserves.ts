// Single plans of `exhaustive` as algorithms of their own, which have no say in its default radius.
import type { Method } from '../decoding/method.js';
import type { Planner } from '../decoding/planner.js';
import type { Plan, Runnable, Search, Strategy } from '../decoding/search.js';
import { methodBy, plannerBy, type PlannerOf } from './method.js';
import type { CodeSizes } from './plans.js';

const NO_PLAN: Plan = { method: 'direct', positions: 0, steps: 0, work: Infinity, memory: 0 };

export function reservePlanner(sizes: CodeSizes, strategy: Strategy): PlannerOf<Plan> {
  return plannerBy(sizes, (radius, erasures) => strategy(radius, erasures, NO_PLAN) ?? NO_PLAN);
}

export function reserveMethod<E>(sizes: CodeSizes, search: Search<E>): Method<E> {
  // A plan of infinite work is never chosen, so each that runs is the search's own.
  return methodBy(reservePlanner(sizes, search) as PlannerOf<Runnable<E>>);
}

/** The `direct` plan that runs this algorithm. */
export function asDirectPlan<P extends Planner>(planner: P): P {
  return { ...planner, algorithm: 'exhaustive', plan: () => ({ method: 'direct', positions: 0, steps: 1 }) };
}
