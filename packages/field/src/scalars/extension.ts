/** Arithmetic in GF(p)[x] modulo a monic polynomial of degree m >= 2, for odd p, on base-p digits. */
import { bitLength, fromDigits, mod, toDigits } from '../integers/arithmetic.js';
import { inverseMod } from '../integers/euclid.js';
import { BigIntScalars, NumberScalars } from './base.js';

/** GF(p^m) up to order 2^32. Then p < 2^16 and m <= 20, so sums of 2m products of digits are exact in doubles. */
export class Extension32 extends NumberScalars {
  /** The digits of x^m. */
  private readonly wrap: Float64Array;
  private readonly digits: Float64Array;
  private readonly product: Float64Array;

  constructor(p: bigint, degree: number, modulus: bigint) {
    super(p, degree);
    this.wrap = Float64Array.from(toDigits(modulus, p, degree), (digit) => Number(mod(-digit, p)));
    this.digits = new Float64Array(degree);
    this.product = new Float64Array(2 * degree - 1);
  }

  add(a: number, b: number): number {
    // The sum of the integers, less what each digit would carry.
    const p = this.p;
    let sum = a + b;
    for (let place = p; a > 0 && b > 0; place *= p) {
      const restA = Math.floor(a / p);
      const restB = Math.floor(b / p);
      if (a + b - (restA + restB) * p >= p) sum -= place;
      a = restA;
      b = restB;
    }
    return sum >>> 0;
  }
  sub(a: number, b: number): number {
    const p = this.p;
    let difference = a - b;
    for (let place = p; b > 0; place *= p) {
      const restA = Math.floor(a / p);
      const restB = Math.floor(b / p);
      if (a - restA * p < b - restB * p) difference += place;
      a = restA;
      b = restB;
    }
    return difference >>> 0;
  }
  mul(a: number, b: number): number {
    const { p, degree, digits, product } = this;
    for (let i = 0; i < degree; i++) {
      const rest = Math.floor(a / p);
      digits[i] = a - rest * p;
      a = rest;
    }
    for (let i = 0; i < product.length; i++) product[i] = 0;
    for (let j = 0; b > 0; j++) {
      const rest = Math.floor(b / p);
      const digit = b - rest * p;
      for (let i = 0; i < degree; i++) product[i + j] += digit * digits[i];
      b = rest;
    }
    return this.reduce(product);
  }
  /** The element with these 2m - 1 coefficients, each below 2^50. Overwrites them. */
  private reduce(product: Float64Array): number {
    const { p, degree, wrap } = this;
    let element = 0;
    for (let j = product.length - 1; j >= 0; j--) {
      const digit = product[j] - Math.floor(product[j] / p) * p;
      if (j < degree) element = element * p + digit;
      else if (digit > 0) for (let i = 0; i < degree; i++) product[j - degree + i] += digit * wrap[i];
    }
    return element >>> 0;
  }
}

/** GF(p^m) on bigints. Under a reducible modulus, `inv` gives 0 for what has no inverse. */
export class BigExtension extends BigIntScalars {
  /** The nonzero terms of x^m. */
  private readonly wrap: { index: number; digit: bigint }[];
  /** Bits that hold a coefficient of a product before reduction. */
  private readonly slot: number;

  constructor(
    p: bigint,
    degree: number,
    private readonly modulus: bigint,
  ) {
    super(p, degree);
    this.wrap = this.digits(modulus).flatMap((digit, index) => (digit ? [{ index, digit: p - digit }] : []));
    this.slot = bitLength(BigInt(degree) * p * p);
  }

  private digits(a: bigint): bigint[] {
    return toDigits(a, this.characteristic, this.degree);
  }
  add(a: bigint, b: bigint): bigint {
    const p = this.characteristic;
    let sum = a + b;
    for (let place = p; a > 0n && b > 0n; place *= p, a /= p, b /= p) if ((a % p) + (b % p) >= p) sum -= place;
    return sum;
  }
  sub(a: bigint, b: bigint): bigint {
    const p = this.characteristic;
    let difference = a - b;
    for (let place = p; b > 0n; place *= p, a /= p, b /= p) if (a % p < b % p) difference += place;
    return difference;
  }
  mul(a: bigint, b: bigint): bigint {
    // Kronecker substitution: one product of integers in base 2^slot.
    const shift = BigInt(this.slot);
    const left = fromDigits(this.digits(a), 1n << shift);
    let packed = left * (a === b ? left : fromDigits(this.digits(b), 1n << shift));
    const product: bigint[] = [];
    for (let i = 1; i < 2 * this.degree; i++, packed >>= shift) product.push(BigInt.asUintN(this.slot, packed));
    const { characteristic: p, degree, wrap } = this;
    let element = 0n;
    for (let j = product.length - 1; j >= 0; j--) {
      const coefficient = product[j] % p;
      if (j < degree) element = element * p + coefficient;
      else for (const { index, digit } of wrap) product[j - degree + index] += coefficient * digit;
    }
    return element;
  }
  override inv(a: bigint): bigint {
    // Euclid's algorithm, with r = u a and s = v a modulo the modulus. Neither r nor s has a leading zero.
    const p = this.characteristic;
    const trim = (f: bigint[]): bigint[] => {
      while (f.at(-1) === 0n) f.pop();
      return f;
    };
    const addMultiple = (f: bigint[], g: bigint[], factor: bigint, gap: number): void => {
      while (f.length < g.length + gap) f.push(0n);
      for (let i = 0; i < g.length; i++) f[i + gap] = (f[i + gap] + factor * g[i]) % p;
    };
    let [r, s] = [toDigits(this.modulus, p, this.degree + 1), trim(this.digits(a))];
    let [u, v]: bigint[][] = [[], [1n]];
    while (s.length > 0) {
      const leadInverse = inverseMod(s[s.length - 1], p);
      if (s.length === 1) {
        const inverse = v.map((digit) => (digit * leadInverse) % p);
        return fromDigits(inverse, p);
      }
      for (; r.length >= s.length; trim(r)) {
        const factor = ((p - r[r.length - 1]) * leadInverse) % p;
        addMultiple(u, v, factor, r.length - s.length);
        addMultiple(r, s, factor, r.length - s.length);
      }
      [r, s, u, v] = [s, r, v, u];
    }
    return 0n;
  }
}
