// Interpolation through weighted points for Reed-Solomon codes.
import type { Integer } from '@rs/field';
import { monomialsUpTo } from '../../interpolation/counting.js';
import { fitPolynomials } from '../../interpolation/curve-fitting.js';
import type { FitSizes, Fitter } from '../../soft/fitter.js';
import { costsOf, type FieldCosts, interpolationCost, rootCost, totalCost } from '../../thresholds.js';
import type { GrsCode } from '../reed-solomon/structure.js';

export function reedSolomonSizes(n: number, k: number, costs: FieldCosts): FitSizes {
  return {
    n,
    weight: k - 1,
    genus: 0,
    unknowns: (degree, listSize) => monomialsUpTo(degree, listSize, k - 1),
    cost: (conditions, listSize) =>
      totalCost(interpolationCost(costs, listSize + 1, conditions), rootCost(costs, listSize + 1, k)),
  };
}

export function reedSolomonFitter<E extends Integer>({ field, n, k, structure }: GrsCode<E>): Fitter<E> {
  return {
    ...reedSolomonSizes(n, k, costsOf(field)),
    fit: (symbols, degree, listSize, observer) =>
      field.withKernel((K) => {
        const elements = structure.load(
          K,
          symbols.map(({ symbol }) => symbol),
        );
        const inverses = structure.multipliers(K, 'inverse');
        const points = symbols.map(({ position, multiplicity }, p) => {
          return { node: position, y: K.scalars.mul(K.get(elements + p), K.get(inverses + position)), multiplicity };
        });
        const fit = { nodes: structure.nodes, listSize, bound: degree + 1, observer };
        return fitPolynomials(K, fit, points, k).map((f) => structure.fromPolynomial(K, f));
      }),
  };
}
