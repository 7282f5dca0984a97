// Single elements: all that the layers above need to know of a field.
import type { Integer } from '../arguments.js';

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
