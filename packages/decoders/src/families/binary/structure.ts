// A binary BCH or Goppa code as its decoders see it: the bit vectors c with sum c_i / (x - a_i) = 0 modulo g^2, for
// distinct a_i in GF(2^m) and a polynomial g of degree t that vanishes at none of them. The distance is at least 2t + 1.
import { type FiniteField, GF, type Integer } from '@rs/field';
import {
  invertAll,
  type Kernel,
  load,
  multiply,
  PointSet,
  productWindow,
  reversed,
  type Span,
  TableCache,
  trim,
} from '@rs/field/kernel';
import { checkedMethods } from '../../decoding/code.js';
import type { Found } from '../../decoding/received.js';
import type { StructuredCode } from '../../decoding/structure.js';
import { checkFiniteField } from '../../decoding/words.js';
import type { BchSpec, GoppaSpec } from './spec.js';

/** What a BCH or Goppa code shows of its positions. */
export interface Located<E extends Integer> {
  /** The field in which the decoders compute. */
  readonly locatorField: FiniteField<E>;
  /** The k positions, ascending, that fix a codeword. There it shows its message, unless the code is not `systematic`. */
  readonly informationSet: readonly number[];
}

export interface StructuredBinaryCode<E extends Integer>
  extends StructuredCode<number, 'bch' | 'goppa', BchSpec | GoppaSpec>, Located<E> {
  readonly structure: BinaryStructure<E>;
}

export function isBinary(code: StructuredCode): code is StructuredBinaryCode<Integer> {
  return code.structure.family === 'binary';
}

const MAX_FIELD_DEGREE = 64;

export function checkLocatorField<E extends Integer>(field: FiniteField<E>): void {
  checkFiniteField(field);
  if (Number(field.characteristic) !== 2) {
    throw new RangeError(`the locators of a binary code lie in a field of order 2^m, but the field is ${field.name}`);
  }
  if (field.degree > MAX_FIELD_DEGREE) {
    throw new RangeError(
      `${field.name} is past the limit of GF(2^${MAX_FIELD_DEGREE}) for the locators of a binary code`,
    );
  }
}

export class BinaryStructure<E extends Integer> {
  readonly family = 'binary';
  readonly t: number;
  /** The a_i. */
  readonly nodes: PointSet<E>;
  private squares: PointSet<E> | undefined;
  private readonly tables = new TableCache<E>();

  constructor(
    readonly field: FiniteField<E>,
    support: readonly E[],
    private readonly g: readonly E[],
    readonly informationSet: readonly number[],
  ) {
    this.t = g.length - 1;
    this.nodes = new PointSet(support);
  }

  /** The squares of the a_i, which are distinct too. */
  squaredNodes(): PointSet<E> {
    return (this.squares ??= new PointSet(this.nodes.points.map((a) => this.field.mul(a, a))));
  }

  /** g^2. */
  modulus(K: Kernel<E>): Span {
    return this.tables.get(K, 'modulus', () => multiply(K, load(K, this.g), load(K, this.g)));
  }

  /** The sum of word_i / (x - a_i) modulo g^2, trimmed: the polynomial part of g^2 times sum word_i / (g(a_i)^2 (x - a_i)). */
  syndrome(K: Kernel<E>, word: readonly number[]): Span {
    const { nodes, field } = this;
    const n = nodes.size;
    const { at } = this.tables.get(K, 'checks', () => {
      const values = nodes.evaluate(K, load(K, this.g));
      K.pointwise(values, values, values, n);
      invertAll(K, values, n);
      return { at: values, length: n };
    });
    const bits = typeof field.zero === 'number' ? word : word.map(BigInt);
    K.pointwise(at, at, load(K, bits as readonly E[]).at, n);
    const length = 2 * this.t;
    const expansion = reversed(K, { at: nodes.powerSums(K, at, 1, length), length });
    return trim(K, productWindow(K, this.modulus(K), expansion, length, 2 * length));
  }

  /** A codeword with its message. */
  found(codeword: number[]): Found<number> {
    const { informationSet: set } = this;
    const isPrefix = set[set.length - 1] === set.length - 1;
    return { codeword, message: isPrefix ? codeword.slice(0, set.length) : set.map((i) => codeword[i]) };
  }

  /** The codeword that differs from a word at these positions. */
  flipped(word: readonly number[], positions: readonly number[]): Found<number> {
    const codeword = word.slice();
    for (const i of positions) codeword[i] ^= 1;
    return this.found(codeword);
  }
}

let bits: FiniteField<number> | undefined;

/** GF(2), built on first use. */
export function bitField(): FiniteField<number> {
  return (bits ??= GF(2));
}

export function assemble<E extends Integer>(
  spec: BchSpec | GoppaSpec,
  structure: BinaryStructure<E>,
  encode: (message: number[]) => number[],
): StructuredBinaryCode<E> {
  const size = { field: bitField(), n: structure.nodes.size, k: structure.informationSet.length };
  const messageOf = (word: number[]): number[] | undefined => {
    const { message } = structure.found(word);
    return encode(message).every((bit, i) => bit === word[i]) ? message : undefined;
  };
  return Object.freeze({
    type: spec.type,
    name: `${spec.type === 'bch' ? 'BCH' : 'Goppa'} [${size.n}, ${size.k}] over GF(2)`,
    ...size,
    designedDistance: 2 * structure.t + 1,
    locatorField: structure.field,
    informationSet: Object.freeze([...structure.informationSet]),
    spec,
    structure,
    ...checkedMethods(size, encode, messageOf),
  });
}
