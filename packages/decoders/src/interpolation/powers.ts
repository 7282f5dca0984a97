// The key equations of power decoding, for h rows at once (Puchinger and Rosenkilde).
//
// With L the locator of the wrong positions and r the word, the polynomials P_j = L^s f^j, for the multi-indices |j| <= l,
// make L^s (f - r_a)^i vanish to order min(|i|, s) at each point a. That is linear in the P_j, with constant factors. It is
// the module of the paper's equations, in which an interpolant of the word stands for r_a.
//
// Re-encoding first takes r to 0 at k anchors. With D their vanishing polynomial, D^min(|j|, s) then divides P_j.
import {
  type Address,
  divide,
  entryOf,
  type Kernel,
  load,
  multiply,
  PointSet,
  resized,
  type Span,
} from '@rs/field/kernel';
import type { Steps } from '../decoding/received.js';
import { basisOf } from './engine.js';
import { taylorTables } from './hasse.js';
import type { Conditions } from './problem.js';

/** The unerased positions, cut into k anchors and the rest. */
export interface Anchors<E> {
  readonly positions: readonly number[];
  readonly head: PointSet<E>;
  readonly tail: PointSet<E>;
}

export function anchorsAt<E>({ points }: PointSet<E>, positions: readonly number[], k: number): Anchors<E> {
  const own = positions.map((i) => points[i]);
  return { positions, head: new PointSet(own.slice(0, k)), tail: new PointSet(own.slice(k)) };
}

export interface PowerFit<E> {
  /** For each row, its values at all points of the code. */
  readonly rows: readonly (readonly E[])[];
  readonly radius: number;
  /** At most `listSize`. */
  readonly multiplicity: number;
  readonly listSize: number;
  readonly progress: Steps;
}

/** The monomials in h variables of degree up to l, by degree, each as the ascending list of its variables. */
export function monomials(h: number, l: number): number[][] {
  const list: number[][] = [[]];
  for (let i = 0; list[i].length < l; i++) for (let r = list[i].at(-1) ?? 0; r < h; r++) list.push([...list[i], r]);
  return list;
}

/** At (j count + i) size, the coefficient of y^j in (y + c)^i at each point, where the c of variable r start at `c + r size`. */
export function binomialTable<E>(K: Kernel<E>, powers: readonly number[][], c: Address, size: number): Address {
  const count = powers.length;
  const indices = new Map(powers.map((power, j) => [String(power), j]));
  const table = K.zeros(count * count * size);
  const term = K.allocate(size);
  const entry = (j: number, i: number): Address => table + (j * count + i) * size;
  K.write(table, new Array<E>(size).fill(K.scalars.one));
  const divisors = [new Set([0])];
  for (let i = 1; i < count; i++) {
    const [parent, r] = [indices.get(String(powers[i].slice(0, -1)))!, powers[i].at(-1)!];
    divisors.push(new Set(divisors[parent]));
    for (const j of divisors[parent]) {
      // No variable of the parent comes after r.
      const higher = indices.get(String([...powers[j], r]))!;
      divisors[i].add(higher);
      K.pointwise(term, entry(j, parent), c + r * size, size);
      K.add(entry(j, i), entry(j, i), term, size);
      K.add(entry(higher, i), entry(higher, i), entry(j, parent), size);
    }
  }
  return table;
}

/** The conditions on the P_j / D^orders[j]. The powers of D are `factors`. */
// prettier-ignore
function conditionsOn<E>(
  K: Kernel<E>, tail: PointSet<E>, binomials: Address, orders: readonly number[], factors: readonly Span[],
): Conditions[] {
  const [{ size }, count, s] = [tail, orders.length, factors.length - 1];
  const expansions = taylorTables(K, tail, factors, s);
  const support = [...tail.points.keys()];
  return Array.from({ length: s }, (_, e) => {
    const order = s - e;
    const first = orders.indexOf(order);
    const width = orders.lastIndexOf(order) - first + 1;
    const taylor = expansions.slice(0, order).map((expansion) => {
      const table = K.allocate(count * width * size);
      for (let j = 0, at = table; j < count; j++, at += width * size) {
        K.copyRows(at, size, expansion + orders[j] * size, 0, width, size);
        K.pointwise(at, at, binomials + (j * count + first) * size, width * size);
      }
      return table;
    });
    return { order, width, support, taylor };
  });
}

/** The polynomials f of the rows that the solution of least degree gives, if it gives any. */
export function fitPowers<E>(K: Kernel<E>, { positions, head, tail }: Anchors<E>, fit: PowerFit<E>): E[][] | undefined {
  const { rows, radius, multiplicity: s, listSize: l, progress } = fit;
  const [k, size] = [head.size, tail.size];
  const negated = K.allocate(rows.length * size);
  const offsets = rows.map((row, r) => {
    const values = load(
      K,
      positions.map((i) => row[i]),
    ).at;
    const offset = head.interpolate(K, values);
    K.subtract(negated + r * size, tail.evaluate(K, offset), values + k, size);
    return offset;
  });

  const powers = monomials(rows.length, l);
  const orders = powers.map(({ length }) => Math.min(length, s));
  const factors = [load(K, [K.scalars.one]), head.vanishing(K)];
  while (factors.length <= s) factors.push(multiply(K, factors[factors.length - 1], factors[1]));
  const conditions = conditionsOn(K, tail, binomialTable(K, powers, negated, size), orders, factors);
  const shifts = powers.map(({ length }, j) => orders[j] * k + (l - length) * (k - 1));
  const problem = { nodes: tail, conditions, shifts, xWeight: 1, bound: shifts[0] + s * radius + 1, progress };
  const P = basisOf(K, problem, true).matrix;

  const locator = P.rows > 0 ? entryOf(K, P, 0, 0) : undefined;
  if (!locator?.length) return undefined;
  const messages: E[][] = [];
  for (const [r, offset] of offsets.entries()) {
    const { quotient, remainder } = divide(K, multiply(K, factors[1], entryOf(K, P, 0, r + 1)), locator);
    if (remainder.length > 0 || quotient.length > k) return undefined;
    const { at } = resized(K, quotient, k);
    K.add(at, at, offset.at, offset.length);
    messages.push(K.read(at, k));
  }
  return messages;
}
