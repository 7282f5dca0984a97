// From weighted symbols to the codewords that hold many of them: interpolation, series roots, and back to functions.
import type { Integer } from '@rs/field';
import { addMultiple, type Kernel } from '@rs/field/kernel';
import { type Bivariate, leadingTermsOfSeries } from '@rs/series-roots/kernel';
import { wantsInterpolant } from '../../decoding/observer.js';
import type { Found } from '../../decoding/received.js';
import { type Fit, observedRoots } from '../../interpolation/curve-fitting.js';
import { interpolate } from '../../interpolation/engine.js';
import { BasePoint } from './base-point.js';
import { curveConditions, type WeightedSymbol } from './conditions.js';
import { Reencoding } from './re-encoding.js';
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
  // An observer is shown Q and the roots of the word itself, so nothing is subtracted then.
  const shortcut = wantsInterpolant(observer) ? undefined : Reencoding.of(K, structure, symbols);
  const conditions = curveConditions(K, structure, shortcut?.symbols ?? symbols, listSize);
  shortcut?.absorb(conditions, listSize);
  const shifts = Array.from({ length: a * (listSize + 1) }, (_, row) => {
    const l = Math.floor(row / a);
    return b * (row % a) + m * l + (shortcut?.weight(l) ?? 0);
  });
  const solution = interpolate(K, { nodes: fibres.nodes, conditions, shifts, xWeight: a, bound });
  if (solution === undefined) return [];
  const Q = shortcut?.restore(solution) ?? solution;

  const base = new BasePoint(K, structure);
  base.recentre(Q);
  const first = base.expand(Q, m + 1 + SPARE_TERMS);
  const more = (precision: number): Bivariate => base.expand(Q, precision);
  const { roots } = observedRoots(K, first, observer, () => ({ roots: leadingTermsOfSeries(K, first, more, m + 1) }));
  return roots.flatMap(({ prefix }) => {
    const mark = K.mark();
    const f = base.functionOf(prefix);
    const found = structure.found(K, shortcut ? addMultiple(K, f, shortcut.offset, K.scalars.one) : f);
    K.release(mark);
    return found;
  });
}
