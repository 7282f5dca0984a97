// Polynomials in y over K[[x]] / (x^precision). Row j is the series that multiplies y^j.
import type { Address, Kernel, Span } from '@rs/field/kernel';

/** Row j is the `precision` elements at `at + j step`. Taking rows, truncating and dividing by x copy nothing. */
export interface Bivariate {
  readonly at: Address;
  readonly rows: number;
  readonly step: number;
  readonly precision: number;
}

/** A monic polynomial, stored without its leading 1: its degree is `tail.rows`. */
export interface Monic {
  readonly tail: Bivariate;
}

export function zero<E>(K: Kernel<E>, rows: number, precision: number): Bivariate {
  return { at: K.zeros(rows * precision), rows, step: precision, precision };
}

export function oneRow({ at, length }: Span): Bivariate {
  return { at, rows: 1, step: length, precision: length };
}

/** Rows `from` to `to - 1`, as far as they exist. */
export function rowRange(A: Bivariate, from: number, to = A.rows): Bivariate {
  return {
    at: A.at + from * A.step,
    rows: Math.max(0, Math.min(to, A.rows) - from),
    step: A.step,
    precision: A.precision,
  };
}

export function upsideDown(A: Bivariate): Bivariate {
  return { at: A.at + (A.rows - 1) * A.step, rows: A.rows, step: -A.step, precision: A.precision };
}

export function truncated(A: Bivariate, precision: number): Bivariate {
  return precision < A.precision ? { at: A.at, rows: A.rows, step: A.step, precision } : A;
}

/** A without its terms below x^power, divided by x^power. */
export function dividedByX(A: Bivariate, power: number): Bivariate {
  return { at: A.at + power, rows: A.rows, step: A.step, precision: Math.max(0, A.precision - power) };
}

/** A contiguous copy, cut or filled up with zeros. */
export function copied<E>(K: Kernel<E>, A: Bivariate, rows: number, precision: number): Bivariate {
  const at = rows > A.rows || precision > A.precision ? K.zeros(rows * precision) : K.allocate(rows * precision);
  K.copyRows(at, precision, A.at, A.step, Math.min(rows, A.rows), Math.min(precision, A.precision));
  return { at, rows, step: precision, precision };
}

/** Frees everything from `mark` up except A, which has a positive step. */
export function kept<E>(K: Kernel<E>, mark: Address, A: Bivariate): Bivariate {
  K.release(mark);
  return A.at < mark ? A : copied(K, A, A.rows, A.precision);
}

/** out += factor A, where both have coefficients. */
export function addInto<E>(K: Kernel<E>, out: Bivariate, A: Bivariate, factor: E): void {
  const length = Math.min(out.precision, A.precision);
  const rows = Math.min(out.rows, A.rows);
  if (out.step === length && A.step === length) return K.axpy(out.at, A.at, factor, rows * length);
  for (let j = 0; j < rows; j++) K.axpy(out.at + j * out.step, A.at + j * A.step, factor, length);
}

/** The greatest power of x that divides A; its precision if it is zero. */
export function valuation<E>(K: Kernel<E>, A: Bivariate): number {
  let least = A.precision;
  for (let j = 0; j < A.rows && least > 0; j++) least = K.valuation(A.at + j * A.step, least);
  return least;
}

/** A without the zero rows at its top. */
export function withoutZeroRows<E>(K: Kernel<E>, A: Bivariate): Bivariate {
  let { rows } = A;
  while (rows > 0 && K.valuation(A.at + (rows - 1) * A.step, A.precision) === A.precision) rows--;
  return rows < A.rows ? rowRange(A, 0, rows) : A;
}

/** A cut to its degree in x, at most `precision` terms. */
export function shortened<E>(K: Kernel<E>, A: Bivariate, precision: number): Bivariate {
  const limit = Math.min(precision, A.precision);
  let length = 0;
  for (let j = 0; j < A.rows && length < limit; j++) length += K.trimmed(A.at + j * A.step + length, limit - length);
  return truncated(A, length);
}

/** A(0, y), trimmed. */
export function atZero<E>(K: Kernel<E>, A: Bivariate): Span {
  const at = K.allocate(A.rows);
  K.transpose(at, A.rows, A.at, A.step, A.rows, 1);
  return { at, length: K.trimmed(at, A.rows) };
}

/** A(x^t y), without the rows that this pushes past the precision. */
export function stretched<E>(K: Kernel<E>, A: Bivariate, t: number, precision: number): Bivariate {
  const out = zero(K, Math.min(A.rows, Math.ceil(precision / t)), precision);
  for (let j = 0; j < out.rows; j++) {
    K.copy(out.at + j * (precision + t), A.at + j * A.step, Math.min(A.precision, precision - j * t));
  }
  return out;
}

/** A monic polynomial with its leading 1 written out. */
export function whole<E>(K: Kernel<E>, { tail }: Monic, precision: number): Bivariate {
  const out = copied(K, tail, tail.rows + 1, precision);
  K.set(out.at + tail.rows * precision, K.scalars.one);
  return out;
}

/** The derivative in y. */
export function derivativeOf<E>(K: Kernel<E>, { tail }: Monic, precision: number): Bivariate {
  const F = K.scalars;
  const out = copied(K, rowRange(tail, 1), tail.rows, precision);
  for (let j = 1; j < tail.rows - 1; j++)
    K.scale(out.at + j * precision, out.at + j * precision, F.fromInteger(j + 1), precision);
  K.set(out.at + (tail.rows - 1) * precision, F.fromInteger(tail.rows));
  return out;
}
