// Text as a message: its UTF-8 bytes, cut into symbols from the highest bit on, and padded with zeros.
import type { Code } from '@rs/decoders';

export function capacityInBytes(code: Code<number>): number {
  return Math.floor((code.k * code.field.degree) / 8);
}

/** Regroups digits of `from` bits into `length` digits of `to` bits. */
function regroup(digits: ArrayLike<number>, from: number, to: number, length: number): number[] {
  const bit = (i: number): number => ((digits[Math.floor(i / from)] ?? 0) >> (from - 1 - (i % from))) & 1;
  return Array.from({ length }, (_, i) => {
    let digit = 0;
    for (let j = 0; j < to; j++) digit = 2 * digit + bit(i * to + j);
    return digit;
  });
}

/** The message that holds as many whole characters as fit. `cut` tells whether any were left out. */
export function messageOf(code: Code<number>, text: string): { message: number[]; bytes: number; cut: boolean } {
  const buffer = new Uint8Array(capacityInBytes(code));
  const { read, written } = new TextEncoder().encodeInto(text, buffer);
  return { message: regroup(buffer, 8, code.field.degree, code.k), bytes: written, cut: read < text.length };
}

/** Control characters show as dots. */
export function textOf(code: Code<number>, message: readonly number[]): string {
  const bytes = Uint8Array.from(regroup(message, code.field.degree, 8, capacityInBytes(code)));
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
  return new TextDecoder().decode(bytes.subarray(0, end)).replace(/\p{Cc}/gu, '·');
}

/** A symbol in hexadecimal, as wide as the largest in a field of this many bits. */
export function hex(symbol: number, bits: number): string {
  return symbol.toString(16).padStart(Math.ceil(bits / 4), '0');
}
