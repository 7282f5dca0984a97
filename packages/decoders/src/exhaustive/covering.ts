// A family of j-sets of positions, one of which is free of errors wherever up to t errors fall (a Turán system).
//
// Take disjoint groups of j - 1 + x_i positions, where the x_i add up to t + 1. Some group has fewer than x_i errors,
// and so j correct positions. The family is all j-sets inside a group, and more groups make it smaller.

/** C(n, k), rounded. */
export function binomial(n: number, k: number): number {
  let value = 1;
  for (let i = 1; i <= Math.min(k, n - k) && value < Infinity; i++) value = (value * (n - i + 1)) / i;
  return Math.round(value);
}

/** `count` groups of `size` positions each. */
export interface Groups {
  readonly size: number;
  readonly count: number;
}

/** `total` in `parts` nearly equal shares. */
export function shares(total: number, parts: number): Groups[] {
  const [size, larger] = [Math.floor(total / parts), total % parts];
  return [
    { size, count: parts - larger },
    { size: size + 1, count: larger },
  ].filter(({ count }) => count > 0);
}

/** The groups for sets of j >= 1 out of n positions, with j + t <= n. */
export function coveringGroups(n: number, t: number, j: number): Groups[] {
  const groups = j === 1 ? 1 : Math.min(t + 1, Math.floor((n - t - 1) / (j - 1)));
  return shares(t + 1, groups).map(({ size, count }) => ({ size: j - 1 + size, count }));
}

/** The number of sets in the family. */
export function familySize(groups: readonly Groups[], j: number): number {
  return groups.reduce((sum, { size, count }) => sum + count * binomial(size, j), 0);
}
