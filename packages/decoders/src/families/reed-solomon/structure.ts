// A generalised Reed-Solomon code as its decoders see it: c_i = v_i f(a_i) with deg f < k, or equally, the power sums
// of u_i c_i vanish below n - k, where u_i v_i is the barycentric weight of a_i. Erasures puncture the code: n shrinks
// and k stays.
import type { FiniteField, Integer } from '@rs/field';
import {
  type Address,
  invertAll,
  type Kernel,
  load,
  PointSet,
  resized,
  reversed,
  type Span,
  TableCache,
} from '@rs/field/kernel';
import { unnamedField } from '../../costs/pricing.js';
import type { Found } from '../../decoding/received.js';
import type { Evaluation, Structure, StructuredCode } from '../../decoding/structure.js';
import type { Multiples } from '../multiples.js';
import type { GrsSpec, ReedSolomonSpec } from './spec.js';

/** How a code writes its words, and which part of a codeword is the message. */
export interface Convention<E extends Integer> {
  /** Either the v_i or the u_i. */
  readonly multipliers: readonly E[];
  readonly given: 'evaluation' | 'check';
  /** Those of a conventional code, which fix its messages. Without them the message is f. */
  readonly multiples?: Multiples<E>;
  /** Whether the message is the first k symbols instead. */
  readonly isSystematic?: boolean;
  /** Tables between the symbols of words and the elements of the field, where they differ. */
  readonly symbols?: { readonly toField: readonly E[]; readonly fromField: readonly E[] };
}

export class GrsStructure<E extends Integer> implements Structure<E> {
  readonly family = 'grs';
  readonly n: number;
  readonly nodes: PointSet<E>;
  private readonly tables = new TableCache<E>();
  private head: PointSet<E> | undefined;

  constructor(
    readonly field: FiniteField<E>,
    points: readonly E[],
    readonly k: number,
    private readonly convention: Convention<E>,
  ) {
    this.n = points.length;
    this.nodes = new PointSet(points);
  }

  get hasOwnBasis(): boolean {
    return this.convention.symbols !== undefined;
  }

  /** Another code whose symbols are written in the same way, with these v_i. It is systematic. */
  sibling(points: readonly E[], k: number, multipliers: readonly E[]): GrsStructure<E> {
    return new GrsStructure(this.field, points, k, {
      multipliers,
      given: 'evaluation',
      isSystematic: true,
      symbols: this.convention.symbols,
    });
  }

  /** The v_i, their inverses, or the u_i. */
  multipliers(K: Kernel<E>, kind: 'evaluation' | 'inverse' | 'check'): Address {
    const { n, convention } = this;
    return this.tables.get(K, kind, () => {
      if (kind === convention.given) return load(K, convention.multipliers);
      const at = this.multipliers(K, kind === 'inverse' ? 'evaluation' : convention.given);
      invertAll(K, at, n);
      if (kind !== 'inverse') K.pointwise(at, at, this.nodes.weights(K), n);
      return { at, length: n };
    }).at;
  }

  /** Symbols in another basis are no values. */
  evaluation(): Evaluation<E> | undefined {
    if (this.hasOwnBasis) return undefined;
    const multipliers = this.field.withKernel((K) => K.read(this.multipliers(K, 'evaluation'), this.n));
    return { points: this.nodes.points, multipliers, order: 1 };
  }

  /** Checked symbols as elements in the workspace. */
  load(K: Kernel<E>, symbols: readonly E[]): Address {
    const table = this.convention.symbols?.toField;
    if (!table) return load(K, symbols).at;
    const at = K.allocate(symbols.length);
    for (let i = 0; i < symbols.length; i++) K.set(at + i, table[Number(symbols[i])]);
    return at;
  }

  /** The symbols of these elements. */
  read(K: Kernel<E>, word: Address, length = this.n): E[] {
    const table = this.convention.symbols?.fromField;
    const elements = K.read(word, length);
    if (table) for (let i = 0; i < length; i++) elements[i] = table[Number(elements[i])];
    return elements;
  }

  /** The word divided by the v_i: for a codeword, the values of f. */
  values(K: Kernel<E>, word: Address): Address {
    const values = this.multipliers(K, 'inverse');
    K.pointwise(values, values, word, this.n);
    return values;
  }

  /** The n - k power sums of u_i word_i, last one first. */
  syndromes(K: Kernel<E>, word: Address): Span {
    const weighted = this.multipliers(K, 'check');
    K.pointwise(weighted, weighted, word, this.n);
    const length = this.n - this.k;
    return reversed(K, { at: this.nodes.powerSums(K, weighted, 1, length), length });
  }

  /** The codeword of a polynomial with k coefficients. */
  fromPolynomial(K: Kernel<E>, f: E[]): Found<E> {
    const mark = K.mark();
    const at = this.nodes.evaluate(K, load(K, f));
    K.pointwise(at, at, this.multipliers(K, 'evaluation'), this.n);
    const { multiples, isSystematic } = this.convention;
    const found = multiples || isSystematic ? this.fromCodeword(K, at) : { codeword: this.read(K, at), message: f };
    K.release(mark);
    return found;
  }

  /** The codeword that starts with these k symbols. */
  completed(K: Kernel<E>, start: readonly E[]): E[] {
    const { nodes, n, k } = this;
    const values = this.load(K, start);
    K.pointwise(values, values, this.multipliers(K, 'inverse'), k);
    const word = nodes.evaluate(K, (this.head ??= new PointSet(nodes.points.slice(0, k))).interpolate(K, values));
    K.pointwise(word, word, this.multipliers(K, 'evaluation'), n);
    return this.read(K, word);
  }

  /** A codeword in the workspace, with its message. */
  fromCodeword(K: Kernel<E>, at: Address): Found<E> {
    const codeword = this.read(K, at);
    const { multiples, isSystematic } = this.convention;
    if (isSystematic || multiples?.systematic) return { codeword, message: codeword.slice(0, this.k) };
    const mark = K.mark();
    const message = multiples
      ? this.read(K, multiples.split(K, at).message, this.k)
      : K.read(resized(K, this.nodes.interpolate(K, this.values(K, at)), this.k).at, this.k);
    K.release(mark);
    return { codeword, message };
  }
}

export interface GrsCode<E extends Integer, Spec = GrsSpec | ReedSolomonSpec> extends StructuredCode<
  E,
  'grs' | 'rs',
  Spec
> {
  readonly structure: GrsStructure<E>;
}

export function isReedSolomon<E extends Integer>(code: StructuredCode<E>): code is GrsCode<E> {
  return code.structure.family === 'grs';
}

/** A Reed-Solomon code of which only the sizes are known. Its methods give plans, but those cannot run. */
export function codeOfSize(n: number, k: number): StructuredCode {
  return {
    field: unnamedField(n),
    n,
    k,
    width: 1,
    designedDistance: n - k + 1,
    structure: { family: 'grs' },
  } as StructuredCode;
}
