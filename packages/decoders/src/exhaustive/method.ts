// `exhaustive`: complete lists at any radius, by the cheapest of shortening, enumeration and the other algorithms.
import type { Integer } from '@rs/field';
import { load } from '@rs/field/kernel';
import type { Code } from '../codes/types.js';
import type { Found, Method, Received } from '../decoding/method.js';
import type { Planner } from '../parameters/planner.js';
import type { GrsStructure } from '../reed-solomon/structure.js';
import { costsOf } from '../thresholds.js';
import { type Alphabet, enumerate } from './enumeration.js';
import { cheapestPlan, type CodeSizes, type Plan } from './plans.js';
import { Progress } from './progress.js';
import { searchShortened } from './shortening.js';

/** `others` are the code's other algorithms. */
export function exhaustivePlanner<P extends Planner>(
  sizes: CodeSizes,
  others: readonly P[],
): Omit<Planner, 'plan'> & { plan(radius: number, erasures: number): Plan<P> } {
  let last: { radius: number; erasures: number; plan: Plan<P> } | undefined;
  const plan = (radius: number, erasures: number): Plan<P> => {
    if (last?.radius !== radius || last.erasures !== erasures)
      last = { radius, erasures, plan: cheapestPlan(sizes, others, radius, erasures) };
    return last.plan;
  };
  return {
    algorithm: 'exhaustive',
    boundName: 'the length',
    bound: (erasures) => sizes.n - erasures,
    usualRadius: (erasures) => Math.max(-1, ...others.map((planner) => planner.bound(erasures))) + 1,
    cost: plan,
    plan,
  };
}

/** Carries out a plan. `structure` is present for a Reed-Solomon code. */
export function runPlan<E extends Integer>(
  code: Code<E>,
  structure: GrsStructure<E> | undefined,
  received: Received<E>,
  radius: number,
  plan: Plan<Method<E>>,
): Found<E>[] {
  const progress = new Progress(received, plan.steps, plan.work);
  let found: Found<E>[];
  if (plan.direct) {
    const { planner, degrees, work, memory } = plan.direct;
    const { algorithm } = planner;
    found = planner.search(received, { algorithm, radius, ...degrees, complete: true, work, memory });
  } else if (plan.method === 'shortening') {
    found = searchShortened(structure!, received, radius, plan, progress);
  } else {
    const plain: Alphabet<E> = { load: (K, symbols) => load(K, symbols).at, read: (K, at) => K.read(at, code.n) };
    found = enumerate(code, structure ?? plain, received, radius, progress);
  }
  progress.finish();
  return found;
}

export function exhaustiveMethod<E extends Integer>(
  code: Code<E>,
  structure: GrsStructure<E> | undefined,
  others: readonly Method<E>[],
): Method<E> {
  const { field, n, k, designedDistance } = code;
  const sizes = { n, k, designedDistance, order: Number(field.order), costs: costsOf(field), shortens: !!structure };
  const planner = exhaustivePlanner(sizes, others);
  return {
    ...planner,
    search: (received, { radius }) =>
      runPlan(code, structure, received, radius, planner.plan(radius, received.erasures.length)),
  };
}
