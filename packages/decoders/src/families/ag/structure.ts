// A code on a curve: the values, at n positions, of the functions of order up to m in the module of its presentation.
import type { FiniteField, Integer } from '@rs/field';
import { type Address, type Kernel, scaled, type Span, TableCache } from '@rs/field/kernel';
import { transposed } from '../../curves/matrices.js';
import { toFibreBasis } from '../../curves/presentation/expansions.js';
import { Fibres } from '../../curves/presentation/fibres.js';
import { monomial } from '../../curves/presentation/functions.js';
import type { PoleOrders } from '../../curves/presentation/pole-orders.js';
import type { Presentation } from '../../curves/presentation/presentation.js';
import type { Found } from '../../decoding/received.js';
import type { StructuredCode } from '../../decoding/structure.js';
import { unerased } from '../../decoding/positions.js';
import { Footprint } from './footprint.js';

/** How a code names its codewords. */
export interface Messages<E> {
  functionOf(K: Kernel<E>, message: readonly E[]): Span;
  /** The message of a function of order up to m, which has this codeword. */
  read(K: Kernel<E>, f: Span, codeword: readonly E[]): E[];
  /** Undefined for a word outside the code. */
  find(K: Kernel<E>, word: readonly E[]): E[] | undefined;
}

export class AgStructure<E extends Integer> {
  readonly family = 'ag';
  readonly field: FiniteField<E>;
  /** Those of M. */
  readonly orders: PoleOrders;
  readonly n: number;
  readonly k: number;
  /** M at all positions but P. */
  readonly fibres: Fibres<E>;
  readonly footprint: Footprint<E>;
  readonly messages: Messages<E>;
  /** Shared by the decoders of this code. */
  readonly tables = new TableCache<E>();

  /** With `usesDesignedDistance`, default radii follow n - m, and not the order bound. */
  constructor(
    readonly presentation: Presentation<E>,
    readonly m: number,
    messagesOf: (structure: AgStructure<E>) => Messages<E>,
    readonly usesDesignedDistance = false,
  ) {
    const { field, module, abscissas, pole } = presentation;
    this.field = field;
    this.orders = module.orders;
    this.n = abscissas.length;
    this.fibres = new Fibres(module, abscissas, unerased(this.n, pole ? [pole.position] : []));
    this.footprint = new Footprint(presentation, this.fibres, m);
    this.k = this.footprint.dimension();
    this.messages = messagesOf(this);
  }

  /** The codeword of a function of order up to m. */
  evaluate(K: Kernel<E>, f: Span): E[] {
    const { field, m, presentation } = this;
    const codeword = this.fibres.evaluate(K, f);
    if (!presentation.pole) return codeword;
    const { position, factor } = presentation.pole;
    codeword[position] = f.length > m ? field.mul(K.get(f.at + m), factor) : field.zero;
    return codeword;
  }

  /** The codeword of a trimmed function, if it has one. */
  found(K: Kernel<E>, f: Span): Found<E>[] {
    if (f.length > this.m + 1) return [];
    const codeword = this.evaluate(K, f);
    return [{ codeword, message: this.messages.read(K, f, codeword) }];
  }

  /**
   * A function whose codeword has this symbol at P, if there is one. Subtracting it leaves the codewords with that symbol
   * as the functions of order below m.
   */
  through(K: Kernel<E>, symbol: E): Span | undefined {
    const { field, m, orders, presentation } = this;
    if (symbol === field.zero) return { at: K.mark(), length: 0 };
    return orders.has(m) ? scaled(K, monomial(K, m), field.div(symbol, presentation.pole!.factor)) : undefined;
  }

  /** A word less the codeword of a function. */
  less(K: Kernel<E>, word: readonly E[], f: Span): readonly E[] {
    return f.length === 0 ? word : this.evaluate(K, f).map((symbol, i) => K.scalars.sub(word[i], symbol));
  }

  /** The least exponent with the same power of M. */
  exponentOf(exponent: number): number {
    return this.presentation.module === this.presentation.ring ? 0 : exponent;
  }

  /** Entry (position, j, order) is a coefficient of basis function j of a power of M in the fibre basis, for orders below `depth`. */
  localSeries(K: Kernel<E>, exponent: number, precision: number): { at: Address; depth: number } {
    const depth = 2 ** Math.ceil(Math.log2(precision));
    const { at } = this.tables.get(K, `local ${exponent} ${depth}`, () => {
      const { presentation, n } = this;
      const { rank } = this.orders;
      const block = rank * depth;
      if (depth === 1 && exponent <= 1) {
        const values = (exponent === 0 ? presentation.ring : presentation.module).values(K, unerased(n, []));
        return { at: transposed(K, { at: values, rows: rank, columns: n, length: 1 }).at, length: n * rank };
      }
      const table = K.zeros(n * block);
      const power = presentation.power(K, exponent);
      const mark = K.mark();
      for (const position of this.fibres.positions) {
        const expansion = power.expansionAt(position, depth);
        toFibreBasis(K, expansion, expansion.basis, rank);
        K.copy(table + position * block, expansion.basis, block);
        K.release(mark);
      }
      return { at: table, length: n * block };
    });
    return { at, depth };
  }
}

export interface StructuredAgCode<
  E extends Integer,
  Type extends string = string,
  Spec = unknown,
> extends StructuredCode<E, Type, Spec> {
  readonly structure: AgStructure<E>;
}

export function isAg<E extends Integer>(code: StructuredCode<E>): code is StructuredAgCode<E> {
  return code.structure.family === 'ag';
}
