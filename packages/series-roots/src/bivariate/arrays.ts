// Polynomials outside a workspace, for algorithms that move between rings. No array has trailing zeros.
import { divide, gcd, type Kernel, load, type Span } from '@rs/field/kernel';
import { type Bivariate, zero } from './polynomial.js';

/** rows[j][i] is the coefficient of x^i y^j. */
export type Rows<E> = E[][];

/** The rows of A as arrays without trailing zeros. */
export function readRows<E>(K: Kernel<E>, A: Bivariate): E[][] {
  return Array.from({ length: A.rows }, (_, j) => K.read(A.at + j * A.step, K.trimmed(A.at + j * A.step, A.precision)));
}

/** The degree in x, plus 1. */
export function widthOf(rows: Rows<unknown>): number {
  return rows.reduce((most, row) => Math.max(most, row.length), 0);
}

export function loadRows<E>(K: Kernel<E>, rows: Rows<E>): Bivariate {
  const A = zero(K, rows.length, widthOf(rows));
  rows.forEach((row, j) => K.write(A.at + j * A.step, row));
  return A;
}

/** The power of x that divides each row; Infinity for a zero row. */
export function ordersOf<E>({ scalars: F }: Kernel<E>, rows: Rows<E>): number[] {
  return rows.map((row) => (row.length > 0 ? row.findIndex((c) => !F.equals(c, F.zero)) : Infinity));
}

/** The polynomial that `work` makes of these, in the workspace. */
export function computed<E>(K: Kernel<E>, inputs: readonly E[][], work: (...spans: Span[]) => Span): E[] {
  const mark = K.mark();
  const { at, length } = work(...inputs.map((f) => load(K, f)));
  const result = K.read(at, K.trimmed(at, length));
  K.release(mark);
  return result;
}

export function gcdOf<E>(K: Kernel<E>, a: E[], b: E[]): E[] {
  return computed(K, [a, b], (f, g) => gcd(K, f, g));
}

export function quotientOf<E>(K: Kernel<E>, a: E[], b: E[]): E[] {
  return computed(K, [a, b], (f, g) => divide(K, f, g).quotient);
}

export function remainderOf<E>(K: Kernel<E>, a: E[], b: E[]): E[] {
  return computed(K, [a, b], (f, g) => divide(K, f, g).remainder);
}
