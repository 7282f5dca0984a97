// Power decoding (Schmidt, Sidorenko and Bossert; with multiplicities, Puchinger and Rosenkilde), on h interleaved rows.
//
// The powers of a word are words of larger codes with the same wrong positions, so one locator must solve many key
// equations. Where they outnumber its unknowns it is nearly always the least solution, and gives the closest codeword.
import type { Integer } from '@rs/field';
import { type Cost, totalCost } from '../costs/algebra.js';
import { withinRadius } from '../decoding/decoder.js';
import { type Counting, leastDegrees } from '../decoding/degrees.js';
import type { Method, Plan } from '../decoding/method.js';
import { Progress } from '../decoding/progress.js';
import type { Found, Steps } from '../decoding/received.js';
import type { Reduction } from '../decoding/structure.js';
import { unwoven, wovenFound } from './weaving.js';

/** The unerased positions, the rows, the multiplicity, the number of unknown functions, and the conditions at each position. */
export type PowerSizes = Readonly<Record<'points' | 'h' | 's' | 'powers' | 'each', number>>;

export interface PowerProblem<E> {
  readonly rows: readonly (readonly E[])[];
  readonly erasures: readonly number[];
  readonly radius: number;
  /** At most `listSize`. */
  readonly multiplicity: number;
  readonly listSize: number;
  readonly progress: Steps;
}

/** The key equations of one family, on the code of the rows. */
export interface KeyEquations<E> {
  /** The most zeros that a nonzero codeword can have. */
  readonly weight: number;
  /** The positions whose conditions re-encoding removes. */
  readonly anchors: number;
  cost(sizes: PowerSizes): Cost;
  /** A codeword for each row, or fewer if it fails. */
  solve(problem: PowerProblem<E>): Found<E>[];
}

/** The equations of a code that has the unerased positions of its base. */
export function inheritedEquations<E extends Integer>(
  equations: KeyEquations<Integer>,
  { words, restrict }: Reduction<E>,
): KeyEquations<E> {
  return {
    ...equations,
    solve(problem) {
      const rows = problem.rows.map((word) => words?.({ word, erasures: problem.erasures })[0] ?? { ...problem, word });
      const found = equations.solve({ ...problem, rows: rows.map(({ word }) => word), erasures: rows[0].erasures });
      return restrict?.(found) ?? (found as Found<E>[]);
    },
  };
}

/** No larger multiplicity could run, nor more polynomials than this. */
const LARGEST_POWER_MULTIPLICITY = 256;
const MOST_POWERS = 2n ** 48n;

/** C(a + b, a), or something past `MOST_POWERS` squared if it is. */
function binomial(a: number, b: number): bigint {
  let value = 1n;
  for (let i = 1; i <= Math.min(a, b) && value <= MOST_POWERS ** 2n; i++)
    value = (value * BigInt(Math.max(a, b) + i)) / BigInt(i);
  return value;
}

/**
 * The degrees to use, the number of polynomials, and the conditions at each point. Where s >= l, products of solutions for
 * (1, 1) are solutions, so nothing is gained over that pair, whatever the count says.
 */
function sizesAt(
  h: number,
  multiplicity: number,
  listSize: number,
): { s: number; l: number; powers: bigint; each: bigint } {
  const [s, l] = multiplicity < listSize ? [multiplicity, listSize] : [1, 1];
  const powers = binomial(h, l);
  return { s, l, powers, each: powers > MOST_POWERS ? powers : BigInt(s) * powers - binomial(h + 1, s - 1) };
}

/** The last power that has more conditions than unknowns. Higher ones say nothing of the locator. */
function usefulPowers(weight: number, agreements: number, s: number): number {
  return weight === 0 ? Infinity : Math.max(1, Math.floor((s * agreements - 1) / weight));
}

function countingAt(h: number, points: number, weight: number, radius: number): Counting {
  return {
    bestListSize: (s) => Math.min(s * points, usefulPowers(weight, points - radius, s)),
    feasible(multiplicity, listSize): boolean {
      const { s, l, powers, each } = sizesAt(h, multiplicity, listSize);
      const unknowns = powers * BigInt(s * radius + 1) + BigInt(h * weight) * binomial(h + 1, l - 1);
      return powers > MOST_POWERS || unknowns <= BigInt(points) * each + 1n;
    },
  };
}

/** For a code of length n with h rows. `unique` is that of the whole code. */
export function powerMethod<E extends Integer>(
  equations: KeyEquations<E>,
  n: number,
  h: number,
  unique: Method<E>,
): Method<E> {
  const { weight } = equations;
  const plan: Method<E>['plan'] = (request) => {
    const { radius, isForced, isHopeful } = request;
    const points = n - request.erasures;
    const half = Math.min(radius, unique.bound(request.erasures));
    const first = unique.plan({ radius: half, erasures: request.erasures })!;
    if (!isForced && !isHopeful) return first;
    const largest = Math.min(request.largest ?? Infinity, LARGEST_POWER_MULTIPLICITY);
    const isLikely = isForced || points - radius > weight + 1;
    const degrees = isLikely ? leastDegrees(countingAt(h, points, weight, radius), { ...request, largest }) : undefined;
    if (!degrees) return undefined;

    const useful = usefulPowers(weight, points - radius, degrees.multiplicity);
    const { s, l, powers, each } = sizesAt(h, degrees.multiplicity, Math.min(degrees.listSize, useful));
    const sizes = { points, h, s, powers: Number(powers), each: Number(each) };
    const cost = totalCost(first, equations.cost(sizes));
    const run: Plan<E>['run'] = (received) => {
      const { word, erasures, observer } = received;
      // The key equations find these too, but only this is certain to.
      const near = first.run(received);
      if (withinRadius(received, near, half, h).length > 0) return near;

      const progress = new Progress(received, 1 + (points - equations.anchors) * sizes.each, cost.work);
      const rows = equations.solve({
        rows: unwoven(word, h),
        erasures,
        radius,
        multiplicity: s,
        listSize: l,
        progress,
      });
      observer?.stage?.('interpolation');
      return progress.finish(rows.length === h ? [wovenFound(rows)] : []);
    };
    return { degrees, ...cost, run };
  };
  const boundNote = 'With allowIncomplete, power goes further and may fail';
  return { algorithm: 'power', boundName: unique.boundName, boundNote, bound: unique.bound, plan };
}
