// Any window of coefficients of a product of polynomial matrices, by the cheapest of six methods.
import type { Kernel } from '../bulk/kernel.js';
import { productCost, productInto, transformFor } from '../polynomials/product.js';
import { CALL_COST } from '../thresholds.js';
import { chunkPlan, type Method, type Plan } from './chunks.js';
import { byEvaluation, evaluationCost } from './evaluation.js';
import type { MatrixShape, PolynomialMatrix } from './matrix.js';
import { transformed, transformedCost } from './transformed.js';

/** Coefficients `from` to `to - 1` of A B, for 0 <= from < to <= A.length + B.length - 1. By default, all. */
export function multiplyMatrices<E>(
  K: Kernel<E>,
  A: PolynomialMatrix,
  B: PolynomialMatrix,
  from = 0,
  to = A.length + B.length - 1,
): PolynomialMatrix {
  const { rows } = A;
  const { columns } = B;
  const C = { at: K.allocate(rows * columns * (to - from)), rows, columns, length: to - from };
  const shape = { left: A.length, right: B.length, from, to, terms: A.columns, rows, columns };
  const mark = K.mark();
  plan(K, shape).method(K, C, A, B, shape);
  K.release(mark);
  return C;
}

/** Estimated nanoseconds for `multiplyMatrices`. */
export function matrixProductCost<E>(K: Kernel<E>, shape: MatrixShape): number {
  return plan(K, shape).cost;
}

function plan<E>(K: Kernel<E>, shape: MatrixShape): Plan {
  const { rows, terms, columns, left, right, from, to } = shape;
  const { lanes, product } = K.costs;
  let best = {
    method: schoolbook as Method,
    cost: terms * columns * (CALL_COST + rows * (left + 2) * (to - from + lanes - 1) * product),
  };
  const consider = (method: Method, cost: number): void => {
    if (cost < best.cost) best = { method, cost };
  };
  consider(byEvaluation, evaluationCost(K, shape));
  consider(entryByEntry, rows * terms * columns * (2 * CALL_COST + productCost(K, left, right)));
  const transform = transformFor(K, shape);
  if (transform !== undefined)
    consider((K, C, A, B) => transformed(K, C, A, B, shape, transform), transformedCost(transform, shape));
  const chunks = chunkPlan(K, shape, plan);
  if (chunks !== undefined) consider(chunks.method, chunks.cost);
  const own = K.matrixProduct?.(shape);
  if (own !== undefined) consider((_, C, A, B) => own.multiply(C.at, A.at, B.at), own.cost);
  return best;
}

const schoolbook: Method = (K, C, A, B, { rows, terms, columns, left, right, from, to }) => {
  let { at, length: step } = B;
  if (from < left - 1 || to > right) {
    step = right + left - 1;
    at = K.zeros(terms * columns * step + left) + left - 1;
    K.copyRows(at, step, B.at, right, terms * columns, right);
  }
  K.clear(C.at, rows * columns * C.length);
  for (let k = 0; k < terms; k++) {
    for (let j = 0; j < columns; j++) {
      const b = at + (k * columns + j) * step + from;
      K.addProduct(C.at + j * C.length, columns * C.length, A.at + k * left, terms * left, b, -1, rows, left, C.length);
    }
  }
};

const entryByEntry: Method = (K, C, A, B, { rows, terms, columns, left, right, from, to }) => {
  const product = K.allocate(C.length);
  K.clear(C.at, rows * columns * C.length);
  for (let ik = 0; ik < rows * terms; ik++) {
    const a = A.at + ik * left;
    const na = K.trimmed(a, left);
    for (let j = 0; j < columns && na > 0; j++) {
      const b = B.at + ((ik % terms) * columns + j) * right;
      const c = C.at + (Math.floor(ik / terms) * columns + j) * C.length;
      productInto(K, product, a, na, b, K.trimmed(b, right), from, to);
      K.add(c, c, product, C.length);
    }
  }
};
