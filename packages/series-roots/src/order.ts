// The order in which roots are listed.
import type { Field } from '@rs/field';
import type { Kernel } from '@rs/field/kernel';
import type { SeriesRoot } from './algorithms/types.js';

/** By the first coefficient that differs; where the field has no order, by its text. */
export function comparePolynomials<E>(field: Field<E>, { scalars: F }: Kernel<E>, f: E[], g: E[]): number {
  for (let i = 0; i < f.length || i < g.length; i++) {
    const [a, b] = [i < f.length ? f[i] : F.zero, i < g.length ? g[i] : F.zero];
    if (!F.equals(a, b)) return F.compare?.(a, b) ?? (field.format(a) < field.format(b) ? -1 : 1);
  }
  return 0;
}

/** Sorts by prefix, and joins the roots that have the same one. No prefix starts with a shorter one. */
export function inOrder<E>(field: Field<E>, K: Kernel<E>, roots: SeriesRoot<E>[]): SeriesRoot<E>[] {
  const compare = (a: SeriesRoot<E>, b: SeriesRoot<E>): number => comparePolynomials(field, K, a.prefix, b.prefix);
  const joined: SeriesRoot<E>[] = [];
  for (const root of roots.sort(compare)) {
    const same = joined.length > 0 && compare(joined[joined.length - 1], root) === 0 ? joined.pop() : undefined;
    joined.push(same ? { prefix: root.prefix, multiplicity: root.multiplicity + same.multiplicity } : root);
  }
  return joined;
}
