/** Arithmetic in GF(2)[x] modulo a polynomial of degree m, without tables. Bit i is the coefficient of x^i. */
import { bitLength } from '../integers/arithmetic.js';
import { BigIntScalars, NumberScalars } from './base.js';

/** GF(2^m) for m <= 32. */
export class Binary32 extends NumberScalars {
  /** The low 32 bits of the modulus. */
  private readonly reducer: number;

  constructor(degree: number, modulus: bigint) {
    super(2n, degree);
    this.reducer = Number(modulus) | 0;
  }

  add(a: number, b: number): number {
    return (a ^ b) >>> 0;
  }
  sub(a: number, b: number): number {
    return (a ^ b) >>> 0;
  }
  mul(a: number, b: number): number {
    const toSign = 32 - this.degree;
    let product = 0;
    for (let term = a | 0, bits = b | 0; bits !== 0; bits >>>= 1) {
      product ^= term & -(bits & 1);
      term = (term << 1) ^ (((term << toSign) >> 31) & this.reducer);
    }
    return product >>> 0;
  }
  override inv(a: number): number {
    if (a < 2) return a;
    // Euclid's algorithm, with r = u a and s = v a. The first step cancels x^m, which may not fit.
    const first = this.degree - 31 + Math.clz32(a);
    let r = this.reducer ^ (a << first);
    let u = 1 << first;
    for (let s = a | 0, v = 1; r !== 1;) {
      let gap = Math.clz32(s) - Math.clz32(r);
      if (gap < 0) [r, s, u, v, gap] = [s, r, v, u, -gap];
      r ^= s << gap;
      u ^= v << gap;
    }
    return u >>> 0;
  }
}

/** The product in GF(2)[x], four bits of b at a time. */
function carrylessProduct(a: bigint, b: bigint): bigint {
  const multiples = [0n, a];
  for (let i = 2; i < 16; i++) multiples.push(i & 1 ? multiples[i - 1] ^ a : multiples[i >> 1] << 1n);
  const hex = b.toString(16);
  let product = 0n;
  for (let i = 0; i < hex.length; i++) {
    const code = hex.charCodeAt(i);
    product = (product << 4n) ^ multiples[code < 97 ? code - 48 : code - 87];
  }
  return product;
}

/** Multiplication by a constant in GF(2)[x], term by term if it has few. */
function multiplierBy(constant: bigint): (a: bigint) => bigint {
  const bits = [...constant.toString(2)].reverse();
  const shifts = bits.flatMap((bit, i) => (bit === '1' ? [BigInt(i)] : []));
  if (shifts.length > 8 + bits.length / 4) return (a) => carrylessProduct(a, constant);
  return (a) => shifts.reduce((sum, shift) => sum ^ (a << shift), 0n);
}

/** GF(2^m) on bigints. Under a reducible modulus, `inv` gives 0 for what has no inverse. */
export class BigBinary extends BigIntScalars {
  private readonly shift: bigint;
  /** Barrett's reduction multiplies by x^(2m) div modulus and by the modulus, both without their leading terms. */
  private readonly timesReciprocal: (a: bigint) => bigint;
  private readonly timesTail: (a: bigint) => bigint;

  constructor(
    degree: number,
    private readonly modulus: bigint,
  ) {
    super(2n, degree);
    this.shift = BigInt(degree);
    let reciprocal = 0n;
    for (let i = 0, remainder = this.order; i <= degree; i++) {
      const bit = remainder >> this.shift;
      reciprocal = (reciprocal << 1n) | bit;
      remainder = (bit ? remainder ^ modulus : remainder) << 1n;
    }
    this.timesReciprocal = multiplierBy(reciprocal ^ this.order);
    this.timesTail = multiplierBy(modulus ^ this.order);
  }

  add(a: bigint, b: bigint): bigint {
    return a ^ b;
  }
  sub(a: bigint, b: bigint): bigint {
    return a ^ b;
  }
  mul(a: bigint, b: bigint): bigint {
    return this.reduce(carrylessProduct(a, b));
  }
  /** The remainder of a polynomial of degree below 2m. */
  reduce(product: bigint): bigint {
    const high = product >> this.shift;
    const quotient = high ^ (this.timesReciprocal(high) >> this.shift);
    return BigInt.asUintN(this.degree, product ^ this.timesTail(quotient));
  }
  override inv(a: bigint): bigint {
    // Euclid's algorithm, with r = u a and s = v a modulo the modulus.
    let [r, s, u, v] = [a, this.modulus, 1n, 0n];
    let sLength = this.degree + 1;
    while (r > 1n) {
      let rLength = bitLength(r);
      if (rLength < sLength) [r, s, u, v, rLength, sLength] = [s, r, v, u, sLength, rLength];
      const gap = BigInt(rLength - sLength);
      r ^= s << gap;
      u ^= v << gap;
    }
    return r === 1n ? u : 0n;
  }
}
