// The number-theoretic transform of a sequence of `count` rows, a power of two, on the blocks of twiddles.ts. Rows lie `step`
// bytes apart, and have `size` bytes in whole vectors. Their values are reduced before and after.
import { spread } from '../lanes';
import { joinPair, joinQuartet } from './backward';
import { splitPair, splitQuartet } from './forward';
import { prime, reduced } from './modulus';
import { twiddles } from './twiddles';

/** One pass over a block: two layers, or one if it has only two rows. */
function pass(at: usize, step: usize, size: usize, count: usize, index: usize, inverted: bool): void {
  const p = spread(prime);
  const outer = twiddles(inverted) + index * 4;
  const inner = outer + index * 4;
  const gap = max<usize>(1, count >> 2) * step;
  for (let row = at; row < at + gap; row += step) {
    const end = row + size;
    if (count == 2 && inverted) for (let i = row; i < end; i += 16) joinPair(i, gap, outer, p);
    else if (count == 2) for (let i = row; i < end; i += 16) splitPair(i, gap, outer, p);
    else if (inverted) for (let i = row; i < end; i += 16) joinQuartet(i, gap, outer, inner, p);
    else for (let i = row; i < end; i += 16) splitQuartet(i, gap, outer, inner, p);
  }
}

export function forwardRows(at: usize, step: usize, size: usize, count: usize, index: usize): void {
  if (count == 1) {
    const p = spread(prime);
    for (const end = at + size; at < end; at += 16) v128.store(at, reduced(v128.load(at), p));
    return;
  }
  const parts = min<usize>(4, count);
  pass(at, step, size, count, index, false);
  for (let i: usize = 0; i < parts; i++)
    forwardRows(at + i * (count / parts) * step, step, size, count / parts, parts * index + i);
}

/** The rows come back multiplied by `count`. */
export function backwardRows(at: usize, step: usize, size: usize, count: usize, index: usize): void {
  if (count == 1) return;
  const parts = min<usize>(4, count);
  for (let i: usize = 0; i < parts; i++)
    backwardRows(at + i * (count / parts) * step, step, size, count / parts, parts * index + i);
  pass(at, step, size, count, index, true);
}
