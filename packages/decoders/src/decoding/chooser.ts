// The chooser: of the methods that reach a radius within the limits, the one of least estimated work.
import type { Integer } from '@rs/field';
import type { Cost } from '../costs/algebra.js';
import { measuredCosts, type Pricing } from '../costs/pricing.js';
import type { Algorithm, Methods } from './algorithm.js';
import { lastPassing } from './degrees.js';
import { checkedLimits, UNLIMITED, withinLimits } from './limits.js';
import type { Method, Plan, Request } from './method.js';
import type { DecoderOptions, DecoderParameters } from './options.js';
import type { StructuredCode } from './structure.js';

export interface Choice<E extends Integer> {
  readonly method: Method<E>;
  readonly plan: Plan<E>;
  readonly parameters: DecoderParameters;
}

/** One algorithm on one code, with checked options. */
export interface Task<E extends Integer> {
  readonly code: StructuredCode<E>;
  readonly algorithm: Algorithm;
  readonly options: DecoderOptions;
  readonly helpers?: Methods;
}

export const isFixed = ({ multiplicity, listSize, derivativeDegree }: DecoderOptions): boolean =>
  (multiplicity ?? listSize ?? derivativeDegree) !== undefined;

function choiceOf<E extends Integer>(method: Method<E>, request: Request): Choice<E> | undefined {
  const plan = method.plan(request);
  if (!plan) return undefined;
  const parameters = Object.freeze({
    algorithm: method.algorithm,
    radius: request.radius,
    ...plan.degrees,
    complete: !request.isForced && !request.isHopeful,
    work: Math.ceil(plan.work),
    memory: Math.ceil(plan.memory),
    ...(plan.search && { plan: Object.freeze(plan.search) }),
  });
  return { method, plan, parameters };
}

/** Complete ones first, and then by work. */
function ranked<E extends Integer>(choices: readonly (Choice<E> | undefined)[]): Choice<E>[] {
  return choices
    .filter((choice) => choice !== undefined)
    .sort(({ parameters: a }, { parameters: b }) => Number(b.complete) - Number(a.complete) || a.work - b.work);
}

/** The choices for a task, at one set of prices. */
export class Chooser<E extends Integer> {
  /** The algorithm's own, without its reserves. */
  readonly methods: readonly Method<E>[];
  /** Whether a radius counts as reached where nearly all random errors are decoded. */
  readonly isHopeful: boolean;
  private reserves: readonly Method<E>[] | undefined;
  private lastResorts: readonly Method<E>[] | undefined;

  constructor(
    readonly task: Task<E>,
    readonly costsOf: Pricing = measuredCosts,
    readonly limits: Cost = checkedLimits(task.options),
  ) {
    const { algorithm, options } = task;
    const rows = (algorithm.among ?? [algorithm]).filter(({ degrees }) => degrees || !isFixed(options));
    this.methods = rows.flatMap(({ methods }) => this.built(methods));
    this.isHopeful = Boolean(options.allowIncomplete) && algorithm.incomplete === 'hopeful';
  }

  /** The methods for a word with this many erasures. */
  methodsAt(erasures: number): readonly Method<E>[] {
    const { algorithm, options, code } = this.task;
    if (!algorithm.lastResorts || this.methods.some((method) => method.bound(erasures) >= 0)) return this.methods;
    if (isFixed(options) || this.costsOf(code.field).isNominal) return this.methods;
    return (this.lastResorts ??= this.built(algorithm.lastResorts));
  }

  /** The largest radius with a complete list, at any cost. Negative if there are too many erasures. */
  bound(erasures: number): number {
    return Math.max(...this.methodsAt(erasures).map((method) => method.bound(erasures)));
  }

  /** The largest radius that is worth trying. */
  farthest(erasures: number): number {
    return this.isHopeful ? this.task.code.n - erasures : this.bound(erasures);
  }

  /** The largest radius that is reached within the limits; -1 if there is none. */
  largestRadius(erasures: number): number {
    return lastPassing(0, this.farthest(erasures), (radius) => this.best(this.choices(radius, erasures)) !== undefined);
  }

  /** The first of these that is within the limits. */
  best(choices: readonly Choice<E>[]): Choice<E> | undefined {
    return choices.find(({ parameters }) => withinLimits(parameters, this.limits));
  }

  /** The choices among the algorithm's own methods, best first. If it `mayForce`, fixed degrees run past their guarantee. */
  ownChoices(radius: number, erasures: number, { mayForce = false, largest }: Latitude = {}): Choice<E>[] {
    const { code, options } = this.task;
    const request = { radius, erasures, options, largest };
    const isForced = mayForce && Boolean(options.multiplicity && options.listSize) && radius <= code.n - erasures;
    return ranked(
      this.methodsAt(erasures).map((method) => {
        const isHopeful = radius > method.bound(erasures);
        const choice = isHopeful && !this.isHopeful ? undefined : choiceOf(method, { ...request, isHopeful });
        return choice ?? (isForced ? choiceOf(method, { ...request, isForced }) : undefined);
      }),
    );
  }

  /** The same with the reserves. */
  choices(radius: number, erasures: number, latitude?: Latitude): Choice<E>[] {
    const { code, algorithm, options } = this.task;
    let choices = this.ownChoices(radius, erasures, latitude);
    if (!algorithm.reserves || isFixed(options) || this.methods.every((method) => radius > method.bound(erasures)))
      return choices;
    const isSure = this.best(choices) !== undefined;
    if (isSure && algorithm.servesObservers && this.costsOf(code.field).isWatched) return choices;
    for (const method of (this.reserves ??= this.built(algorithm.reserves))) {
      if (method.isFallible && !isSure && !algorithm.mayBeUndecided) continue;
      const toBeat = this.best(choices)?.parameters ?? UNLIMITED;
      choices = ranked([...choices, choiceOf(method, { radius, erasures, toBeat })]);
    }
    return choices;
  }

  /** The best choice for a word that a fallible method has left undecided. */
  standIn(radius: number, erasures: number): Choice<E> | undefined {
    const methods = this.built(this.task.algorithm.standIns!).filter((method) => radius <= method.bound(erasures));
    return this.best(ranked(methods.map((method) => choiceOf(method, { radius, erasures }))));
  }

  private built(methods: Methods): Method<E>[] {
    return methods(this.task.code, { costsOf: this.costsOf, helpers: this.task.helpers });
  }
}

interface Latitude {
  readonly mayForce?: boolean;
  /** The largest multiplicity to try. */
  readonly largest?: number;
}
