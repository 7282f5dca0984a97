// Estimates for the stages that the algebraic decoders share.
import { anchorCount, leafConditions, SERIES_LEAF } from '../thresholds.js';
import type { Costs } from './pricing.js';
import { RATES } from './rates.js';

export interface Cost {
  /** Roughly nanoseconds. */
  readonly work: number;
  /** Bytes. */
  readonly memory: number;
}

export function totalCost(...parts: readonly Cost[]): Cost {
  return parts.reduce((a, b) => ({ work: a.work + b.work, memory: a.memory + b.memory }));
}

/** One product of two polynomials of this length. */
export function productWork({ rates, product, lanes, long }: Costs, length: number): number {
  return rates.productCall + length * Math.min((length + lanes) * product, (long * Math.log2(2 + length)) / 10);
}

/** The bytes of a transformed coefficient in the engine. Only long entries are multiplied by transforms. */
function imageBytes({ image = 0 }: Costs, rows: number, conditions: number): number {
  return conditions > 256 * rows ? image : 0;
}

/** The interpolation engine, on this many rows and conditions. It never parts the `together` conditions of one node. */
export function interpolationCost(costs: Costs, rows: number, conditions: number, together = 1): Cost {
  const { rates: r, product, pointwise, long, term, entry, points, scalar, bytes } = costs;
  const leaf = Math.min(Math.max(1, conditions), Math.max(together, leafConditions(costs, rows)));
  const row = r.engineRow + r.engineRowProduct * leaf * product + r.engineRowScalar * scalar;
  const iteration = rows * row + r.engineLeaf * leaf * pointwise + r.engineScalar * scalar;
  let levels = 0;
  for (let size = conditions; size > leaf; size /= 2) {
    // Each level of chunks doubles the points.
    const doubling = 2 ** Math.max(0, Math.min(1, Math.log2(size / rows / points)));
    const level =
      doubling * (r.engineTerm * rows * term + r.engineEntry * entry) + r.engineLong * long * Math.log2(size);
    levels += rows * level * Math.min(1, Math.log2(size / leaf));
  }
  return {
    work: r.engineStart * rows * rows * pointwise + conditions * (iteration + levels),
    memory: rows * (conditions + 2 * rows) * (9 * bytes + Math.max(3 * bytes, imageBytes(costs, rows, conditions))),
  };
}

/** Re-encoding on k points of multiplicity s. */
export function reencodingCost(costs: Costs, k: number, s: number): Cost {
  const { rates: r, scalar, bytes } = costs;
  const work =
    r.reencodingCall +
    r.reencodingTree * productWork(costs, k) * Math.log2(2 + k) +
    r.reencodingPowers * s * s * productWork(costs, s * k) +
    r.reencodingScalar * k * scalar;
  return { work, memory: (64 + 4 * s * s) * k * bytes };
}

/** The root stage, on a Q with this many rows. */
export function rootCost(costs: Costs, rows: number, terms: number): Cost {
  const { rates: r, order, scalar, bytes } = costs;
  const splitting = order > 256 ? rows * Math.log2(order) * (r.rootSplitting + r.rootScalar * scalar) : 0;
  return {
    work: r.rootCall + r.rootProduct * rows * productWork(costs, terms) + splitting,
    memory: 24 * rows * terms * bytes,
  };
}

/** Interpolation with multiplicity s at n points, and then roots to `terms` terms. */
export function fitCost(costs: Costs, n: number, s: number, listSize: number, terms: number): Cost {
  const each = (s * (s + 1)) / 2;
  return totalCost(interpolationCost(costs, listSize + 1, n * each, each), rootCost(costs, listSize + 1, terms));
}

/** Syndromes, Euclid's algorithm and error values, for a code with this many check symbols. */
export function syndromeCost(costs: Costs, n: number, checks: number): Cost {
  const { rates: r, product, pointwise, scalar, bytes } = costs;
  const evaluation = Math.min(n * checks * product, 3 * productWork(costs, n));
  const euclid = Math.min(checks * checks * product, 2 * productWork(costs, checks) * Math.log2(2 + checks));
  const work =
    r.syndromeCall +
    n * (r.syndromeSymbol * pointwise + r.syndromeSymbolScalar * scalar) +
    (r.syndromeCheck + r.syndromeCheckScalar * scalar) * checks +
    r.syndromeEvaluation * evaluation +
    r.syndromeEuclid * euclid;
  return { work, memory: 64 * n * bytes };
}

/** Finding `count` roots in GF(2^m) by splitting, and by a search of n positions. */
function packedRootWork(m: number, n: number, count: number, r = RATES): [traces: number, scan: number] {
  return [
    r.packedRootCall + r.packedTrace * (m + 8) * count * count,
    r.packedRootCall + n * (r.packedScan + r.packedScanTerm * count),
  ];
}

