// Algebraic-geometry codes on any curve and for any divisor: the evaluation code C_L(D, G), and its dual C_Omega(D, G).
import { fieldFromSpec, type Integer } from '@rs/field';
import { checkArray, checkInteger, checkKeys } from '@rs/field/kernel';
import { storedTerms } from '../../curves/equations/equation.js';
import { planeCurve, type StructuredPlaneCurve } from '../../curves/plane/curve.js';
import { degreeOf, divisorFrom, placeFrom, storedName } from '../../curves/plane/names.js';
import { planePresentation } from '../../curves/plane/presentation.js';
import { dualPresentation } from '../../curves/tables/dual.js';
import type { Curve, Divisor, DivisorInput, Place, PlaceInput, PlaneCurve } from '../../curves/types.js';
import type { Builders } from '../../decoding/structure.js';
import { checkBoolean, MAX_LENGTH } from '../../decoding/words.js';
import { codeOn, type OrderBounded, repetition, VotingStructure } from './code.js';
import { systematicMessages } from './messages.js';
import type { CurveSpec } from './spec.js';
import type { StructuredAgCode } from './structure.js';

/** The options of `curveCode`. */
export interface CurveOptions {
  /** G. Its coefficients may be negative, and its places may have any degree. */
  readonly divisor: DivisorInput;
  /** Distinct rational places outside the divisor. Default: all of them, in the order of `curve.places()`. */
  readonly places?: readonly PlaceInput[];
  /** Asks for the dual of the evaluation code. Default: false. */
  readonly differential?: boolean;
}

/** Where a code on any curve lies. */
export interface OfDivisor<E extends Integer> extends OrderBounded {
  readonly curve: PlaneCurve<E>;
  readonly divisor: Divisor<E>;
  /** The place of each position. */
  readonly places: readonly Place<E>[];
  readonly differential: boolean;
  /** The first k positions that can hold a message. A codeword shows its message there. */
  readonly informationSet: readonly number[];
}

type DivisorCode<E extends Integer> = StructuredAgCode<E, 'curve', CurveSpec> & OfDivisor<E>;

function structuredCurve<E extends Integer>(curve: PlaneCurve<E> | Curve<E>): StructuredPlaneCurve<E> {
  if (typeof curve !== 'object' || curve === null || !('structure' in curve && 'genus' in curve))
    throw new TypeError('expected a curve; build one from its equation with planeCurve');
  return ('places' in curve ? curve : planeCurve(curve.field, curve.equation)) as StructuredPlaneCurve<E>;
}

function positionsOf<E extends Integer>(
  curve: StructuredPlaneCurve<E>,
  divisor: Divisor<E>,
  given: unknown,
): Place<E>[] {
  const support = new Set(divisor.map(([place]) => place));
  if (given === undefined) {
    const all = curve.places().filter((place) => !support.has(place));
    if (all.length > 0) return all;
    throw new RangeError(`the code is empty: the curve ${curve.name} has no rational place outside the divisor`);
  }
  checkArray(given, 'places');
  checkInteger(given.length, 'the number of places', 1, MAX_LENGTH);
  const places = Array.from(given, (name, i) => placeFrom(curve.structure, name, `places[${i}]`));
  places.forEach((place, i) => {
    if (place.degree > 1)
      throw new RangeError(`places[${i}] is ${place}, of degree ${place.degree}, but a position must be rational`);
    if (support.has(place))
      throw new RangeError(`places[${i}] is ${place}, which is in the divisor; a position must be outside it`);
  });
  const twice = repetition(places);
  if (!twice) return places;
  throw new RangeError(
    `places must be distinct, but places[${twice[0]}] and places[${twice[1]}] are both ${places[twice[0]]}`,
  );
}

export function buildCurveCode<E extends Integer>(
  given: PlaneCurve<E> | Curve<E>,
  options: CurveOptions,
): DivisorCode<E> {
  const curve = structuredCurve(given);
  checkKeys(options, 'a curve code', ['divisor', 'places', 'differential']);
  const { field, genus } = curve;
  const differential = checkBoolean(options.differential ?? false, 'differential');
  const divisor = divisorFrom(curve.structure, options.divisor);
  const places = Object.freeze(positionsOf(curve, divisor, options.places));
  const [n, degree] = [places.length, degreeOf(divisor)];
  const m = differential ? n + 2 * genus - 2 - degree : degree;
  const empty = (): RangeError =>
    new RangeError(
      differential
        ? `the code is empty: the evaluation code of this divisor of degree ${degree} holds every word; use a smaller divisor`
        : `the code is empty: no function of this divisor of degree ${degree} is nonzero at a position; use a larger divisor`,
    );
  if (m < 0) throw empty();

  const evaluation = planePresentation(curve.structure, divisor, places);
  // From the order n + 2 genus - 1 on, a code holds every word.
  const order = Math.min(m, n + 2 * genus - 1);
  const structure = new VotingStructure(
    differential ? dualPresentation(evaluation, degree) : evaluation,
    order,
    systematicMessages,
  );
  if (structure.k === 0) throw empty();

  const spec: CurveSpec = {
    type: 'curve',
    field: field.spec,
    equation: storedTerms(field, curve.equation),
    divisor: divisor.map(([place, coefficient]) => [storedName(curve.structure, place), coefficient]),
    ...(options.places && { places: places.map((place) => storedName(curve.structure, place)) }),
    ...(differential && { differential }),
  };
  const messages = structure.messages as ReturnType<typeof systematicMessages<E>>;
  return codeOn(structure, differential ? 'Differential AG' : 'AG', {
    type: 'curve',
    spec,
    curve,
    divisor,
    places,
    differential,
    get informationSet() {
      return messages.positions();
    },
  });
}

export const curveBuilders: Builders<CurveSpec, DivisorCode<Integer>> = {
  curve: ({ field, equation, ...options }) => buildCurveCode(planeCurve(fieldFromSpec(field), equation), options),
};
