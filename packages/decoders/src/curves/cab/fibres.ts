// The basis y^j within the fibres of x, by Horner's rule and Lagrange's formula. Neither needs a table of all the powers.
// A short fibre is filled up with other values of y.
import type { FiniteField, Integer } from '@rs/field';
import { type Address, invertAll, type Kernel, TableCache } from '@rs/field/kernel';
import { repeated } from '../equations/substitution.js';
import type { FibreMaps } from '../presentation/presentation.js';
import type { CurvePoint } from '../types.js';

export class PowerMaps<E extends Integer> implements FibreMaps<E> {
  private readonly tables = new TableCache<E>();
  private readonly size: number;
  private readonly area: number;

  constructor(
    private readonly field: FiniteField<E>,
    private readonly points: readonly CurvePoint<E>[],
    private readonly members: readonly (readonly number[])[],
    private readonly height: number,
  ) {
    this.size = members.length;
    this.area = height * members.length;
  }

  combine(K: Kernel<E>, count: number, coefficient: (j: number) => Address): Address {
    const ys = this.ordinates(K);
    const grid = K.zeros(this.area);
    for (let j = count - 1; j >= 0; j--) {
      const values = coefficient(j);
      K.pointwise(grid, grid, ys, this.area);
      this.addToRows(K, grid, values);
      K.release(values);
    }
    return grid;
  }

  separate(K: Kernel<E>, grid: Address, take: (j: number, values: Address) => void): void {
    const { height, size, area } = this;
    const ys = this.ordinates(K);
    const { vanishing, weights } = this.lagrange(K, ys);
    K.pointwise(grid, grid, weights, area);

    // Each cell holds a coefficient of its fibre's vanishing polynomial divided by y - y_cell, highest first.
    const cofactors = repeated(K, K.scalars.one, area);
    const terms = K.allocate(area);
    for (let j = height - 1; j >= 0; j--) {
      K.pointwise(terms, cofactors, grid, area);
      for (let rank = 1; rank < height; rank++) K.add(terms, terms, terms + rank * size, size);
      take(j, terms);
      K.pointwise(cofactors, cofactors, ys, area);
      this.addToRows(K, cofactors, vanishing + j * size);
    }
  }

  private addToRows(K: Kernel<E>, grid: Address, row: Address): void {
    for (let at = grid; at < grid + this.area; at += this.size) K.add(at, at, row, this.size);
  }

  /** The grid of y, distinct within each column. */
  private ordinates(K: Kernel<E>): Address {
    const { members, height } = this;
    return this.tables.get(K, 'ordinates', () => {
      const at = K.allocate(height * members.length);
      members.forEach((fibre, node) => {
        const ys = new Set(fibre.map((position) => this.points[position][1]));
        for (let filler = 0; ys.size < height; filler++) ys.add(this.field.element(filler));
        [...ys].forEach((y, rank) => K.set(at + rank * members.length + node, y));
      });
      return { at, length: height * members.length };
    }).at;
  }

  /** For each column, the coefficients of V = prod (y - y_cell) below its leading 1, and the weights 1 / V'(y_cell). */
  private lagrange(K: Kernel<E>, ys: Address): { vanishing: Address; weights: Address } {
    const { height, size, area } = this;
    const { at } = this.tables.get(K, 'lagrange', () => {
      const weights = repeated(K, K.scalars.one, 2 * area + size);
      const top = weights + 2 * area;
      const scratch = K.allocate(area);
      K.clear(weights + area, area);
      for (let rank = 0; rank < height; rank++) {
        const y = ys + rank * size;
        // V grows downwards from its leading 1.
        for (let row = top - rank * size; row <= top; row += size) {
          K.pointwise(scratch, row, y, size);
          K.subtract(row - size, row - size, scratch, size);
        }
        for (let other = 0; other < area; other += size) {
          if (other === rank * size) continue;
          K.subtract(scratch, ys + other, y, size);
          K.pointwise(weights + other, weights + other, scratch, size);
        }
      }
      invertAll(K, weights, area);
      return { at: weights, length: 2 * area };
    });
    return { weights: at, vanishing: at + area };
  }
}
