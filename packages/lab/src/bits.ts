/** Symbols of GF(2^m) as m bits each. */
import type { FiniteField, Integer } from '@rs/field';

/** m for GF(2^m), and undefined for a field whose symbols are not bit strings. */
export function bitsPerSymbol(field: FiniteField): number | undefined {
  return Number(field.characteristic) === 2 ? field.degree : undefined;
}

export function requireBits(field: FiniteField, user: string): number {
  const bits = bitsPerSymbol(field);
  if (bits) return bits;
  throw new RangeError(`${user} sends bits, so it needs a code over GF(2^m), not ${field.name}; try "symmetric"`);
}

/** The bit of value 2^j. */
export function bitOf(symbol: Integer, j: number): number {
  return typeof symbol === 'number' ? (symbol >>> j) & 1 : Number((symbol >> BigInt(j)) & 1n);
}

export function flipBit(symbol: Integer, j: number): Integer {
  return typeof symbol === 'number' ? (symbol ^ (1 << j)) >>> 0 : symbol ^ (1n << BigInt(j));
}
