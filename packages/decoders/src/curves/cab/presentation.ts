// The presentation of a one-point code on a C_ab curve, which is known without work: P is at infinity, and M is the ring.
import type { Integer } from '@rs/field';
import { type Kernel, load } from '@rs/field/kernel';
import { repeated, valuesAt } from '../equations/substitution.js';
import type { FunctionModule, Presentation } from '../presentation/presentation.js';
import type { CurvePoint } from '../types.js';
import type { StructuredCurve } from './curve.js';
import { expansionAt, powersOfY } from './expansions.js';
import { PowerMaps } from './fibres.js';
import { multiplesOf } from './ring.js';

export function cabPresentation<E extends Integer>(
  { field, structure: { equation, semigroup } }: StructuredCurve<E>,
  points: readonly CurvePoint<E>[],
): Presentation<E> {
  const { a, b, terms, dy } = equation;
  const abscissas = points.map(([x]) => x);
  const multiples: FunctionModule<E>['multiples'] = (K, f) => multiplesOf(K, equation, f);
  const ring: FunctionModule<E> = {
    orders: semigroup,
    multiples,
    multiplesBy: multiples,
    values(K, positions) {
      const count = positions.length;
      const at = repeated(K, field.one, a * count);
      const ys = positions.map((position) => points[position][1]);
      const y = load(K, ys).at;
      for (let j = 1; j < a; j++) K.pointwise(at + j * count, at + (j - 1) * count, y, count);
      return at;
    },
    onFibres: (members, height) => new PowerMaps(field, points, members, height),
  };

  let vertical: ReadonlyMap<number, number> | undefined;
  /** The points whose tangent is vertical. */
  function ramifications(K: Kernel<E>): ReadonlyMap<number, number> {
    if (vertical) return vertical;
    const mark = K.mark();
    const [xs, ys] = [abscissas, points.map(([, y]) => y)].map((values) => load(K, values).at);
    const positions = K.zeroIndices(valuesAt(K, dy, xs, ys, points.length), points.length);
    const entries = positions.map((position): [number, number] => {
      K.release(mark);
      return [position, expansionAt(K, equation, points[position], 1, true).ramification];
    });
    K.release(mark);
    return (vertical = new Map(entries));
  }

  return {
    field,
    abscissas,
    ring,
    module: ring,
    sizes: { reach: a * b, terms: terms.length },
    ramifications,
    power: (K) => ({
      orders: semigroup,
      expansionAt(position, precision) {
        const coordinates = expansionAt(K, equation, points[position], precision, ramifications(K).has(position));
        return { ...coordinates, basis: powersOfY(K, coordinates, a) };
      },
    }),
  };
}
