// One-point algebraic-geometry codes on C_ab curves.
import { fieldFromSpec, type FiniteField, type Integer, type Vector } from '@rs/field';
import { checkArray, checkInteger, checkKeys } from '@rs/field/kernel';
import { cabCurve, firstOffCurve, type StructuredCurve } from '../../curves/cab/curve.js';
import { cabPresentation } from '../../curves/cab/presentation.js';
import { checkedPair, storedTerms } from '../../curves/equations/equation.js';
import { checkPointCount } from '../../curves/limits.js';
import { hermitianCurve } from '../../curves/named.js';
import type { Curve, CurvePoint } from '../../curves/types.js';
import type { Builders } from '../../decoding/structure.js';
import { MAX_LENGTH, specElement } from '../../decoding/words.js';
import { codeOn, type OrderBounded, repetition, VotingStructure } from './code.js';
import { coefficientMessages } from './messages.js';
import type { AgSpec, HermitianSpec } from './spec.js';
import type { StructuredAgCode } from './structure.js';

/** Where a one-point code lies. */
export interface OnCurve<E extends Integer> extends OrderBounded {
  readonly curve: Curve<E>;
  readonly m: number;
  /** The point of each position. */
  readonly points: readonly CurvePoint<E>[];
}

type OnePointCode<E extends Integer> = StructuredAgCode<E, 'ag', AgSpec | HermitianSpec> & OnCurve<E>;

/** The options of `agCode`. */
export interface AgOptions {
  /** The largest pole order of a message, from 0 to n + 2 genus - 2, and at least to n - 1. */
  readonly m: number;
  /** Distinct affine points `[x, y]` of the curve. Default: all of them, by x and then by y. */
  readonly points?: Vector<Vector<Integer | string>>;
}

/** The options of `hermitianCode`. */
export interface HermitianOptions<E extends Integer = number> extends AgOptions {
  /** A field of order q^2. Default: `GF(q ** 2)`. */
  readonly field?: FiniteField<E>;
}

export function buildAg<E extends Integer>(curve: Curve<E>, options: AgOptions): OnePointCode<E> {
  if (typeof curve !== 'object' || curve === null || !('structure' in curve && 'points' in curve))
    throw new TypeError('expected a curve from cabCurve; for one from planeCurve, use curveCode');
  checkKeys(options, 'an ag code', ['m', 'points']);
  const { field } = curve;
  const terms = storedTerms(field, curve.equation);
  return assemble(curve, options, 'AG', { type: 'ag', field: field.spec, curve: terms, m: options.m });
}

export function buildHermitian<E extends Integer = number>(q: number, options: HermitianOptions<E>): OnePointCode<E> {
  checkKeys(options, 'a hermitian code', ['m', 'points', 'field']);
  const curve = hermitianCurve(q, options.field);
  if (options.points === undefined) checkPointCount(q ** 3);
  return assemble(curve, options, 'Hermitian', { type: 'hermitian', q, m: options.m, field: curve.field.spec });
}

function checkedPoints<E extends Integer>(curve: Curve<E>, given: unknown): readonly CurvePoint<E>[] {
  checkArray(given, 'points');
  checkInteger(given.length, 'the number of points', 1, MAX_LENGTH);
  const points = Array.from(given, (point, i) => checkedPair(curve.field, point, `points[${i}]`));
  const off = firstOffCurve(curve, points);
  if (off < points.length)
    throw new RangeError(`points[${off}] is (${points[off].join(', ')}), which is not on the curve ${curve.name}`);
  const twice = repetition(points.map(String));
  if (twice) {
    const [i, j] = twice;
    throw new RangeError(
      `points must be distinct, but points[${i}] and points[${j}] are both (${points[i].join(', ')})`,
    );
  }
  return Object.freeze(points);
}

function assemble<E extends Integer>(
  curve: Curve<E>,
  options: AgOptions,
  family: string,
  spec: AgSpec | HermitianSpec,
): OnePointCode<E> {
  const { field } = curve;
  const m = checkInteger(options.m, 'm', 0, MAX_LENGTH - 1);
  const given = options.points !== undefined;
  const points = given ? checkedPoints(curve, options.points) : curve.points();
  const n = points.length;
  if (n === 0) throw new RangeError(`the curve ${curve.name} has no affine rational point`);
  const most = n - 1 + Math.max(0, 2 * curve.genus - 1);
  if (m > most)
    throw new RangeError(`m is ${m}, but must be at most ${most} on ${n} points of a curve of genus ${curve.genus}`);
  const presentation = cabPresentation(curve as StructuredCurve<E>, points);
  const structure = new VotingStructure(presentation, m, coefficientMessages, m < n);
  const stored = ([x, y]: CurvePoint<E>): NonNullable<AgSpec['points']>[number] => [
    specElement(field, x),
    specElement(field, y),
  ];
  return codeOn(structure, family, {
    type: 'ag',
    spec: given ? { ...spec, points: points.map(stored) } : spec,
    curve,
    m,
    points,
  });
}

export const agBuilders: Builders<AgSpec | HermitianSpec, OnePointCode<Integer>> = {
  ag: ({ field, curve, ...options }) => buildAg(cabCurve(fieldFromSpec(field), curve), options),
  hermitian: ({ q, field, ...options }) =>
    buildHermitian(q, { ...options, field: field === undefined ? undefined : fieldFromSpec(field) }),
};
