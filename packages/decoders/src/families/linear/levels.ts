// The order in which light patterns are sought, after Brouwer and Zimmermann. Level w of an information set holds the
// patterns of weight w on that set. A pattern outside levels 0 to w has at least w + 1 - shared nonzero symbols at the
// positions that only this set has, and these bounds add up over the sets.

export interface Level {
  /** An index into the information sets. */
  readonly set: number;
  readonly weight: number;
  /** Every pattern lighter than this lies in this level or an earlier one. */
  readonly covered: number;
}

/**
 * Levels that hold every pattern of at most `radius`: over all the sets or, if that takes fewer `steps`, the first
 * alone. `shared` is that of each set.
 */
export function levelsFor(
  shared: readonly number[],
  k: number,
  radius: number,
  steps: (weight: number) => number,
): Level[] {
  const [spread, single] = [shared, shared.slice(0, 1)].map((sets) => levelsOver(sets, k, radius));
  return stepsOf(spread, steps) < stepsOf(single, steps) ? spread : single;
}

export function stepsOf(levels: readonly Level[], steps: (weight: number) => number): number {
  return levels.reduce((sum, { weight }) => sum + steps(weight), 0);
}

/** A set waits until it adds to the bound, and then catches up. */
function levelsOver(shared: readonly number[], k: number, radius: number): Level[] {
  const levels: Level[] = [];
  for (let weight = 0, covered = 0; ; weight++) {
    for (let set = 0; set < shared.length; set++) {
      if (weight < shared[set]) continue;
      if (weight === shared[set]) for (let w = 0; w < weight; w++) levels.push({ set, weight: w, covered });
      covered = weight === k ? Infinity : covered + 1;
      levels.push({ set, weight, covered });
      if (covered > radius) return levels;
    }
  }
}
