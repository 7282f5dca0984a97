// x and y as power series in a local parameter t at a point (x0, y0), by Newton's iteration on the equation.
//
// With X = x - x0 vanishing to order e, the series t^r X^i with r < e have every order r + e i once. In this "fibre
// basis" multiplication by X moves coefficients up by e places, as it does for e = 1 in the basis of powers of t.
import { type Address, type Kernel, load, productInto, resized, seriesDivide } from '@rs/field/kernel';
import type { Equation } from './equation.js';
import { seriesAt } from './substitution.js';
import type { CurvePoint } from './types.js';

export interface Expansion {
  readonly x: Address;
  readonly y: Address;
  readonly precision: number;
  /** e. If it is 1 then t = x - x0, and otherwise t = y - y0. */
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
): Expansion {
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
export function powersOfY<E>(K: Kernel<E>, { y, precision }: Expansion, count: number): Address {
  const at = K.zeros(count * precision);
  K.set(at, K.scalars.one);
  for (let j = 1; j < count; j++)
    productInto(K, at + j * precision, at + (j - 1) * precision, precision, y, precision, 0, precision);
  return at;
}

/** Rewrites `count` consecutive series in the fibre basis, in place. */
export function toFibreBasis<E>(K: Kernel<E>, expansion: Expansion, at: Address, count: number): void {
  const { x, precision, ramification: e } = expansion;
  if (e === 1 || precision <= e) return;
  // Each pass keeps e coefficients and divides what is left by X = t^e unit.
  const mark = K.mark();
  const unit = { at: x + e, length: precision - e };
  const inverse = seriesDivide(K, load(K, [K.scalars.one]), unit, unit.length);
  for (let row = at; row < at + count * precision; row += precision) {
    for (let done = e; done < precision; done += e) {
      const rest = resized(K, { at: row + done, length: precision - done }, precision - done);
      productInto(K, row + done, rest.at, rest.length, inverse.at, inverse.length, 0, rest.length);
      K.release(rest.at);
    }
  }
  K.release(mark);
}
