/**
 * The root stage for a Q that is already in a field's workspace. Nothing here checks its arguments.
 *
 * @module
 */
export type { RootFinder } from './algorithms/types.js';
export { readRows } from './bivariate/arrays.js';
export type { Bivariate } from './bivariate/polynomial.js';
export { resultant } from './bivariate/resultant.js';
export { type Approximant, leadingTerms, leadingTermsOfSeries, rationalApproximants } from './exact.js';
