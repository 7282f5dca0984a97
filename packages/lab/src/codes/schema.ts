/** The shape of a code spec, from the keys that each family lists. */
import type { CodeSpec } from '@rs/decoders';
import { fieldFromSpec } from '@rs/field';
import { z } from 'zod';
import { fieldSchema, wholeNumber } from '../input/algebra/field-schema.js';
import { LIMITS } from '../input/limits.js';
import { parsePositions } from '../input/numbers.js';
import { expecting, expectingType, integer, listOf, oneOf, orText, record } from '../input/validation.js';
import { expandCode, FAMILIES } from './catalogue.js';
import type { SpecParts } from './family.js';

const parts: Omit<SpecParts, 'code'> = {
  field: fieldSchema,
  element: wholeNumber,
  size: integer(0, LIMITS.codeLength),
  positions: orText(parsePositions, listOf(integer(0, LIMITS.codeLength), 0, LIMITS.codeLength)),
  alphabet: integer(2, LIMITS.alphabet),
  signed: z.int(expecting('an integer')),
  boolean: z.boolean(expecting('true or false')),
  integer,
  oneOf,
  list: (item, least = 1) => listOf(item, least, LIMITS.codeLength),
  record,
  union: (options, what) => z.union(options, expecting(what)),
  tuple: (items, what) => z.tuple(items, expecting(what)),
};

const TEXTS = new Map(FAMILIES.flatMap(({ texts = {} }) => Object.entries(texts)));

/** A spec with its texts read over its field. What is no spec, or has no field, is left for the schema to refuse. */
function withTextsRead(input: unknown, context: z.RefinementCtx): unknown {
  const spec = { ...Object(input) };
  const readers = TEXTS.get(spec.type);
  const fieldSpec = readers && fieldSchema.safeParse(spec.field).data;
  if (!fieldSpec) return input;
  let key = 'field';
  try {
    const field = fieldFromSpec(fieldSpec);
    for (key in readers) if (key in spec) spec[key] = readers[key](spec[key], field);
    return spec;
  } catch (error) {
    context.issues.push({ code: 'custom', input, path: [key], message: `is wrong: ${(error as Error).message}` });
    return z.NEVER;
  }
}

/** A spec, or a shorthand for one. Files are found from `folder`; without one, none is read. */
export function codeSchema(folder: string | undefined): z.ZodType<CodeSpec> {
  const code: z.ZodType = z.lazy(() => schema);
  const shapes = FAMILIES.flatMap((family) => Object.entries(family.specs({ ...parts, code })));
  const [first, ...others] = shapes.map(([type, shape]) => record({ type: z.literal(type), ...shape }));
  const spec = z.discriminatedUnion('type', [first, ...others], expectingType(shapes.map(([type]) => type)));
  const schema = orText((text) => expandCode(text, folder), z.preprocess(withTextsRead, spec)) as z.ZodType<CodeSpec>;
  return schema;
}
