// The values that a vector takes many times. See `keepRepeated` of Kernel in src/bulk/kernel.ts.
import { bytes, loadElement, moveElement, storeElement } from './lanes';

function valueAt(pointer: usize): u64 {
  return SHIFT == 3 ? load<u64>(pointer) : loadElement(pointer);
}

function bucketOf(pointer: usize, multiplier: u32, shift: u32): usize {
  const value = valueAt(pointer);
  return SHIFT == 0 ? <usize>value : (<u32>(value ^ (value >> 32)) * multiplier) >> shift;
}

/** Drops the elements whose hash is too rare, and returns the new end. Counters stop at `full`, so a byte holds one. */
function sieve(start: usize, end: usize, full: u32, counters: usize, multiplier: u32): usize {
  const shift = SHIFT == 0 ? 24 : clz<u32>((<u32>(end - start)) >> SHIFT) - 3;
  for (let i: usize = 0, size = (<usize>1) << (32 - shift); i < size; i += 64) {
    v128.store(counters + i, i32x4.splat(0));
    v128.store(counters + i, i32x4.splat(0), 16);
    v128.store(counters + i, i32x4.splat(0), 32);
    v128.store(counters + i, i32x4.splat(0), 48);
  }
  let hits: u32 = 0;
  for (let from = start; from < end; from += bytes(1)) {
    const counter = counters + bucketOf(from, multiplier, shift);
    const count = <u32>load<u8>(counter) + 1;
    store<u8>(counter, count - <u32>(count > full));
    hits |= <u32>(count >= full);
  }
  if (hits == 0) return start;
  let to = start;
  for (let from = start; from < end; from += bytes(1)) {
    moveElement(to, from);
    to += bytes(<usize>(<u32>load<u8>(counters + bucketOf(from, multiplier, shift)) == full));
  }
  return to;
}

/** `scratch` has 16 bytes for each element, and 256 more. */
export function keepRepeated(at: usize, length: usize, threshold: usize, scratch: usize): usize {
  if (length == 0) return 0;
  const start = bytes(at);
  const full = min<u32>(<u32>threshold, 255);
  let end = start + bytes(length);
  // A second hash clears away most of what collided under the first.
  for (let round: u32 = 0; round == 0 || (SHIFT > 0 && round == 1 && end - start > bytes(12)); round++) {
    end = sieve(start, end, full, bytes(scratch), round == 0 ? 0x9e3779b1 : 0x85ebca6b);
  }
  // Few are left. Each round counts and removes the copies of one value.
  let next = start;
  while (next < end) {
    const value = valueAt(next);
    let count: usize = 0;
    let to = next;
    for (let from = next; from < end; from += bytes(1)) {
      const same = <usize>(valueAt(from) == value);
      moveElement(to, from);
      count += same;
      to += bytes(same ^ 1);
    }
    end = to;
    if (count < threshold) continue;
    moveElement(end, next);
    if (SHIFT == 3) store<u64>(next, value);
    else storeElement(next, <u32>value);
    next += bytes(1);
    end += bytes(1);
  }
  return (next - start) >> SHIFT;
}
