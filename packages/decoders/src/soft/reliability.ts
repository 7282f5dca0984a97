// The order of a soft word's positions by their reliability.
import type { Beliefs } from '../decoding/soft.js';

/** Up to this many, insertion beats sorting all positions. */
const FEW = 48;

/** The `count` least reliable positions, least first. Erasures lead, and of equals the earlier position comes first. */
export function leastReliable({ reliabilities }: Beliefs<unknown>, count: number): number[] {
  if (count > FEW)
    return [...reliabilities.keys()].sort((i, j) => reliabilities[i] - reliabilities[j] || i - j).slice(0, count);
  const least: number[] = [];
  for (let i = 0; i < reliabilities.length; i++) {
    let rank = least.length;
    for (; rank > 0 && reliabilities[least[rank - 1]] > reliabilities[i]; rank--) {
      if (rank < count) least[rank] = least[rank - 1];
    }
    if (rank < count) least[rank] = i;
  }
  return least;
}
