/** The shape of a code spec, from the keys that each family lists. */
import type { CodeSpec } from '@rs/decoders';
import { z } from 'zod';
import { fieldSchema, wholeNumber } from '../input/algebra/field-schema.js';
import { LIMITS } from '../input/limits.js';
import { expecting, expectingType, integer, listOf, oneOf, orText, record } from '../input/validation.js';
import { expandCode, FAMILIES } from './catalogue.js';
import type { SpecParts } from './family.js';

const parts: Omit<SpecParts, 'code'> = {
  field: fieldSchema,
  element: wholeNumber,
  size: integer(0, LIMITS.codeLength),
  signed: z.int(expecting('an integer')),
  boolean: z.boolean(expecting('true or false')),
  integer,
  oneOf,
  list: (item) => listOf(item, 1, LIMITS.codeLength),
  tuple: (items, what) => z.tuple(items, expecting(what)),
};

/** A spec, or a shorthand for one. Files are found from `folder`; without one, none is read. */
export function codeSchema(folder: string | undefined): z.ZodType<CodeSpec> {
  const code: z.ZodType = z.lazy(() => schema);
  const shapes = FAMILIES.flatMap((family) => Object.entries(family.specs({ ...parts, code })));
  const [first, ...others] = shapes.map(([type, shape]) => record({ type: z.literal(type), ...shape }));
  const spec = z.discriminatedUnion('type', [first, ...others], expectingType(shapes.map(([type]) => type)));
  const schema = orText((text) => expandCode(text, folder), spec) as z.ZodType<CodeSpec>;
  return schema;
}
