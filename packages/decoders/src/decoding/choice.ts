// The choice for one word: at its radius or the default one, or else a refusal.
import type { Integer } from '@rs/field';
import { measuredCosts, type Pricing, watchedCosts } from '../costs/pricing.js';
import { type Choice, Chooser, type Task } from './chooser.js';
import { defaultRadius } from './default-radius.js';
import { checkedLimits, UNLIMITED } from './limits.js';
import type { Plan } from './method.js';
import { type DecodeObserver, wantsInterpolant } from './observer.js';
import type { DecoderParameters } from './options.js';
import { checkErasureCount, refusal } from './refusals.js';
import { UndecidedError } from './undecided.js';

/** Hands a word that it cannot settle to the best of the other methods. */
function withStandIn<E extends Integer>(chooser: Chooser<E>, { plan, parameters }: Choice<E>): Plan<E> {
  return {
    ...plan,
    run(received) {
      try {
        return plan.run(received);
      } catch (error) {
        const other = error instanceof UndecidedError && chooser.standIn(parameters.radius, received.erasures.length);
        if (!other) throw error;
        return other.plan.run(received);
      }
    },
  };
}

/** Adds the degrees of the interpolation that an observer would get. Programs read them whatever `auto` chooses. */
function withWatchedDegrees<E extends Integer>(
  chooser: Chooser<E>,
  parameters: DecoderParameters,
  erasures: number,
): DecoderParameters {
  const { algorithm, radius, ...rest } = parameters;
  const bestOf = (one: Chooser<E>): Choice<E> | undefined => one.best(one.ownChoices(radius, erasures));
  const choice = bestOf(new Chooser(chooser.task, watchedCosts)) ?? bestOf(chooser);
  return Object.freeze({ algorithm, radius, ...choice?.plan.degrees, ...rest });
}

export const pricingFor = (observer?: DecodeObserver): Pricing =>
  wantsInterpolant(observer) ? watchedCosts : measuredCosts;

/** Throws if the radius is past the bound or the limits. */
export function choose<E extends Integer>(
  task: Task<E>,
  erasures: number,
  radius = task.options.radius,
  observer?: DecodeObserver,
): Choice<E> {
  const { options } = task;
  if (task.algorithm.input === 'soft') radius = new Chooser(task, measuredCosts, UNLIMITED).largestRadius(erasures);
  const usual = radius === undefined ? defaultRadius(task, erasures) : -1;
  // A default radius is the same on every backend, so the default limit on work does not refuse it on a slow one.
  const maxWork = options.maxWork ?? (usual >= 0 && !wantsInterpolant(observer) ? Infinity : undefined);
  const chooser = new Chooser(task, pricingFor(observer), checkedLimits({ ...options, maxWork }));
  checkErasureCount(chooser, erasures);
  radius ??= Math.max(0, usual);
  const choices = chooser.choices(radius, erasures, { mayForce: options.allowIncomplete });
  const choice = chooser.best(choices);
  if (!choice) throw refusal(chooser, radius, erasures, choices[0]);
  if (choice.method.isFallible) return { ...choice, plan: withStandIn(chooser, choice) };
  const isReserve = task.algorithm.servesObservers && choice.plan.search;
  return isReserve ? { ...choice, parameters: withWatchedDegrees(chooser, choice.parameters, erasures) } : choice;
}
