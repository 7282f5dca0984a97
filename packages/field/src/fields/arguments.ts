// Checks of the fields, and the arrays of their elements, that public functions take.
import { checkArray, describe, type Vector } from '../arguments.js';
import type { Kernel, Span } from '../bulk/kernel.js';
import type { Field, FiniteField } from './field.js';

/** Throws unless the value is a field of this package. */
export function checkField(field: unknown): void {
  if (typeof (field as Partial<Field<unknown>> | undefined)?.withKernel === 'function') return;
  throw new TypeError(`expected a field such as GF(256), but got ${describe(field)}`);
}

/** Throws unless the value is a finite field of this package. `caller` is the function that needs one. */
export function checkFiniteField(field: unknown, caller: string): void {
  checkField(field);
  const { order, name } = field as Partial<FiniteField>;
  if (order === undefined) throw new TypeError(`${caller} needs a finite field such as GF(256), but got ${name}`);
}

/** Throws if two of these valid elements are equal. */
export function checkDistinct<E>(field: Field<E>, values: Vector<E>, label: string): void {
  const seen = new Map<unknown, number>();
  for (let i = 0; i < values.length; i++) {
    const key = typeof values[i] === 'object' ? field.format(values[i]) : values[i];
    const first = seen.get(key);
    if (first !== undefined && field.equals(values[first], values[i])) {
      throw new RangeError(
        `${label} must be distinct, but ${label}[${first}] and ${label}[${i}] are both ${field.format(values[i])}`,
      );
    }
    seen.set(key, i);
  }
}

/** Copies a user's array into the workspace. An error names the array by `label`, and a bad entry by `entry`. */
export function loadChecked<E>(
  K: Kernel<E>,
  field: Field<E>,
  values: unknown,
  label: string,
  entry: (index: number) => string = (index) => `${label}[${index}]`,
): Span {
  checkArray(values, label);
  const at = K.allocate(values.length);
  const bad = K.writeChecked(at, values);
  if (bad >= 0) field.check(values[bad], entry(bad));
  return { at, length: values.length };
}
