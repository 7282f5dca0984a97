// The engine for a user's own decoder: the least Q(x, y) that vanishes at given points with given multiplicities.
import type { FiniteField, Integer } from '@rs/field';
import { checkArray, checkInteger, checkKeys, PointSet } from '@rs/field/kernel';
import { readRows } from '@rs/series-roots/kernel';
import { type Cost, interpolationCost, totalCost } from '../costs/algebra.js';
import { type Costs, measuredCosts } from '../costs/pricing.js';
import { lastPassing } from '../decoding/degrees.js';
import { checkedLimits, excessOver, withinLimits } from '../decoding/limits.js';
import { LARGEST_MULTIPLICITY } from '../decoding/options.js';
import { checkFiniteField, MAX_LENGTH } from '../decoding/words.js';
import { monomialsUpTo } from './counting.js';
import type { WeightedPoint } from './plane.js';
import { interpolateThrough } from './re-encoding.js';

/** A point through which an interpolant must pass. */
export interface PlanePoint<E extends Integer = Integer> {
  readonly x: E;
  readonly y: E;
  /** Q(X + x, Y + y) has no term of total degree below this. Default: 1. */
  readonly multiplicity?: number;
}

/** The options of `bivariateInterpolant`. */
export interface InterpolantOptions {
  /** The most that the degree in y may be. */
  readonly yDegree: number;
  /** x^i y^j weighs i + j yWeight. Roots of degree below k call for k - 1. */
  readonly yWeight: number;
  /** The limit on estimated work. Default: 6e10. */
  readonly maxWork?: number;
  /** The limit on estimated memory, in bytes. Default: 2^30. */
  readonly maxMemory?: number;
}

/** The greatest multiplicity of each y above each x. */
function fibresOf<E extends Integer>(field: FiniteField<E>, points: unknown): Map<E, Map<E, number>> {
  checkArray(points, 'points');
  checkInteger(points.length, 'the number of points', 0, MAX_LENGTH);
  const fibres = new Map<E, Map<E, number>>();
  for (let i = 0; i < points.length; i++) {
    const label = `points[${i}]`;
    checkKeys(points[i], label, ['x', 'y', 'multiplicity']);
    const { x: givenX, y: givenY, multiplicity = 1 } = points[i] as PlanePoint;
    const [x, y] = [field.check(givenX, `${label}.x`), field.check(givenY, `${label}.y`)];
    if (checkInteger(multiplicity, `${label}.multiplicity`, 0, LARGEST_MULTIPLICITY) === 0) continue;
    const fibre = fibres.get(x) ?? new Map<E, number>();
    fibres.set(x, fibre.set(y, Math.max(multiplicity, fibre.get(y) ?? 0)));
  }
  return fibres;
}

/**
 * A nonzero Q of least (1, yWeight)-weighted degree that vanishes at the points, as `Q[j][i]`, the coefficient of
 * x^i y^j, without trailing zeros. Points may share an x, and one that is given twice counts with its greater
 * multiplicity. Throws at once if the estimated cost is past the limits.
 *
 * @example
 * const points = [0, 1, 2, 3].map((x) => ({ x, y: (2 * x + 1) % 7 }));
 * const Q = bivariateInterpolant(GF(7), points, { yDegree: 1, yWeight: 1 });
 * polynomialRoots(GF(7), Q, 1); // [[1, 2]]
 */
export function bivariateInterpolant<E extends Integer>(
  field: FiniteField<E>,
  points: readonly PlanePoint<E>[],
  options: InterpolantOptions,
): E[][] {
  checkFiniteField(field, 'interpolation needs');
  checkKeys(options, 'the options', ['yDegree', 'yWeight', 'maxWork', 'maxMemory']);
  const yDegree = checkInteger(options.yDegree, 'yDegree', 0, 2 ** 31);
  const yWeight = checkInteger(options.yWeight, 'yWeight', 0, 2 ** 31);
  const limits = checkedLimits(options);
  const fibres = fibresOf(field, points);
  if (fibres.size === 0) return [[field.one]];
  const weighted = [...fibres.values()].flatMap((fibre, node) =>
    Array.from(fibre, ([y, multiplicity]) => ({ node, y, multiplicity })),
  );

  // Some Q has this weighted degree, as the unknowns then outnumber the conditions. No higher power of y can occur.
  const counts = [...fibres.values()].map((fibre) =>
    [...fibre.values()].reduce((sum, multiplicity) => sum + conditionsFor(multiplicity, yDegree), 0),
  );
  const count = counts.reduce((a, b) => a + b);
  const degree = 1 + lastPassing(0, count, (degree) => monomialsUpTo(degree, yDegree, yWeight) <= count);
  const rows = 1 + Math.min(yDegree, yWeight === 0 ? count : Math.floor(degree / yWeight));
  const cost = totalCost(
    interpolationCost(
      measuredCosts(field),
      rows,
      count,
      counts.reduce((a, b) => Math.max(a, b)),
    ),
    tableCost(measuredCosts(field), rows, weighted, fibres.size),
  );
  if (!withinLimits(cost, limits)) {
    throw new RangeError(
      `interpolation with ${count} conditions and y-degree ${rows - 1} needs ${excessOver(cost, limits)}`,
    );
  }

  const shape = { nodes: new PointSet([...fibres.keys()]), terms: yWeight + 1, listSize: rows - 1, bound: degree + 1 };
  const Q = field.withKernel((K) => readRows(K, interpolateThrough(K, shape, weighted, []).Q!));
  while (Q[Q.length - 1].length === 0) Q.pop();
  return Q;
}

/** Derivatives in y past the y-degree vanish by themselves. */
function conditionsFor(multiplicity: number, yDegree: number): number {
  const derivatives = Math.min(multiplicity, yDegree + 1);
  return (derivatives * (2 * multiplicity - derivatives + 1)) / 2;
}

/**
 * Each entry of `conditionsAt` spans all nodes, and the engine visits it in every range of them. That outweighs the
 * conditions themselves where a few nodes have far more than the others.
 */
function tableCost(costs: Costs, rows: number, points: readonly WeightedPoint<unknown>[], nodes: number): Cost {
  const entries: number[] = [];
  for (let first = 0, next = 0; first < points.length; first = next) {
    const demands = new Map<number, number>();
    for (; points[next]?.node === points[first].node; next++) {
      const { multiplicity } = points[next];
      for (let order = Math.max(1, multiplicity - rows + 1); order <= multiplicity; order++) {
        demands.set(order, (demands.get(order) ?? 0) + 1);
        entries[order] = Math.max(entries[order] ?? 0, demands.get(order)!);
      }
    }
  }
  const cells = entries.reduce((sum, count) => sum + count, 0) * rows * nodes;
  return { work: cells * costs.rates.tableEntry * costs.pointwise, memory: cells * costs.bytes };
}
