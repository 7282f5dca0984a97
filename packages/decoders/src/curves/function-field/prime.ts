// A place as a maximal ideal of the order, above an irreducible p. A place at infinity lies above p = x in the flipped order.
import type { Integer } from '@rs/field';
import {
  type Address,
  entryOf,
  keepMatrix,
  type Kernel,
  load,
  multiplyMatrices,
  type PolynomialMatrix,
  seriesInverse,
  type Span,
} from '@rs/field/kernel';
import { type Expansion, recentred, seriesOf } from '../presentation/expansions.js';
import { Branch } from '../tables/branches.js';
import { Algebra, asResidues } from './algebra.js';
import type { FunctionField } from './field.js';
import {
  constantProduct,
  divided,
  flipped,
  type Fractions,
  isZeroMatrix,
  relations,
  restored,
  rowsOf,
  single,
  type Stored,
  stored,
  transposed,
} from '../matrices.js';

/** The places above p, or above infinity without one. */
export function primesAbove<E extends Integer>(F: FunctionField<E>, p?: readonly E[]): Prime<E>[] {
  const { field } = F;
  const below = p ?? [field.zero, field.one];
  return field.withKernel((K) =>
    new Algebra(K, F.table(K, !p), load(K, below))
      .maximalIdeals()
      .map((forms) => new Prime(F, below, !p, stored(K, forms))),
  );
}

export class Prime<E extends Integer> {
  readonly degree: number;
  private lowering: Stored | undefined;
  private index: number | undefined;
  private expansions: Branch<E> | undefined;

  /** `forms` are the linear forms on O / p O that vanish on the ideal. */
  constructor(
    private readonly F: FunctionField<E>,
    readonly p: readonly E[],
    readonly isInfinite: boolean,
    private readonly forms: Stored,
  ) {
    this.degree = forms.rows;
  }

  /** The matrix of an element b such that b / p has a simple pole here, and no other in this order. */
  multiplier(K: Kernel<E>): PolynomialMatrix {
    if (!this.lowering) {
      const mark = K.mark();
      const b = new Algebra(K, this.F.table(K, this.isInfinite), load(K, this.p)).annihilator(restored(K, this.forms));
      this.lowering = stored(K, this.F.multiples(K, b, this.isInfinite));
      K.release(mark);
    }
    return restored(K, this.lowering);
  }

  /** The order to which p vanishes. */
  ramification(K: Kernel<E>): number {
    return (this.index ??=
      this.degree === 1 ? this.branch(K, 1).ramification : this.descent(K, rowsOf(this.multiplier(K), 0)) + 1);
  }

  /** Functions that vanish here. No other place above p is a zero of all of them. */
  separators(K: Kernel<E>, others: readonly Prime<E>[]): Fractions[] {
    const { degrees, rank } = this.F;
    const ideal = relations(K, transposed(K, restored(K, this.forms)));
    const chosen: number[] = [];
    for (const other of others) {
      const values = constantProduct(K, ideal, transposed(K, restored(K, other.forms)));
      if (chosen.every((i) => isZeroMatrix(K, rowsOf(values, i))))
        chosen.push(Math.floor(K.valuation(values.at, values.rows * values.columns) / values.columns));
    }
    return chosen.map((i) => {
      const f = { numerators: asResidues(rowsOf(ideal, i), rank), denominator: load(K, [K.scalars.one]) };
      return this.isInfinite ? flippedFractions(K, f, degrees) : f;
    });
  }

  /** The order to which a nonzero element of the unflipped order vanishes. At a rational place, also its first coefficient. */
  leadingTerm(K: Kernel<E>, element: PolynomialMatrix): { order: number; coefficient?: E } {
    const mark = K.mark();
    const e = this.ramification(K);
    const p = load(K, this.p);
    const f = { numerators: element, denominator: load(K, [K.scalars.one]) };
    const local = this.local(K, f);
    const pole = e * K.valuation(local.denominator.at, local.denominator.length);
    let term: { order: number; coefficient?: E } | undefined;
    if (this.degree > 1) {
      let [rest, order] = [local.numerators, -pole];
      for (let next; isZeroMatrix(K, (next = divided(K, rest, p)).remainders); order += e) rest = next.quotients;
      term = { order: order + this.descent(K, rest) };
    }
    for (let count = 4; !term; count *= 2) {
      const at = this.series(K, f, -pole, count);
      const zeros = K.valuation(at, count);
      if (zeros < count) term = { order: zeros - pole, coefficient: K.get(at + zeros) };
    }
    K.release(mark);
    return term;
  }

  /** At a rational place, `count` terms of each function from that of t^from on. None may have an earlier one. */
  series(K: Kernel<E>, functions: Fractions, from: number, count: number): Address {
    const { rows } = functions.numerators;
    const out = K.zeros(rows * count);
    const mark = K.mark();
    const x0 = K.scalars.neg(this.p[0]);
    const local = this.local(K, functions);
    const denominator = recentred(K, single(local.denominator), x0);
    const pole = this.ramification(K) * K.valuation(denominator.at, denominator.length);
    const precision = pole + Math.max(0, from) + count;
    const branch = this.branch(K, precision);
    const above = seriesOf(K, recentred(K, local.numerators, x0, Math.min(precision, local.numerators.length)), branch);
    const unit = seriesInverse(K, { at: seriesOf(K, denominator, branch) + pole, length: count }, count);
    const skipped = Math.min(count, Math.max(0, -pole - from));
    const window = { at: K.zeros(rows * count), rows, columns: 1, length: count };
    K.copyRows(window.at + skipped, count, above + Math.max(0, pole + from), precision, rows, count - skipped);
    K.copy(out, multiplyMatrices(K, window, single(unit), 0, count).at, rows * count);
    K.release(mark);
    return out;
  }

  private branch(K: Kernel<E>, precision: number): Expansion {
    return (this.expansions ??= new Branch(K.scalars.neg(this.p[0]))).expansion(K, precision, () => {
      const { at, columns } = restored(K, this.forms);
      K.scale(at, at, K.scalars.inv(K.get(at)), columns);
      return [this.F.table(K, this.isInfinite), K.read(at, columns)];
    });
  }

  /** The functions in the order in which this place is finite. */
  private local(K: Kernel<E>, functions: Fractions): Fractions {
    return this.isInfinite ? flippedFractions(K, functions, this.F.degrees) : functions;
  }

  /** How often b / p can multiply a nonzero element within the order. */
  private descent(K: Kernel<E>, element: PolynomialMatrix): number {
    const [M, p] = [this.multiplier(K), load(K, this.p)];
    const mark = K.mark();
    for (let count = 0; ; count++) {
      const { quotients, remainders } = divided(K, multiplyMatrices(K, element, M), p);
      if (!isZeroMatrix(K, remainders)) return count;
      element = keepMatrix(K, mark, quotients);
    }
  }
}

/** The same functions after a flip of the order. */
function flippedFractions<E>(
  K: Kernel<E>,
  { numerators, denominator }: Fractions,
  degrees: readonly number[],
): Fractions {
  let height = denominator.length - 1;
  for (let e = 0; e < numerators.rows * numerators.columns; e++) {
    const { length } = entryOf(K, numerators, 0, e);
    if (length > 0) height = Math.max(height, length - 1 + degrees[e % degrees.length]);
  }
  const below: Span = entryOf(
    K,
    flipped(K, single(denominator), () => height),
    0,
    0,
  );
  return { numerators: flipped(K, numerators, (_, j) => height - degrees[j]), denominator: below };
}
