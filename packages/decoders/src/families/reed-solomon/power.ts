// Power decoding (Schmidt, Sidorenko and Bossert; with multiplicities, Puchinger and Rosenkilde), on h interleaved rows.
//
// The powers of a word are words of larger codes with the same wrong positions, so one locator must solve many key
// equations. Where they outnumber its unknowns it is nearly always the least solution, and gives the closest codeword.
import type { Integer } from '@rs/field';
import { powerCost, totalCost } from '../../costs/algebra.js';
import type { Pricing } from '../../costs/pricing.js';
import { withinRadius } from '../../decoding/decoder.js';
import { type Counting, leastDegrees } from '../../decoding/degrees.js';
import type { Method, Plan } from '../../decoding/method.js';
import { unerased } from '../../decoding/positions.js';
import { Progress } from '../../decoding/progress.js';
import type { StructuredCode } from '../../decoding/structure.js';
import { type Anchors, anchorsAt, fitPowers } from '../../interpolation/powers.js';
import { rowsIn, unwoven, wovenFound } from '../weaving.js';
import { isReedSolomon } from './structure.js';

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
function usefulPowers(k: number, agreements: number, s: number): number {
  return k === 1 ? Infinity : Math.max(1, Math.floor((s * agreements - 1) / (k - 1)));
}

function countingAt(h: number, points: number, k: number, radius: number): Counting {
  return {
    bestListSize: (s) => Math.min(s * points, usefulPowers(k, points - radius, s)),
    feasible(multiplicity, listSize): boolean {
      const { s, l, powers, each } = sizesAt(h, multiplicity, listSize);
      const unknowns = powers * BigInt(s * radius + 1) + BigInt(h * (k - 1)) * binomial(h + 1, l - 1);
      return powers > MOST_POWERS || unknowns <= BigInt(points) * each + 1n;
    },
  };
}

/** There is one for a Reed-Solomon code and its interleavings. `unique` is that of the whole code. */
export function powerMethods<E extends Integer>(
  code: StructuredCode<E>,
  costsOf: Pricing,
  unique: Method<E>,
): Method<E>[] {
  const { row, rows: h } = rowsIn(code);
  if (!isReedSolomon(row)) return [];
  const { field, n, k, structure } = row;
  let usual: Anchors<E> | undefined;

  const plan: Method<E>['plan'] = (request) => {
    const { radius, isForced, isHopeful } = request;
    const points = n - request.erasures;
    const half = Math.min(radius, unique.bound(request.erasures));
    const first = unique.plan({ radius: half, erasures: request.erasures })!;
    if (!isForced && !isHopeful) return first;
    const largest = Math.min(request.largest ?? Infinity, LARGEST_POWER_MULTIPLICITY);
    const isLikely = isForced || points - radius > k;
    const degrees = isLikely ? leastDegrees(countingAt(h, points, k, radius), { ...request, largest }) : undefined;
    if (!degrees) return undefined;

    const useful = usefulPowers(k, points - radius, degrees.multiplicity);
    const { s, l, powers, each } = sizesAt(h, degrees.multiplicity, Math.min(degrees.listSize, useful));
    const sizes = { points, k, h, s, powers: Number(powers), each: Number(each) };
    const cost = totalCost(first, powerCost(costsOf(field), sizes));
    const run: Plan<E>['run'] = (received) => {
      const { word, erasures, observer } = received;
      // The key equations find these too, but only this is certain to.
      const near = first.run(received);
      if (withinRadius(received, near, half, h).length > 0) return near;

      const cut = (): Anchors<E> => anchorsAt(structure.nodes, unerased(n, erasures), k);
      const anchors = erasures.length > 0 ? cut() : (usual ??= cut());
      const progress = new Progress(received, 1 + anchors.tail.size * sizes.each, cost.work);
      return field.withKernel((K) => {
        const rows = unwoven(word, h).map((own) => K.read(structure.values(K, structure.load(K, own)), n));
        const messages = fitPowers(K, anchors, { rows, radius, multiplicity: s, listSize: l, progress });
        observer?.stage?.('interpolation');
        return progress.finish(messages ? [wovenFound(messages.map((f) => structure.fromPolynomial(K, f)))] : []);
      });
    };
    return { degrees, ...cost, run };
  };
  const boundNote = 'With allowIncomplete, power goes further and may fail';
  return [{ algorithm: 'power', boundName: unique.boundName, boundNote, bound: unique.bound, plan }];
}
