// Writing the elements of an algebra as polynomials in one of them, and p-th roots as a use of that.
import { type Kernel, load, roots } from '@rs/field/kernel';
import { computed } from '../bivariate/arrays.js';
import { type Algebra, coordinates, isField } from './algebra.js';

/**
 * `ring` has finite dimension over the field of K. If the powers of `generator` span it, the result writes any element
 * as a polynomial in `generator`, of degree below the dimension.
 */
export function inPowersOf<E, R>(
  K: Kernel<E>,
  ring: Kernel<R>,
  generator: R,
  coordinatesOf: (a: R) => E[],
): ((a: R) => E[]) | undefined {
  const F = K.scalars;
  const n = coordinatesOf(generator).length;
  // Row i is the i-th power, and then the i-th unit vector.
  const at = K.zeros(2 * n * n);
  for (let i = 0, power = ring.scalars.one; i < n; i++, power = ring.scalars.mul(power, generator)) {
    K.write(at + 2 * n * i, coordinatesOf(power));
    K.set(at + 2 * n * i + n + i, F.one);
  }
  const unused = new Set(Array(n).keys());
  const pivots: number[] = [];
  for (let column = 0; column < n; column++) {
    const pivot = [...unused].find((i) => !K.isZero(at + 2 * n * i + column));
    if (pivot === undefined) return void K.release(at);
    K.eliminate(at + column, 2 * n, n, pivot, 2 * n - column);
    unused.delete(pivot);
    pivots.push(at + 2 * n * pivot);
  }
  const inverse = pivots.flatMap((row, column) => {
    K.scale(row + n, row + n, F.inv(K.get(row + column)), n);
    return K.read(row + n, n);
  });
  K.release(at);
  return (a) =>
    computed(K, [coordinatesOf(a), inverse], (vector, matrix) => {
      const out = K.zeros(n);
      K.addProduct(out, 0, vector.at, 0, matrix.at, n, 1, n, n);
      return { at: out, length: n };
    });
}

/** The p-th root of c in characteristic p. Only an infinite field can lack it. */
export function pthRoot<E>(K: Kernel<E>, c: E): E | undefined {
  const F = K.scalars;
  if (F.order !== undefined) return F.pow(c, F.order / F.characteristic);
  const binomial = load(K, [F.neg(c), ...new Array<E>(Number(F.characteristic) - 1).fill(F.zero), F.one]);
  const [found] = roots(K, binomial);
  K.release(binomial.at);
  return found?.root;
}

/** `pthRoot` in an algebra: the p-th power of the sum of b_i z^i is the sum of b_i^p (z^p)^i, and z^p generates as z does. */
export function pthRootsIn<E>(A: Algebra<E>): (a: unknown) => unknown {
  const { K, base } = A;
  if (isField(A)) return (a) => pthRoot(K, a);
  const z = A.element([base.scalars.zero, base.scalars.one]);
  const express = inPowersOf(base, K, K.scalars.pow(z, K.scalars.characteristic), (a) => coordinates(A, a))!;
  return (a) => {
    const root = express(a).map((c) => pthRoot(base, c));
    return root.includes(undefined) ? undefined : A.element(root as E[]);
  };
}
