/** The shape of a code spec. Whether its values make a code is for `codeFromSpec` to say. */
import type { CodeSpec } from '@rs/decoders';
import { z } from 'zod';
import { LIMITS } from './limits.js';
import { parseFieldSpec, parseInteger } from './numbers.js';
import { parseCode } from './shorthand.js';
import { expecting, expectingType, integer, listOf, oneOf, orText, record } from './validation.js';

/** A field element or order. Text may also be hexadecimal, or a power. */
const wholeNumber = orText(
  (text) => {
    const value = parseInteger(text, 'the value');
    return /^\d+$/.test(text) || value > 2n ** 32n ? String(value) : Number(value);
  },
  z.custom<number | string>(
    (value) => (typeof value === 'string' ? /^\d+$/.test(value) : Number.isSafeInteger(value) && Number(value) >= 0),
    expecting('a whole number, in a string if it is above 2^32'),
  ),
);

export const fieldSchema = orText(
  (text) => parseFieldSpec(text),
  record({ order: wholeNumber, modulus: wholeNumber.optional() }),
);

const size = integer(0, LIMITS.codeLength);
const elements = listOf(wholeNumber, 1, LIMITS.codeLength);
const points = listOf(z.tuple([wholeNumber, wholeNumber], expecting('a point [x, y]')), 1, LIMITS.codeLength);
const field = fieldSchema;

const families = [
  record({
    type: z.literal('rs'),
    field,
    n: size,
    k: size,
    firstRoot: z.int(expecting('an integer')).optional(),
    alpha: wholeNumber.optional(),
    basis: oneOf(['conventional', 'dual']).optional(),
  }),
  record({
    type: z.literal('grs'),
    field,
    n: size.optional(),
    k: size,
    points: elements.optional(),
    multipliers: elements.optional(),
  }),
  record({ type: z.literal('bch'), field, n: size, designedDistance: size }),
  record({ type: z.literal('goppa'), field, support: elements, polynomial: elements }),
  record({
    type: z.literal('ag'),
    field,
    curve: listOf(z.tuple([wholeNumber, size, size], expecting('a term [c, i, j]')), 1, LIMITS.codeLength),
    m: size,
    points: points.optional(),
  }),
  record({
    type: z.literal('hermitian'),
    field: field.optional(),
    q: integer(2, Math.floor(Math.cbrt(LIMITS.codeLength))),
    m: size,
    points: points.optional(),
  }),
] as const;

/** A spec, or a shorthand for one. */
export const codeSchema: z.ZodType<CodeSpec> = orText(
  parseCode,
  z.discriminatedUnion('type', families, expectingType(families.map(({ shape }) => shape.type.value))),
);
