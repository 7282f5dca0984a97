// The presentation of the code C_L(D, G) on any curve, from its function field.
import type { Integer } from '@rs/field';
import { entryOf, type Kernel, PointSet, type PolynomialMatrix, powers } from '@rs/field/kernel';
import { aperyBasis, productTable } from '../function-field/apery.js';
import { dimensionsAt } from '../function-field/divisors.js';
import { checkCurveWork, MAX_RANK } from '../limits.js';
import { type Fractions, transposed } from '../matrices.js';
import type { Presentation } from '../presentation/presentation.js';
import { TableModule } from '../tables/module.js';
import { withModule } from '../tables/powers.js';
import { ringPresentation } from '../tables/ring.js';
import type { Divisor, Place } from '../types.js';
import { firstPlaces } from './listing.js';
import { primesOf } from './names.js';
import type { Places } from './places.js';

/** The places among which P is chosen. */
const CANDIDATES = 8;

/**
 * The order bound and default radii depend on P, so this rule never changes. The candidates are the rational places of G, by
 * falling size of their coefficients, and then the others at infinity that are no position. Without any, they are the other
 * places that are no position, or else the positions, first those at infinity. Within each kind they come in order. Of the
 * first few, P is the first with the least positive pole order.
 */
function choosePole<E extends Integer>(
  places: Places<E>,
  G: Divisor<E>,
  D: readonly Place<E>[],
): [Place<E>, rank: number] {
  const positions = new Set(D);
  const infinite = places.exceptional().filter((place) => places.isAtInfinity(place));
  const inG = G.filter(([{ degree }]) => degree === 1)
    .sort(([a, s], [b, t]) => Math.abs(t) - Math.abs(s) || places.compare(a, b))
    .map(([place]) => place);
  const firstOf = (list: Iterable<Place<E>>, isPosition = false): Place<E>[] | undefined => {
    const found = new Set<Place<E>>();
    for (const place of list) if (positions.has(place) === isPosition && found.add(place).size === CANDIDATES) break;
    return found.size > 0 ? [...found] : undefined;
  };
  const candidates =
    firstOf([...inG, ...infinite]) ??
    firstOf(firstPlaces(places)) ??
    firstOf([...infinite, ...[...D].sort((a, b) => places.compare(a, b))], true)!;

  let best: [Place<E> | undefined, number] = [undefined, MAX_RANK + 1];
  for (const place of candidates) {
    const prime = places.primeOf(place);
    places.field.withKernel((K) => {
      const dimensions = dimensionsAt(K, places.functions, prime);
      for (let order = 1; order < best[1]; order++) if (dimensions.next().value === 2) best = [place, order];
    });
  }
  if (best[0]) return [best[0], best[1]];
  throw new RangeError(
    `a code needs a rational place that is the only pole of a function of degree up to ${MAX_RANK}, ` +
      `and none that was tried on this curve of genus ${places.functions.genus} is`,
  );
}

/** A row for each place, with the values of the functions there. That of P is zero. */
function valuesAt<E extends Integer>(
  K: Kernel<E>,
  places: Places<E>,
  f: Fractions,
  D: readonly Place<E>[],
  P: Place<E>,
): PolynomialMatrix {
  const { rank, isSwapped } = places.functions;
  const { rows } = f.numerators;
  const out = K.zeros(D.length * rows);
  const start = K.mark();
  const points = D.map((place) => places.pointOf(place));
  const xs = [...new Set([K.scalars.zero, ...points.flatMap((point) => (point ? [point[Number(isSwapped)]] : []))])];
  const [nodes, indices] = [new PointSet(xs), new Map(xs.map((x, node) => [x, node]))];
  const { numerators, denominator } = places.functions.inPowersOfY(K, f);
  const below = nodes.evaluate(K, denominator);
  const byEntry = { at: K.allocate(rank * rows * xs.length), rows: rank * rows, columns: xs.length, length: 1 };
  for (let e = 0; e < rank * rows; e++) {
    const values = nodes.evaluate(K, entryOf(K, numerators, e % rows, Math.floor(e / rows)));
    K.copy(byEntry.at + e * xs.length, values, xs.length);
    K.release(values);
  }
  const above = transposed(K, byEntry).at;

  const mark = K.mark();
  points.forEach((point, i) => {
    const node = point && indices.get(point[Number(isSwapped)])!;
    const row = out + i * rows;
    if (D[i] === P) return;
    if (point && !K.isZero(below + node!)) {
      K.addProduct(
        row,
        0,
        powers(K, point[Number(!isSwapped)], rank),
        0,
        above + node! * rank * rows,
        rows,
        1,
        rank,
        rows,
      );
      K.scale(row, row, K.scalars.inv(K.get(below + node!)), rows);
    } else {
      K.copy(row, places.primeOf(D[i]).series(K, f, 0, 1), rows);
    }
    K.release(mark);
  });
  K.release(start);
  return { at: out, rows: D.length, columns: rows, length: 1 };
}

/** Its code of order deg G is C_L(D, G). */
export function planePresentation<E extends Integer>(
  places: Places<E>,
  G: Divisor<E>,
  D: readonly Place<E>[],
): Presentation<E> {
  const { field, functions } = places;
  const [P, rank] = choosePole(places, G, D);
  const [prime, divisor] = [places.primeOf(P), primesOf(places, G)];
  const reach = 2 * (functions.genus + rank);
  const pole = D.includes(P) ? { position: D.indexOf(P), factor: field.one } : undefined;
  return field.withKernel((K) => {
    const work = 4 * reach * (rank * rank + 4 * reach) * (15 + reach * K.costs.product);
    checkCurveWork(work, `a code on this curve of genus ${functions.genus}`, 'use a curve of smaller genus');
    const basis = aperyBasis(K, functions, prime, rank);
    const { orders } = basis;
    const tables = { orders, table: productTable(K, basis), values: valuesAt(K, places, basis.functions, D, P) };
    const base = ringPresentation(K, field, tables, pole);
    if (G.every(([place]) => place === P)) return base;

    const own = aperyBasis(K, functions, prime, rank, divisor);
    const module = new TableModule(
      K,
      orders,
      own.orders,
      productTable(K, basis, own),
      valuesAt(K, places, own.functions, D, P),
    );
    return withModule(base, module, pole);
  });
}
