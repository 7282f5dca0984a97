// Multiples of a row over GF(p^m) by tables of sums, an element at a time. Pointers and sizes are in bytes.
//
// Up to 256 elements, all sums and products are listed. Above that, digits are respelled in base 2p - 1, where two
// elements add as integers with no carry, and a table reads each such sum as an element. Where that table would be too
// long, each half of the digits takes 16 bits, and the halves are read apart.
import { FRACTIONS_END } from './digits';
import { characteristic, degree, exp, log, plus, times } from './tables';

const LONGEST: u32 = 1 << 18;
const ORDER: usize = 1 << 16;
const SUMS: usize = FRACTIONS_END;
const PRODUCTS: usize = SUMS + 2 * LONGEST;
/** Each element respelled, and then each entry of the table of powers. */
const SPELLINGS: usize = PRODUCTS + ORDER;
const SPELLED_POWERS: usize = SPELLINGS + 4 * ORDER;
export const SUMS_END: usize = SPELLED_POWERS + 16 * ORDER;

export let hasSums = false;
let isTiny = false;
/** The place value of the upper half of the digits, or 0 where they are not halved. */
let half: u32 = 0;

/** Reads the digits of x in one base, each modulo p, in another. */
function respelled(x: u32, from: u32, to: u32): u32 {
  return x == 0 ? 0 : ((x % from) % characteristic) + to * respelled(x / from, from, to);
}

function spelling(x: u32): u32 {
  const p = characteristic;
  if (half == 0) return respelled(x, p, 2 * p - 1);
  return respelled(x % half, p, 2 * p - 1) | (respelled(x / half, p, 2 * p - 1) << 16);
}

export function prepareSums(): void {
  const p = characteristic;
  const order = <u32>(p ** degree);
  // The vectors of digits.ts are faster for two digits, as far as they reach, and than halves for up to five.
  const digits = degree > 5 && <u32>((2 * p - 1) ** degree) > LONGEST ? (degree + 1) >> 1 : degree;
  const count = <u32>((2 * p - 1) ** digits);
  half = digits < degree ? p ** digits : 0;
  isTiny = order <= 256;
  hasSums = count <= LONGEST && (degree > 2 || p > 127);
  if (!hasSums) return;
  if (isTiny) {
    for (let i: u32 = 0; i < order << 8; i++) {
      if ((i & 255) >= order) continue;
      store<u8>(i, plus(i >> 8, i & 255), SUMS);
      store<u8>(i, times(i >> 8, i & 255), PRODUCTS);
    }
    return;
  }
  for (let x: u32 = 0; x < count; x++) store<u16>(2 * x, respelled(x, 2 * p - 1, p), SUMS);
  for (let x: u32 = 0; x < order; x++) store<u32>(4 * x, spelling(x), SPELLINGS);
  for (let e: u32 = 0; e < 4 * order - 3; e++) store<u32>(4 * e, load<u32>(4 * exp(e), SPELLINGS), SPELLED_POWERS);
}

/** `products` is the offset of the constant's row in its table. */
function tinyStep(base: u32, products: usize, x: u32): u32 {
  return load<u8>((base << 8) + <u32>load<u8>(products + x, PRODUCTS), SUMS);
}

/** The respelled base + g^exponent x. */
function spelledStep(base: u32, exponent: u32, x: u32): u32 {
  return load<u32>(base << 2, SPELLINGS) + load<u32>((log(x) + exponent) << 2, SPELLED_POWERS);
}

function readSum(spelled: u32): u32 {
  return load<u16>(spelled << 1, SUMS);
}

/** out = base + c row. */
export function addMultipleBySums(out: usize, base: usize, c: u32, row: usize, size: usize): void {
  const end = out + size;
  if (isTiny) {
    for (c <<= 8; out + 16 <= end; out += 16, base += 16, row += 16) {
      store<u32>(out, tinyStep(load<u32>(base), c, load<u32>(row)));
      store<u32>(out, tinyStep(load<u32>(base, 4), c, load<u32>(row, 4)), 4);
      store<u32>(out, tinyStep(load<u32>(base, 8), c, load<u32>(row, 8)), 8);
      store<u32>(out, tinyStep(load<u32>(base, 12), c, load<u32>(row, 12)), 12);
    }
    for (; out < end; out += 4, base += 4, row += 4) store<u32>(out, tinyStep(load<u32>(base), c, load<u32>(row)));
    return;
  }
  const exponent = log(c);
  const place = half;
  if (place == 0) {
    for (; out < end; out += 4, base += 4, row += 4)
      store<u32>(out, readSum(spelledStep(load<u32>(base), exponent, load<u32>(row))));
    return;
  }
  for (; out < end; out += 4, base += 4, row += 4) {
    const sum = spelledStep(load<u32>(base), exponent, load<u32>(row));
    store<u32>(out, readSum(sum & 0xffff) + place * readSum(sum >> 16));
  }
}
