export type { CancelSignal } from '@rs/field/kernel';
export type { SeriesRoot } from './algorithms/types.js';
export type { BivariateInput, ExpansionOptions, RootAlgorithm, RootOptions } from './input.js';
export { type PuiseuxRoot, puiseuxRoots } from './puiseux.js';
export {
  affineFactor,
  polynomialRoots,
  type RationalRoot,
  rationalRoots,
  rootsToTerms,
  seriesRoots,
  type TermOptions,
} from './roots.js';
