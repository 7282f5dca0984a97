// The row operations of a field on planes that follow from its two products: by a constant, and element by element.
import type { Integer } from '../arguments.js';
import type { Address } from '../bulk/kernel.js';
import { VECTOR_DIGITS } from '../thresholds.js';
import { Planes } from './workspace.js';

export abstract class PlaneRows<E extends Integer, D extends Integer> extends Planes<E, D> {
  /** `axpy` by the element with these digits. */
  protected abstract addMultiple(out: Address, source: Address, digits: readonly D[], length: number): void;
  abstract pointwise(out: Address, a: Address, b: Address, length: number): void;

  add(out: Address, a: Address, b: Address, length: number): void {
    this.eachPlane((j) => this.B.add(out + j, a + j, b + j, length));
  }
  subtract(out: Address, a: Address, b: Address, length: number): void {
    this.eachPlane((j) => this.B.subtract(out + j, a + j, b + j, length));
  }
  axpy(out: Address, source: Address, factor: E, length: number): void {
    this.addMultiple(out, source, this.scalars.coordinates.split(factor), length);
  }
  dot(a: Address, b: Address, length: number): E {
    const terms = this.zeros(length + 1);
    this.pointwise(terms, a, b, length);
    for (let half; (half = length >> 1) > 0; length -= half) this.add(terms, terms, terms + length - half, half);
    this.release(terms);
    return this.get(terms);
  }
  eliminate(at: Address, step: number, rows: number, pivot: number, length: number): void {
    const tower = this.scalars;
    const source = at + pivot * step;
    const factor = tower.inverse(this.digits(source)).map((digit) => tower.base.neg(digit));
    // The weights of many rows are one product of a vector.
    const weights = rows * this.m < VECTOR_DIGITS ? undefined : this.zeros(2 * rows);
    if (weights !== undefined) {
      this.transpose(weights + rows, 1, at, step, rows, 1);
      this.addMultiple(weights, weights + rows, factor, rows);
    }
    for (let i = 0; i < rows; i++, at += step) {
      if (i === pivot) continue;
      const weight = weights === undefined ? tower.product(factor, this.digits(at)) : this.digits(weights + i);
      this.addMultiple(at, source, weight, length);
    }
    if (weights !== undefined) this.release(weights);
  }
  longDivide(at: Address, length: number, divisor: Address, divisorLength: number, leadInverse: E): void {
    const tower = this.scalars;
    const degree = divisorLength - 1;
    const factor = tower.coordinates.split(leadInverse);
    for (let lead = at + length - 1; lead >= at + degree; lead--) {
      const digits = tower.product(this.digits(lead), factor);
      this.setDigits(lead, digits);
      this.addMultiple(
        lead - degree,
        divisor,
        digits.map((digit) => tower.base.neg(digit)),
        degree,
      );
    }
  }
}
