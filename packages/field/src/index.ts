export type { Field, FieldSpec, FiniteField, Integer, Vector } from './fields/types.js';
export { fieldFromSpec, GF, type FieldOptions } from './fields/finite.js';
export { type Polynomials, polynomials } from './polynomials/ring.js';
export type { Root } from './polynomials/roots.js';
export { defineField, type FieldDefinition } from './fields/custom.js';
export { babyBear, goldilocks, koalaBear, mersenne31 } from './fields/named.js';
export { QQ, rational } from './fields/rationals.js';
export type { Rational } from './fields/scalars/rational.js';
