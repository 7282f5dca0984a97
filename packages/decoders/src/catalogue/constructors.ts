// The constructors that return the public `Code`. A family knows only its own types and specs, but a variable that a
// program fills from one of these may hold a code of any family.
import type { FiniteField, Integer } from '@rs/field';
import type { Curve, PlaneCurve } from '../curves/types.js';
import { structured } from '../decoding/structure.js';
import { buildGoppa, type GoppaOptions } from '../derived/goppa.js';
import { buildCurveCode, type CurveOptions, type OfDivisor } from '../families/ag/any-divisor.js';
import {
  type AgOptions,
  buildAg,
  buildHermitian,
  type HermitianOptions,
  type OnCurve,
} from '../families/ag/one-point.js';
import type { Located } from '../families/binary/structure.js';
import { type BchOptions, buildBch } from '../families/cyclic/bch.js';
import { buildFolded, type FoldedOptions } from '../families/folded/codes.js';
import { buildInterleaved, type InterleavedOptions } from '../families/interleaved/codes.js';
import { buildMultiplicity, type MultiplicityOptions } from '../families/multiplicity/codes.js';
import {
  buildGrs,
  buildReedSolomon,
  type GrsOptions,
  type ReedSolomonOptions,
} from '../families/reed-solomon/codes.js';
import type { Code } from './codes.js';

/** A code whose positions are named by elements of a larger field. Its `field` is GF(2), or its `alphabet`. */
export interface BinaryCode<E extends Integer = Integer> extends Code<number>, Located<E> {}

/** A one-point code. Its designed distance is n - m, and at least 1. */
export interface AgCode<E extends Integer = Integer> extends Code<E>, OnCurve<E> {}

/** The code of a divisor G on any curve. Its designed distance is n - deg G, or deg G - 2 genus + 2, and at least 1. */
export interface CurveCode<E extends Integer = Integer> extends Code<E>, OfDivisor<E> {}

/** `depth` codewords of `row`, whose errors count together. */
export interface InterleavedCode<E extends Integer = Integer> extends Code<E> {
  readonly row: Code<E>;
  readonly depth: number;
}

/**
 * The generalised Reed-Solomon code c_i = multipliers[i] f(points[i]). The message is the k coefficients of f.
 *
 * @example
 * grsCode(GF(7), { k: 2, points: [0, 1, 2, 3] }).encode([1, 1]); // [1, 2, 3, 4]
 */
export function grsCode<E extends Integer>(field: FiniteField<E>, options: GrsOptions): Code<E> {
  return buildGrs(field, options);
}

/**
 * A conventional Reed-Solomon code, shortened if n is less than the order of alpha. A codeword is the message and then
 * the check symbols, and c[0] is the coefficient of x^(n-1), as in libfec, QR codes and DVB.
 *
 * @example
 * reedSolomonCode(GF(8), { n: 7, k: 3 }).encode([0, 0, 1]); // [0, 0, 1, 3, 1, 2, 3]: the generator polynomial
 */
export function reedSolomonCode<E extends Integer>(field: FiniteField<E>, options: ReedSolomonOptions): Code<E> {
  return buildReedSolomon(field, options);
}

/**
 * A BCH code with locators in `field`, by default binary and narrow-sense, and shortened if n is less than the order of
 * alpha. A codeword is the message and then the check symbols, and c[0] is the coefficient of x^(n-1).
 *
 * @example
 * bchCode(GF(16), { n: 15, designedDistance: 5 }).k; // 7
 * bchCode(GF(2048), { n: 23, designedDistance: 5 }).k; // 12: the Golay code
 * bchCode(GF(27), { n: 26, designedDistance: 7, alphabet: 3 }).name; // 'BCH [26, 14] over GF(3)'
 */
export function bchCode<E extends Integer>(field: FiniteField<E>, options: BchOptions): BinaryCode<E> {
  return buildBch(field, options);
}

/**
 * A Goppa code with its support in `field`, binary unless it has another `alphabet`. For a binary code with a square-free
 * polynomial, the designed distance is twice its degree, plus 1.
 * A codeword shows its message at the positions `informationSet`.
 *
 * @example
 * goppaCode(GF(8), { support: [0, 1, 2, 3, 4, 5, 6, 7], polynomial: [1, 1, 1] }).name; // 'Goppa [8, 2] over GF(2)'
 */
export function goppaCode<E extends Integer>(field: FiniteField<E>, options: GoppaOptions): BinaryCode<E> {
  return buildGoppa(field, options);
}

/**
 * The code of the values that the functions of L(m P_inf) take at points of a curve. A message holds a function's
 * coefficients in `curve.riemannRochBasis(m)`.
 *
 * @example
 * agCode(ellipticCurve(GF(17), [3, 0]), { m: 4 }).name; // 'AG [25, 4] over GF(17)'
 */
export function agCode<E extends Integer>(curve: Curve<E>, options: AgOptions): AgCode<E> {
  return buildAg(curve, options);
}

/**
 * `agCode` on the Hermitian curve y^q + y = x^(q+1) over GF(q^2). On all points its length is q^3.
 *
 * @example
 * hermitianCode(8, { m: 128 }).name; // 'Hermitian [512, 101] over GF(64)'
 */
export function hermitianCode<E extends Integer = number>(q: number, options: HermitianOptions<E>): AgCode<E> {
  return buildHermitian(q, options);
}

/**
 * The code of the values that the functions of L(G) take at rational places of any curve, or with `differential` its dual.
 * A codeword shows its message at the positions `informationSet`.
 *
 * @example
 * curveCode(kleinCurve(), { divisor: [[[0, 0], 7]] }).name; // 'AG [23, 5] over GF(8)'
 */
export function curveCode<E extends Integer>(curve: PlaneCurve<E> | Curve<E>, options: CurveOptions): CurveCode<E> {
  return buildCurveCode(curve, options);
}

/**
 * The folded Reed-Solomon code whose position i holds f(g^(i folding + r)) for r < folding, with g the primitive element.
 * The message is the k coefficients of f.
 *
 * @example
 * foldedCode(GF(7), { n: 3, k: 2, folding: 2 }).encode([0, 1]); // [1, 3, 2, 6, 4, 5]
 */
export function foldedCode<E extends Integer>(field: FiniteField<E>, options: FoldedOptions): Code<E> {
  return buildFolded(field, options);
}

/**
 * The code whose position i holds the Hasse derivatives 0 to order - 1 of f at point i. The message is the k coefficients of f.
 *
 * @example
 * multiplicityCode(GF(7), { points: [1, 2], k: 3, order: 2 }).encode([0, 0, 1]); // [1, 2, 4, 4]: x^2 and 2x
 */
export function multiplicityCode<E extends Integer>(field: FiniteField<E>, options: MultiplicityOptions): Code<E> {
  return buildMultiplicity(field, options);
}

/**
 * `depth` codewords of any code. Symbol i of row r stands at i depth + r, in words and in messages.
 *
 * @example
 * interleavedCode(codeFromSpec(ccsdsSpec()), { depth: 5 }).encode(new Uint8Array(1115)).length; // 1275
 */
export function interleavedCode<E extends Integer>(row: Code<E>, options: InterleavedOptions): InterleavedCode<E> {
  return buildInterleaved(structured(row), options);
}
