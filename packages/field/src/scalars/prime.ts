/** Arithmetic modulo a prime. */
import { inverseMod, smallInverse } from '../integers/euclid.js';
import { BigIntScalars, NumberScalars } from './base.js';

/** GF(p) for p < 2^31, in 32-bit integers. */
export class Prime31 extends NumberScalars {
  private readonly reciprocal: number = 1 / this.p;

  add(a: number, b: number): number {
    const sum = (a - this.p + b) | 0;
    return (sum + ((sum >> 31) & this.p)) | 0;
  }
  sub(a: number, b: number): number {
    const difference = (a - b) | 0;
    return (difference + ((difference >> 31) & this.p)) | 0;
  }
  mul(a: number, b: number): number {
    // The rounded quotient is off by less than 0.51, so the low 32 bits hold the whole signed remainder.
    const quotient = (a * b * this.reciprocal + 0.5) | 0;
    const remainder = (Math.imul(a, b) - Math.imul(quotient, this.p)) | 0;
    return (remainder + ((remainder >> 31) & this.p)) | 0;
  }
  override inv(a: number): number {
    return smallInverse(a, this.p) | 0;
  }
}

/** GF(p) for p < 2^32, in doubles. */
export class Prime32 extends NumberScalars {
  add(a: number, b: number): number {
    const sum = a + b;
    return sum >= this.p ? sum - this.p : sum;
  }
  sub(a: number, b: number): number {
    return a >= b ? a - b : a - b + this.p;
  }
  mul(a: number, b: number): number {
    // Taking b in halves keeps every value below 2^49, where quotients round down correctly.
    const p = this.p;
    const high = a * (b >>> 16);
    const whole = (high - Math.floor(high / p) * p) * 65536 + a * (b & 0xffff);
    return (whole - Math.floor(whole / p) * p) >>> 0;
  }
  override inv(a: number): number {
    return smallInverse(a, this.p);
  }
}

/** GF(p) on bigints. */
export class BigPrime extends BigIntScalars {
  add(a: bigint, b: bigint): bigint {
    const sum = a + b;
    return sum >= this.order ? sum - this.order : sum;
  }
  sub(a: bigint, b: bigint): bigint {
    return a >= b ? a - b : a - b + this.order;
  }
  mul(a: bigint, b: bigint): bigint {
    return (a * b) % this.order;
  }
  override inv(a: bigint): bigint {
    return inverseMod(a, this.order);
  }
}
