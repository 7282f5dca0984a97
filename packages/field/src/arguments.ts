// The integers, arrays and options that public functions take, and their checks.

/** The two representations of a finite field's elements. */
export type Integer = number | bigint;

/** A plain or typed array of elements. Functions of this toolkit never change one. */
export type Vector<E> = ArrayLike<E>;

/** Any value as short text, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'bigint')
    return value >= 10n ** 80n || value <= -(10n ** 80n) ? 'a bigint of over 80 digits' : `${value}n`;
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}...` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

/** Returns a bigint, or a number that is an exact integer, and throws on all else. */
export function checkExactInteger(value: unknown, label: string): Integer {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return value as Integer;
  if (Number.isInteger(value)) {
    throw new RangeError(`${label} is ${value}, which is too large for a number to be exact; give a bigint`);
  }
  throw new TypeError(`${label} must be an integer, but is ${describe(value)}`);
}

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
