// Koetter's iteration, the engine's base case. It takes the conditions one at a time: the row of least degree that
// violates a condition cancels it in the others, and is then multiplied by x - a.
//
// A row is its residual followed by its polynomials, lowest degree first and interleaved, so one vector operation
// updates both.
import type { Address, Kernel, PolynomialMatrix } from '@rs/field/kernel';
import type { InterpolationProblem } from './problem.js';
import type { Residual } from './residuals.js';

/** The rows, below the bound, of a reduced basis of the solutions, with their shifted degrees. */
export interface Basis {
  readonly matrix: PolynomialMatrix;
  readonly degrees: readonly number[];
}

/** With `leastOnly`, only a row of least degree is returned. Leaves scratch on the stack. */
export function iterate<E>(
  K: Kernel<E>,
  { xWeight, bound }: InterpolationProblem<E>,
  nodes: readonly E[][],
  residuals: readonly Residual[],
  shifts: readonly number[],
  leastOnly: boolean,
): Basis {
  const F = K.scalars;
  const m = shifts.length;
  const count = residuals.reduce((sum, R) => sum + R.columns * R.length, 0);
  const diagonal = K.allocate(count);
  const links = K.allocate(count);
  let step = count + m * (Math.ceil((2 * count) / m) + 2);
  let at = K.zeros(m * step + 1) + 1;
  for (let f = 0, column = 0; f < residuals.length; column += residuals[f].columns * residuals[f].length, f++) {
    triangulate(K, residuals[f], nodes[f], at + column, step, diagonal + column, links + column);
  }
  for (let i = 0; i < m; i++) K.set(at + i * step + count + i, F.one);

  const degrees = [...shifts];
  const drop = (row: number): void => {
    const last = degrees.length - 1;
    K.copy(at + row * step, at + last * step, step);
    degrees[row] = degrees[last];
    degrees.pop();
  };
  for (let i = m - 1; i >= 0; i--) if (degrees[i] >= bound) drop(i);

  let longest = m;
  for (let column = 0; column < count; column++) {
    let pivot = -1;
    for (let i = 0, least = Infinity; i < degrees.length; i++) {
      if (degrees[i] < least && !K.isZero(at + i * step + column)) least = degrees[(pivot = i)];
    }
    if (pivot < 0) continue;
    const length = K.trimmed(at + pivot * step + count, longest);
    K.eliminate(at + column, step, degrees.length, pivot, count - column + length);
    if ((degrees[pivot] += xWeight) >= bound) {
      drop(pivot);
      continue;
    }
    longest = Math.max(longest, length + m);
    if (count + longest + m > step) {
      const wider = K.zeros(2 * step * degrees.length + 1) + 1;
      K.copyRows(wider, 2 * step, at, step, degrees.length, step);
      at = wider;
      step *= 2;
    }
    const a = K.get(diagonal + column);
    const polynomials = at + pivot * step + count;
    K.bidiagonal(polynomials - count + column, diagonal + column, links + column, a, count - column);
    K.copy(polynomials + m, polynomials, length);
    K.clear(polynomials, m);
    K.axpy(polynomials, polynomials + m, F.neg(a), length);
  }

  let rows = degrees.map((_, i) => i);
  if (leastOnly && rows.length > 0) rows = [rows.reduce((best, i) => (degrees[i] < degrees[best] ? i : best))];
  const length = Math.ceil(longest / m);
  const matrix = { at: K.allocate(rows.length * m * length), rows: rows.length, columns: m, length };
  rows.forEach((row, i) => K.transpose(matrix.at + i * m * length, length, at + row * step + count, m, length, m));
  return { matrix, degrees: rows.map((row) => degrees[row]) };
}

/**
 * Rewrites each sequence s as the values u_t = (product over r > t of (x - a_r)) s, at its first term. Then
 * x u_t = a_t u_t + u_(t-1), so x acts by a bidiagonal matrix, and the first nonzero column is always a simple
 * condition at one node. Writes the values into the rows at `out`, and that matrix into `diagonal` and `links`.
 */
// prettier-ignore
function triangulate<E>(
  K: Kernel<E>, R: Residual, nodes: readonly E[], out: Address, step: number, diagonal: Address, links: Address,
): void {
  const { rows, columns, length } = R;
  if (length === 0) return;
  const F = K.scalars;
  const count = rows * columns;
  // Term by term and last term first, so that applying x - a to all sequences is one vector operation in place.
  const terms = K.allocate(length * count);
  K.transpose(terms + (length - 1) * count, -count, R.at, length, count, length);
  for (let t = length - 1; t > 0; t--) K.axpy(terms, terms + count, F.neg(nodes[t]), t * count);
  for (let i = 0; i < rows; i++) K.transpose(out + i * step, length, terms + i * columns, count, length, columns);
  K.release(terms);

  K.write(diagonal, nodes);
  for (let t = 0; t < length; t++) K.set(links + t, t > 0 ? F.one : F.zero);
  for (const list of [diagonal, links]) K.copyRows(list + length, length, list, 0, columns - 1, length);
}
