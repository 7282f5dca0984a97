// The forward number-theoretic transform, on the blocks of twiddles.ts. Pointers and sizes are in bytes, and a
// block has at least 16 elements. Between passes values lie in [0, 2p); at the end they are reduced.
import { spread } from '../lanes';
import { companion, montgomeryProduct, prime, primeInverse, radix, reduced, shoup, times } from './modulus';
import { COMPANION, TABLE, twiddle, twiddles } from './twiddles';

/** Blocks up to this many bytes fit the first-level cache, and are transformed pass by pass. */
export const CACHED: usize = 1 << 14;
const POWERS = memory.data(256, 16);

/** Whether a block would read past the table, and is small enough not to once it is twisted into block 0. */
export function needsTwist(size: usize, index: usize): bool {
  return size <= 8 * TABLE && (index + 1) * size > 8 * TABLE;
}

/** Substitutes r x for x, or x / r, where r^n is the constant of the block's modulus. */
export function twist(at: usize, size: usize, index: usize, inverted: bool): void {
  const r = twiddle(index * (size >> 3), inverted);
  let leap: u32 = 1;
  for (let i: usize = 0; i < 256; i += 4, leap = times(leap, r)) store<u32>(POWERS + i, times(leap, radix));
  const p = spread(prime);
  const pInverse = spread(primeInverse);
  const w = spread(leap);
  const wc = spread(companion(leap));
  for (let i: usize = 0; i < size; i += 16) {
    const factor = v128.load(POWERS + (i & 255));
    v128.store(at + i, montgomeryProduct(v128.load(at + i), factor, p, pInverse));
    v128.store(POWERS + (i & 255), shoup(factor, w, wc, p));
  }
}

/** a - b in (0, 2p), for reduced a and b. */
export function lazyDifference(a: v128, b: v128, p: v128): v128 {
  return i32x4.sub(i32x4.add(a, p), b);
}

/** Stores the transpose of a 4 by 4 block. */
export function storeTransposed(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  const ab01 = i32x4.shuffle(a, b, 0, 4, 1, 5);
  const cd01 = i32x4.shuffle(c, d, 0, 4, 1, 5);
  const ab23 = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const cd23 = i32x4.shuffle(c, d, 2, 6, 3, 7);
  v128.store(at, i64x2.shuffle(ab01, cd01, 0, 2));
  v128.store(at, i64x2.shuffle(ab01, cd01, 1, 3), 16);
  v128.store(at, i64x2.shuffle(ab23, cd23, 0, 2), 32);
  v128.store(at, i64x2.shuffle(ab23, cd23, 1, 3), 48);
}

export function evenLanes(at: usize): v128 {
  return i32x4.shuffle(v128.load(at), v128.load(at, 16), 0, 2, 4, 6);
}

export function oddLanes(at: usize): v128 {
  return i32x4.shuffle(v128.load(at), v128.load(at, 16), 1, 3, 5, 7);
}

/** a times the twiddle stored at `entry`. */
export function twiddled(a: v128, entry: usize, p: v128): v128 {
  return shoup(a, v128.load32_splat(entry), v128.load32_splat(entry, COMPANION), p);
}

/** The butterflies of two vectors, `half` bytes apart. `entry` holds the twiddle of their block. */
export function splitPair(at: usize, half: usize, entry: usize, p: v128): void {
  const a = reduced(v128.load(at), p);
  const b = twiddled(v128.load(at + half), entry, p);
  v128.store(at, i32x4.add(a, b));
  v128.store(at + half, lazyDifference(a, b, p));
}

/** Two layers on four vectors. `outer` holds the twiddle of their block, and `inner` those of its halves. */
export function splitQuartet(at: usize, quarter: usize, outer: usize, inner: usize, p: v128): void {
  const upper = at + 2 * quarter;
  const c = twiddled(v128.load(upper), outer, p);
  const d = twiddled(v128.load(upper + quarter), outer, p);
  const a = reduced(v128.load(at), p);
  const b = reduced(v128.load(at + quarter), p);
  const left = twiddled(i32x4.add(b, d), inner, p);
  const right = twiddled(lazyDifference(b, d, p), inner + 4, p);
  const plus = reduced(i32x4.add(a, c), p);
  const minus = reduced(lazyDifference(a, c, p), p);
  v128.store(at, i32x4.add(plus, left));
  v128.store(at + quarter, lazyDifference(plus, left, p));
  v128.store(upper, i32x4.add(minus, right));
  v128.store(upper + quarter, lazyDifference(minus, right, p));
}

