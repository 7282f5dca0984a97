// Polynomials and truncated series as ordinary arrays: the checked face of this folder.
import { checkArray, checkInteger, type Vector } from './arguments.js';
import type { Kernel, Span } from './bulk/kernel.js';
import { extendedGcd, gcd, pade } from './factors/euclid.js';
import { type Root, roots } from './factors/roots.js';
import { checkDistinct, checkField, loadChecked } from './fields/arguments.js';
import type { Field, FiniteField } from './fields/field.js';
import { PointSet } from './points/point-set.js';
import { addMultiple, derivative, evaluateAt, trim } from './polynomials/basics.js';
import { divide } from './polynomials/division.js';
import { fromRoots, taylorShift } from './polynomials/linear-factors.js';
import { multiply, productWindow } from './polynomials/product.js';
import { seriesInverse } from './polynomials/series.js';

/** The most terms of a series. */
const LONGEST = 2 ** 26;

/**
 * Polynomials over one field. Coefficients start with the constant term. Results have no leading zeros, so the zero
 * polynomial is `[]`; a series has exactly as many terms as its precision.
 */
export interface Polynomials<E> {
  add(a: Vector<E>, b: Vector<E>): E[];
  subtract(a: Vector<E>, b: Vector<E>): E[];
  multiply(a: Vector<E>, b: Vector<E>): E[];
  /**
   * Writes a b to the start of `out`, a plain or typed array that is long enough, and returns the product's length.
   * For long products, making a new array takes longer than the arithmetic. `out` may be `a` or `b`.
   */
  multiplyInto(out: { [index: number]: E; readonly length: number }, a: Vector<E>, b: Vector<E>): number;
  divide(a: Vector<E>, b: Vector<E>): { quotient: E[]; remainder: E[] };
  derivative(f: Vector<E>): E[];
  /** The monic greatest common divisor. */
  gcd(a: Vector<E>, b: Vector<E>): E[];
  /** u a + v b = gcd, with u and v of least degree. */
  extendedGcd(a: Vector<E>, b: Vector<E>): { gcd: E[]; u: E[]; v: E[] };
  evaluate(f: Vector<E>, point: E): E;
  evaluateMany(f: Vector<E>, points: Vector<E>): E[];
  /** The polynomial of least degree that takes these values at these distinct points. */
  interpolate(points: Vector<E>, values: Vector<E>): E[];
  /** The product of x - r over the roots. */
  fromRoots(roots: Vector<E>): E[];
  /** f(x + shift). */
  taylorShift(f: Vector<E>, shift: E): E[];
  /** The roots in the field of a nonzero polynomial, ascending. */
  roots(f: Vector<E>): Root<E>[];
  /** a b modulo x^precision. */
  seriesMultiply(a: Vector<E>, b: Vector<E>, precision: number): E[];
  /** 1 / f modulo x^precision. */
  seriesInverse(f: Vector<E>, precision: number): E[];
  /**
   * The fraction within the degree bounds, in lowest terms and with a denominator that starts with 1, that agrees with
   * the series in its first numeratorDegree + denominatorDegree + 1 terms. Undefined if there is none.
   */
  pade(
    series: Vector<E>,
    numeratorDegree: number,
    denominatorDegree: number,
  ): { numerator: E[]; denominator: E[] } | undefined;
}

/**
 * Arithmetic on polynomials and truncated power series over `field`.
 *
 * @example
 * const P = polynomials(GF(7));
 * P.multiply([1, 1], [6, 1]); // [6, 0, 1]: (x + 1)(x - 1) = x^2 - 1
 * P.roots([6, 0, 1]); // [{ root: 1, multiplicity: 1 }, { root: 6, multiplicity: 1 }]
 */
