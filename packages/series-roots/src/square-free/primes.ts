// Arithmetic modulo the primes of K[x]: listing them, reducing by many at once, and joining the residues again.
import { addMultiple, divide, isIrreducible, type Kernel, load, multiply } from '@rs/field/kernel';
import { algebraModulo } from '../algebras/algebra.js';
import { computed, remainderOf, type Rows } from '../bivariate/arrays.js';

/** The monic irreducible polynomials, by degree. Of a user's own field only the prime field can be listed, so those over that. */
export function* irreducibles<E>(K: Kernel<E>): Generator<E[], never> {
  const F = K.scalars;
  const order = F.order ?? (F.characteristic || 2n ** 53n);
  for (let degree = 1n; ; degree++) {
    for (let index = order ** degree; index < 2n * order ** degree; index++) {
      const f: E[] = [];
      for (let rest = index; rest > 0n; rest /= order)
        f.push(F.order === undefined ? F.fromInteger(rest % order) : F.element(rest % order));
      const loaded = load(K, f);
      const isPrime = isIrreducible(K, loaded, order);
      K.release(loaded.at);
      if (isPrime) yield f;
    }
  }
}

interface Tree<E> {
  readonly product: E[];
  readonly halves: Tree<E>[];
}

/** Each modulus in turn, with the remainders of the rows. */
export function residuesModulo<E>(K: Kernel<E>, rows: Rows<E>, moduli: E[][]): Iterable<[E[], Rows<E>]> {
  const treeOf = (leaves: E[][]): Tree<E> => {
    if (leaves.length === 1) return { product: leaves[0], halves: [] };
    const halves = [leaves.slice(0, leaves.length >> 1), leaves.slice(leaves.length >> 1)].map(treeOf);
    return { product: computed(K, [halves[0].product, halves[1].product], (f, g) => multiply(K, f, g)), halves };
  };
  function* descend(above: Rows<E>, { product, halves }: Tree<E>): Generator<[E[], Rows<E>]> {
    const residues = above.map((row) => (row.length < product.length ? row : remainderOf(K, row, product)));
    if (halves.length === 0) yield [product, residues];
    for (const half of halves) yield* descend(residues, half);
  }
  return descend(rows, treeOf(moduli));
}

/** For coprime monic A and B: their product, and the remainder by it that leaves the remainders a and b. */
export function chineseRemainders<E>(K: Kernel<E>, A: E[], B: E[]): { modulus: E[]; join(a: E[], b: E[]): E[] } {
  const F = K.scalars;
  const ring = algebraModulo(K, B);
  const inverse = ring.polynomial(ring.K.scalars.inv(ring.element(A)));
  return {
    modulus: computed(K, [A, B], (f, g) => multiply(K, f, g)),
    join: (first, second) =>
      computed(K, [first, second, inverse, A, B], (a, b, u, f, g) => {
        const step = divide(K, multiply(K, addMultiple(K, b, a, F.neg(F.one)), u), g).remainder;
        return addMultiple(K, a, multiply(K, step, f), F.one);
      }),
  };
}
