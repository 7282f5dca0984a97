// GF(2^m) for m > 16, on planes of 16 bits in the kernel of a base field. A product by a constant is a linear map over
// GF(2). Any other product, be it of whole matrices, is one over the base for each point of planes/binary.ts.
import type { Integer } from '../arguments.js';
import type { Address, Kernel, KernelCosts, MatrixProduct, ProductShape, Transform } from '../bulk/kernel.js';
import { load } from '../bulk/spans.js';
import type { MatrixShape } from '../matrices/matrix.js';
import { matrixProductCost, multiplyMatrices } from '../matrices/product.js';
import { type BinaryMaps, binaryMaps } from '../planes/binary.js';
import { PlaneRows } from '../planes/rows.js';
import type { FiniteScalars } from '../scalars/base.js';
import { binaryPlaneCosts, CALL_COST, LINEAR_COSTS, PLANE_STRIP } from '../thresholds.js';
import { BINARY_16, LINEAR } from './binaries.generated.js';
import { type BinaryExports, binaryRecipe } from './binary.js';
import type { Elements } from './kernel.js';
import { Pool, type Recipe } from './pool.js';

/** See assembly/linear/index.ts. */
// prettier-ignore
interface LinearExports {
  roomFor(planes: number): number;
  setRoom(at: Address, degree: number): void;
  applyMap(
    table: Address, out: Address, outStep: number, outPlanes: number, source: Address, step: number, planes: number,
    length: number, adds: boolean,
  ): void;
  tabulateProduct(table: Address, constant: Address, overflow: Address): void;
}

/** Where the tables of BinaryMaps lie, and room for the digits of one constant and for its table. */
type Tables = Readonly<Record<'evaluation' | 'interpolation' | 'overflow' | 'constant' | 'product', Address>>;

/** Rows in the base kernel's scratch, `step` apart. Those of one point lie `size` above those of the last. */
interface Values {
  readonly at: Address;
  readonly step: number;
  readonly size: number;
}

class BinaryPlanes<E extends Integer> extends PlaneRows<E, number> implements Kernel<E> {
  readonly costs: KernelCosts;
  private readonly points: number;
  private readonly tables: Tables;
  /** Estimated nanoseconds to take one element to its values, or back. */
  private readonly mapCost: number;

  constructor(
    B: Kernel<number>,
    maps: BinaryMaps<E>,
    private readonly wasm: LinearExports,
  ) {
    const { tower } = maps;
    const { m } = tower;
    // The tables come first, so that they lie below the planes.
    wasm.setRoom(B.allocate(wasm.roomFor(maps.points)), tower.degree);
    const tables = {
      evaluation: load(B, maps.evaluation).at,
      interpolation: load(B, maps.interpolation).at,
      overflow: load(B, maps.overflow).at,
      constant: B.allocate(m),
      product: B.allocate(64 * m * m),
    };
    super(B, tower);
    this.costs = binaryPlaneCosts(m, maps.points);
    this.points = maps.points;
    this.tables = tables;
    this.mapCost = m * maps.points * LINEAR_COSTS.plane;
  }

  private multiple(out: Address, source: Address, digits: readonly number[], length: number, adds: boolean): void {
    const { B, m, stride, tables, wasm } = this;
    for (let j = 0; j < m; j++) B.set(tables.constant + j, digits[j]);
    wasm.tabulateProduct(tables.product, tables.constant, tables.overflow);
    wasm.applyMap(tables.product, out, stride, m, source, stride, m, length, adds);
  }
  protected addMultiple(out: Address, source: Address, digits: readonly number[], length: number): void {
    let used = this.m;
    while (used > 1 && digits[used - 1] === 0) used--;
    if (used === 1 && digits[0] === 0) return;
    if (used === 1 && digits[0] === 1 && Math.abs(out - source) >= length) this.add(out, out, source, length);
    else this.multiple(out, source, digits, length, true);
  }
  scale(out: Address, source: Address, factor: E, length: number): void {
    this.multiple(out, source, this.scalars.coordinates.split(factor), length, false);
  }

  /** Writes the values of a vector, those of each point `size` above the last. By default, into new scratch. */
  private evaluate(source: Address, length: number, size = length, out = this.B.allocate(this.points * size)): Address {
    this.wasm.applyMap(this.tables.evaluation, out, size, this.points, source, this.stride, this.m, length, false);
    return out;
  }
  private interpolate(out: Address, values: Address, length: number, size = length, adds = false): void {
    this.wasm.applyMap(this.tables.interpolation, out, this.stride, this.m, values, size, this.points, length, adds);
  }

  pointwise(out: Address, a: Address, b: Address, length: number): void {
    for (let from = 0; from < length; from += PLANE_STRIP) {
      const count = Math.min(PLANE_STRIP, length - from);
      const values = this.evaluate(a + from, count);
      this.B.pointwise(values, values, this.evaluate(b + from, count), this.points * count);
      this.interpolate(out + from, values, count);
      this.B.release(values);
    }
  }
  bidiagonal(row: Address, diagonal: Address, links: Address, shift: E, length: number): void {
    const { B, m, points, tables, wasm } = this;
    const size = length + 1;
    const shifts = B.allocate(points);
    B.write(tables.constant, this.scalars.coordinates.split(shift));
    wasm.applyMap(tables.evaluation, shifts, 1, points, tables.constant, 1, m, 1, false);
    const [values, nodes] = [this.evaluate(row - 1, size) + 1, this.evaluate(diagonal, length)];
    for (let k = 0; k < points; k++)
      B.bidiagonal(values + k * size, nodes + k * length, links, B.get(shifts + k), length);
    this.interpolate(row, values, length, size);
    B.release(shifts);
  }

