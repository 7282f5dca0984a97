// List recovery (Guruswami and Sudan, 1999): Q passes s times through every symbol of every set, so a codeword that
// meets t sets has the score s t. With N symbols in all, some s works exactly when t^2 > N w, for the weight w of y.
import type { Integer, Vector } from '@rs/field';
import { checkArray, checkInteger, checkKeys } from '@rs/field/kernel';
import type { Cost } from '../costs/algebra.js';
import type { BlockCode } from '../decoding/code.js';
import { compareWords } from '../decoding/decoder.js';
import { type Degrees, lastPassing, leastDegrees } from '../decoding/degrees.js';
import { checkedLimits, excessOver, withinLimits } from '../decoding/limits.js';
import type { DecodeObserver } from '../decoding/observer.js';
import type { WeightedInterpolator } from '../decoding/soft.js';

/** The symbols that may stand at each position. A position may have none. */
export type SymbolSets<E extends Integer = Integer> = readonly (Vector<E> | ReadonlySet<E>)[];

/** The options of `listRecover`. */
export interface RecoveryOptions {
  /** The number of sets that a codeword must meet. */
  readonly agreements: number;
  /** The limit on estimated work. Default: 6e10. */
  readonly maxWork?: number;
  /** The limit on estimated memory, in bytes. Default: 2^30. */
  readonly maxMemory?: number;
  readonly observer?: DecodeObserver;
}

/** A codeword that meets many of the sets. */
export interface Recovered<E extends Integer = Integer> {
  readonly codeword: E[];
  readonly message: E[];
  /** The number of positions whose set holds the codeword's symbol. */
  readonly agreements: number;
  /** The other positions, ascending. */
  readonly missedPositions: number[];
}

/** The largest that is tried. It keeps all counts exact in floating point, and is far past what could run. */
const RECOVERY_MULTIPLICITY = 2000;

/** The counting for some sets. */
class Recovery {
  /** The sets that take part in the interpolation. Each of the others is taken to be met. */
  readonly seen: readonly ReadonlySet<Integer>[];
  readonly granted: number;
  /** The symbols in them. */
  private readonly total: number;
  private readonly limits: Cost;

  constructor(
    private readonly interpolator: WeightedInterpolator<Integer>,
    sets: readonly ReadonlySet<Integer>[],
    options: Partial<RecoveryOptions>,
  ) {
    this.seen = sets.map((set, position) => (interpolator.unseen?.includes(position) ? new Set() : set));
    this.granted = sets.filter((set, position) => set.size > this.seen[position].size).length;
    this.total = this.seen.reduce((sum, set) => sum + set.size, 0);
    this.limits = checkedLimits(options);
  }

  /** The least multiplicity and list size. Throws if there are none within the limits. */
  degrees(agreements: number): Degrees {
    const plan = this.plan(agreements);
    if (plan && this.fits(plan)) return plan;
    const [n, { weight }] = [this.seen.length, this.interpolator];
    const least = this.leastAgreements();
    const advice = least > n ? 'no number of agreements works; use smaller sets' : `the least that works is ${least}`;
    const subject = `recovery from ${agreements} agreements with ${this.total} symbols in the sets`;
    if ((agreements - this.granted) ** 2 <= this.total * weight) {
      const bound = `which needs ${this.granted ? `(agreements - ${this.granted})` : 'agreements'}^2 > ${this.total} * ${weight}`;
      throw new RangeError(`${subject} is past the Johnson bound, ${bound}; ${advice}`);
    }
    const need = plan ? excessOver(plan, this.limits) : `a multiplicity past the limit of ${RECOVERY_MULTIPLICITY}`;
    throw new RangeError(`${subject} needs ${need}; ${advice}`);
  }

  leastAgreements(): number {
    return 1 + lastPassing(1, this.seen.length, (agreements) => !this.fits(this.plan(agreements)));
  }

  private fits(cost: Cost | undefined): boolean {
    return cost !== undefined && withinLimits(cost, this.limits);
  }

  private plan(given: number): (Degrees & Cost) | undefined {
    const { interpolator, total } = this;
    const agreements = Math.max(0, given - this.granted);
    if (agreements ** 2 <= total * interpolator.weight) return undefined;
    const conditions = (s: number): number => (total * s * (s + 1)) / 2;
    const counting = {
      feasible: (s: number, l: number) => interpolator.unknowns(s * agreements - 1, l) > conditions(s),
      bestListSize: (s: number) =>
        Math.max(1, interpolator.weight === 0 ? conditions(s) : Math.floor((s * agreements - 1) / interpolator.weight)),
    };
    const degrees = leastDegrees(counting, { largest: RECOVERY_MULTIPLICITY });
    return degrees && { ...degrees, ...interpolator.cost(conditions(degrees.multiplicity), degrees.listSize) };
  }
}

function checkedSets<E extends Integer>({ field, n }: BlockCode<E>, sets: unknown): Set<E>[] {
  checkArray(sets, 'the sets');
  if (sets.length !== n) throw new RangeError(`there are ${sets.length} sets, but this code has ${n} positions`);
  return Array.from(sets, (set, i) => {
    const symbols = Object.prototype.toString.call(set) === '[object Set]' ? [...(set as Set<unknown>)] : set;
    checkArray(symbols, `set ${i}`);
    return new Set(Array.from(symbols, (symbol) => field.check(symbol, `a symbol of set ${i}`)));
  });
}

/** Every codeword that meets at least `agreements` of the sets, most agreements first. */
export function recoverWith<E extends Integer>(
  interpolator: WeightedInterpolator<E>,
  code: BlockCode<E>,
  sets: SymbolSets<E>,
  options: RecoveryOptions,
): Recovered<E>[] {
  const checked = checkedSets(code, sets);
  checkKeys(options, 'the options', ['agreements', 'maxWork', 'maxMemory', 'observer']);
  const least = checkInteger(options.agreements, 'agreements', 1, code.n);
  const recovery = new Recovery(interpolator, checked, options);
  if (checked.filter((set) => set.size > 0).length < least) return [];

  const { multiplicity, listSize } = recovery.degrees(least);
  const points = recovery.seen.flatMap((set, position) =>
    Array.from(set as ReadonlySet<E>, (symbol) => ({ position, symbol, multiplicity })),
  );
  const list = interpolator
    .fit(points, multiplicity * (least - recovery.granted) - 1, listSize, options.observer)
    .map(({ codeword, message }) => {
      const missedPositions = [...codeword.keys()].filter((i) => !checked[i].has(codeword[i]));
      return { codeword, message, agreements: code.n - missedPositions.length, missedPositions };
    })
    .filter(({ agreements }) => agreements >= least)
    .sort((a, b) => b.agreements - a.agreements || compareWords(a.codeword, b.codeword));
  options.observer?.stage?.('candidates');
  return list.filter(({ codeword }, i) => i === 0 || compareWords(codeword, list[i - 1].codeword) !== 0);
}

/** The least `agreements` that `recoverWith` takes with these sets and limits; n + 1 if there is none. */
export function leastAgreementsWith<E extends Integer>(
  interpolator: WeightedInterpolator<E>,
  code: BlockCode<E>,
  sets: SymbolSets<E>,
  limits: Pick<RecoveryOptions, 'maxWork' | 'maxMemory'>,
): number {
  checkKeys(limits, 'the limits', ['maxWork', 'maxMemory']);
  return new Recovery(interpolator, checkedSets(code, sets), limits).leastAgreements();
}
