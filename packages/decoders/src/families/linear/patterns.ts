// The light patterns in a coset of a linear code, one level of one information set at a time.
//
// A pattern is fixed by its symbols on the set. For each support there, a small field tries every symbol. A large one
// goes through the other positions instead, and lets each be nonzero or solves for a zero there, so that its cost does
// not depend on the field.
import type { FiniteField, Integer } from '@rs/field';
import { type Address, isLight, type Kernel, load, resized } from '@rs/field/kernel';
import type { Received, Steps } from '../../decoding/received.js';
import { binomial } from '../../exhaustive/covering.js';
import { packedRows, searchBits } from './bits.js';
import type { InformationSet } from './information-sets.js';

/** What is sought in a level. */
export interface Quest {
  /** The most nonzero symbols, erasures aside. */
  readonly radius: number;
  /** In the code itself, one multiple of each pattern will do: that which starts with 1. */
  readonly upToScale: boolean;
  /** Whether no nonzero codeword fits within the radius and the erasures, so that zeros may be solved for. */
  readonly solvable: boolean;
}

interface Task<E> {
  /** The rows of the pattern in hand. */
  readonly support: number[];
  /** How many of the first rows have the symbol 1. */
  readonly fixed: number;
  /** The most nonzero symbols outside the set. */
  readonly spare: number;
  readonly progress: Steps | undefined;
  found(symbols: E[]): boolean;
}

export const FALSE_DISTANCE = 'the designedDistance of this code is wrong: it has a lighter codeword';

/** Solving for one choice of zeros takes about as long as trying this many symbols. */
const SOLVING = 2;

function stepsOnSupport(order: number, weight: number, quest: Quest): { trying: number; solving: number } {
  const fixed = Number(quest.upToScale);
  const trying = weight <= fixed ? 1 : (order - 1) ** (weight - fixed);
  return { trying, solving: quest.solvable ? SOLVING * binomial(quest.radius - fixed, weight - fixed) : Infinity };
}

/** About as many steps as a level takes, each an operation on one row. */
export function levelSteps(order: number, k: number, weight: number, quest: Quest): number {
  const { trying, solving } = stepsOnSupport(order, weight, quest);
  return binomial(k, weight) * Math.min(trying, solving);
}

/** Valid within one kernel scope. */
export class Coset<E extends Integer> {
  private readonly table: Address;
  /** Outside the set, the member of the coset that is zero on it. */
  private readonly start: Address;
  private readonly width: number;
  /** The number of positions outside the set that are not erased. */
  private readonly known: number;

  constructor(
    private readonly K: Kernel<E>,
    private readonly field: FiniteField<E>,
    private readonly set: InformationSet,
    { word, erasures }: Received<E>,
  ) {
    const { positions, rest } = set;
    this.width = rest.length;
    this.known = rest.length - erasures.length;
    this.table = K.restore(set.table);
    this.start = load(
      K,
      rest.map((i) => word[i]),
    ).at;
    const negated = load(
      K,
      positions.map((i) => K.scalars.neg(word[i])),
    ).at;
    K.addProduct(this.start, 0, negated, 0, this.table, this.width, 1, positions.length, this.width);
  }

  /** Hands each pattern of the level that is within the radius to `found`, maybe twice. Stops if that returns true. */
  search(weight: number, quest: Quest, found: (pattern: E[]) => boolean, progress?: Steps): boolean {
    const [fixed, spare] = [Number(quest.upToScale), quest.radius - weight];
    if (spare < 0 || weight < fixed) return false;
    const { trying, solving } = stepsOnSupport(Number(this.field.order), weight, quest);
    const support = new Array<number>(weight).fill(0);
    const task = { support, fixed, spare, progress, found: (symbols: E[]) => found(this.pattern(support, symbols)) };
    const mark = this.K.mark();
    const stopped =
      this.set.bits && weight > 0
        ? this.byBits(task, this.set.bits)
        : trying <= solving
          ? this.byTrying(task)
          : this.bySolving(task);
    this.K.release(mark);
    return stopped;
  }

