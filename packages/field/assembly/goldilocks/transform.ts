// The number-theoretic transform, truncated after van der Hoeven. Addresses and sizes count elements,
// and a whole transform has at least 4.
//
// Block i of size n holds a residue modulo x^n - w(i)^2, and splits into blocks 2i and 2i + 1, modulo
// x^(n/2) - w(i) and x^(n/2) + w(i). w(i) is the product, over the bits b of i, of a root of order 2^(b + 2).
import { bytes } from '../lanes';
import { copy } from '../moves';
import { constant, inverse, montgomery, P, power, RADIX } from './modulus';
import { difference, highsFirst, lowsFirst, montgomeryPair, sum } from './pairs';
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

/** The twiddles of blocks `index` and `index + 1`, for an even index. */
function twiddlePair(index: usize, inverted: bool): v128 {
  if (index < TABLE) return v128.load(entry(inverted, false, index));
  return i64x2.replace_lane(i64x2.splat(twiddle(index, inverted)), 1, twiddle(index + 1, inverted));
}

function butterfly(lo: usize, hi: usize, b: v128): void {
  const a = v128.load(lo);
  v128.store(lo, sum(a, b));
  v128.store(hi, difference(a, b));
}

/** Splits `count` consecutive blocks of 4 or more elements. With `inverted` it undoes that, but for a factor 2. */
function layer(at: usize, size: usize, index: usize, count: usize, inverted: bool): void {
  const half = bytes(size >> 1);
  for (let lo = bytes(at), last = index + count; index < last; index++, lo += half) {
    const end = lo + half;
    const factor = i64x2.splat(twiddle(index, inverted));
    const w = lowsFirst(factor);
    const swapped = highsFirst(factor);
    if (index == 0) {
      for (; lo < end; lo += 16) butterfly(lo, lo + half, v128.load(lo + half));
    } else if (inverted) {
      for (; lo < end; lo += 16) {
        const a = v128.load(lo);
        const b = v128.load(lo + half);
        v128.store(lo, sum(a, b));
        v128.store(lo + half, montgomeryPair(difference(a, b), w, swapped));
      }
    } else {
      for (; lo < end; lo += 16) butterfly(lo, lo + half, montgomeryPair(v128.load(lo + half), w, swapped));
    }
  }
}

/** `layer` for an even count of blocks of 2 elements. The values of each two blocks stay interleaved. */
function lastLayer(at: usize, index: usize, count: usize, inverted: bool): void {
  for (let lo = bytes(at), last = index + count; index < last; index += 2, lo += 32) {
    const w = twiddlePair(index, inverted);
    const x = v128.load(lo);
    const y = v128.load(lo, 16);
    if (inverted) {
      const a = sum(x, y);
      const b = montgomeryPair(difference(x, y), lowsFirst(w), highsFirst(w));
      v128.store(lo, i64x2.shuffle(a, b, 0, 2));
      v128.store(lo, i64x2.shuffle(a, b, 1, 3), 16);
    } else {
      const a = i64x2.shuffle(x, y, 0, 2);
      const b = montgomeryPair(i64x2.shuffle(x, y, 1, 3), lowsFirst(w), highsFirst(w));
      v128.store(lo, sum(a, b));
      v128.store(lo, difference(a, b), 16);
    }
  }
}

/** The first `points` values of a block whose coefficients from `used` on, a power of two, count as zero. */
export function forwardBlock(at: usize, size: usize, index: usize, used: usize, points: usize): void {
  if (size <= CACHED && used >= size && points >= size) {
    let count: usize = 1;
    for (; size > 2; size >>= 1, count <<= 1) layer(at, size, index * count, count, false);
    return lastLayer(at, index * count, count, false);
  }
  const half = size >> 1;
  if (points <= half) {
    if (used > half) subtractMultiple(at, at + half, P - twiddle(index, false), half);
  } else {
    if (used > half) layer(at, size, index, 1, false);
    else copy(at + half, at, used);
    forwardBlock(at + half, half, 2 * index + 1, used, points - half);
  }
  forwardBlock(at, half, 2 * index, used, points);
}

/** A block holds `known` values, and then size times its remaining coefficients. Recovers size times all of them. */
export function backwardBlock(at: usize, size: usize, index: usize, known: usize): void {
  if (known == 0) return;
  if (size <= CACHED && known == size) {
    lastLayer(at, index * (size >> 1), size >> 1, true);
    for (let block: usize = 4, count = size >> 2; count > 0; block <<= 1, count >>= 1) {
      layer(at, block, index * count, count, true);
    }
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
    layer(at, size, index, 1, true);
  } else {
    subtractMultiple(at + known, hi + known, P - w, half - known);
    scale(at + known, at + known, (P + 1) >> 1, half - known);
    backwardBlock(at, half, 2 * index, known);
    add(at, at, at, half);
    subtractMultiple(at, hi, w, half);
  }
}
