// Between elements and their residues modulo primes q below 2^31, which the prime kernel transforms. Block k of an image
// holds the residues modulo the k-th prime. Addresses in an image count 32-bit words, and its blocks lie `step` apart.
//
// The way back is the explicit Chinese remainder theorem (Montgomery and Silverman). With Q the product of the primes,
// an integer x below Q / 2 is the sum of y Q / q, less m Q. Here y is x q / Q modulo q, and m is the floor of the sum of
// y / q. Modulo p, that is one sum of digits times rows of a table.
import { bytes } from '../lanes';
import { montgomery, montgomeryProduct, wordInverse } from '../prime/modulus';
import { digits, width } from './elements';
import { lines } from './products';
import { addTerms, clearLines, Form, LINE, loadTile, storeDigits, storeReduced, sums } from './tiles';

/** For each prime, 16 bytes: q, 1 / q modulo 2^32, 1 / q as a float, and room for a factor. */
let primes: usize = 0;

export function setModuli(list: usize, count: usize): void {
  primes = list;
  for (let entry = list; entry < list + 16 * count; entry += 16) {
    const q = load<u32>(entry);
    store<u32>(entry, wordInverse(q), 4);
    store<f32>(entry, <f32>1 / <f32>q, 8);
  }
}

/** Row t of the table holds 2^(16 t + 32) modulo each prime, filled to a multiple of 4. Writes whole vectors. */
export function toResidues(image: usize, step: usize, source: usize, length: usize, table: usize, moduli: usize): void {
  const columns = (moduli + 3) & ~3;
  for (let i: usize = 0; i < length; i += 4) {
    loadTile(lines, source + i, 1, length - i, Form.Digits);
    clearLines(sums, columns);
    addTerms(lines, LINE, table, columns, digits);
    for (let k: usize = 0, entry = primes, to = bytes(image + i); k < moduli; k++, entry += 16, to += bytes(step)) {
      const line = sums + k * LINE;
      v128.store(
        to,
        montgomery(v128.load(line), v128.load(line, 16), v128.load32_splat(entry), v128.load32_splat(entry, 4)),
      );
    }
  }
}

/**
 * The residues are those of size x / 2^32, as a product of transforms leaves them. `weights` holds 2^64 q / Q modulo
 * each q, as doubles. The table has the rows Q / q and 2^16 Q / q for each prime, and then -Q, all modulo p.
 */
// prettier-ignore
export function fromResidues(
  out: usize, image: usize, step: usize, count: usize, size: u32, weights: usize, table: usize, moduli: usize,
): void {
  for (let k: usize = 0, entry = primes; k < moduli; k++, entry += 16) {
    const q = load<u32>(entry);
    store<u32>(entry, <u32>((<u64>load<f64>(weights + 8 * k) * (q - (q - 1) / size)) % q), 12);
  }
  for (let i: usize = 0; i < count; i += 4) {
    // The margin of 1/4 covers the rounding. Lanes past the end hold any words, and still give y below q.
    let wraps = f32x4.splat(0.25);
    let line = lines;
    for (let k: usize = 0, entry = primes, from = bytes(image + i); k < moduli; k++, entry += 16, from += bytes(step)) {
      const y = montgomeryProduct(v128.load(from), v128.load32_splat(entry, 12), v128.load32_splat(entry), v128.load32_splat(entry, 4));
      wraps = f32x4.add(wraps, f32x4.mul(f32x4.convert_i32x4_s(y), v128.load32_splat(entry, 8)));
      storeDigits(line, y);
      line += 2 * LINE;
    }
    storeDigits(line, i32x4.trunc_sat_f32x4_s(wraps));
    clearLines(sums, width);
    addTerms(lines, LINE, table, width, 2 * moduli + 1);
    storeReduced(out + i, count - i);
  }
}
