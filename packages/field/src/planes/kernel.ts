// The arithmetic of an extension field on planes. A product by a constant is an m by m matrix over the subfield, which
// is linear in the constant's digits, so both making and applying it are matrix products of the base kernel.
import type { Integer } from '../arguments.js';
import type { Address, Fourier, Kernel, KernelCosts, MatrixProduct, ProductShape, Transform } from '../bulk/kernel.js';
import { kroneckerLength, kroneckerShape } from '../bulk/kronecker.js';
import { load } from '../bulk/spans.js';
import type { MatrixShape, PolynomialMatrix } from '../matrices/matrix.js';
import { matrixProductCost, multiplyMatrices } from '../matrices/product.js';
import { DIGIT_COST, PLANE_STRIP, planeCosts } from '../thresholds.js';
import { PlaneRows } from './rows.js';
import type { Tower } from './tower.js';

/** The kernel of the subfield. */
export interface BaseKernel<D> extends Kernel<D> {
  /**
   * The products of two vectors of polynomials, whose m coefficients lie `stride` apart, as 2m - 1 planes end to end.
   * A kernel has it where that beats m^2 calls of `pointwise`.
   */
  multiplyPlanes?(out: Address, a: Address, b: Address, stride: number, m: number, length: number): void;
}

interface Tables {
  /** Entry (j, r, s) is digit r of x^(j + s): row j is the matrix of x^j. */
  readonly matrices: Address;
  /** The same by (r, s, j). The row of (r, m - 1), from its second entry on, holds digit r of x^m and up. */
  readonly entries: Address;
  /** Room for the digits of one constant, and for its matrix. */
  readonly constant: Address;
  readonly matrix: Address;
}

function tablesOf<E extends Integer, D extends Integer>(B: Kernel<D>, tower: Tower<E, D>): Tables {
  const { m, base } = tower;
  const powers = [tower.coordinates.split(tower.one)];
  while (powers.length < 2 * m - 1) powers.push(tower.product(powers[powers.length - 1], [base.zero, base.one]));
  const entry = (k: number): D => powers[Math.floor(k / m / m) + (k % m)][Math.floor(k / m) % m];
  const matrices = load(
    B,
    Array.from({ length: m ** 3 }, (_, k) => entry(k)),
  ).at;
  const entries = B.allocate(m ** 3);
  B.transpose(entries, m, matrices, m * m, m, m * m);
  return { matrices, entries, constant: B.allocate(m), matrix: B.allocate(m * m) };
}

export class PlaneKernel<E extends Integer, D extends Integer> extends PlaneRows<E, D> implements Kernel<E> {
  readonly costs: KernelCosts;

  /** The tables come first, so that they lie below the planes. */
  constructor(
    B: Kernel<D>,
    tower: Tower<E, D>,
    private readonly tables: Tables = tablesOf(B, tower),
  ) {
    super(B, tower);
    this.costs = planeCosts(B.costs, tower.m);
  }

  protected addMultiple(out: Address, source: Address, digits: readonly D[], length: number): void {
    if (Math.abs(out - source) >= length) return this.addApart(out, source, this.stride, digits, length);
    const copy = this.packed(source, length);
    this.addApart(out, copy, length, digits, length);
    this.B.release(copy);
  }
  scale(out: Address, source: Address, factor: E, length: number): void {
    const copy = this.packed(source, length);
    this.clear(out, length);
    this.addApart(out, copy, length, this.scalars.coordinates.split(factor), length);
    this.B.release(copy);
  }
  /** `addMultiple` for a source whose planes lie `step` apart, and do not overlap `out`. */
  private addApart(out: Address, source: Address, step: number, digits: readonly D[], length: number): void {
    const { B, m, stride } = this;
    const { matrices, constant, matrix } = this.tables;
    let used = m;
    while (used > 1 && digits[used - 1] === B.scalars.zero) used--;
    if (used === 1) {
      for (let j = 0; j < m; j++) B.axpy(out + j * stride, source + j * step, digits[0], length);
      return;
    }
    for (let j = 0; j < used; j++) B.set(constant + j, digits[j]);
    B.clear(matrix, m * m);
    B.addProduct(matrix, 0, constant, 0, matrices, m * m, 1, used, m * m);
    B.addProduct(out, stride, matrix, m, source, step, m, m, length);
  }

