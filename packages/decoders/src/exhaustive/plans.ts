// The ways to find a complete list at any radius, and the choice among them by estimated cost.
import type { SearchPlan } from '../decoding/types.js';
import { MAX_MEMORY } from '../parameters/choice.js';
import { type Degrees, leastDegrees, type Planner } from '../parameters/planner.js';
import { guruswamiSudanPlanner, wuPlanner } from '../reed-solomon/planners.js';
import type { Cost, FieldCosts } from '../thresholds.js';
import { binomial, coveringGroups, familySize } from './covering.js';

/** What the plans need to know of a code. */
export interface CodeSizes {
  readonly n: number;
  readonly k: number;
  readonly order: number;
  readonly designedDistance: number;
  readonly costs: FieldCosts;
  /** Whether it is a Reed-Solomon code, whose shortened codes are Reed-Solomon codes too. */
  readonly shortens: boolean;
}

/** An algorithm that reaches the radius on the code, or on the shortened code. */
export interface Solver<P extends Planner = Planner> extends Cost {
  readonly planner: P;
  readonly degrees: Degrees | undefined;
}

export interface Plan<P extends Planner> extends SearchPlan, Cost {
  /** With `direct`: what decodes the word. */
  readonly direct?: Solver<P>;
  /** With `shortening`: what decodes each shortened word, unless its dimension is 0 or 1. */
  readonly shortened?: Solver;
}

/** Larger multiplicities lose to shortening further, or could never run. */
const LARGEST_MULTIPLICITY = 200;
/** Shortening by more positions is tried only down to the dimensions 1 and 0. */
const LARGEST_SHORTENING = 4096;

/** The least work, though anything within the usual limit on memory comes first. */
function cheapest<T extends Cost>(options: readonly T[]): T | undefined {
  const excess = ({ memory }: Cost): number => Number(memory > MAX_MEMORY);
  return [...options].sort((a, b) => excess(a) - excess(b) || a.work - b.work)[0];
}

function cheapestSolver<P extends Planner>(
  planners: readonly P[],
  radius: number,
  erasures: number,
): Solver<P> | undefined {
  return cheapest(
    planners.flatMap((planner) => {
      if (radius > planner.bound(erasures)) return [];
      const counting = planner.counting?.(radius, erasures);
      const degrees = counting && leastDegrees(counting, {}, LARGEST_MULTIPLICITY);
      return counting && !degrees ? [] : [{ planner, degrees, ...planner.cost(radius, erasures, degrees) }];
    }),
  );
}

/** The natural logarithm of the number of words of this length within the radius of one. */
function logBall(order: number, length: number, radius: number): number {
  let sum = 0;
  for (let i = 1, term = 0; i <= Math.min(radius, length); i++) {
    term += Math.log(((length - i + 1) * (order - 1)) / i);
    sum = Math.max(sum, term) + Math.log1p(Math.exp(-Math.abs(sum - term)));
  }
  return sum;
}

/** Building and holding the list of a random word. */
function listCost({ n, k, order, costs }: CodeSizes, radius: number, erasures: number): Cost {
  const size = Math.exp(logBall(order, n - erasures, radius) - (n - erasures - k) * Math.log(order));
  return { work: size * (5000 + 100 * n), memory: size * (300 + (n + k + radius) * (16 + 4 * costs.bytes)) };
}

function enumerationPlan<P extends Planner>(sizes: CodeSizes, radius: number, erasures: number): Plan<P> {
  const { n, k, order, designedDistance, costs } = sizes;
  // No codeword hides in fewer erasures than the distance, and each further erasure frees at most one symbol.
  const free = Math.min(k, Math.max(0, erasures - designedDistance + 1));
  const steps = Math.round(Math.exp(free * Math.log(order) + logBall(order, k - free, radius)));
  const work =
    k * n * (200 + 2 * k * costs.product) + steps * (40 + n * costs.pointwise + 3 * Math.min(n - k, 2 * radius));
  return { method: 'enumeration', positions: 0, steps, work, memory: 5 * (k + 1) * n * costs.bytes };
}

/** Assumes j positions correct. Undefined if the shortened code cannot be decoded to the radius. */
export function shorteningPlan<P extends Planner>(
  sizes: CodeSizes,
  radius: number,
  erasures: number,
  j: number,
): Plan<P> | undefined {
  const { n, k, costs } = sizes;
  const planners = [guruswamiSudanPlanner(n - j, k - j, costs), wuPlanner(n - j, k - j, costs)];
  const shortened = k - j > 1 ? cheapestSolver(planners, radius, erasures) : undefined;
  if (k - j > 1 && !shortened?.degrees) return undefined;
  const groups = coveringGroups(n - erasures, radius, j);
  const steps = familySize(groups, j);
  // The sets of a group share their beginnings, and these make a tree with one division at each vertex.
  const vertices = groups.reduce((sum, { size, count }) => sum + count * binomial(size + 1, j), 0);
  const division = 40 + n * (costs.pointwise + costs.product);
  const decoding = shortened?.work ?? (k - j === 1 ? 100 + 35 * n : 20 + 4 * radius);
  const tables = n * (j + groups[groups.length - 1].size + 8);
  return {
    method: 'shortening',
    positions: j,
    steps,
    shortened,
    work: vertices * division + steps * decoding + n * n * 4 * costs.pointwise,
    memory: tables * costs.bytes + (shortened?.memory ?? 0),
  };
}

/** The cheapest plan for a radius of at most n - erasures. `planners` are the code's other algorithms. */
export function cheapestPlan<P extends Planner>(
  sizes: CodeSizes,
  planners: readonly P[],
  radius: number,
  erasures: number,
): Plan<P> {
  const { n, k } = sizes;
  let best = enumerationPlan<P>(sizes, radius, erasures);
  const consider = (plan: Plan<P> | undefined): void => {
    if (plan) best = cheapest([best, plan])!;
  };
  const direct = cheapestSolver(planners, radius, erasures);
  consider(direct && { method: 'direct', positions: 0, steps: 1, direct, work: direct.work, memory: direct.memory });
  if (sizes.shortens && n - erasures - radius >= k && 2 * radius > n - erasures - k) {
    for (let j = k; j > 0; j = j < k ? Math.min(j - 1, LARGEST_SHORTENING) : j - 1) {
      const steps = familySize(coveringGroups(n - erasures, radius, j), j);
      if (j >= k - 1 || 1000 * steps < Math.min(best.work, 1e24)) consider(shorteningPlan(sizes, radius, erasures, j));
    }
  }
  const list = listCost(sizes, radius, erasures);
  return { ...best, work: best.work + list.work, memory: best.memory + list.memory };
}
