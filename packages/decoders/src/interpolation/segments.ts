// The tree of node ranges over which the engine recurses.
import { fromRoots, keep, type Kernel, multiply, reversed, type Span } from '@rs/field/kernel';
import type { InterpolationProblem } from './problem.js';

/** A range of nodes. Each list has one entry for each entry of the problem's conditions. */
export interface Segment<E> {
  /** How many nodes of the support lie in the range, times the order. */
  readonly lengths: readonly number[];
  /** The product of (1 - a x)^order over those nodes. */
  readonly annihilators: readonly Span[];
  readonly children?: readonly [Segment<E>, Segment<E>];
  /** In a leaf: those nodes, each `order` times. */
  readonly nodes?: readonly E[][];
}

/**
 * Halves the nodes until a range has one node or at most `leaf` conditions. A single split gains too little to pay for
 * the annihilators, so a problem of up to twice that size stays whole.
 */
export function segmentTree<E>(K: Kernel<E>, { nodes, conditions }: InterpolationProblem<E>, leaf: number): Segment<E> {
  // before[i] counts the conditions at the nodes below i.
  const before = new Float64Array(nodes.size + 1);
  for (const { support, order, width } of conditions) for (const i of support) before[i + 1] += order * width;
  for (let i = 0; i < nodes.size; i++) before[i + 1] += before[i];
  const cursors = conditions.map(() => 0);

  const build = (from: number, to: number, isRoot: boolean): Segment<E> => {
    if (to - from > 1 && before[to] - before[from] > (isRoot ? 2 * leaf : leaf)) {
      let middle = from + 1;
      while (middle < to - 1 && before[middle + 1] <= (before[from] + before[to]) / 2) middle++;
      const [left, right] = [build(from, middle, false), build(middle, to, false)];
      return {
        lengths: left.lengths.map((length, f) => length + right.lengths[f]),
        annihilators: left.annihilators.map((factor, f) => multiply(K, factor, right.annihilators[f])),
        children: [left, right],
      };
    }
    const lists = conditions.map(({ support, order }, f) => {
      const list: E[] = [];
      for (; cursors[f] < support.length && support[cursors[f]] < to; cursors[f]++)
        for (let r = 0; r < order; r++) list.push(nodes.points[support[cursors[f]]]);
      return list;
    });
    const annihilators = isRoot ? [] : lists.map((list) => keep(K, K.mark(), reversed(K, fromRoots(K, list))));
    return { lengths: lists.map((list) => list.length), annihilators, nodes: lists };
  };
  return build(0, nodes.size, true);
}
