/** Fields and their elements in JSON. */
import { z } from 'zod';
import { parseInteger } from '../numbers.js';
import { expanded, expecting, orText, record } from '../validation.js';
import { parseFieldSpec } from './fields.js';

/** A field element or order. Text may also be hexadecimal, or a power. */
export const wholeNumber = orText(
  (text) => {
    const value = parseInteger(text, 'the value');
    return /^\d+$/.test(text) || value > 2n ** 32n ? String(value) : Number(value);
  },
  z.custom<number | string>(
    (value) => (typeof value === 'string' ? /^\d+$/.test(value) : Number.isSafeInteger(value) && Number(value) >= 0),
    expecting('a whole number, in a string if it is above 2^32'),
  ),
);

/** A field may be text, and its modulus may be a polynomial or stand alone. */
function expandField(input: unknown): unknown {
  if (typeof input === 'string') return parseFieldSpec(input);
  const { order, modulus } = Object(input);
  const isWritten = (value: unknown): boolean => typeof value === 'string' || Number.isSafeInteger(value);
  const needsReading =
    order === undefined
      ? isWritten(modulus)
      : isWritten(order) && /[^\d]/.test(typeof modulus === 'string' ? modulus : '');
  return needsReading ? { ...(input as object), ...parseFieldSpec(order?.toString(), String(modulus)) } : input;
}

export const fieldSchema = expanded(expandField, record({ order: wholeNumber, modulus: wholeNumber.optional() }));
