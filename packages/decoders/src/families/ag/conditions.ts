// Conditions for the interpolation engine on a curve. The unknowns are functions F_b, each in a power of M, with the
// coefficient of basis function j as row b rank + j. At a position, a sum of multiples of them must vanish to some order.
//
// In the fibre basis t^r X^i, vanishing to order s is one "strand" for each r < e: the part at t^r is 0 modulo
// X^ceil((s - r) / e).
import type { Integer } from '@rs/field';
import type { Kernel } from '@rs/field/kernel';
import type { PoleOrders } from '../../curves/presentation/pole-orders.js';
import type { Conditions } from '../../interpolation/problem.js';
import type { AgStructure } from './structure.js';

/** The sum of factors[b] F_b must vanish to this order at this position, which is not P. */
export interface Zero<E> {
  readonly position: number;
  readonly order: number;
  readonly factors: readonly E[];
}

interface Strand<E> {
  readonly zero: Zero<E>;
  /** r. */
  readonly offset: number;
  /** e. */
  readonly ramification: number;
}

/** Layers of strands share one entry of conditions while they still cover this part of its support. */
const FILL = 0.7;

/** F_b lies in the power `exponents[b]` of M. */
export function curveConditions<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  exponents: readonly number[],
  zeros: readonly Zero<E>[],
): Conditions[] {
  const { rank } = structure.orders;
  const { size } = structure.fibres.nodes;
  const blocks = exponents.length;
  const largest = zeros.reduce((most, { order }) => Math.max(most, order), 1);
  const distinct = [...new Set(exponents)];
  const tables = distinct.map((exponent) => structure.localSeries(K, exponent, largest));

  /** The strands of layers `from` to `to - 1` at each node. Missing ones are zero, and so always hold. */
  const entry = (order: number, byNode: readonly Strand<E>[][], from: number, to: number): Conditions => {
    const cells = (to - from) * size;
    const taylor = Array.from({ length: order }, () => K.allocate(blocks * rank * cells));
    const mark = K.mark();
    const series = tables.map(() => K.zeros(order * rank * cells));
    const factors = K.zeros(blocks * cells);
    const support: number[] = [];
    byNode.forEach((strands, node) => {
      if (strands.length > from) support.push(node);
      for (let layer = from; layer < Math.min(to, strands.length); layer++) {
        const { zero, offset, ramification } = strands[layer];
        const cell = (layer - from) * size + node;
        for (let t = 0; t < tables.length; t++) {
          const { at, depth } = tables[t];
          const source = at + zero.position * rank * depth + offset;
          for (let i = 0; i < order; i++)
            K.copyRows(series[t] + i * rank * cells + cell, cells, source + i * ramification, depth, rank, 1);
        }
        for (let b = 0; b < blocks; b++) K.set(factors + b * cells + cell, zero.factors[b]);
      }
    });
    exponents.forEach((exponent, b) => {
      const own = series[distinct.indexOf(exponent)];
      for (let i = 0; i < order; i++)
        for (let j = 0; j < rank; j++)
          K.pointwise(taylor[i] + (b * rank + j) * cells, own + (i * rank + j) * cells, factors + b * cells, cells);
    });
    K.release(mark);
    return { order, width: to - from, support, taylor };
  };

  return [...strandsByOrder(K, structure, zeros)].flatMap(([order, byNode]) => {
    const coverage: number[] = [];
    byNode.forEach((strands) => strands.forEach((_, layer) => (coverage[layer] = (coverage[layer] ?? 0) + 1)));
    const entries: Conditions[] = [];
    for (let from = 0, to = 0; from < coverage.length; from = to) {
      while (to < coverage.length && coverage[to] >= FILL * coverage[from]) to++;
      entries.push(entry(order, byNode, from, to));
    }
    return entries;
  });
}

/** The shift of each row, where F_b weighs `weights[b]` more than its order. */
export function curveShifts<E extends Integer>(
  K: Kernel<E>,
  { presentation }: AgStructure<E>,
  exponents: readonly number[],
  weights: readonly number[],
): number[] {
  const ordersOf = (exponent: number): PoleOrders =>
    exponent > 1
      ? presentation.power(K, exponent).orders
      : (exponent === 0 ? presentation.ring : presentation.module).orders;
  return exponents.flatMap((exponent, b) => ordersOf(exponent).least.map((order) => order + weights[b]));
}

/** For each power of X that occurs as a modulus, the strands at each node. */
function strandsByOrder<E extends Integer>(
  K: Kernel<E>,
  { presentation, fibres }: AgStructure<E>,
  zeros: readonly Zero<E>[],
): Map<number, Strand<E>[][]> {
  const ramified = zeros.some(({ order }) => order > 1) ? presentation.ramifications(K) : undefined;
  const byOrder = new Map<number, Strand<E>[][]>();
  for (const zero of zeros) {
    const ramification = ramified?.get(zero.position) ?? 1;
    for (let offset = 0; offset < Math.min(ramification, zero.order); offset++) {
      const order = Math.ceil((zero.order - offset) / ramification);
      if (!byOrder.has(order))
        byOrder.set(
          order,
          Array.from({ length: fibres.nodes.size }, () => []),
        );
      byOrder.get(order)![fibres.nodeOf(zero.position)].push({ zero, offset, ramification });
    }
  }
  return byOrder;
}
