// Products of elements, on the tiles of tiles.ts. There are two ways, and both reduce a whole sum of products once.
//
// A constant c has the table of c 2^(16 t) modulo p. A product by it is one sum of digits times rows, which is already
// within a few bits of p. Two variables are multiplied as integers, and the upper digits then meet the table of 1.
import { digits, size, width, words } from './elements';
import { addExact, addTerms, bias, clearLines, Form, LINE, loadTile, RUN } from './tiles';
import { storeDigits, storeReduced, sums, TERMS } from './tiles';

/** The table of 1, with 2 digits + 4 rows. */
let powers: usize = 0;
/** Room for the digits of a tile, for the words of another, and for their product, in lines. */
export let lines: usize = 0;
let factors: usize = 0;
let columns: usize = 0;
/** Room for the tables of several constants, and the address of four spare elements. */
let multiples: usize = 0;
let spare: usize = 0;

/** Takes its room from the address `free` on, and returns the first that it leaves. */
export function setTables(table: usize, free: usize): usize {
  powers = table;
  spare = free;
  lines = (spare + 4) * size;
  factors = lines + (TERMS + 8) * LINE;
  columns = factors + width * LINE;
  multiples = columns + (4 * width + 2) * LINE;
  return (multiples + (TERMS + 4) * 8 * width) / size + 1;
}

/** Writes the table of an element, and up to three rows more. */
function tabulate(table: usize, constant: usize): void {
  // Its digits, last first and between zeros: a line that starts anywhere in them holds four shifts of the element.
  const last = lines + 8 * (digits + 2);
  clearLines(lines, 1);
  clearLines(last, 1);
  for (let t: usize = 0; t < digits; t++) store<f64>(last - 8 * t, <f64>load<u16>(constant * size + 2 * t));
  for (let t: usize = 0; t < digits; t += 4) {
    clearLines(sums, width);
    addTerms(last, -8, powers + 8 * t * width, width, digits + 3);
    storeReduced(spare, 4);
    for (let from = spare * size, end = from + 4 * size; from < end; from += 8, table += 16) {
      v128.store(table, f64x2.convert_low_i32x4_u(v128.load64_zero(from)));
    }
  }
}

/** out[j] = the sum over k < count of weights[k] rows[k step + j], plus the old out[j] if it `adds`. */
// prettier-ignore
export function combine(
  out: usize, adds: bool, weights: usize, count: usize, rows: usize, step: usize, length: usize,
): void {
  // Short rows do not repay the tables. Without them a long sum is cheap too, since it is folded only once.
  if (length <= (count > 2 ? words * 5 : words + (words >> 1))) {
    for (let j: usize = 0; j < length; j += 4) sumProducts(out + j, adds, length - j, rows + j, 1, step, weights, 0, 1, count);
    return;
  }
  for (let group: usize = 0; count > 0; count -= group, weights += group, rows += group * step, adds = true) {
    group = min(count, TERMS / digits);
    for (let k: usize = 0; k < group; k++) tabulate(multiples + 8 * k * digits * width, weights + k);
    for (let j: usize = 0; j < length; j += 4) {
      for (let k: usize = 0; k < group; k++) loadTile(lines + k * digits * LINE, rows + k * step + j, 1, length - j, Form.Digits);
      begin(out + j, adds, length - j);
      addTerms(lines, LINE, multiples, width, group * digits);
      storeReduced(out + j, length - j);
    }
  }
}

function begin(out: usize, adds: bool, count: usize): void {
  if (adds) loadTile(sums, out, 1, count, Form.Integers);
  else clearLines(sums, width);
}

/** Adds the integer products of the two tiles to the columns. Line i of those counts 2^(16 i), and grows by under 2^53. */
function addColumns(): void {
  const start = bias();
  const n = words;
  for (let first: usize = 0; first < n; first += RUN) {
    const last = min(first + RUN, n) - 1;
    for (let i = first; i < last + n; i++) {
      const from = <usize>max(<i32>first, <i32>(i + 1 - n));
      let s0 = start;
      let s1 = start;
      let t0 = start;
      let t1 = start;
      let line = lines + 2 * (i - from) * LINE;
      let word = factors + from * LINE;
      const end = factors + min(i, last) * LINE;
      do {
        const u = v128.load(word);
        const v = v128.load(word, 16);
        s0 = f64x2.add(s0, f64x2.mul(u, v128.load(line)));
        t0 = f64x2.add(t0, f64x2.mul(v, v128.load(line, 16)));
        s1 = f64x2.add(s1, f64x2.mul(u, v128.load(line, 32)));
        t1 = f64x2.add(t1, f64x2.mul(v, v128.load(line, 48)));
        line -= 2 * LINE;
        word += LINE;
      } while (word <= end);
      const column = columns + 2 * i * LINE;
      addExact(column, s0, start);
      addExact(column + 16, t0, start);
      addExact(column + 32, s1, start);
      addExact(column + 48, t1, start);
    }
  }
}

/** The carry into a word, plus its two columns as far as they lie in it. */
function joined(carry: v128, column: usize): v128 {
  return i64x2.add(i64x2.add(carry, v128.load(column)), i64x2.shr_u(i64x2.shl(v128.load(column, 32), 48), 32));
}

/** Adds the columns of up to 256 products to the sums: the words that are below p as they are, and the rest as digits. */
function foldColumns(): void {
  const kept = words - 1;
  let low = i32x4.splat(0);
  let high = low;
  for (let i: usize = 0, column = columns; i <= digits; i++, column += 2 * LINE) {
    low = joined(low, column);
    high = joined(high, column + 16);
    const word = i32x4.shuffle(low, high, 0, 2, 4, 6);
    if (i < kept) {
      const line = sums + i * LINE;
      v128.store(line, i64x2.add(v128.load(line), i64x2.extend_low_i32x4_u(word)));
      v128.store(line, i64x2.add(v128.load(line, 16), i64x2.extend_high_i32x4_u(word)), 16);
    } else storeDigits(lines + 2 * (i - kept) * LINE, word);
    low = i64x2.add(i64x2.shr_u(low, 32), i64x2.shr_u(v128.load(column, 32), 16));
    high = i64x2.add(i64x2.shr_u(high, 32), i64x2.shr_u(v128.load(column, 48), 16));
  }
  addTerms(lines, LINE, powers + 16 * kept * width, width, 2 * (digits - kept) + 1);
}

/**
 * For up to four i < count, out[i] = the sum over k < terms of a[i aLane + k aStep] b[i bLane + k bStep], plus the old
 * out[i] if it `adds`.
 */
// prettier-ignore
export function sumProducts(
  out: usize, adds: bool, count: usize, a: usize, aLane: usize, aStep: usize, b: usize, bLane: usize, bStep: usize, terms: usize,
): void {
  for (let k: usize = 0; k < terms; adds = true) {
    clearLines(columns, 4 * words + 2);
    for (const end = min(terms, k + 256); k < end; k++) {
      loadTile(lines, a + k * aStep, aLane, count, Form.Digits);
      loadTile(factors, b + k * bStep, bLane, count, Form.Doubles);
      addColumns();
    }
    begin(out, adds, count);
    foldColumns();
    storeReduced(out, count);
  }
}
