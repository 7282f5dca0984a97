// All places of a curve that have been met, each made once. Where the equation is smooth, a rational place is just a point, and
// its prime ideal is found only if something asks for it.
import type { FiniteField, Integer } from '@rs/field';
import { irreducibleFactors, type Kernel, load } from '@rs/field/kernel';
import { type Equation, formatEquation } from '../equations/equation.js';
import { valueAt } from '../equations/substitution.js';
import { FunctionField } from '../function-field/field.js';
import { type Prime, primesAbove } from '../function-field/prime.js';
import { isZeroMatrix } from '../matrices.js';
import type { CurveFunction, CurvePoint, CurveTerm, Place } from '../types.js';
import { compareBranches, compareCoordinates, type Coordinate, coordinateAt } from './branch-order.js';
import { NamedPlace } from './place.js';

export class Places<E extends Integer> {
  readonly name: string;
  readonly functions: FunctionField<E>;
  private readonly fibres = new Map<string, readonly Place<E>[]>();
  private readonly points = new Map<string, Place<E>>();
  private readonly primes = new Map<Place, Prime<E>>();
  /** x and y at the rational places that are no smooth point. */
  private readonly centres = new Map<Place, readonly Coordinate<E>[]>();
  private others: readonly Place<E>[] | undefined;

  constructor(
    readonly field: FiniteField<E>,
    readonly equation: Equation<E>,
  ) {
    this.name = formatEquation(field, equation);
    this.functions = new FunctionField(field, equation);
  }

  /** Whether a point of the curve is smooth. */
  isSmooth(point: CurvePoint<E>): boolean {
    const { field, equation } = this;
    return [equation.dy, equation.dx].some((terms) => valueAt(field, terms, point) !== field.zero);
  }

  /** The place of a smooth point. */
  at(point: CurvePoint<E>): Place<E> {
    const key = String(point);
    if (!this.points.has(key)) this.points.set(key, new NamedPlace(this.name, 1, Object.freeze(point)));
    return this.points.get(key)!;
  }

  /** Undefined unless the place is a smooth rational point. */
  pointOf(place: Place<E>): CurvePoint<E> | undefined {
    return place.degree === 1 && !this.centres.has(place) ? (place.name as CurvePoint<E>) : undefined;
  }

  has(place: unknown): place is Place<E> {
    return place instanceof NamedPlace && (this.primes.has(place) || this.points.get(String(place.name)) === place);
  }

  primeOf(place: Place<E>): Prime<E> {
    if (!this.primes.has(place)) this.abovePoint(this.pointOf(place)!);
    return this.primes.get(place)!;
  }

  /** The places above an irreducible polynomial of the function field's x, or above infinity without one. */
  above(p?: readonly E[]): readonly Place<E>[] {
    const key = String(p);
    if (!this.fibres.has(key)) {
      const primes = primesAbove(this.functions, p);
      const places = primes.map((prime) => this.field.withKernel((K) => this.made(K, prime, primes)));
      places.forEach((place, i) => this.primes.set(place, primes[i]));
      this.fibres.set(key, places);
    }
    return this.fibres.get(key)!;
  }

  /** The fibre that holds the places above a point. */
  abovePoint(point: CurvePoint<E>): readonly Place<E>[] {
    return this.above([this.field.neg(point[Number(this.functions.isSwapped)]), this.field.one]);
  }

  /** The irreducible polynomials above which y has a pole. */
  poleFibres(): E[][] {
    return this.field.withKernel((K) => irreducibleFactors(K, load(K, this.functions.leading)));
  }

  /** The rational places that are no smooth point, in order. */
  exceptional(): readonly Place<E>[] {
    if (this.others) return this.others;
    const linear = [...this.functions.singular, ...this.poleFibres()].filter(({ length }) => length === 2);
    const places = new Set([undefined, ...linear].flatMap((p) => this.above(p)));
    return (this.others = [...places].filter((place) => this.centres.has(place)).sort((a, b) => this.compare(a, b)));
  }

  /** Whether x or y has a pole at a rational place. */
  isAtInfinity(place: Place<E>): boolean {
    return this.centres.get(place)?.includes(undefined) ?? false;
  }

  /** By degree. Rational places then go by x, by y, and by their branches. */
  compare(a: Place<E>, b: Place<E>): number {
    if (a.degree > 1 || b.degree > 1 || a === b) return a.degree - b.degree;
    const [first, second] = [a, b].map((place) => this.centres.get(place) ?? (place.name as CurvePoint<E>));
    return compareCoordinates(first, second) || compareBranches(this.functions, this.primeOf(a), this.primeOf(b));
  }

  /** The order of a function at a prime, and at a rational one its first coefficient. Throws if its denominator is 0. */
  leadingTerms(
    K: Kernel<E>,
    f: CurveFunction<E>,
    label: string,
  ): (prime: Prime<E>) => { order: number; coefficient?: E } {
    const [above, below] = this.functions.elementsOf(K, f);
    if (isZeroMatrix(K, below)) throw new RangeError(`the denominator of ${label} is 0 on the curve ${this.name}`);
    const isZero = isZeroMatrix(K, above);
    return (prime) => {
      if (isZero) return { order: Infinity };
      const [a, b] = [above, below].map((element) => prime.leadingTerm(K, element));
      return {
        order: a.order - b.order,
        coefficient: prime.degree > 1 ? undefined : this.field.div(a.coefficient!, b.coefficient!),
      };
    };
  }

  /** The primes among these that lie above an affine point. */
  centredAt(K: Kernel<E>, point: CurvePoint<E>, primes: readonly Prime<E>[]): Prime<E>[] {
    const { field, functions } = this;
    const axis = Number(!functions.isSwapped);
    const terms: CurveTerm<E>[] = [
      [field.one, 1 - axis, axis],
      [field.neg(point[axis]), 0, 0],
    ];
    const termAt = this.leadingTerms(K, { numerator: terms, denominator: [[field.one, 0, 0]] }, 'a coordinate');
    return primes.filter((prime) => termAt(prime).order > 0);
  }

  /** The place of a prime, with the simplest name that fits no other of its fibre. */
  private made(K: Kernel<E>, prime: Prime<E>, fibre: readonly Prime<E>[]): Place<E> {
    const { functions } = this;
    const centre =
      prime.degree > 1 ? undefined : ([0, 1] as const).map((axis) => coordinateAt(K, functions, prime, axis).value);
    const point = centre && !centre.includes(undefined) ? (Object.freeze(centre) as CurvePoint<E>) : undefined;
    if (point && this.isSmooth(point)) return this.at(point);

    const zeroOf = (): Place<E>['name'] => {
      const below = prime.isInfinite
        ? { ...functions.polynomial(K, [K.scalars.one]), denominator: load(K, prime.p) }
        : functions.polynomial(K, prime.p);
      const others = fibre.filter((other) => other !== prime);
      const zeros = [below, ...prime.separators(K, others)];
      return Object.freeze({ zeroOf: zeros.flatMap((f) => functions.termsOf(K, f)) });
    };
    const isSoleInfinity = prime.isInfinite && fibre.length === 1 && functions.leading.length === 1;
    const isSolePoint = point && this.centredAt(K, point, fibre).length === 1;
    const place = new NamedPlace(this.name, prime.degree, isSoleInfinity ? 'infinity' : isSolePoint ? point : zeroOf());
    if (centre) this.centres.set(place, centre);
    return place;
  }
}
