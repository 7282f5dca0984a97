// Interpolation through weighted points for one-point AG codes.
import type { Integer } from '@rs/field';
import type { Fitter } from '../../soft/fitter.js';
import { costsOf } from '../../thresholds.js';
import { fitCodewords } from './fitting.js';
import type { StructuredAgCode } from './structure.js';
import { fitCodewordsCost, monomialCounter } from './costs.js';

export function agFitter<E extends Integer>({ field, n, structure }: StructuredAgCode<E>): Fitter<E> {
  const costs = costsOf(field);
  const monomials = monomialCounter(structure);
  return {
    n,
    weight: structure.m,
    genus: structure.semigroup.genus,
    unknowns: (degree, listSize) => Number(monomials(degree + 1, listSize)),
    cost: (conditions, listSize) => fitCodewordsCost(structure, costs, conditions, listSize),
    fit: (points, degree, listSize, observer) =>
      field.withKernel((K) => fitCodewords(K, structure, { listSize, bound: degree + 1, observer }, points)),
  };
}