  /** Rows that overlap are evaluated once. */
  private evaluateRows(source: Address, step: number, rows: number, length: number): Values {
    const size = extent(step, rows, length);
    if (Math.abs(step) <= length) {
      const below = Math.min(0, (rows - 1) * step);
      return { at: this.evaluate(source + below, size) - below, step, size };
    }
    const at = this.B.allocate(this.points * size);
    for (let i = 0; i < rows; i++) this.evaluate(source + i * step, length, size, at + i * length);
    return { at, step: length, size };
  }

  // prettier-ignore
  addProduct(
    out: Address, outStep: number, a: Address, aStep: number, b: Address, bStep: number,
    rows: number, inner: number, columns: number,
  ): void {
    const { B, m, points } = this;
    const { lanes } = this.costs;
    // The table of a constant costs about as much as two vectors, and a last vector is half empty.
    const direct = rows * inner * (LINEAR_COSTS.call + (columns + 2.5 * lanes) * m * m * LINEAR_COSTS.plane);
    const mapped = rows * (inner + columns + 2 * lanes) + extent(bStep, inner, columns + lanes / 2);
    const atPoint = 3 * CALL_COST + rows * inner * (columns + lanes) * B.costs.product;
    if (direct <= 3 * LINEAR_COSTS.call + mapped * this.mapCost + points * atPoint) {
      for (let i = 0; i < rows; i++)
        for (let k = 0; k < inner; k++) this.addMultiple(out + i * outStep, b + k * bStep, this.digits(a + i * aStep + k), columns);
      return;
    }
    const size = rows * columns;
    const sums = B.zeros(points * size);
    const [left, right] = [this.evaluateRows(a, aStep, rows, inner), this.evaluateRows(b, bStep, inner, columns)];
    for (let k = 0; k < points; k++)
      B.addProduct(sums + k * size, columns, left.at + k * left.size, left.step, right.at + k * right.size, right.step, rows, inner, columns);
    for (let i = 0; i < rows; i++) this.interpolate(out + i * outStep, sums + i * columns, columns, size, true);
    B.release(sums);
  }

  matrixProduct(shape: MatrixShape): MatrixProduct {
    const { B, points } = this;
    const { rows, terms, columns, left, right, from, to } = shape;
    const [aSize, bSize, size] = [rows * terms * left, terms * columns * right, rows * columns * (to - from)];
    return {
      cost: (aSize + bSize + size) * this.mapCost + points * (LINEAR_COSTS.call + matrixProductCost(B, shape)),
      multiply: (out, a, b): void => {
        const sums = B.allocate(points * size);
        const [aValues, bValues] = [this.evaluate(a, aSize), this.evaluate(b, bSize)];
        for (let k = 0; k < points; k++) {
          const first = { at: aValues + k * aSize, rows, columns: terms, length: left };
          const second = { at: bValues + k * bSize, rows: terms, columns, length: right };
          const { at } = multiplyMatrices(B, first, second, from, to);
          B.copy(sums + k * size, at, size);
          B.release(at);
        }
        this.interpolate(out, sums, size);
        B.release(sums);
      },
    };
  }

  /** The base kernel's transform at each point. There are at most 2m points, and each plane holds the images of two. */
  transform(shape: ProductShape): Transform | undefined {
    const { B, points } = this;
    const inner = B.transform(shape);
    if (inner === undefined) return undefined;
    const count = shape.to - shape.from;
    const eachPoint = (visit: (offset: number, k: number) => void): void => {
      for (let k = 0; k < points; k++) visit((k >> 1) * this.stride + (k & 1) * inner.size, k);
    };
    return {
      size: 2 * inner.size,
      transformCost: points * inner.transformCost + ((shape.left + shape.right + count) / 3) * this.mapCost,
      termCost: points * inner.termCost,
      forward: (image, source, length): void => {
        const values = this.evaluate(source, length);
        eachPoint((j, k) => inner.forward(image + j, values + k * length, length));
        B.release(values);
      },
      multiply: (out, a, aStep, b, bStep, terms) =>
        eachPoint((j) => inner.multiply(out + j, a + j, aStep, b + j, bStep, terms)),
      inverse: (out, image): void => {
        const values = B.allocate(points * count);
        eachPoint((j, k) => inner.inverse(values + k * count, image + j));
        this.interpolate(out, values, count);
        B.release(values);
      },
    };
  }

  fourier(): undefined {
    return undefined;
  }
}

/** The elements that these rows cover. */
function extent(step: number, rows: number, length: number): number {
  return (rows - 1) * Math.min(Math.abs(step), length) + length;
}

const pool = /* @__PURE__ */ new Pool<BinaryExports, Elements>([BINARY_16, LINEAR], Uint16Array);

/** `key` identifies the field. */
export function binaryPlanesRecipe<E extends Integer>(key: string, field: FiniteScalars<E>): Recipe<E> {
  const maps = binaryMaps(field);
  const { base } = maps.tower;
  return binaryRecipe(base, base.degree, pool).under(
    key,
    (B, wasm) => new BinaryPlanes(B, maps, wasm as LinearExports),
  );
}
