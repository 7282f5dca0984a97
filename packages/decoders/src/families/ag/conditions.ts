// The conditions for Q = sum Q_lj(x) y^j z^l, with l a + j as the row of Q_lj, to vanish at points (P, v) with given
// multiplicities.
//
// Multiplicity s asks, for each d < s, that the d-th Hasse derivative in z vanish at P to order s - d. In the fibre
// basis t^r X^i at P, that is one "strand" for each r < e: the part at t^r is 0 modulo X^ceil((s - d - r) / e).
import type { Integer } from '@rs/field';
import type { Kernel } from '@rs/field/kernel';
import { binomialRows } from '../../interpolation/hasse.js';
import type { Conditions } from '../../interpolation/problem.js';
import type { AgStructure } from './structure.js';

/** Q must vanish with this multiplicity at the point of this position, where z is this symbol. */
export interface WeightedSymbol<E> {
  readonly position: number;
  readonly symbol: E;
  readonly multiplicity: number;
}

interface Strand<E> {
  readonly position: number;
  readonly symbol: E;
  /** d. */
  readonly derivative: number;
  /** r. */
  readonly offset: number;
  /** e. */
  readonly ramification: number;
}

/** Layers of strands share one entry of conditions while they still cover this part of its support. */
const FILL = 0.7;

export function curveConditions<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  symbols: readonly WeightedSymbol<E>[],
  listSize: number,
): Conditions[] {
  const { a } = structure.equation;
  const { size } = structure.fibres.nodes;
  const F = K.scalars;
  const largest = symbols.reduce((most, { multiplicity }) => Math.max(most, multiplicity), 1);
  const { at: local, depth } = structure.localPowers(K, largest);
  // binomials[d][l] is C(l + d, d).
  const binomials = Array.from(binomialRows(F, Math.min(largest, listSize + 1), listSize + 1), ([, row]) => [...row]);

  /** The strands of ranks `from` to `to - 1` at each node. Missing ones are zero, and so always hold. */
  const entry = (order: number, byNode: readonly Strand<E>[][], from: number, to: number): Conditions => {
    const cells = (to - from) * size;
    const taylor = Array.from({ length: order }, () => K.allocate((listSize + 1) * a * cells));
    const mark = K.mark();
    const ys = K.zeros(order * a * cells);
    const zs = K.zeros((listSize + 1) * cells);
    const support: number[] = [];
    byNode.forEach((strands, node) => {
      if (strands.length > from) support.push(node);
      for (let rank = from; rank < Math.min(to, strands.length); rank++) {
        const { position, symbol, derivative, offset, ramification } = strands[rank];
        const cell = (rank - from) * size + node;
        const source = local + position * a * depth + offset;
        for (let i = 0; i < order; i++)
          K.copyRows(ys + i * a * cells + cell, cells, source + i * ramification, depth, a, 1);
        for (let l = derivative, power = F.one; l <= listSize; l++, power = F.mul(power, symbol))
          K.set(zs + l * cells + cell, F.mul(power, binomials[derivative][l - derivative]));
      }
    });
    taylor.forEach((at, i) => {
      for (let row = 0; row < (listSize + 1) * a; row++)
        K.pointwise(at + row * cells, ys + (i * a + (row % a)) * cells, zs + Math.floor(row / a) * cells, cells);
    });
    K.release(mark);
    return { order, width: to - from, support, taylor };
  };

  return [...strandsByOrder(K, structure, symbols, listSize)].flatMap(([order, byNode]) => {
    const coverage: number[] = [];
    byNode.forEach((strands) => strands.forEach((_, rank) => (coverage[rank] = (coverage[rank] ?? 0) + 1)));
    const entries: Conditions[] = [];
    for (let from = 0, to = 0; from < coverage.length; from = to) {
      while (to < coverage.length && coverage[to] >= FILL * coverage[from]) to++;
      entries.push(entry(order, byNode, from, to));
    }
    return entries;
  });
}

/** For each power of X that occurs as a modulus, the strands at each node. */
function strandsByOrder<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  symbols: readonly WeightedSymbol<E>[],
  listSize: number,
): Map<number, Strand<E>[][]> {
  const { fibres } = structure;
  const vertical = structure.ramifications(K);
  const byOrder = new Map<number, Strand<E>[][]>();
  for (const { position, symbol, multiplicity } of symbols) {
    const ramification = vertical.get(position) ?? 1;
    for (let derivative = 0; derivative < Math.min(multiplicity, listSize + 1); derivative++) {
      for (let offset = 0; offset < Math.min(ramification, multiplicity - derivative); offset++) {
        const order = Math.ceil((multiplicity - derivative - offset) / ramification);
        if (!byOrder.has(order))
          byOrder.set(
            order,
            Array.from({ length: fibres.nodes.size }, () => []),
          );
        byOrder.get(order)![fibres.nodeOf(position)].push({ position, symbol, derivative, offset, ramification });
      }
    }
  }
  return byOrder;
}
