import type { Kernel } from '../bulk/types.js';

/** The two representations of a finite field's elements. */
export type Integer = number | bigint;

/** A plain or typed array of elements. Functions of this toolkit never change one. */
export type Vector<E> = ArrayLike<E>;

/** The scalar operations of an exact field, with no checks on their arguments. */
export interface Arithmetic<E> {
  readonly zero: E;
  readonly one: E;
  add(a: E, b: E): E;
  sub(a: E, b: E): E;
  neg(a: E): E;
  mul(a: E, b: E): E;
  /** The inverse of a nonzero element. */
  inv(a: E): E;
  div(a: E, b: E): E;
  /** a^exponent, with 0^0 = 1. A negative exponent needs a nonzero base. */
  pow(a: E, exponent: Integer): E;
  equals(a: E, b: E): boolean;
  /** The image of an integer of either sign: `one` added to itself `n` times. */
  fromInteger(n: Integer): E;
}

/** How the distinct roots of a polynomial are found in a field. */
export type RootSource<E> =
  | {
      readonly order: bigint;
      /** The element whose integer form is `index`, for 0 <= index < order. */
      element(index: Integer): E;
    }
  | {
      readonly order?: undefined;
      /** The distinct roots of a polynomial of degree 2 or more, given constant term first. */
      roots(coefficients: E[]): E[];
    };

/** All that a kernel knows of its field. */
export type Scalars<E> = Arithmetic<E> &
  RootSource<E> & {
    readonly name: string;
    /** 0n for a field that contains the rationals. */
    readonly characteristic: bigint;
    /** The order in which roots are listed; absent where the field has none. */
    compare?(a: E, b: E): number;
  };

/** An exact field. Its scalar operations check their arguments. */
export interface Field<E> extends Arithmetic<E> {
  /** Such as `GF(256)`. */
  readonly name: string;
  /** Where the bulk operations run. */
  readonly backend: 'simd' | 'portable';
  isElement(value: unknown): value is E;
  /**
   * Returns `value` if it is an element, and otherwise throws an error that starts with `label`:
   * `symbol 12 is 256, but GF(256) holds 0 to 255`.
   */
  check(value: unknown, label: string): E;
  /** An element as text. */
  format(a: E): string;
  /** Runs `work` on the field's bulk operations, and frees all that it allocated. See `@rs/field/kernel`. */
  withKernel<T>(work: (kernel: Kernel<E>) => T): T;
}

/** A finite field in JSON. Above order 2^32 both integers are decimal strings. */
export interface FieldSpec {
  readonly order: number | string;
  readonly modulus?: number | string;
}

/** GF(p^m). An element is the integer whose base-p digits are its coefficients. */
export interface FiniteField<E extends Integer = Integer> extends Field<E> {
  readonly order: E;
  readonly characteristic: E;
  /** m, the degree over the prime field. */
  readonly degree: number;
  /** The defining polynomial in integer form; undefined in a prime field. */
  readonly modulus: E | undefined;
  /** The least generator of the multiplicative group. Found on first use, which factors order - 1. */
  readonly primitiveElement: E;
  readonly spec: FieldSpec;
  /** The element with this integer form, given as a number, a bigint or a decimal string. */
  element(value: Integer | string): E;
  /** An element of multiplicative order exactly `n`: primitiveElement^((order - 1) / n). */
  rootOfUnity(n: Integer): E;
  /** The least positive exponent that takes a nonzero element to 1. */
  multiplicativeOrder(a: E): E;
}