export function polynomials<E>(field: Field<E>): Polynomials<E> {
  checkField(field);
  const input = (K: Kernel<E>, f: Vector<E>, label: string): Span => trim(K, loadChecked(K, field, f, label));
  const output = (K: Kernel<E>, f: Span): E[] => K.read(f.at, f.length);
  const list = (K: Kernel<E>, values: Vector<E>, label: string): E[] => output(K, loadChecked(K, field, values, label));
  const unary = <T>(f: Vector<E>, work: (K: Kernel<E>, f: Span) => T): T =>
    field.withKernel((K) => work(K, input(K, f, 'f')));
  const binary = <T>(a: Vector<E>, b: Vector<E>, work: (K: Kernel<E>, a: Span, b: Span) => T): T =>
    field.withKernel((K) => work(K, input(K, a, 'a'), input(K, b, 'b')));
  const terms = (value: number, label: string): number => checkInteger(value, label, 0, LONGEST);

  return {
    add: (a, b) => binary(a, b, (K, a, b) => output(K, addMultiple(K, a, b, field.one))),
    subtract: (a, b) => binary(a, b, (K, a, b) => output(K, addMultiple(K, a, b, field.neg(field.one)))),
    multiply: (a, b) => binary(a, b, (K, a, b) => output(K, multiply(K, a, b))),
    multiplyInto: (out, a, b) =>
      binary(a, b, (K, a, b) => {
        checkOutput(field, out, a.length && b.length && a.length + b.length - 1);
        const { at, length } = multiply(K, a, b);
        for (let i = 0; i < length; i++) out[i] = K.get(at + i);
        return length;
      }),
    divide: (a, b) =>
      binary(a, b, (K, a, b) => {
        if (b.length === 0) throw new RangeError('division by the zero polynomial');
        const { quotient, remainder } = divide(K, a, b);
        return { quotient: output(K, quotient), remainder: output(K, remainder) };
      }),
    derivative: (f) => unary(f, (K, f) => output(K, derivative(K, f))),
    gcd: (a, b) => binary(a, b, (K, a, b) => output(K, gcd(K, a, b))),
    extendedGcd: (a, b) =>
      binary(a, b, (K, a, b) => {
        const { gcd, u, v } = extendedGcd(K, a, b);
        return { gcd: output(K, gcd), u: output(K, u), v: output(K, v) };
      }),
    evaluate: (f, point) => unary(f, (K, f) => evaluateAt(K, f, field.check(point, 'point'))),
    evaluateMany: (f, points) =>
      unary(f, (K, f) => {
        const set = new PointSet(list(K, points, 'points'));
        return set.size === 0 ? [] : K.read(set.evaluate(K, f), set.size);
      }),
    interpolate: (points, values) =>
      field.withKernel((K) => {
        const set = new PointSet(list(K, points, 'points'));
        const { at, length } = loadChecked(K, field, values, 'values');
        if (length !== set.size) throw new RangeError(`there are ${set.size} points, but ${length} values`);
        checkDistinct(field, points, 'points');
        return length === 0 ? [] : output(K, set.interpolate(K, at));
      }),
    fromRoots: (roots) => field.withKernel((K) => output(K, fromRoots(K, list(K, roots, 'roots')))),
    taylorShift: (f, shift) => unary(f, (K, f) => output(K, taylorShift(K, f, field.check(shift, 'shift')))),
    roots: (f) =>
      unary(f, (K, f) => {
        if (f.length === 0) throw new RangeError('every element is a root of the zero polynomial');
        return roots(K, f);
      }),
    seriesMultiply: (a, b, precision) =>
      binary(a, b, (K, a, b) => output(K, productWindow(K, a, b, 0, terms(precision, 'precision')))),
    seriesInverse: (f, precision) =>
      unary(f, (K, f) => {
        if (f.length === 0 || K.isZero(f.at)) throw new RangeError('a series with constant term 0 has no inverse');
        return output(K, seriesInverse(K, f, terms(precision, 'precision')));
      }),
    pade: (series, numeratorDegree, denominatorDegree) =>
      field.withKernel((K) => {
        const f = input(K, series, 'series');
        const found = pade(
          K,
          f,
          terms(numeratorDegree, 'numeratorDegree'),
          terms(denominatorDegree, 'denominatorDegree'),
        );
        return found && { numerator: output(K, found.numerator), denominator: output(K, found.denominator) };
      }),
  };
}

/** Throws unless `out` holds `length` elements, without the wrapping of a typed array that is too narrow. */
function checkOutput<E>(field: Field<E>, out: unknown, length: number): void {
  checkArray(out, 'out');
  if (out.length < length) throw new RangeError(`the product has ${length} coefficients, but out holds ${out.length}`);
  if (Array.isArray(out) || length === 0) return;
  const probe = Uint8Array.prototype.slice.call(out, 0, 1) as unknown as unknown[];
  const { order } = field as Partial<FiniteField>;
  const largest = typeof order === 'bigint' ? order - 1n : order && order - 1;
  if (typeof largest === typeof probe[0]) probe[0] = largest;
  // A Float32Array holds some large integers, but not those between them.
  if (probe[0] !== largest || (out instanceof Float32Array && largest! > 2 ** 24)) {
    throw new TypeError(`out is a ${out.constructor.name}, which cannot hold every element of ${field.name}`);
  }
}
