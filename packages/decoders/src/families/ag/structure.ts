// A one-point code as its decoders see it: the values, at n points of a curve, of the functions of pole order up to m.
import type { FiniteField, Integer } from '@rs/field';
import { type Address, type Kernel, load, resized, type Span, TableCache } from '@rs/field/kernel';
import type { StructuredCurve } from '../../curves/curve.js';
import type { Equation } from '../../curves/equation.js';
import { expansionAt, powersOfY, toFibreBasis } from '../../curves/expansions.js';
import { reduce } from '../../curves/ideals.js';
import type { Semigroup } from '../../curves/semigroup.js';
import { valuesAt } from '../../curves/substitution.js';
import type { Curve, CurvePoint } from '../../curves/types.js';
import type { Found } from '../../decoding/received.js';
import type { StructuredCode } from '../../decoding/structure.js';
import { Fibres } from './fibres.js';
import type { AgSpec, HermitianSpec } from './spec.js';

export class AgStructure<E extends Integer> {
  readonly family = 'ag';
  readonly field: FiniteField<E>;
  readonly equation: Equation<E>;
  readonly semigroup: Semigroup;
  readonly n: number;
  readonly k: number;
  readonly fibres: Fibres<E>;
  /** Shared by the decoders of this code. */
  readonly tables = new TableCache<E>();
  /** The pole order of each symbol of a message. */
  private readonly orders: readonly number[];
  private vertical: ReadonlyMap<number, number> | undefined;

  constructor(
    curve: StructuredCurve<E>,
    readonly points: readonly CurvePoint<E>[],
    readonly m: number,
  ) {
    this.field = curve.field;
    this.equation = curve.structure.equation;
    this.semigroup = curve.structure.semigroup;
    this.orders = this.semigroup.upTo(m);
    this.n = points.length;
    this.k = this.orders.length;
    this.fibres = new Fibres(this.field, this.equation, points);
  }

  encode(K: Kernel<E>, message: readonly E[]): E[] {
    const f = { at: K.zeros(this.m + 1), length: this.m + 1 };
    this.orders.forEach((order, i) => K.set(f.at + order, message[i]));
    return this.fibres.evaluate(K, f);
  }

  /** The message of a trimmed function, or undefined if its pole order is more than m. */
  messageOf(K: Kernel<E>, f: Span): E[] | undefined {
    if (f.length > this.m + 1) return undefined;
    const { at } = resized(K, f, this.m + 1);
    return this.orders.map((order) => K.get(at + order));
  }

  /** The codeword of a trimmed function, if it has one. */
  found(K: Kernel<E>, f: Span): Found<E>[] {
    const message = this.messageOf(K, f);
    return message ? [{ codeword: this.encode(K, message), message }] : [];
  }

  /** The function of least pole order with these values. */
  leastFunction(K: Kernel<E>, word: readonly E[]): Span {
    const f = this.fibres.interpolate(K, word);
    return this.fibres.stragglers === 0 ? f : reduce(K, f, this.fibres.ideal(K, []));
  }

  /** The order of x - x0, by position, at the points whose tangent is vertical. */
  ramifications(K: Kernel<E>): ReadonlyMap<number, number> {
    if (this.vertical) return this.vertical;
    const { equation, points, n } = this;
    const mark = K.mark();
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    const positions = K.zeroIndices(valuesAt(K, equation.dy, load(K, xs).at, load(K, ys).at, n), n);
    const entries = positions.map((position): [number, number] => {
      K.release(mark);
      return [position, expansionAt(K, equation, points[position], 1, true).ramification];
    });
    K.release(mark);
    return (this.vertical = new Map(entries));
  }

  /** Entry (position, j, order) is a coefficient of y^j in the fibre basis at that point, for orders below `depth`. */
  localPowers(K: Kernel<E>, precision: number): { at: Address; depth: number } {
    const depth = 2 ** Math.ceil(Math.log2(precision));
    const { at } = this.tables.get(K, `powers ${depth}`, () => {
      const { equation, points } = this;
      const vertical = this.ramifications(K);
      const block = equation.a * depth;
      const table = K.allocate(points.length * block);
      const mark = K.mark();
      points.forEach((point, position) => {
        const expansion = expansionAt(K, equation, point, depth, vertical.has(position));
        const powers = powersOfY(K, expansion, equation.a);
        toFibreBasis(K, expansion, powers, equation.a);
        K.copy(table + position * block, powers, block);
        K.release(mark);
      });
      return { at: table, length: points.length * block };
    });
    return { at, depth };
  }
}

/** Where a one-point code lies. */
export interface OnCurve<E extends Integer> {
  readonly curve: Curve<E>;
  readonly m: number;
  /** The point of each position. */
  readonly points: readonly CurvePoint<E>[];
}

export interface StructuredAgCode<E extends Integer>
  extends StructuredCode<E, 'ag', AgSpec | HermitianSpec>, OnCurve<E> {
  readonly structure: AgStructure<E>;
}
