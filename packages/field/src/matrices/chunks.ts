// Matrix products by a transform that runs across the entries. Each entry is cut into chunks of `width` coefficients, as
// a polynomial in y = x^width, and y is evaluated. What remains at each point is a product of matrices of chunks: of
// constants, if the field has enough points, and otherwise a problem of the same kind.
//
// A middle product runs the transposed algorithm, in which B and the result swap their roles. It needs only as many
// points as B has chunks, and these then overlap.
import type { Address, Kernel } from '../bulk/kernel.js';
import { CALL_COST, rowCost, TRANSPOSE_COST } from '../thresholds.js';
import { isMiddle, type MatrixShape, type PolynomialMatrix } from './matrix.js';

export type Method = <E>(
  K: Kernel<E>,
  C: PolynomialMatrix,
  A: PolynomialMatrix,
  B: PolynomialMatrix,
  shape: MatrixShape,
) => void;

export interface Plan {
  readonly method: Method;
  /** Estimated nanoseconds. */
  readonly cost: number;
}

const constants: Method = (K, C, A, B, { rows, terms, columns }) => {
  K.clear(C.at, rows * columns);
  K.addProduct(C.at, columns, A.at, terms, B.at, columns, rows, terms, columns);
};

interface Chunks {
  readonly levels: number;
  readonly points: number;
  readonly isDual: boolean;
  /** The product at one point. Its `left` is the width. */
  readonly small: MatrixShape;
  readonly method: Method;
}

/** `plan` finds the method for the products of chunks. */
export function chunkPlan<E>(
  K: Kernel<E>,
  shape: MatrixShape,
  plan: (K: Kernel<E>, shape: MatrixShape) => Plan,
): Plan | undefined {
  const { rowFourier: fourier, costs } = K;
  const { rows, terms, columns, left, right, from, to } = shape;
  const isDual = isMiddle(shape);
  const other = isDual ? to - from : right;
  if (fourier === undefined || fourier.levels < 3 || left + other < 8) return undefined;
  const pointsAt = (width: number): number => Math.ceil(left / width) + Math.ceil(other / width) - 1;
  // Where the matrices are too small to fill vectors, the chunks must.
  let width = rows * terms > 1 ? 1 : 2 * costs.lanes;
  if (left <= width) return undefined;
  while (pointsAt(width) > 2 ** fourier.levels) width *= 2;
  const points = pointsAt(width);
  const levels = Math.ceil(Math.log2(points));
  const long = 2 * width - 1;
  const small = {
    rows,
    terms,
    columns,
    left: width,
    right: isDual ? long : width,
    from: isDual ? width - 1 : 0,
    to: long,
  };
  const { method, cost } =
    width > 1
      ? plan(fourier.values, small)
      : { method: constants, cost: CALL_COST + rows * terms * (columns + costs.lanes) * costs.product };
  const entries = terms * (rows * width + columns * small.right) + rows * columns * (long - small.from);
  const moved = terms * (rows * left + columns * right) + rows * columns * (to - from);
  return {
    method: (K, C, A, B) => byChunks(K, C, A, B, from, { levels, points, isDual, small, method }),
    cost: moved * TRANSPOSE_COST + points * (cost + rowCost(costs) + levels * entries * fourier.cost),
  };
}

/** Chunk i of all entries, for i < count, as `length` coefficients from first + i gap on. Those outside M stay as they are. */
// prettier-ignore
function cut<E>(K: Kernel<E>, out: Address, M: PolynomialMatrix, first: number, gap: number, length: number, count: number): void {
  const entries = M.rows * M.columns;
  if (length === 1) return K.transpose(out + (gap < 0 ? first * entries : 0), gap * entries, M.at + (gap < 0 ? 0 : first), M.length, entries, count);
  for (let i = 0, start = first; i < count; i++, start += gap, out += entries * length) {
    const [from, to] = [Math.max(0, start), Math.min(M.length, start + length)];
    if (from < to) K.copyRows(out + from - start, length, M.at + from, M.length, entries, to - from);
  }
}

// prettier-ignore
function byChunks<E>(
  K: Kernel<E>, C: PolynomialMatrix, A: PolynomialMatrix, B: PolynomialMatrix, from: number,
  { levels, points, isDual, small, method }: Chunks,
): void {
  const fourier = K.rowFourier!;
  const width = small.left;
  const room = 2 ** levels;
  const evaluated = (M: PolynomialMatrix, first: number, gap: number, length: number, dual: boolean): PolynomialMatrix => {
    const step = M.rows * M.columns * length;
    const count = Math.min(points, Math.ceil((gap < 0 ? M.length : M.length - first) / width));
    const at = K.zeros(room * step);
    cut(K, at, M, first, gap, length, count);
    fourier.evaluate(at, levels, step, count * step, dual, points);
    return { at, rows: M.rows, columns: M.columns, length };
  };
  const a = isDual ? evaluated(A, A.length - width, -width, width, false) : evaluated(A, 0, width, width, false);
  const b = evaluated(B, isDual ? from - A.length + 1 : 0, width, small.right, isDual);

  const length = small.to - small.from;
  const entries = C.rows * C.columns;
  const c = { at: K.allocate(room * entries * length), rows: C.rows, columns: C.columns, length };
  const atPoint = (M: PolynomialMatrix, i: number): PolynomialMatrix => ({ at: M.at + i * M.rows * M.columns * M.length, rows: M.rows, columns: M.columns, length: M.length });
  const mark = K.mark();
  for (let i = 0; i < points; i++) {
    method(fourier.values, atPoint(c, i), atPoint(a, i), atPoint(b, i), small);
    K.release(mark);
  }
  fourier.interpolate(c.at, levels, entries * length, isDual, points);
  const first = isDual ? 0 : from;
  if (width === 1) return K.transpose(C.at, C.length, c.at + first * entries, entries, C.length, entries);

  // The products of neighbouring chunks may overlap, so even and odd ones are laid out apart and then added.
  const halves = [C.at, K.zeros(entries * C.length)];
  K.clear(C.at, entries * C.length);
  for (let i = 0, start = -first; i < points; i++, start += width) {
    const [low, high] = [Math.max(0, start), Math.min(C.length, start + length)];
    if (low < high) K.copyRows(halves[i & 1] + low, C.length, atPoint(c, i).at + low - start, length, entries, high - low);
  }
  K.add(C.at, C.at, halves[1], entries * C.length);
}
