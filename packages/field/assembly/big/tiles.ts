// Sums of multiples of elements, for a tile of four elements at a time, which lie across the lanes.
//
// Doubles do the products, since a product of vectors of integers takes three instructions. A 16-bit digit times a
// 32-bit word is below 2^48. So 2^52 plus 16 of them is exact, and its bits hold their sum as an integer.
//
// A line is one number for each element of the tile, in 32 bytes. A table has a row of doubles for each of its
// entries, which are the words of an element, or residues. The sums of a tile are lines, one for each word.
import { held } from '../lanes';
import { MOST_SLOTS } from '../prime/moduli';
import { prime, size, words } from './elements';

export const LINE: usize = 32;
/** The most digits that may be added to the sums before they are reduced. They then stay below 2^25 p. */
export const TERMS: usize = 256;
/** The most products that one double can add up. */
export const RUN: usize = 16;
const TWO_52: f64 = 4503599627370496;
const MARGIN: f64 = 1.0 / 1048576;

/** The pointer to the sums. A word of an element, or a residue, takes one line. */
export let sums: usize = 0;
/** The words of 2^(32 width) - p. */
const COMPLEMENT = memory.data(128);

/** The quotient by p is estimated from the sums without their lowest `dropped` bits; `scale` is 2^dropped / p. */
let dropped: i32 = 0;
let scale: f64 = 0;

/** Takes its room from the address `free` on, and returns the first that it leaves. */
export function setSums(bits: i32, free: usize): usize {
  sums = free * size;
  dropped = bits - 26;
  let top: f64 = 0;
  for (let j: usize = 0; j < words; j++) top = top / 4294967296 + <f64>load<u32>(prime + 4 * j);
  scale = <f64>((<u64>1) << (dropped + 64 - 32 * <i32>words)) / 4294967296 / top;
  // p is odd, so the 1 that completes its negation carries nowhere.
  for (let i: usize = 0; i < size; i += 4) store<u32>(COMPLEMENT + i, ~load<u32>(prime + i) + <u32>(i == 0));
  return free + (MOST_SLOTS * LINE) / size + 1;
}

/** What a sum of products starts from. */
export function bias(): v128 {
  return held(f64x2.splat(TWO_52));
}

/** Adds to two 64-bit integers the sums of products that began at `start`. */
export function addExact(at: usize, total: v128, start: v128): void {
  v128.store(at, i64x2.add(v128.load(at), v128.xor(total, start)));
}

function upperHalf(v: v128): v128 {
  return i64x2.shuffle(v, v, 1, 1);
}

/** Four words as two lines of digits. */
export function storeDigits(to: usize, word: v128): void {
  const high = i32x4.shr_u(word, 16);
  const low = i32x4.shr_u(i32x4.shl(word, 16), 16);
  v128.store(to, f64x2.convert_low_i32x4_s(low));
  v128.store(to, f64x2.convert_low_i32x4_s(upperHalf(low)), 16);
  v128.store(to, f64x2.convert_low_i32x4_s(high), 32);
  v128.store(to, f64x2.convert_low_i32x4_s(upperHalf(high)), 48);
}

/** What `loadTile` makes of each word: two lines of digits, a line of doubles, or a line of 64-bit integers. */
export const enum Form {
  Digits,
  Doubles,
  Integers,
}

function storeWord(to: usize, index: usize, word: v128, form: Form): void {
  if (form == Form.Digits) return storeDigits(to + 2 * index * LINE, word);
  const low = i64x2.extend_low_i32x4_u(word);
  const high = i64x2.extend_high_i32x4_u(word);
  const start = f64x2.splat(TWO_52);
  v128.store(to + index * LINE, form == Form.Integers ? low : f64x2.sub(v128.or(low, start), start));
  v128.store(to + index * LINE, form == Form.Integers ? high : f64x2.sub(v128.or(high, start), start), 16);
}

/** The pointer to element `lane` of a tile. The last of `count` elements fills the lanes that are left. */
function inLane(at: usize, step: usize, count: usize, lane: usize): usize {
  return (at + min(lane, count - 1) * step) * size;
}

/** Up to four of `count` elements, which lie `step` apart. */
export function loadTile(to: usize, at: usize, step: usize, count: usize, form: Form): void {
  const first = at * size;
  const second = inLane(at, step, count, 1);
  const third = inLane(at, step, count, 2);
  const fourth = inLane(at, step, count, 3);
  for (let i: usize = 0, end = size; i < end; i += 16) {
    const a = v128.load(first + i);
    const b = v128.load(second + i);
    const c = v128.load(third + i);
    const d = v128.load(fourth + i);
    const ab01 = i32x4.shuffle(a, b, 0, 4, 1, 5);
    const cd01 = i32x4.shuffle(c, d, 0, 4, 1, 5);
    const ab23 = i32x4.shuffle(a, b, 2, 6, 3, 7);
    const cd23 = i32x4.shuffle(c, d, 2, 6, 3, 7);
    storeWord(to, i >> 2, i64x2.shuffle(ab01, cd01, 0, 2), form);
    storeWord(to, (i >> 2) + 1, i64x2.shuffle(ab01, cd01, 1, 3), form);
    storeWord(to, (i >> 2) + 2, i64x2.shuffle(ab23, cd23, 0, 2), form);
    storeWord(to, (i >> 2) + 3, i64x2.shuffle(ab23, cd23, 1, 3), form);
  }
}

