/** The bulk operations of any exact field, as loops over its scalar operations. */
import type { Address, Fourier, Kernel, KernelCosts, ProductShape, Transform } from '../bulk/kernel.js';
import { uniformCosts } from './costs.js';
import { Workspace } from './workspace.js';

export class PortableKernel<E> extends Workspace<E> implements Kernel<E> {
  /** Of an unknown field, only the ratios matter. */
  readonly costs: KernelCosts = uniformCosts(200, 64);

  add(out: Address, a: Address, b: Address, length: number): void {
    const { data, scalars } = this;
    for (let i = 0; i < length; i++) data[out + i] = scalars.add(data[a + i], data[b + i]);
  }
  subtract(out: Address, a: Address, b: Address, length: number): void {
    const { data, scalars } = this;
    for (let i = 0; i < length; i++) data[out + i] = scalars.sub(data[a + i], data[b + i]);
  }
  scale(out: Address, source: Address, factor: E, length: number): void {
    const { data, scalars } = this;
    for (let i = 0; i < length; i++) data[out + i] = scalars.mul(data[source + i], factor);
  }
  axpy(out: Address, source: Address, factor: E, length: number): void {
    const { data, scalars } = this;
    if (scalars.equals(factor, scalars.zero)) return;
    for (let i = 0; i < length; i++) data[out + i] = scalars.add(data[out + i], scalars.mul(data[source + i], factor));
  }
  pointwise(out: Address, a: Address, b: Address, length: number): void {
    const { data, scalars } = this;
    for (let i = 0; i < length; i++) data[out + i] = scalars.mul(data[a + i], data[b + i]);
  }
  dot(a: Address, b: Address, length: number): E {
    const { data, scalars } = this;
    let sum = scalars.zero;
    for (let i = 0; i < length; i++) sum = scalars.add(sum, scalars.mul(data[a + i], data[b + i]));
    return sum;
  }

  addProduct(
    out: Address,
    outStep: number,
    a: Address,
    aStep: number,
    b: Address,
    bStep: number,
    rows: number,
    inner: number,
    columns: number,
  ): void {
    for (let i = 0; i < rows; i++) this.addCombination(out + i * outStep, a + i * aStep, inner, b, bStep, columns);
  }
  /** One row of `addProduct`. */
  protected addCombination(
    out: Address,
    weights: Address,
    count: number,
    rows: Address,
    step: number,
    length: number,
  ): void {
    for (let k = 0; k < count; k++) this.axpy(out, rows + k * step, this.data[weights + k], length);
  }
  eliminate(at: Address, step: number, rows: number, pivot: number, length: number): void {
    const { data, scalars } = this;
    const pivotRow = at + pivot * step;
    const factor = scalars.neg(scalars.inv(data[pivotRow]));
    for (let i = 0, row = at; i < rows; i++, row += step) {
      if (i !== pivot) this.axpy(row, pivotRow, scalars.mul(data[row], factor), length);
    }
  }
  bidiagonal(row: Address, diagonal: Address, links: Address, shift: E, length: number): void {
    const { data, scalars } = this;
    for (let i = length - 1; i >= 0; i--) {
      const scaled = scalars.mul(scalars.sub(data[diagonal + i], shift), data[row + i]);
      data[row + i] = this.isZero(links + i) ? scaled : scalars.add(scaled, data[row + i - 1]);
    }
  }
  longDivide(at: Address, length: number, divisor: Address, divisorLength: number, leadInverse: E): void {
    const { data, scalars } = this;
    const degree = divisorLength - 1;
    for (let lead = at + length - 1; lead >= at + degree; lead--) {
      data[lead] = scalars.mul(data[lead], leadInverse);
      this.axpy(lead - degree, divisor, scalars.neg(data[lead]), degree);
    }
  }

  transform(shape: ProductShape): Transform | undefined;
  transform(): Transform | undefined {
    return undefined;
  }
  fourier(): Fourier | undefined {
    return undefined;
  }
}