function splitInTwo(at: usize, size: usize, index: usize): void {
  const p = spread(prime);
  const entry = twiddles(false) + index * 4;
  const half = size >> 1;
  for (const end = at + half; at < end; at += 16) splitPair(at, half, entry, p);
}

/** Splits `count` consecutive blocks in four. */
function splitInFour(at: usize, size: usize, index: usize, count: usize): void {
  const p = spread(prime);
  const table = twiddles(false);
  const quarter = size >> 2;
  for (const last = index + count; index < last; index++, at += 3 * quarter) {
    const outer = table + index * 4;
    const inner = table + index * 8;
    for (const end = at + quarter; at < end; at += 16) splitQuartet(at, quarter, outer, inner, p);
  }
}

/** The last two layers, with one block of four elements in each lane. The output stays transposed. */
function splitLanes(start: usize, size: usize, index: usize): void {
  const p = spread(prime);
  const end = start + size;
  for (let at = start; at < end; at += 64) {
    storeTransposed(at, v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48));
  }
  let outer = twiddles(false) + index * 4;
  let inner = twiddles(false) + index * 8;
  for (let at = start; at < end; at += 64, outer += 16, inner += 32) {
    const c = shoup(v128.load(at, 32), v128.load(outer), v128.load(outer, COMPANION), p);
    const d = shoup(v128.load(at, 48), v128.load(outer), v128.load(outer, COMPANION), p);
    const a = reduced(v128.load(at), p);
    const b = reduced(v128.load(at, 16), p);
    const left = shoup(i32x4.add(b, d), evenLanes(inner), evenLanes(inner + COMPANION), p);
    const right = shoup(lazyDifference(b, d, p), oddLanes(inner), oddLanes(inner + COMPANION), p);
    const plus = reduced(i32x4.add(a, c), p);
    const minus = reduced(lazyDifference(a, c, p), p);
    v128.store(at, reduced(i32x4.add(plus, left), p));
    v128.store(at, reduced(lazyDifference(plus, left, p), p), 16);
    v128.store(at, reduced(i32x4.add(minus, right), p), 32);
    v128.store(at, reduced(lazyDifference(minus, right, p), p), 48);
  }
}

export function forwardBlock(at: usize, size: usize, index: usize): void {
  if (needsTwist(size, index)) {
    twist(at, size, index, false);
    index = 0;
  }
  if (ctz(size) & 1) {
    splitInTwo(at, size, index);
    for (let i: usize = 0; i < 2; i++) forwardBlock(at + i * (size >> 1), size >> 1, 2 * index + i);
  } else if (size > CACHED) {
    splitInFour(at, size, index, 1);
    for (let i: usize = 0; i < 4; i++) forwardBlock(at + i * (size >> 2), size >> 2, 4 * index + i);
  } else {
    let count: usize = 1;
    for (let block = size; block > 16; block >>= 2, count <<= 2) splitInFour(at, block, index * count, count);
    splitLanes(at, size, index * count);
  }
}

/**
 * The first `wanted` bytes of the transform (van der Hoeven's truncated transform), of an input that is zero from
 * `used` on. Only the input up to `used`, a power of two, is read.
 */
export function forwardTruncated(at: usize, size: usize, index: usize, used: usize, wanted: usize): void {
  if (used == size && wanted == size) return forwardBlock(at, size, index);
  const half = size >> 1;
  if (used == size) splitInTwo(at, size, index);
  else if (wanted > half) memory.copy(at + half, at, used);
  forwardTruncated(at, half, 2 * index, min(used, half), min(wanted, half));
  if (wanted > half) forwardTruncated(at + half, half, 2 * index + 1, min(used, half), wanted - half);
}
