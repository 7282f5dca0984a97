// What function fields need of matrices beyond products: kernels of constant ones, and division of polynomial ones.
import {
  type Address,
  divide,
  entryOf,
  gcd,
  keepMatrix,
  type Kernel,
  matrixOf,
  multiplyMatrices,
  type PolynomialMatrix,
  reduceRows,
  type Saved,
  type Span,
} from '@rs/field/kernel';

/** A matrix that outlives a kernel scope. */
export interface Stored extends Omit<PolynomialMatrix, 'at'> {
  readonly saved: Saved;
}

export function stored<E>(K: Kernel<E>, { at, rows, columns, length }: PolynomialMatrix): Stored {
  return { saved: K.save(at, rows * columns * length), rows, columns, length };
}

export function restored<E>(K: Kernel<E>, { saved, rows, columns, length }: Stored): PolynomialMatrix {
  return { at: K.restore(saved), rows, columns, length };
}

export function identity<E>(K: Kernel<E>, size: number): PolynomialMatrix {
  const at = K.zeros(size * size);
  for (let i = 0; i < size; i++) K.set(at + i * (size + 1), K.scalars.one);
  return { at, rows: size, columns: size, length: 1 };
}

/** The same entries in this many rows. */
export function reshaped(M: PolynomialMatrix, rows: number): PolynomialMatrix {
  return { ...M, rows, columns: (M.rows * M.columns) / rows };
}

/** Some of the rows. Shares their elements. */
export function rowsOf(M: PolynomialMatrix, from: number, rows = 1): PolynomialMatrix {
  return { ...M, at: M.at + from * M.columns * M.length, rows };
}

/** A polynomial as a matrix. */
export const single = (f: Span): PolynomialMatrix => ({ at: f.at, length: f.length, rows: 1, columns: 1 });

export function isZeroMatrix<E>(K: Kernel<E>, { at, rows, columns, length }: PolynomialMatrix): boolean {
  return K.trimmed(at, rows * columns * length) === 0;
}

export function transposed<E>(K: Kernel<E>, { at, rows, columns, length }: PolynomialMatrix): PolynomialMatrix {
  const out = K.allocate(rows * columns * length);
  if (length === 1) K.transpose(out, rows, at, columns, rows, columns);
  else
    for (let i = 0; i < rows; i++)
      K.copyRows(out + i * length, rows * length, at + i * columns * length, length, columns, length);
  return { at: out, rows: columns, columns: rows, length };
}

/** A copy whose entries have this length. */
export function padded<E>(K: Kernel<E>, M: PolynomialMatrix, length: number): PolynomialMatrix {
  const at = K.zeros(M.rows * M.columns * length);
  K.copyRows(at, length, M.at, M.length, M.rows * M.columns, Math.min(length, M.length));
  return { ...M, at, length };
}

/** U M, by one vector operation for each nonzero coefficient of U. */
export function sparseProduct<E>(K: Kernel<E>, U: PolynomialMatrix, M: PolynomialMatrix): PolynomialMatrix {
  const length = M.length + U.length - 1;
  const width = M.columns * length;
  const at = K.zeros(U.rows * width);
  const source = padded(K, M, length).at;
  K.read(U.at, U.rows * U.columns * U.length).forEach((c, index) => {
    if (c === K.scalars.zero) return;
    const [entry, shift] = [Math.floor(index / U.length), index % U.length];
    K.axpy(at + Math.floor(entry / U.columns) * width + shift, source + (entry % U.columns) * width, c, width - shift);
  });
  return keepMatrix(K, at, { at, rows: U.rows, columns: M.columns, length });
}

/** An element's products with a table, as rows. Most elements that occur have few terms. */
export function tableProduct<E>(K: Kernel<E>, element: PolynomialMatrix, table: PolynomialMatrix): PolynomialMatrix {
  const size = element.columns * element.length;
  const isSparse = size - K.zeroIndices(element.at, size).length <= 4 * element.columns;
  return reshaped((isSparse ? sparseProduct : multiplyMatrices)(K, element, table), table.rows);
}

/** Each entry by a monic p. The remainders have deg p coefficients, or one if p is 1. */
export function divided<E>(
  K: Kernel<E>,
  M: PolynomialMatrix,
  p: Span,
): { quotients: PolynomialMatrix; remainders: PolynomialMatrix } {
  const [count, degree] = [M.rows * M.columns, p.length - 1];
  const steps = Math.max(0, M.length - degree);
  const [quotients, remainders] = [steps, degree].map((terms) => {
    const length = Math.max(1, terms);
    return { ...M, at: K.zeros(count * length), length };
  });
  const mark = K.mark();
  if (steps === 0 || K.valuation(p.at, p.length) === degree) {
    K.copyRows(remainders.at, remainders.length, M.at, M.length, count, Math.min(degree, M.length));
    K.copyRows(quotients.at, steps, M.at + degree, M.length, count, steps);
  } else if (count < steps * degree) {
    for (let i = 0; i < count; i++) {
      const { quotient, remainder } = divide(K, entryOf(K, M, 0, i), p);
      K.copy(quotients.at + i * steps, quotient.at, quotient.length);
      K.copy(remainders.at + i * degree, remainder.at, remainder.length);
      K.release(mark);
    }
  } else {
    // Long division, on all entries at once.
    const slabs = K.allocate(count * M.length);
    K.transpose(slabs, count, M.at, M.length, count, M.length);
    const factors = K.read(p.at, degree).map((c) => K.scalars.neg(c));
    for (let i = steps - 1; i >= 0; i--)
      factors.forEach((c, j) => K.axpy(slabs + (i + j) * count, slabs + (i + degree) * count, c, count));
    K.transpose(remainders.at, degree, slabs, count, degree, count);
    K.transpose(quotients.at, steps, slabs + degree * count, count, steps, count);
  }
  K.release(mark);
  return { quotients, remainders };
}

