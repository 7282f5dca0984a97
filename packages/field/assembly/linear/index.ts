// An add-on to the kernel of GF(2^16), for vectors whose elements are planes of 16 bits: maps that are linear over GF(2).
//
// A map is the sum of one look-up for each nibble of its operand. Its table has two vectors for each plane of the result
// and, within that, each nibble of the operand: the low and the high bytes of the 16 images.
//
// The kernel's own tables lie where this module's static data would, so it has none, and the host gives it room.
import { bytes, storeFirst } from '../lanes';

/** Offsets in that room. V8 would build constants again in every round of a loop, so the masks are loaded. */
const NIBBLE_MASK: usize = 0;
const BYTE_MASK: usize = 16;
/** For each byte, the low and the high bytes of its products with the 16 nibbles, in GF(2)[x]. */
const PRODUCTS: usize = 32;
/** The nibbles of 16 operands. */
const OPERANDS: usize = PRODUCTS + 256 * 32;

let room: usize = 0;
let degree: u32 = 0;

/** The elements of room that operands of this many planes need. */
export function roomFor(planes: usize): usize {
  return (OPERANDS + 64 * planes) >> 1;
}

export function setRoom(at: usize, m: u32): void {
  room = bytes(at);
  degree = m;
  v128.store(room, i8x16.splat(15), NIBBLE_MASK);
  v128.store(room, i16x8.splat(255), BYTE_MASK);
  for (let i: u32 = 0; i < 256 * 16; i++) {
    let product: u32 = 0;
    for (let bit: u32 = 1; bit < 16; bit <<= 1) product ^= (i >> 4) * (i & bit);
    store<u8>(room + 32 * (i >> 4) + (i & 15), product, PRODUCTS);
    store<u8>(room + 32 * (i >> 4) + (i & 15), product >> 8, PRODUCTS + 16);
  }
}

function storeNibbles(at: usize, value: v128, mask: v128): void {
  v128.store(at, v128.and(value, mask));
  v128.store(at, v128.and(i16x8.shr_u(value, 4), mask), 16);
}

function plusImage(total: v128, table: v128, nibbles: v128): v128 {
  return v128.xor(total, i8x16.swizzle(table, nibbles));
}

/** out = the image of `source`, or out += that. `out` may overlap `source` from below. */
// prettier-ignore
export function applyMap(
  table: usize, out: usize, outStep: usize, outPlanes: usize, source: usize, step: usize, planes: usize,
  length: usize, adds: bool,
): void {
  const first = room + OPERANDS;
  const end = first + 64 * planes;
  const mask = v128.load(room, NIBBLE_MASK);
  const byte = v128.load(room, BYTE_MASK);
  for (let i: usize = 0; i < length; i += 16) {
    for (let at = first, from = bytes(source + i); at < end; at += 64, from += bytes(step)) {
      const a = v128.load(from);
      const b = v128.load(from, 16);
      storeNibbles(at, i8x16.narrow_i16x8_u(v128.and(a, byte), v128.and(b, byte)), mask);
      storeNibbles(at + 32, i8x16.narrow_i16x8_u(i16x8.shr_u(a, 8), i16x8.shr_u(b, 8)), mask);
    }
    for (let j = outPlanes, to = bytes(out + i), entry = bytes(table); j > 0; j--, to += bytes(outStep)) {
      let low = i32x4.splat(0);
      let high = low;
      let at = first;
      do {
        const a = v128.load(at);
        low = plusImage(low, v128.load(entry), a);
        high = plusImage(high, v128.load(entry, 16), a);
        const b = v128.load(at, 16);
        low = plusImage(low, v128.load(entry, 32), b);
        high = plusImage(high, v128.load(entry, 48), b);
        const c = v128.load(at, 32);
        low = plusImage(low, v128.load(entry, 64), c);
        high = plusImage(high, v128.load(entry, 80), c);
        const d = v128.load(at, 48);
        low = plusImage(low, v128.load(entry, 96), d);
        high = plusImage(high, v128.load(entry, 112), d);
        entry += 128;
        at += 64;
      } while (at < end);
      let left = i8x16.shuffle(low, high, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
      let right = i8x16.shuffle(low, high, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
      if (adds) {
        left = v128.xor(left, v128.load(to));
        right = v128.xor(right, v128.load(to, 16));
      }
      if (length - i >= 16) {
        v128.store(to, left);
        v128.store(to, right, 16);
      } else {
        storeFirst(to, left, bytes(length - i));
        storeFirst(to + 16, right, bytes(length - i) - 16);
      }
    }
  }
}

/** A byte of a product by x^4, given that byte of the factor and the one below. */
function shifted(byte: v128, below: v128, mask: v128): v128 {
  return v128.bitselect(i16x8.shr_u(below, 4), i16x8.shl(byte, 4), mask);
}

/** Where byte i of the images of the first nibble lies in a table. */
function byteOffset(i: usize, planeSize: usize): usize {
  return (i >> 1) * planeSize + (i & 1) * 16;
}

/**
 * Writes the table of the product by a constant of GF(2^m), m > 16, given by its digits. Each nibble's images
 * are x^4 times those of the last. `overflow` is the table that takes a nibble t to t x^m plus its remainder.
 */
export function tabulateProduct(table: usize, constant: usize, overflow: usize): void {
  const planes = (degree + 15) >> 4;
  const planeSize = 128 * planes;
  const mask = v128.load(room, NIBBLE_MASK);
  const start = bytes(overflow);
  const end = start + 32 * planes;
  // The top four bits of an element lie in one byte or two.
  const lead = degree - 4;
  const lower = byteOffset(lead >> 3, planeSize);
  const upper = byteOffset((degree - 1) >> 3, planeSize);
  const leading = ((<u32>load<u16>(bytes(constant) + (lead >> 3))) >> (lead & 7)) & 15;

  let top = v128.load(room + 32 * 16 * <usize>leading, PRODUCTS + 16);
  let carry = i32x4.splat(0);
  for (let at = start, to = bytes(table), from = bytes(constant); at < end; at += 32, to += planeSize, from += 2) {
    const low = room + 32 * <usize>load<u8>(from);
    const high = room + 32 * <usize>load<u8>(from, 1);
    v128.store(to, plusImage(v128.xor(v128.load(low, PRODUCTS), carry), v128.load(at), top));
    carry = v128.load(low, PRODUCTS + 16);
    v128.store(to, plusImage(v128.xor(v128.load(high, PRODUCTS), carry), v128.load(at, 16), top), 16);
    carry = v128.load(high, PRODUCTS + 16);
  }
  for (let last = bytes(table), stop = last + planeSize - 32; last < stop; last += 32) {
    top = v128.and(i8x16.shr_u(v128.load(last + lower), lead & 7), mask);
    if (upper != lower) top = v128.or(top, i8x16.shl(v128.load(last + upper), 8 - (lead & 7)));
    carry = i32x4.splat(0);
    for (let at = start, from = last; at < end; at += 32, from += planeSize) {
      const low = v128.load(from);
      const high = v128.load(from, 16);
      v128.store(from, plusImage(shifted(low, carry, mask), v128.load(at), top), 32);
      v128.store(from, plusImage(shifted(high, low, mask), v128.load(at, 16), top), 48);
      carry = high;
    }
  }
}
