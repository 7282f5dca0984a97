// Reed-Solomon lists past the Johnson bound. Assuming j positions correct leaves an [n - j, k - j] code with the same
// distance, whose Johnson radius is larger. Doing so for every set of a covering family finds every codeword.
//
// If f(a) = c then f = c + (x - a) g, and the word for g is the divided difference (value - c) / (x - a). The sets of a
// group are walked as a tree, so that each costs about one such division.
import type { Integer } from '@rs/field';
import { addMultiple, type Address, invertAll, isLight, type Kernel, load, multiply } from '@rs/field/kernel';
import type { Pricing } from '../../costs/pricing.js';
import { UNLIMITED } from '../../decoding/limits.js';
import { cheapest, innerPlan, type Method, type Plan } from '../../decoding/method.js';
import { unerased } from '../../decoding/positions.js';
import type { Found, Received } from '../../decoding/received.js';
import { binomial, coveringGroups, familySize } from '../../exhaustive/covering.js';
import { searchMethod } from '../../exhaustive/search.js';
import { fitFractions, fitPolynomials } from '../../interpolation/curve-fitting.js';
import { pointsAbove } from '../../interpolation/plane.js';
import { guruswamiSudanMethod } from './guruswami-sudan.js';
import { KeyEquation } from './key-equation.js';
import type { GrsCode, GrsStructure } from './structure.js';
import { wuMethod } from './wu.js';

interface Shortening {
  readonly radius: number;
  readonly positions: number;
  /** What decodes each shortened word, unless its dimension is 0 or 1. */
  readonly shortened?: Pick<Plan<unknown>, 'degrees'> & Pick<Method<Integer>, 'algorithm'>;
}

/** Shortening by more positions is tried only down to the dimensions 1 and 0. */
const LARGEST_SHORTENING = 4096;

/** Assumes j positions correct. Undefined if the shortened code cannot be decoded to the radius. */
export function shorteningPlan<E extends Integer>(
  code: GrsCode<E>,
  costsOf: Pricing,
  radius: number,
  erasures: number,
  j: number,
): (Plan<E> & Shortening) | undefined {
  const { field, n, k, structure } = code;
  const { rates, product, pointwise, bytes } = costsOf(field);
  // Only their degrees and costs are used, which depend on the sizes alone.
  const smaller = { field, structure, n: n - j, k: k - j } as GrsCode<E>;
  const methods = [guruswamiSudanMethod(smaller, costsOf), wuMethod(smaller, costsOf)];
  const shortened = k - j > 1 ? innerPlan(methods, radius, erasures) : undefined;
  if (k - j > 1 && !shortened?.degrees) return undefined;
  const groups = coveringGroups(n - erasures, radius, j);
  const steps = familySize(groups, j);
  // The sets of a group share their beginnings, and these make a tree with one division at each vertex.
  const vertices = groups.reduce((sum, { size, count }) => sum + count * binomial(size + 1, j), 0);
  const division = rates.shorteningDivision + n * (pointwise + product);
  const [vote, test] = [
    rates.shorteningVoteCall + rates.shorteningVote * n,
    rates.shorteningTestCall + rates.shorteningTest * radius,
  ];
  const decoding = shortened?.work ?? (k - j === 1 ? vote : test);
  const tables = n * (j + groups[groups.length - 1].size + 8);
  const shortening = { radius, positions: j, shortened };
  return {
    ...shortening,
    search: { method: 'shortening', positions: j, steps },
    work: vertices * division + steps * decoding + n * n * rates.shorteningTable * pointwise,
    memory: tables * bytes + (shortened?.memory ?? 0),
    run: (received) => field.withKernel((K) => new Walk(K, structure, received, shortening).run()),
  };
}

/** Takes the cheapest number of positions. Needs k <= n - erasures - radius, and a radius of at least half the distance. */
export function shorteningMethod<E extends Integer>(code: GrsCode<E>, costsOf: Pricing): Method<E> {
  const { n, k } = code;
  return searchMethod(code, ({ radius, erasures, toBeat = UNLIMITED }) => {
    if (n - erasures - radius < k || 2 * radius <= n - erasures - k) return undefined;
    let best: Plan<E> | undefined;
    for (let j = k; j > 0; j = j < k ? Math.min(j - 1, LARGEST_SHORTENING) : j - 1) {
      const steps = familySize(coveringGroups(n - erasures, radius, j), j);
      if (j < k - 1 && 1000 * steps >= Math.min(toBeat.work, 1e24)) continue;
      const plan = shorteningPlan(code, costsOf, radius, erasures, j);
      if (plan && cheapest([toBeat, plan]) === plan) toBeat = best = plan;
    }
    return best;
  });
}

class Walk<E extends Integer> {
  private readonly known: number[];
  private readonly equation: KeyEquation<E>;
  private readonly found = new Map<string, Found<E>>();
  /** The positions assumed correct, and the value that each had when it was chosen. */
  private readonly assumed: number[] = [];
  private readonly differences: E[] = [];
  /** 1 at the positions that are not erased. */
  private readonly mask: Address;

  constructor(
    private readonly K: Kernel<E>,
    private readonly code: GrsStructure<E>,
    private readonly received: Received<E>,
    private readonly plan: Shortening,
  ) {
    this.known = unerased(code.n, received.erasures);
    this.equation = new KeyEquation(K, code, received);
    this.mask = K.zeros(code.n);
    for (const i of this.known) K.set(this.mask + i, K.scalars.one);
  }

