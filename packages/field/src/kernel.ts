/**
 * The layer on which algorithms are written: polynomials that stay in a field's workspace, inside `Field.withKernel`.
 * Apart from the `check` functions and `loadChecked`, nothing here checks its arguments.
 *
 * @module
 */
export { checkArray, checkChoice, checkInteger, checkKeys } from './arguments.js';
export { checkDistinct, checkField } from './fields/arguments.js';
export { keep, load, resized, reversed } from './bulk/spans.js';
export { loadChecked } from './fields/arguments.js';
export type {
  Address,
  Fourier,
  Kernel,
  KernelCosts,
  MatrixProduct,
  ProductShape,
  RowFourier,
  Saved,
  Span,
  Transform,
} from './bulk/kernel.js';
export type { Arithmetic, RootSource, Scalars } from './scalars/arithmetic.js';
export { entryOf, keepMatrix, matrixOf, type PolynomialMatrix } from './matrices/matrix.js';
export { matrixProductCost, multiplyMatrices } from './matrices/product.js';
export type { MatrixShape } from './matrices/matrix.js';
export { isLight, reduceRows } from './matrices/rows.js';
export { TableCache } from './points/evaluator.js';
export { PointSet } from './points/point-set.js';
export { addMultiple, derivative, invertAll, powers, scaled, trim } from './polynomials/basics.js';
export { divide, powerModulo } from './polynomials/division.js';
export { gcd, halfGcd, pade } from './factors/euclid.js';
export { irreducibleFactors } from './factors/factors.js';
export { isIrreducible } from './factors/irreducible.js';
export { separableParts } from './factors/square-free.js';
export { fromRoots, taylorShift } from './polynomials/linear-factors.js';
export { multiply, productCost, productInto, productWindow } from './polynomials/product.js';
export { roots } from './factors/roots.js';
export { seriesDivide, seriesInverse } from './polynomials/series.js';
export { integers } from './integers.js';
export { isRationalKernel } from './portable/rational.js';
export { residueKernel, ZeroDivisor } from './residues.js';
export { type CancelSignal, checkSignal } from './signal.js';
