// From the name of a place to the place, and from a list of them to a divisor.
import type { Integer } from '@rs/field';
import {
  checkArray,
  checkInteger,
  checkKeys,
  irreducibleFactors,
  type Kernel,
  type PolynomialMatrix,
} from '@rs/field/kernel';
import { type SpecElement, specElement } from '../../decoding/words.js';
import { checkedPair, storedTerms } from '../equations/equation.js';
import { valueAt } from '../equations/substitution.js';
import type { PrimeDivisor } from '../function-field/divisors.js';
import { eliminant } from '../function-field/lattices.js';
import { MAX_COEFFICIENT } from '../limits.js';
import { isZeroMatrix } from '../matrices.js';
import type { CurveFunction, CurvePoint, Divisor, Place, PlaceName } from '../types.js';
import { functionFrom } from './input.js';
import { formatName } from './place.js';
import type { Places } from './places.js';

/** The name of a place in a spec. */
export type StoredName = PlaceName<SpecElement, CurveFunction<SpecElement>>;

export function storedName<E extends Integer>({ field }: Places<E>, { name }: Place<E>): StoredName {
  if (typeof name === 'string') return name;
  if (!('zeroOf' in name)) return name.map((c) => specElement(field, c));
  const zeroOf = name.zeroOf.map((f) => ({
    numerator: storedTerms(field, f.numerator),
    denominator: storedTerms(field, f.denominator),
  }));
  return { zeroOf };
}

/** Places among which are all common zeros of some nonzero elements, and all their poles. */
export function possibleZeros<E extends Integer>(
  K: Kernel<E>,
  places: Places<E>,
  elements: readonly PolynomialMatrix[],
): Place<E>[] {
  const { functions } = places;
  const multiples = elements.map((element) => functions.multiples(K, element));
  const factors = irreducibleFactors(K, eliminant(K, multiples, functions.degrees)!);
  return [...factors, undefined].flatMap((p) => places.above(p));
}

function commonZeros<E extends Integer>(
  places: Places<E>,
  zeroOf: readonly CurveFunction<E>[],
  label: string,
): Place<E>[] {
  return places.field.withKernel((K) => {
    const terms = zeroOf.map((f) => places.leadingTerms(K, f, `a function of ${label}`));
    const numerators = zeroOf.map((f) => places.functions.elementsOf(K, f)[0]).filter((f) => !isZeroMatrix(K, f));
    if (numerators.length === 0)
      throw new RangeError(`${label} fits every place: zeroOf needs a function that is not 0`);
    return possibleZeros(K, places, numerators).filter((place) =>
      terms.every((at) => at(places.primeOf(place)).order > 0),
    );
  });
}

function abovePoint<E extends Integer>(places: Places<E>, point: CurvePoint<E>, label: string): readonly Place<E>[] {
  const { field, equation, name } = places;
  if (valueAt(field, equation.terms, point) !== field.zero)
    throw new RangeError(`${label} is ${formatName(point)}, which is not on the curve ${name}`);
  if (places.isSmooth(point)) return [places.at(point)];
  const fibre = places.abovePoint(point);
  return field.withKernel((K) =>
    fibre.filter((place) => places.centredAt(K, point, [places.primeOf(place)]).length > 0),
  );
}

function poles<E extends Integer>(places: Places<E>): Place<E>[] {
  const { field, functions } = places;
  const axis = Number(!functions.isSwapped);
  return field.withKernel((K) => {
    const at = places.leadingTerms(
      K,
      { numerator: [[field.one, 1 - axis, axis]], denominator: [[field.one, 0, 0]] },
      'y',
    );
    const finite = places.poleFibres().flatMap((p) => places.above(p));
    return [...finite.filter((place) => at(places.primeOf(place)).order < 0), ...places.above()];
  });
}

/** The name as it was understood, and all places that it fits. */
function fitting<E extends Integer>(
  places: Places<E>,
  given: unknown,
  label: string,
): [Place<E>['name'], readonly Place<E>[]] {
  if (given === 'infinity') return [given, poles(places)];
  if (typeof given !== 'object' || given === null)
    throw new TypeError(`${label} must be a place, a point [x, y], 'infinity' or { zeroOf: [f, ...] }`);
  if ('length' in given) {
    const point = checkedPair(places.field, given, label);
    return [point, abovePoint(places, point, label)];
  }
  if ('name' in given && 'degree' in given) {
    if ('curve' in given && given.curve !== places.name)
      throw new RangeError(`${label} is a place of the curve ${given.curve}, and not of ${places.name}`);
    return fitting(places, given.name, label);
  }
  checkKeys(given, label, ['zeroOf']);
  const { zeroOf: list } = given as { zeroOf: unknown };
  checkArray(list, `zeroOf of ${label}`);
  const zeroOf = Array.from(list, (f, i) => functionFrom(places.field, f, `function ${i} of ${label}`));
  return [{ zeroOf }, commonZeros(places, zeroOf, label)];
}

export function placeFrom<E extends Integer>(places: Places<E>, given: unknown, label: string): Place<E> {
  if (places.has(given)) return given;
  const [name, found] = fitting(places, given, label);
  if (found.length === 1) return found[0];
  const subject = `${label} is ${formatName(name)}, which fits`;
  if (found.length === 0) throw new RangeError(`${subject} no place of the curve ${places.name}`);
  const names = [...found].sort((a, b) => places.compare(a, b));
  throw new RangeError(`${subject} ${found.length} places; name one of them: ${names.join('; ')}`);
}

export function divisorFrom<E extends Integer>(places: Places<E>, given: unknown): Divisor<E> {
  checkArray(given, 'the divisor');
  const sums = new Map<Place<E>, number>();
  Array.from(given).forEach((pair, i) => {
    const label = `divisor[${i}]`;
    if (!Array.isArray(pair) || pair.length !== 2) throw new TypeError(`${label} must be a pair [place, coefficient]`);
    const place = placeFrom(places, pair[0], `the place of ${label}`);
    const coefficient = checkInteger(pair[1], `the coefficient of ${label}`, -MAX_COEFFICIENT, MAX_COEFFICIENT);
    sums.set(place, coefficient + (sums.get(place) ?? 0));
  });
  return Object.freeze([...sums].filter(([, coefficient]) => coefficient !== 0).map((pair) => Object.freeze(pair)));
}

export const degreeOf = (divisor: Divisor): number => divisor.reduce((sum, [{ degree }, c]) => sum + degree * c, 0);

export function primesOf<E extends Integer>(places: Places<E>, divisor: Divisor<E>): PrimeDivisor<E> {
  return new Map(divisor.map(([place, coefficient]) => [places.primeOf(place), coefficient]));
}