  run(): Found<E>[] {
    const { K, code, known } = this;
    const { radius, positions } = this.plan;
    // Every locator is a multiple of the first of the basis if the second is longer than the radius.
    const [first, second] = this.equation.basis();
    if (second.degree > radius) return this.equation.corrected(first.locator);

    const solve = this.solver();
    const values = code.values(K, code.load(K, this.received.word));
    let start = 0;
    for (const { size, count } of coveringGroups(known.length, radius, positions)) {
      for (let g = 0; g < count; g++) this.walk(known.slice(start, (start += size)), values, solve);
    }
    return [...this.found.values()];
  }

  /** Calls `solve` on the shortened word of each set in the group. It is zero at assumed and erased positions. */
  private walk(group: readonly number[], word: Address, solve: (values: Address) => void): void {
    const { K, mask, assumed, differences } = this;
    const { n, nodes } = this.code;
    const j = this.plan.positions;
    const top = K.mark();
    const reciprocals = group.map((p) => {
      const { at } = load(
        K,
        nodes.points.map((x, i) => (i === p ? K.scalars.one : K.scalars.sub(x, nodes.points[p]))),
      );
      invertAll(K, at, n);
      K.pointwise(at, at, mask, n);
      return at;
    });
    const levels = K.allocate(j * n);
    // An explicit stack, as j may run to thousands: chosen[d] is the index in the group that is assumed at depth d.
    const chosen = new Int32Array(j);
    for (let depth = 0; depth >= 0;) {
      const index = chosen[depth];
      if (index > group.length - j + depth) {
        if (--depth >= 0) chosen[depth]++;
        continue;
      }
      const values = levels + depth * n;
      K.copy(values, depth === 0 ? word : values - n, n);
      assumed[depth] = group[index];
      differences[depth] = K.get(values + group[index]);
      K.axpy(values, mask, K.scalars.neg(differences[depth]), n);
      K.pointwise(values, values, reciprocals[index], n);
      if (depth < j - 1) {
        chosen[++depth] = index + 1;
        continue;
      }
      for (const p of assumed) K.set(values + p, K.scalars.zero);
      const mark = K.mark();
      solve(values);
      K.release(mark);
      this.received.progress?.step();
      chosen[depth]++;
    }
    K.release(top);
  }

  /** The positions of the shortened word. */
  private support(): number[] {
    return unerased(
      this.code.n,
      [...this.received.erasures, ...this.assumed].sort((a, b) => a - b),
    );
  }

  private solver(): (values: Address) => void {
    const { K, code } = this;
    const { radius, positions, shortened } = this.plan;
    const terms = code.k - positions;
    if (terms === 0) return (values) => isLight(K, values, code.n, radius) && this.keepPolynomial([]);
    if (terms === 1) return (values) => this.vote(values);

    const { nodes, n } = code;
    const { multiplicity, listSize } = shortened!.degrees!;
    if (shortened!.algorithm === 'guruswami-sudan') {
      const fit = { nodes, listSize, bound: multiplicity * (this.known.length - positions - radius) };
      return (values) => {
        const support = this.support();
        for (const g of fitPolynomials(K, fit, pointsAbove(K, support, values, multiplicity), terms)) {
          const at = nodes.evaluate(K, load(K, g));
          if (support.filter((i) => K.get(at + i) !== K.get(values + i)).length <= radius) this.keepPolynomial(g);
        }
      };
    }

    // Wu's points do not depend on the shortening: a position that is assumed correct is just left out.
    const [{ locator: L1, degree: d1 }, { locator: L2, degree: d2 }] = this.equation.basis();
    this.equation.corrected(L1).forEach((found) => this.keep(found));
    const numerators = nodes.evaluate(K, L2);
    K.scale(numerators, numerators, K.scalars.neg(K.scalars.one), n);
    const fit = { nodes, listSize, bound: multiplicity * radius };
    return () => {
      const points = { multiplicity, support: this.support(), numerators, denominators: nodes.evaluate(K, L1) };
      for (const { numerator, denominator } of fitFractions(K, fit, points, radius - d1, radius - d2)) {
        const locator = addMultiple(K, multiply(K, numerator, L1), multiply(K, denominator, L2), K.scalars.one);
        this.equation.corrected(locator).forEach((found) => this.keep(found));
      }
    };
  }

  /** In dimension 1, g is a constant that the shortened word takes often enough. */
  private vote(values: Address): void {
    const { K, known, assumed } = this;
    const needed = known.length - assumed.length - this.plan.radius;
    // The zeros at the assumed positions are no votes.
    const votes = new Map<E, number>().set(K.scalars.zero, -assumed.length);
    for (const i of known) {
      const value = K.get(values + i);
      const count = (votes.get(value) ?? 0) + 1;
      votes.set(value, count);
      if (count === needed) this.keepPolynomial([value]);
    }
  }

  /** Undoes the shortening: Newton's form, with g as its innermost term. */
  private keepPolynomial(g: readonly E[]): void {
    const { K, code, assumed, differences } = this;
    const j = assumed.length;
    const at = K.allocate(code.k);
    K.write(at + j, g);
    for (let d = j - 1; d >= 0; d--) {
      K.set(at + d, differences[d]);
      K.axpy(at + d, at + d + 1, K.scalars.neg(code.nodes.points[assumed[d]]), code.k - d - 1);
    }
    this.keep(code.fromPolynomial(K, K.read(at, code.k)));
    K.release(at);
  }

  private keep(found: Found<E>): void {
    this.found.set(String(found.message), found);
  }
}
