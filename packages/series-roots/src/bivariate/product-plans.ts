// Three ways to multiply in K[[x]][y]. Each takes several factors on either side, and transforms a factor once for all
// of its products.
import {
  type Address,
  type Kernel,
  matrixProductCost,
  multiplyMatrices,
  type PolynomialMatrix,
  productCost,
  productInto,
} from '@rs/field/kernel';
import { UNPLANNED_COST } from '../thresholds.js';
import { type Bivariate, rowRange, upsideDown } from './polynomial.js';

/** `count` factors, none with more rows or terms than this. */
export interface Side {
  readonly count: number;
  readonly rows: number;
  readonly precision: number;
}

/** Rows `from` to `to - 1` of the product of each left factor with each right one, to `length` terms. */
export interface Products {
  readonly left: Side;
  readonly right: Side;
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

export interface Plan {
  /** Estimated nanoseconds. */
  readonly cost: number;
  /** Writes As[i] Bs[j] into the zeros of outs[i Bs.length + j]. May leave scratch on the stack. */
  run(outs: readonly Bivariate[], As: readonly Bivariate[], Bs: readonly Bivariate[]): void;
}

/** The same products of polynomials in x alone, which lie end to end, as the results will. */
function univariate<E>(
  K: Kernel<E>,
  { left, right }: Products,
  na: number,
  nb: number,
  from: number,
  to: number,
): { cost: number; run(out: Address, a: Address, b: Address): void } {
  const count = left.count * right.count;
  // A middle product costs what the full product of its two short sides does.
  const each = productCost(K, Math.min(na, nb), Math.min(Math.max(na, nb), to - from));
  if (count === 1 || each < UNPLANNED_COST) {
    return {
      cost: count * each,
      run(out, a, b): void {
        for (let i = 0; i < left.count; i++)
          for (let j = 0; j < right.count; j++, out += to - from)
            productInto(K, out, a + i * na, na, b + j * nb, nb, from, to);
      },
    };
  }
  const shape = { rows: left.count, terms: 1, columns: right.count, left: na, right: nb, from, to };
  return {
    cost: matrixProductCost(K, shape),
    run(out, a, b): void {
      const column: PolynomialMatrix = { at: a, rows: left.count, columns: 1, length: na };
      const { at } = multiplyMatrices(K, column, { at: b, rows: 1, columns: right.count, length: nb }, from, to);
      K.copy(out, at, count * (to - from));
      K.release(at);
    },
  };
}

/** Kronecker's substitution: y is a power of x so high that the rows of a product do not meet. */
export function byKronecker<E>(K: Kernel<E>, shape: Products): Plan {
  const { left, right, from, to, length } = shape;
  const stride = left.precision + right.precision - 1;
  const na = (left.rows - 1) * stride + left.precision;
  const nb = (right.rows - 1) * stride + right.precision;
  const count = (to - from - 1) * stride + length;
  const long = univariate(K, shape, na, nb, from * stride, from * stride + count);
  const packed = (Xs: readonly Bivariate[], size: number): Address => {
    if (Xs.length === 1 && Xs[0].rows === 1) return Xs[0].at;
    const at = K.zeros(Xs.length * size);
    Xs.forEach((X, i) => K.copyRows(at + i * size, stride, X.at, X.step, X.rows, X.precision));
    return at;
  };
  return {
    cost: long.cost,
    run(outs, As, Bs): void {
      const results = K.allocate(outs.length * count);
      long.run(results, packed(As, na), packed(Bs, nb));
      outs.forEach((out, i) => K.copyRows(out.at, out.step, results + i * count, stride, to - from, length));
    },
  };
}

/**
 * Rows are transformed one by one, which pads nothing in y, and their images are convolved: term by term if they are few,
 * and otherwise by a cyclic transform of the whole sequence.
 */
export function byRows<E>(K: Kernel<E>, { left, right, from, to, length }: Products): Plan | undefined {
  const terms = Math.min(left.rows, right.rows);
  const transform = K.transform({ left: left.precision, right: right.precision, from: 0, to: length, terms });
  if (transform === undefined) return undefined;
  const { size, transformCost, termCost, sequences } = transform;
  const count = left.count * right.count;
  const direct = count * Math.min(left.rows * right.rows, terms * (to - from)) * termCost;
  // The top of a product may wrap around onto the rows below `from`.
  const levels = Math.ceil(Math.log2(Math.max(2, left.rows + right.rows - 1 - from, to)));
  const period = 2 ** levels;
  const cyclic =
    sequences && period <= sequences.longest
      ? period * ((left.count + right.count + count) * (levels + 1) * sequences.layerCost + 2 * count * termCost)
      : Infinity;
  const across = cyclic < direct ? sequences : undefined;

  const images = (X: Bivariate): Address => {
    const at = K.allocate((across ? period : X.rows) * size);
    for (let j = 0; j < X.rows; j++) transform.forward(at + j * size, X.at + j * X.step, X.precision);
    if (across) K.clear(at + X.rows * size, (period - X.rows) * size);
    across?.evaluate(at, period);
    return at;
  };
  return {
    cost:
      (left.count * left.rows + right.count * right.rows + count * (to - from)) * transformCost +
      Math.min(direct, cyclic),
    run(outs, As, Bs): void {
      const lefts = As.map(images);
      const rights = Bs.map((B) => (isSame(B, As[0]) ? lefts[0] : images(B)));
      const sums = K.allocate((across ? period : 1) * size);
      outs.forEach((out, index) => {
        const i = Math.floor(index / Bs.length);
        const k = index % Bs.length;
        if (across) {
          for (let j = 0; j < period * size; j += size)
            transform.multiply(sums + j, lefts[i] + j, 0, rights[k] + j, 0, 1);
          across.interpolate(sums, period);
        }
        for (let j = from; j < Math.min(to, As[i].rows + Bs[k].rows - 1); j++) {
          const first = Math.max(0, j - Bs[k].rows + 1);
          const pairs = Math.min(j + 1, As[i].rows) - first;
          if (!across)
            transform.multiply(sums, lefts[i] + first * size, size, rights[k] + (j - first) * size, -size, pairs);
          transform.inverse(out.at + (j - from) * out.step, across ? sums + j * size : sums);
        }
      });
    },
  };
}

function isSame(A: Bivariate, B: Bivariate): boolean {
  return A.at === B.at && A.rows === B.rows && A.step === B.step && A.precision === B.precision;
}

/**
 * In a field with a transform across rows, y is evaluated and series are multiplied at each point. Over a small field that
 * spares one of the levels of a long product, each of which doubles the work. The left factors have the fewer rows.
 */
export function byPoints<E>(K: Kernel<E>, shape: Products): Plan | undefined {
  const { left, right, from, to, length } = shape;
  const fourier = K.rowFourier;
  if (fourier === undefined || left.rows < 4) return undefined;
  // The transposed algorithm needs a point for each right row that the wanted ones draw on, zero or not.
  const isDual = to - from < right.rows;
  const points = left.rows + (isDual ? to - from : right.rows) - 1;
  const levels = Math.ceil(Math.log2(points));
  if (levels > fourier.levels) return undefined;
  const room = 2 ** levels;
  const atPoint = univariate(fourier.values, shape, left.precision, right.precision, 0, length);
  const [a, b] = [left, right].map(({ count, precision }) => count * precision);
  const c = left.count * right.count * length;

  /** Each point gets the values of all the factors, end to end. Row 0 of X goes to row `gap(X)`. */
  const evaluated = (Xs: readonly Bivariate[], side: Side, gap: (X: Bivariate) => number, dual: boolean): Address => {
    const width = side.count * side.precision;
    const at = K.zeros(room * width);
    Xs.forEach((X, i) =>
      K.copyRows(at + gap(X) * width + i * side.precision, width, X.at, X.step, X.rows, X.precision),
    );
    fourier.evaluate(at, levels, width, Math.min(points, side.rows) * width, dual, points);
    return at;
  };
  return {
    cost: points * (atPoint.cost + levels * (a + b + c) * fourier.cost),
    run(outs, As, Bs): void {
      const first = isDual ? from - left.rows + 1 : 0;
      const lefts = evaluated(isDual ? As.map(upsideDown) : As, left, (A) => (isDual ? left.rows - A.rows : 0), false);
      const reached = Bs.map((B) => rowRange(B, Math.max(0, first), first + points));
      const rights = evaluated(reached, right, () => Math.max(0, -first), isDual);
      const values = K.allocate(room * c);
      for (let i = 0; i < points; i++) atPoint.run(values + i * c, lefts + i * a, rights + i * b);
      fourier.interpolate(values, levels, c, isDual, points);
      const wanted = isDual ? values : values + from * c;
      outs.forEach((out, i) => K.copyRows(out.at, out.step, wanted + i * length, c, to - from, length));
    },
  };
}
