// Matrix products by the kernel's transform. Each entry is transformed once: all of A, and B a few columns at a time.
import type { Address, Kernel, Transform } from '../bulk/kernel.js';
import { forwardRight } from '../polynomials/product.js';
import { COLUMN_BLOCK } from '../thresholds.js';
import type { MatrixShape, PolynomialMatrix } from './matrix.js';

/** For one term. The kernel's matrix product also makes a sum for each row and each column, as part of its method. */
function blockCost({ matrices }: Transform, { rows, columns }: MatrixShape): number {
  return (matrices?.termCost ?? Infinity) * (1 + 2 / rows + 2 / Math.min(columns, COLUMN_BLOCK));
}

export function transformedCost(transform: Transform, shape: MatrixShape): number {
  const { rows, terms, columns } = shape;
  const term = Math.min(transform.termCost, blockCost(transform, shape));
  return (rows * terms + terms * columns + rows * columns) * transform.transformCost + rows * terms * columns * term;
}

export function transformed<E>(
  K: Kernel<E>,
  C: PolynomialMatrix,
  A: PolynomialMatrix,
  B: PolynomialMatrix,
  shape: MatrixShape,
  transform: Transform,
): void {
  const { size } = transform;
  const { rows, terms, columns } = shape;
  const forward = (image: Address, M: PolynomialMatrix, entry: number, isRight: boolean): void => {
    const at = M.at + entry * M.length;
    if (isRight) forwardRight(transform, image, at, K.trimmed(at, M.length));
    else transform.forward(image, at, K.trimmed(at, M.length));
  };
  const inBlocks = blockCost(transform, shape) < transform.termCost;
  const block = inBlocks ? Math.ceil(columns / Math.ceil(columns / COLUMN_BLOCK)) : 1;
  const left = K.allocate(rows * terms * size);
  const right = K.allocate(block * terms * size);
  const sums = K.allocate((inBlocks ? rows * block : 1) * size);
  for (let entry = 0; entry < rows * terms; entry++) forward(left + entry * size, A, entry, false);
  for (let first = 0; first < columns; first += block) {
    const count = Math.min(block, columns - first);
    for (let j = 0; j < count; j++)
      for (let k = 0; k < terms; k++) forward(right + (j * terms + k) * size, B, k * columns + first + j, true);
    if (inBlocks) transform.matrices!.multiply(sums, left, right, rows, terms, count);
    for (let i = 0; i < rows; i++) {
      if (!inBlocks) transform.multiply(sums, left + i * terms * size, size, right, size, terms);
      for (let j = 0; j < count; j++)
        transform.inverse(C.at + (i * columns + first + j) * C.length, inBlocks ? sums + (i * count + j) * size : sums);
    }
  }
}
