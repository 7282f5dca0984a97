// List recovery (Guruswami and Sudan, 1999): Q passes s times through every symbol of every set, so a codeword that
// meets t sets has the score s t. With N symbols in all, some s works exactly when t^2 > N w, for the weight w of y.
import type { Integer } from '@rs/field';
import { checkArray, checkInteger, checkKeys } from '@rs/field/kernel';
import type { Code } from '../codes/types.js';
import { fitterFor } from '../decoding/create.js';
import { compareWords } from '../decoding/decoder.js';
import { checkOptions, MAX_MEMORY, MAX_WORK } from '../parameters/choice.js';
import { type Degrees, lastPassing, leastDegrees } from '../parameters/planner.js';
import type { Cost } from '../thresholds.js';
import type { FitSizes, Fitter } from './fitter.js';
import type { Recovered, RecoveryOptions, SymbolSets } from './types.js';

/** Keeps all counts exact in floating point, and is far past what could run. */
const LARGEST_MULTIPLICITY = 2000;

/** The counting for sets with `total` symbols in all. */
class Recovery {
  private readonly maxWork: number;
  private readonly maxMemory: number;

  constructor(
    private readonly sizes: FitSizes,
    private readonly total: number,
    { maxWork = MAX_WORK, maxMemory = MAX_MEMORY }: Partial<RecoveryOptions>,
  ) {
    checkOptions({ maxWork, maxMemory });
    this.maxWork = maxWork;
    this.maxMemory = maxMemory;
  }

  /** The least multiplicity and list size. Throws if there are none within the limits. */
  degrees(agreements: number): Degrees {
    const plan = this.plan(agreements);
    if (plan && this.fits(plan)) return plan;
    const { n, weight } = this.sizes;
    const least = this.leastAgreements();
    const advice = least > n ? 'no number of agreements works; use smaller sets' : `the least that works is ${least}`;
    const subject = `recovery from ${agreements} agreements with ${this.total} symbols in the sets`;
    if (agreements ** 2 <= this.total * weight) {
      const bound = `which needs agreements^2 > ${this.total} * ${weight}`;
      throw new RangeError(`${subject} is past the Johnson bound, ${bound}; ${advice}`);
    }
    const need = !plan
      ? `a multiplicity past the limit of ${LARGEST_MULTIPLICITY}`
      : plan.work > this.maxWork
        ? `an estimated work ${plan.work.toExponential(1)}, past the limit of ${this.maxWork.toExponential(1)} (maxWork raises it)`
        : `an estimated ${Math.ceil(plan.memory / 2 ** 20)} MiB, past the limit of ${Math.ceil(this.maxMemory / 2 ** 20)} MiB (maxMemory raises it)`;
    throw new RangeError(`${subject} needs ${need}; ${advice}`);
  }

  leastAgreements(): number {
    return 1 + lastPassing(1, this.sizes.n, (agreements) => !this.fits(this.plan(agreements)));
  }

  private fits(cost: Cost | undefined): boolean {
    return cost !== undefined && cost.work <= this.maxWork && cost.memory <= this.maxMemory;
  }

  private plan(agreements: number): (Degrees & Cost) | undefined {
    const { sizes, total } = this;
    if (agreements ** 2 <= total * sizes.weight) return undefined;
    const conditions = (s: number): number => (total * s * (s + 1)) / 2;
    const counting = {
      feasible: (s: number, l: number) => sizes.unknowns(s * agreements - 1, l) > conditions(s),
      bestListSize: (s: number) =>
        Math.max(1, sizes.weight === 0 ? conditions(s) : Math.floor((s * agreements - 1) / sizes.weight)),
    };
    const degrees = leastDegrees(counting, {}, LARGEST_MULTIPLICITY);
    return degrees && { ...degrees, ...sizes.cost(conditions(degrees.multiplicity), degrees.listSize) };
  }
}

function requireFitter<E extends Integer>(code: Code<E>): Fitter<E> {
  const fitter = fitterFor(code);
  if (!fitter) throw new RangeError(`list recovery needs a Reed-Solomon or AG code, but got ${code.name}`);
  return fitter;
}

function checkedSets<E extends Integer>({ field, n }: Code<E>, sets: unknown): Set<E>[] {
  checkArray(sets, 'the sets');
  if (sets.length !== n) throw new RangeError(`there are ${sets.length} sets, but this code has ${n} positions`);
  return Array.from(sets, (set, i) => {
    const symbols = Object.prototype.toString.call(set) === '[object Set]' ? [...(set as Set<unknown>)] : set;
    checkArray(symbols, `set ${i}`);
    return new Set(Array.from(symbols, (symbol) => field.check(symbol, `a symbol of set ${i}`)));
  });
}

const totalSize = (sets: readonly Set<unknown>[]): number => sets.reduce((sum, set) => sum + set.size, 0);

/**
 * Every codeword of a Reed-Solomon or AG code that meets at least `agreements` of the sets, most agreements first.
 * Throws at once if that is past the Johnson bound or the limits, and names the least number that works.
 *
 * @example
 * const code = grsCode(GF(7), { k: 2, points: [0, 1, 2, 3] });
 * listRecover(code, [[1, 5], [2, 5], [3, 5], [4, 5]], { agreements: 4 }); // the codewords 1 2 3 4 and 5 5 5 5
 */
export function listRecover<E extends Integer>(
  code: Code<E>,
  sets: SymbolSets<E>,
  options: RecoveryOptions,
): Recovered<E>[] {
  const fitter = requireFitter(code);
  const checked = checkedSets(code, sets);
  checkKeys(options, 'the options', ['agreements', 'maxWork', 'maxMemory', 'observer']);
  const least = checkInteger(options.agreements, 'agreements', 1, code.n);
  const recovery = new Recovery(fitter, totalSize(checked), options);
  if (checked.filter((set) => set.size > 0).length < least) return [];

  const { multiplicity, listSize } = recovery.degrees(least);
  const points = checked.flatMap((set, position) => Array.from(set, (symbol) => ({ position, symbol, multiplicity })));
  const list = fitter
    .fit(points, multiplicity * least - 1, listSize, options.observer)
    .map(({ codeword, message }) => {
      const missedPositions = [...codeword.keys()].filter((i) => !checked[i].has(codeword[i]));
      return { codeword, message, agreements: code.n - missedPositions.length, missedPositions };
    })
    .filter(({ agreements }) => agreements >= least)
    .sort((a, b) => b.agreements - a.agreements || compareWords(a.codeword, b.codeword));
  options.observer?.stage?.('candidates');
  return list.filter(({ codeword }, i) => i === 0 || compareWords(codeword, list[i - 1].codeword) !== 0);
}

/** The least `agreements` that `listRecover` takes with these sets and limits; n + 1 if there is none. */
export function leastAgreements<E extends Integer>(
  code: Code<E>,
  sets: SymbolSets<E>,
  limits: Pick<RecoveryOptions, 'maxWork' | 'maxMemory'> = {},
): number {
  const fitter = requireFitter(code);
  checkKeys(limits, 'the limits', ['maxWork', 'maxMemory']);
  return new Recovery(fitter, totalSize(checkedSets(code, sets)), limits).leastAgreements();
}
