// Interpolation through weighted points for Reed-Solomon codes.
import type { Integer } from '@rs/field';
import type { Kernel, KernelCosts } from '@rs/field/kernel';
import { leadingTerms } from '@rs/series-roots/kernel';
import { observedRoots } from '../interpolation/curve-fitting.js';
import { interpolate } from '../interpolation/engine.js';
import type { Conditions } from '../interpolation/problem.js';
import type { GrsCode } from '../reed-solomon/structure.js';
import { costsOf, interpolationCost, rootCost, totalCost } from '../thresholds.js';
import type { FitSizes, Fitter } from './fitter.js';
import type { InterpolationPoint } from './types.js';

export function reedSolomonSizes(n: number, k: number, costs: KernelCosts): FitSizes {
  return {
    n,
    weight: k - 1,
    genus: 0,
    unknowns(degree, listSize): number {
      const l = k === 1 ? listSize : Math.min(listSize, Math.floor(degree / (k - 1)));
      return ((l + 1) * (2 * (degree + 1) - l * (k - 1))) / 2;
    },
    cost: (conditions, listSize) =>
      totalCost(interpolationCost(costs, listSize + 1, conditions), rootCost(costs, listSize + 1, k)),
  };
}

export function reedSolomonFitter<E extends Integer>({ field, n, k, structure }: GrsCode<E>): Fitter<E> {
  return {
    ...reedSolomonSizes(n, k, costsOf(field)),
    fit: (points, degree, listSize, observer) =>
      field.withKernel((K) => {
        const symbols = structure.load(
          K,
          points.map(({ symbol }) => symbol),
        );
        const inverses = structure.multipliers(K, 'inverse');
        const values = points.map(({ position }, p) => K.scalars.mul(K.get(symbols + p), K.get(inverses + position)));
        const Q = interpolate(K, {
          nodes: structure.nodes,
          conditions: conditionsAt(K, n, points, values, listSize + 1),
          shifts: Array.from({ length: listSize + 1 }, (_, j) => j * (k - 1)),
          xWeight: 1,
          bound: degree + 1,
        })!;
        const { roots } = observedRoots(K, Q, observer, () => ({ roots: leadingTerms(K, Q, k) }));
        return roots.map(({ prefix }) => structure.fromPolynomial(K, prefix));
      }),
  };
}

/**
 * A point of multiplicity s asks its b-th Hasse derivative in y to vanish to order s - b. The engine is fastest on few
 * entries, so the r-th demand of each order at every node goes into one entry, whichever point makes it.
 */
function conditionsAt<E extends Integer>(
  K: Kernel<E>,
  n: number,
  points: readonly InterpolationPoint<E>[],
  values: readonly E[],
  rows: number,
): Conditions[] {
  const F = K.scalars;
  const byOrder: { order: number; width: 1; support: number[]; taylor: [number] }[][] = [];
  // The coefficients of (y + v)^j are the Hasse derivatives of y^j at v; derivative[j] holds the b-th.
  const derivative = new Array<E>(rows);
  points.forEach(({ position, multiplicity }, p) => {
    derivative.fill(F.zero);
    for (let b = 0; b < Math.min(multiplicity, rows); b++) {
      const order = multiplicity - b;
      const entries = (byOrder[order] ??= []);
      let entry = entries.find(({ support }) => support[support.length - 1] < position);
      if (!entry) entries.push((entry = { order, width: 1, support: [], taylor: [K.zeros(rows * n)] }));
      entry.support.push(position);
      for (let j = b, lower = b === 0 ? F.one : derivative[b - 1], value = F.zero; j < rows; j++) {
        value = F.add(lower, F.mul(value, values[p]));
        lower = derivative[j];
        K.set(entry.taylor[0] + j * n + position, (derivative[j] = value));
      }
    }
  });
  return byOrder.flat();
}