  private byBits(task: Task<E>, bits: Int32Array): boolean {
    const ones = task.support.map(() => this.field.one);
    const start = packedRows(this.K, this.start, 1, 0, this.known);
    return searchBits(bits, this.set.positions.length, start, task, () => task.found(ones));
  }

  private byTrying({ support, fixed, spare, progress, found }: Task<E>): boolean {
    const { K, field, table, width, known } = this;
    const [k, order, weight] = [this.set.positions.length, Number(field.order), support.length];
    const symbols = new Array<E>(weight).fill(field.one);
    const sums = K.allocate(weight * known);
    const extend = (sum: Address, depth: number, from: number): boolean => {
      if (depth === weight) {
        progress?.step();
        return isLight(K, sum, known, spare) && found(symbols);
      }
      const next = sums + depth * known;
      for (let row = from; row <= k - weight + depth; row++) {
        support[depth] = row;
        for (let value = 1; value < (depth < fixed ? 2 : order); value++) {
          symbols[depth] = value === 1 ? field.one : field.element(value);
          if (value > 1) K.scale(next, table + row * width, symbols[depth], known);
          K.add(next, value > 1 ? next : table + row * width, sum, known);
          if (extend(next, depth + 1, row + 1)) return true;
        }
      }
      return false;
    };
    return extend(this.start, 0, 0);
  }

  /** A block holds the rows that are still free and then the pattern, each followed by its symbols on the support. */
  private bySolving({ support, fixed, spare, progress, found }: Task<E>): boolean {
    const { K, field, table, width, known } = this;
    const [k, weight] = [this.set.positions.length, support.length];
    const step = known + weight;
    const solve = (block: Address, free: number, column: number, left: number): boolean => {
      const pattern = block + free * step;
      if (free === 0) {
        progress?.step(SOLVING);
        if (!isLight(K, pattern + column, known - column, left)) return false;
        const symbols = K.read(pattern + known, weight);
        return !symbols.includes(field.zero) && found(symbols);
      }
      for (; left >= 0; column++) {
        if (column === known) throw new RangeError(FALSE_DISTANCE);
        let pivot = 0;
        while (pivot < free && K.isZero(block + pivot * step + column)) pivot++;
        if (pivot < free) {
          const next = pattern + step;
          K.copy(next, block, (free + 1) * step);
          K.eliminate(next + column, step, free + 1, pivot, step - column);
          if (pivot > 0) K.copy(next + pivot * step, next, step);
          if (solve(next + step, free - 1, column + 1, left)) return true;
        }
        if (pivot < free || !K.isZero(pattern + column)) left--;
      }
      return false;
    };

    // Rows go in from the last, so that one whose symbol is fixed at 1 takes the place of the pattern.
    const first = K.zeros((weight + 2) ** 2 * step);
    const slot = (depth: number): Address => first + (weight - 1 - depth) * step;
    for (let depth = 0; depth < weight; depth++) K.set(slot(depth) + known + depth, field.one);
    K.copy(first + weight * step, this.start, known);
    const extend = (depth: number, from: number): boolean => {
      if (depth === weight) return solve(first, weight - fixed, 0, spare);
      for (let row = from; row <= k - weight + depth; row++) {
        K.copy(slot(depth), table + (support[depth] = row) * width, known);
        if (extend(depth + 1, row + 1)) return true;
      }
      return false;
    };
    return extend(0, 0);
  }

  /** The member of the coset with these symbols in these rows, and zero on the rest of the set. */
  private pattern(rows: readonly number[], symbols: readonly E[]): E[] {
    const { K, set, width } = this;
    const pattern = new Array<E>(set.positions.length + width).fill(K.scalars.zero);
    const { at } = resized(K, { at: this.start, length: width }, width);
    rows.forEach((row, i) => {
      pattern[set.positions[row]] = symbols[i];
      K.axpy(at, this.table + row * width, symbols[i], width);
    });
    K.read(at, width).forEach((symbol, c) => (pattern[set.rest[c]] = symbol));
    K.release(at);
    return pattern;
  }
}
