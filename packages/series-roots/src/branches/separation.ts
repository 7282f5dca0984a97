// Duval's rational Newton-Puiseux algorithm: follows clusters of roots until each branch is alone.
//
// A cluster is only a prefix and a count. Q is expanded about the prefix afresh at each step, to no more precision than
// its polygon needs, so an algebra that splits on the way costs one step.
import { load, seriesDivide } from '@rs/field/kernel';
import { adjoin } from '../algebras/adjoin.js';
import { type Algebra, algebraModulo, isField, unlessSplit } from '../algebras/algebra.js';
import { pthRootsIn } from '../algebras/power-basis.js';
import { computed, ordersOf, readRows, type Rows } from '../bivariate/arrays.js';
import { translated } from '../bivariate/shift.js';
import { squareFreeParts } from '../square-free/univariate.js';
import { type Branch, localised, mapped, reparametrised, unramified } from './branch.js';
import { type Edge, edgePolynomial, edgesOf } from './polygon.js';
import { inseparableCoefficient, wildRamification } from './refusals.js';

/** The `size` roots that are nearest to the prefix. If that is one root, it starts with the prefix and no other does. */
interface Cluster<E> extends Branch<E> {
  readonly size: number;
}

/**
 * The branches of a separable Q that y does not divide, each with a prefix that no other root has. `known` ones, which
 * are unramified and over the field, are left out.
 */
export function separatedBranches<E>(field: Algebra<E>, Q: Rows<E>, known: readonly Branch<E>[]): Branch<E>[] {
  const origin = { ...unramified(field, 0, []), size: Q.length - 1 };
  const open = edgesOf(ordersOf(field.base, Q)).flatMap((edge) => clustersOn(origin, Q, edge));
  const branches: Branch<E>[] = [];
  while (open.length > 0) {
    const cluster = open.pop()!;
    const { algebra: A, size } = cluster;
    if (known.filter((branch) => agree(branch, cluster)).length === size) continue;
    if (size === 1) {
      branches.push(cluster);
      continue;
    }
    const modulo = (factor: E[]): Cluster<E> => {
      const B = algebraModulo(A.base, factor);
      return { ...mapped(cluster, B, (a) => B.element(A.polynomial(a))), size };
    };
    const mark = A.base.mark();
    open.push(
      ...unlessSplit<E, Cluster<E>[]>(
        A.K,
        () => refined(Q, cluster),
        (factors) => factors.map(modulo),
      ),
    );
    A.base.release(mark);
  }
  return branches;
}

/** Whether a known branch lies in the cluster, as far as both prefixes go. */
function agree<E>(known: Branch<E>, { algebra, ramification, valuation, prefix }: Branch<E>): boolean {
  if (!isField(algebra) || ramification > 1 || valuation !== known.valuation) return false;
  return prefix.every((c, i) => i >= known.prefix.length || algebra.K.scalars.equals(c, known.prefix[i]));
}

/** Smaller clusters, or the same one with a better prefix. */
function refined<E>(Q: Rows<E>, cluster: Cluster<E>): Cluster<E>[] {
  const { algebra, prefix, size } = cluster;
  const { K } = algebra;
  for (let margin = size * Math.ceil(prefix.length / 4); ; margin *= 2) {
    const precision = size * prefix.length + margin;
    const mark = K.mark();
    const rows = readRows(K, translated(K, localised(Q, cluster, precision), load(K, prefix), precision, size + 1));
    K.release(mark);
    if (!(rows[size]?.length > 0)) continue;
    const edges = edgesOf(ordersOf(K, rows).map((order) => Math.min(order, precision)));
    // If only row 0 is unknown, one root is nearer to the prefix than all others, and that is enough.
    const isUnknown = rows[0].length === 0;
    if (isUnknown && edges[0].to > 1) continue;
    const nearest = isUnknown ? [edges.shift()!] : [];
    return [
      ...nearest.map(() => ({ ...cluster, prefix: cut(cluster, Math.floor(edges[0].m / edges[0].q) + 1), size: 1 })),
      ...edges.flatMap((edge) => {
        const clusters = clustersOn(cluster, rows, edge);
        return clusters[0].size === size ? [centred(cluster, rows, edge, precision)] : clusters;
      }),
    ];
  }
}

/** The prefix, cut or filled up with zeros. */
function cut<E>({ algebra, prefix }: Branch<E>, length: number): unknown[] {
  return Array.from({ length }, (_, i) => (i < prefix.length ? prefix[i] : algebra.K.scalars.zero));
}

/** The clusters into which the next term parts the roots on an edge of Q(prefix + y), whose rows are given. */
function clustersOn<E>(cluster: Cluster<E>, rows: Rows<unknown>, edge: Edge): Cluster<E>[] {
  const { algebra: A, ramification } = cluster;
  const { m, q } = edge;
  const p = A.K.scalars.characteristic;
  if (p > 0n && BigInt(q) % p === 0n) throw wildRamification(A.base, q * ramification);
  const polynomial = edgePolynomial(A.K, rows, edge);
  // The polygon is the same in every factor of the algebra if its corners are units. The other corner is inverted below.
  A.K.scalars.inv(polynomial[0]);
  const parts = squareFreeParts(A.K, polynomial, () => pthRootsIn(A));
  if (parts === undefined) throw inseparableCoefficient(A.base);

  // With u q - v m = 1, t = c^v s^q and y = c^u s^m solve y^q = c t^m, and no q-th root is taken.
  let v = 0;
  while ((1 + v * m) % q !== 0) v = v > 0 ? -v : 1 - v;
  const u = (1 + v * m) / q;
  return parts.flatMap(({ factor, multiplicity: size }) =>
    adjoin(A, factor).map(({ algebra, root, embed }) => {
      const F = algebra.K.scalars;
      const next = reparametrised(mapped(cluster, algebra, embed), F.pow(root, v), q);
      if (cluster.prefix.length === 0) return { ...next, valuation: m, prefix: [F.pow(root, u)], size };
      const prefix = cut(next, m + 1);
      prefix[m] = F.add(prefix[m], F.pow(root, u + v * cluster.valuation));
      return { ...next, prefix, size };
    }),
  );
}

/**
 * All roots share the next term, and perhaps many more. A step of Newton's iteration towards their centroid doubles the
 * terms that are right; the others do no harm, since the next polygon shows where they start. If the size is u P with P
 * the greatest power of the characteristic, the rows are close to those of (y^P - c^P)^u, times a unit.
 */
function centred<E>(cluster: Cluster<E>, rows: Rows<unknown>, { m, order }: Edge, precision: number): Cluster<E> {
  const { algebra, size } = cluster;
  const { K } = algebra;
  const F = K.scalars;
  const p = Number(F.characteristic);
  let P = 1;
  while (p > 0 && size % (P * p) === 0) P *= p;
  const start = order - (size - P) * m;
  const count = Math.min(m, Math.ceil((precision - start) / P));
  const quotient = computed(K, [rows[size - P].slice(start), rows[size].slice(start - P * m)], (a, b) =>
    seriesDivide(K, a, b, (count - 1) * P + 1),
  );
  const factor = F.inv(F.fromInteger(-size / P));
  const root = P > 1 ? pthRootsIn(algebra) : undefined;
  const prefix = cut(cluster, m + count);
  for (let i = 0; i * P < quotient.length; i++) {
    let term = F.mul(quotient[i * P], factor);
    for (let rest = P; rest > 1; rest /= p) term = root!(term) ?? F.zero;
    prefix[m + i] = F.add(prefix[m + i], term);
  }
  return { ...cluster, prefix };
}
