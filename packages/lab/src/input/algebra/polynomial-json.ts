/** Polynomials in JSON: the rows `Q[j][i]`, alone or as `{ "field": ..., "Q": ..., "precision": ... }`. */
import type { Field, FieldSpec, FiniteField } from '@rs/field';
import { z } from 'zod';
import { parseJson } from '../json.js';
import { LIMITS } from '../limits.js';
import { within } from '../messages.js';
import { decodeText } from '../text.js';
import { expecting, integer, listOf, record, validate } from '../validation.js';
import { fieldSchema } from './field-schema.js';
import { parseCoefficient } from './polynomial.js';

export interface PolynomialFile {
  readonly field?: FieldSpec | 'QQ';
  readonly precision?: number;
  readonly terms?: number;
  coefficients<E>(field: Field<E>): E[][];
}

const coefficient = z.custom<number | string>(
  (value) => Number.isSafeInteger(value) || typeof value === 'string',
  expecting('a number, or a string such as "-3/4"'),
);
const rows = listOf(listOf(coefficient, 0, LIMITS.xDegree + 1), 0, LIMITS.yDegree + 1);
const file = record({
  field: z.preprocess((field) => (field === 'QQ' ? null : field), fieldSchema.nullable()).optional(),
  Q: rows,
  precision: integer(0, LIMITS.precision).optional(),
  terms: integer(1, LIMITS.precision).optional(),
});

/** Strings and comments, which may hold digits; or a number, as its digits before and after the point and its exponent. */
const LITERAL = /"[^"\n]*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|-?(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?/g;

/** A double would round a decimal, so each becomes a string. One that JSON reads as an exact integer, such as 2.0, stays. */
function withQuotedDecimals(text: string): string {
  return text.replace(LITERAL, (literal, whole?: string, fraction?: string, exponent?: string) => {
    if (whole === undefined || (fraction ?? exponent) === undefined) return literal;
    const afterPoint = (whole + (fraction ?? '')).slice(Math.max(0, whole.length + Number(exponent ?? 0)));
    const isJson = whole !== '' && fraction !== '';
    return isJson && !/[1-9]/.test(afterPoint) && Number.isSafeInteger(Number(literal)) ? literal : `"${literal}"`;
  });
}

export function parsePolynomialJson(input: string | Uint8Array, source: string): PolynomialFile {
  const document = parseJson(withQuotedDecimals(decodeText(input, source)), source);
  const bare = Array.isArray(document.value);
  const contents = bare ? { Q: validate(rows, document, 'Q') } : validate(file, document, 'the polynomial');
  const { Q, field: spec, ...extent } = contents as z.output<typeof file>;
  return {
    ...extent,
    field: spec === null ? 'QQ' : spec,
    coefficients<E>(field: Field<E>): E[][] {
      const isExtension = (field as unknown as FiniteField).degree > 1;
      const element = (value: number | string): E =>
        typeof value === 'number' && !isExtension ? field.fromInteger(value) : parseCoefficient(field, String(value));
      const place = (j: number, i: number): string => `${document.locate(bare ? [j, i] : ['Q', j, i])}: Q[${j}][${i}]`;
      return Q.map((row, j) =>
        row.map((value, i) =>
          within(
            () => place(j, i),
            () => element(value),
          ),
        ),
      );
    },
  };
}
