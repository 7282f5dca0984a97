// Products of linear factors, and the Taylor shift f(x + c).
import type { Vector } from '../arguments.js';
import type { Address, Kernel, Span } from '../bulk/kernel.js';
import { keep, resized } from '../bulk/spans.js';
import { TAYLOR_LEAF, TREE_LEAF } from '../thresholds.js';
import { multiply } from './product.js';

/** The product of x - r over roots[from] to roots[to - 1]. */
export function fromRoots<E>(K: Kernel<E>, roots: Vector<E>, from = 0, to = roots.length): Span {
  const count = to - from;
  if (count > TREE_LEAF * K.costs.lanes) {
    const mark = K.mark();
    const middle = from + (count >> 1);
    return keep(K, mark, multiply(K, fromRoots(K, roots, from, middle), fromRoots(K, roots, middle, to)));
  }
  // The product grows downwards from its leading 1, so that no step moves it.
  const at = K.zeros(count + 1);
  K.set(at + count, K.scalars.one);
  for (let i = 0; i < count; i++) K.axpy(at + count - i - 1, at + count - i, K.scalars.neg(roots[from + i]), i + 1);
  return { at, length: count + 1 };
}

/** f(x + c), in every characteristic. */
export function taylorShift<E>(K: Kernel<E>, f: Span, c: E): Span {
  const result = resized(K, f, f.length);
  const mark = K.mark();
  // binomials[i] is (x + c)^(TAYLOR_LEAF 2^i).
  const binomials: Span[] = [];
  for (let size = TAYLOR_LEAF; size < f.length; size *= 2) {
    const last = binomials[binomials.length - 1];
    binomials.push(last ? multiply(K, last, last) : fromRoots(K, new Array<E>(size).fill(K.scalars.neg(c))));
  }
  const shift = (at: Address, length: number, level: number): void => {
    if (level < 0) {
      for (let i = length - 2; i >= 0; i--) K.axpy(at + i, at + i + 1, c, length - 1 - i);
      return;
    }
    const half = binomials[level].length - 1;
    shift(at, Math.min(length, half), level - 1);
    if (length <= half) return;
    shift(at + half, length - half, level - 1);
    const high = multiply(K, { at: at + half, length: length - half }, binomials[level]);
    K.clear(at + half, length - half);
    K.add(at, at, high.at, length);
    K.release(high.at);
  };
  shift(result.at, f.length, binomials.length - 1);
  K.release(mark);
  return result;
}
