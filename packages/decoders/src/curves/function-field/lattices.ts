// Lattices: the K[x]-modules of rank n in a function field, each together with a module at infinity (Hess 2002).
//
// A basis f_i with degrees d_i is reduced if the f_i / x^d_i are a basis at infinity. The functions that lie in both modules are
// then spanned by the x^a f_i with a + d_i <= 0. Every step here keeps a basis reduced. The places at infinity are reached by a
// flip, which replaces x by 1 / x and f_i by f_i / x^d_i.
import {
  keepMatrix,
  type Kernel,
  load,
  multiply,
  multiplyMatrices,
  type PolynomialMatrix,
  type Span,
  trim,
} from '@rs/field/kernel';
import { checkCurveWork } from '../limits.js';
import { coordinatesOf, functionsOf, type Grading } from '../presentation/functions.js';
import { cofactors, insert, reduce } from '../presentation/ideals.js';
import {
  divided,
  flipped,
  type Fractions,
  identity,
  relations,
  reshaped,
  single,
  sparseProduct,
  transposed,
} from '../matrices.js';

/** A lattice, by its coordinates in the basis of another: the base. */
export interface Lattice {
  readonly degrees: readonly number[];
  /** Row i is f_i. */
  readonly basis: Fractions;
  /** The transposed inverse: column j is element j of the base, in the f_i. */
  readonly inverse: Fractions;
}

/** The passage to a lattice between p L and L, or to that over p. */
export interface Step {
  readonly p: Span;
  readonly isUp: boolean;
  readonly degrees: readonly number[];
  /** The rows of U are the basis of the sublattice. */
  readonly U: PolynomialMatrix;
  /** The transpose of p / U. */
  readonly V: PolynomialMatrix;
}

export function baseLattice<E>(K: Kernel<E>, degrees: readonly number[]): Lattice {
  const unit = { numerators: identity(K, degrees.length), denominator: load(K, [K.scalars.one]) };
  return { degrees, basis: unit, inverse: unit };
}

/** The dimension of the space of functions that lie in both modules. */
export function dimensionOf({ degrees }: Lattice): number {
  return degrees.reduce((sum, degree) => sum + Math.max(0, 1 - degree), 0);
}

/** Orders under which the leading term of a vector is that of greatest degree. */
function gradingOf(degrees: readonly number[]): Grading {
  const lowest = Math.min(...degrees);
  return { least: degrees.map((degree, j) => degrees.length * (degree - lowest) + j) };
}

function groebnerBasis<E>(K: Kernel<E>, rank: number, generators: readonly Span[]): (Span | undefined)[] {
  const slots = new Array<Span | undefined>(rank).fill(undefined);
  for (const generator of generators) insert(K, slots, generator);
  return slots.map((_, j) => slots[(j + 1) % rank]);
}

/** The step to the span of p L and these rows. If `isUp`, that is then divided by p. */
export function stepTo<E>(
  K: Kernel<E>,
  degrees: readonly number[],
  rows: PolynomialMatrix,
  p: Span,
  isUp: boolean,
): Step {
  const n = degrees.length;
  const grading = gradingOf(degrees);
  const multiples = (): Span[] =>
    grading.least.map((order) => {
      const length = order + n * (p.length - 1) + 1;
      const at = K.zeros(length);
      K.transpose(at + order, n, p.at, 1, 1, p.length);
      return { at, length };
    });
  const basis = groebnerBasis(K, n, [...multiples(), ...functionsOf(K, grading, rows)]) as Span[];
  const U = keepMatrix(K, K.mark(), coordinatesOf(K, grading, basis));
  const V = keepMatrix(K, K.mark(), transposed(K, cofactors(K, multiples(), basis)));
  const gain = (j: number): number => (basis[j].length - 1 - grading.least[j]) / n - (isUp ? p.length - 1 : 0);
  return { p, isUp, degrees: degrees.map((degree, j) => degree + gain(j)), U, V };
}

export function stepped<E>(K: Kernel<E>, { basis, inverse }: Lattice, { p, isUp, degrees, U, V }: Step): Lattice {
  const times = (M: PolynomialMatrix, { numerators, denominator }: Fractions, overP: boolean): Fractions => ({
    numerators: sparseProduct(K, M, numerators),
    denominator: overP ? multiply(K, denominator, p) : denominator,
  });
  return { degrees, basis: times(U, basis, isUp), inverse: times(V, inverse, !isUp) };
}

