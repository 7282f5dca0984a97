// The places of one degree.
import type { Integer } from '@rs/field';
import { isIrreducible, load, roots } from '@rs/field/kernel';
import { rationalPoints } from '../equations/points.js';
import { algebraWork } from '../function-field/algebra.js';
import { checkCurveWork } from '../limits.js';
import type { CurvePoint, Place } from '../types.js';
import type { Places } from './places.js';

/** The places of these points, which are in order, with the exceptional ones among them. */
function* merged<E extends Integer>(places: Places<E>, points: Iterable<CurvePoint<E>>): Generator<Place<E>> {
  const exceptional = [...places.exceptional()].reverse();
  const mayBeSingular = places.functions.singular.length > 0;
  for (const point of points) {
    if (mayBeSingular && !places.isSmooth(point)) continue;
    const place = places.at(point);
    while (exceptional.length > 0 && places.compare(exceptional[exceptional.length - 1], place) < 0)
      yield exceptional.pop()!;
    yield place;
  }
  yield* exceptional.reverse();
}

/** The rational places in order, one value of x at a time. The field may be too large to list them all. */
export function firstPlaces<E extends Integer>(places: Places<E>): Generator<Place<E>> {
  const { field, equation } = places;
  function* points(): Generator<CurvePoint<E>> {
    for (let index = 0n; index < field.order; index++) {
      const x = field.element(index);
      const polynomial = new Array<E>(equation.a + 1).fill(field.zero);
      for (const [c, i, j] of equation.terms) polynomial[j] = field.add(polynomial[j], field.mul(c, field.pow(x, i)));
      if (polynomial.some((c) => c !== field.zero))
        for (const { root } of field.withKernel((K) => roots(K, load(K, polynomial)))) yield [x, root];
      else for (let y = 0n; y < field.order; y++) yield [x, field.element(y)];
    }
  }
  return merged(places, points());
}

export function placesOfDegree<E extends Integer>(places: Places<E>, degree: number): Place<E>[] {
  const { field, equation, functions } = places;
  if (degree === 1) return [...merged(places, rationalPoints(field, equation, 'name the places that you need'))];
  const order = Number(field.order);
  const divisors = Array.from({ length: degree }, (_, d) => d + 1).filter((d) => degree % d === 0);
  const work = field.withKernel((K) =>
    divisors.reduce((sum, d) => sum + order ** d * (2e4 * d + algebraWork(K, functions.rank, d) / d), 0),
  );
  checkCurveWork(work, `listing the places of degree ${degree}`, 'name the one that you need by its zeros');
  const polynomials = divisors.flatMap((d) =>
    Array.from({ length: order ** d }, (_, index) => [
      ...Array.from({ length: d }, (_, i) => field.element(Math.floor(index / order ** i) % order)),
      field.one,
    ]).filter((p) => field.withKernel((K) => isIrreducible(K, load(K, p), BigInt(order)))),
  );
  return [...polynomials, undefined].flatMap((p) => places.above(p).filter((place) => place.degree === degree));
}
