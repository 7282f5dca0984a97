// Soft decoding by trials: `unique` decodes several hard words that are made from one soft word.
import type { Integer } from '@rs/field';
import type { Cost } from '../costs/algebra.js';
import { listCost } from '../costs/lists.js';
import type { Costs } from '../costs/pricing.js';
import { lastPassing } from '../decoding/degrees.js';
import { innerPlan, type Method, type Plan } from '../decoding/method.js';
import type { DecodeObserver } from '../decoding/observer.js';
import type { DecoderOptions } from '../decoding/options.js';
import { differences } from '../decoding/positions.js';
import type { Found, Word } from '../decoding/received.js';
import { type Beliefs, refusingHardWords } from '../decoding/soft.js';
import type { StructuredCode } from '../decoding/structure.js';

/** The trials of one algorithm. They must find all that `unique` finds from the hard decisions. */
export interface Schedule<E> {
  readonly cost: Cost;
  words(beliefs: Beliefs<E>): Iterable<Word<E>>;
}

/** `unique` on one code, at its full radius for any number of erasures. */
export class UniqueTrials<E extends Integer> {
  private readonly plans = new Map<number, Plan<E>>();
  private knownDistance: number | undefined;

  constructor(
    readonly code: StructuredCode<E>,
    private readonly unique: readonly Method<E>[],
    private readonly costs: Costs,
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
      work: count * (work + costs.rates.trialSymbol * code.n + list.work),
      memory: memory + count * list.memory,
    };
  }

  /** The one codeword within the radius of a word, if there is any. */
  decode({ word, erasures }: Word<E>, observer?: DecodeObserver): Found<E> | undefined {
    if (this.radius(erasures.length) < 0) return undefined;
    const found = this.plan(erasures.length).run({ word, erasures, observer });
    return found.find((one) => this.isNear(one, { word, erasures }));
  }

  /** The method of an algorithm that lists what its trials find. */
  method(algorithm: Method<E>['algorithm'], scheduleFor: (options: DecoderOptions) => Schedule<E>): Method<E> {
    return {
      algorithm,
      boundName: this.unique[0].boundName,
      bound: (erasures) => this.radius(erasures),
      plan: ({ options }) => {
        const { cost, words } = scheduleFor(options!);
        return {
          work: cost.work + this.costs.rates.softPosition * this.code.n,
          memory: cost.memory,
          run: refusingHardWords(algorithm),
          soft: { symbols: 0, run: (beliefs, observer) => ({ candidates: this.decodeAll(words(beliefs), observer) }) },
        };
      },
    };
  }

  /** A word near the first or the latest codeword would only give that again, so a clean soft word takes one decoding. */
  private decodeAll(words: Iterable<Word<E>>, observer?: DecodeObserver): Found<E>[] {
    const list = new Map<string, Found<E>>();
    let [first, latest]: (Found<E> | undefined)[] = [];
    for (const word of words) {
      if ((first && this.isNear(first, word)) || (latest && this.isNear(latest, word))) continue;
      const found = this.decode(word, observer);
      if (!found) continue;
      if (first) latest = found;
      else first = found;
      const positions = differences(found.codeword, first.codeword, 1, []);
      list.set(`${positions} ${positions.map((i) => found.codeword[i])}`, found);
    }
    return [...list.values()];
  }

  private isNear({ codeword }: Found<E>, { word, erasures }: Word<E>): boolean {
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
