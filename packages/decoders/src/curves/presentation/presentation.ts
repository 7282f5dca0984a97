// A code on a curve as its decoders see it, after Beelen, Rosenkilde and Solomatov (2022). They never see the curve.
//
// Fix a rational place P. The functions with no pole outside P are a ring R, which is free over K[x] for an x of least pole
// order. The messages are the functions of order up to m in a module M over R. Orders in M are counted so that a function
// of order s has s zeros, which makes m the degree of the code's divisor. The same holds in the powers of M.
import type { FiniteField, Integer } from '@rs/field';
import type { Address, Kernel, Span } from '@rs/field/kernel';
import type { Expansion } from './expansions.js';
import type { PoleOrders } from './pole-orders.js';

/** R with its basis y_j, or M with its basis v_j. A function is a Span, as in functions.ts. */
export interface FunctionModule<E> {
  readonly orders: PoleOrders;
  /** y_j f for each j, which is a Groebner basis of R f. The first may share the elements of f. */
  multiples(K: Kernel<E>, f: Span): Span[];
  /** A v_j for each j, where A lies in R. */
  multiplesBy(K: Kernel<E>, A: Span): Span[];
  /** The values of each v_j in turn, at these positions. */
  values(K: Kernel<E>, positions: readonly number[]): Address;
  /** `members` are the positions of each fibre, and `height` is the most in any. */
  onFibres(members: readonly (readonly number[])[], height: number): FibreMaps<E>;
}

/**
 * Between the values of a function and those of its coefficients in K[x]. A grid has a column for each fibre of x, which
 * holds the values at its positions from the top down. Cells below a short fibre go in as zero, and come out as anything.
 */
export interface FibreMaps<E> {
  /** The grid of the sum over j < count of v_j times `coefficient(j)`, which allocates a value for each fibre. */
  combine(K: Kernel<E>, count: number, coefficient: (j: number) => Address): Address;
  /** Undoes that, and hands over each coefficient that may be nonzero. It destroys the grid. */
  separate(K: Kernel<E>, grid: Address, take: (j: number, values: Address) => void): void;
}

/** A power of M, valid within one kernel scope. The values of a product are the products of the values. */
export interface Power {
  readonly orders: PoleOrders;
  expansionAt(position: number, precision: number): Expansion;
}

/** P as a position. The symbol there is the coefficient of order m, times a factor. */
export interface Pole<E> {
  readonly position: number;
  readonly factor: E;
}

export interface Presentation<E extends Integer> {
  readonly field: FiniteField<E>;
  /** The value of x at each position, and anything at P. */
  readonly abscissas: readonly E[];
  readonly pole?: Pole<E>;
  readonly ring: FunctionModule<E>;
  /** The same object as `ring` for a one-point code. */
  readonly module: FunctionModule<E>;
  /** For estimates: a bound on the orders in an Apery basis, and the vector operations in a product by one y_j. */
  readonly sizes: { readonly reach: number; readonly terms: number };
  /** The order of x - x0 by position, where it is more than 1. */
  ramifications(K: Kernel<E>): ReadonlyMap<number, number>;
  power(K: Kernel<E>, exponent: number): Power;
}
