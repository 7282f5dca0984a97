// Eliminating a third variable z from two polynomials in z over K[[x]][y], without dividing.
import { type Kernel, load } from '@rs/field/kernel';
import { addInto, type Bivariate, oneRow, withoutZeroRows, zero } from './polynomial.js';
import { product } from './product.js';

/** The sum of sign a b over the terms, modulo x^precision. */
function sumOfProducts<E>(
  K: Kernel<E>,
  terms: readonly (readonly [sign: number, a: Bivariate, b: Bivariate])[],
  precision: number,
): Bivariate {
  const F = K.scalars;
  const sum = zero(K, Math.max(0, ...terms.map(([, a, b]) => a.rows + b.rows - 1)), precision);
  const mark = K.mark();
  for (const [sign, a, b] of terms) {
    if (a.rows === 0 || b.rows === 0) continue;
    addInto(K, sum, product(K, a, b, precision), sign > 0 ? F.one : F.neg(F.one));
    K.release(mark);
  }
  return withoutZeroRows(K, sum);
}

/**
 * Modulo x^precision, the resultant in z of the sums of A[b] z^b and B[b] z^b, which have the same formal degree M >= 1,
 * up to its sign. It is the determinant of Bezout's matrix, expanded by minors in about M 2^(M - 1) products.
 * `between` is called between them. Leaves scratch on the stack.
 */
export function resultant<E>(
  K: Kernel<E>,
  A: readonly Bivariate[],
  B: readonly Bivariate[],
  precision: number,
  between?: () => void,
): Bivariate {
  const M = A.length - 1;
  // The symmetric matrix of (A(z) B(w) - A(w) B(z)) / (z - w). Each entry adds a bracket to its upper right neighbour.
  const bezout: Bivariate[][] = Array.from({ length: M }, () => []);
  const one = oneRow(load(K, [K.scalars.one]));
  for (let i = 0; i < M; i++) {
    for (let j = i; j < M; j++) {
      const earlier = i > 0 && j + 1 < M ? [[1, one, bezout[i - 1][j + 1]] as const] : [];
      bezout[i][j] = bezout[j][i] = sumOfProducts(
        K,
        [[1, A[j + 1], B[i]], [-1, A[i], B[j + 1]], ...earlier],
        precision,
      );
      between?.();
    }
  }

  // minors[set] is that of the last rows, as many as the set has columns. Those rows have the least degrees.
  const minors = [one];
  for (let set = 1; set < 2 ** M; set++) {
    const columns = [...bezout.keys()].filter((column) => (set >> column) & 1);
    const row = bezout[M - columns.length];
    const terms = columns.map((column, i) => [i % 2 ? -1 : 1, row[column], minors[set ^ (1 << column)]] as const);
    minors.push(columns.length === 1 ? row[columns[0]] : sumOfProducts(K, terms, precision));
    between?.();
  }
  return minors[2 ** M - 1];
}
