/** Fields and their elements in JSON. */
import { z } from 'zod';
import { parseFieldSpec, parseInteger } from './numbers.js';
import { expecting, orText, record } from './validation.js';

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

export const fieldSchema = orText(
  (text) => parseFieldSpec(text),
  record({ order: wholeNumber, modulus: wholeNumber.optional() }),
);
