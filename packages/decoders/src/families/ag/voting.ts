// The Groebner basis of the pairs (A, B) that the unique decoder carries from weight to weight.
//
// Once the top part f of the message is known, the basis is that of the pairs (A, B + A f). Only one coefficient of each is read
// at a time, so A f is never formed.
import type { Integer } from '@rs/field';
import { type Address, type Kernel, resized, type Span, trim } from '@rs/field/kernel';
import { monomial } from '../../curves/presentation/functions.js';
import type { Presentation } from '../../curves/presentation/presentation.js';

interface Pair<E> {
  readonly A: Address;
  readonly B: Address;
  /** The trimmed length of A. */
  lengthA: number;
  /** The length of B + A f, and its last coefficient. A locator's are those that the current weight allows it. */
  length: number;
  lead: E;
}

export class VotingBasis<E extends Integer> {
  /** The pairs in which A leads, ties included. */
  private readonly locators: Pair<E>[];
  /** The other pairs, at their length modulo the rank. */
  private readonly reducers: Pair<E>[] = [];
  /** The orders from m down at which votes can be held. */
  private readonly width: number;
  /** Row j holds the top of y_j f, moved so that it ends like f. */
  private readonly products: Address;
  /** Entry i of row c is the coefficient of y_j f that is i below that end, for the j whose order is c - m + i modulo the rank. */
  private readonly factors: Address;
  /** Whether f is 0. */
  private isFresh = true;

  /** Starts at the weight s, from a basis in which the locators come first. It is never taken below the weight `last`. */
  constructor(
    private readonly K: Kernel<E>,
    private readonly presentation: Presentation<E>,
    basis: readonly (readonly [A: Span, B: Span])[],
    private readonly m: number,
    [s, last]: readonly [number, number],
  ) {
    const rank = basis.length / 2;
    // No length passes those at the start, and B passes it by less than the orders that have been voted on.
    this.width = Math.max(0, m - last);
    const size = this.width + basis.reduce((most, [A, B]) => Math.max(most, A.length + s, B.length), 0);
    const pairs = basis.map(([A, B]) => ({
      A: resized(K, A, size).at,
      B: resized(K, B, size).at,
      lengthA: A.length,
      length: B.length,
      lead: B.length > 0 ? K.get(B.at + B.length - 1) : K.scalars.zero,
    }));
    this.locators = pairs.slice(0, rank);
    for (const pair of pairs.slice(rank)) this.reducers[pair.length % rank] = pair;
    this.products = K.zeros(2 * rank * this.width);
    this.factors = this.products + rank * this.width;
  }

  /** The locator of least order. */
  least(): Pair<E> {
    return this.locators.reduce((least, pair) => (pair.lengthA < least.lengthA ? pair : least));
  }

  /** Its A and B. */
  leastPair(): [Span, Span] {
    const { A, B, lengthA } = this.least();
    return [{ at: A, length: lengthA }, trim(this.K, { at: B, length: lengthA + this.m })];
  }

  /** From the weight s to s - 1. A locator whose B + A f would lead meets the reducer of that class. */
  lower(s: number): void {
    const { K, locators, reducers, m } = this;
    const F = K.scalars;
    if (!this.isFresh) this.gather(s);
    for (const locator of locators) {
      locator.length = locator.lengthA + s;
      locator.lead = K.get(locator.B + locator.length - 1);
      if (!this.isFresh) locator.lead = F.add(locator.lead, this.topOfProduct(locator, s));
    }
    if (s <= m && this.presentation.module.orders.has(s)) this.vote(s);
    for (let i = 0; i < locators.length; i++) {
      const locator = locators[i];
      if (locator.lead === F.zero) continue;
      const slot = locator.length % locators.length;
      if (reducers[slot].length > locator.length) [locators[i], reducers[slot]] = [reducers[slot], locator];
      this.cancel(locators[i], reducers[slot]);
    }
  }

  /** Adds the term of order s to f. Each locator names the value that would spare it from growing, with that growth as its weight. */
  private vote(s: number): void {
    const { K, locators, width, m } = this;
    const F = K.scalars;
    const { ring, module } = this.presentation;
    const { rank, least } = module.orders;
    const mark = K.mark();
    // Up to a power of x, these are the products of the monomial of order s with the y_j.
    const products = module.multiples(K, monomial(K, least[module.orders.classOf(s)]));
    const slopes = locators.map(({ A, lengthA }) => {
      const { at, length } = products[ring.orders.classOf(lengthA - 1)];
      return F.mul(K.get(A + lengthA - 1), K.get(at + length - 1));
    });
    const tally = new Map<E, number>();
    locators.forEach(({ length, lead }, i) => {
      const growth = this.reducers[length % rank].length - length;
      if (growth <= 0) return;
      const value = F.neg(F.div(lead, slopes[i]));
      tally.set(value, growth + (tally.get(value) ?? 0));
    });
    const [value] = [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [F.zero, 0]);
    if (value !== F.zero) {
      locators.forEach((locator, i) => (locator.lead = F.add(locator.lead, F.mul(value, slopes[i]))));
      const end = width - (m - s);
      products.forEach(({ at, length }, j) => {
        const used = Math.min(length, end);
        K.axpy(this.products + j * width + end - used, at + length - used, value, used);
      });
      this.isFresh = false;
      this.gather(s);
    }
    K.release(mark);
  }

  /** Brings the entries of `factors` for the order s up to date. */
  private gather(s: number): void {
    const { K, width, m } = this;
    const { rank, least } = this.presentation.ring.orders;
    for (let j = 0; j < rank; j++)
      K.set(
        this.factors + ((least[j] + s) % rank) * width + m - s,
        K.get(this.products + (j + 1) * width - 1 - (m - s)),
      );
  }

  /** The coefficient of A f at the order of A plus s. */
  private topOfProduct({ A, lengthA }: Pair<E>, s: number): E {
    const terms = this.m - s + 1;
    const used = Math.min(terms, lengthA);
    const row = this.factors + ((lengthA - 1 + s) % this.locators.length) * this.width;
    return this.K.dot(A + lengthA - used, row + terms - used, used);
  }

  /** Cancels the leading term of one pair by a multiple of another. */
  private cancel(target: Pair<E>, by: Pair<E>): void {
    const { K } = this;
    const shift = target.length - by.length;
    const factor = K.scalars.neg(K.scalars.div(target.lead, by.lead));
    if (by.lengthA === 0) return K.axpy(target.B + shift, by.B, factor, by.length);
    K.axpy(target.A + shift, by.A, factor, by.lengthA);
    K.axpy(target.B + shift, by.B, factor, Math.max(by.length, by.lengthA + this.m));
    target.lengthA = Math.max(target.lengthA, by.lengthA + shift);
  }
}
