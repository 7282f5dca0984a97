// A way to find the complete list at any radius. `exhaustive` takes the cheapest of those that a code has.
import type { Cost } from '../thresholds.js';
import type { Found, Received } from './method.js';
import type { SearchPlan } from './options.js';

export interface Plan extends SearchPlan, Cost {}

/**
 * The plan for a radius of at most n - erasures, or undefined where the way does not apply. `toBeat` is the cost of
 * the best plan so far, past which there is no need to look.
 */
export type Strategy<P extends Plan = Plan> = (radius: number, erasures: number, toBeat: Cost) => P | undefined;

/** Counts the steps of a search, and throws once it is cancelled. */
export interface Steps {
  step(count?: number): void;
}

export interface Runnable<E> extends Plan {
  /** Codewords, among which are all within the radius. Counts at most `steps` on `progress`. */
  run(received: Received<E>, radius: number, progress: Steps): Found<E>[];
}

export type Search<E> = Strategy<Runnable<E>>;

/** A strategy, with the way to carry out its plans. */
export function searchBy<E, P extends Plan>(strategy: Strategy<P>, runner: (plan: P) => Runnable<E>['run']): Search<E> {
  return (radius, erasures, toBeat) => {
    const plan = strategy(radius, erasures, toBeat);
    return plan && { ...plan, run: runner(plan) };
  };
}
