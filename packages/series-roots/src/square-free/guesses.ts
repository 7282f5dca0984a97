// Guesses at the square-free decomposition of Q(x, y), from that of Q(a, y) at enough points a, after Brown. All but
// finitely many points are lucky: the decomposition there is the value of the true one. So a right guess comes at last.
import type { Rational } from '@rs/field';
import { addMultiple, gcd, integers, type Kernel, load, PointSet, powerModulo } from '@rs/field/kernel';
import { type Algebra, algebraModulo, fieldAlgebra, unlessSplit } from '../algebras/algebra.js';
import { computed, type Rows, widthOf } from '../bivariate/arrays.js';
import { type Part, separableParts } from './univariate.js';

/** Factors of Q, each times some polynomial in x. The multiplicity 0 marks the one whose derivative in y is zero. */
export type Guess<E> = { readonly rows: Rows<E>; readonly multiplicity: number }[];

/** The result, if the guess is right. It gets no guess where Q has proved square-free, and must then give a result. */
export type Judge<E, T> = (guess?: Guess<E>) => T | undefined;

/** The parts of Q(a, y), each with the leading coefficient of that, which makes them values of polynomials in x. */
function partsOf<E>(K: Kernel<E>, value: E[]): Part<E>[] {
  const { parts, rest } = separableParts(K, value);
  if (rest.length > 1) parts.push({ factor: rest, multiplicity: 0 });
  const lead = value[value.length - 1];
  return parts.map(({ factor, multiplicity }) => ({ factor: factor.map((c) => K.scalars.mul(c, lead)), multiplicity }));
}

const isSquareFree = (parts: Part<unknown>[]): boolean => parts.length === 1 && parts[0].multiplicity === 1;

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

/** A small field runs out of points, and then takes them from ever larger extensions. */
export function guessFromPoints<E, T>(K: Kernel<E>, Q: Rows<E>, judge: Judge<E, T>): T {
  const F = K.scalars;
  // Of a user's own field, only the prime field can be listed.
  const order = F.order ?? (F.characteristic || 2n ** 53n);
  const digits = (index: number, count: number): E[] =>
    Array.from({ length: count }, (_, i) => {
      const digit = (BigInt(index) / order ** BigInt(i)) % order;
      return F.order === undefined ? F.fromInteger(digit) : F.element(digit);
    });
  for (let degree = 1; ; degree++) {
    let index = 0;
    while (!isIrreducible(K, [...digits(index, degree), F.one], order)) index++;
    const A = degree === 1 ? fieldAlgebra(K) : algebraModulo(K, [...digits(index, degree), F.one]);
    const pointAt = (i: number): unknown => A.element(digits(i, degree));
    const attempt = (): T | undefined => guessIn(A, Q, pointAt, Number(order) ** degree, judge);
    const result = unlessSplit(A.K, attempt, () => undefined);
    if (result !== undefined) return result;
  }
}

/** Ben-Or's test, over the subfield of this order. */
function isIrreducible<E>(K: Kernel<E>, polynomial: E[], order: bigint): boolean {
  const F = K.scalars;
  const f = load(K, polynomial);
  const z = load(K, [F.zero, F.one]);
  let degree = 1;
  for (let power = z; 2 * degree < f.length; degree++) {
    power = powerModulo(K, power, order, f);
    if (gcd(K, f, addMultiple(K, power, z, F.neg(F.one))).length > 1) break;
  }
  K.release(f.at);
  return 2 * degree >= f.length;
}

interface Sample {
  readonly point: unknown;
  readonly parts: Part<unknown>[];
}

/** Sorts the points by the shape of the decomposition, and guesses whenever the samples of one shape have doubled. */
// prettier-ignore
function guessIn<E, T>(
  A: Algebra<E>, Q: Rows<E>, pointAt: (index: number) => unknown, count: number, judge: Judge<E, T>,
): T | undefined {
  const { K } = A;
  const rows = Q.map((row) => row.map(A.constant));
  const enough = widthOf(Q) + 1;
  const shapes = new Map<string, Sample[]>();
  for (let from = 0; from < count; from = 2 * from + 1) {
    const points = new PointSet(Array.from({ length: Math.min(from + 1, count - from) }, (_, i) => pointAt(from + i)));
    const values = rows.map((row) => computed(K, [row], (f) => ({ at: points.evaluate(K, f), length: points.size })));
    for (const [i, point] of points.points.entries()) {
      const value = values.map((row) => (i < row.length ? row[i] : K.scalars.zero));
      if (K.scalars.equals(value[value.length - 1], K.scalars.zero)) continue;
      const parts = partsOf(K, value);
      if (isSquareFree(parts)) return judge();
      const shape = parts.map(({ factor, multiplicity }) => `${factor.length} ${multiplicity}`).join();
      const samples = shapes.get(shape) ?? [];
      const taken = samples.push({ point, parts });
      shapes.set(shape, samples);
      if (taken > enough || (taken < enough && !Number.isInteger(Math.log2(taken)))) continue;
      const guess = interpolated(A, samples);
      // A right guess has a sample to spare.
      const result = guess.every((factor) => widthOf(factor.rows) < taken) ? judge(guess) : undefined;
      if (result !== undefined) return result;
    }
  }
  return undefined;
}

function interpolated<E>(A: Algebra<E>, samples: Sample[]): Guess<E> {
  const { K, base } = A;
  const points = new PointSet(samples.map(({ point }) => point));
  const through = (values: unknown[]): E[] => {
    const f = computed(K, [values], ({ at }) => points.interpolate(K, at));
    return computed(base, [f.map((c) => A.polynomial(c)[0] ?? base.scalars.zero)], (g) => g);
  };
  return samples[0].parts.map(({ factor, multiplicity }, k) => ({
    rows: factor.map((_, j) => through(samples.map(({ parts }) => parts[k].factor[j]))),
    multiplicity,
  }));
}