  /** Reduces 2m - 1 planes of this length, which lie end to end. */
  private fold(out: Address, planes: Address, length: number): void {
    const { B, m, stride } = this;
    B.copyRows(out, stride, planes, length, m, length);
    B.addProduct(
      out,
      stride,
      this.tables.entries + (m - 1) * m + 1,
      m * m,
      planes + m * length,
      length,
      m,
      m - 1,
      length,
    );
  }
  /** That of BaseKernel, for any base. Planes of `b` that are zero cost nothing, so points of the subfield are cheap. */
  private multiplyPlanes(out: Address, a: Address, b: Address, length: number): void {
    const { m, stride } = this;
    const B: BaseKernel<D> = this.B;
    if (B.multiplyPlanes) return B.multiplyPlanes(out, a, b, stride, m, length);
    const left = this.packed(a, length);
    const terms = B.allocate(m * length);
    B.clear(out, (2 * m - 1) * length);
    for (let j = 0; j < m; j++) {
      if (B.valuation(b + j * stride, length) === length) continue;
      B.copyRows(terms, length, b + j * stride, 0, m, length);
      B.pointwise(terms, terms, left, m * length);
      B.add(out + j * length, out + j * length, terms, m * length);
    }
  }
  pointwise(out: Address, a: Address, b: Address, length: number): void {
    for (let from = 0; from < length; from += PLANE_STRIP) {
      const count = Math.min(PLANE_STRIP, length - from);
      const planes = this.B.allocate((2 * this.m - 1) * count);
      this.multiplyPlanes(planes, a + from, b + from, count);
      this.fold(out + from, planes, count);
      this.B.release(planes);
    }
  }

  // prettier-ignore
  addProduct(
    out: Address, outStep: number, a: Address, aStep: number, b: Address, bStep: number,
    rows: number, inner: number, columns: number,
  ): void {
    const { B, m, stride } = this;
    for (let i = 0; i < rows; i++, out += outStep, a += aStep) {
      if (inner < 2 * B.costs.lanes) {
        for (let k = 0; k < inner; k++) this.addApart(out, b + k * bStep, stride, this.digits(a + k), columns);
        continue;
      }
      for (let k = 0; k < inner; k += PLANE_STRIP) {
        // The matrices of many weights at once, by (r, s, weight).
        const count = Math.min(PLANE_STRIP, inner - k);
        const matrices = B.zeros(m * m * count);
        B.addProduct(matrices, count, this.tables.entries, m, a + k, stride, m * m, m, count);
        for (let s = 0; s < m; s++)
          B.addProduct(out, stride, matrices + s * count, m * count, b + k * bStep + s * stride, bStep, m, count, columns);
        B.release(matrices);
      }
    }
  }
  bidiagonal(row: Address, diagonal: Address, links: Address, shift: E, length: number): void {
    const scaled = this.allocate(2 * length);
    this.pointwise(scaled, row, diagonal, length);
    this.axpy(scaled, row, this.scalars.neg(shift), length);
    this.eachPlane((j) => this.B.pointwise(scaled + length + j, row - 1 + j, links, length));
    this.add(row, scaled, scaled + length, length);
    this.release(scaled);
  }

