// The footprint of a code: the orders in M that no function has which vanishes at all positions. It gives the dimension, and
// the order bound of Feng and Rao on the distance, in the form of Lee, Bras-Amoros and O'Sullivan (2014).
import type { Integer } from '@rs/field';
import { measuredCosts, nominalCosts } from '../../costs/pricing.js';
import { checkCurveWork, MAX_CURVE_WORK } from '../../curves/limits.js';
import type { Fibres } from '../../curves/presentation/fibres.js';
import type { Presentation } from '../../curves/presentation/presentation.js';
import { idealWork } from './costs.js';

export class Footprint<E extends Integer> {
  /** The positions, P aside. No function of a smaller order vanishes at all of them. */
  private readonly size: number;
  private limits: number[] | undefined;
  private bound: number | undefined;

  constructor(
    private readonly presentation: Presentation<E>,
    private readonly fibres: Fibres<E>,
    private readonly m: number,
  ) {
    this.size = fibres.positions.length;
  }

  has(order: number): boolean {
    return this.fibres.module.orders.has(order) && (order < this.size || order < this.limitOf(order));
  }

  /** The orders that tell codewords apart, ascending. */
  messageOrders(): number[] {
    const { m, fibres, presentation } = this;
    return fibres.module.orders.upTo(m).filter((order) => (presentation.pole && order === m) || this.has(order));
  }

  dimension(): number {
    return this.m < this.size ? this.fibres.module.orders.dimension(this.m) : this.messageOrders().length;
  }

  /** The order bound. It is the designed distance where the footprint would take too long to find. */
  distanceBound(): number {
    if (this.bound !== undefined) return this.bound;
    const { m, size, presentation, fibres } = this;
    const { orders } = fibres.module;
    const isKnown =
      m >= size || idealWork(nominalCosts(presentation.field), presentation, fibres.stragglers) <= MAX_CURVE_WORK;
    const weight = (s: number): number => (isKnown && size - s < 2 * orders.genus ? this.votes(s) : size - s);
    let bound = presentation.pole && orders.has(m) ? Math.max(0, weight(m)) + 1 : Infinity;
    for (let s = presentation.pole ? m - 1 : m; s >= 0 && size - s < bound; s--)
      if (this.has(s)) bound = Math.min(bound, weight(s));
    return (this.bound = bound);
  }

  /** The orders of R that take s into the footprint. A function of order s is nonzero at that many positions or more. */
  private votes(s: number): number {
    const { least, rank } = this.presentation.ring.orders;
    return least.reduce((sum, order) => sum + Math.max(0, this.limitOf(order + s) - order - s) / rank, 0);
  }

  /** The least order of this one's class that is past the footprint. */
  private limitOf(order: number): number {
    const { presentation, fibres } = this;
    const { field } = presentation;
    const { rank } = fibres.module.orders;
    if (!this.limits) {
      const task = `a code of this rate on ${fibres.stragglers} points in incomplete fibres`;
      if (this.m >= this.size)
        checkCurveWork(idealWork(measuredCosts(field), presentation, fibres.stragglers), task, 'use fewer points');
      const limits = field.withKernel((K) => fibres.ideal(K).map(({ length }) => length - 1));
      this.limits = limits.sort((s, t) => (s % rank) - (t % rank));
    }
    return this.limits[order % rank];
  }
}
