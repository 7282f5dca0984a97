// Apery bases at a rational place P, and their products. A function with no other pole than a divisor allows is determined by
// its series at P, so both are linear algebra on series.
import type { Integer } from '@rs/field';
import { keep, keepMatrix, type Kernel, multiplyMatrices, type PolynomialMatrix, reduceRows } from '@rs/field/kernel';
import { augmented, type Fractions, reshaped, rowsOf, single, sparseProduct } from '../matrices.js';
import { PoleOrders } from '../presentation/pole-orders.js';
import { type PrimeDivisor, riemannRochSpace, type Space } from './divisors.js';
import type { FunctionField } from './field.js';
import type { Prime } from './prime.js';

export interface AperyBasis {
  readonly orders: PoleOrders;
  /** The basis. For the ring, x follows it. */
  readonly functions: Fractions;
  /** A column of their series at P, each from its leading 1 on. */
  readonly series: PolynomialMatrix;
}

/** A row for each x^a f in the basis of a space, by f and then by a, with its terms from t^from on. */
function seriesOfSpace<E extends Integer>(
  K: Kernel<E>,
  F: FunctionField<E>,
  P: Prime<E>,
  space: Space,
  from: number,
  columns: number,
): PolynomialMatrix {
  const { counts } = space;
  const starts = counts.map((_, i) => counts.slice(0, i).reduce((sum, count) => sum + count, 0));
  const rows = starts[counts.length - 1] + counts[counts.length - 1];
  const out = K.allocate(rows * columns);
  // Each factor x uses up as many terms as the order of its pole.
  const pole = P.isInfinite ? P.ramification(K) : 0;
  const length = columns + pole * counts[0];
  const variable = F.polynomial(K, [K.scalars.zero, K.scalars.one]);
  const x = single({ at: P.series(K, variable, -pole, length + pole), length: length + pole });
  const mark = K.mark();
  let block = { at: P.series(K, space, from, length), rows: counts.length, columns: 1, length };
  for (let a = 0; a < counts[0]; a++) {
    counts.forEach((count, i) => a < count && K.copy(out + (starts[i] + a) * columns, block.at + i * length, columns));
    block = {
      ...block,
      at: keep(K, mark, { ...multiplyMatrices(K, block, x, pole, pole + length), length: counts.length * length }).at,
    };
  }
  return { at: out, rows, columns, length: 1 };
}

/** Of the union of the L(G + j P), or of the ring without a G. `rank` is the least positive pole order at P. */
export function aperyBasis<E extends Integer>(
  K: Kernel<E>,
  F: FunctionField<E>,
  P: Prime<E>,
  rank: number,
  G?: PrimeDivisor<E>,
): AperyBasis {
  // No function of the basis has an order past `top`. A product of two is determined by `length` terms.
  const top = 2 * F.genus + rank;
  const length = 2 * top + 1;
  const divisor = new Map(G);
  divisor.delete(P);
  const pole = [...divisor].reduce((rest, [{ degree }, coefficient]) => rest - degree * coefficient, top);
  const space = riemannRochSpace(K, F, divisor.set(P, pole));

  const [rows, columns] = [top + 1 - F.genus, top + length];
  const at = augmented(K, seriesOfSpace(K, F, P, space, -pole, columns));
  const byOrder = reduceRows(K, at, rows, columns + rows)
    .map((pivot, row) => ({ order: top - pivot, row: at + row * (columns + rows) }))
    .sort((a, b) => a.order - b.order);
  const least = byOrder.filter(({ order }) => !byOrder.some((other) => other.order === order - rank));
  const chosen = G ? least : [...least, byOrder[1]];

  const series = { at: K.allocate(chosen.length * length), rows: chosen.length, columns: 1, length };
  const { counts, denominator } = space;
  const combinations = {
    at: K.zeros(chosen.length * counts.length * counts[0]),
    rows: chosen.length,
    columns: counts.length,
    length: counts[0],
  };
  chosen.forEach(({ order, row }, j) => {
    const factor = K.scalars.inv(K.get(row + top - order));
    K.scale(series.at + j * length, row + top - order, factor, length);
    for (let i = 0, from = row + columns; i < counts.length; from += counts[i++])
      K.scale(combinations.at + (j * counts.length + i) * counts[0], from, factor, counts[i]);
  });
  const functions = { numerators: sparseProduct(K, combinations, space.numerators), denominator };
  return { orders: new PoleOrders(least.map(({ order }) => order)), functions, series };
}

/** Row i holds the coordinates of y_i v_j, for each j in turn. */
export function productTable<E>(K: Kernel<E>, ring: Omit<AperyBasis, 'functions'>, module = ring): PolynomialMatrix {
  const { orders } = module;
  const { rank, least } = orders;
  const terms = ring.series.length;
  const length = Math.floor((ring.orders.least[rank - 1] + least[rank - 1]) / rank) + 1;
  const table = { at: K.zeros(rank ** 3 * length), rows: rank, columns: rank * rank, length };
  // Entry a holds the series of the x^a v_j.
  const monomials = [rowsOf(module.series, 0, rank)];
  while (monomials.length < length)
    monomials.push(multiplyMatrices(K, monomials[monomials.length - 1], rowsOf(ring.series, rank), 0, terms));

  const mark = K.mark();
  ring.orders.least.forEach((own, i) => {
    const products = multiplyMatrices(K, rowsOf(ring.series, i), reshaped(monomials[0], 1), 0, terms).at;
    for (let j = 0; j < rank; j++) {
      for (let order = own + least[j], at = products + j * terms; order >= 0; order--, at++) {
        if (K.isZero(at)) continue;
        const k = orders.classOf(order);
        const a = (order - least[k]) / rank;
        K.copy(table.at + ((i * rank + j) * rank + k) * length + a, at, 1);
        K.axpy(at, monomials[a].at + k * terms, K.scalars.neg(K.get(at)), order + 1);
      }
    }
    K.release(mark);
  });
  return keepMatrix(K, table.at, table);
}
