// Ideals of the ring of functions. A Groebner basis under the pole order is a functions, one for each class of pole
// orders modulo a, whose multiples by powers of x have every leading term in the ideal.
import { type Address, type Kernel, type Span, trim } from '@rs/field/kernel';
import type { Equation } from './equation.js';
import { fromTerms, multiplesOf } from './functions.js';
import { checkCurveWork } from './limits.js';

/**
 * Reduces f in place to the function of least pole order in its class modulo the ideal, and returns it trimmed.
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
  for (let end = f.length; end > 0; end--) {
    const index = byClass[end % a];
    const { at, length } = basis[index];
    if (end < length || K.isZero(f.at + end - 1)) continue;
    const c = F.mul(K.get(f.at + end - 1), inverses[index]);
    K.axpy(f.at + end - length, at, F.neg(c), length);
    record?.(c, (end - length) / a, index);
  }
  return trim(K, f);
}

/** `count` independent linear conditions on functions, whose common zeros are an ideal. */
export interface Functionals<E> {
  readonly count: number;
  /** Their values at y^j, for each j < a in turn. */
  readonly values: Address;
  /** The c such that (x - c) f meets the conditions up to this one, if f meets those before it. */
  node(index: number): E;
  /** Turns the values at f, from this index on and starting at `at`, into those at (x - c) f. */
  multiply(at: Address, index: number): void;
}

/**
 * A Groebner basis of that ideal, as a rows of equal length for `basisIn`. This is Koetter's iteration on the rows y^j;
 * the interpolation engine would give only the least of them. Leaves scratch on the stack.
 */
export function idealOf<E>(K: Kernel<E>, { a, b }: Equation<E>, functionals: Functionals<E>): Span {
  const { count } = functionals;
  // By Riemann-Roch no leading term passes count + 2 genus - 1 + a.
  const width = count + (a - 1) * b + 1;
  const step = count + width;
  const out = K.allocate(a * width);
  const at = K.zeros(a * step + 1) + 1;
  K.copyRows(at, step, functionals.values, count, a, count);
  const lengths = Array.from({ length: a }, (_, j) => b * j + 1);
  lengths.forEach((length, j) => K.set(at + j * step + count + length - 1, K.scalars.one));
  for (let index = 0; index < count; index++) {
    let pivot = 0;
    for (let j = 0, least = Infinity; j < a; j++)
      if (lengths[j] < least && !K.isZero(at + j * step + index)) least = lengths[(pivot = j)];
    const length = lengths[pivot];
    const f = at + pivot * step + count;
    K.eliminate(at + index, step, a, pivot, count - index + length);
    functionals.multiply(f - count + index, index);
    K.copy(f + a, f, length);
    K.clear(f, a);
    K.axpy(f, f + a, K.scalars.neg(functionals.node(index)), length);
    lengths[pivot] += a;
  }
  K.copyRows(out, width, at + count, step, a, width);
  return { at: out, length: a * width };
}

/** The a functions of a table, trimmed. */
export function basisIn<E>(K: Kernel<E>, table: Span, a: number): Span[] {
  const length = table.length / a;
  return Array.from({ length: a }, (_, j) => trim(K, { at: table.at + j * length, length }));
}

/**
 * Whether the curve has no singular affine point over the algebraic closure. By the Nullstellensatz, that is when H_x
 * and H_y generate the whole ring. Their multiples are reduced against each other until a constant appears.
 */
export function isNonsingular<E>(K: Kernel<E>, equation: Equation<E>): boolean {
  const { a, b } = equation;
  const F = K.scalars;
  const partials = [equation.dy, equation.dx].map((terms) => fromTerms(K, equation, terms));
  if (partials.some(({ length }) => length === 1)) return true;
  const steps = 3 * a * a * b;
  checkCurveWork(steps * (50 + a * b * K.costs.product), 'the test for singular points', 'use smaller degrees');

  const basis = new Array<Span | undefined>(a);
  for (const generator of partials.flatMap((partial) => multiplesOf(K, equation, partial))) {
    let f: Span | undefined = generator;
    while (f !== undefined && f.length > 1) {
      const slot: number = f.length % a;
      const g: Span | undefined = basis[slot];
      if (g === undefined || g.length > f.length) {
        [basis[slot], f] = [f, g];
      } else {
        const c = F.div(K.get(f.at + f.length - 1), K.get(g.at + g.length - 1));
        K.axpy(f.at + f.length - g.length, g.at, F.neg(c), g.length);
        f = trim(K, f);
      }
    }
    if (f?.length === 1) return true;
  }
  return false;
}
