// The number-theoretic transform, truncated after van der Hoeven. Addresses and sizes count elements.
//
// Block i of size n holds a residue modulo x^n - w(i)^2, and splits into blocks 2i and 2i + 1, modulo
// x^(n/2) - w(i) and x^(n/2) + w(i). w(i) is the product, over the bits b of i, of a root of order 2^(b + 2).
import { bytes } from '../lanes';
import { copy } from '../moves';
import { constant, inverse, minus, montgomery, P, plus, power, RADIX } from './modulus';
import { add, scale, subtract, subtractMultiple } from './rows';

/** Four tables of this many entries: w(i) and w(i TABLE), and their inverses, all in Montgomery's form. */
const TABLE_BITS: usize = 14;
const TABLE: usize = 1 << TABLE_BITS;
const TABLES: usize = 1 << 12;
export const TABLES_END: usize = TABLES + 4 * 8 * TABLE;
/** The group's least generator. */
const GENERATOR: u64 = 7;
/** Blocks up to this size fit the first-level cache, and are transformed layer by layer. */
const CACHED: usize = 1 << 11;

/** The tables cover the indices below 2^filledBits. */
let filledBits: usize = 0;

function entry(inverted: bool, upper: bool, index: usize): usize {
  return TABLES + bytes((2 * <usize>inverted + <usize>upper) * TABLE + index);
}

function doubleTable(table: usize, count: usize, root: u64): void {
  const w = constant(root);
  store<u64>(table, RADIX);
  for (let i: usize = 0; i < count; i++)
    store<u64>(table + bytes(count + i), montgomery(load<u64>(table + bytes(i)), w));
}

/** Fills the tables as far as a transform of this size reads them. */
export function prepareTwiddles(size: usize): void {
  for (; size >> filledBits > 2; filledBits++) {
    const root = power(GENERATOR, (P - 1) >> (filledBits + 2));
    const upper = filledBits >= TABLE_BITS;
    const count: usize = 1 << (filledBits % TABLE_BITS);
    doubleTable(entry(false, upper, 0), count, root);
    doubleTable(entry(true, upper, 0), count, inverse(root));
  }
}

function twiddle(index: usize, inverted: bool): u64 {
  const w = load<u64>(entry(inverted, false, index & (TABLE - 1)));
  return index < TABLE ? w : montgomery(w, load<u64>(entry(inverted, true, index >> TABLE_BITS)));
}

/** Splits `count` consecutive blocks. */
function split(at: usize, size: usize, index: usize, count: usize): void {
  const half = bytes(size >> 1);
  for (let lo = bytes(at), last = index + count; index < last; index++, lo += half) {
    if (index == 0) {
      for (const end = lo + half; lo < end; lo += 8) butterfly(lo, lo + half, load<u64>(lo + half));
    } else {
      const w = twiddle(index, false);
      for (const end = lo + half; lo < end; lo += 8) butterfly(lo, lo + half, montgomery(load<u64>(lo + half), w));
    }
  }
}

function butterfly(lo: usize, hi: usize, b: u64): void {
  const a = load<u64>(lo);
  store<u64>(lo, plus(a, b));
  store<u64>(hi, minus(a, b));
}

/** Undoes `split`, but for a factor 2. */
function join(at: usize, size: usize, index: usize, count: usize): void {
  const half = bytes(size >> 1);
  for (let lo = bytes(at), last = index + count; index < last; index++, lo += half) {
    if (index == 0) {
      for (const end = lo + half; lo < end; lo += 8) butterfly(lo, lo + half, load<u64>(lo + half));
    } else {
      const w = twiddle(index, true);
      for (const end = lo + half; lo < end; lo += 8) {
        const a = load<u64>(lo);
        const b = load<u64>(lo + half);
        store<u64>(lo, plus(a, b));
        store<u64>(lo + half, montgomery(minus(a, b), w));
      }
    }
  }
}

/** The first `points` values of a block whose coefficients from `used` on, a power of two, count as zero. */
export function forwardBlock(at: usize, size: usize, index: usize, used: usize, points: usize): void {
  if (size <= CACHED && used >= size && points >= size) {
    for (let count: usize = 1; size > 1; size >>= 1, count <<= 1) split(at, size, index * count, count);
    return;
  }
  const half = size >> 1;
  if (points <= half) {
    if (used > half) subtractMultiple(at, at + half, P - twiddle(index, false), half);
  } else {
    if (used > half) split(at, size, index, 1);
    else copy(at + half, at, used);
    forwardBlock(at + half, half, 2 * index + 1, used, points - half);
  }
  forwardBlock(at, half, 2 * index, used, points);
}

/** A block holds `known` values, and then size times its remaining coefficients. Recovers size times all of them. */
export function backwardBlock(at: usize, size: usize, index: usize, known: usize): void {
  if (known == 0) return;
  if (size <= CACHED && known == size) {
    for (let block: usize = 2, count = size >> 1; count > 0; block <<= 1, count >>= 1)
      join(at, block, index * count, count);
    return;
  }
  const half = size >> 1;
  const hi = at + half;
  const w = twiddle(index, false);
  if (known >= half) {
    // The first child gives half (lo + w hi); where size hi is known, half (lo - w hi) follows.
    const k = known - half;
    backwardBlock(at, half, 2 * index, half);
    scale(hi + k, hi + k, montgomery(w, 1), half - k);
    subtract(hi + k, at + k, hi + k, half - k);
    backwardBlock(hi, half, 2 * index + 1, k);
    join(at, size, index, 1);
  } else {
    subtractMultiple(at + known, hi + known, P - w, half - known);
    scale(at + known, at + known, (P + 1) >> 1, half - known);
    backwardBlock(at, half, 2 * index, known);
    add(at, at, at, half);
    subtractMultiple(at, hi, w, half);
  }
}
