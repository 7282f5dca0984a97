// Elements and vectors in memory. Exported kernel functions take addresses and lengths in elements, and
// helpers take bytes. Vector loops may read past the end of an array: the workspace leaves room for that.

export function bytes(elements: usize): usize {
  return elements << SHIFT;
}

export function loadElement(pointer: usize): u32 {
  if (SHIFT == 0) return load<u8>(pointer);
  if (SHIFT == 1) return load<u16>(pointer);
  return load<u32>(pointer);
}

export function storeElement(pointer: usize, value: u32): void {
  if (SHIFT == 0) store<u8>(pointer, value);
  else if (SHIFT == 1) store<u16>(pointer, value);
  else store<u32>(pointer, value);
}

export function isZeroElement(pointer: usize): bool {
  return SHIFT == 3 ? load<u64>(pointer) == 0 : loadElement(pointer) == 0;
}

export function moveElement(to: usize, from: usize): void {
  if (SHIFT == 3) store<u64>(to, load<u64>(from));
  else storeElement(to, loadElement(from));
}

/** All ones in the first `count` bytes, for -128 <= count < 128. */
export function firstBytes(count: usize): v128 {
  return i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(<i8>count));
}

/** Stores only the first `count` bytes of `value`. */
export function storeFirst(pointer: usize, value: v128, count: usize): void {
  v128.store(pointer, v128.bitselect(value, v128.load(pointer), firstBytes(count)));
}

/** Stores as much of `value` as fits in `room` bytes. */
export function storeUpTo(pointer: usize, value: v128, room: usize): void {
  if (room >= 16) v128.store(pointer, value);
  else storeFirst(pointer, value, room);
}

/** All ones in the lanes that hold 0. */
export function zeroLanes(value: v128): v128 {
  const zero = i32x4.splat(0);
  if (SHIFT == 0) return i8x16.eq(value, zero);
  if (SHIFT == 1) return i16x8.eq(value, zero);
  return i32x4.eq(value, zero);
}

const HOLDER = memory.data(16, 16);

/**
 * `value`, passed through memory. V8 moves arithmetic and constants down into the loop that uses them, and builds
 * them again in every round; a load stays where it is written.
 */
export function held(value: v128): v128 {
  v128.store(HOLDER, value);
  return v128.load(HOLDER);
}

/** A 32-bit value in every lane, for use inside a loop. See `held`. */
export function spread(value: u32): v128 {
  store<u32>(HOLDER, value);
  return v128.load32_splat(HOLDER);
}
