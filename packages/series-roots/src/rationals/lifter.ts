// Whether a recurrence pays. Its equation is small for the curves that people write, and can be huge for dense ones.
import type { Rational } from '@rs/field';
import { integers, isRationalKernel, type Kernel } from '@rs/field/kernel';
import { type Rows, widthOf } from '../bivariate/arrays.js';
import type { Lifter } from '../branches/all.js';
import type { Branch } from '../branches/branch.js';
import { integerRows } from '../square-free/guesses.js';
import { allowStop } from '../stopping.js';
import { FRACTION_COST, GCD_COST, RECURRENCE } from '../thresholds.js';
import { differentialEquation } from './equation.js';
import { byRecurrence } from './recurrence.js';

/** Whether `recurrenceLifter` is worth asking for a Q with this many terms in x. */
export function mayRecur<E>(K: Kernel<E>, width: number, terms: number): boolean {
  return isRationalKernel(K) && terms >= Math.max(RECURRENCE.leastTerms, RECURRENCE.termsPerDegree * width);
}

/** Lifts the branches of a square-free Q by their recurrence, if that should be faster for this many terms. */
export function recurrenceLifter<E>(K: Kernel<E>, Q: Rows<E>, terms: number): Lifter<E> | undefined {
  if (!mayRecur(K, widthOf(Q), terms)) return undefined;
  const rows = integerRows(Q as Rows<Rational>);
  // Newton's iteration takes some gcds for each term and row, and the terms grow at a rate that follows the coefficients.
  const bits = terms * rows.reduce((most, row) => Math.max(most, 1 + integers.coefficientBits(row)), 0);
  let budget = RECURRENCE.share * rows.length * terms * (FRACTION_COST + GCD_COST * bits ** 2);
  const tooCostly = new RangeError('the equation is too large');
  try {
    const equation = differentialEquation(rows, (nanoseconds) => {
      allowStop(K);
      if ((budget -= nanoseconds) < 0) throw tooCostly;
    });
    return (branch, count) => byRecurrence(Q as Rows<Rational>, equation, branch as Branch<Rational>, count);
  } catch (error) {
    if (error === tooCostly) return undefined;
    throw error;
  }
}
