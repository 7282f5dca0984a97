// The conditions for Q = sum Q_j(x) y^j to vanish with given multiplicities at points of the plane.
//
// Multiplicity s at (a, v) asks, for each b < s, that the b-th Hasse derivative in y, sum Q_j C(j, b) v^(j - b), vanish
// to order s - b at a. At v = infinity the same holds for the reversed Q at 0.
import type { Address, Kernel } from '@rs/field/kernel';
import type { Conditions } from './problem.js';

export interface WeightedPoint<E> {
  readonly node: number;
  readonly y: E;
  readonly multiplicity: number;
}

/** The points (a, values[a]) above the nodes of a support, all of one multiplicity. */
export function pointsAbove<E>(
  K: Kernel<E>,
  support: readonly number[],
  values: Address,
  multiplicity: number,
): WeightedPoint<E>[] {
  return support.map((node) => ({ node, y: K.get(values + node), multiplicity }));
}

/**
 * The conditions for any finite points, ordered by node, on a Q with `rows` rows. The engine is fastest on few
 * entries, so the r-th demand of each order at every node goes into one entry, whichever point makes it.
 */
export function conditionsAt<E>(
  K: Kernel<E>,
  size: number,
  points: readonly WeightedPoint<E>[],
  rows: number,
): Conditions[] {
  const F = K.scalars;
  const byOrder: (Conditions & { support: number[] })[][] = [];
  // derivative[j] is C(j, b) y^(j - b), by Pascal's rule from the same for b - 1.
  const derivative = new Array<E>(rows).fill(F.zero);
  for (const { node, y, multiplicity } of points) {
    derivative.fill(F.zero);
    for (let b = 0; b < Math.min(multiplicity, rows); b++) {
      const order = multiplicity - b;
      const entries = (byOrder[order] ??= []);
      let entry = entries.find(({ support }) => support[support.length - 1] < node);
      if (!entry) entries.push((entry = { order, width: 1, support: [], taylor: [K.zeros(rows * size)] }));
      entry.support.push(node);
      for (let j = b, lower = b === 0 ? F.one : derivative[b - 1], value = F.zero; j < rows; j++) {
        value = F.add(lower, F.mul(value, y));
        lower = derivative[j];
        K.set(entry.taylor[0] + j * size + node, (derivative[j] = value));
      }
    }
  }
  return byOrder.flat();
}

/** At most one point above each node, all of one multiplicity. */
export interface PlanePoints {
  readonly multiplicity: number;
  /** The nodes that have a point, ascending. */
  readonly support: readonly number[];
  /** y at every node; ignored outside the support and at infinity. */
  readonly values: Address;
  /** The nodes of the support whose point is at infinity. */
  readonly infinite: readonly number[];
}

/** The same conditions for one point of the projective line above each node, built by vector operations. */
export function planeConditions<E>(K: Kernel<E>, size: number, points: PlanePoints, rows: number): Conditions[] {
  const { multiplicity, support, values, infinite } = points;
  const F = K.scalars;
  const powers = K.zeros(rows * size);
  for (const i of support) K.set(powers + i, F.one);
  for (const i of infinite) K.set(powers + i, F.zero);
  for (let j = 1; j < rows; j++) K.pointwise(powers + j * size, powers + (j - 1) * size, values, size);

  const conditions: Conditions[] = [];
  // binomials[j] is C(j + b, b).
  const binomials = new Array<E>(rows).fill(F.one);
  for (let b = 0; b < Math.min(multiplicity, rows); b++) {
    const derivatives = K.zeros(rows * size);
    for (let j = 0; j + b < rows; j++) {
      if (b > 0 && j > 0) binomials[j] = F.add(binomials[j], binomials[j - 1]);
      K.scale(derivatives + (j + b) * size, powers + j * size, binomials[j], size);
    }
    for (const i of infinite) K.set(derivatives + (rows - 1 - b) * size + i, F.one);
    conditions.push({ order: multiplicity - b, width: 1, support, taylor: [derivatives] });
  }
  return conditions;
}
