// The linear-algebraic list decoder of Guruswami and Wang (2013), after Vadhan.
//
// Q = A_0 + A_1 Y_0 + ... + A_s Y_(s-1) vanishes on the m - s + 1 windows of every position. A message f with enough
// agreements gives Q(x, T_0 f, ..., T_(s-1) f) more zeros than its degree allows. That equation is linear in f, so the
// list lies in an affine space of dimension below s, which is then pruned.
import type { Integer } from '@rs/field';
import { type Kernel, load } from '@rs/field/kernel';
import { type Cost, windowCost } from '../costs/algebra.js';
import type { Pricing } from '../costs/pricing.js';
import { type Degrees, johnsonBound } from '../decoding/degrees.js';
import type { Method, Plan, Request } from '../decoding/method.js';
import { unerased } from '../decoding/positions.js';
import { Progress } from '../decoding/progress.js';
import type { Found, Received, Steps } from '../decoding/received.js';
import { basisOf } from '../interpolation/engine.js';
import { PRUNED_DIMENSION } from '../thresholds.js';
import { pruned } from './pruning.js';
import { narrowed, solutionsOf } from './solutions.js';
import type { Windows } from './windows.js';

/** No larger window could run. */
const LARGEST_WINDOW = 1024;

/** The most errors among this many positions that leave Q more unknowns than conditions; -1 if none does. */
function radiusOf({ k, width }: Windows<Integer>, points: number, s: number): number {
  const each = width - s + 1;
  if (points * each < k) return -1;
  const degree = Math.floor((points * each - k + 1) / (s + 1));
  return points - Math.floor((degree + k - 1) / each) - 1;
}

export function searchWindows<E extends Integer>(
  K: Kernel<E>,
  code: Windows<E>,
  received: Received<E>,
  radius: number,
  s: number,
  progress?: Steps,
): Found<E>[] {
  const positions = unerased(code.n, received.erasures);
  const word = load(K, received.word).at;
  const problem = {
    nodes: code.nodes,
    conditions: [code.conditions(K, word, positions, s)],
    shifts: [0, ...new Array<number>(s).fill(code.k - 1)],
    xWeight: 1,
    bound: (positions.length - radius) * (code.width - s + 1),
    progress,
  };
  const least = basisOf(K, problem, true).matrix;
  received.observer?.stage?.('interpolation');
  let space = least.rows > 0 ? solutionsOf(K, code, least) : undefined;
  // Every Q below the bound holds on the list. They take longer to find, so one must do where it can.
  if (space && space.dimension > PRUNED_DIMENSION) space = narrowed(K, code, space, basisOf(K, problem, false).matrix);
  received.observer?.stage?.('roots');
  return space ? pruned(K, code, space, { word, positions, radius, signal: received.signal }) : [];
}

/** `unique`, which is the window 1, and `linear-algebraic`. */
export function windowMethods<E extends Integer>(code: Windows<E>, costsOf: Pricing): [Method<E>, Method<E>] {
  const { field, n, k, width, obstacle } = code;
  const costs = costsOf(field);
  const windows = Array.from({ length: obstacle ? 1 : Math.min(width, LARGEST_WINDOW) }, (_, i) => i + 1);
  const costOf = (erasures: number, s: number): Cost => windowCost(costs, code, n - erasures, s);

  function cheapestWindow({ radius, erasures, options: fixed = {}, isForced }: Request): Degrees | undefined {
    if (isForced) return { multiplicity: fixed.multiplicity!, listSize: fixed.listSize! };
    const [listSize] = windows
      .filter((s) => s === (fixed.listSize ?? s) && radiusOf(code, n - erasures, s) >= radius)
      .sort((a, b) => costOf(erasures, a).work - costOf(erasures, b).work);
    return listSize && (fixed.multiplicity ?? 1) === 1 ? { multiplicity: 1, listSize } : undefined;
  }

  const unique: Method<E> = {
    algorithm: 'unique',
    boundName: 'half the distance',
    boundNote: obstacle,
    bound: (erasures) => radiusOf(code, n - erasures, 1),
    johnson: (erasures) => johnsonBound(n - erasures, Math.floor((k - 1) / width)),
    plan: ({ radius, erasures }) => ({
      ...costOf(erasures, 1),
      run: (received) => field.withKernel((K) => searchWindows(K, code, received, radius, 1)),
    }),
  };
  const list: Method<E> = {
    ...unique,
    algorithm: 'linear-algebraic',
    boundName: obstacle ? unique.boundName : 'the linear-algebraic bound',
    bound: (erasures) => Math.max(...windows.map((s) => radiusOf(code, n - erasures, s))),
    plan(request) {
      const { radius, erasures } = request;
      const degrees = cheapestWindow(request);
      if (!degrees) return undefined;
      const s = Math.min(degrees.listSize, windows.length);
      const cost = costOf(erasures, s);
      const run: Plan<E>['run'] = (received) => {
        const progress = new Progress(received, 1 + (n - erasures) * (width - s + 1), cost.work);
        return progress.finish(field.withKernel((K) => searchWindows(K, code, received, radius, s, progress)));
      };
      return { degrees, ...cost, run };
    },
  };
  return [unique, list];
}