/** The matrix of a map of the lattice to itself, after a step. */
export function conjugated<E>(K: Kernel<E>, M: PolynomialMatrix, { p, U, V }: Step): PolynomialMatrix {
  const mark = K.mark();
  const product = sparseProduct(K, U, transposed(K, sparseProduct(K, V, transposed(K, M))));
  return keepMatrix(K, mark, divided(K, product, p).quotients);
}

/** The matrix in the basis of a lattice, of a map that is given in the base. */
export function rebased<E>(K: Kernel<E>, M: PolynomialMatrix, { basis, inverse }: Lattice): PolynomialMatrix {
  const mark = K.mark();
  const product = multiplyMatrices(K, multiplyMatrices(K, basis.numerators, M), transposed(K, inverse.numerators));
  return keepMatrix(K, mark, divided(K, product, multiply(K, basis.denominator, inverse.denominator)).quotients);
}

/** The lattice times a fraction of monic polynomials. */
export function scaledBy<E>(K: Kernel<E>, { degrees, basis, inverse }: Lattice, above: Span, below: Span): Lattice {
  const times = ({ numerators, denominator }: Fractions, f: Span, g: Span): Fractions => ({
    numerators: reshaped(multiplyMatrices(K, reshaped(numerators, degrees.length ** 2), single(f)), degrees.length),
    denominator: multiply(K, denominator, g),
  });
  return {
    degrees: degrees.map((degree) => degree + above.length - below.length),
    basis: times(basis, above, below),
    inverse: times(inverse, below, above),
  };
}

/** Undoes the flip of a lattice that differs from its base at infinity alone. Its denominators are powers of x, and go. */
export function flippedBack<E>(K: Kernel<E>, { degrees, basis, inverse }: Lattice, base: readonly number[]): Lattice {
  const back = ({ numerators, denominator }: Fractions, sign: number): Fractions => ({
    numerators: flipped(K, numerators, (i, j) => sign * (degrees[i] - base[j]) + denominator.length - 1),
    denominator: load(K, [K.scalars.one]),
  });
  return { degrees, basis: back(basis, 1), inverse: back(inverse, -1) };
}

/** Frees everything from `mark` up except a lattice and one more matrix, which move down. */
export function keptWith<E>(
  K: Kernel<E>,
  mark: number,
  lattice: Lattice,
  M: PolynomialMatrix,
): [Lattice, PolynomialMatrix] {
  const { basis, inverse } = lattice;
  const parts = [basis.numerators, single(basis.denominator), inverse.numerators, single(inverse.denominator), M];
  const saved = parts.map(({ at, rows, columns, length }) => K.save(at, rows * columns * length));
  K.release(mark);
  const [B, b, C, c, kept] = parts.map((part, i) => ({ ...part, at: K.restore(saved[i]) }));
  return [{ ...lattice, basis: { numerators: B, denominator: b }, inverse: { numerators: C, denominator: c } }, kept];
}

/**
 * The monic generator of the polynomials c with (c, 0, ..., 0) in the span of some rows; undefined unless they have full rank.
 * `degrees` are such that the rows are nearly reduced.
 */
export function eliminant<E>(
  K: Kernel<E>,
  matrices: readonly PolynomialMatrix[],
  degrees: readonly number[],
): Span | undefined {
  const n = degrees.length;
  const grading = gradingOf(degrees);
  const generators = matrices.flatMap((M) => functionsOf(K, grading, M));
  const reduced = groebnerBasis(K, n, generators);
  if (reduced.includes(undefined)) return undefined;
  const basis = reduced as Span[];
  const width = Math.max(grading.least[0] + 1, ...basis.map(({ length }) => length)) + n;
  // The remainders of 1, x, x^2 and so on become dependent at the degree of c.
  for (let count = 16; ; count *= 2) {
    checkCurveWork(
      count * count * (30 + width * K.costs.product),
      `finding ${count / 2} or more zeros`,
      'use smaller degrees',
    );
    const at = K.zeros(count * width);
    K.set(at + grading.least[0], K.scalars.one);
    for (let row = at; row < at + count * width; row += width) {
      if (row > at) K.copy(row + n, row - width, width - n);
      reduce(K, { at: row, length: width }, basis);
    }
    const found = relations(K, { at, rows: count, columns: width, length: 1 });
    if (found.rows > 0) return trim(K, { at: found.at, length: count });
    K.release(at);
  }
}
