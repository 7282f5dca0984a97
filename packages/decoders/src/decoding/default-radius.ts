// The radius of a decoder that is given none. Stored experiments rely on it, so it follows from nominal costs, and these rules
// never change.
import type { Integer } from '@rs/field';
import { nominalCosts } from '../costs/pricing.js';
import { type Choice, Chooser, isFixed, type Task } from './chooser.js';
import { lastPassing } from './degrees.js';

/** Unless its method or its options say otherwise, a default radius needs no more than this. */
const CHEAP = { multiplicity: 2, listSize: 32 };

/** -1 if no radius is within the limits. */
export function defaultRadius<E extends Integer>(task: Task<E>, erasures: number): number {
  const chooser = new Chooser(task, nominalCosts);
  const usual = isFixed(task.options) ? Infinity : chooser.methods[0].usualRadius?.(erasures);
  const isCheap = ({ parameters: { listSize = 1 } }: Choice<E>): boolean => listSize <= CHEAP.listSize;
  const choicesAt = (radius: number): Choice<E>[] =>
    usual === undefined
      ? chooser.ownChoices(radius, erasures, { largest: CHEAP.multiplicity }).filter(isCheap)
      : chooser.ownChoices(radius, erasures);
  const most = Math.min(usual ?? Infinity, chooser.farthest(erasures));
  return lastPassing(0, most, (radius) => chooser.best(choicesAt(radius)) !== undefined);
}
