export type { Field, FieldSpec, FiniteField, Integer, Vector } from './fields/types.js';
