// Sums of products modulo p, two at a time, with one reduction for a whole sum. Pointers and sizes are in bytes.
import { storeUpTo } from '../lanes';
import { RADIX } from './modulus';
import { difference, highsFirst, lowsFirst, sum } from './pairs';

/** The sum of the low halves of some products, from their sum modulo 2^64 and the sum of their high halves. */
function lowHalves(wrapped: v128, highs: v128): v128 {
  return i64x2.sub(wrapped, i64x2.shl(highs, 32));
}

/** c0 + c1 t + c2 t^2 + c3 t^3, for coefficients below 2^60. */
function reduce(c0: v128, c1: v128, c2: v128, c3: v128): v128 {
  const upper = i64x2.add(c1, c2);
  const spill = i64x2.shr_u(upper, 32);
  const gain = i64x2.add(c0, i64x2.sub(i64x2.shl(spill, 32), spill));
  return sum(difference(i64x2.shl(upper, 32), i64x2.add(c2, c3)), gain);
}

/**
 * out[j] = the sum over k < terms of a[k][j] b[k][j], where rows lie aStep and bStep apart. With `weights`, row k of
 * `a` is one element that serves every j, and the sum is added to out[j]. At most 2^26 terms.
 */
// prettier-ignore
export function sumProducts(
  out: usize, a: usize, aStep: usize, b: usize, bStep: usize, terms: usize, size: usize, weights: bool,
): void {
  for (let i: usize = 0; i < size; i += 16) {
    // Products of the low halves, of unlike halves, and of the high halves; and the sums of their top 32 bits.
    let low = weights ? v128.and(v128.load(out + i), i64x2.splat(RADIX)) : i64x2.splat(0);
    let cross = weights ? i64x2.shr_u(v128.load(out + i), 32) : i64x2.splat(0);
    let high = i64x2.splat(0);
    let lowTops = high;
    let crossTops = high;
    let highTops = high;
    let left = weights ? a : a + i;
    for (let k = terms, right = b + i; k > 0; k--, left += aStep, right += bStep) {
      const x = weights ? v128.load64_splat(left) : v128.load(left);
      const y = v128.load(right);
      const u = lowsFirst(x);
      const v = lowsFirst(y);
      const swapped = highsFirst(y);
      const lows = i64x2.extmul_low_i32x4_u(u, v);
      low = i64x2.add(low, lows);
      lowTops = i64x2.add(lowTops, i64x2.shr_u(lows, 32));
      const highs = i64x2.extmul_high_i32x4_u(u, v);
      high = i64x2.add(high, highs);
      highTops = i64x2.add(highTops, i64x2.shr_u(highs, 32));
      const first = i64x2.extmul_low_i32x4_u(u, swapped);
      const second = i64x2.extmul_high_i32x4_u(u, swapped);
      cross = i64x2.add(cross, i64x2.add(first, second));
      crossTops = i64x2.add(crossTops, i64x2.add(i64x2.shr_u(first, 32), i64x2.shr_u(second, 32)));
    }
    const c1 = i64x2.add(lowTops, lowHalves(cross, crossTops));
    const c2 = i64x2.add(crossTops, lowHalves(high, highTops));
    storeUpTo(out + i, reduce(lowHalves(low, lowTops), c1, c2, highTops), size - i);
  }
}
