// The problem that every list decoder poses: the row Q = (Q_0, ..., Q_(m-1)) of polynomials in x, of least shifted
// degree, such that sums of the form Q_0 E_0 + ... + Q_(m-1) E_(m-1) vanish to given orders at given nodes.
import type { Address, PointSet } from '@rs/field/kernel';
import type { Steps } from '../decoding/received.js';

/**
 * At each node a of `support`, `width` conditions: the sum over j of Q_j(x) E_jc(x) is 0 modulo (x - a)^order, for
 * c < width. The series E_jc are different at every node.
 */
export interface Conditions {
  readonly order: number;
  readonly width: number;
  /** Indices of nodes, ascending. */
  readonly support: readonly number[];
  /**
   * `taylor[r] + (j width + c) nodes.size + i` holds the coefficient of (x - a)^r in E_jc at node i, and zero for nodes
   * outside the support. Coefficients past the end of the list are zero.
   */
  readonly taylor: readonly Address[];
}

export interface InterpolationProblem<E> {
  /** Distinct values of x. */
  readonly nodes: PointSet<E>;
  /** Fewer and wider entries are faster. */
  readonly conditions: readonly Conditions[];
  /** The shifted degree of Q is the greatest xWeight deg Q_j + shifts[j]. Both must be exact in floating point. */
  readonly shifts: readonly number[];
  readonly xWeight: number;
  /** Only a shifted degree below this is of use. Rows are dropped as they reach it. May be Infinity. */
  readonly bound: number;
  /** Counts a step for each condition. */
  readonly progress?: Steps;
}
