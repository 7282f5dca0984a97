// A field as its users see it.
import type { Integer } from '../arguments.js';
import type { Kernel } from '../bulk/kernel.js';
import type { Arithmetic } from '../scalars/arithmetic.js';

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
  /**
   * An element of multiplicative order exactly `n`: primitiveElement^((order - 1) / n). Where order - 1 cannot be factored,
   * another fixed generator takes that place, and only `n` is factored.
   */
  rootOfUnity(n: Integer): E;
  /** The least positive exponent that takes a nonzero element to 1. */
  multiplicativeOrder(a: E): E;
}
