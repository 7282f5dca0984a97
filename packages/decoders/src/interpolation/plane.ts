// The conditions for Q = sum Q_j(x) y^j to vanish with given multiplicities at points of the plane.
//
// Multiplicity s at (a, v) asks, for each b < s, that the b-th Hasse derivative in y, sum Q_j C(j, b) v^(j - b), vanish
// to order s - b at a. At v = infinity the same holds for the reversed Q at 0.
import type { Address, Kernel } from '@rs/field/kernel';
import type { Conditions } from './problem.js';

/** At most one point above each node, all of one multiplicity. */
export interface PlanePoints {
  readonly multiplicity: number;
  /** The nodes that have a point, ascending. */
  readonly support: readonly number[];
  /** y at every node; ignored outside the support and at infinity. */
  readonly values: Address;
  /** The nodes of the support whose point is at infinity. */
  readonly infinite?: readonly number[];
}

/** The conditions on a Q with `rows` rows, over `size` nodes. */
export function planeConditions<E>(K: Kernel<E>, size: number, points: PlanePoints, rows: number): Conditions[] {
  const { multiplicity, support, values, infinite = [] } = points;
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
