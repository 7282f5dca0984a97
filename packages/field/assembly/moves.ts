// The operations that do no arithmetic, for elements of any width. See Kernel in src/bulk/kernel.ts.
import { bytes, isZeroElement, moveElement, storeUpTo } from './lanes';

/** Below this many bytes a vector loop beats the engine's call into memmove or memset. */
const SHORT: usize = 128;

export function clear(at: usize, length: usize): void {
  const out = bytes(at);
  const size = bytes(length);
  if (size > SHORT) memory.fill(out, 0, size);
  else for (let i: usize = 0; i < size; i += 16) storeUpTo(out + i, i32x4.splat(0), size - i);
}

export function copy(out: usize, source: usize, length: usize): void {
  const to = bytes(out);
  const from = bytes(source);
  const size = bytes(length);
  if (size > SHORT || to - from < size) memory.copy(to, from, size);
  else for (let i: usize = 0; i < size; i += 16) storeUpTo(to + i, v128.load(from + i), size - i);
}

export function copyRows(out: usize, outStep: usize, source: usize, step: usize, rows: usize, length: usize): void {
  for (let i: usize = 0; i < rows; i++) copy(out + i * outStep, source + i * step, length);
}

/** Half-way through the transposition of a tile. */
const TILE = memory.data(256, 16);

/** The first halves of two vectors of bytes or 16-bit elements, interleaved. */
function lows(a: v128, b: v128): v128 {
  if (SHIFT == 1) return i16x8.shuffle(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
  return i8x16.shuffle(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

function highs(a: v128, b: v128): v128 {
  if (SHIFT == 1) return i16x8.shuffle(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
  return i8x16.shuffle(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

/** The side of a tile: a row is one vector. Four perfect shuffles transpose a tile of bytes, and three one of words. */
const SIDE: usize = 16 >> SHIFT;

function shuffleOnce(out: usize, outStep: usize, source: usize, step: usize): void {
  for (let i: usize = 0; i < SIDE / 2; i++, out += 2 * outStep, source += step) {
    const a = v128.load(source);
    const b = v128.load(source + (SIDE / 2) * step);
    v128.store(out, lows(a, b));
    v128.store(out + outStep, highs(a, b));
  }
}

function shuffleTwice(out: usize, outStep: usize, source: usize, step: usize): void {
  const quarter = (SIDE / 4) * step;
  for (let i: usize = 0; i < SIDE / 4; i++, out += 4 * outStep, source += step) {
    const a = v128.load(source);
    const b = v128.load(source + quarter);
    const c = v128.load(source + 2 * quarter);
    const d = v128.load(source + 3 * quarter);
    v128.store(out, lows(lows(a, c), lows(b, d)));
    v128.store(out + outStep, highs(lows(a, c), lows(b, d)));
    v128.store(out + 2 * outStep, lows(highs(a, c), highs(b, d)));
    v128.store(out + 3 * outStep, highs(highs(a, c), highs(b, d)));
  }
}

export function transpose(out: usize, outStep: usize, source: usize, step: usize, rows: usize, columns: usize): void {
  if (SHIFT <= 1 && min(rows, columns) >= SIDE) {
    // The last tiles overlap those before them.
    for (let band: usize = 0; band < rows; band += SIDE) {
      for (let tile: usize = 0, i = min(band, rows - SIDE); tile < columns; tile += SIDE) {
        const j = min(tile, columns - SIDE);
        shuffleTwice(TILE, 16, bytes(source + i * step + j), bytes(step));
        if (SHIFT == 0) shuffleTwice(out + j * outStep + i, outStep, TILE, 16);
        else shuffleOnce(bytes(out + j * outStep + i), bytes(outStep), TILE, 16);
      }
    }
    return;
  }
  const stride = bytes(step);
  // Bands of 16 rows keep both sides in the cache.
  for (let band: usize = 0; band < rows; band += 16) {
    const size = bytes(min<usize>(16, rows - band));
    for (let j: usize = 0; j < columns; j++) {
      let from = bytes(source + band * step + j);
      let to = bytes(out + j * outStep + band);
      for (const end = to + size; to < end; to += bytes(1), from += stride) moveElement(to, from);
    }
  }
}

function mirrored(v: v128): v128 {
  if (SHIFT == 0) return i8x16.shuffle(v, v, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  if (SHIFT == 1) return i16x8.shuffle(v, v, 7, 6, 5, 4, 3, 2, 1, 0);
  if (SHIFT == 3) return i64x2.shuffle(v, v, 1, 0);
  return i32x4.shuffle(v, v, 3, 2, 1, 0);
}

export function reverse(out: usize, source: usize, length: usize): void {
  const to = bytes(out);
  const size = bytes(length);
  const last = bytes(source) + size - 16;
  for (let i: usize = 0; i < size; i += 16) storeUpTo(to + i, mirrored(v128.load(last - i)), size - i);
}

export function trimmed(at: usize, length: usize): usize {
  const start = bytes(at);
  let size = bytes(length);
  while (size >= 16 && !v128.any_true(v128.load(start + size - 16))) size -= 16;
  while (size > 0 && isZeroElement(start + size - bytes(1))) size -= bytes(1);
  return size >> SHIFT;
}

export function valuation(at: usize, length: usize): usize {
  const start = bytes(at);
  const size = bytes(length);
  let i: usize = 0;
  while (i + 16 <= size && !v128.any_true(v128.load(start + i))) i += 16;
  while (i < size && isZeroElement(start + i)) i += bytes(1);
  return i >> SHIFT;
}
