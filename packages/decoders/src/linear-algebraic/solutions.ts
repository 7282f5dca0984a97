// The f of degree below k with A_0 + A_1 T_0 f + ... + A_s T_(s-1) f = 0.
//
// Each T_i multiplies the terms of f by known factors, its twists, and a derivative's shift is moved into the A_i. So term
// t of the equation gives term t of f from the earlier ones, unless the factor of that term, a polynomial in t or in g^t of
// degree below s, is zero. There the term is free. Divide and conquer applies the earlier terms by middle products.
import type { Integer } from '@rs/field';
import {
  type Address,
  invertAll,
  type Kernel,
  multiplyMatrices,
  type PolynomialMatrix,
  reduceRows,
  seriesDivide,
} from '@rs/field/kernel';
import { SERIES_LEAF } from '../thresholds.js';
import type { Windows } from './windows.js';

/** An affine space of messages, as rows of k: its directions, and then one of its points. */
export interface Space {
  readonly at: Address;
  readonly dimension: number;
}

/** A_0, and the other A_i as a column, of one row of Q. All are times a power of x, so that no operator shifts. */
interface Equation {
  readonly constant: Address;
  readonly factors: PolynomialMatrix;
}

function equationIn<E extends Integer>(K: Kernel<E>, code: Windows<E>, Q: PolynomialMatrix, row: number): Equation {
  const s = Q.columns - 1;
  const shift = code.isDifferential ? 1 : 0;
  const length = Q.length + shift * (s - 1);
  const source = Q.at + row * Q.columns * Q.length;
  const at = K.zeros((s + 1) * length);
  K.copy(at + shift * (s - 1), source, Q.length);
  K.copyRows(at + length + shift * (s - 1), length - shift, source + Q.length, Q.length, s, Q.length);
  return { constant: at, factors: { at: at + length, rows: s, columns: 1, length } };
}

/** For each row of the space, terms `from` to `to - 1` under each of the s twists. */
// prettier-ignore
function twisted<E>(
  K: Kernel<E>, { at, dimension }: Space, k: number, twists: Address, s: number, from: number, to: number,
): PolynomialMatrix {
  const length = to - from;
  const out = { at: K.allocate((dimension + 1) * s * length), rows: dimension + 1, columns: s, length };
  for (let j = 0; j <= dimension; j++)
    for (let i = 0; i < s; i++) K.pointwise(out.at + (j * s + i) * length, at + j * k + from, twists + i * k + from, length);
  return out;
}

/** A space that holds all solutions of the first row of Q; undefined if there are none. */
export function solutionsOf<E extends Integer>(K: Kernel<E>, code: Windows<E>, Q: PolynomialMatrix): Space | undefined {
  const { k } = code;
  const F = K.scalars;
  const { constant, factors } = equationIn(K, code, Q, 0);
  const { rows: s, length } = factors;
  let zeros = length;
  for (let i = 0; i < s; i++) zeros = K.valuation(factors.at + i * length, zeros);
  if (K.valuation(constant, zeros) < zeros) return undefined;
  const terms = Math.min(k, length - zeros);
  if (s === 1) {
    const { at } = seriesDivide(
      K,
      { at: constant + zeros, length: terms },
      { at: factors.at + zeros, length: terms },
      k,
    );
    K.scale(at, at, F.neg(F.one), k);
    return { at, dimension: 0 };
  }

  const twists = code.twists(K, s);
  const [A, byTerm, pivots] = [K.zeros(s * k), K.allocate(k * s), K.zeros(k)];
  K.copyRows(A, k, factors.at + zeros, length, s, terms);
  K.transpose(byTerm, s, twists, k, s, k);
  for (let i = 0; i < s; i++) K.axpy(pivots, twists + i * k, F.neg(K.get(A + i * k)), k);
  const free = K.zeroIndices(pivots, k);
  for (const t of free) K.set(pivots + t, F.one);
  invertAll(K, pivots, k);

  // Until its turn comes, a term holds what the equation has gathered there.
  const space = { at: K.zeros((free.length + 1) * k), dimension: free.length };
  K.copy(space.at + free.length * k, constant + zeros, terms);
  const solve = (from: number, to: number): void => {
    const size = to - from;
    const mark = K.mark();
    if (size <= SERIES_LEAF) {
      const effects = K.zeros(size * size);
      K.addProduct(effects, size, byTerm + from * s, s, A, k, size, s, size);
      for (let t = from; t < to; t++) {
        const [pivot, own] = [K.get(pivots + t), free.indexOf(t)];
        for (let j = 0, at = space.at + t; j <= free.length; j++, at += k) {
          const term = own < 0 ? F.mul(K.get(at), pivot) : own === j ? F.one : F.zero;
          K.set(at, term);
          K.axpy(at + 1, effects + (t - from) * size + 1, term, to - t - 1);
        }
      }
      return K.release(mark);
    }
    const half = 2 ** Math.floor(Math.log2(size - 1));
    solve(from, from + half);
    const heads = { at: K.allocate(s * size), rows: s, columns: 1, length: size };
    K.copyRows(heads.at, size, A, k, s, size);
    const effects = multiplyMatrices(K, twisted(K, space, k, twists, s, from, from + half), heads, half, size);
    for (let j = 0, at = space.at + from + half; j <= free.length; j++, at += k)
      K.add(at, at, effects.at + j * effects.length, effects.length);
    K.release(mark);
    solve(from + half, to);
  };
  solve(0, k);
  // The equation's other terms are conditions on the free ones.
  return narrowed(K, code, space, { ...Q, rows: 1 });
}

/** The part of a space that solves the rows of Q, as far as it is more than a point. The space is overwritten. */
export function narrowed<E extends Integer>(
  K: Kernel<E>,
  code: Windows<E>,
  space: Space,
  Q: PolynomialMatrix,
): Space | undefined {
  const { k } = code;
  const s = Q.columns - 1;
  for (let row = 0; row < Q.rows && space.dimension > 0; row++) {
    const { dimension } = space;
    const mark = K.mark();
    const { constant, factors } = equationIn(K, code, Q, row);
    const { at, length } = multiplyMatrices(K, twisted(K, space, k, code.twists(K, s), s, 0, k), factors);
    K.add(at + dimension * length, at + dimension * length, constant, factors.length);

    // Each row is what it leaves of the equation, and then its terms.
    const width = length + k;
    const rows = K.allocate((dimension + 1) * width);
    K.copyRows(rows, width, at, length, dimension + 1, length);
    K.copyRows(rows + length, width, space.at, k, dimension + 1, k);
    const kept = reduceRows(K, rows, dimension, width, 1).flatMap((pivot, j) => (pivot < length ? [] : [j]));
    if (K.trimmed(rows + dimension * width, length) > 0) return undefined;
    [...kept, dimension].forEach((j, i) => K.copy(space.at + i * k, rows + j * width + length, k));
    space = { at: space.at, dimension: kept.length };
    K.release(mark);
  }
  return space;
}
