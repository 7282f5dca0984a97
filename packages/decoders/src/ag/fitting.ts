// From weighted symbols to the codewords that hold many of them: interpolation, series roots, and back to functions.
import type { Integer } from '@rs/field';
import type { Kernel } from '@rs/field/kernel';
import { type Bivariate, leadingTermsOfSeries } from '@rs/series-roots/kernel';
import type { Found } from '../decoding/method.js';
import { type Fit, observedRoots } from '../interpolation/curve-fitting.js';
import { interpolate } from '../interpolation/engine.js';
import { BasePoint } from './base-point.js';
import { curveConditions, type WeightedSymbol } from './conditions.js';
import type { AgStructure } from './structure.js';

/** Terms of Q beyond those wanted of its roots, which spare a second pass where Q vanishes at the base point. */
const SPARE_TERMS = 16;

/**
 * Codewords, among which is each one whose symbols have multiplicities that add up to more than the weighted degree of
 * Q, where x^i y^j z^l weighs a i + b j + m l. A position may have any number of symbols. With more monomials below
 * `bound` (see `monomialCounter`) than the sum of s (s + 1) / 2, the weighted degree is below `bound`.
 */
export function fitCodewords<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  fit: Omit<Fit<E>, 'nodes'>,
  symbols: readonly WeightedSymbol<E>[],
): Found<E>[] {
  const { equation, fibres, m } = structure;
  const { a, b } = equation;
  const { bound, observer } = fit;
  const listSize = m === 0 ? fit.listSize : Math.min(fit.listSize, Math.ceil(bound / m) - 1);
  if (listSize < 1) return [];
  const conditions = curveConditions(K, structure, symbols, listSize);
  const shifts = Array.from({ length: a * (listSize + 1) }, (_, row) => b * (row % a) + m * Math.floor(row / a));
  const Q = interpolate(K, { nodes: fibres.nodes, conditions, shifts, xWeight: a, bound });
  if (Q === undefined) return [];

  const base = new BasePoint(K, structure);
  base.recentre(Q);
  const first = base.expand(Q, m + 1 + SPARE_TERMS);
  const more = (precision: number): Bivariate => base.expand(Q, precision);
  const { roots } = observedRoots(K, first, observer, () => ({ roots: leadingTermsOfSeries(K, first, more, m + 1) }));
  return roots.flatMap(({ prefix }) => {
    const mark = K.mark();
    const found = structure.found(K, base.functionOf(prefix));
    K.release(mark);
    return found;
  });
}
