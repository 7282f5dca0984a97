// Decoding below half the designed distance by the majority voting of Lee, Bras-Amoros and O'Sullivan (2012).
//
// The pairs (A, B) of functions with A v + B = 0 at every point, v the received word, form an F[x]-module. Its Groebner
// basis, where A weighs s more than its pole order, is carried from a large s downwards. At each pole order s of the
// message, the basis votes on that coefficient, and the winner is taken off the word. As soon as one A v + B has too
// small a pole order to vanish at all correct positions, -B / A is the rest of the message: so only about genus
// many votes are held.
import type { Integer } from '@rs/field';
import { type Address, type Kernel, type Span, trim } from '@rs/field/kernel';
import type { Pricing } from '../../costs/pricing.js';
import { multiplesOf, timesPowerOfY } from '../../curves/functions.js';
import { reduce } from '../../curves/ideals.js';
import type { Method } from '../../decoding/method.js';
import type { Found, Received } from '../../decoding/received.js';
import { fibreWork, idealWork, rowWork } from './costs.js';
import type { AgStructure, StructuredAgCode } from './structure.js';

/** `lengthA` is the trimmed length of A. `lengthB` is that of B, and is kept only while B leads. */
interface Pair {
  readonly A: Address;
  readonly B: Address;
  lengthA: number;
  lengthB: number;
}

class VotingBasis<E extends Integer> {
  /** The a pairs in which A leads, ties included. */
  private readonly locators: Pair[];
  /** The a pairs in which B leads, at `lengthB` modulo a. */
  private readonly reducers: Pair[] = [];

  /** Starts from the pairs (0, g) for g in the ideal of the points, and y^j (1, -h) for the word's function h. */
  constructor(
    private readonly K: Kernel<E>,
    private readonly structure: AgStructure<E>,
    ideal: readonly Span[],
    h: Span,
  ) {
    const { equation, n } = structure;
    const { a, b } = equation;
    // The ideal and h stay below pole order n + a b, and no later step passes its start.
    const pair = (lengthA: number, B: Span, factor: E): Pair => {
      const made = { A: K.zeros(n + 2 * a * b), B: K.zeros(n + 2 * a * b), lengthA, lengthB: B.length };
      if (lengthA > 0) K.set(made.A + lengthA - 1, K.scalars.one);
      K.scale(made.B, B.at, factor, B.length);
      return made;
    };
    for (const g of ideal) this.reducers[g.length % a] = pair(0, g, K.scalars.one);
    this.locators = multiplesOf(K, equation, h).map((B, j) => pair(b * j + 1, B, K.scalars.neg(K.scalars.one)));
  }

  leastLocator(): Pair {
    return this.locators.reduce((least, pair) => (pair.lengthA < least.lengthA ? pair : least));
  }

  /** The coefficient at pole order s. Each locator names the value that would spare it from growing, by that growth. */
  vote(s: number): E {
    const { K } = this;
    const F = K.scalars;
    const { equation, semigroup } = this.structure;
    // y^a is this multiple of x^b, up to smaller pole orders.
    const wrap = F.neg(equation.terms.find(([, i]) => i === equation.b)![0]);
    const tally = new Map<E, number>();
    for (const { A, B, lengthA } of this.locators) {
      const growth = this.reducers[(lengthA + s) % equation.a].lengthB - lengthA - s;
      if (growth <= 0) continue;
      const wraps = semigroup.yDegree(lengthA - 1) + semigroup.yDegree(s) >= equation.a;
      const value = F.neg(F.div(K.get(B + lengthA + s - 1), F.mul(K.get(A + lengthA - 1), wraps ? wrap : F.one)));
      tally.set(value, growth + (tally.get(value) ?? 0));
    }
    return [...tally].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [F.zero, 0])[0];
  }

  /** Takes `value` times the monomial of pole order s off the word. */
  subtract(value: E, s: number): void {
    const { K } = this;
    const { equation, semigroup } = this.structure;
    const j = semigroup.yDegree(s);
    const mark = K.mark();
    for (const { A, B, lengthA } of [...this.locators, ...this.reducers]) {
      const product = timesPowerOfY(K, equation, { at: A, length: lengthA }, j);
      K.axpy(B + s - equation.b * j, product.at, value, product.length);
      K.release(mark);
    }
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

  /** Cancels the leading term of one B by a multiple of another pair. */
  private cancel(target: Pair, by: Pair): void {
    const { K } = this;
    const shift = target.lengthB - by.lengthB;
    const factor = K.scalars.neg(K.scalars.div(K.get(target.B + target.lengthB - 1), K.get(by.B + by.lengthB - 1)));
    K.axpy(target.B + shift, by.B, factor, by.lengthB);
    if (by.lengthA === 0) return;
    K.axpy(target.A + shift, by.A, factor, by.lengthA);
    target.lengthA = Math.max(target.lengthA, by.lengthA + shift);
  }
}

function decodeByVoting<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  { word, erasures, observer }: Received<E>,
  radius: number,
): Found<E>[] {
  const { equation, semigroup, fibres, n, m } = structure;
  const ideal = fibres.ideal(K, erasures);
  const h = reduce(K, fibres.interpolate(K, word), ideal);
  const basis = new VotingBasis(K, structure, ideal, h);
  const agreements = n - erasures.length - radius;
  let s = Math.max(m, h.length - 1);
  const f = { at: K.zeros(s + 1), length: s + 1 };
  for (; s >= 0 && basis.leastLocator().lengthA + s > agreements; s--) {
    if (s <= m && semigroup.has(s)) {
      K.set(f.at + s, basis.vote(s));
      if (!K.isZero(f.at + s)) basis.subtract(K.get(f.at + s), s);
    }
    basis.lower(s);
  }
  observer?.stage?.('interpolation');

  const { A, B, lengthA } = basis.leastLocator();
  reduce(K, { at: B, length: lengthA + s }, multiplesOf(K, equation, { at: A, length: lengthA }), (c, i, j) =>
    K.set(f.at + equation.a * i + equation.b * j, K.scalars.neg(c)),
  );
  return structure.found(K, trim(K, f));
}

export function agUniqueMethod<E extends Integer>({ structure }: StructuredAgCode<E>, costsOf: Pricing): Method<E> {
  const { field, semigroup, equation, fibres, n, m, k } = structure;
  const { a, b, genus } = semigroup;
  const costs = costsOf(field);
  return {
    algorithm: 'unique',
    boundName: 'half the designed distance',
    bound: (erasures) => Math.floor((n - erasures - m - 1) / 2),
    plan({ radius, erasures }) {
      const ideal = idealWork(costs, semigroup, Math.min(n, fibres.stragglers + (a - 1) * erasures));
      const start = rowWork(costs, Math.max(0, a * fibres.nodes.size - n), n + a * b);
      const lowering = rowWork(costs, 2 * a * (2 * radius + 3 * genus), n / 2 + genus);
      const votes = Math.min(k, Math.max(0, 2 * radius + genus + m + 1 - n + erasures));
      const voting = rowWork(costs, votes * a * a * (equation.terms.length + 3), radius + 2 * genus);
      return {
        work:
          costs.rates.curveCall +
          2 * fibreWork(structure, costs) +
          ideal +
          start +
          lowering +
          voting +
          rowWork(costs, k, radius + genus),
        memory: 16 * a * (n + 2 * a * b) * costs.bytes,
        run: (received) => field.withKernel((K) => decodeByVoting(K, structure, received, radius)),
      };
    },
  };
}
