// A module of functions that is given by tables: its products with the basis of the ring, and its values at the positions.
import { type Address, type Kernel, type PolynomialMatrix, type Saved, type Span, TableCache } from '@rs/field/kernel';
import { identity, restored, solved, type Stored, stored, tableProduct, transposed } from '../matrices.js';
import { coordinatesOf, functionsOf } from '../presentation/functions.js';
import type { PoleOrders } from '../presentation/pole-orders.js';
import type { FibreMaps, FunctionModule } from '../presentation/presentation.js';

/** Exchanges the first two indices of a table. */
function exchanged<E>(K: Kernel<E>, table: PolynomialMatrix): PolynomialMatrix {
  const { rows, length } = table;
  return { ...table, at: transposed(K, { ...table, columns: rows, length: rows * length }).at };
}

export class TableModule<E> implements FunctionModule<E> {
  private readonly byRing: Stored;
  private readonly byModule: Stored;
  private readonly atPositions: Saved;

  /** Row i of `table` holds the coordinates of y_i v_j, for each j in turn. `values` has a row for each position. */
  constructor(
    K: Kernel<E>,
    private readonly ringOrders: PoleOrders,
    readonly orders: PoleOrders,
    table: PolynomialMatrix,
    values: PolynomialMatrix,
  ) {
    this.byRing = stored(K, table);
    this.byModule = orders === ringOrders ? this.byRing : stored(K, exchanged(K, table));
    this.atPositions = stored(K, values).saved;
  }

  multiples(K: Kernel<E>, f: Span): Span[] {
    return this.products(K, coordinatesOf(K, this.orders, [f]), this.byModule);
  }

  multiplesBy(K: Kernel<E>, A: Span): Span[] {
    return this.products(K, coordinatesOf(K, this.ringOrders, [A]), this.byRing);
  }

  values(K: Kernel<E>, positions: readonly number[]): Address {
    const { rank } = this.orders;
    const at = K.allocate(rank * positions.length);
    const all = K.restore(this.atPositions);
    positions.forEach((position, i) => K.copyRows(at + i, positions.length, all + position * rank, 1, rank, 1));
    K.release(all);
    return at;
  }

  onFibres(members: readonly (readonly number[])[], height: number): FibreMaps<E> {
    return new TabulatedMaps(this, members, height);
  }

  private products(K: Kernel<E>, row: PolynomialMatrix, table: Stored): Span[] {
    return functionsOf(K, this.orders, tableProduct(K, row, restored(K, table)));
  }
}

/** A grid for each j, of the values of v_j; and one of the weights that give its coefficient. */
class TabulatedMaps<E> implements FibreMaps<E> {
  private readonly tables = new TableCache<E>();
  private readonly size: number;
  private readonly area: number;

  constructor(
    private readonly module: FunctionModule<E>,
    private readonly members: readonly (readonly number[])[],
    private readonly height: number,
  ) {
    this.size = members.length;
    this.area = height * members.length;
  }

  combine(K: Kernel<E>, count: number, coefficient: (j: number) => Address): Address {
    const { size, area } = this;
    const values = this.grids(K, 'values', (own) => transposed(K, own));
    const [grid, term] = [K.zeros(area), K.allocate(area)];
    for (let j = 0; j < count; j++) {
      const row = coefficient(j);
      K.copyRows(term, size, row, 0, this.height, size);
      K.pointwise(term, term, values + j * area, area);
      K.add(grid, grid, term, area);
      K.release(row);
    }
    return grid;
  }

  separate(K: Kernel<E>, grid: Address, take: (j: number, values: Address) => void): void {
    const { size, area } = this;
    const weights = this.grids(K, 'weights', (own) => solved(K, own, identity(K, own.columns)));
    const terms = K.allocate(area);
    for (let j = 0; j < this.module.orders.rank; j++) {
      K.pointwise(terms, grid, weights + j * area, area);
      for (let at = terms + size; at < terms + area; at += size) K.add(terms, terms, at, size);
      take(j, terms);
    }
  }

  /** `rowsFrom` turns the values in a fibre, with a row for each j, into a row for each of its positions. */
  private grids(K: Kernel<E>, key: string, rowsFrom: (values: PolynomialMatrix) => PolynomialMatrix): Address {
    const { module, members, size, area } = this;
    const { rank } = module.orders;
    return this.tables.get(K, key, () => {
      const at = K.zeros(rank * area);
      const positions = members.flat();
      let values = module.values(K, positions);
      const own = K.allocate(rank * rank);
      const mark = K.mark();
      members.forEach(({ length }, node) => {
        if (length === 0) return;
        K.copyRows(own, length, values, positions.length, rank, length);
        const rows = rowsFrom({ at: own, rows: rank, columns: length, length: 1 }).at;
        for (let i = 0; i < length; i++) K.copyRows(at + i * size + node, area, rows + i * rank, 1, rank, 1);
        values += length;
        K.release(mark);
      });
      return { at, length: rank * area };
    }).at;
  }
}
