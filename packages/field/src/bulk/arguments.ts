// Checks of the arguments that public functions share.
import { describe } from '../fields/checks.js';
import type { Field, Vector } from '../fields/types.js';

/** Throws unless `values` is a plain or typed array. */
export function checkArray(values: unknown, label: string): asserts values is Vector<unknown> {
  if (Array.isArray(values) || (ArrayBuffer.isView(values) && 'length' in values)) return;
  throw new TypeError(`${label} must be an array or a typed array, but is ${describe(values)}`);
}

/** Returns `value` if it is an integer from `least` to `most`. */
export function checkInteger(value: unknown, label: string, least: number, most = Infinity): number {
  if (typeof value !== 'number' || !Number.isInteger(value)) {
    throw new TypeError(`${label} must be an integer, but is ${describe(value)}`);
  }
  if (value < least || value > most) {
    throw new RangeError(
      `${label} is ${value}, but must be ${most === Infinity ? `at least ${least}` : `from ${least} to ${most}`}`,
    );
  }
  return value + 0;
}

/** Returns `value` if it is one of the choices. */
export function checkChoice<T extends string>(value: unknown, label: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new RangeError(`${label} is ${describe(value)}, but must be one of ${choices.join(', ')}`);
}

/** Throws unless `value` is an object with no keys but these, so that a misspelt option is not ignored. */
export function checkKeys(value: unknown, label: string, keys: readonly string[]): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new TypeError(`${label} must be an object with keys among ${keys.join(', ')}, but is ${describe(value)}`);
  }
  for (const key in value) {
    if (!keys.includes(key))
      throw new TypeError(`unknown key ${describe(key)} in ${label}; the keys are ${keys.join(', ')}`);
  }
}

/** Throws unless the value is a field of this package. */
export function checkField(field: unknown): void {
  if (typeof (field as Partial<Field<unknown>> | undefined)?.withKernel === 'function') return;
  throw new TypeError(`expected a field such as GF(256), but got ${describe(field)}`);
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
