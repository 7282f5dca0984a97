/** What the scalars of all finite fields share. Each family is a class, so that hot call sites see one shape. */
import type { Integer } from '../arguments.js';
import { mod } from '../integers/arithmetic.js';
import type { Arithmetic } from './arithmetic.js';

/** base^exponent by squaring and multiplying. */
export function power<E>(field: Pick<Arithmetic<E>, 'one' | 'mul' | 'inv'>, base: E, exponent: Integer): E {
  if (exponent < 0) return power(field, field.inv(base), -exponent);
  if (exponent < 1) return field.one;
  let result = base;
  if (exponent <= 0xffffffff) {
    const bits = Number(exponent);
    for (let i = 30 - Math.clz32(bits); i >= 0; i--) {
      result = field.mul(result, result);
      if ((bits >>> i) & 1) result = field.mul(result, base);
    }
    return result;
  }
  for (const bit of BigInt(exponent).toString(2).slice(1)) {
    result = field.mul(result, result);
    if (bit === '1') result = field.mul(result, base);
  }
  return result;
}

/** The unchecked operations of GF(p^m) on integer forms. */
export abstract class FiniteScalars<E extends Integer> implements Arithmetic<E> {
  readonly name: string;
  readonly order: bigint;
  abstract readonly zero: E;
  abstract readonly one: E;

  constructor(
    readonly characteristic: bigint,
    readonly degree: number,
  ) {
    this.order = characteristic ** BigInt(degree);
    this.name = degree > 1 && this.order > 65536n ? `GF(${characteristic}^${degree})` : `GF(${this.order})`;
  }

  abstract add(a: E, b: E): E;
  abstract sub(a: E, b: E): E;
  abstract mul(a: E, b: E): E;
  abstract equals(a: E, b: E): boolean;
  abstract element(index: Integer): E;

  neg(a: E): E {
    return this.sub(this.zero, a);
  }
  inv(a: E): E {
    return power(this, a, this.order - 2n);
  }
  div(a: E, b: E): E {
    return this.mul(a, this.inv(b));
  }
  pow(a: E, exponent: Integer): E {
    return power(this, a, exponent);
  }
  fromInteger(n: Integer): E {
    return this.element(mod(BigInt(n), this.characteristic));
  }
  compare(a: E, b: E): number {
    return a < b ? -1 : a > b ? 1 : 0;
  }
}

/** A field of order at most 2^32, whose elements are numbers. */
export abstract class NumberScalars extends FiniteScalars<number> {
  readonly zero: number = 0;
  readonly one: number = 1;
  protected readonly p: number = Number(this.characteristic);

  equals(a: number, b: number): boolean {
    return a === b;
  }
  element(index: Integer): number {
    return Number(index) >>> 0;
  }
  override fromInteger(n: Integer): number {
    if (typeof n === 'bigint') return super.fromInteger(n);
    const remainder = n % this.p;
    return (remainder < 0 ? remainder + this.p : remainder) >>> 0;
  }
}

/** A field whose elements are bigints. */
export abstract class BigIntScalars extends FiniteScalars<bigint> {
  readonly zero: bigint = 0n;
  readonly one: bigint = 1n;

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }
  element(index: Integer): bigint {
    return BigInt(index);
  }
}
