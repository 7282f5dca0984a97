// The additive Fourier transform of Wang, Zhu and Cantor, on polynomials whose coefficients are whole rows.
//
// In the basis of basis.ts, a block of 2^(k+1) rows is lo + hi s_k. On the two halves of its points s_k is t and t + 1,
// so it splits into lo + t hi and lo + (t + 1) hi. The transform is truncated as by van der Hoeven: only the first
// `size` bytes of a block become values. Interpolation finds the block's own coefficients in the rest, and restores them.
import { bytes } from '../lanes';
import { changeBasis, prepareBasis, valueAt } from './basis';
import { addMultiple, butterfly } from './multiples';

/** Whether the steps below run as their transposes. That of `evaluate` has the order of `interpolate`, and vice versa. */
let transposed = false;

/** out += c source, or its transpose. */
function shear(out: usize, source: usize, c: u32, size: usize): void {
  addMultiple(transposed ? source : out, transposed ? out : source, c, size);
}

/** Block `index` of 2^(k+1) rows, which is zero from `used` on. */
function evaluate(lo: usize, k: u32, index: u32, row: usize, size: usize, used: usize): void {
  const half = row << k;
  const hi = lo + half;
  const t = valueAt(k, 2 * index);
  if (size <= half) {
    if (used > half) shear(lo, hi, t, half);
    if (k > 0) evaluate(lo, k - 1, 2 * index, row, size, used);
    if (transposed) shear(lo + size, hi + size, t, half - size);
    return;
  }
  if (used <= half) memory.copy(hi, lo, half);
  else butterfly(transposed ? hi : lo, transposed ? lo : hi, t, half, false);
  if (k == 0) return;
  const rest = size - half;
  evaluate(hi, k - 1, 2 * index + 1, row, rest, used);
  if (transposed && rest < half) shear(hi + rest, lo + rest, 1, half - rest);
  evaluate(lo, k - 1, 2 * index, row, half, used);
}

function interpolate(lo: usize, k: u32, index: u32, row: usize, size: usize): void {
  const half = row << k;
  const hi = lo + half;
  const t = valueAt(k, 2 * index);
  if (size <= half) {
    if (!transposed) shear(lo + size, hi + size, t, half - size);
    if (k > 0) interpolate(lo, k - 1, 2 * index, row, size);
    shear(lo, hi, t, half);
    return;
  }
  if (k > 0) {
    const rest = size - half;
    interpolate(lo, k - 1, 2 * index, row, half);
    if (!transposed && rest < half) shear(hi + rest, lo + rest, 1, half - rest);
    interpolate(hi, k - 1, 2 * index + 1, row, rest);
  }
  butterfly(transposed ? hi : lo, transposed ? lo : hi, t, half, true);
}

/** See RowFourier in src/bulk/kernel.ts. An argument that is left out arrives as 0. */
export function evaluateRows(at: usize, levels: u32, width: usize, used: usize, isDual: bool, points: usize): void {
  const row = bytes(width);
  const size = points == 0 ? row << levels : row * points;
  prepareBasis();
  transposed = isDual;
  changeBasis(bytes(at), bytes(at) + (isDual ? size : bytes(used)), row, 0, levels, false, isDual);
  if (levels > 0) evaluate(bytes(at), levels - 1, 0, row, size, isDual ? row << levels : bytes(used));
}

export function interpolateRows(at: usize, levels: u32, width: usize, isDual: bool, points: usize): void {
  const row = bytes(width);
  const size = points == 0 ? row << levels : row * points;
  prepareBasis();
  transposed = isDual;
  memory.fill(bytes(at) + size, 0, (row << levels) - size);
  if (levels > 0) interpolate(bytes(at), levels - 1, 0, row, size);
  changeBasis(bytes(at), bytes(at) + size, row, 0, levels, true, isDual);
}

/** Adds point i times row i of `source` to row i of `out`, for i < rows. This counts in elements. */
// prettier-ignore
export function addPointMultiples(out: usize, outStep: usize, source: usize, step: usize, rows: u32, width: usize): void {
  for (let i: u32 = 0; i < rows; i++, out += outStep, source += step) {
    addMultiple(bytes(out), bytes(source), valueAt(0, i), bytes(width));
  }
}
