// One-point algebraic-geometry codes on C_ab curves.
import { fieldFromSpec, type FiniteField, type Integer, type Vector } from '@rs/field';
import { checkArray, checkInteger, checkKeys } from '@rs/field/kernel';
import { measuredCosts } from '../../costs/pricing.js';
import { cabCurve, firstOffCurve, type StructuredCurve } from '../../curves/curve.js';
import { checkedPair } from '../../curves/equation.js';
import { checkCurveWork, checkPointCount } from '../../curves/limits.js';
import { hermitianCurve } from '../../curves/named.js';
import type { Curve, CurvePoint } from '../../curves/types.js';
import { checkedMethods } from '../../decoding/code.js';
import type { Builders } from '../../decoding/structure.js';
import { MAX_LENGTH, specElement } from '../../decoding/words.js';
import { idealWork } from './costs.js';
import type { AgSpec, HermitianSpec } from './spec.js';
import { AgStructure, type StructuredAgCode } from './structure.js';

/** The options of `agCode`. */
export interface AgOptions {
  /** The largest pole order of a message, from 0 to n - 1. */
  readonly m: number;
  /** Distinct affine points `[x, y]` of the curve. Default: all of them, by x and then by y. */
  readonly points?: Vector<Vector<Integer | string>>;
}

/** The options of `hermitianCode`. */
export interface HermitianOptions<E extends Integer = number> extends AgOptions {
  /** A field of order q^2. Default: `GF(q ** 2)`. */
  readonly field?: FiniteField<E>;
}

export function buildAg<E extends Integer>(curve: Curve<E>, options: AgOptions): StructuredAgCode<E> {
  if (typeof curve !== 'object' || curve === null || !('structure' in curve && 'genus' in curve))
    throw new TypeError('expected a curve; build one from its equation with cabCurve');
  checkKeys(options, 'an ag code', ['m', 'points']);
  const { field } = curve;
  const terms = curve.equation.map(([c, i, j]) => [specElement(field, c), i, j] as const);
  return assemble(curve, options, 'AG', { type: 'ag', field: field.spec, curve: terms, m: options.m });
}

export function buildHermitian<E extends Integer = number>(
  q: number,
  options: HermitianOptions<E>,
): StructuredAgCode<E> {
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
  return Object.freeze(points);
}

function assemble<E extends Integer>(
  curve: Curve<E>,
  options: AgOptions,
  family: string,
  spec: AgSpec | HermitianSpec,
): StructuredAgCode<E> {
  const { field } = curve;
  const m = checkInteger(options.m, 'm', 0, MAX_LENGTH - 1);
  const given = options.points !== undefined;
  const points = given ? checkedPoints(curve, options.points) : curve.points();
  const n = points.length;
  if (n === 0) throw new RangeError(`the curve ${curve.name} has no affine rational point`);
  if (m >= n) throw new RangeError(`m is ${m}, but must be less than the number of points, ${n}`);
  const structure = new AgStructure(curve as StructuredCurve<E>, points, m);
  const twice = given ? structure.fibres.repetition() : undefined;
  if (twice) {
    const [i, j] = twice;
    throw new RangeError(
      `points must be distinct, but points[${i}] and points[${j}] are both (${points[i].join(', ')})`,
    );
  }

  const messageOf = (word: E[]): E[] | undefined =>
    field.withKernel((K) => {
      const { stragglers } = structure.fibres;
      const task = `reading a message from ${stragglers} points in incomplete fibres`;
      checkCurveWork(
        idealWork(measuredCosts(field), structure.semigroup, stragglers),
        task,
        'use all points above each x',
      );
      return structure.messageOf(K, structure.leastFunction(K, word));
    });
  const stored = ([x, y]: CurvePoint<E>): NonNullable<AgSpec['points']>[number] => [
    specElement(field, x),
    specElement(field, y),
  ];
  const code: StructuredAgCode<E> = {
    type: 'ag',
    name: `${family} [${n}, ${structure.k}] over ${field.name}`,
    field,
    n,
    k: structure.k,
    designedDistance: n - m,
    spec: given ? { ...spec, points: points.map(stored) } : spec,
    curve,
    m,
    points,
    structure,
    ...checkedMethods(structure, (message) => field.withKernel((K) => structure.encode(K, message)), messageOf),
  };
  return Object.freeze(code);
}

export const agBuilders: Builders<AgSpec | HermitianSpec, StructuredAgCode<Integer>> = {
  ag: ({ field, curve, ...options }) => buildAg(cabCurve(fieldFromSpec(field), curve), options),
  hermitian: ({ q, field, ...options }) =>
    buildHermitian(q, { ...options, field: field === undefined ? undefined : fieldFromSpec(field) }),
};
