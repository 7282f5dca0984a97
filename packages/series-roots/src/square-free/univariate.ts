// Square-free decomposition in one variable, over a ring in which p-th roots may be missing.
import type { Factor } from '@rs/field';
import { type Kernel, separableParts } from '@rs/field/kernel';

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
): Factor<E>[] | undefined {
  const { parts, rest } = separableParts(K, f);
  if (rest.length === 1) return parts;
  const root = polynomialPthRoot(K, rest, pthRoots());
  const deeper = root && squareFreeParts(K, root, pthRoots);
  const p = Number(K.scalars.characteristic);
  return (
    deeper && [...parts, ...deeper.map(({ factor, multiplicity }) => ({ factor, multiplicity: p * multiplicity }))]
  );
}