  /** Kronecker's substitution, into the base kernel's scratch. */
  private substituted(source: Address, length: number): Address {
    const places = 2 * this.m - 1;
    const digits = this.B.zeros(length * places);
    this.B.transpose(digits, places, source, this.stride, this.m, length);
    return digits;
  }
  /** Undoes it for the coefficients of a product. */
  private gather(out: Address, digits: Address, length: number): void {
    const { B } = this;
    const places = 2 * this.m - 1;
    const planes = B.allocate(places * Math.min(PLANE_STRIP, length));
    for (let from = 0; from < length; from += PLANE_STRIP) {
      const count = Math.min(PLANE_STRIP, length - from);
      B.transpose(planes, count, digits + from * places, places, count, places);
      this.fold(out + from, planes, count);
    }
    B.release(planes);
  }
  private substitutionCost(inputs: number, outputs: number): number {
    return (inputs + 2 * outputs) * this.m * DIGIT_COST + outputs * this.costs.product;
  }

  /** The base kernel's product of matrices after Kronecker's substitution. */
  matrixProduct(shape: MatrixShape): MatrixProduct {
    const { B, m } = this;
    const { rows, terms, columns, left, right, from, to } = shape;
    const wide = { ...kroneckerShape(shape, m), rows, columns };
    const size = rows * columns * (to - from);
    const matrix = (source: Address, rows: number, columns: number, count: number): PolynomialMatrix => {
      const [at, length] = [this.substituted(source, rows * columns * count), kroneckerLength(count, m)];
      B.copyRows(at, length, at, count * (2 * m - 1), rows * columns, length);
      return { at, rows, columns, length };
    };
    return {
      cost: matrixProductCost(B, wide) + this.substitutionCost(terms * (rows * left + columns * right), size),
      multiply: (out, a, b): void => {
        const [first, second] = [matrix(a, rows, terms, left), matrix(b, terms, columns, right)];
        this.gather(out, multiplyMatrices(B, first, second, wide.from, wide.to).at, size);
        B.release(first.at);
      },
    };
  }

  /** The base kernel's transform after the same. Its image is cut into m pieces, one for each plane. */
  transform(shape: ProductShape): Transform | undefined {
    const { B, m } = this;
    const wide = kroneckerShape(shape, m);
    const inner = B.transform(wide);
    if (inner === undefined) return undefined;
    const [size, count, places] = [Math.ceil(inner.size / m), shape.to - shape.from, 2 * m - 1];
    /** Runs the base kernel on an image in its scratch, which then moves to `out`. */
    const into = (out: Address, work: (image: Address) => void): void => {
      const image = B.allocate(m * size);
      work(image);
      B.copyRows(out, this.stride, image, size, m, size);
      B.release(image);
    };
    return {
      size,
      transformCost: inner.transformCost + this.substitutionCost(shape.left + shape.right, count) / 3,
      termCost: inner.termCost + (size * this.costs.bytes) / 16,
      forward: (out, source, length) =>
        into(out, (image) => inner.forward(image, this.substituted(source, length), kroneckerLength(length, m))),
      multiply: (out, a, aStep, b, bStep, terms) =>
        into(out, (image) => {
          const factors = B.allocate(2 * terms * m * size);
          const [step, second] = [m * size, factors + terms * m * size];
          for (let j = 0; j < m; j++) {
            B.copyRows(factors + j * size, step, a + j * this.stride, aStep, terms, size);
            B.copyRows(second + j * size, step, b + j * this.stride, bStep, terms, size);
          }
          inner.multiply(image, factors, step, second, step, terms);
        }),
      inverse: (out, image) => {
        const copy = this.packed(image, size);
        const digits = B.allocate(places * count);
        inner.inverse(digits, copy);
        this.gather(out, digits, count);
        B.release(copy);
      },
    };
  }

  /** Where the subfield has the roots of unity, each plane is transformed by itself. */
  fourier(size: number): Fourier | undefined {
    const inner = this.B.fourier(size);
    return (
      inner && {
        evaluate: (at) => this.eachPlane((j) => inner.evaluate(at + j)),
        interpolate: (at) => this.eachPlane((j) => inner.interpolate(at + j)),
      }
    );
  }
}
