// From an equation to the integral closures of K[x] and of K[1 / x] in its function field, by Zassenhaus's Round 2.
//
// With H = a_n y^n + ... + a_0, the functions w_0 = 1 and w_j = a_n y^j + ... + a_(n - j + 1) y span an order (Birch and
// Merriman). It is enlarged at infinity, and then above each x where the equation may be singular. Nothing here needs x to be
// separating or tamely ramified.
import {
  derivative,
  gcd,
  irreducibleFactors,
  keepMatrix,
  type Kernel,
  load,
  matrixOf,
  multiply,
  multiplyMatrices,
  type PolynomialMatrix,
  scaled,
  type Span,
} from '@rs/field/kernel';
import { Algebra, asResidues, flattened } from './algebra.js';
import { baseLattice, eliminant, flippedBack, keptWith, type Lattice, type Step, stepped, stepTo } from './lattices.js';
import {
  divided,
  flipped,
  type Fractions,
  lowestTerms,
  relations,
  reshaped,
  rowsOf,
  sparseProduct,
  transposed,
} from '../matrices.js';

/** The integral closure, with a reduced basis b_j in which b_0 = 1. */
export interface MaximalOrder<E> {
  readonly degrees: readonly number[];
  readonly table: PolynomialMatrix;
  /** Row j holds the coefficients of the powers of y in b_j. */
  readonly basis: Fractions;
  readonly y: Fractions;
  /** Irreducible polynomials in x, above which lie all singular points of the affine curve. */
  readonly singular: readonly E[][];
}

/** The table at infinity, or back from there. */
export function flippedTable<E>(K: Kernel<E>, table: PolynomialMatrix, degrees: readonly number[]): PolynomialMatrix {
  const n = degrees.length;
  return flipped(K, table, (i, jk) => degrees[i] + degrees[Math.floor(jk / n)] - degrees[jk % n]);
}

/** Degrees for the w_j: the upper side of the Newton polygon, rounded up. For a C_ab curve they are already the last. */
function startingDegrees(a: readonly Span[]): number[] {
  const n = a.length - 1;
  const height = (j: number): number => a[n - j].length - 1;
  return Array.from({ length: n }, (_, j) => {
    let most = 0;
    for (let left = 0; left <= j && j > 0; left++)
      for (let right = j + 1; right <= n; right++)
        most = Math.max(most, Math.ceil((height(left) * (right - j) + height(right) * (j - left)) / (right - left)));
    return most;
  });
}

/** For 0 < i <= j, w_i w_j is the sum of a_(n - i - j + k) w_k over j < k <= i + j, less that over 0 < k <= i. Here w_n = -a_0. */
function startingTable<E>(K: Kernel<E>, a: readonly Span[]): PolynomialMatrix {
  const F = K.scalars;
  const n = a.length - 1;
  const last = a.map((f) => scaled(K, multiply(K, f, a[0]), F.neg(F.one)));
  const length = Math.max(1, ...[...a, ...last].map((f) => f.length));
  const at = K.zeros(n ** 3 * length);
  for (let first = 0; first < n; first++) {
    for (let second = 0; second < n; second++) {
      const [i, j] = [Math.min(first, second), Math.max(first, second)];
      const entry = (k: number): number => at + ((first * n + second) * n + (k % n)) * length;
      if (i === 0) K.set(entry(j), F.one);
      for (let k = Math.max(1, i + j - n); i > 0 && k <= Math.min(n, i + j); k++) {
        const f = (k === n ? last : a)[n - i - j + k];
        if (k <= i || k > j) K.axpy(entry(k), f.at, k > j ? F.one : F.neg(F.one), f.length);
      }
    }
  }
  return { at, rows: n, columns: n * n, length };
}

/** Multiplies each index of a table in turn by a matrix, where there is one, and divides the result exactly. */
function changed<E>(
  K: Kernel<E>,
  table: PolynomialMatrix,
  factors: readonly (PolynomialMatrix | undefined)[],
  divisor: Span,
): PolynomialMatrix {
  const mark = K.mark();
  // The transposition makes the first index the last.
  for (const U of factors)
    table = keepMatrix(K, mark, reshaped(transposed(K, U ? sparseProduct(K, U, table) : table), table.rows));
  return keepMatrix(K, mark, divided(K, table, divisor).quotients);
}

