// Newton's iteration on a branch that is alone.
import { type Kernel, load, productWindow, resized, seriesDivide, type Span, trim } from '@rs/field/kernel';
import type { Rows } from '../bivariate/arrays.js';
import { type Bivariate, copied, rowRange } from '../bivariate/polynomial.js';
import { type Branch, localised } from './branch.js';

/** The first `terms` terms of the only root of Q that starts with the branch's prefix, which is a simple one. */
export function lifted<E>(Q: Rows<E>, branch: Branch<E>, terms: number): unknown[] {
  const { algebra, prefix } = branch;
  if (prefix.length >= terms) return prefix.slice(0, terms);
  const { K } = algebra;
  const mark = K.mark();
  const y = resized(K, load(K, prefix), terms).at;
  const scratch = K.mark();

  // The order of the derivative at the root, which each step loses from the precision.
  let loss = prefix.length;
  for (let precision = loss; loss === precision; K.release(scratch)) {
    precision *= 2;
    const slope = valueAt(
      K,
      derivative(K, localised(Q, branch, precision)),
      { at: y, length: prefix.length },
      precision,
    );
    loss = K.valuation(slope, precision);
  }
  const P = localised(Q, branch, terms + loss);
  const D = derivative(K, P);

  // The terms double that lie past the last one that another root may share.
  const shared = prefix.length - 1;
  const schedule = [terms];
  while (schedule[0] > prefix.length) schedule.unshift(shared + Math.ceil((schedule[0] - shared) / 2));
  for (let stage = 1; stage < schedule.length; stage++) {
    const [known, gain] = [schedule[stage - 1], schedule[stage] - schedule[stage - 1]];
    const value = valueAt(K, P, { at: y, length: known }, loss + known + gain);
    const slope = valueAt(K, D, { at: y, length: known }, loss + gain);
    const step = seriesDivide(
      K,
      { at: value + loss + known, length: gain },
      trim(K, { at: slope + loss, length: gain }),
      gain,
    );
    K.subtract(y + known, y + known, step.at, gain);
    K.release(value);
  }
  const result = K.read(y, terms);
  K.release(mark);
  return result;
}

function derivative<E>(K: Kernel<E>, P: Bivariate): Bivariate {
  const D = copied(K, rowRange(P, 1), Math.max(1, P.rows - 1), P.precision);
  for (let j = 1, at = D.at + D.step; j < D.rows; j++, at += D.step)
    K.scale(at, at, K.scalars.fromInteger(j + 1), K.trimmed(at, D.precision));
  return D;
}

/** P(t, y) modulo t^precision, by Horner's rule. A run of zero rows is passed with one power of y. */
function valueAt<E>(K: Kernel<E>, P: Bivariate, y: Span, precision: number): number {
  const sum = K.zeros(precision);
  const times = (a: Span, b: Span): Span =>
    trim(K, productWindow(K, a, b, 0, Math.max(0, Math.min(precision, a.length + b.length - 1))));
  const squares = [trim(K, y)];
  for (let j = P.rows - 1, above = j; j >= 0; j--) {
    const length = K.trimmed(P.at + j * P.step, precision);
    if (length === 0 && j > 0) continue;
    for (let gap = above - j, i = 0; gap > 0; gap >>= 1, i++) {
      squares[i] ??= times(squares[i - 1], squares[i - 1]);
      if (gap % 2 === 0) continue;
      const product = times(trim(K, { at: sum, length: precision }), squares[i]);
      K.clear(sum, precision);
      K.copy(sum, product.at, product.length);
      K.release(product.at);
    }
    K.add(sum, sum, P.at + j * P.step, length);
    above = j;
  }
  K.release(sum + precision);
  return sum;
}
