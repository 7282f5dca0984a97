// The interpolation problem of a Q that passes through weighted symbols.
//
// With list size L, the coefficient Q_l of z^l lies in the power L - l of M. So Q(f) lies in the power L, for every f in M.
import type { Integer } from '@rs/field';
import type { Kernel, Span } from '@rs/field/kernel';
import type { InterpolationPoint } from '../../decoding/soft.js';
import { binomialRows } from '../../interpolation/hasse.js';
import type { InterpolationProblem } from '../../interpolation/problem.js';
import { curveConditions, curveShifts, type Zero } from './conditions.js';
import { Reencoding } from './re-encoding.js';
import type { AgStructure } from './structure.js';

/** The symbols less the codeword of a function. */
export function lessFunction<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  symbols: readonly InterpolationPoint<E>[],
  f: Span,
): readonly InterpolationPoint<E>[] {
  if (f.length === 0) return symbols;
  const codeword = structure.evaluate(K, f);
  return symbols.map(({ position, symbol, multiplicity }) => ({
    position,
    symbol: K.scalars.sub(symbol, codeword[position]),
    multiplicity,
  }));
}

/** Multiplicity s asks, for each d < s, that the d-th Hasse derivative of Q in z vanish to order s - d. */
function zerosOf<E extends Integer>(
  K: Kernel<E>,
  symbols: readonly InterpolationPoint<E>[],
  listSize: number,
): Zero<E>[] {
  const F = K.scalars;
  const largest = symbols.reduce((most, { multiplicity }) => Math.max(most, multiplicity), 1);
  // binomials[d][l] is C(l + d, d).
  const binomials = Array.from(binomialRows(F, Math.min(largest, listSize + 1), listSize + 1), ([, row]) => [...row]);
  const zeros: Zero<E>[] = [];
  for (const { position, symbol, multiplicity } of symbols) {
    for (let d = 0; d < Math.min(multiplicity, listSize + 1); d++) {
      const factors = new Array<E>(listSize + 1).fill(F.zero);
      for (let l = d, power = F.one; l <= listSize; l++, power = F.mul(power, symbol))
        factors[l] = F.mul(power, binomials[d][l - d]);
      zeros.push({ position, order: multiplicity - d, factors });
    }
  }
  return zeros;
}

/** Q_l weighs `weights[l]` more than its order, and lies in the power `exponents[l]`. No symbol is at P. */
export function problemOf<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  symbols: readonly InterpolationPoint<E>[],
  weights: readonly number[],
  mayReencode: boolean,
): { problem: InterpolationProblem<E>; exponents: number[]; shortcut: Reencoding<E> | undefined } {
  const listSize = weights.length - 1;
  const shortcut = mayReencode ? Reencoding.of(K, structure, symbols) : undefined;
  const rest = shortcut ? lessFunction(K, structure, shortcut.symbols, shortcut.offset) : symbols;
  const exponents = weights.map((_, l) => structure.exponentOf(listSize - l));
  const conditions = curveConditions(K, structure, exponents, zerosOf(K, rest, listSize));
  shortcut?.absorb(conditions, listSize);
  const shifts = curveShifts(
    K,
    structure,
    exponents,
    weights.map((weight, l) => weight + (shortcut?.weight(l) ?? 0)),
  );
  const problem = {
    nodes: structure.fibres.nodes,
    conditions,
    shifts,
    xWeight: structure.orders.rank,
    bound: Infinity,
  };
  return { problem, exponents, shortcut };
}