/** Entry (i, j) becomes x^degree(i, j) times itself at 1 / x. No entry has a larger degree than that. */
export function flipped<E>(
  K: Kernel<E>,
  M: PolynomialMatrix,
  degree: (i: number, j: number) => number,
): PolynomialMatrix {
  const lengths = Array.from(
    { length: M.rows * M.columns },
    (_, e) => degree(Math.floor(e / M.columns), e % M.columns) + 1,
  );
  const length = lengths.reduce((most, own) => Math.max(most, own), 1);
  const at = K.zeros(lengths.length * length);
  lengths.forEach((own, e) => {
    const used = Math.min(own, M.length);
    if (used > 0) K.reverse(at + e * length + own - used, M.at + e * M.length, used);
  });
  return keepMatrix(K, at, { ...M, at, length });
}

/** A matrix over K(x), with a monic denominator. */
export interface Fractions {
  readonly numerators: PolynomialMatrix;
  readonly denominator: Span;
}

export function lowestTerms<E>(K: Kernel<E>, { numerators, denominator }: Fractions): Fractions {
  let common = denominator;
  for (let i = 0; i < numerators.rows * numerators.columns && common.length > 1; i++)
    common = gcd(K, common, entryOf(K, numerators, 0, i));
  if (common.length === 1) return { numerators, denominator };
  const { quotients } = divided(K, numerators, common);
  const entries = Array.from({ length: quotients.rows * quotients.columns }, (_, i) => entryOf(K, quotients, 0, i));
  return {
    numerators: matrixOf(K, quotients.rows, quotients.columns, entries),
    denominator: divide(K, denominator, common).quotient,
  };
}

/** The product of two constant matrices. */
export function constantProduct<E>(K: Kernel<E>, A: PolynomialMatrix, B: PolynomialMatrix): PolynomialMatrix {
  const at = K.zeros(A.rows * B.columns);
  K.addProduct(at, B.columns, A.at, A.columns, B.at, B.columns, A.rows, A.columns, B.columns);
  return { at, rows: A.rows, columns: B.columns, length: 1 };
}

/** The rows of a constant matrix, each followed by its row of the identity matrix. */
export function augmented<E>(K: Kernel<E>, { at, rows, columns }: PolynomialMatrix, passive = 0): Address {
  const width = columns + rows;
  const out = K.zeros((rows + passive) * width);
  K.copyRows(out, width, at, columns, rows, columns);
  for (let i = 0; i < rows; i++) K.set(out + i * width + columns + i, K.scalars.one);
  return out;
}

/** For each row of a constant matrix that depends on those above it, that relation. It ends in 1 at that row. */
export function relations<E>(K: Kernel<E>, M: PolynomialMatrix): PolynomialMatrix {
  const { rows, columns } = M;
  const out = K.allocate(rows * rows);
  const at = augmented(K, M);
  const width = columns + rows;
  let count = 0;
  for (let i = 0; i < rows; i++) {
    const row = at + i * width;
    const column = K.valuation(row, columns);
    if (column === columns) K.copy(out + count++ * rows, row + columns, rows);
    else K.eliminate(row + column, width, rows - i, 0, columns - column + i + 1);
  }
  K.release(out + count * rows);
  return { at: out, rows: count, columns: rows, length: 1 };
}

/** For each of some rows c, a combination of the rows of M that gives c. Both are constant, and there must be one. */
export function solved<E>(K: Kernel<E>, M: PolynomialMatrix, targets: PolynomialMatrix): PolynomialMatrix {
  const { rows, columns } = M;
  const width = columns + rows;
  const out = K.allocate(targets.rows * rows);
  const at = augmented(K, M, targets.rows);
  K.copyRows(at + rows * width, width, targets.at, columns, targets.rows, columns);
  reduceRows(K, at, rows, width, targets.rows);
  K.copyRows(out, rows, at + rows * width + columns, width, targets.rows, rows);
  K.scale(out, out, K.scalars.neg(K.scalars.one), targets.rows * rows);
  K.release(at);
  return { at: out, rows: targets.rows, columns: rows, length: 1 };
}
