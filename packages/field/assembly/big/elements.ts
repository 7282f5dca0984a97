// Elements modulo an odd prime p above 2^64: how they lie in memory, and their sums. An element is its value in [0, p),
// as 32-bit words from the lowest up, filled to whole vectors. Addresses count elements, and pointers bytes.
import * as moves from '../moves';

/** The words that an element takes, and its bytes. */
export let width: usize = 0;
export let size: usize = 0;
/** The words of p, and its 16-bit digits. */
export let words: usize = 0;
export let digits: usize = 0;
export let prime: usize = 0;

export function setLayout(p: usize, bits: usize): void {
  width = 4 * ((bits + 127) >> 7);
  size = 4 * width;
  words = (bits + 31) >> 5;
  digits = (bits + 15) >> 4;
  prime = p * size;
}

function moveElement(to: usize, from: usize): void {
  for (let i: usize = 0; i < size; i += 16) v128.store(to + i, v128.load(from + i));
}

export function isZero(at: usize): bool {
  return valuation(at, 1) == 1;
}

/** Adds p, modulo 2^(32 width), if `borrow` is -1 and not 0. */
function restore(at: usize, borrow: i64): void {
  const p = prime;
  let carry: u64 = 0;
  for (let i: usize = 0, end = size; i < end; i += 4, carry >>= 32) {
    carry += <u64>load<u32>(at + i) + ((<u64>load<u32>(p + i)) & borrow);
    store<u32>(at + i, <u32>carry);
  }
}

export function add(out: usize, a: usize, b: usize, length: usize): void {
  const p = prime;
  const step = size;
  for (const end = out + length; out < end; out++, a++, b++) {
    let carry: i64 = 0;
    for (let i: usize = 0; i < step; i += 4, carry >>= 32) {
      carry += <i64>load<u32>(a * step + i) + <i64>load<u32>(b * step + i) - <i64>load<u32>(p + i);
      store<u32>(out * step + i, <u32>carry);
    }
    restore(out * step, carry);
  }
}

export function subtract(out: usize, a: usize, b: usize, length: usize): void {
  const step = size;
  for (const end = out + length; out < end; out++, a++, b++) {
    let carry: i64 = 0;
    for (let i: usize = 0; i < step; i += 4, carry >>= 32) {
      carry += <i64>load<u32>(a * step + i) - <i64>load<u32>(b * step + i);
      store<u32>(out * step + i, <u32>carry);
    }
    restore(out * step, carry);
  }
}

export function clear(at: usize, length: usize): void {
  moves.clear(at * width, length * width);
}

export function copy(out: usize, source: usize, length: usize): void {
  moves.copy(out * width, source * width, length * width);
}

export function copyRows(out: usize, outStep: usize, source: usize, step: usize, rows: usize, length: usize): void {
  for (let i: usize = 0; i < rows; i++) copy(out + i * outStep, source + i * step, length);
}

export function transpose(out: usize, outStep: usize, source: usize, step: usize, rows: usize, columns: usize): void {
  for (let i: usize = 0; i < rows; i++) {
    for (let j: usize = 0; j < columns; j++)
      moveElement((out + j * outStep + i) * size, (source + i * step + j) * size);
  }
}

export function reverse(out: usize, source: usize, length: usize): void {
  transpose(out, 0, source + length - 1, -1, length, 1);
}

export function trimmed(at: usize, length: usize): usize {
  return (moves.trimmed(at * width, length * width) + width - 1) / width;
}

export function valuation(at: usize, length: usize): usize {
  return moves.valuation(at * width, length * width) / width;
}
