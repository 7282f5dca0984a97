export type { Field, FieldSpec, FiniteField, Integer, Vector } from './fields/types.js';
export { fieldFromSpec, GF, type FieldOptions } from './fields/finite.js';
