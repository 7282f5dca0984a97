// Measured crossovers and cost estimates. They decide which method runs, never what it returns.
import type { Field } from '@rs/field';
import type { KernelCosts } from '@rs/field/kernel';

/** The most conditions that Koetter's iteration takes at once, on a basis with this many rows. */
export function leafConditions({ lanes }: KernelCosts, rows: number): number {
  return Math.max(32 * lanes, 160, 6 * rows);
}

export interface Cost {
  /** Roughly nanoseconds. */
  readonly work: number;
  /** Bytes. */
  readonly memory: number;
}

export function totalCost(...parts: readonly Cost[]): Cost {
  return parts.reduce((a, b) => ({ work: a.work + b.work, memory: a.memory + b.memory }));
}

/** One product of two polynomials of this length. */
export function productWork({ product, pointwise, lanes }: KernelCosts, length: number): number {
  return 100 + length * Math.min((length + lanes) * product, 2.5 * pointwise * Math.log2(2 + length));
}

/** The interpolation engine, on this many rows and conditions. */
export function interpolationCost(costs: KernelCosts, rows: number, conditions: number): Cost {
  const leaf = Math.min(Math.max(1, conditions), leafConditions(costs, rows));
  const iteration = 120 + rows * (4 + 1.2 * leaf * costs.product) + (leaf * costs.pointwise) / 2;
  const level = rows * (3 * rows * costs.product + 50 * costs.pointwise);
  return {
    work: conditions * (iteration + level * Math.log2(Math.max(1, conditions / leaf))),
    memory: 12 * rows * (conditions + 2 * rows) * costs.bytes,
  };
}

/** The root stage, on a Q with this many rows. */
export function rootCost(costs: KernelCosts, rows: number, terms: number): Cost {
  return { work: 20_000 + 12 * rows * productWork(costs, terms), memory: 24 * rows * terms * costs.bytes };
}

/** Syndromes, Euclid's algorithm and error values, for a code with this many check symbols. */
export function syndromeCost(costs: KernelCosts, n: number, checks: number): Cost {
  const evaluation = Math.min(n * checks * costs.product, 3 * productWork(costs, n));
  const euclid = Math.min(checks * checks * costs.product, 2 * productWork(costs, checks) * Math.log2(2 + checks));
  return { work: 2000 + 6 * n + 40 * checks + 2.5 * evaluation + euclid, memory: 64 * n * costs.bytes };
}

/** Stand-ins for the kernel's own costs, where only the size of a code is known. */
export const NOMINAL_COSTS: Record<'bytes' | 'words', KernelCosts> = {
  bytes: { product: 0.04, pointwise: 0.35, lanes: 16, bytes: 1 },
  words: { product: 0.25, pointwise: 0.8, lanes: 4, bytes: 4 },
};

export function costsOf<E>(field: Field<E>): KernelCosts {
  return field.withKernel((K) => K.costs);
}
