// The Groebner basis of the pairs (A, B) that the unique decoder carries from weight to weight.
//
// It is never taken below a weight `last` that is known in advance. So the coefficients of B below the order of A plus that
// weight are never read, and they are left wrong.
import type { Integer } from '@rs/field';
import type { Address, Kernel, Span } from '@rs/field/kernel';
import { monomial } from '../../curves/presentation/functions.js';
import type { Presentation } from '../../curves/presentation/presentation.js';

/** `lengthA` is the trimmed length of A. `lengthB` is that of B, and is kept only while B leads. */
interface Pair {
  readonly A: Address;
  readonly B: Address;
  lengthA: number;
  lengthB: number;
}

export class VotingBasis<E extends Integer> {
  /** The pairs in which A leads, ties included. */
  private readonly locators: Pair[];
  /** The pairs in which B leads, at `lengthB` modulo the rank. */
  private readonly reducers: Pair[] = [];

  /** Starts from the pairs (0, g) for g in the ideal of the positions, and y_j (1, -h) for the word's function h. */
  constructor(
    private readonly K: Kernel<E>,
    private readonly presentation: Presentation<E>,
    ideal: readonly Span[],
    h: Span,
    private readonly last: number,
  ) {
    const { ring, module } = presentation;
    const F = K.scalars;
    const multiples = module.multiples(K, h);
    // No later step passes the start, but a vote rounds up to a multiple of the rank.
    const size = Math.max(...[...ideal, ...multiples].map(({ length }) => length)) + ideal.length;
    const pair = (lengthA: number, B: Span, factor: E): Pair => {
      const made = { A: K.zeros(size), B: K.zeros(size), lengthA, lengthB: B.length };
      if (lengthA > 0) K.set(made.A + lengthA - 1, F.one);
      K.scale(made.B, B.at, factor, B.length);
      return made;
    };
    for (const g of ideal) this.reducers[g.length % ideal.length] = pair(0, g, F.one);
    this.locators = multiples.map((B, j) => pair(ring.orders.least[j] + 1, B, F.neg(F.one)));
  }

  leastLocator(): Span {
    const { A, lengthA } = this.locators.reduce((least, pair) => (pair.lengthA < least.lengthA ? pair : least));
    return { at: A, length: lengthA };
  }

  /**
   * The coefficient at order s, which is then taken off the word. Each locator names the value that would spare it from
   * growing, with that growth as its weight.
   */
  vote(s: number): E {
    const { K } = this;
    const F = K.scalars;
    const { ring, module } = this.presentation;
    const { rank, least } = module.orders;
    const mark = K.mark();
    // Up to a power of x, these are the products of the monomial of order s with the basis of R.
    const products = module.multiples(K, monomial(K, least[module.orders.classOf(s)]));
    const tally = new Map<E, number>();
    for (const { A, B, lengthA } of this.locators) {
      const growth = this.reducers[(lengthA + s) % rank].lengthB - lengthA - s;
      if (growth <= 0) continue;
      const { at, length } = products[ring.orders.classOf(lengthA - 1)];
      const value = F.neg(F.div(K.get(B + lengthA + s - 1), F.mul(K.get(A + lengthA - 1), K.get(at + length - 1))));
      tally.set(value, growth + (tally.get(value) ?? 0));
    }
    const [value] = [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [F.zero, 0]);
    if (value !== F.zero) this.subtract(value, s, products);
    K.release(mark);
    return value;
  }

  /** From the weight s to s - 1: a locator whose B would lead meets the reducer of that class. */
  lower(s: number): void {
    const { K, locators, reducers } = this;
    for (let i = 0; i < locators.length; i++) {
      const locator = locators[i];
      locator.lengthB = locator.lengthA + s;
      if (K.isZero(locator.B + locator.lengthB - 1)) continue;
      const slot = locator.lengthB % locators.length;
      if (reducers[slot].lengthB > locator.lengthB) [locators[i], reducers[slot]] = [reducers[slot], locator];
      this.cancel(locators[i], reducers[slot]);
    }
  }

  /** Adds `value` times A times the monomial of order s to each B. Only the top of A counts, so this is one matrix product. */
  private subtract(value: E, s: number, products: readonly Span[]): void {
    const { K } = this;
    const { orders } = this.presentation.ring;
    const { rank } = orders;
    const pairs = [...this.locators, ...this.reducers].filter(({ lengthA }) => lengthA > 0);
    const endOf = ({ lengthA }: Pair): number => Math.ceil(lengthA / rank) * rank;
    const width = (Math.ceil((s - this.last) / rank) + 1) * rank;

    // Row r is the product for the rth order of a window that starts at a multiple of the rank. It leads in column r.
    const matrix = K.allocate(width * width);
    const padded = K.allocate(2 * width);
    for (let r = 0; r < rank; r++) {
      const { at, length } = products[orders.classOf(r)];
      const used = Math.min(length, width);
      K.clear(padded, 2 * width);
      K.scale(padded + width - used, at + length - used, value, used);
      K.copyRows(matrix + r * width, rank * width, padded + width - 1 - r, -rank, width / rank, width);
    }
    const [tops, sums] = [K.zeros(pairs.length * width), K.zeros(pairs.length * width)];
    pairs.forEach((pair, i) => {
      const used = Math.min(width, endOf(pair));
      K.copy(tops + (i + 1) * width - used, pair.A + endOf(pair) - used, used);
    });
    K.addProduct(sums, width, tops, width, matrix, width, pairs.length, width, width);
    pairs.forEach((pair, i) => {
      const used = Math.min(width, endOf(pair) + s);
      const top = pair.B + endOf(pair) + s - used;
      K.add(top, top, sums + (i + 1) * width - used, used);
    });
  }

  /** Cancels the leading term of one B by a multiple of another pair. */
  private cancel(target: Pair, by: Pair): void {
    const { K } = this;
    const shift = target.lengthB - by.lengthB;
    const factor = K.scalars.neg(K.scalars.div(K.get(target.B + target.lengthB - 1), K.get(by.B + by.lengthB - 1)));
    if (by.lengthA > 0) {
      K.axpy(target.A + shift, by.A, factor, by.lengthA);
      target.lengthA = Math.max(target.lengthA, by.lengthA + shift);
    }
    const from = Math.max(0, target.lengthA + this.last - shift);
    K.axpy(target.B + shift + from, by.B + from, factor, by.lengthB - from);
  }
}
