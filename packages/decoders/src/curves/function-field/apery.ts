// Apery bases at a rational place P, and their products. A function with no other pole than a divisor allows is determined by
// its series at P, so both are linear algebra on series.
import type { Integer } from '@rs/field';
import { keepMatrix, type Kernel, multiplyMatrices, type PolynomialMatrix, reduceRows } from '@rs/field/kernel';
import { augmented, type Fractions, reshaped, rowsOf, sparseProduct } from '../matrices.js';
import { PoleOrders } from '../presentation/pole-orders.js';
import { type PrimeDivisor, riemannRochSpace } from './divisors.js';
import type { FunctionField } from './field.js';
import type { Prime } from './prime.js';

export interface AperyBasis {
  readonly orders: PoleOrders;
  /** The basis. For the ring, x follows it. */
  readonly functions: Fractions;
  /** A column of their series at P, each from its leading 1 on. */
  readonly series: PolynomialMatrix;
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
  const { numerators, denominator, counts } = riemannRochSpace(K, F, divisor.set(P, pole));

  const rows = top + 1 - F.genus;
  const shifts = { at: K.zeros(rows * counts.length * counts[0]), rows, columns: counts.length, length: counts[0] };
  counts
    .flatMap((count, i) => Array.from({ length: count }, (_, a) => i * counts[0] + a))
    .forEach((entry, row) => K.set(shifts.at + row * counts.length * counts[0] + entry, K.scalars.one));
  const space = { numerators: sparseProduct(K, shifts, numerators), denominator };

  const columns = top + length;
  const at = augmented(K, { at: P.series(K, space, -pole, columns), rows, columns, length: 1 });
  const byOrder = reduceRows(K, at, rows, columns + rows)
    .map((pivot, row) => ({ order: top - pivot, row: at + row * (columns + rows) }))
    .sort((a, b) => a.order - b.order);
  const least = byOrder.filter(({ order }) => !byOrder.some((other) => other.order === order - rank));
  const chosen = G ? least : [...least, byOrder[1]];

  const series = { at: K.allocate(chosen.length * length), rows: chosen.length, columns: 1, length };
  const combinations = { at: K.allocate(chosen.length * rows), rows: chosen.length, columns: rows, length: 1 };
  chosen.forEach(({ order, row }, j) => {
    const factor = K.scalars.inv(K.get(row + top - order));
    K.scale(series.at + j * length, row + top - order, factor, length);
    K.scale(combinations.at + j * rows, row + columns, factor, rows);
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
