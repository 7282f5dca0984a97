/** Sparse polynomials in x and y, multiplied out within a budget of work so that no short text runs for long. */
import { type Field, polynomials } from '@rs/field';
import type { TextLimits } from './dialect.js';
import { pastLimit } from './messages.js';

/** The coefficient of x^i y^j is kept under j STRIDE + i, so that multiplying monomials adds their keys. */
export type Terms<E> = Map<number, E>;
/** Above any limit on the degree in x. */
const STRIDE = 2_097_153;
export const X = 1;
export const Y = STRIDE;

function degrees(terms: Terms<unknown>): [x: number, y: number] {
  let [x, y] = [0, 0];
  for (const key of terms.keys()) [x, y] = [Math.max(x, key % STRIDE), Math.max(y, Math.floor(key / STRIDE))];
  return [x, y];
}

export class Expansion<E> {
  private readonly finite: boolean;

  /** `budget` is in operations on word-sized elements. */
  constructor(
    readonly field: Field<E>,
    private readonly limits: TextLimits,
    private budget: number,
  ) {
    this.finite = 'order' in field;
  }

  monomial(coefficient: E, key = 0): Terms<E> {
    return new Map(this.field.equals(coefficient, this.field.zero) ? [] : [[key, coefficient]]);
  }

  /** Adds `b` to `a`, or subtracts it, in place. */
  accumulate(a: Terms<E>, b: Terms<E>, subtract: boolean): Terms<E> {
    this.spend(b.size);
    for (const [key, value] of b) this.addTerm(a, key, subtract ? this.field.neg(value) : value);
    return a;
  }

  multiply(a: Terms<E>, b: Terms<E>): Terms<E> {
    const [[ax, ay], [bx, by]] = [degrees(a), degrees(b)];
    this.checkDegrees(ax + bx, ay + by);
    const { coefficientDigits } = this.limits;
    const digits = this.digits(a) + this.digits(b);
    if (digits > coefficientDigits) throw pastLimit('a coefficient', coefficientDigits, 'digits');
    const weight = this.field.backend === 'simd' ? 1 : 8 + digits / (this.finite ? 1 : 8);
    const denseSize = (ax + bx + 1) * (ay + by + 1);
    const dense = this.finite && a.size * b.size > 4 * denseSize;
    this.spend(weight * (dense ? 4 * denseSize : a.size * b.size));
    if (dense) return this.kronecker(a, b, ax + bx + 1);
    const product: Terms<E> = new Map();
    for (const [i, u] of a) for (const [j, v] of b) this.addTerm(product, i + j, this.field.mul(u, v));
    return product;
  }

  power(base: Terms<E>, exponent: bigint): Terms<E> {
    const [x, y] = degrees(base);
    this.checkDegrees(x && x * Number(exponent), y && y * Number(exponent));
    const [[key, coefficient] = []] = base;
    if (base.size === 1 && this.field.equals(coefficient!, this.field.one)) {
      return this.monomial(this.field.one, key && key * Number(exponent));
    }
    let result = this.monomial(this.field.one);
    for (const bit of exponent.toString(2)) {
      result = this.multiply(result, result);
      if (bit === '1') result = this.multiply(result, base);
    }
    return result;
  }

  equal(a: Terms<E>, b: Terms<E>): boolean {
    this.spend(a.size);
    return a.size === b.size && [...a].every(([key, value]) => b.has(key) && this.field.equals(value, b.get(key)!));
  }

  /** Both, divided by the largest monomial that divides both. */
  withoutCommonMonomial(a: Terms<E>, b: Terms<E>): [Terms<E>, Terms<E>] {
    this.spend(a.size + b.size);
    let [x, y] = [Infinity, Infinity];
    for (const key of [...a.keys(), ...b.keys()])
      [x, y] = [Math.min(x, key % STRIDE), Math.min(y, Math.floor(key / STRIDE))];
    const divided = (terms: Terms<E>): Terms<E> =>
      new Map([...terms].map(([key, value]) => [key - x * X - y * Y, value]));
    return x + y === 0 ? [a, b] : [divided(a), divided(b)];
  }

  /** Q[j][i] is the coefficient of x^i y^j. */
  rows(terms: Terms<E>): E[][] {
    const lengths = new Array<number>(terms.size && degrees(terms)[1] + 1).fill(0);
    for (const key of terms.keys()) {
      const j = Math.floor(key / STRIDE);
      lengths[j] = Math.max(lengths[j], (key % STRIDE) + 1);
    }
    if (lengths.reduce((sum, length) => sum + length, 0) > this.limits.coefficients) {
      throw pastLimit('the polynomial', this.limits.coefficients, 'coefficients');
    }
    const rows = lengths.map((length) => new Array<E>(length).fill(this.field.zero));
    for (const [key, value] of terms) rows[Math.floor(key / STRIDE)][key % STRIDE] = value;
    return rows;
  }

  private checkDegrees(x: number, y: number): void {
    if (x > this.limits.xDegree) throw pastLimit('the degree in x', this.limits.xDegree);
    if (y > this.limits.yDegree) throw pastLimit('the degree in y', this.limits.yDegree);
  }

  /** One univariate product, with y = x^width. */
  private kronecker(a: Terms<E>, b: Terms<E>, width: number): Terms<E> {
    const pack = (terms: Terms<E>): E[] => {
      const packed = new Array<E>((degrees(terms)[1] + 1) * width).fill(this.field.zero);
      for (const [key, value] of terms) packed[Math.floor(key / STRIDE) * width + (key % STRIDE)] = value;
      return packed;
    };
    const product: Terms<E> = new Map();
    polynomials(this.field)
      .multiply(pack(a), pack(b))
      .forEach((value, at) => this.addTerm(product, Math.floor(at / width) * STRIDE + (at % width), value));
    return product;
  }

  private addTerm(terms: Terms<E>, key: number, value: E): void {
    const sum = terms.has(key) ? this.field.add(terms.get(key)!, value) : value;
    if (this.field.equals(sum, this.field.zero)) terms.delete(key);
    else terms.set(key, sum);
  }

  /** The length of the longest coefficient as text; small fields count as none. */
  private digits(terms: Terms<E>): number {
    if (this.field.backend === 'simd') return 0;
    let longest = 0;
    for (const value of terms.values()) longest = Math.max(longest, this.field.format(value).length);
    return longest;
  }

  private spend(work: number): void {
    this.budget -= work;
    if (this.budget >= 0) return;
    throw pastLimit('multiplying this out', this.limits.expansion, `operations; ${this.limits.advice}`);
  }
}
