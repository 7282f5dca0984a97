// Adds multiples of vectors over GF(2^m), by nibble tables. Pointers and sizes are in bytes.
import { firstBytes, held, loadElement, spread, storeUpTo } from '../lanes';
import { NIBBLES } from './tables';

/** The sum of the look-ups of each byte's two nibbles. */
export function lookUp(value: v128, low: v128, high: v128, mask: v128): v128 {
  return v128.xor(
    i8x16.swizzle(low, v128.and(value, mask)),
    i8x16.swizzle(high, v128.and(i16x8.shr_u(value, 4), mask)),
  );
}

function addTo(at: usize, value: v128): void {
  v128.store(at, v128.xor(v128.load(at), value));
}

function addByteMultiple(out: usize, source: usize, c: u32, size: usize): void {
  const low = v128.load(c * 32, NIBBLES);
  const high = v128.load(c * 32, NIBBLES + 16);
  const mask = spread(0x0f0f0f0f);
  const end = out + size;
  for (; out + 32 <= end; out += 32, source += 32) {
    const second = v128.load(source, 16);
    addTo(out, lookUp(v128.load(source), low, high, mask));
    addTo(out + 16, lookUp(second, low, high, mask));
  }
  for (; out < end; out += 16, source += 16) {
    addTo(out, v128.and(lookUp(v128.load(source), low, high, mask), firstBytes(end - out)));
  }
}

function wordTable(c: usize, offset: usize): v128 {
  return v128.xor(v128.load((c & 255) * 128 + offset, NIBBLES), v128.load((256 + (c >> 8)) * 128 + offset, NIBBLES));
}

/** When `source += out` runs in the same pass, if it does. */
const NEVER = 0;
const BEFORE = 1;
const AFTER = 2;

/** Unless `when` is NEVER, the size is a multiple of 32. */
function addWordMultiple(out: usize, source: usize, c: u32, size: usize, when: i32): void {
  const low0 = held(wordTable(c, 0));
  const high0 = held(wordTable(c, 16));
  const low1 = held(wordTable(c, 32));
  const high1 = held(wordTable(c, 48));
  const low2 = held(wordTable(c, 64));
  const high2 = held(wordTable(c, 80));
  const low3 = held(wordTable(c, 96));
  const high3 = held(wordTable(c, 112));
  const byte = spread(0x00ff00ff);
  const mask = spread(0x0f0f0f0f);
  for (const end = out + size; out < end; out += 32, source += 32) {
    let a = v128.load(source);
    let b = v128.load(source, 16);
    if (when == BEFORE) {
      v128.store(source, (a = v128.xor(a, v128.load(out))));
      v128.store(source, (b = v128.xor(b, v128.load(out, 16))), 16);
    }
    const lows = i8x16.narrow_i16x8_u(v128.and(a, byte), v128.and(b, byte));
    const highs = i8x16.narrow_i16x8_u(i16x8.shr_u(a, 8), i16x8.shr_u(b, 8));
    const low = v128.xor(lookUp(lows, low0, low1, mask), lookUp(highs, low2, low3, mask));
    const high = v128.xor(lookUp(lows, high0, high1, mask), lookUp(highs, high2, high3, mask));
    let first = i8x16.shuffle(low, high, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
    let second = i8x16.shuffle(low, high, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
    if (end - out < 32) {
      first = v128.and(first, firstBytes(end - out));
      second = v128.and(second, firstBytes(end - out - 16));
    }
    v128.store(out, (first = v128.xor(first, v128.load(out))));
    v128.store(out, (second = v128.xor(second, v128.load(out, 16))), 16);
    if (when == AFTER) {
      addTo(source, first);
      addTo(source + 16, second);
    }
  }
}

export function addVectors(out: usize, a: usize, b: usize, size: usize): void {
  const end = out + size;
  for (; out + 64 <= end; out += 64, a += 64, b += 64) {
    v128.store(out, v128.xor(v128.load(a), v128.load(b)));
    v128.store(out, v128.xor(v128.load(a, 16), v128.load(b, 16)), 16);
    v128.store(out, v128.xor(v128.load(a, 32), v128.load(b, 32)), 32);
    v128.store(out, v128.xor(v128.load(a, 48), v128.load(b, 48)), 48);
  }
  for (; out < end; out += 16, a += 16, b += 16) storeUpTo(out, v128.xor(v128.load(a), v128.load(b)), end - out);
}

/** out += c source. */
export function addMultiple(out: usize, source: usize, c: u32, size: usize): void {
  if (c == 0) return;
  if (c == 1) addVectors(out, out, source, size);
  else if (SHIFT == 0) addByteMultiple(out, source, c, size);
  else addWordMultiple(out, source, c, size, NEVER);
}

/** lo += c hi and then hi += lo; or, going `back`, the same in the other order. */
export function butterfly(lo: usize, hi: usize, c: u32, size: usize, back: bool): void {
  if (SHIFT == 1 && c > 1 && size % 32 == 0) return addWordMultiple(lo, hi, c, size, back ? BEFORE : AFTER);
  if (back) addVectors(hi, hi, lo, size);
  addMultiple(lo, hi, c, size);
  if (!back) addVectors(hi, hi, lo, size);
}

/** out += the combination of `count` rows with these weights. Over bytes the sums stay in registers. */
export function addCombination(out: usize, weights: usize, count: usize, rows: usize, step: usize, size: usize): void {
  if (SHIFT == 1) {
    for (let k: usize = 0; k < count; k++) addMultiple(out, rows + k * step, loadElement(weights + 2 * k), size);
    return;
  }
  const mask = spread(0x0f0f0f0f);
  const end = weights + count;
  let i: usize = 0;
  for (; i + 48 < size; i += 64) {
    let a = v128.load(out + i);
    let b = v128.load(out + i, 16);
    let c = v128.load(out + i, 32);
    let d = v128.load(out + i, 48);
    for (let weight = weights, row = rows + i; weight < end; weight++, row += step) {
      const entry = loadElement(weight) * 32;
      if (entry == 0) continue;
      const low = v128.load(entry, NIBBLES);
      const high = v128.load(entry, NIBBLES + 16);
      a = v128.xor(a, lookUp(v128.load(row), low, high, mask));
      b = v128.xor(b, lookUp(v128.load(row, 16), low, high, mask));
      c = v128.xor(c, lookUp(v128.load(row, 32), low, high, mask));
      d = v128.xor(d, lookUp(v128.load(row, 48), low, high, mask));
    }
    v128.store(out + i, a);
    v128.store(out + i, b, 16);
    v128.store(out + i, c, 32);
    storeUpTo(out + i + 48, d, size - i - 48);
  }
  for (; i < size; i += 16) {
    let total = v128.load(out + i);
    for (let weight = weights, row = rows + i; weight < end; weight++, row += step) {
      const entry = loadElement(weight) * 32;
      total = v128.xor(total, lookUp(v128.load(row), v128.load(entry, NIBBLES), v128.load(entry, NIBBLES + 16), mask));
    }
    storeUpTo(out + i, total, size - i);
  }
}
