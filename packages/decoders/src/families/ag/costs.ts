// The counts and costs of the decoders of codes on curves. Erasures puncture the code: n shrinks and m stays.
import type { Integer } from '@rs/field';
import { type Cost, interpolationCost, productWork, rootCost, totalCost } from '../../costs/algebra.js';
import type { Costs } from '../../costs/pricing.js';
import type { Fibres } from '../../curves/presentation/fibres.js';
import type { Presentation } from '../../curves/presentation/presentation.js';
import type { PowerSizes } from '../power.js';

/** All that the estimates read of a code. */
interface Shape<E extends Integer> {
  readonly presentation: Presentation<E>;
  readonly fibres: Fibres<E>;
  readonly n: number;
  readonly k: number;
  readonly m: number;
}

/**
 * A function that counts, in constant time, the unknowns of a Q with this list size whose weighted degree is below a finite
 * bound. Where M is not the ring in disguise, it takes Riemann's lower bound for the dimensions in its powers.
 */
export function monomialCounter<E extends Integer>({
  presentation,
  m,
}: Shape<E>): (bound: number, listSize: number) => bigint {
  const { orders } = presentation.module;
  const dimension = (u: number): number => (orders.has(0) ? orders.dimension(u) : Math.max(0, u + 1 - orders.genus));
  if (m === 0) return (bound, listSize) => BigInt(listSize + 1) * BigInt(dimension(bound - 1));
  // sums[u] is dimension(u) + dimension(u - m) + ..., for the u below 2 genus. Above them the dimension is u + 1 - genus.
  const sums = new Float64Array(2 * orders.genus);
  for (let u = 0; u < sums.length; u++) sums[u] = dimension(u) + (u >= m ? sums[u - m] : 0);
  const unlimited = (u: number): bigint => {
    if (u < sums.length) return u < 0 ? 0n : BigInt(sums[u]);
    const steps = Math.floor((u - sums.length) / m) + 1;
    const firstAndLast = 2 * dimension(u) - (steps - 1) * m;
    return (BigInt(steps) * BigInt(firstAndLast)) / 2n + unlimited(u - steps * m);
  };
  return (bound, listSize) => unlimited(bound - 1) - unlimited(bound - 1 - (listSize + 1) * m);
}

/** `count` calls of a vector operation of this length. */
function rowWork({ rates, product }: Costs, count: number, length: number): number {
  return count * (rates.curveRow + rates.curveRowProduct * length * product);
}

/** One evaluation or interpolation, fibre by fibre. */
function fibreWork<E extends Integer>({ presentation, fibres, n }: Shape<E>, costs: Costs): number {
  const { rates, pointwise } = costs;
  const each = rates.curveFibre + 2 * n * pointwise + rates.curveFibreProduct * productWork(costs, fibres.nodes.size);
  return rates.curvePoint * n + presentation.ring.orders.rank * each;
}

/** The ideal of the positions, of which this many lie in fibres that are not whole. */
export function idealWork<E extends Integer>(
  costs: Costs,
  { ring, sizes }: Presentation<E>,
  stragglers: number,
): number {
  return rowWork(costs, (ring.orders.rank + 4) * stragglers, stragglers + sizes.reach);
}

/** `unique`, which runs twice where P is a position. With `conditions`, the engine takes the basis down to the weight m. */
export function votingCost<E extends Integer>(
  shape: Shape<E>,
  costs: Costs,
  radius: number,
  erasures: number,
  conditions?: number,
): Cost {
  const { presentation, fibres, n, m, k } = shape;
  const { rank, genus } = presentation.ring.orders;
  const { reach, terms } = presentation.sizes;
  const { rates, bytes } = costs;
  const ideal = idealWork(costs, presentation, Math.min(n, fibres.stragglers + (rank - 1) * erasures));
  const start = rowWork(costs, Math.max(0, rank * fibres.nodes.size - n), n + reach);
  const votes = Math.min(k, Math.max(0, 2 * radius + genus + m + 1 - n + erasures));
  const engine = conditions === undefined ? { work: 0, memory: 0 } : solvingCost(costs, rank, 2, conditions);
  const weights = conditions === undefined ? 2 * radius + 3 * genus : votes;
  const lowering = rowWork(costs, 2 * rank * weights, n / 2 + genus) + rates.curveVotingEngine * engine.work;
  const voting = rates.curveVote * rowWork(costs, votes * rank * rank * (terms + 3), radius + 2 * genus);
  const run =
    rates.curveCall +
    2 * fibreWork(shape, costs) +
    ideal +
    start +
    lowering +
    voting +
    rowWork(costs, k, radius + genus);
  return { work: (presentation.pole ? 2 : 1) * run, memory: 16 * rank * (n + 2 * reach) * bytes + engine.memory };
}

/** The engine on this many functions, and stating its conditions. */
function solvingCost(costs: Costs, rank: number, blocks: number, conditions: number): Cost {
  const { rates, pointwise, bytes } = costs;
  const rows = rank * blocks;
  return totalCost(interpolationCost(costs, rows, conditions), {
    work: conditions * (rates.curveCondition + rates.curveConditionPower * (blocks - 1) + rows * pointwise),
    memory: 2 * rows * conditions * bytes,
  });
}

/** `fitCodewords`, where the sum of s (s + 1) / 2 over the symbols is `conditions`. */
export function fitCodewordsCost<E extends Integer>(
  shape: Shape<E>,
  costs: Costs,
  conditions: number,
  listSize: number,
): Cost {
  const { presentation, m } = shape;
  const { rank } = presentation.ring.orders;
  const length = m + presentation.sizes.reach;
  const passage = rank * (listSize + 1) * productWork(costs, m + 1) + rowWork(costs, 2 * rank * (m + 1), length);
  return totalCost(solvingCost(costs, rank, listSize + 1, conditions), rootCost(costs, listSize + 1, m + 1), {
    work: passage + 3 * fibreWork(shape, costs),
    memory: 8 * rank * length * costs.bytes,
  });
}

/** The key equations of `power`, and then each row with erasures. */
export function curvePowerCost<E extends Integer>(
  shape: Shape<E>,
  costs: Costs,
  { points, h, powers, each }: PowerSizes,
): Cost {
  const { presentation, n } = shape;
  const { rank } = presentation.ring.orders;
  const rows = h * (2 * fibreWork(shape, costs) + rowWork(costs, n, n + presentation.sizes.reach));
  return totalCost(solvingCost(costs, rank, powers, points * each), {
    work: idealWork(costs, presentation, n) + rows,
    memory: 16 * points * powers * powers + 64 * h * n * costs.bytes,
  });
}