/** The step from an order to the multipliers of its radical above p. Undefined if it is maximal there. */
function enlargement<E>(K: Kernel<E>, table: PolynomialMatrix, degrees: readonly number[], p: Span): Step | undefined {
  const n = degrees.length;
  const near = keepMatrix(K, K.mark(), divided(K, table, multiply(K, p, p)).remainders);
  const radical = new Algebra(K, near, p).radical();
  if (radical.rows === 0) return undefined;
  const { U, V } = stepTo(K, degrees, asResidues(radical, n), p, false);
  const action = changed(K, near, [undefined, U, V], p);
  const multipliers = relations(K, flattened(K, action, p));
  return multipliers.rows === 0 ? undefined : stepTo(K, degrees, asResidues(multipliers, n), p, true);
}

function closedAt<E>(K: Kernel<E>, lattice: Lattice, table: PolynomialMatrix, p: Span): [Lattice, PolynomialMatrix] {
  const square = multiply(K, p, p);
  const mark = K.mark();
  for (let step; (step = enlargement(K, table, lattice.degrees, p));) {
    const next = changed(K, table, [step.U, step.U, step.V], square);
    [lattice, table] = keptWith(K, mark, stepped(K, lattice, step), next);
  }
  return [lattice, table];
}

/** A polynomial that vanishes below every common zero of H and its derivatives. Undefined if they have a common factor. */
function singularLocus<E>(K: Kernel<E>, a: readonly Span[]): Span | undefined {
  const n = a.length - 1;
  const zero = { at: K.mark(), length: 0 };
  const multiples = (f: readonly Span[]): PolynomialMatrix => {
    const rows = 2 * n + 1 - f.length;
    const entries = Array.from({ length: rows * 2 * n }, (_, e) => f[(e % (2 * n)) - Math.floor(e / (2 * n))] ?? zero);
    return matrixOf(K, rows, 2 * n, entries);
  };
  const dy = a.slice(1).map((f, j) => scaled(K, f, K.scalars.fromInteger(j + 1)));
  const dx = a.map((f) => derivative(K, f));
  const locus = eliminant(K, [dy, dx, a].map(multiples), new Array<number>(2 * n).fill(0));
  return locus && multiply(K, locus, gcd(K, a[n], dx[n]));
}

/** `a` holds the coefficients of the powers of y, which have no common factor. Undefined if H has a repeated factor. */
export function maximalOrder<E>(K: Kernel<E>, a: readonly Span[]): MaximalOrder<E> | undefined {
  const F = K.scalars;
  const n = a.length - 1;
  const locus = singularLocus(K, a);
  if (!locus) return undefined;
  const singular = irreducibleFactors(K, locus);

  const start = startingDegrees(a);
  const x = load(K, [F.zero, F.one]);
  let [lattice, table] = closedAt(
    K,
    baseLattice(K, start),
    keepMatrix(K, K.mark(), flippedTable(K, startingTable(K, a), start)),
    x,
  );
  [lattice, table] = [flippedBack(K, lattice, start), flippedTable(K, table, lattice.degrees)];
  for (const p of singular) [lattice, table] = closedAt(K, lattice, table, load(K, p));

  const [zero, one] = [0, 1].map((length) => ({ at: x.at + 1, length }));
  const w = Array.from({ length: n * n }, (_, e) => {
    const [j, k] = [Math.floor(e / n), e % n];
    return k === 0 ? (j === 0 ? one : zero) : k <= j ? a[n - j + k] : zero;
  });
  const numerators = multiplyMatrices(K, lattice.basis.numerators, matrixOf(K, n, n, w));
  // y is w_1 / a_n.
  const scale = F.inv(K.get(a[n].at + a[n].length - 1));
  const first = n > 1 ? rowsOf(transposed(K, lattice.inverse.numerators), 1) : matrixOf(K, 1, 1, [a[0]]);
  K.scale(first.at, first.at, n > 1 ? scale : F.neg(scale), n * first.length);
  return {
    degrees: lattice.degrees,
    table,
    basis: lowestTerms(K, { numerators, denominator: lattice.basis.denominator }),
    y: { numerators: first, denominator: scaled(K, a[n], scale) },
    singular,
  };
}
