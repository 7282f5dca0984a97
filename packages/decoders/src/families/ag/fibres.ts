// Evaluation and interpolation at points of a curve, fibre by fibre: in x over the distinct x-coordinates (the nodes),
// and in y within each fibre.
//
// The points fill a grid with one column for each node, so that each step in y is one vector operation. A short fibre
// is filled up with other values of y, whose results are ignored.
import type { FiniteField, Integer } from '@rs/field';
import {
  type Address,
  fromRoots,
  invertAll,
  type Kernel,
  load,
  matrixOf,
  multiplyMatrices,
  PointSet,
  type Span,
  TableCache,
} from '@rs/field/kernel';
import type { Equation } from '../../curves/equation.js';
import { fromColumn, toColumn } from '../../curves/functions.js';
import { basisIn, idealOf } from '../../curves/ideals.js';
import { repeated } from '../../curves/substitution.js';
import type { CurvePoint } from '../../curves/types.js';

export class Fibres<E extends Integer> {
  readonly nodes: PointSet<E>;
  /** How many points lie in fibres of fewer than a. */
  readonly stragglers: number;
  /** The positions above each node. */
  private readonly members: number[][] = [];
  /** The place of each point in the grid: its node, plus its rank in the fibre times the number of nodes. */
  private readonly cells: Int32Array;
  private readonly height: number;
  private readonly tables = new TableCache<E>();
  private part: Fibres<E> | undefined;

  constructor(
    private readonly field: FiniteField<E>,
    private readonly equation: Equation<E>,
    private readonly points: readonly CurvePoint<E>[],
  ) {
    const { members } = this;
    const nodes = new Map<E, number>();
    points.forEach(([x], position) => {
      if (!nodes.has(x)) nodes.set(x, members.push([]) - 1);
      members[nodes.get(x)!].push(position);
    });
    this.nodes = new PointSet([...nodes.keys()]);
    this.cells = new Int32Array(points.length);
    members.forEach((fibre, node) => fibre.forEach((i, rank) => (this.cells[i] = rank * members.length + node)));
    this.height = members.reduce((most, { length }) => Math.max(most, length), 0);
    this.stragglers = members.reduce((sum, { length }) => sum + (length < equation.a ? length : 0), 0);
  }

  nodeOf(position: number): number {
    return this.cells[position] % this.nodes.size;
  }

  /** The positions of the first `count` fibres that have all a points, each of them usable. */
  wholeFibres(count: number, usable: (position: number) => boolean): number[] {
    const { a } = this.equation;
    const positions: number[] = [];
    for (const fibre of this.members) {
      if (positions.length === a * count) break;
      if (fibre.length === a && fibre.every(usable)) for (const position of fibre) positions.push(position);
    }
    return positions;
  }

  /** The fibres of some of the points. The last answer is remembered, with its tables. */
  restrictedTo(positions: readonly number[]): Fibres<E> {
    const points = positions.map((position) => this.points[position]);
    const known = this.part?.points;
    if (known?.length !== points.length || known.some((point, i) => point !== points[i]))
      this.part = new Fibres(this.field, this.equation, points);
    return this.part!;
  }

  /** Two positions that hold the same point, if there are any. */
  repetition(): [number, number] | undefined {
    for (const fibre of this.members) {
      const seen = new Map<E, number>();
      for (const position of fibre) {
        const y = this.points[position][1];
        if (seen.has(y)) return [seen.get(y)!, position];
        seen.set(y, position);
      }
    }
    return undefined;
  }

  /** The values of a function at the points. */
  evaluate(K: Kernel<E>, f: Span): E[] {
    const mark = K.mark();
    const { nodes, height, cells } = this;
    const area = height * nodes.size;
    const ys = this.ordinates(K);
    const { at, rows, length } = toColumn(K, this.equation, f);
    const grid = K.zeros(area);
    for (let j = rows - 1; j >= 0; j--) {
      const values = nodes.evaluate(K, { at: at + j * length, length });
      K.pointwise(grid, grid, ys, area);
      this.addToRows(K, grid, values);
      K.release(values);
    }
    const word = new Array<E>(cells.length);
    for (let i = 0; i < cells.length; i++) word[i] = K.get(grid + cells[i]);
    K.release(mark);
    return word;
  }

