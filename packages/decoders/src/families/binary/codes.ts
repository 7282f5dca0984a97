// Binary codes from their specs.
import { fieldFromSpec, type Integer } from '@rs/field';
import type { Builders } from '../../decoding/family.js';
import { buildBch } from './bch.js';
import { buildGoppa } from './goppa.js';
import type { BchSpec, GoppaSpec } from './spec.js';
import type { StructuredBinaryCode } from './structure.js';

export const binaryBuilders: Builders<BchSpec | GoppaSpec, StructuredBinaryCode<Integer>> = {
  bch: ({ field, ...options }) => buildBch(fieldFromSpec(field), options),
  goppa: ({ field, ...options }) => buildGoppa(fieldFromSpec(field), options),
};
