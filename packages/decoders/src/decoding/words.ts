// Checks of the words, messages and specs that users pass in.
import type { FiniteField, Integer } from '@rs/field';
import { checkArray, checkField } from '@rs/field/kernel';

/** A field element in JSON: a decimal string where the field's order is above 2^32. */
export type SpecElement = number | string;

/** The longest code. */
export const MAX_LENGTH = 2 ** 22;

/** The number of symbols in a word of n positions. Throws if it is past the limit. */
export function checkedSize(n: number, width: number): number {
  if (n * width <= MAX_LENGTH) return n * width;
  throw new RangeError(`${n} positions of ${width} symbols are past the limit of ${MAX_LENGTH} symbols in a word`);
}

/** A plain copy of `length` symbols, with zero at the erased positions whatever stood there. */
export function checkedSymbols<E extends Integer>(
  field: FiniteField<E>,
  values: unknown,
  length: number,
  noun: 'word' | 'message' | 'syndrome',
  erasures: readonly number[] = [],
): E[] {
  checkArray(values, `the ${noun}`);
  if (values.length !== length) {
    throw new RangeError(`the ${noun} has ${values.length} symbols, but this code's ${noun}s have ${length}`);
  }
  const symbols = new Array<E>(length);
  const { isElement, order } = field;
  // The usual case needs no call. Anything else, a fault too, takes the loop below.
  if (erasures.length === 0 && typeof order === 'number' && copiesBelow(symbols, values, order)) return symbols;
  for (let i = 0, next = 0; i < length; i++) {
    const value = values[i];
    if (next < erasures.length && erasures[next] === i) {
      symbols[i] = field.zero;
      next++;
    } else {
      symbols[i] = isElement(value) ? (value as E) : checkedSymbol(field, value, i);
    }
  }
  return symbols;
}

function copiesBelow(out: unknown[], values: ArrayLike<unknown>, order: number): boolean {
  for (let i = 0; i < out.length; i++) {
    const value = values[i];
    if (typeof value !== 'number' || value >>> 0 !== value || value >= order) return false;
    out[i] = value;
  }
  return true;
}

function checkedSymbol<E extends Integer>(field: FiniteField<E>, value: unknown, position: number): E {
  try {
    return field.check(value, `symbol ${position}`);
  } catch (error) {
    (error as Error).message += ' (counting from 0)';
    throw error;
  }
}

/** An element of a spec or of a constructor's options, where integers of any type and decimal strings are welcome. */
export function elementFrom<E extends Integer>(field: FiniteField<E>, value: unknown, label: string): E {
  if (field.isElement(value)) return value;
  try {
    return field.element(value as Integer);
  } catch (cause) {
    throw new RangeError(`${label}: ${(cause as Error).message}`, { cause });
  }
}

export function elementsFrom<E extends Integer>(field: FiniteField<E>, values: unknown, label: string): E[] {
  checkArray(values, label);
  if (values.length > MAX_LENGTH)
    throw new RangeError(`${label} has ${values.length} entries, past the limit of ${MAX_LENGTH}`);
  return Array.from(values, (value, i) =>
    field.isElement(value) ? value : elementFrom(field, value, `${label}[${i}]`),
  );
}

export function specElement<E extends Integer>(field: FiniteField<E>, value: E): SpecElement {
  return typeof field.spec.order === 'string' ? String(value) : Number(value);
}

export function checkFiniteField<E extends Integer>(field: FiniteField<E>, who = 'codes need'): void {
  checkField(field);
  if (field.spec === undefined) throw new TypeError(`${who} a finite field from GF, but got ${field.name}`);
}

export function checkBoolean(value: unknown, label: string): boolean {
  if (typeof value !== 'boolean') throw new TypeError(`${label} must be true or false`);
  return value;
}
