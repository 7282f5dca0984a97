// Inverses by the division steps of Bernstein and Yang. Thirty steps depend only on the lowest words, and act on the
// whole numbers as one small matrix. The prime comes with each call, so that scalars may outlive their workspace.
import { wordInverse } from '../prime/modulus';

/** Numbers are in two's complement, and may have 64 bits more than the largest prime. */
const NUMBER: usize = 4 * 34;
/** The host's p and x, end to end. The result takes the place of x. */
export const OPERANDS = memory.data(2 * <i32>NUMBER, 8);
const P = OPERANDS;
/** f and g, and then d and e. Modulo p, f = d x and g = e x. */
const F = memory.data(4 * <i32>NUMBER, 8);
const G = F + NUMBER;
const D = G + NUMBER;
const E = D + NUMBER;

/** A word of a number, which is signed if it is the last. */
function wordOf(at: usize, isLast: bool): i64 {
  return isLast ? <i64>load<i32>(at) : <i64>load<u32>(at);
}

/**
 * Replaces the number x at `at`, and y after it, by (u x + v y) / 2^30 and (q x + r y) / 2^30. A multiple of p, of at
 * most 2^29 p, makes each division exact. Each row of the matrix sums to at most 2^30 in size, so no sum overflows.
 */
function apply(at: usize, size: usize, u: i64, v: i64, q: i64, r: i64, primeInverse: i64): void {
  let x = wordOf(at, false);
  let y = wordOf(at + NUMBER, false);
  const m = (((u * x + v * y) * primeInverse) << 34) >> 34;
  const n = (((q * x + r * y) * primeInverse) << 34) >> 34;
  let first = u * x + v * y - m * wordOf(P, false);
  let second = q * x + r * y - n * wordOf(P, false);
  for (let i: usize = 4; i < size; i += 4) {
    x = wordOf(at + i, i + 4 == size);
    y = wordOf(at + i + NUMBER, i + 4 == size);
    const firstLow = (<u32>first) >> 30;
    const secondLow = (<u32>second) >> 30;
    first = (first >> 32) + u * x + v * y - m * wordOf(P + i, false);
    second = (second >> 32) + q * x + r * y - n * wordOf(P + i, false);
    store<u32>(at + i - 4, firstLow | ((<u32>first) << 2));
    store<u32>(at + i - 4 + NUMBER, secondLow | ((<u32>second) << 2));
  }
  store<i32>(at + size - 4, <i32>(first >> 30));
  store<i32>(at + size - 4 + NUMBER, <i32>(second >> 30));
}

function isZero(at: usize, size: usize): bool {
  for (const end = at + size; at < end; at += 4) if (load<u32>(at) != 0) return false;
  return true;
}

/**
 * Leaves an integer congruent to 1 / x, or to -1 / x if it returns true. It is below 2^7 p in size, since each of at most
 * 100 rounds adds p / 2. Every number has `longs` 64-bit words.
 */
export function invert(longs: usize): bool {
  const size = longs * 8;
  memory.copy(F, P, size);
  memory.copy(G, P + size, size);
  memory.fill(D, 0, 2 * NUMBER);
  store<u32>(E, 1);
  const primeInverse = <i64>wordInverse(load<u32>(P));
  for (let delta = 1; !isZero(G, size);) {
    let f = load<i32>(F);
    let g = load<i32>(G);
    // A row (u, v) is held as u + 2^32 v.
    let upper: i64 = 1;
    let lower: i64 = 1 << 32;
    for (let i = 0; i < 30; i++) {
      // Masks, since these choices cannot be predicted. With g odd, g gains f; or, if delta > 0, loses it and f becomes g.
      const odd = -(g & 1);
      const swap = odd & (-delta >> 31);
      g += ((f & odd) ^ swap) - swap;
      lower += ((upper & odd) ^ swap) - swap;
      f += g & swap;
      upper = (upper + (lower & swap)) << 1;
      g >>= 1;
      delta = (delta ^ swap) - swap + 1;
    }
    const u = <i64>(<i32>upper);
    const q = <i64>(<i32>lower);
    apply(F, size, u, (upper - u) >> 32, q, (lower - q) >> 32, primeInverse);
    apply(D, size, u, (upper - u) >> 32, q, (lower - q) >> 32, primeInverse);
  }
  memory.copy(P + size, D, size);
  // The greatest common divisor f is 1 or -1.
  return load<i32>(F) < 0;
}
