// Wu's list decoder for binary BCH codes (2008), and for Goppa codes (Beelen, Høholdt, Nielsen and Wu, 2013).
//
// Every error locator is f1(x^2) h1 + f2(x^2) h2, with f1, f2 coprime and deg f_i <= (radius - deg h_i) / 2. At an error
// a, (f1 : f2) takes the value (h2(a) : h1(a)) at a^2. These degrees are half of those for a Reed-Solomon code, which
// carries the radius to the binary Johnson bound. They stay unrounded: with a list size of at least twice the
// multiplicity, the same interpolant then serves every smaller number of errors.
import type { Integer } from '@rs/field';
import { addMultiple, type Address, type Kernel, multiply, type Span } from '@rs/field/kernel';
import { fitCost, syndromeCost, totalCost } from '../../costs/algebra.js';
import type { Pricing } from '../../costs/pricing.js';
import { type Degrees, lastPassing, leastDegrees } from '../../decoding/degrees.js';
import type { Method, Plan, Reach } from '../../decoding/method.js';
import type { DecodeObserver } from '../../decoding/observer.js';
import { unerased } from '../../decoding/positions.js';
import type { Found } from '../../decoding/received.js';
import { fractionCounting } from '../../interpolation/counting.js';
import { fitFractions } from '../../interpolation/curve-fitting.js';
import { BinaryKeyEquation, filledRadius, fillings } from './key-equation.js';
import type { BinaryStructure, StructuredBinaryCode } from './structure.js';

export function binaryJohnsonReach({ n, designedDistance: d }: StructuredBinaryCode<Integer>): Reach {
  // Exact, since n is at most 2^22.
  const johnson = lastPassing(0, n >> 1, (radius) => (n - 2 * radius) ** 2 > n * (n - 2 * d));
  return { boundName: 'the binary Johnson bound', bound: (erasures) => johnson - filledRadius(0, erasures) };
}

export function binaryWuMethod<E extends Integer>(code: StructuredBinaryCode<E>, costsOf: Pricing): Method<number> {
  const { n, designedDistance: d, structure } = code;
  const costs = costsOf(structure.field);
  return {
    algorithm: 'wu',
    ...binaryJohnsonReach(code),
    plan(request) {
      const { erasures, isForced } = request;
      const radius = filledRadius(request.radius, erasures);
      const degrees =
        2 * radius < d ? undefined : leastDegrees(fractionCounting(n, radius, radius - d / 2, 2), request);
      if (2 * radius >= d && !degrees) return undefined;
      const start = syndromeCost(costs, n, d - 1);
      const terms = Math.max(1, radius - structure.t);
      // One error past half the distance, only the positions that share a value have conditions.
      const points = terms === 1 ? Math.min(n, 2 * request.radius) : n;
      const { work, memory } = degrees
        ? totalCost(start, start, fitCost(costs, points, degrees.multiplicity, degrees.listSize, terms))
        : start;
      const run: Plan<number>['run'] = (received) =>
        fillings(received).flatMap((word) =>
          structure.field.withKernel((K) =>
            listAround(K, structure, word, { radius, degrees, isForced }, received.observer),
          ),
        );
      return { degrees, work: erasures > 0 ? 2 * work : work, memory, run };
    },
  };
}

/** There are no degrees below half the distance. */
function listAround<E extends Integer>(
  K: Kernel<E>,
  code: BinaryStructure<E>,
  word: readonly number[],
  { radius, degrees, isForced }: { radius: number; degrees?: Degrees; isForced?: boolean },
  observer: DecodeObserver | undefined,
): Found<number>[] {
  const equation = new BinaryKeyEquation(K, code, word);
  const h1 = equation.shortest;
  const d1 = h1.length - 1;
  const d2 = 2 * code.t + 1 - d1;
  observer?.stage?.('syndromes');
  // f2 = 0 leaves h1 itself, and is the only choice when d2 is past the radius.
  if (d2 > radius) return equation.corrected(h1);

  const { multiplicity, listSize } = degrees!;
  const h2 = equation.second();
  const [numerators, denominators] = [h2, h1].map((h) => code.nodes.evaluate(K, h));
  const support =
    radius === code.t + 1
      ? onCommonValues(K, numerators, denominators, word.length, radius)
      : unerased(word.length, []);
  if (support.length === 0) return equation.corrected(h1);
  const points = { multiplicity, support, numerators, denominators };
  const fit = { nodes: code.squaredNodes(), listSize, bound: isForced ? Infinity : multiplicity * radius, observer };
  const locators = fitFractions(K, fit, points, (radius - d1) / 2, (radius - d2) / 2).map(
    ({ numerator, denominator }) =>
      addMultiple(K, multiply(K, atSquare(K, numerator), h1), multiply(K, atSquare(K, denominator), h2), K.scalars.one),
  );
  return [h1, ...locators].flatMap((locator) => equation.corrected(locator));
}

/**
 * The positions whose point (numerator : denominator) occurs at least `count` times. One error past half the distance,
 * f1 / f2 is a constant that all the errors share (Wu's one-step-ahead case), so no other position needs a condition.
 */
function onCommonValues<E extends Integer>(
  K: Kernel<E>,
  numerators: Address,
  denominators: Address,
  n: number,
  count: number,
): number[] {
  const values = K.read(numerators, n).map((value, i) =>
    K.isZero(denominators + i) ? Infinity : K.scalars.div(value, K.get(denominators + i)),
  );
  const counts = new Map<Integer, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return unerased(n, []).filter((i) => counts.get(values[i])! >= count);
}

/** f(x^2). */
function atSquare<E>(K: Kernel<E>, f: Span): Span {
  const length = Math.max(0, 2 * f.length - 1);
  const at = K.zeros(length);
  K.copyRows(at, 2, f.at, 1, f.length, 1);
  return { at, length };
}
