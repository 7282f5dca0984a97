// The presentation of a one-point code, from the table of its ring and the values at the positions.
import type { FiniteField, Integer } from '@rs/field';
import type { Kernel, PolynomialMatrix } from '@rs/field/kernel';
import { restored, rowsOf, stored, transposed } from '../matrices.js';
import type { PoleOrders } from '../presentation/pole-orders.js';
import type { Pole, Power, Presentation } from '../presentation/presentation.js';
import { Branch } from './branches.js';
import { TableModule } from './module.js';

/** `values` has a row for each position: the values of the y_j, and then that of x. */
export function ringPresentation<E extends Integer>(
  K: Kernel<E>,
  field: FiniteField<E>,
  { orders, table, values }: { orders: PoleOrders; table: PolynomialMatrix; values: PolynomialMatrix },
  pole: Pole<E> | undefined,
): Presentation<E> {
  const { rank, genus } = orders;
  const columns = transposed(K, values);
  const abscissas = K.read(rowsOf(columns, rank).at, values.rows);
  const ring = new TableModule(K, orders, orders, table, transposed(K, rowsOf(columns, 0, rank)));
  const [savedTable, savedValues] = [stored(K, table), stored(K, values)];
  const branches = abscissas.map((x) => new Branch(x));

  function power(K: Kernel<E>): Power {
    const [products, points] = [restored(K, savedTable), restored(K, savedValues)];
    return {
      orders,
      expansionAt: (position, precision) =>
        branches[position].expansion(K, precision, () => [products, K.read(rowsOf(points, position).at, rank)]),
    };
  }

  let ramified: Map<number, number> | undefined;
  function ramifications(K: Kernel<E>): Map<number, number> {
    if (ramified) return ramified;
    const start = K.mark();
    const { expansionAt } = power(K);
    const mark = K.mark();
    const entries = [...abscissas.keys()].flatMap((position): [number, number][] => {
      K.release(mark);
      const e = position === pole?.position ? 1 : expansionAt(position, 1).ramification;
      return e > 1 ? [[position, e]] : [];
    });
    K.release(start);
    return (ramified = new Map(entries));
  }

  const sizes = { reach: 2 * (genus + rank), terms: 3 };
  return { field, abscissas, pole, ring, module: ring, sizes, power, ramifications };
}
