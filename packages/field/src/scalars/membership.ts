// Telling a field's elements from other values.
import { describe } from '../arguments.js';

/** Which values are a field's elements, and how they are written. */
export interface Membership<E> {
  isElement(value: unknown): value is E;
  check(value: unknown, label: string): E;
  format(a: E): string;
}

/** The membership of a field whose elements are told by a test. `expected` ends the error message. */
export function membership<E>(
  isElement: (value: unknown) => value is E,
  format: (a: E) => string,
  expected: string,
): Membership<E> {
  const check = (value: unknown, label: string): E => {
    if (isElement(value)) return value;
    throw new TypeError(`${label} is ${describe(value)}, but ${expected}`);
  };
  return { isElement, check, format: (a) => format(check(a, 'the value to format')) };
}
