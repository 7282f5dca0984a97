// Evaluation and interpolation in a module of functions, fibre by fibre: in x over the distinct x-coordinates (the nodes),
// and in the module's basis within each fibre. A word has a place for every position of the code, also for those left out here.
import {
  type Address,
  fromRoots,
  type Kernel,
  load,
  matrixOf,
  multiplyMatrices,
  PointSet,
  type Span,
  TableCache,
} from '@rs/field/kernel';
import { coordinatesOf, functionsOf } from './functions.js';
import { basisIn, idealOf, reduce } from './ideals.js';
import type { FibreMaps, FunctionModule } from './presentation.js';

export class Fibres<E> {
  readonly nodes: PointSet<E>;
  /** The positions above each node. */
  readonly members: number[][] = [];
  /** How many positions lie in fibres of fewer than the rank. */
  readonly stragglers: number;
  /** The place of each position in the grid: its node, plus its rank in the fibre times the number of nodes. */
  private readonly cells: Int32Array;
  private readonly height: number;
  private readonly maps: FibreMaps<E>;
  private readonly tables = new TableCache<E>();
  private part: Fibres<E> | undefined;

  constructor(
    readonly module: FunctionModule<E>,
    private readonly abscissas: readonly E[],
    readonly positions: readonly number[],
  ) {
    const { members } = this;
    const nodes = new Map<E, number>();
    for (const position of positions) {
      const x = abscissas[position];
      if (!nodes.has(x)) nodes.set(x, members.push([]) - 1);
      members[nodes.get(x)!].push(position);
    }
    // A set of points may not be empty, but a fibre may.
    if (nodes.size === 0) nodes.set(abscissas[0], members.push([]) - 1);
    this.nodes = new PointSet([...nodes.keys()]);
    this.cells = new Int32Array(abscissas.length);
    members.forEach((fibre, node) => fibre.forEach((i, rank) => (this.cells[i] = rank * members.length + node)));
    this.height = members.reduce((most, { length }) => Math.max(most, length), 1);
    this.stragglers = members.reduce((sum, { length }) => sum + (length < module.orders.rank ? length : 0), 0);
    this.maps = module.onFibres(members, this.height);
  }

  nodeOf(position: number): number {
    return this.cells[position] % this.nodes.size;
  }

  /** The positions of the first `count` fibres that are whole, and have only usable ones. */
  wholeFibres(count: number, usable: (position: number) => boolean): number[] {
    const { rank } = this.module.orders;
    const positions: number[] = [];
    for (const fibre of this.members) {
      if (positions.length === rank * count) break;
      if (fibre.length === rank && fibre.every(usable)) for (const position of fibre) positions.push(position);
    }
    return positions;
  }

  /** The fibres of some of the positions. The last answer is remembered, with its tables. */
  restrictedTo(positions: readonly number[]): Fibres<E> {
    const known = this.part?.positions;
    if (known?.length !== positions.length || known.some((position, i) => position !== positions[i]))
      this.part = new Fibres(this.module, this.abscissas, positions);
    return this.part!;
  }

  /** The values of a function at the positions. */
  evaluate(K: Kernel<E>, f: Span): E[] {
    const mark = K.mark();
    const { nodes, cells, module } = this;
    const { rank, least } = module.orders;
    const at = K.allocate(Math.ceil(f.length / rank));
    let count = 0;
    while (count < rank && least[count] < f.length) count++;
    const grid = this.maps.combine(K, count, (j) => {
      const length = Math.ceil((f.length - least[j]) / rank);
      K.transpose(at, 1, f.at + least[j], rank, length, 1);
      return nodes.evaluate(K, { at, length });
    });
    const word = new Array<E>(cells.length);
    for (let i = 0; i < cells.length; i++) word[i] = K.get(grid + cells[i]);
    K.release(mark);
    return word;
  }

  /** A function with these values. It has the least order if there are no stragglers. Leaves scratch on the stack. */
  interpolate(K: Kernel<E>, word: readonly E[]): Span {
    const { nodes, cells, module } = this;
    const { size } = nodes;
    const row = { at: K.zeros(module.orders.rank * size), rows: 1, columns: 0, length: size };
    const grid = K.zeros(this.height * size);
    for (const position of this.positions) K.set(grid + cells[position], word[position]);
    this.maps.separate(K, grid, (j, values) => {
      const coefficient = nodes.interpolate(K, values);
      K.copy(row.at + j * size, coefficient.at, coefficient.length);
      K.release(coefficient.at);
      row.columns = Math.max(row.columns, j + 1);
    });
    return functionsOf(K, module.orders, row)[0];
  }

  /** The function of least order with these values. `ideal` is that of the positions which count, if some do not. */
  leastFunction(K: Kernel<E>, word: readonly E[], ideal?: readonly Span[]): Span {
    const f = this.interpolate(K, word);
    return this.stragglers === 0 && !ideal ? f : reduce(K, f, ideal ?? this.ideal(K));
  }

  /** A Groebner basis of the functions that vanish at all positions but the erased. Leaves scratch on the stack. */
  ideal(K: Kernel<E>, erasures: readonly number[] = []): Span[] {
    const build = (): Span => this.idealTable(K, new Set(erasures));
    return basisIn(K, erasures.length === 0 ? this.tables.get(K, 'ideal', build) : build(), this.module.orders.rank);
  }

  /** `idealOf` for the functions that vanish at these positions, which are taken in turn. */
  eliminated(K: Kernel<E>, positions: readonly number[]): ReturnType<typeof idealOf> {
    const count = positions.length;
    const xs = positions.map((position) => this.abscissas[position]);
    const [diagonal, links] = [load(K, xs).at, K.zeros(count)];
    return idealOf(K, this.module.orders, {
      count,
      values: this.module.values(K, positions),
      node: (index) => xs[index],
      multiply: (at: Address, index) => K.bidiagonal(at, diagonal + index, links, xs[index], count - index),
    });
  }

  /** The ideal of a whole fibre is generated by x - x0, so only the other positions need elimination. */
  private idealTable(K: Kernel<E>, erased: ReadonlySet<number>): Span {
    const { orders } = this.module;
    const { rank } = orders;
    const fibres = this.members.map((fibre) => fibre.filter((position) => !erased.has(position)));
    const whole = this.nodes.points.filter((_, node) => fibres[node].length === rank);
    const partial = this.eliminated(K, fibres.filter(({ length }) => length < rank).flat());

    const G = { ...fromRoots(K, whole), rows: 1, columns: 1 };
    const basis = basisIn(K, partial, rank).map((f) => {
      const product = multiplyMatrices(K, { ...coordinatesOf(K, orders, [f]), rows: rank, columns: 1 }, G);
      return functionsOf(K, orders, { ...product, rows: 1, columns: rank })[0];
    });
    const { at, length } = matrixOf(K, rank, 1, basis);
    return { at, length: rank * length };
  }
}
