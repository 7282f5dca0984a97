export type { SeriesRoot } from './algorithms/types.js';
export type { BivariateInput, RootAlgorithm, RootOptions } from './input.js';
export { affineFactor, polynomialRoots, type RationalRoot, rationalRoots, rootsToTerms, seriesRoots } from './roots.js';
