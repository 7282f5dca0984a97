// Square-free decomposition in one variable, by Musser's algorithm.
import { derivative, type Kernel } from '@rs/field/kernel';
import { computed, gcdOf, quotientOf } from '../bivariate/arrays.js';

/** A monic polynomial of positive degree, and its exponent in a product. */
export interface Part<E> {
  readonly factor: E[];
  readonly multiplicity: number;
}

/**
 * Up to a constant, a nonzero f is the product of the parts, which are separable and coprime, and of `rest`. That is
 * monic and has derivative zero, so it is 1 except in a small characteristic.
 */
export function separableParts<E>(K: Kernel<E>, f: E[]): { parts: Part<E>[]; rest: E[] } {
  const parts: Part<E>[] = [];
  let rest = gcdOf(
    K,
    f,
    computed(K, [f], (g) => derivative(K, g)),
  );
  // The product of the factors whose multiplicity is at least the current one, and no multiple of the characteristic.
  let radical = gcdOf(K, quotientOf(K, f, rest), []);
  for (let multiplicity = 1; radical.length > 1; multiplicity++) {
    const higher = gcdOf(K, rest, radical);
    if (higher.length < radical.length) parts.push({ factor: quotientOf(K, radical, higher), multiplicity });
    [radical, rest] = [higher, quotientOf(K, rest, higher)];
  }
  return { parts, rest };
}

/** g with g^p = f, where the derivative of f is zero and `root` finds p-th roots. */
export function polynomialPthRoot<E>(K: Kernel<E>, f: E[], root: (c: E) => E | undefined): E[] | undefined {
  const g = f.filter((_, i) => i % Number(K.scalars.characteristic) === 0).map(root);
  return g.includes(undefined) ? undefined : (g as E[]);
}

/** All separable parts of f; undefined if a root of f is inseparable. `pthRoots` is called only if they are needed. */
export function squareFreeParts<E>(
  K: Kernel<E>,
  f: E[],
  pthRoots: () => (c: E) => E | undefined,
): Part<E>[] | undefined {
  const { parts, rest } = separableParts(K, f);
  if (rest.length === 1) return parts;
  const root = polynomialPthRoot(K, rest, pthRoots());
  const deeper = root && squareFreeParts(K, root, pthRoots);
  const p = Number(K.scalars.characteristic);
  return (
    deeper && [...parts, ...deeper.map(({ factor, multiplicity }) => ({ factor, multiplicity: p * multiplicity }))]
  );
}
