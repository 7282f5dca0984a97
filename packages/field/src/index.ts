export type { Field, FieldSpec, FiniteField } from './fields/field.js';
export type { Integer, Vector } from './arguments.js';
export { fieldFromSpec, GF, type FieldOptions } from './fields/finite.js';
export { type Polynomials, polynomials } from './ring.js';
export type { Root } from './factors/roots.js';
export { defineField, type FieldDefinition } from './fields/custom.js';
export { babyBear, goldilocks, koalaBear, mersenne31 } from './fields/named.js';
export { QQ, rational } from './fields/rationals.js';
export type { Rational } from './scalars/rational.js';
