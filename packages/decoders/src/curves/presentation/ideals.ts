// Submodules, such as the ideals of the ring of functions. A Groebner basis is one function for each class of orders modulo
// the rank, whose multiples by powers of x have every leading term of the submodule.
import { type Address, type Kernel, type PolynomialMatrix, type Span, trim } from '@rs/field/kernel';
import type { PoleOrders } from './pole-orders.js';

/**
 * Reduces f in place to the function of least pole order in its class modulo the submodule, and returns it trimmed.
 * `record` learns of each multiple c x^i basis[index] that is subtracted.
 */
export function reduce<E>(
  K: Kernel<E>,
  f: Span,
  basis: readonly Span[],
  record?: (c: E, i: number, index: number) => void,
): Span {
  const F = K.scalars;
  const a = basis.length;
  const byClass = new Int32Array(a);
  basis.forEach(({ length }, index) => (byClass[length % a] = index));
  const inverses = basis.map(({ at, length }) => F.inv(K.get(at + length - 1)));
  const shortest = basis.reduce((least, { length }) => Math.min(least, length), Infinity);
  for (let end = f.length; end >= shortest; end--) {
    const index = byClass[end % a];
    const { at, length } = basis[index];
    if (end < length || K.isZero(f.at + end - 1)) continue;
    const c = F.mul(K.get(f.at + end - 1), inverses[index]);
    K.axpy(f.at + end - length, at, F.neg(c), length);
    record?.(c, (end - length) / a, index);
  }
  return trim(K, f);
}

/** The combinations of a Groebner basis that give these functions of its submodule, as rows. It destroys the functions. */
export function cofactors<E>(K: Kernel<E>, functions: readonly Span[], basis: readonly Span[]): PolynomialMatrix {
  const columns = basis.length;
  const longest = functions.reduce((most, f) => Math.max(most, f.length), 0);
  const length = 1 + Math.max(0, Math.floor((longest - Math.min(...basis.map((g) => g.length))) / columns));
  const at = K.zeros(functions.length * columns * length);
  functions.forEach((f, row) => reduce(K, f, basis, (c, i, j) => K.set(at + (row * columns + j) * length + i, c)));
  return { at, rows: functions.length, columns, length };
}

/**
 * Adds a trimmed generator to a Groebner basis that is being built, by the row reduction of Mulders and Storjohann. `basis`
 * has a slot for each class, at the length modulo the rank. Functions are changed in place.
 */
export function insert<E>(K: Kernel<E>, basis: (Span | undefined)[], generator: Span): void {
  const F = K.scalars;
  for (let f: Span | undefined = generator; f !== undefined && f.length > 0;) {
    const slot: number = f.length % basis.length;
    const g: Span | undefined = basis[slot];
    if (g === undefined || g.length > f.length) {
      [basis[slot], f] = [f, g];
    } else {
      const c = F.div(K.get(f.at + f.length - 1), K.get(g.at + g.length - 1));
      K.axpy(f.at + f.length - g.length, g.at, F.neg(c), g.length);
      f = trim(K, f);
    }
  }
}

/** `count` independent linear conditions on functions, whose common zeros are an ideal. */
export interface Functionals<E> {
  readonly count: number;
  /** Their values at each v_j in turn. */
  readonly values: Address;
  /** The c such that (x - c) f meets the conditions up to this one, if f meets those before it. */
  node(index: number): E;
  /** Turns the values at f, from this index on and starting at `at`, into those at (x - c) f. */
  multiply(at: Address, index: number): void;
}

/**
 * A Groebner basis of that ideal, as rows of equal length for `basisIn`, and the order that each condition removed. This is
 * Koetter's iteration on the rows v_j; the interpolation engine would give only the least of them. Leaves scratch on the stack.
 */
export function idealOf<E>(
  K: Kernel<E>,
  { rank: a, genus, least }: PoleOrders,
  functionals: Functionals<E>,
): Span & { removed: number[] } {
  const { count } = functionals;
  // By Riemann-Roch no leading term passes count + 2 genus - 1 + a.
  const width = count + 2 * genus + a;
  const step = count + width;
  const out = K.allocate(a * width);
  const at = K.zeros(a * step + 1) + 1;
  K.copyRows(at, step, functionals.values, count, a, count);
  const lengths = least.map((order) => order + 1);
  const removed: number[] = [];
  lengths.forEach((length, j) => K.set(at + j * step + count + length - 1, K.scalars.one));
  for (let index = 0; index < count; index++) {
    let pivot = 0;
    for (let j = 0, shortest = Infinity; j < a; j++)
      if (lengths[j] < shortest && !K.isZero(at + j * step + index)) shortest = lengths[(pivot = j)];
    const length = lengths[pivot];
    const f = at + pivot * step + count;
    K.eliminate(at + index, step, a, pivot, count - index + length);
    functionals.multiply(f - count + index, index);
    K.copy(f + a, f, length);
    K.clear(f, a);
    K.axpy(f, f + a, K.scalars.neg(functionals.node(index)), length);
    removed.push(length - 1);
    lengths[pivot] += a;
  }
  K.copyRows(out, width, at + count, step, a, width);
  return { at: out, length: a * width, removed };
}

/** The a functions of a table, trimmed. */
export function basisIn<E>(K: Kernel<E>, table: Span, a: number): Span[] {
  const length = table.length / a;
  return Array.from({ length: a }, (_, j) => trim(K, { at: table.at + j * length, length }));
}
