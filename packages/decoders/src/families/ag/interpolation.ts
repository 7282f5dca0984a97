// From weighted symbols to the codewords that hold many of them: interpolation, series roots, and back to functions.
import type { Integer } from '@rs/field';
import { addMultiple, type Kernel, type Span } from '@rs/field/kernel';
import { leadingTermsOfSeries } from '@rs/series-roots/kernel';
import { wantsInterpolant } from '../../decoding/observer.js';
import type { Found } from '../../decoding/received.js';
import type { InterpolationPoint } from '../../decoding/soft.js';
import { type Fit, observedRoots } from '../../interpolation/curve-fitting.js';
import { interpolate } from '../../interpolation/engine.js';
import { BasePoint } from './base-point.js';
import { lessFunction, problemOf } from './problem.js';
import type { AgStructure } from './structure.js';

/** Terms of Q beyond those wanted of its roots, which spare a second pass where Q vanishes at the base point. */
const SPARE_TERMS = 16;

/**
 * Codewords, among which is each one whose symbols have multiplicities that add up to more than the weighted degree of
 * Q, where Q_l z^l weighs m l more than the order of Q_l. A position may have any number of symbols. With more monomials
 * below `bound` (see `monomialCounter`) than the sum of s (s + 1) / 2, the weighted degree is below `bound`.
 */
export function fitCodewords<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  fit: Omit<Fit<E>, 'nodes'>,
  symbols: readonly InterpolationPoint<E>[],
): Found<E>[] {
  const { pole } = structure.presentation;
  const others = pole ? symbols.filter(({ position }) => position !== pole.position) : symbols;
  // Each symbol at P takes a run of its own, in which it is subtracted. A codeword with none of them is found by any.
  const runs = (pole ? symbols : [])
    .filter(({ position, multiplicity }) => position === pole!.position && multiplicity > 0)
    .flatMap(({ symbol, multiplicity }) => {
      const offset = structure.through(K, symbol);
      return offset ? [{ offset, multiplicity }] : [];
    });
  if (runs.length === 0) runs.push({ offset: { at: K.mark(), length: 0 }, multiplicity: 0 });
  const found = runs.flatMap(({ offset, multiplicity }) => {
    if (structure.fibres.positions.length === 0) return structure.found(K, offset);
    const mark = K.mark();
    const codewords = fitFrom(K, structure, fit, lessFunction(K, structure, others, offset), offset, multiplicity);
    K.release(mark);
    return codewords;
  });
  return runs.length === 1 ? found : [...new Map(found.map((one) => [String(one.message), one])).values()];
}

/** One run, on symbols from which `offset` was subtracted. The symbol 0 at P has the multiplicity `atPole`. */
function fitFrom<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  { bound, observer, ...fit }: Omit<Fit<E>, 'nodes'>,
  symbols: readonly InterpolationPoint<E>[],
  offset: Span,
  atPole: number,
): Found<E>[] {
  const { orders, m } = structure;
  const { rank } = orders;
  const listSize = m === 0 ? fit.listSize : Math.min(fit.listSize, Math.ceil(bound / m) - 1);
  if (listSize < 1) return [];
  // To vanish at P is to have a smaller order.
  const weights = Array.from({ length: listSize + 1 }, (_, l) => m * l + Math.max(0, atPole - l));
  // An observer is shown Q and the roots of the word itself, so nothing is re-encoded then.
  const { problem, exponents, shortcut } = problemOf(K, structure, symbols, weights, !wantsInterpolant(observer));
  const solution = interpolate(K, { ...problem, bound });
  if (solution === undefined) return [];
  const { at, precision: length } = shortcut?.restore(solution) ?? solution;

  const base = new BasePoint(K, structure);
  const expand = base.expander({ at, rows: listSize + 1, columns: rank, length }, exponents);
  const first = expand(m + 1 + SPARE_TERMS);
  const { roots } = observedRoots(K, first, observer, () => ({ roots: leadingTermsOfSeries(K, first, expand, m + 1) }));
  const subtracted = shortcut ? addMultiple(K, offset, shortcut.offset, K.scalars.one) : offset;
  return roots.flatMap(({ prefix }) => {
    const mark = K.mark();
    const found = structure.found(K, addMultiple(K, base.functionOf(prefix), subtracted, K.scalars.one));
    K.release(mark);
    return found;
  });
}
