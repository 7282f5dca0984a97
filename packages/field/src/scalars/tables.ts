/** Extension fields of up to 2^16 elements, by tables of logarithms to their least generator g. */
import type { Integer } from '../arguments.js';
import { NumberScalars } from './base.js';

/** With n = order - 1, log[0] is 2n and exp is zero from 2n up, so that products need no test for zero. */
abstract class Logarithms extends NumberScalars {
  protected readonly n: number;
  protected readonly log: Int32Array;
  protected readonly exp: Uint16Array;

  /** `direct` is the same field without tables. */
  constructor(direct: NumberScalars) {
    super(direct.characteristic, direct.degree);
    const n = (this.n = Number(this.order) - 1);
    const log = (this.log = new Int32Array(n + 1));
    const exp = (this.exp = new Uint16Array(4 * n + 1));
    // Elements below p lie in the prime field, and generate no more.
    for (let g = this.p, period = 0; period < n; g++) {
      if (log[g] > 0) continue; // A power of an element that has failed.
      let element = 1;
      period = 0;
      do {
        log[element] = period;
        exp[period++] = element;
        element = direct.mul(element, g);
      } while (element !== 1);
    }
    exp.copyWithin(n, 0, n);
    log[0] = 2 * n;
  }

  mul(a: number, b: number): number {
    return this.exp[this.log[a] + this.log[b]];
  }
  override inv(a: number): number {
    return this.exp[this.n - this.log[a]];
  }
  override div(a: number, b: number): number {
    return this.exp[this.log[a] + this.n - this.log[b]];
  }
  override pow(a: number, exponent: Integer): number {
    if (a === 0) return exponent > 0 ? 0 : 1;
    const reduced = typeof exponent === 'number' ? exponent % this.n : Number(exponent % BigInt(this.n));
    return this.exp[((this.log[a] * reduced) % this.n) + this.n];
  }
}

export class BinaryTables extends Logarithms {
  add(a: number, b: number): number {
    return a ^ b;
  }
  sub(a: number, b: number): number {
    return a ^ b;
  }
  override neg(a: number): number {
    return a;
  }
}

/** Odd characteristic adds by Zech logarithms: g^i + g^j = g^i (1 + g^(j - i)). */
export class OddTables extends Logarithms {
  /** zech[i] = log(1 + g^i), for i < 2n. */
  private readonly zech: Int32Array;

  constructor(direct: NumberScalars) {
    super(direct);
    const { p, n, log, exp } = this;
    this.zech = new Int32Array(2 * n);
    for (let i = 0; i < 2 * n; i++) this.zech[i] = log[exp[i] % p === p - 1 ? exp[i] + 1 - p : exp[i] + 1];
  }

  /** The logarithms, powers and Zech logarithms, for a kernel to copy. */
  get tables(): readonly [Int32Array, Uint16Array, Int32Array] {
    return [this.log, this.exp, this.zech];
  }

  add(a: number, b: number): number {
    if (a === 0) return b;
    if (b === 0) return a;
    const logA = this.log[a];
    return this.exp[logA + this.zech[this.log[b] + this.n - logA]];
  }
  sub(a: number, b: number): number {
    return this.add(a, this.neg(b));
  }
  override neg(a: number): number {
    return this.exp[this.log[a] + (this.n >> 1)];
  }
}
