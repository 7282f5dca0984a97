/** What a reader of expressions decides for itself: the names, and the sizes past which a text is refused. */

export interface TextLimits {
  readonly xDegree: number;
  readonly yDegree: number;
  /** Of the rows of one polynomial, zeros included. */
  readonly coefficients: number;
  readonly coefficientDigits: number;
  readonly exponentDigits: number;
  readonly nesting: number;
  /** Operations on word-sized elements, spent on multiplying out. */
  readonly expansion: number;
  /** What to do about a text that is past `expansion`. */
  readonly advice: string;
}

export interface Dialect<E> {
  readonly limits: TextLimits;
  /** The names of x and y. Default: x and y, in either case. */
  readonly variables?: { readonly x: string; readonly y: string };
  /** A name that the text may give its polynomial, as in `Q = y^2 - x`. */
  readonly head?: string;
  /** Whether a decimal such as `0.25` or `1e-3` is read, as an exact fraction. */
  readonly decimals?: boolean;
  /** The constant that a token stands for. It has the first say. */
  constant?(token: string): E | undefined;
}
