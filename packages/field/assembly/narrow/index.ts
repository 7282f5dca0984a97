// An add-on to the prime kernel, for sums of products modulo a prime below 2^13. Two elements fit a 32-bit lane, so one
// instruction takes eight products, and a sum of 32 stays below 2^31 + p and needs one reduction.
import { bytes, spread, storeUpTo } from '../lanes';

const BATCH: usize = 32;
/** Pairs of terms: of 16 columns of the right factor, and of BATCH rows of the left one. An add-on has 4 KiB. */
const STRIP = memory.data(<i32>BATCH * 32, 16);
const WEIGHTS = memory.data(<i32>(BATCH * BATCH) * 2, 16);

let prime: u32 = 0;
/** floor(2^32 / p). */
let reciprocal: u32 = 0;

export function setNarrowPrime(p: u32): void {
  prime = p;
  reciprocal = 0xffffffff / p;
}

/** Barrett's quotient is right or one too small. */
function remainder(total: v128, p: v128, r: v128): v128 {
  const quotient = i32x4.shuffle(i64x2.extmul_low_i32x4_u(total, r), i64x2.extmul_high_i32x4_u(total, r), 1, 3, 5, 7);
  const rest = i32x4.sub(total, i32x4.mul(quotient, p));
  return i32x4.min_u(rest, i32x4.sub(rest, p));
}

function paired(first: usize, second: usize): v128 {
  return v128.or(v128.load(first), i32x4.shl(v128.load(second), 16));
}

function plusProducts(total: v128, a: v128, b: v128): v128 {
  return i32x4.add(total, i32x4.dot_i16x8_s(a, b));
}

/** Adds the product of WEIGHTS and STRIP to the first `room` bytes of each row. */
function addStrip(out: usize, outStep: usize, rows: usize, pairs: usize, room: usize): void {
  const p = spread(prime);
  const r = spread(reciprocal);
  for (let i: usize = 0; i < rows; i++, out += outStep) {
    let a = v128.load(out);
    let b = v128.load(out, 16);
    let c = v128.load(out, 32);
    let d = v128.load(out, 48);
    let weight = WEIGHTS + 2 * BATCH * i;
    let at = STRIP;
    do {
      const w = v128.load32_splat(weight);
      a = plusProducts(a, v128.load(at), w);
      b = plusProducts(b, v128.load(at, 16), w);
      c = plusProducts(c, v128.load(at, 32), w);
      d = plusProducts(d, v128.load(at, 48), w);
      weight += 4;
      at += 64;
    } while (at < STRIP + 64 * pairs);
    storeUpTo(out, remainder(a, p, r), room);
    if (room > 16) storeUpTo(out + 16, remainder(b, p, r), room - 16);
    if (room > 32) storeUpTo(out + 32, remainder(c, p, r), room - 32);
    if (room > 48) storeUpTo(out + 48, remainder(d, p, r), room - 48);
  }
}

/** Replaces that of the prime kernel. */
// prettier-ignore
export function addProduct(
  out: usize, outStep: usize, a: usize, aStep: usize, b: usize, bStep: usize, rows: usize, inner: usize, columns: usize,
): void {
  for (let top: usize = 0; top < rows; top += BATCH) {
    for (let first: usize = 0; first < inner; first += BATCH) {
      const height = min(BATCH, rows - top);
      const count = min(BATCH, inner - first);
      for (let i: usize = 0; i < height; i++) {
        const to = WEIGHTS + 2 * BATCH * i;
        const from = bytes(a + (top + i) * aStep + first);
        for (let k: usize = 0; k < count; k += 8)
          v128.store(to + 2 * k, i16x8.narrow_i32x4_u(v128.load(from + 4 * k), v128.load(from + 4 * k, 16)));
        // An odd term is paired with itself, at weight 0.
        if (count & 1) store<u16>(to + 2 * count, 0);
      }
      for (let j: usize = 0; j < columns; j += 16) {
        for (let k: usize = 0; k < count; k += 2) {
          const row = bytes(b + (first + k) * bStep + j);
          const next = k + 1 < count ? row + bytes(bStep) : row;
          v128.store(32 * k, paired(row, next), STRIP);
          v128.store(32 * k, paired(row + 16, next + 16), STRIP + 16);
          v128.store(32 * k, paired(row + 32, next + 32), STRIP + 32);
          v128.store(32 * k, paired(row + 48, next + 48), STRIP + 48);
        }
        addStrip(bytes(out + top * outStep + j), bytes(outStep), height, (count + 1) >> 1, bytes(columns - j));
      }
    }
  }
}

/** See BaseKernel in src/planes/kernel.ts. m is at most BATCH. */
export function multiplyPlanes(out: usize, a: usize, b: usize, stride: usize, m: usize, length: usize): void {
  const p = spread(prime);
  const r = spread(reciprocal);
  for (let i: usize = 0; i < length; i += 8) {
    // Eight elements: those of `a` with each digit beside the next, and those of `b` with each beside the one before.
    for (let j: usize = 0; j <= m; j++) {
      for (let half: usize = 0; half < 32; half += 16) {
        const digit = j < m ? v128.load(bytes(b + j * stride + i) + half) : i32x4.splat(0);
        const before = j > 0 ? v128.load(bytes(b + (j - 1) * stride + i) + half) : i32x4.splat(0);
        v128.store(32 * j + half, v128.or(digit, i32x4.shl(before, 16)), WEIGHTS);
        const own = bytes(a + j * stride + i) + half;
        if (j < m && (j & 1) == 0)
          v128.store(16 * j + half, j + 1 < m ? paired(own, own + bytes(stride)) : v128.load(own), STRIP);
      }
    }
    for (let k: usize = 0; k < 2 * m - 1; k++) {
      let low = i32x4.splat(0);
      let high = low;
      for (let j = k > m ? (k - m + 1) & ~1 : 0, end = min(k + 1, m); j < end; j += 2) {
        low = plusProducts(low, v128.load(16 * j, STRIP), v128.load(32 * (k - j), WEIGHTS));
        high = plusProducts(high, v128.load(16 * j, STRIP + 16), v128.load(32 * (k - j), WEIGHTS + 16));
      }
      const at = bytes(out + k * length + i);
      storeUpTo(at, remainder(low, p, r), bytes(length - i));
      if (length - i > 4) storeUpTo(at + 16, remainder(high, p, r), bytes(length - i - 4));
    }
  }
}
