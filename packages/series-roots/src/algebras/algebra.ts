// The rings in which the coefficients of branches lie: K[z] / (modulus) for a separable modulus, a product of fields.
import { type Kernel, residueKernel, ZeroDivisor } from '@rs/field/kernel';
import { remainderOf } from '../bivariate/arrays.js';

/** Its elements are opaque, so that the field itself can be one, on its own fast kernel. */
export interface Algebra<E> {
  readonly base: Kernel<E>;
  /** z for the field itself. */
  readonly modulus: E[];
  readonly K: Kernel<unknown>;
  constant(c: E): unknown;
  /** The class of a polynomial in z. */
  element(polynomial: E[]): unknown;
  /** The polynomial of least degree in a class, in a new array. */
  polynomial(a: unknown): E[];
}

/** The field of K as an algebra. */
export function fieldAlgebra<E>(K: Kernel<E>): Algebra<E> {
  const F = K.scalars;
  return {
    base: K,
    modulus: [F.zero, F.one],
    K,
    constant: (c) => c,
    element: ([c = F.zero]) => c,
    polynomial: (a: E) => (F.equals(a, F.zero) ? [] : [a]),
  };
}

export function algebraModulo<E>(base: Kernel<E>, modulus: E[]): Algebra<E> {
  return {
    base,
    modulus,
    K: residueKernel(base, modulus),
    constant: fieldAlgebra(base).polynomial,
    element: (polynomial) => remainderOf(base, polynomial, modulus),
    polynomial: (a: E[]) => a.slice(),
  };
}

export function isField<E>({ K, base }: Algebra<E>): boolean {
  return K === base;
}

/** The coordinates of an element in the basis 1, z, z^2, ... */
export function coordinates<E>(A: Algebra<E>, a: unknown): E[] {
  const polynomial = A.polynomial(a);
  return A.modulus.slice(1).map((_, i) => (i < polynomial.length ? polynomial[i] : A.base.scalars.zero));
}

/** `work`, unless it meets a zero divisor in the residue kernel K; then `split`, on the factors of that kernel's modulus. */
export function unlessSplit<E, T>(K: Kernel<unknown>, work: () => T, split: (factors: readonly E[][]) => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof ZeroDivisor && error.ring === K.scalars) return split(error.factors);
    throw error;
  }
}
