import fc from 'fast-check';
import seedrandom from 'seedrandom';

/** Seeded draws for tests and benchmarks. */
export function randomSource(seed) {
  const next = seedrandom(String(seed));
  const below = (n) => Math.floor(next() * n);
  const element = (F) => {
    if (typeof F.order === 'number') return below(F.order);
    let value = 0n;
    for (let rest = F.order; rest > 0n; rest >>= 30n) value = (value << 30n) | BigInt(below(2 ** 30));
    return value % F.order;
  };
  const nonzero = (F) => element(F) || nonzero(F);
  const vector = (F, length) => Array.from({ length }, () => element(F));
  const distinct = (count, draw) => {
    const chosen = new Set();
    while (chosen.size < count) chosen.add(draw());
    return [...chosen];
  };
  return {
    below,
    element,
    nonzero,
    vector,
    /** Mostly 0, 1 and the largest element, where reductions overflow. */
    extremes: (F, length) =>
      Array.from({ length }, () => [F.zero, F.one, F.order - F.one, F.order - F.one, element(F)][below(5)]),
    points: (F, count) => distinct(count, () => element(F)),
    positions: (n, count) => distinct(count, () => below(n)),
    /** A copy of the word that differs at exactly these positions. */
    corrupt(F, word, positions) {
      const copy = [...word];
      for (const i of positions) copy[i] = F.add(copy[i], nonzero(F));
      return copy;
    },
  };
}

/** Runs a check on the draws of `usual` seeds, or of `RS_RUNS`. */
export const forSeeds = (usual, check) =>
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), (seed) => void check(randomSource(seed))),
    { numRuns: Number(process.env.RS_RUNS ?? usual) },
  );
