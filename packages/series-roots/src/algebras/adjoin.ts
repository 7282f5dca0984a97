// Adjoining a root of a polynomial to an algebra, without factoring and without building a tower.
import { addMultiple, fromRoots, type Kernel, load, residueKernel, roots } from '@rs/field/kernel';
import { computed, quotientOf } from '../bivariate/arrays.js';
import { type Algebra, algebraModulo, coordinates, isField, unlessSplit } from './algebra.js';
import { inPowersOf } from './power-basis.js';

/** An algebra that holds an earlier one, and a root of a polynomial over that. */
export interface Extension<E> {
  readonly algebra: Algebra<E>;
  readonly root: unknown;
  embed(a: unknown): unknown;
}

/**
 * Extensions whose product is A[w] / (f), for a monic and separable f. A root in the field itself gets no extension, so no
 * other modulus has a linear factor. May throw a `ZeroDivisor` of A.
 */
export function adjoin<E>(A: Algebra<E>, f: unknown[]): Extension<E>[] {
  const within = (root: unknown): Extension<E> => ({ algebra: A, root, embed: (a) => a });
  if (f.length === 2) return [within(A.K.scalars.neg(f[0]))];
  if (!isField(A)) return flattened(A, f);

  const K = A.base;
  const loaded = load(K, f as E[]);
  const rational = roots(K, loaded).map(({ root }) => root);
  K.release(loaded.at);
  const rest = quotientOf(
    K,
    f as E[],
    computed(K, [], () => fromRoots(K, rational)),
  );
  if (rest.length === 1) return rational.map(within);
  const algebra = algebraModulo(K, rest);
  return [...rational.map(within), { algebra, root: [K.scalars.zero, K.scalars.one], embed: algebra.constant }];
}

/**
 * Looks for an element that generates B = A[w] / (f). Over a small field there may be none, as in GF(4) x GF(4) over GF(2).
 * But then B has many small factors, so a candidate is often a zero divisor, and the search goes on in the pieces.
 */
function flattened<E>(A: Algebra<E>, f: unknown[]): Extension<E>[] {
  const { base: K } = A;
  const { zero, one } = A.K.scalars;
  const B = residueKernel(A.K, f);
  const [w, z] = [[zero, one], [A.element([K.scalars.zero, K.scalars.one])]];
  const coordinatesOf = (b: unknown[]): E[] => f.slice(1).flatMap((_, i) => coordinates(A, i < b.length ? b[i] : zero));
  const dimension = coordinatesOf(w).length;

  const search = (): Extension<E>[] => {
    for (const next = candidates(B, w, z); ;) {
      const generator = next();
      const express = inPowersOf(K, B, generator, coordinatesOf);
      if (express === undefined) {
        if (generator.length > 0) B.scalars.inv(generator);
        continue;
      }
      const top = [...new Array<E>(dimension).fill(K.scalars.zero), K.scalars.one];
      const modulus = computed(K, [top, express(B.scalars.pow(generator, dimension))], (a, b) =>
        addMultiple(K, a, b, K.scalars.neg(K.scalars.one)),
      );
      return [{ algebra: algebraModulo(K, modulus), root: express(w), embed: (a) => express([a]) }];
    }
  };
  return unlessSplit(B, search, (factors) => factors.flatMap((factor) => adjoin(A, factor)));
}

/** w + c z for c = 0, 1, ..., of which few fail. When the prime field is used up, a fixed random walk through the ring. */
function candidates<R>({ scalars: F }: Kernel<R>, w: R, z: R): () => R {
  const pool = [F.one, w, z];
  let [c, state] = [0, 1];
  const drawn = (): R => pool[(state = (state * 48271) % 2147483647) % pool.length];
  return () => {
    if (F.characteristic === 0n || c < F.characteristic) return F.add(w, F.mul(F.fromInteger(c++), z));
    pool.push(F.add(F.mul(drawn(), drawn()), drawn()));
    return pool[pool.length - 1];
  };
}
