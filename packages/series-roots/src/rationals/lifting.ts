// Whether a recurrence pays. Its equation is small for the curves that people write, and can be huge for dense ones.
import type { Rational } from '@rs/field';
import { integers, isRationalKernel, type Kernel } from '@rs/field/kernel';
import type { Rows } from '../bivariate/arrays.js';
import type { Branch } from '../branches/branch.js';
import { lifted } from '../branches/lifting.js';
import { integerRows } from '../square-free/guesses.js';
import { allowStop } from '../stopping.js';
import { FRACTION_COST, GCD_COST, RECURRENCE } from '../thresholds.js';
import { differentialEquation, type Equation } from './equation.js';
import { byRecurrence } from './recurrence.js';

/** Whether `recurrenceLifter` is worth asking, for a Q with `width` terms in x. */
export function mayRecur<E>(K: Kernel<E>, width: number, terms: number): boolean {
  return isRationalKernel(K) && terms >= Math.max(RECURRENCE.leastTerms, RECURRENCE.termsPerDegree * width);
}

/**
 * A stand-in for `lifted` on a square-free Q, if that should be faster for `terms` terms of these branches. `mayRecur`
 * has said yes.
 */
export function recurrenceLifter<E>(
  Q: Rows<E>,
  branches: readonly Branch<E>[],
  terms: number,
): ((branch: Branch<E>, terms: number) => unknown[]) | undefined {
  const P = Q as Rows<Rational>;
  const equation = branches.length > 0 && affordableEquation(P, branches as readonly Branch<Rational>[], terms);
  return equation ? (branch, count) => byRecurrence(P, equation, branch as Branch<Rational>, count) : undefined;
}

/** Gives up once it has taken its share of the time of Newton's iteration. That is sampled only if the equation is slow to come. */
function affordableEquation(
  Q: Rows<Rational>,
  branches: readonly Branch<Rational>[],
  terms: number,
): Equation | undefined {
  const allowance = (perTerm: number): number => RECURRENCE.share * Q.length * terms * perTerm;
  const tooCostly = new RangeError('the equation is too large');
  let [spent, sampled]: [number, number?] = [0];
  try {
    return differentialEquation(integerRows(Q), (nanoseconds) => {
      allowStop(branches[0].algebra.base);
      if ((spent += nanoseconds) < allowance(FRACTION_COST.term)) return;
      sampled ??= branches.reduce((sum, branch) => sum + costPerTerm(Q, branch, terms), 0);
      if (spent > allowance(sampled)) throw tooCostly;
    });
  } catch (error) {
    if (error === tooCostly) return undefined;
    throw error;
  }
}

/** Estimated nanoseconds for each row of Q and each term. The terms grow at a steady rate. */
function costPerTerm(Q: Rows<Rational>, branch: Branch<Rational>, terms: number): number {
  const { algebra } = branch;
  const count = Math.ceil(terms * RECURRENCE.sample);
  const late = lifted(Q, branch, count)
    .slice(count >> 1)
    .flatMap((c) => algebra.polynomial(c));
  const bits =
    integers.coefficientBits(late.flatMap(({ numerator, denominator }) => [numerator, denominator])) /
    RECURRENCE.sample;
  return (algebra.modulus.length - 1) * (FRACTION_COST.term + FRACTION_COST.bit * bits + GCD_COST * bits ** 2);
}
