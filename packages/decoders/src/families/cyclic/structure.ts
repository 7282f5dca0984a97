// A code of the multiples of one polynomial, as its decoders see it: a subcode of the Reed-Solomon code of a run of its
// zeros, and perhaps of a narrow-sense binary BCH code, whose own algorithms reach further.
import type { FiniteField, Integer } from '@rs/field';
import { load } from '@rs/field/kernel';
import { type BlockCode, checkedMethods } from '../../decoding/code.js';
import { type Reduction, type Structure, structured, type StructuredCode } from '../../decoding/structure.js';
import { enclosure } from '../enclosure.js';
import { type Multiples, withGenerator } from '../multiples.js';
import { codeWithZeros, type Run } from '../reed-solomon/codes.js';
import { detectionMethod } from './detection.js';
import type { Embedding } from './subfield.js';

/** What is known of the zeros of the generator. */
export interface Zeros<S extends Integer, E extends Integer> {
  readonly embedding: Embedding<S, E>;
  /** Its ratio has order at least n. */
  readonly run: Run<E>;
  /** A narrow-sense binary BCH code that holds the code. */
  readonly binary?: BlockCode<number>;
}

/** The generator alone is enough for a distance of 2, or of 1 if it is constant. */
export function subcode<S extends Integer, E extends Integer, Spec extends { type: string }, Extra extends object>(
  head: Extra & { readonly spec: Spec; readonly field: FiniteField<S>; readonly name: string },
  multiples: Multiples<S>,
  zeros: Zeros<S, E> | undefined,
): Extra & StructuredCode<S, Spec['type'], Spec> & { readonly generatorPolynomial: readonly S[] } {
  const { field, spec } = head;
  const { n, k } = multiples;
  const messageOf = (word: S[]): S[] | undefined =>
    field.withKernel((K) => {
      const { message, remainder } = multiples.split(K, load(K, word).at);
      return remainder.length === 0 ? K.read(message, k) : undefined;
    });
  const encode = (message: S[]): S[] => field.withKernel((K) => K.read(multiples.encode(K, load(K, message).at), n));

  const enclose = ({ embedding, run, binary }: Zeros<S, E>): Reduction<S>[] => [
    ...(binary ? [enclosure<S>(structured(binary), { up: Number, down: (bit) => field.element(bit) }, messageOf)] : []),
    ...(binary && binary.designedDistance > run.count
      ? []
      : [enclosure(codeWithZeros(undefined, embedding.field, n, run), embedding, messageOf)]),
  ];
  let enclosures: Reduction<S>[] | undefined;
  const structure: Structure<S> = zeros
    ? { family: 'cyclic', reductions: () => (enclosures ??= enclose(zeros)) }
    : { family: 'cyclic', methods: (costsOf) => [detectionMethod(field, multiples, messageOf, costsOf)] };
  const designedDistance = zeros
    ? Math.max(zeros.run.count + 1, zeros.binary?.designedDistance ?? 1)
    : Math.min(2, n - k + 1);
  const methods = checkedMethods({ field, n, k }, encode, messageOf);
  return withGenerator({ type: spec.type, ...head, n, k, designedDistance, structure, ...methods }, multiples);
}
