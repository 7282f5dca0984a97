// Any algorithm of the row code, on an interleaved word (Gopalan, Guruswami and Raghavendra). Each row of a codeword within
// the radius is in the list of its row. Positions that earlier rows show to be wrong are spent already, so the next row may
// have them erased, and is then decoded at a radius that is less by as many.
import type { Integer } from '@rs/field';
import { totalCost, weavingCost } from '../../costs/algebra.js';
import { expectedList, listCost } from '../../costs/lists.js';
import { withinRadius } from '../../decoding/decoder.js';
import type { Plan } from '../../decoding/method.js';
import { symbolsAt } from '../../decoding/positions.js';
import type { Found, Received } from '../../decoding/received.js';
import type { Reduction, StructuredCode } from '../../decoding/structure.js';
import { unwoven, wovenFound } from '../weaving.js';

/** Codewords for the first rows, from the last of them back, and the positions where any differs from the word. */
interface Start<E> {
  readonly wrong: readonly number[];
  readonly last?: Found<E>;
  readonly before?: Start<E>;
}

const union = (a: readonly number[], b: readonly number[]): readonly number[] =>
  b.length === 0 ? a : [...new Set([...a, ...b])].sort((i, j) => i - j);

function rowsOf<E>(start: Start<E>): Found<E>[] {
  const rows: Found<E>[] = [];
  for (; start.before; start = start.before) rows.push(start.last!);
  return rows.reverse();
}

export function rowByRow<E extends Integer>(row: StructuredCode<E>, depth: number): Reduction<E> {
  const { field, n, k, width } = row;
  const whole = { field, n, k: depth * k, width: depth * width };

  /** `after` gives a plan for a row with so many more erasures, if one is cheaper than `first`. */
  function search(
    received: Received<E>,
    radius: number,
    first: Plan<E>,
    after: (spent: number) => Plan<E> | undefined,
  ): Found<E>[] {
    const { erasures } = received;
    // The first row stands for the progress of all.
    const quiet = { ...received, observer: received.observer && { ...received.observer, progress: undefined } };
    let starts: Start<E>[] = [{ wrong: [] }];
    unwoven(received.word, depth).forEach((word, r) => {
      let list: Found<E>[] | undefined;
      const listAfter = (wrong: readonly number[]): Found<E>[] => {
        const plan = wrong.length > 0 && after(wrong.length);
        if (!plan) return (list ??= first.run({ ...(r === 0 ? received : quiet), word }));
        const rest = [...word];
        for (const at of symbolsAt(wrong, width)) rest[at] = field.zero;
        return plan.run({ ...quiet, word: rest, erasures: union(erasures, wrong) });
      };
      starts = starts.flatMap((before) => {
        const rest = { word, erasures: union(erasures, before.wrong) };
        return withinRadius(rest, listAfter(before.wrong), radius - before.wrong.length, width).map((last) => {
          return { wrong: union(before.wrong, last.errorPositions), last, before };
        });
      });
    });
    return starts.map((start) => wovenFound(rowsOf(start)));
  }

  return {
    base: row,
    passes: 'algorithms',
    plan(first, { radius, erasures }, costs, planAt) {
      const after = (spent: number): Plan<E> | undefined => {
        const plan = planAt(radius - spent, erasures + spent);
        return plan && plan.work < first.work ? plan : undefined;
      };
      const starts = 1 + Math.max(expectedList(row, radius, erasures), expectedList(whole, radius, erasures));
      const later = { work: depth > 1 ? (depth - 1) * starts * (after(radius) ?? first).work : 0, memory: 0 };
      return {
        ...first,
        ...totalCost(first, later, listCost(costs, whole, radius, erasures), weavingCost(costs, depth, n * width)),
        run: (received) => search(received, radius, first, after),
      };
    },
  };
}