export function prefersTraces(m: number, n: number, count: number): boolean {
  const [traces, scan] = packedRootWork(m, n, count);
  return count <= 2 || traces < scan;
}

/** Decoding t errors on packed bits, from an array and into arrays. */
export function packedCost({ rates: r }: Costs, m: number, n: number, t: number): Cost {
  // Arrays past 128 kB get pages of their own.
  const bit = (n > 16_000 ? r.packedLongBit : r.packedBit) + r.packedRemainder * m * t;
  const work = r.packedCall + n * bit + r.packedLocator * m * t * t + Math.min(...packedRootWork(m, n, t, r));
  return { work, memory: 32 * n + 20 * 2 ** m + 4096 * t };
}

/** The engine on the conditions of a hidden derivative, with every row kept. */
export function differentialCost(costs: Costs, rows: number, points: number, each: number, k: number): Cost {
  const { rates: r, pointwise } = costs;
  const anchors = costs.isWatched ? 0 : anchorCount(k, each);
  const rest = interpolationCost(costs, rows, (points - anchors) * each, each);
  const blocks = interpolationCost(costs, 3, anchors * each);
  const start = anchors > 0 ? rows * r.derivativeRow + r.derivativeBlocks * blocks.work : 0;
  return {
    work: r.derivativeEngine * rest.work + start + r.derivativeConditions * rows * points * each * pointwise,
    memory: rest.memory + blocks.memory,
  };
}

/** The resultant of two equations of degree M in the derivative and mu in all, and its roots to `terms` terms. */
export function eliminationCost(costs: Costs, M: number, mu: number, terms: number): Cost {
  const rows = M === 0 ? mu + 1 : M * (2 * mu - M) + 1;
  const products = M * (M + 1) + M * 2 ** (M - 1);
  const resultant = {
    work: products * productWork(costs, rows * terms) * costs.rates.derivativeResultant,
    memory: 2 ** M * rows * terms * costs.bytes,
  };
  return totalCost(resultant, rootCost(costs, rows, terms));
}

/** Linear-algebraic decoding with the window s, on this many positions. */
export function windowCost(
  costs: Costs,
  { k, width, isDifferential }: { readonly k: number; readonly width: number; readonly isDifferential: boolean },
  points: number,
  s: number,
): Cost {
  const { rates: r, scalar, bytes } = costs;
  const each = width - s + 1;
  const length = points * width;
  // Near a regular point, s - 1 terms of a differential equation are free.
  const columns = isDifferential ? s : 1;
  const series = s === 1 ? 3 : r.windowSeries * s * (columns + 1) * Math.log2(2 + k / SERIES_LEAF);
  const expansions = isDifferential ? (s + 3) * Math.log2(2 + points) : 3 * s;
  const engine = interpolationCost(costs, s + 1, points * each, isDifferential ? each : 1);
  // A_0 is longer than the other A_i by k, and the engine's matrices are transformed at the length of their longest entry.
  const matrices = 2 * (s + 1) ** 2 * k * imageBytes(costs, s + 1, points * each);
  return totalCost(engine, {
    // The rows have one shift, so none is idle.
    work:
      (r.windowEngine + r.windowEngineRow * s) * engine.work +
      series * productWork(costs, k) +
      r.windowExpansion * expansions * productWork(costs, length) +
      length * (r.windowSymbol + r.windowScalar * scalar),
    memory: Math.max(6 * s * columns * k * bytes, 6 * s * k * bytes + matrices) + 8 * (s + 4) * length * bytes,
  });
}

/** Power decoding of h rows with multiplicity s: so many polynomials, and `each` conditions at a point. */
export function powerCost(
  costs: Costs,
  { points, k, h, s, powers, each }: Record<'points' | 'k' | 'h' | 's' | 'powers' | 'each', number>,
): Cost {
  const { rates: r, pointwise, scalar, bytes } = costs;
  const conditions = (points - k) * each;
  const series = (s + 1) * powers * conditions;
  const engine = interpolationCost(costs, powers, conditions, each);
  return totalCost(engine, {
    work:
      r.powerEngine * engine.work +
      h * (r.powerProduct * productWork(costs, points) + r.powerScalar * points * scalar) +
      r.powerSeries * series * pointwise,
    memory: (2 * powers * conditions + 64 * h * points) * bytes,
  });
}

/** Parting a word into rows of this length, and joining their codewords. */
export function weavingCost({ rates }: Costs, depth: number, length: number): Cost {
  return { work: depth * (rates.weavingRow + rates.weavingSymbol * length), memory: 64 * depth * length };
}
