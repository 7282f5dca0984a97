// Soft decoding by trials: `unique` decodes several hard words that are made from one soft word.
import type { Integer } from '@rs/field';
import type { Cost } from '../costs/algebra.js';
import { listCost } from '../costs/lists.js';
import type { Costs } from '../costs/pricing.js';
import { lastPassing } from '../decoding/degrees.js';
import { innerPlan, type Method, type Plan } from '../decoding/method.js';
import type { DecodeObserver } from '../decoding/observer.js';
import { differences } from '../decoding/positions.js';
import type { Found, Word } from '../decoding/received.js';
import type { StructuredCode } from '../decoding/structure.js';

/** `unique` on one code, at its full radius for any number of erasures. */
export class UniqueTrials<E extends Integer> {
  private readonly plans = new Map<number, Plan<E>>();
  private knownDistance: number | undefined;

  constructor(
    readonly code: StructuredCode<E>,
    private readonly unique: readonly Method<E>[],
    readonly costs: Costs,
  ) {}

  /** Negative if there are too many erasures. */
  radius(erasures: number): number {
    return Math.max(...this.unique.map((method) => method.bound(erasures)));
  }

  /** The lower bound on the minimum distance up to which `unique` decodes. */
  distance(): number {
    return (this.knownDistance ??= 1 + lastPassing(0, this.code.n, (erasures) => this.radius(erasures) >= 0));
  }

  /** Of `count` trials with so many erasures each, and the codewords that they find. */
  cost(count: number, erasures: number): Cost {
    const { code, costs } = this;
    const [{ work, memory }, list] = [this.plan(erasures), listCost(costs, code, this.radius(erasures), erasures)];
    return {
      work: count * (work + costs.rates.trialSymbol * code.n + costs.rates.trialErasure * erasures + list.work),
      memory: memory + count * list.memory,
    };
  }

  /** The one codeword within the radius of a word, if there is any. */
  decode({ word, erasures }: Word<E>, observer?: DecodeObserver): Found<E> | undefined {
    if (this.radius(erasures.length) < 0) return undefined;
    const found = this.plan(erasures.length).run({ word, erasures, observer });
    return found.find((one) => this.isNear(one, { word, erasures }));
  }

  /** Whether the codeword is the one that `decode` gives for this word. */
  isNear({ codeword }: Found<E>, { word, erasures }: Word<E>): boolean {
    const radius = this.radius(erasures.length);
    return differences(codeword, word, 1, erasures, radius).length <= radius;
  }

  private plan(erasures: number): Plan<E> {
    if (!this.plans.has(erasures)) this.plans.set(erasures, innerPlan(this.unique, this.radius(erasures), erasures)!);
    return this.plans.get(erasures)!;
  }
}

/** The hard decisions with these positions erased, among which are the soft word's own erasures. */
export function erasing<E>({ word }: Word<E>, positions: readonly number[], zero: E): Word<E> {
  const erased = word.slice();
  for (const i of positions) erased[i] = zero;
  return { word: erased, erasures: [...positions].sort((i, j) => i - j) };
}
