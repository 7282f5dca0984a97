// Any algorithm of the row code, on an interleaved word (Gopalan, Guruswami and Raghavendra). Each row of a codeword within
// the radius is in the list of its row. Positions that earlier rows show to be wrong are spent already, so the next row may
// have them erased, and is then decoded at a radius that is less by as many.
//
// A deep word skips the rows that show no new position. While the radius and the erasures add up to less than the distance,
// a row that agrees with a codeword outside the spent positions has no other within the radius. So all rows are filled and
// checked at once, and only the first that fails is decoded. It shows a new position, so a search is at most radius + 1 deep.
import type { Integer } from '@rs/field';
import { totalCost, weavingCost } from '../../costs/algebra.js';
import { expectedList, listCost } from '../../costs/lists.js';
import { withinRadius } from '../../decoding/decoder.js';
import type { Plan } from '../../decoding/method.js';
import { checkSignal } from '../../decoding/observer.js';
import { symbolsAt } from '../../decoding/positions.js';
import type { Found, Received } from '../../decoding/received.js';
import type { Reduction, StructuredCode } from '../../decoding/structure.js';
import { rowAt, wovenFound } from '../weaving.js';
import { atOnceCost, fillingWork } from './costs.js';
import { WovenRows, type WovenWord } from './matrices.js';

/** Codewords for some rows, from the last of them back, and the positions where any differs from the word. */
interface Start<E> {
  /** The row after the last. */
  readonly next: number;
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
  const all = new WovenRows(row, depth);

  /** `after` gives a plan for a row with so many more erasures, if one is cheaper than `first`. Only `atOnce` skips rows. */
  function search(
    received: Received<E>,
    radius: number,
    first: Plan<E>,
    after: (spent: number) => Plan<E> | undefined,
    atOnce?: WovenWord<E>,
  ): Found<E>[] {
    const { erasures } = received;
    // The first row stands for the progress of all.
    const quiet = { ...received, observer: received.observer && { ...received.observer, progress: undefined } };
    const lists: Found<E>[][] = [];
    function listAfter(wrong: readonly number[], r: number, word: readonly E[]): Found<E>[] {
      const plan = wrong.length > 0 && after(wrong.length);
      if (!plan) return (lists[r] ??= first.run({ ...(r === 0 ? received : quiet), word }));
      const rest = [...word];
      for (const at of symbolsAt(wrong, width)) rest[at] = field.zero;
      return plan.run({ ...quiet, word: rest, erasures: union(erasures, wrong) });
    }

    const found: Found<E>[] = [];
    const starts: Start<E>[] = [{ next: 0, wrong: [] }];
    for (let before; (before = starts.pop());) {
      const { next, wrong } = before;
      const unknown = union(erasures, wrong);
      // The next row to decode, or the whole codeword.
      let r: Found<E> | number = next;
      if (atOnce && next > 0) r = atOnce.filled(symbolsAt(unknown, width));
      else if (next === depth) r = wovenFound(rowsOf(before));
      if (typeof r !== 'number') {
        found.push(r);
        continue;
      }
      if (r > 0) checkSignal(received.signal);
      const word = rowAt(received.word, depth, r);
      const list = withinRadius({ word, erasures: unknown }, listAfter(wrong, r, word), radius - wrong.length, width);
      for (const last of list) starts.push({ next: r + 1, wrong: union(wrong, last.errorPositions), last, before });
    }
    return found;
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
      const each = (after(radius) ?? first).work;
      const later = { work: depth > 1 ? (depth - 1) * starts * each : 0, memory: 0 };
      const list = listCost(costs, whole, radius, erasures);
      const oneByOne = totalCost(first, later, list, weavingCost(costs, depth, n * width));
      const plan: Plan<E> = { ...first, ...oneByOne, run: (received) => search(received, radius, first, after) };
      // An observer of the interpolant sees that of each row.
      if (costs.isNominal || costs.isWatched || depth === 1) return plan;
      // Past the distance, only erasures without errors may fix a row, and that depends on where they are.
      const isNear = radius + erasures < row.designedDistance;
      if (!isNear && (radius > 0 || (n - erasures) * width < k)) return plan;

      const shared = atOnceCost(costs, row, depth, each + weavingCost(costs, 1, n * width).work);
      if (!shared) return plan;
      // A row hides a wrong position with probability order^-width.
      const rows = Math.min(depth - 1, Math.log(1 + radius) / (width * Math.log(costs.order)));
      const fills = (starts + rows) * fillingWork(costs, row, depth, radius + erasures);
      const codewords = Math.max(1, expectedList(whole, radius, erasures));
      const work = first.work + (starts - 1 + rows) * each + fills + codewords * shared.work;
      if (!(work < oneByOne.work)) return plan;
      return {
        ...first,
        work,
        memory: Math.max(oneByOne.memory, first.memory + list.memory + shared.memory),
        run: (received) =>
          field.withKernel((K) => {
            const word = all.word(K, received.word);
            const isFixed = isNear || word.fixes(symbolsAt(received.erasures, width));
            return search(received, radius, first, after, isFixed ? word : undefined);
          }),
      };
    },
  };
}
