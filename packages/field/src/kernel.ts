/**
 * The layer on which algorithms are written: polynomials that stay in a field's workspace, inside `Field.withKernel`.
 * Apart from the `check` functions and `loadChecked`, nothing here checks its arguments.
 *
 * @module
 */
export { checkArray, checkChoice, checkDistinct, checkField, checkInteger, checkKeys } from './bulk/arguments.js';
export { keep, load, loadChecked, resized, reversed } from './bulk/spans.js';
export type { Address, Fourier, Kernel, KernelCosts, ProductShape, Saved, Span, Transform } from './bulk/types.js';
export type { Arithmetic, RootSource, Scalars } from './fields/types.js';
export { entryOf, keepMatrix, matrixOf, type PolynomialMatrix } from './matrices/matrix.js';
export { matrixProductCost, type MatrixShape, multiplyMatrices } from './matrices/product.js';
export { TableCache } from './points/evaluator.js';
export { PointSet } from './points/point-set.js';
export { addMultiple, derivative, invertAll, powers, scaled, trim } from './polynomials/basics.js';
export { divide, powerModulo } from './polynomials/division.js';
export { gcd, halfGcd, pade } from './polynomials/euclid.js';
export { fromRoots, taylorShift } from './polynomials/linear-factors.js';
export { multiply, productCost, productInto, productWindow } from './polynomials/product.js';
export { roots } from './polynomials/roots.js';
export { seriesDivide, seriesInverse } from './polynomials/series.js';
