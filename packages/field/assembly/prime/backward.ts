// The inverse of forward.ts, up to a factor: a block of n elements comes back multiplied by n. Values stay reduced.
import { spread } from '../lanes';
import { CACHED, evenLanes, lazyDifference, needsTwist, oddLanes, storeTransposed, twiddled, twist } from './forward';
import { negated, prime, shoup, sum } from './modulus';
import { add, axpy, scale } from './rows';
import { COMPANION, twiddle, twiddles } from './twiddles';

export function joinPair(at: usize, half: usize, entry: usize, p: v128): void {
  const a = v128.load(at);
  const b = v128.load(at + half);
  v128.store(at, sum(a, b, p));
  v128.store(at + half, twiddled(lazyDifference(a, b, p), entry, p));
}

export function joinQuartet(at: usize, quarter: usize, outer: usize, inner: usize, p: v128): void {
  const upper = at + 2 * quarter;
  const a = v128.load(at);
  const b = v128.load(at + quarter);
  const c = v128.load(upper);
  const d = v128.load(upper + quarter);
  const left = twiddled(lazyDifference(a, b, p), inner, p);
  const right = twiddled(lazyDifference(c, d, p), inner + 4, p);
  const plus = sum(a, b, p);
  const minus = sum(c, d, p);
  v128.store(at, sum(plus, minus, p));
  v128.store(upper, twiddled(lazyDifference(plus, minus, p), outer, p));
  v128.store(at + quarter, sum(left, right, p));
  v128.store(upper + quarter, twiddled(lazyDifference(left, right, p), outer, p));
}

function joinTwo(at: usize, size: usize, index: usize): void {
  const p = spread(prime);
  const entry = twiddles(true) + index * 4;
  const half = size >> 1;
  for (const end = at + half; at < end; at += 16) joinPair(at, half, entry, p);
}

function joinFour(at: usize, size: usize, index: usize, count: usize): void {
  const p = spread(prime);
  const table = twiddles(true);
  const quarter = size >> 2;
  for (const last = index + count; index < last; index++, at += 3 * quarter) {
    const outer = table + index * 4;
    const inner = table + index * 8;
    for (const end = at + quarter; at < end; at += 16) joinQuartet(at, quarter, outer, inner, p);
  }
}

function joinLanes(at: usize, size: usize, index: usize): void {
  const p = spread(prime);
  let outer = twiddles(true) + index * 4;
  let inner = twiddles(true) + index * 8;
  for (const end = at + size; at < end; at += 64, outer += 16, inner += 32) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    const left = shoup(lazyDifference(a, b, p), evenLanes(inner), evenLanes(inner + COMPANION), p);
    const right = shoup(lazyDifference(c, d, p), oddLanes(inner), oddLanes(inner + COMPANION), p);
    const plus = sum(a, b, p);
    const minus = sum(c, d, p);
    const w = v128.load(outer);
    const wc = v128.load(outer, COMPANION);
    const third = shoup(lazyDifference(plus, minus, p), w, wc, p);
    storeTransposed(
      at,
      sum(plus, minus, p),
      sum(left, right, p),
      third,
      shoup(lazyDifference(left, right, p), w, wc, p),
    );
  }
}

export function backwardBlock(at: usize, size: usize, index: usize): void {
  if (needsTwist(size, index)) {
    backwardBlock(at, size, 0);
    twist(at, size, index, true);
  } else if (ctz(size) & 1) {
    for (let i: usize = 0; i < 2; i++) backwardBlock(at + i * (size >> 1), size >> 1, 2 * index + i);
    joinTwo(at, size, index);
  } else if (size > CACHED) {
    for (let i: usize = 0; i < 4; i++) backwardBlock(at + i * (size >> 2), size >> 2, 4 * index + i);
    joinFour(at, size, index, 1);
  } else {
    joinLanes(at, size, index * (size >> 4));
    for (let block: usize = 64; block <= size; block <<= 2) joinFour(at, block, index * (size / block), size / block);
  }
}

/**
 * The block of n elements holds `known` bytes of its transform, and then n times its remaining coefficients.
 * Recovers n times all coefficients. With halves lo and hi, the two child blocks are lo + w hi and lo - w hi.
 */
export function backwardTruncated(at: usize, size: usize, index: usize, known: usize): void {
  if (known == 0) return;
  if (known == size) return backwardBlock(at, size, index);
  const half = size >> 1;
  const w = twiddle(index, false);
  const lo = at >> 2;
  const n = half >> 2;
  const hi = lo + n;
  if (known >= half) {
    const k = (known - half) >> 2;
    backwardBlock(at, half, 2 * index);
    scale(hi + k, hi + k, negated(w), n - k);
    add(hi + k, hi + k, lo + k, n - k);
    backwardTruncated(at + half, half, 2 * index + 1, known - half);
    joinTwo(at, size, index);
  } else {
    const k = known >> 2;
    axpy(lo + k, hi + k, w, n - k);
    scale(lo + k, lo + k, (prime + 1) >> 1, n - k);
    backwardTruncated(at, half, 2 * index, known);
    add(lo, lo, lo, n);
    axpy(lo, hi, negated(w), n);
  }
}
