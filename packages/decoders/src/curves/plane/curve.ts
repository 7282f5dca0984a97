// The curve of any absolutely irreducible equation.
import type { FiniteField, Integer } from '@rs/field';
import { checkInteger } from '@rs/field/kernel';
import { checkFiniteField } from '../../decoding/words.js';
import { equationOf } from '../equations/equation.js';
import { valueAt } from '../equations/substitution.js';
import { dimensionsAt, riemannRochSpace } from '../function-field/divisors.js';
import { checkBasisSize } from '../limits.js';
import { isZeroMatrix, rowsOf } from '../matrices.js';
import type { CurveFunction, Divisor, Place, PlaneCurve, PolynomialInput } from '../types.js';
import { functionFrom, polynomialFrom } from './input.js';
import { placesOfDegree } from './listing.js';
import { degreeOf, divisorFrom, placeFrom, possibleZeros, primesOf } from './names.js';
import { Places } from './places.js';

/** A curve of this package, with what codes need of it. */
export interface StructuredPlaneCurve<E extends Integer> extends PlaneCurve<E> {
  readonly structure: Places<E>;
}

function gapsAt<E extends Integer>(places: Places<E>, place: Place<E>): number[] {
  const { field, functions } = places;
  const prime = places.primeOf(place);
  return field.withKernel((K) => {
    const dimensions = dimensionsAt(K, functions, prime);
    const gaps: number[] = [];
    for (let m = 1, last = 1; (m - 1) * place.degree < 2 * functions.genus - 1; m++) {
      const dimension = dimensions.next().value!;
      if (dimension === last) gaps.push(m);
      last = dimension;
    }
    return gaps;
  });
}

function dimensionOf<E extends Integer>(places: Places<E>, divisor: Divisor<E>): number {
  const { field, functions } = places;
  const degree = degreeOf(divisor);
  if (degree < 0 || degree > 2 * functions.genus - 2) return Math.max(0, degree + 1 - functions.genus);
  const primes = primesOf(places, divisor);
  return field.withKernel((K) => riemannRochSpace(K, functions, primes).counts.reduce((sum, count) => sum + count, 0));
}

function basisOf<E extends Integer>(places: Places<E>, divisor: Divisor<E>): CurveFunction<E>[] {
  const { field, functions } = places;
  if (degreeOf(divisor) < 0) return [];
  const primes = primesOf(places, divisor);
  return field.withKernel((K) => {
    const { numerators, denominator, counts } = riemannRochSpace(K, functions, primes);
    const generators = counts.map((_, i) => ({ numerators: rowsOf(numerators, i), denominator }));
    const sizes = generators
      .map((f) => functions.termsOf(K, f)[0])
      .map((f) => f.numerator.length + f.denominator.length);
    checkBasisSize(sizes.reduce((sum, size, i) => sum + size * counts[i], 0));
    return generators.flatMap((f, i) => functions.termsOf(K, f, counts[i]));
  });
}

function principalDivisor<E extends Integer>(places: Places<E>, f: CurveFunction<E>): Divisor<E> {
  return places.field.withKernel((K) => {
    const termAt = places.leadingTerms(K, f, 'the function');
    const elements = places.functions.elementsOf(K, f);
    if (isZeroMatrix(K, elements[0]))
      throw new RangeError(`the function is 0 on the curve ${places.name}, so it has no divisor`);
    return [...new Set(elements.flatMap((element) => possibleZeros(K, places, [element])))]
      .map((place) => [place, termAt(places.primeOf(place)).order] as const)
      .filter(([, order]) => order !== 0)
      .sort(([a], [b]) => places.compare(a, b));
  });
}

function valueOf<E extends Integer>(places: Places<E>, f: CurveFunction<E>, place: Place<E>): E {
  const { field } = places;
  if (place.degree > 1)
    throw new RangeError(`the place ${place} has degree ${place.degree}, so values there lie outside ${field.name}`);
  const point = places.pointOf(place);
  const below = point ? valueAt(field, f.denominator, point) : field.zero;
  if (below !== field.zero) return field.div(valueAt(field, f.numerator, point!), below);
  const prime = places.primeOf(place);
  const { order, coefficient } = field.withKernel((K) => places.leadingTerms(K, f, 'the function')(prime));
  if (order < 0) throw new RangeError(`the function has a pole of order ${-order} at ${place}`);
  return order > 0 ? field.zero : coefficient!;
}

/**
 * The smooth projective curve of an equation in x and y, given as text or as terms `[c, i, j]`. The equation may be singular.
 * Throws unless it is absolutely irreducible.
 *
 * @example
 * const klein = planeCurve(GF(8), 'x^3*y + y^3 + x');
 * [klein.genus, klein.places().length]; // [3, 24]
 */
export function planeCurve<E extends Integer>(field: FiniteField<E>, equation: PolynomialInput): PlaneCurve<E> {
  checkFiniteField(field);
  const terms = polynomialFrom(field, equation, 'the equation');
  if (terms.every(([, i, j]) => i + j === 0))
    throw new RangeError(`the equation has no term in x or y over ${field.name}, so it is no curve`);
  const places = new Places(field, equationOf(field, terms));
  const listed = new Map<number, readonly Place<E>[]>();
  const curve: StructuredPlaneCurve<E> = {
    field,
    name: places.name,
    equation: places.equation.terms,
    genus: places.functions.genus,
    structure: places,
    places(degree = 1) {
      checkInteger(degree, 'the degree', 1, 1024);
      if (!listed.has(degree)) listed.set(degree, Object.freeze(placesOfDegree(places, degree)));
      return listed.get(degree)!;
    },
    place: (name) => placeFrom(places, name, 'the name'),
    gaps: (place) => gapsAt(places, placeFrom(places, place, 'the place')),
    dimension: (divisor) => dimensionOf(places, divisorFrom(places, divisor)),
    riemannRochBasis: (divisor) => basisOf(places, divisorFrom(places, divisor)),
    divisorOf: (f) => principalDivisor(places, functionFrom(field, f, 'the function')),
    evaluate: (f, place) =>
      valueOf(places, functionFrom(field, f, 'the function'), placeFrom(places, place, 'the place')),
  };
  return Object.freeze(curve);
}
