// The function field of a plane curve, as its maximal order over K[x]. Here x is the coordinate over which the degree is least.
import type { FiniteField, Integer } from '@rs/field';
import {
  entryOf,
  gcd,
  keepMatrix,
  type Kernel,
  load,
  multiply,
  multiplyMatrices,
  type PolynomialMatrix,
  type Span,
  trim,
} from '@rs/field/kernel';
import { degreesOf, type Equation, formatEquation } from '../equations/equation.js';
import { checkPlaneDegrees } from '../limits.js';
import type { CurveFunction, CurveTerm } from '../types.js';
import { Algebra } from './algebra.js';
import {
  type Fractions,
  lowestTerms,
  padded,
  restored,
  single,
  type Stored,
  stored,
  tableProduct,
} from '../matrices.js';
import { flippedTable, maximalOrder, type MaximalOrder } from './normalisation.js';

const swapped = <E>(terms: readonly CurveTerm<E>[]): CurveTerm<E>[] => terms.map(([c, i, j]) => [c, j, i]);

/** The coefficient of each power of y, trimmed. */
function coefficientsOf<E>(K: Kernel<E>, terms: readonly CurveTerm<E>[]): Span[] {
  const { a, b } = degreesOf(terms);
  const at = K.zeros((a + 1) * (b + 1));
  for (const [c, i, j] of terms) K.set(at + j * (b + 1) + i, c);
  return Array.from({ length: a + 1 }, (_, j) => trim(K, { at: at + j * (b + 1), length: b + 1 }));
}

/** Fractions that outlive a kernel scope. */
type StoredFractions = readonly [numerators: Stored, denominator: Stored];

function storedFractions<E>(K: Kernel<E>, { numerators, denominator }: Fractions): StoredFractions {
  return [stored(K, numerators), stored(K, single(denominator))];
}

function restoredFractions<E>(K: Kernel<E>, [numerators, denominator]: StoredFractions): Fractions {
  return { numerators: restored(K, numerators), denominator: restored(K, denominator) };
}

/** Throws unless the equation is absolutely irreducible. */
function checkedOrder<E>(
  K: Kernel<E>,
  terms: readonly CurveTerm<E>[],
  name: string,
  isSwapped: boolean,
): MaximalOrder<E> {
  const refusal = (reason: string): RangeError => new RangeError(`the curve ${name} is ${reason}`);
  const a = coefficientsOf(K, terms);
  const isLine = terms.every(([, i, j]) => i + j <= 1);
  [a, coefficientsOf(K, swapped(terms))].forEach((coefficients, axis) => {
    if (isLine || coefficients.reduce((common, f) => gcd(K, common, f)).length === 1) return;
    throw refusal(`reducible: it has a factor in ${'xy'[axis ^ Number(isSwapped)]} alone`);
  });
  const order = maximalOrder(K, a);
  if (!order) throw refusal('reducible: it has a repeated factor');

  // The functions without poles are constant on each component.
  const constants = order.degrees.filter((degree) => degree === 0).length;
  if (constants === 1) return order;
  const indices = [...order.degrees.keys()].filter((j) => order.degrees[j] === 0);
  const entries = indices.flatMap((i) =>
    indices.flatMap((j) => indices.map((k) => K.get(entryOf(K, order.table, i, j * order.degrees.length + k).at))),
  );
  const table = { at: load(K, entries).at, rows: constants, columns: constants ** 2, length: 1 };
  const { rows } = new Algebra(K, table, load(K, [K.scalars.zero, K.scalars.one])).fixed();
  if (rows > 1) throw refusal(`reducible: it has ${rows} factors`);
  throw refusal(
    `not absolutely irreducible: it splits into ${constants} factors over the extension of degree ${constants}`,
  );
}

/** An element of the order is a row of n polynomials. Terms come in, and go out, in the coordinates of the equation. */
export class FunctionField<E extends Integer> {
  /** Whether x here is the y of the equation. */
  readonly isSwapped: boolean;
  readonly rank: number;
  readonly genus: number;
  /** Those of the reduced basis b_j. */
  readonly degrees: readonly number[];
  /** Irreducible polynomials above which lie all places that are no smooth affine point, but for those where x has a pole. */
  readonly singular: readonly E[][];
  /** The denominator of y. */
  readonly leading: readonly E[];
  private readonly tables: readonly [finite: Stored, infinite: Stored];
  private readonly basis: StoredFractions;
  private readonly y: StoredFractions;

