// The conditions for Q = sum Q_j(x) y^j to vanish with given multiplicities at points of the plane.
//
// Multiplicity s at (a, v) asks, for each b < s, that the b-th Hasse derivative in y, sum Q_j C(j, b) v^(j - b), vanish
// to order s - b at a. At v = infinity the same holds for the reversed Q at 0.
import type { Address, Kernel } from '@rs/field/kernel';
import { binomialRows } from './hasse.js';
import type { Conditions } from './problem.js';

export interface WeightedPoint<E> {
  readonly node: number;
  readonly y: E;
  readonly multiplicity: number;
}

/** A point of the projective line above a node. Its y is undefined at infinity. */
export type LinePoint<E> = WeightedPoint<E | undefined>;

/** The points (a, values[a]) above the nodes of a support, all of one multiplicity. */
export function pointsAbove<E>(
  K: Kernel<E>,
  support: readonly number[],
  values: Address,
  multiplicity: number,
): WeightedPoint<E>[] {
  return support.map((node) => ({ node, y: K.get(values + node), multiplicity }));
}

/** `count` consecutive points from `first`, above consecutive nodes from `node`, all of one multiplicity. */
interface Run {
  readonly first: number;
  readonly node: number;
  readonly multiplicity: number;
  count: number;
}

/**
 * The conditions for points, ordered by node, on a Q with `rows` rows. The engine is fastest on few entries, so the
 * r-th demand of each order at every node goes into one entry, whichever point makes it.
 */
export function conditionsAt<E>(
  K: Kernel<E>,
  size: number,
  points: readonly LinePoint<E>[],
  rows: number,
): Conditions[] {
  const F = K.scalars;
  const byOrder: (Conditions & { support: number[] })[][] = [];
  // For each b, the runs that demand the b-th derivative, with the table of the entry that takes them.
  const demands: [Run, Address][][] = [];
  for (const run of runsOf(points)) {
    for (let b = 0; b < Math.min(run.multiplicity, rows); b++) {
      const order = run.multiplicity - b;
      const entries = (byOrder[order] ??= []);
      let entry = entries.find(({ support }) => support[support.length - 1] < run.node);
      if (!entry) entries.push((entry = { order, width: 1, support: [], taylor: [K.zeros(rows * size)] }));
      for (let i = 0; i < run.count; i++) entry.support.push(run.node + i);
      (demands[b] ??= []).push([run, entry.taylor[0]]);
    }
  }

  // Tables with a column for each point: y^j, and C(j + b, b) y^j. Both are zero at infinity.
  const { length } = points;
  const [powers, derivatives, ys] = [K.allocate(rows * length), K.allocate(rows * length), K.allocate(length)];
  const infinite: number[] = [];
  const { one, zero } = F;
  for (let p = 0; p < length; p++) {
    const { y } = points[p];
    if (y === undefined) infinite.push(p);
    K.set(powers + p, y === undefined ? zero : one);
    K.set(ys + p, y ?? zero);
  }
  for (let j = 1; j < rows; j++) K.pointwise(powers + j * length, powers + (j - 1) * length, ys, length);
  for (const [b, binomials] of binomialRows(F, demands.length, rows)) {
    K.clear(derivatives, b * length);
    for (let j = b; j < rows; j++)
      K.scale(derivatives + j * length, powers + (j - b) * length, binomials[j - b], length);
    for (const p of infinite) K.set(derivatives + (rows - 1 - b) * length + p, F.one);
    for (const [{ first, node, count }, table] of demands[b])
      K.copyRows(table + node, size, derivatives + first, length, rows, count);
  }
  K.release(powers);
  return byOrder.flat().reverse();
}

function runsOf(points: readonly LinePoint<unknown>[]): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (let first = 0; first < points.length; first++) {
    const { node, multiplicity } = points[first];
    if (run?.multiplicity === multiplicity && run.node + run.count === node) run.count++;
    else runs.push((run = { first, node, multiplicity, count: 1 }));
  }
  return runs;
}
