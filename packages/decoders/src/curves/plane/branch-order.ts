// The order of the rational places above one point of the plane: by the slope of the tangent, then by that after a blow-up,
// and so on. It depends on the equation alone, and stored experiments rely on it.
import type { Integer } from '@rs/field';
import { type Kernel, seriesDivide, seriesInverse, type Span } from '@rs/field/kernel';
import type { FunctionField } from '../function-field/field.js';
import type { Prime } from '../function-field/prime.js';

/** A value, or undefined for a pole. */
export type Coordinate<E> = E | undefined;

/** Poles come last. */
export function compareCoordinates<E extends Integer>(
  a: readonly Coordinate<E>[],
  b: readonly Coordinate<E>[],
): number {
  const i = a.findIndex((value, i) => i < b.length && value !== b[i]);
  return i < 0 ? 0 : b[i] === undefined || (a[i] !== undefined && a[i] < b[i]) ? -1 : 1;
}

/** The value of x or y at a rational place, and the series of that less its value, or of its inverse at a pole. */
export function coordinateAt<E extends Integer>(
  K: Kernel<E>,
  F: FunctionField<E>,
  prime: Prime<E>,
  axis: 0 | 1,
  length = 1,
): { value: Coordinate<E>; series: Span } {
  const { zero, one } = K.scalars;
  const [numerators, below] = F.elementsOf(K, { numerator: [[one, 1 - axis, axis]], denominator: [[one, 0, 0]] });
  const f = { numerators, denominator: { at: below.at, length: K.trimmed(below.at, below.length) } };
  // Neither coordinate has a pole of an order past its degree.
  const most = F.degreeOf(axis);
  const at = prime.series(K, f, -most, most + length);
  const pole = most - K.valuation(at, most);
  if (pole === 0) {
    const value = K.get(at + most);
    K.set(at + most, zero);
    return { value, series: { at: at + most, length } };
  }
  const inverse = seriesInverse(K, { at: at + most - pole, length }, length);
  const series = K.zeros(pole + length);
  K.copy(series + pole, inverse.at, length);
  return { value: undefined, series: { at: series, length } };
}

/** As many slopes as this many terms show. */
function slopes<E extends Integer>(
  K: Kernel<E>,
  F: FunctionField<E>,
  prime: Prime<E>,
  length: number,
): Coordinate<E>[] {
  let [u, v] = ([0, 1] as const).map((axis) => coordinateAt(K, F, prime, axis, length).series.at);
  const found: Coordinate<E>[] = [];
  for (;;) {
    const [uOrder, vOrder] = [K.valuation(u, length), K.valuation(v, length)];
    const order = Math.min(uOrder, vOrder);
    if ((length -= order) === 0) return found;
    const over = (f: number, g: number): number =>
      seriesDivide(K, { at: f + order, length }, { at: g + order, length }, length).at;
    if (vOrder < uOrder) {
      u = over(u, v);
      found.push(undefined);
    } else {
      v = over(v, u);
      found.push(K.get(v));
      K.set(v, K.scalars.zero);
    }
  }
}

/** Two places with the same x and y. */
export function compareBranches<E extends Integer>(F: FunctionField<E>, a: Prime<E>, b: Prime<E>): number {
  for (let length = 8; a !== b; length *= 2) {
    const order = F.field.withKernel((K) => compareCoordinates(slopes(K, F, a, length), slopes(K, F, b, length)));
    if (order !== 0) return order;
  }
  return 0;
}
