// Scalar arithmetic in GF(p^m), p odd, by the tables of src/scalars/tables.ts, which the host copies in.
// With n = p^m - 1, the logarithm of 0 is 2n, and the powers are 0 from 2n up.
import { TABLES_END as TWIDDLES_END } from '../prime/twiddles';

const ORDER: usize = 1 << 16;
export const LOGS: usize = TWIDDLES_END;
export const POWERS: usize = LOGS + 4 * ORDER;
export const ZECH: usize = POWERS + 8 * ORDER;
export const TABLES_END: usize = ZECH + 8 * ORDER;

export let characteristic: u32 = 0;
export let degree: u32 = 0;
let period: u32 = 0;

export function setOrder(p: u32, m: u32): void {
  characteristic = p;
  degree = m;
  period = p ** m - 1;
}

export function element(at: usize): u32 {
  return load<u32>(at << 2);
}

export function log(a: u32): u32 {
  return load<u32>(a << 2, LOGS);
}

export function exp(exponent: u32): u32 {
  return load<u16>(exponent << 1, POWERS);
}

export function times(a: u32, b: u32): u32 {
  return exp(log(a) + log(b));
}

export function inverse(a: u32): u32 {
  return exp(period - log(a));
}

export function negated(a: u32): u32 {
  return exp(log(a) + (period >> 1));
}

export function plus(a: u32, b: u32): u32 {
  // Without a branch: if a term is 0, the look-ups stay inside the tables and their result is not used.
  const both = min(a, b) != 0;
  const gap = select<u32>(log(b) + period - log(a), 0, both);
  return select<u32>(exp(log(a) + load<u32>(gap << 2, ZECH)), a | b, both);
}
