/** Integers, fields and ranges of numbers as they are typed on a command line. */
import { LIMITS, pastLimit } from './limits.js';
import { quoted } from './messages.js';
import { warn } from './warnings.js';

/** A sum of integers and their powers, such as `0x11d`, `0o435`, `0b1011` or `2^64-2^32+1`. */
export function parseInteger(text: string, what: string): bigint {
  const tooLarge = pastLimit(`${what} ${quoted(text)}`, LIMITS.fieldBits, 'bits');
  if (text.length > LIMITS.fieldBits) throw tooLarge;
  let sum = 0n;
  for (const term of text.trim().split(/(?=[+-])/)) {
    const [, sign, base, exponent = '1'] =
      /^([+-]?)\s*(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)(?:(?:\^|\*\*)(\d+))?\s*$/i.exec(term) ?? [];
    if (!base) throw new SyntaxError(`${what} must be an integer such as 256, 2^8 or 0x100, but is ${quoted(text)}`);
    if (Math.max(1, BigInt(base).toString(2).length - 1) * Number(exponent) > LIMITS.fieldBits) throw tooLarge;
    sum += BigInt(base) ** BigInt(exponent) * (sign === '-' ? -1n : 1n);
  }
  if (sum >> BigInt(LIMITS.fieldBits + 1) > 0n) throw tooLarge;
  return sum;
}

/** An integer as a spec holds it: a decimal string in a field of order above 2^32. */
export function specInteger(value: bigint, order: bigint): number | string {
  return order > 2n ** 32n || value > Number.MAX_SAFE_INTEGER ? String(value) : Number(value);
}

/** A decimal number, perhaps with an exponent. */
export function parseNumber(text: string): number {
  const valid = text.length < 64 && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim());
  if (!valid || !Number.isFinite(Number(text))) throw new SyntaxError(`${quoted(text)} is not a number`);
  return Number(text);
}

/** Numbers and inclusive ranges `from:to` or `from:step:to`, separated by commas or spaces. */
export function parseRanges(text: string, limit: number): number[] {
  const values: number[] = [];
  for (const item of text.split(/[\s,;]+/).filter(Boolean)) {
    if (/^\d+-\d+$/.test(item)) throw new SyntaxError(`write the range ${quoted(item)} with a colon, as in 31:35`);
    const parts = item.split(/:|\.\./, 4).map(parseNumber);
    const [from, step, to] = parts.length === 3 ? parts : [parts[0], 1, parts.at(-1)!];
    if (parts.length > 3 || step <= 0 || to < from || (parts.length === 3 && from < to && from + step > to + 1e-9)) {
      throw new RangeError(`${quoted(item)} must be from:to or from:step:to, rising, as in 31:35 or 5:0.25:6`);
    }
    const count = Math.floor((to - from) / step + 1e-9) + 1;
    if (parts.length === 2 && count === 1 && from < to) {
      const finer = Math.min(0.1, Number(`1e${Math.floor(Math.log10((to - from) / 2))}`));
      warn(`the range ${item} goes in steps of 1, so it holds only ${from}; for more, write ${from}:${finer}:${to}`);
    }
    if (values.length + count > limit) throw pastLimit(`the number of values in ${quoted(text)}`, limit);
    // Rounding makes 5:0.2:6 hold the same 5.6 as typing it would, and so the same random words.
    const digits = Math.min(100, Math.max(0, 9 - Math.floor(Math.log10(step))));
    values.push(from);
    for (let i = 1; i < count; i++) values.push(Number((from + i * step).toFixed(digits)) + 0);
  }
  return values;
}

/** Positions, counted from 0 and written as for `parseRanges`. `n` is the length of the word, where that is known. */
export function parsePositions(text: string, n?: number): number[] {
  const positions = parseRanges(text, n ?? LIMITS.codeLength);
  const stray = positions.find((i) => !Number.isInteger(i) || i < 0 || i >= (n ?? Infinity));
  if (stray === undefined) return positions;
  throw new RangeError(`positions ${n ? `run from 0 to ${n - 1}` : 'are whole numbers from 0'}, so not ${stray}`);
}
