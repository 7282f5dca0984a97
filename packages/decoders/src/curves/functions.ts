// Functions with no pole but at infinity: the ring F[x, y] / H, a free F[x]-module with the basis y^j for j < a.
//
// A function is a Span that holds the coefficient of x^i y^j at its pole order a i + b j, and zero at the gaps. So a
// trimmed function ends in its leading term, and multiplying by x moves it up by a places.
import { type Kernel, keep, type PolynomialMatrix, type Span, trim } from '@rs/field/kernel';
import type { Equation } from './equation.js';
import type { CurveTerm } from './types.js';

interface Degrees {
  readonly a: number;
  readonly b: number;
}

/** The function of terms with j < a, trimmed. */
export function fromTerms<E>(K: Kernel<E>, { a, b }: Degrees, terms: readonly CurveTerm<E>[]): Span {
  const length = terms.reduce((most, [, i, j]) => Math.max(most, a * i + b * j + 1), 0);
  const at = K.zeros(length);
  for (const [c, i, j] of terms) K.set(at + a * i + b * j, c);
  return { at, length };
}

/** The sum of y^j times entry j of a column of at most a polynomials in x, trimmed. */
export function fromColumn<E>(K: Kernel<E>, { a, b }: Degrees, column: PolynomialMatrix): Span {
  const length = a * column.length + b * (column.rows - 1);
  const at = K.zeros(length);
  for (let j = 0; j < column.rows; j++) K.transpose(at + b * j, a, column.at + j * column.length, 1, 1, column.length);
  return trim(K, { at, length });
}

/** Undoes `fromColumn`. Powers of y past the pole order of f are left out. */
export function toColumn<E>(K: Kernel<E>, { a, b }: Degrees, f: Span): PolynomialMatrix {
  const rows = Math.min(a, Math.ceil(f.length / b));
  const length = Math.ceil(f.length / a);
  const at = K.zeros(rows * length);
  for (let j = 0; j < rows; j++) K.transpose(at + j * length, 1, f.at + b * j, a, Math.ceil((f.length - b * j) / a), 1);
  return { at, rows, columns: 1, length };
}

/** y f, which is b places longer. Moving f up turns its terms p(x) y^(a-1) into p(x) y^a, and p(x) H cancels those. */
export function timesY<E>(K: Kernel<E>, { a, b, terms }: Equation<E>, f: Span): Span {
  if (f.length === 0) return f;
  const at = K.allocate(f.length + b);
  K.clear(at, b);
  K.copy(at + b, f.at, f.length);
  const length = f.length - (a - 1) * b;
  if (length > 0) {
    const p = K.zeros(length);
    K.copyRows(p, a, f.at + (a - 1) * b, a, Math.ceil(length / a), 1);
    for (const [c, i, j] of terms) K.axpy(at + a * i + b * j, p, K.scalars.neg(c), length);
    K.release(p);
  }
  return { at, length: f.length + b };
}

/** y^j f. It shares the elements of f if nothing changes. */
export function timesPowerOfY<E>(K: Kernel<E>, equation: Equation<E>, f: Span, j: number): Span {
  const mark = K.mark();
  for (; j > 0 && f.length > 0; j--) f = keep(K, mark, timesY(K, equation, f));
  return f;
}

/** y^j f for j < a: a Groebner basis of the multiples of f. */
export function multiplesOf<E>(K: Kernel<E>, equation: Equation<E>, f: Span): Span[] {
  const multiples = [f];
  for (let j = 1; j < equation.a; j++) multiples.push(timesY(K, equation, multiples[j - 1]));
  return multiples;
}
