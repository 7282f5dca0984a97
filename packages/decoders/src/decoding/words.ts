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

/**
 * A plain copy of `length` symbols, with zero in the erased positions, which ascend, whatever stood there. It overwrites
 * `room`, an earlier copy, if there is one.
 */
export function checkedSymbols<E extends Integer>(
  field: FiniteField<E>,
  values: unknown,
  length: number,
  noun: 'word' | 'message' | 'syndrome',
  erasures: readonly number[] = [],
  width = 1,
  room?: E[],
): E[] {
  checkArray(values, `the ${noun}`);
  if (values.length !== length) {
    throw new RangeError(`the ${noun} has ${values.length} symbols, but this code's ${noun}s have ${length}`);
  }
  const symbols = room ?? new Array<E>(length);
  const { isElement, order, zero } = field;
  for (let next = 0, i = 0; next <= erasures.length; next++) {
    const end = next < erasures.length ? erasures[next] * width : length;
    // The usual case needs no call. Anything else, a fault too, takes the loop below.
    if (typeof order === 'number') i = copyBelow(symbols, values, i, end, order);
    for (; i < end; i++) {
      const value = values[i];
      symbols[i] = isElement(value) ? (value as E) : checkedSymbol(field, value, i);
    }
    for (const stop = Math.min(length, end + width); i < stop; i++) symbols[i] = zero;
  }
  return symbols;
}

/** Copies whole numbers below the order, and returns where it stopped. */
function copyBelow(out: unknown[], values: ArrayLike<unknown>, from: number, to: number, order: number): number {
  for (let i = from; i < to; i++) {
    const value = values[i];
    if (typeof value !== 'number' || value >>> 0 !== value || value >= order) return i;
    out[i] = value;
  }
  return to;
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
