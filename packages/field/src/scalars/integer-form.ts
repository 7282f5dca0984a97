/** The elements of a finite field as users write them: integers from 0 to order - 1. */
import { checkExactInteger, describe, type Integer } from '../arguments.js';
import type { Membership } from './membership.js';

/** More digits than any field's integers have. */
const MAX_DIGITS = 1000;

/** An integer given as a number, a bigint or a decimal string. */
export function parseInteger(value: unknown, label: string): bigint {
  if (typeof value !== 'string') return BigInt(checkExactInteger(value, label));
  if (value.length > MAX_DIGITS) throw new RangeError(`${label} is longer than the limit of ${MAX_DIGITS} digits`);
  if (!/^-?\d+$/.test(value)) throw new TypeError(`${label} must be a decimal integer, but is ${describe(value)}`);
  return BigInt(value);
}

/** The integers below `order` that have the type of `zero`. */
export function integersBelow<E>(order: bigint, zero: E, name: string): Membership<E> {
  const size = Number(order);
  const refuse = (value: unknown, label: string): never => {
    const start = `${label} is ${describe(value)}, but ${name} holds`;
    if (typeof value === typeof zero) throw new RangeError(`${start} 0 to ${order - 1n}`);
    throw new TypeError(`${start} the ${typeof zero}s 0 to ${order - 1n}`);
  };
  const isNumber = (value: unknown): boolean => typeof value === 'number' && value >>> 0 === value && value < size;
  const isBigInt = (value: unknown): boolean => typeof value === 'bigint' && value >= 0n && value < order;
  // The shift turns -0 into 0.
  const checkNumber = (value: unknown, label: string): Integer =>
    isNumber(value) ? (value as number) >>> 0 : refuse(value, label);
  const checkBigInt = (value: unknown, label: string): Integer =>
    isBigInt(value) ? (value as bigint) : refuse(value, label);
  const [isElement, check] = typeof zero === 'number' ? [isNumber, checkNumber] : [isBigInt, checkBigInt];
  return { isElement, check, format: (a: E) => String(check(a, 'the value to format')) } as Membership<E>;
}