  constructor(
    readonly field: FiniteField<E>,
    private readonly equation: Equation<E>,
  ) {
    const { a, b } = equation;
    this.isSwapped = a === 0 || (b > 0 && b < a);
    checkPlaneDegrees(
      a,
      b,
      field.withKernel((K) => K.costs.bytes),
    );
    const terms = this.oriented(equation.terms);
    const parts = field.withKernel((K) => {
      const { degrees, table, basis, y, singular } = checkedOrder(
        K,
        terms,
        formatEquation(field, equation),
        this.isSwapped,
      );
      const tables = [stored(K, table), stored(K, flippedTable(K, table, degrees))] as const;
      const leading = K.read(y.denominator.at, y.denominator.length);
      return { degrees, singular, leading, tables, basis: storedFractions(K, basis), y: storedFractions(K, y) };
    });
    ({ degrees: this.degrees, singular: this.singular, leading: this.leading } = parts);
    ({ tables: this.tables, basis: this.basis, y: this.y } = parts);
    this.rank = this.degrees.length;
    this.genus = this.degrees.reduce((sum, degree) => sum + degree - 1, 1);
  }

  /** The number of poles of the equation's x or y. */
  degreeOf(axis: 0 | 1): number {
    return axis === 0 ? this.equation.a : this.equation.b;
  }

  table(K: Kernel<E>, isInfinite = false): PolynomialMatrix {
    return restored(K, this.tables[Number(isInfinite)]);
  }

  /** Row j is b_j times the element. */
  multiples(K: Kernel<E>, element: PolynomialMatrix, isInfinite = false): PolynomialMatrix {
    const mark = K.mark();
    return keepMatrix(K, mark, tableProduct(K, element, this.table(K, isInfinite)));
  }

  /** A polynomial in x as a function. */
  polynomial(K: Kernel<E>, coefficients: readonly E[]): Fractions {
    const { length } = coefficients;
    const numerators = { at: K.zeros(this.rank * length), rows: 1, columns: this.rank, length };
    K.write(numerators.at, coefficients);
    return { numerators, denominator: load(K, [this.field.one]) };
  }

  /** Two elements with this quotient. */
  elementsOf(K: Kernel<E>, { numerator, denominator }: CurveFunction<E>): [PolynomialMatrix, PolynomialMatrix] {
    const parts = [numerator, denominator].map((terms) => coefficientsOf(K, this.oriented(terms)));
    const y = restoredFractions(K, this.y);
    const timesY = this.multiples(K, y.numerators);
    const degree = Math.max(parts[0].length, parts[1].length) - 1;
    const scales = [load(K, [this.field.one])];
    while (scales.length <= degree) scales.push(multiply(K, scales[scales.length - 1], y.denominator));
    const [above, below] = parts.map((coefficients) => {
      const mark = K.mark();
      let sum = { at: K.zeros(this.rank), rows: 1, columns: this.rank, length: 1 };
      for (let j = coefficients.length - 1; j >= 0; j--) {
        const term = multiply(K, coefficients[j], scales[degree - j]);
        const product = multiplyMatrices(K, sum, timesY);
        const next = padded(K, product, Math.max(product.length, term.length));
        K.add(next.at, next.at, term.at, term.length);
        sum = keepMatrix(K, mark, next);
      }
      return sum;
    });
    return [above, below];
  }

  /** The same functions as polynomials in y over K(x). */
  inPowersOfY(K: Kernel<E>, { numerators, denominator }: Fractions): Fractions {
    const basis = restoredFractions(K, this.basis);
    return lowestTerms(K, {
      numerators: multiplyMatrices(K, numerators, basis.numerators),
      denominator: multiply(K, denominator, basis.denominator),
    });
  }

  /** The functions x^a f for a < count, in lowest terms. */
  termsOf(K: Kernel<E>, f: Fractions, count = 1): CurveFunction<E>[] {
    const { zero } = this.field;
    const { numerators, denominator } = this.inPowersOfY(K, f);
    const terms = ({ at, columns, length }: PolynomialMatrix): CurveTerm<E>[] =>
      K.read(at, columns * length).flatMap((c, e): CurveTerm<E>[] =>
        c === zero ? [] : [[c, e % length, Math.floor(e / length)]],
      );
    const [above, below] = [terms(numerators), terms(single(denominator))];
    const moved = (own: readonly CurveTerm<E>[], by: number): CurveTerm<E>[] =>
      this.oriented(own.map(([c, i, j]) => [c, i + by, j])).sort((s, t) => t[2] - s[2] || t[1] - s[1]);
    return Array.from({ length: count }, (_, a) => {
      const cancelled = Math.min(a, below[0][1]);
      return { numerator: moved(above, a - cancelled), denominator: moved(below, -cancelled) };
    });
  }

  private oriented(terms: readonly CurveTerm<E>[]): CurveTerm<E>[] {
    return this.isSwapped ? swapped(terms) : [...terms];
  }
}
