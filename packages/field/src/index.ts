export type { Field, FieldSpec, FiniteField, Integer, Vector } from './fields/types.js';
export { fieldFromSpec, GF, type FieldOptions } from './fields/finite.js';
export { type Polynomials, polynomials } from './polynomials/ring.js';
export type { Root } from './polynomials/roots.js';