export function clearLines(at: usize, count: usize): void {
  for (const end = at + count * LINE; at < end; at += LINE) {
    v128.store(at, i32x4.splat(0));
    v128.store(at, i32x4.splat(0), 16);
  }
}

/** Adds to the sums `terms` lines of digits, `step` bytes apart, times the rows of a table. 4 divides `columns`. */
export function addTerms(lines: usize, step: usize, table: usize, columns: usize, terms: usize): void {
  const start = bias();
  const rowStep = columns * 8;
  for (let first: usize = 0; first < terms; first += RUN, lines += RUN * step, table += RUN * rowStep) {
    const extent = min(RUN, terms - first) * rowStep;
    for (let j: usize = 0; j < columns; j += 4) {
      let s0 = start;
      let s1 = start;
      let s2 = start;
      let s3 = start;
      let t0 = start;
      let t1 = start;
      let t2 = start;
      let t3 = start;
      let line = lines;
      let row = table + 8 * j;
      const end = row + extent;
      do {
        const u = v128.load(line);
        const v = v128.load(line, 16);
        let w = v128.load64_splat(row);
        s0 = f64x2.add(s0, f64x2.mul(u, w));
        t0 = f64x2.add(t0, f64x2.mul(v, w));
        w = v128.load64_splat(row, 8);
        s1 = f64x2.add(s1, f64x2.mul(u, w));
        t1 = f64x2.add(t1, f64x2.mul(v, w));
        w = v128.load64_splat(row, 16);
        s2 = f64x2.add(s2, f64x2.mul(u, w));
        t2 = f64x2.add(t2, f64x2.mul(v, w));
        w = v128.load64_splat(row, 24);
        s3 = f64x2.add(s3, f64x2.mul(u, w));
        t3 = f64x2.add(t3, f64x2.mul(v, w));
        line += step;
        row += rowStep;
      } while (row < end);
      const at = sums + j * LINE;
      addExact(at, s0, start);
      addExact(at + 16, t0, start);
      addExact(at + 32, s1, start);
      addExact(at + 48, t1, start);
      addExact(at + 64, s2, start);
      addExact(at + 80, t2, start);
      addExact(at + 96, s3, start);
      addExact(at + 112, t3, start);
    }
  }
}

/**
 * The quotients by p of two of the sums, in the low halves of the lanes. Their top 51 bits give them to within 2^-22,
 * so adding 2^-20 makes them right or, rarely, one too large.
 */
function quotients(half: usize): v128 {
  const top = sums + half + (words - 1) * LINE;
  const shift = dropped - 32 * <i32>(words - 1);
  let leading = i64x2.shr_u(i64x2.shl(v128.load(top), max(0, -shift)), max(0, shift));
  leading = i64x2.add(leading, i64x2.shr_u(v128.load(top - LINE), shift + 32));
  leading = i64x2.add(leading, i64x2.shr_u(v128.load(top - 2 * LINE), min(63, shift + 64)));
  const start = f64x2.splat(TWO_52);
  const estimate = f64x2.mul(f64x2.sub(v128.or(leading, start), start), f64x2.splat(scale));
  return f64x2.add(f64x2.add(estimate, f64x2.splat(MARGIN - 0.5)), f64x2.splat(1.5 * TWO_52));
}

/** Two words of the sums plus q (2^(32 width) - p), with the carry from the words below. */
function carried(below: v128, line: usize, multiple: v128): v128 {
  return i64x2.add(i64x2.add(v128.load(line), multiple), i64x2.shr_u(below, 32));
}

/** Four words of each of two elements, which are in the low halves of the lanes. */
function storePair(first: usize, second: usize, a: v128, b: v128, c: v128, d: v128): void {
  const ab = i32x4.shuffle(a, b, 0, 2, 4, 6);
  const cd = i32x4.shuffle(c, d, 0, 2, 4, 6);
  v128.store(second, i32x4.shuffle(ab, cd, 1, 3, 5, 7));
  v128.store(first, i32x4.shuffle(ab, cd, 0, 2, 4, 6));
}

/** Writes the sums modulo p to up to four of `count` consecutive elements. */
export function storeReduced(at: usize, count: usize): void {
  for (let lane: usize = 0; lane < min<usize>(count, 4); lane += 2) {
    const first = (at + lane) * size;
    const second = inLane(at, 1, count, lane + 1);
    let q = quotients(8 * lane);
    q = i32x4.shuffle(q, q, 0, 2, 0, 2);
    for (let pass = 0; pass < 2; pass++) {
      let d = i32x4.splat(0);
      for (let i: usize = 0, line = sums + 8 * lane, end = size; i < end; i += 16, line += 4 * LINE) {
        const a = carried(d, line, i64x2.extmul_low_i32x4_u(q, v128.load32_splat(COMPLEMENT + i)));
        const b = carried(a, line + LINE, i64x2.extmul_low_i32x4_u(q, v128.load32_splat(COMPLEMENT + i, 4)));
        const c = carried(b, line + 2 * LINE, i64x2.extmul_low_i32x4_u(q, v128.load32_splat(COMPLEMENT + i, 8)));
        d = carried(c, line + 3 * LINE, i64x2.extmul_low_i32x4_u(q, v128.load32_splat(COMPLEMENT + i, 12)));
        storePair(first + i, second + i, a, b, c, d);
      }
      // The last carry is q, or q - 1 if the remainder is negative.
      const carry = i32x4.shuffle(d, d, 1, 3, 1, 3);
      if (!v128.any_true(v128.xor(q, carry))) break;
      q = carry;
    }
  }
}
