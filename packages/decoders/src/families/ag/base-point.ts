// The passage between functions and their power series at one position of a code. A nonzero function of order up to m has at
// most m zeros, so its first m + 1 terms determine it.
import type { Integer } from '@rs/field';
import {
  type Address,
  type Kernel,
  multiplyMatrices,
  type PolynomialMatrix,
  reduceRows,
  type Span,
} from '@rs/field/kernel';
import type { Bivariate } from '@rs/series-roots/kernel';
import { rowSpace } from '../../algebra/echelon.js';
import { rowsOf } from '../../curves/matrices.js';
import { type Expansion, recentred, seriesOf, toFibreBasis } from '../../curves/presentation/expansions.js';
import { functionsOf } from '../../curves/presentation/functions.js';
import { basisIn, idealOf, reduce } from '../../curves/presentation/ideals.js';
import type { AgStructure } from './structure.js';

/** Valid within one kernel scope; its tables are kept with the code. */
export class BasePoint<E extends Integer> {
  private readonly position: number;
  private readonly x0: E;
  private readonly ramification: number;

  /** It is the first position at which x does not ramify, or else the first of all. */
  constructor(
    private readonly K: Kernel<E>,
    private readonly structure: AgStructure<E>,
  ) {
    const { presentation, fibres } = structure;
    const ramified = presentation.ramifications(K);
    this.position = fibres.positions.find((position) => !ramified.has(position)) ?? fibres.positions[0];
    this.x0 = presentation.abscissas[this.position];
    this.ramification = ramified.get(this.position) ?? 1;
  }

  /** The series of Q to any precision. Row l of Q holds the coefficient of z^l, which lies in the power `exponents[l]` of M. */
  expander(Q: PolynomialMatrix, exponents: readonly number[]): (precision: number) => Bivariate {
    const { K } = this;
    const local = recentred(K, Q, this.x0);
    return (precision) => {
      const at = K.allocate(Q.rows * precision);
      const mark = K.mark();
      for (let from = 0, to; from < Q.rows; from = to) {
        to = exponents.lastIndexOf(exponents[from]) + 1;
        const block = rowsOf(local, from, to - from);
        K.copy(
          at + from * precision,
          seriesOf(K, block, this.expansion(exponents[from], precision)),
          block.rows * precision,
        );
        K.release(mark);
      }
      return { at, rows: Q.rows, step: precision, precision };
    };
  }

  /** The function in M of least order whose series starts with these m + 1 terms. */
  functionOf(prefix: readonly E[]): Span {
    const { K, ramification: e } = this;
    const F = K.scalars;
    const { orders } = this.structure;
    const count = prefix.length;
    const length = Math.ceil(count / e);
    const series = K.zeros(e * length);
    K.write(series, prefix);
    if (e > 1) toFibreBasis(K, this.expansion(this.structure.exponentOf(1), count), series, 1);

    // The prefix is the sum over r < e of p_r(X) u_r, which is a function already, of large order.
    const units = this.units();
    const width = count + orders.rank;
    const tails = Array.from({ length: e }, (_, r) => K.trimmed(units + r * width + r + 1, Math.max(0, count - r - 1)));
    for (let i = 0; i < count - 1; i++) {
      const [r, rest] = [i % e, Math.min(tails[i % e], count - i - 1)];
      if (rest > 0) K.axpy(series + i + 1, units + r * width + r + 1, F.neg(K.get(series + i)), rest);
    }
    const p = { at: K.allocate(e * length), rows: 1, columns: e, length };
    K.transpose(p.at, length, series, e, length, e);
    const combinations = { at: K.allocate(e * orders.rank), rows: e, columns: orders.rank, length: 1 };
    K.copyRows(combinations.at, orders.rank, units + count, width, e, orders.rank);
    const coordinates = multiplyMatrices(K, recentred(K, p, F.neg(this.x0)), combinations);
    return reduce(K, functionsOf(K, orders, coordinates)[0], this.ideal());
  }

  /** For r < e, a function u_r of M that starts with t^r: its m + 1 terms in the fibre basis, and then its coordinates. */
  private units(): Address {
    const { K, ramification: e } = this;
    const { orders, m, tables } = this.structure;
    const { rank } = orders;
    const [count, width] = [m + 1, m + 1 + rank];
    return tables.get(K, 'base units', () => {
      const out = K.zeros(e * width);
      const basis = this.inFibreBasis();
      // Taking the first terms alone leaves u_0 = 1 where M is the ring.
      const head = Math.min(e, count);
      const rows = K.zeros(head * rank);
      K.transpose(rows, rank, basis, count, rank, head);
      const chosen = reduceRows(K, rows, head, rank);
      const picked = K.zeros(head * width);
      chosen.forEach((j, r) => {
        K.copy(picked + r * width, basis + j * count, count);
        K.set(picked + r * width + count + j, K.scalars.one);
      });
      K.copy(out, rowSpace(K, { at: picked, rows: head }, width).at, head * width);
      return { at: out, length: e * width };
    }).at;
  }

  /** A Groebner basis of the functions that vanish here to order m + 1. */
  private ideal(): Span[] {
    const { K, ramification: e } = this;
    const { orders, m, tables } = this.structure;
    const count = m + 1;
    const table = tables.get(K, 'base ideal', () =>
      idealOf(K, orders, {
        count,
        values: this.inFibreBasis(),
        node: () => this.x0,
        multiply(at, index): void {
          if (index + e < count) K.copy(at + e, at, count - index - e);
          K.clear(at, Math.min(e, count - index));
        },
      }),
    );
    return basisIn(K, table, orders.rank);
  }

  /** The first m + 1 terms of the basis of M. */
  private inFibreBasis(): Address {
    const { structure } = this;
    const expansion = this.expansion(structure.exponentOf(1), structure.m + 1);
    toFibreBasis(this.K, expansion, expansion.basis, structure.orders.rank);
    return expansion.basis;
  }

  /** Tables double in length, so few are ever built. */
  private expansion(exponent: number, precision: number): Expansion {
    const { K, position, ramification } = this;
    const { presentation, orders, tables } = this.structure;
    const rows = orders.rank + 1;
    const length = 2 ** Math.ceil(Math.log2(precision));
    const { at } = tables.get(K, `base ${exponent} ${length}`, () => {
      const { x, basis } = presentation.power(K, exponent).expansionAt(position, length);
      const out = K.allocate(rows * length);
      K.copy(out, x, length);
      K.copy(out + length, basis, orders.rank * length);
      return { at: out, length: rows * length };
    });
    K.copyRows(at, precision, at, length, rows, precision);
    return { x: at, basis: at + precision, precision, ramification };
  }
}
