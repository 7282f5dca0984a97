// Guesses at the square-free decomposition of Q(x, y), from that of Q(a, y) at enough points a, after Brown. All but
// finitely many points are lucky: the decomposition there is the value of the true one. So a right guess comes at last.
import type { Factor, Rational } from '@rs/field';
import { integers, type Kernel, separableParts } from '@rs/field/kernel';
import { algebraModulo, fieldAlgebra, unlessSplit } from '../algebras/algebra.js';
import { computed, type Rows, widthOf } from '../bivariate/arrays.js';
import { chineseRemainders, irreducibles, residuesModulo } from './primes.js';

/** Factors of Q, each times some polynomial in x. The multiplicity 0 marks the one whose derivative in y is zero. */
export type Guess<E> = { readonly rows: Rows<E>; readonly multiplicity: number }[];

/** The result, if the guess is right. It gets no guess where Q has proved square-free, and must then give a result. */
export type Judge<E, T> = (guess?: Guess<E>) => T | undefined;

/** The parts of Q(a, y), each with the leading coefficient of that, which makes them values of polynomials in x. */
function partsOf<E>(K: Kernel<E>, value: E[]): Factor<E>[] {
  const { parts, rest } = separableParts(K, value);
  if (rest.length > 1) parts.push({ factor: rest, multiplicity: 0 });
  const lead = value[value.length - 1];
  return parts.map(({ factor, multiplicity }) => ({ factor: factor.map((c) => K.scalars.mul(c, lead)), multiplicity }));
}

const isSquareFree = (parts: Factor<unknown>[]): boolean => parts.length === 1 && parts[0].multiplicity === 1;

/** Q with integer coefficients. */
export function integerRows(Q: Rows<Rational>): Rows<bigint> {
  const { numerators } = integers.clearDenominators(Q.flat());
  let end = 0;
  return Q.map(({ length }) => numerators.slice(end, (end += length)));
}

/** Over the rationals one point does: a large power of 2, whose digits are the coefficients. */
export function guessFromDigits<T>(K: Kernel<Rational>, Q: Rows<Rational>, judge: Judge<Rational, T>): T {
  const F = K.scalars;
  const rows = integerRows(Q);
  const enough = 8 + rows.reduce((most, row) => Math.max(most, integers.coefficientBits(row)), 0);
  const digits = (c: Rational, bits: number): Rational[] =>
    computed(K, [integers.unpack(c.numerator, bits, 0, widthOf(Q), true).map((n) => F.fromInteger(n))], (f) => f);
  // The points 1, 2 and 4 are cheap, and one of them mostly shows that Q is square-free.
  for (let bits = 0; ; bits = bits < 2 ? bits + 1 : Math.max(enough, 2 * bits)) {
    const value = rows.map((row) => F.fromInteger(integers.pack(row, bits)));
    if (value[value.length - 1].numerator === 0n) continue;
    const parts = partsOf(K, value);
    if (isSquareFree(parts)) return judge()!;
    if (bits < enough) continue;
    const result = judge(
      parts.map(({ factor, multiplicity }) => ({ rows: factor.map((c) => digits(c, bits)), multiplicity })),
    );
    if (result !== undefined) return result;
  }
}

/** The decomposition of Q modulo a product of `count` primes of K[x], in residues. */
interface Sample<E> {
  readonly modulus: E[];
  readonly count: number;
  readonly guess: Guess<E>;
}

/**
 * The points are the roots of irreducible polynomials, of which a small field has enough too. Samples of the same shape are
 * joined in pairs, like the digits of a counter, and each new largest one is a guess.
 */
export function guessFromPrimes<E, T>(K: Kernel<E>, Q: Rows<E>, judge: Judge<E, T>): T {
  const primes = irreducibles(K);
  const shapes = new Map<string, Sample<E>[]>();
  for (let batch = 1; ; batch *= 2) {
    const moduli = Array.from({ length: batch }, () => primes.next().value);
    for (const [modulus, residues] of residuesModulo(K, Q, moduli)) {
      const A = modulus.length === 2 ? fieldAlgebra(K) : algebraModulo(K, modulus);
      if (residues[Q.length - 1].length === 0) continue;
      // Over a user's own field the modulus may factor, and be unlucky in part.
      const parts = unlessSplit(
        A.K,
        () => partsOf(A.K, residues.map(A.element)),
        () => undefined,
      );
      if (parts === undefined) continue;
      if (isSquareFree(parts)) return judge()!;

      const shape = parts.map(({ factor, multiplicity }) => `${factor.length} ${multiplicity}`).join();
      const stack = shapes.get(shape) ?? [];
      const guess = parts.map(({ factor, multiplicity }) => ({ rows: factor.map(A.polynomial), multiplicity }));
      let sample: Sample<E> = { modulus, count: 1, guess };
      while (stack.at(-1)?.count === sample.count) sample = joined(K, stack.pop()!, sample);
      shapes.set(shape, [...stack, sample]);
      // A right guess has a coefficient to spare, sooner or later.
      const isLikely =
        stack.length === 0 && sample.guess.every(({ rows }) => widthOf(rows) < sample.modulus.length - 1);
      const result = isLikely ? judge(sample.guess) : undefined;
      if (result !== undefined) return result;
    }
  }
}

function joined<E>(K: Kernel<E>, a: Sample<E>, b: Sample<E>): Sample<E> {
  const { modulus, join } = chineseRemainders(K, a.modulus, b.modulus);
  const guess = a.guess.map(({ rows, multiplicity }, k) => ({
    rows: rows.map((row, j) => join(row, b.guess[k].rows[j])),
    multiplicity,
  }));
  return { modulus, count: a.count + b.count, guess };
}