  /**
   * A function with these values, by Lagrange's formula in y and then in x. It has the least pole order if there are no
   * stragglers. Leaves scratch on the stack.
   */
  interpolate(K: Kernel<E>, word: readonly E[]): Span {
    const { nodes, height } = this;
    const { size } = nodes;
    const area = height * size;
    const ys = this.ordinates(K);
    const { vanishing, weights } = this.lagrange(K, ys);
    const scaled = K.zeros(area);
    this.cells.forEach((cell, i) => K.set(scaled + cell, word[i]));
    K.pointwise(scaled, scaled, weights, area);

    // Each cell holds a coefficient of its fibre's vanishing polynomial divided by y - y_cell, highest first.
    const cofactors = repeated(K, K.scalars.one, area);
    const terms = K.allocate(area);
    const column = { at: K.zeros(area), rows: height, columns: 1, length: size };
    const mark = K.mark();
    for (let j = height - 1; j >= 0; j--) {
      K.pointwise(terms, cofactors, scaled, area);
      for (let rank = 1; rank < height; rank++) K.add(terms, terms, terms + rank * size, size);
      const coefficient = nodes.interpolate(K, terms);
      K.copy(column.at + j * size, coefficient.at, coefficient.length);
      K.release(mark);
      K.pointwise(cofactors, cofactors, ys, area);
      this.addToRows(K, cofactors, vanishing + j * size);
    }
    return fromColumn(K, this.equation, column);
  }

  /** A Groebner basis of the functions that vanish at all points but the erased. Leaves scratch on the stack. */
  ideal(K: Kernel<E>, erasures: readonly number[]): Span[] {
    const build = (): Span => this.idealTable(K, new Set(erasures));
    return basisIn(K, erasures.length === 0 ? this.tables.get(K, 'ideal', build) : build(), this.equation.a);
  }

  /** The ideal of a fibre with all a points is generated by x - x0, so only the other points need elimination. */
  private idealTable(K: Kernel<E>, erased: ReadonlySet<number>): Span {
    const { equation, points } = this;
    const { a } = equation;
    const fibres = this.members.map((fibre) => fibre.filter((position) => !erased.has(position)));
    const full = this.nodes.points.filter((_, node) => fibres[node].length === a);
    const rest = fibres.filter(({ length }) => length < a).flat();
    const count = rest.length;
    const [xs, ys] = [0, 1].map((axis) => rest.map((position) => points[position][axis]));
    const [diagonal, ordinates, links] = [load(K, xs).at, load(K, ys).at, K.zeros(count)];
    const values = repeated(K, K.scalars.one, a * count);
    for (let j = 1; j < a; j++) K.pointwise(values + j * count, values + (j - 1) * count, ordinates, count);
    const partial = idealOf(K, equation, {
      count,
      values,
      node: (index) => xs[index],
      multiply: (at, index) => K.bidiagonal(at, diagonal + index, links, xs[index], count - index),
    });

    const G = { ...fromRoots(K, full), rows: 1, columns: 1 };
    const basis = basisIn(K, partial, a).map((f) =>
      fromColumn(K, equation, multiplyMatrices(K, toColumn(K, equation, f), G)),
    );
    const { at, length } = matrixOf(K, a, 1, basis);
    return { at, length: a * length };
  }

  private addToRows(K: Kernel<E>, grid: Address, row: Address): void {
    const { size } = this.nodes;
    for (let at = grid; at < grid + this.height * size; at += size) K.add(at, at, row, size);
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
    const { height } = this;
    const { size } = this.nodes;
    const area = height * size;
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
