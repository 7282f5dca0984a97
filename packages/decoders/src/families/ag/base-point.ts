// The passage between functions and their power series at one point P0 of a code. A nonzero function of pole order up
// to m has at most m zeros, so its first m + 1 terms determine it.
import type { Integer } from '@rs/field';
import {
  type Address,
  type Kernel,
  multiplyMatrices,
  type PolynomialMatrix,
  productInto,
  type Span,
  taylorShift,
  trim,
} from '@rs/field/kernel';
import type { Bivariate } from '@rs/series-roots/kernel';
import { type Expansion, expansionAt, powersOfY, toFibreBasis } from '../../curves/expansions.js';
import { fromColumn } from '../../curves/functions.js';
import { basisIn, idealOf, reduce } from '../../curves/ideals.js';
import type { CurvePoint } from '../../curves/types.js';
import type { AgStructure } from './structure.js';

/** Valid within one kernel scope; its tables are kept with the code. */
export class BasePoint<E extends Integer> {
  private readonly point: CurvePoint<E>;
  private readonly ramification: number;

  /** P0 is the first point whose tangent is not vertical, or else the first of all. */
  constructor(
    private readonly K: Kernel<E>,
    private readonly structure: AgStructure<E>,
  ) {
    const vertical = structure.ramifications(K);
    const ordinary = structure.points.findIndex((_, position) => !vertical.has(position));
    this.point = structure.points[Math.max(0, ordinary)];
    this.ramification = ordinary < 0 ? vertical.get(0)! : 1;
  }

  /** Replaces each row p(x) by p(x0 + x). */
  recentre(Q: Bivariate): void {
    for (let row = 0; row < Q.rows; row++) this.shift({ at: Q.at + row * Q.step, length: Q.precision }, this.point[0]);
  }

  /** The series of the coefficients of z in a recentred Q, whose row l a + j multiplies y^j z^l. */
  expand(Q: Bivariate, precision: number): Bivariate {
    const { K } = this;
    const { a } = this.structure.equation;
    const expansion = this.expansion(precision);
    const coefficients = { ...this.inLocalParameter(Q, expansion), rows: Q.rows / a, columns: a };
    const powers = { at: expansion.powers, rows: a, columns: 1, length: precision };
    const { at, rows } = multiplyMatrices(K, coefficients, powers, 0, precision);
    return { at, rows, step: precision, precision };
  }

  /** The function of least pole order whose series starts with these m + 1 terms. */
  functionOf(prefix: readonly E[]): Span {
    const { K, ramification: e } = this;
    const F = K.scalars;
    const { equation } = this.structure;
    // The prefix is the sum over r < e of p_r(x - x0) (y - y0)^r, which is a function already, of large pole order.
    const length = Math.ceil(prefix.length / e);
    const series = K.zeros(e * length);
    K.write(series, prefix);
    if (e > 1) toFibreBasis(K, this.expansion(prefix.length), series, 1);
    const at = K.allocate(e * length);
    K.transpose(at, length, series, e, length, e);
    for (let r = 0; r < e; r++) this.shift({ at: at + r * length, length }, F.neg(this.point[0]));
    for (let r = e - 2; r >= 0; r--)
      K.axpy(at + r * length, at + (r + 1) * length, F.neg(this.point[1]), (e - 1 - r) * length);
    return reduce(K, fromColumn(K, equation, { at, rows: e, columns: 1, length }), this.ideal());
  }

  /** A Groebner basis of the functions that vanish at P0 to order m + 1. */
  private ideal(): Span[] {
    const { K, ramification: e } = this;
    const { equation, m, tables } = this.structure;
    const count = m + 1;
    const table = tables.get(K, 'base ideal', () => {
      const expansion = this.expansion(count);
      toFibreBasis(K, expansion, expansion.powers, equation.a);
      return idealOf(K, equation, {
        count,
        values: expansion.powers,
        node: () => this.point[0],
        multiply(at, index): void {
          if (index + e < count) K.copy(at + e, at, count - index - e);
          K.clear(at, Math.min(e, count - index));
        },
      });
    });
    return basisIn(K, table, equation.a);
  }

  private shift(p: Span, by: E): void {
    const { K } = this;
    if (by === K.scalars.zero) return;
    const shifted = taylorShift(K, trim(K, p), by);
    K.copy(p.at, shifted.at, shifted.length);
    K.release(shifted.at);
  }

  /** The rows of Q, polynomials in X = x - x0, as consecutive series in t. */
  private inLocalParameter(Q: Bivariate, { x, precision }: Expansion): Pick<PolynomialMatrix, 'at' | 'length'> {
    const { K, ramification: e } = this;
    const used = Math.min(Q.precision, Math.ceil(precision / e));
    const length = e === 1 ? used : precision;
    const at = K.zeros(Q.rows * length);
    if (e === 1) {
      K.copyRows(at, length, Q.at, Q.step, Q.rows, length);
      return { at, length };
    }
    const [power, next] = [K.zeros(precision), K.zeros(precision)];
    K.set(power, K.scalars.one);
    for (let i = 0; i < used; i++) {
      // X^i is t^(e i) times `power`.
      const rest = precision - e * i;
      K.addProduct(at + e * i, length, Q.at + i, Q.step, power, 0, Q.rows, 1, rest);
      if (rest <= e) break;
      productInto(K, next, power, rest - e, x + e, rest - e, 0, rest - e);
      K.copy(power, next, rest - e);
    }
    return { at, length };
  }

  /** With the a series y^j, one after the other. Tables double in length, so few are ever built. */
  private expansion(precision: number): Expansion & { powers: Address } {
    const { K, point, ramification } = this;
    const { equation, tables } = this.structure;
    const { a } = equation;
    const length = 2 ** Math.ceil(Math.log2(precision));
    const { at } = tables.get(K, `base ${length}`, () => {
      const expansion = expansionAt(K, equation, point, length, ramification > 1);
      const out = K.allocate((a + 2) * length);
      K.copy(out, expansion.x, length);
      K.copy(out + length, expansion.y, length);
      K.copy(out + 2 * length, powersOfY(K, expansion, a), a * length);
      return { at: out, length: (a + 2) * length };
    });
    K.copyRows(at, precision, at, length, a + 2, precision);
    return { x: at, y: at + precision, powers: at + 2 * precision, precision, ramification };
  }
}
