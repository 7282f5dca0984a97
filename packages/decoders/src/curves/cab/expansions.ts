// x and y as power series in a local parameter t at a point (x0, y0), by Newton's iteration on the equation.
import { type Address, type Kernel, load, productInto, seriesDivide } from '@rs/field/kernel';
import type { Equation } from '../equations/equation.js';
import { seriesAt } from '../equations/substitution.js';
import type { CurvePoint } from '../types.js';

interface Coordinates {
  readonly x: Address;
  readonly y: Address;
  readonly precision: number;
  /** The order of x - x0. If it is 1 then t = x - x0, and otherwise t = y - y0. */
  readonly ramification: number;
}

/** Whether H_y vanishes at the point. */
function isVertical<E>(K: Kernel<E>, { dy }: Equation<E>, point: CurvePoint<E>): boolean {
  const { at } = load(K, point);
  const vertical = K.isZero(seriesAt(K, dy, at, at + 1, 1));
  K.release(at);
  return vertical;
}

export function expansionAt<E>(
  K: Kernel<E>,
  equation: Equation<E>,
  point: CurvePoint<E>,
  precision: number,
  vertical = isVertical(K, equation, point),
): Coordinates {
  // The ramification is at most a, so a + 1 terms show it.
  const length = Math.max(precision, vertical ? equation.a + 1 : 2);
  const [x, y] = [K.zeros(length), K.zeros(length)];
  const [parameter, unknown, slope] = vertical ? [y, x, equation.dx] : [x, y, equation.dy];
  K.set(x, point[0]);
  K.set(y, point[1]);
  K.set(parameter + 1, K.scalars.one);
  const mark = K.mark();
  const lift = (terms: number): void => {
    if (terms === 1) return;
    const known = Math.ceil(terms / 2);
    const rest = terms - known;
    lift(known);
    const error = { at: seriesAt(K, equation.terms, x, y, terms) + known, length: rest };
    const step = seriesDivide(K, error, { at: seriesAt(K, slope, x, y, rest), length: rest }, rest);
    K.subtract(unknown + known, unknown + known, step.at, rest);
    K.release(mark);
  };
  lift(vertical ? length : precision);
  return { x, y, precision, ramification: vertical ? 1 + K.valuation(x + 1, length - 1) : 1 };
}

/** The series y^j for j < count, one after the other. */
export function powersOfY<E>(K: Kernel<E>, { y, precision }: Coordinates, count: number): Address {
  const at = K.zeros(count * precision);
  K.set(at, K.scalars.one);
  for (let j = 1; j < count; j++)
    productInto(K, at + j * precision, at + (j - 1) * precision, precision, y, precision, 0, precision);
  return at;
}
