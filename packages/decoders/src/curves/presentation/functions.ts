// The elements of a free K[x]-module with the basis v_j, as single vectors.
//
// A function is a Span that holds the coefficient of x^i v_j at its order, rank i + least[j], and zero at the gaps. So a
// trimmed function ends in its leading term, and multiplying by x moves it up by `rank` places.
import { type Kernel, type PolynomialMatrix, type Span, trim } from '@rs/field/kernel';

/** The orders of the v_j, which differ modulo their number. */
export interface Grading {
  readonly least: readonly number[];
}

/** The function of this order with the single coefficient 1. */
export function monomial<E>(K: Kernel<E>, order: number): Span {
  const at = K.zeros(order + 1);
  K.set(at + order, K.scalars.one);
  return { at, length: order + 1 };
}

/** For each row, the sum of v_j times entry j, trimmed. The last columns may be left out. */
export function functionsOf<E>(K: Kernel<E>, { least }: Grading, M: PolynomialMatrix): Span[] {
  const rank = least.length;
  const length = rank * M.length + Math.max(0, ...least.slice(0, M.columns));
  return Array.from({ length: M.rows }, (_, i) => {
    const at = K.zeros(length);
    for (let j = 0; j < M.columns; j++)
      K.transpose(at + least[j], rank, M.at + (i * M.columns + j) * M.length, 1, 1, M.length);
    return trim(K, { at, length });
  });
}

/** Undoes `functionsOf`. */
export function coordinatesOf<E>(K: Kernel<E>, { least }: Grading, functions: readonly Span[]): PolynomialMatrix {
  const rank = least.length;
  const longest = functions.reduce((most, f) => Math.max(most, f.length), 0);
  const length = Math.max(1, Math.ceil((longest - Math.min(...least)) / rank));
  const at = K.zeros(functions.length * rank * length);
  functions.forEach((f, i) => {
    for (let j = 0; j < rank; j++) {
      const count = Math.ceil((f.length - least[j]) / rank);
      if (count > 0) K.transpose(at + (i * rank + j) * length, 1, f.at + least[j], rank, count, 1);
    }
  });
  return { at, rows: functions.length, columns: rank, length };
}
