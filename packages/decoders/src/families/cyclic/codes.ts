// Cyclic codes, and their shortenings, from a generator polynomial.
import { fieldFromSpec, type FiniteField, type Integer, type Vector } from '@rs/field';
import { checkInteger, checkKeys } from '@rs/field/kernel';
import type { BlockCode } from '../../decoding/code.js';
import type { Builders } from '../../decoding/structure.js';
import { checkBoolean, checkFiniteField, elementsFrom, MAX_LENGTH, specElement } from '../../decoding/words.js';
import type { BchSpec } from '../binary/spec.js';
import { Multiples } from '../multiples.js';
import { buildBch } from './bch.js';
import type { CyclicSpec } from './spec.js';
import { subcode } from './structure.js';
import { largestDegree, zerosOf } from './zeros.js';

/** The options of `cyclicCode`. */
export interface CyclicOptions {
  readonly n: number;
  /** Of degree below n. Constant term first, and that is not 0. */
  readonly generator: Vector<Integer | string>;
  /** If false, a codeword is its message times the generator. Default: true. */
  readonly systematic?: boolean;
}

/** A code of `cyclicCode`. */
export interface CyclicCode<E extends Integer = Integer> extends BlockCode<E, 'cyclic', CyclicSpec> {
  readonly generatorPolynomial: readonly E[];
}

/**
 * The multiples of a polynomial that have degree below n: a cyclic code, or a shortened one. A codeword is the message and
 * then the check symbols, and c[0] is the coefficient of x^(n-1). The designed distance is the best BCH bound.
 *
 * @example
 * cyclicCode(GF(2), { n: 23, generator: [1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1] }).designedDistance; // 5: the Golay code
 */
export function cyclicCode<E extends Integer>(field: FiniteField<E>, options: CyclicOptions): CyclicCode<E> {
  checkFiniteField(field);
  checkKeys(options, 'a cyclic code', ['n', 'generator', 'systematic']);
  const n = checkInteger(options.n, 'n', 1, MAX_LENGTH);
  const systematic = checkBoolean(options.systematic ?? true, 'systematic');
  const generator = elementsFrom(field, options.generator, 'generator');
  while (generator.at(-1) === field.zero) generator.pop();
  const degree = generator.length - 1;
  if (degree < 0 || generator[0] === field.zero) {
    throw new RangeError('the constant term of the generator, which comes first, is 0, but must be nonzero');
  }
  if (degree >= n) throw new RangeError(`a generator of degree ${degree} leaves no message symbol at length ${n}`);
  const limit = largestDegree(field.order);
  if (degree > limit) {
    throw new RangeError(
      `the generator's degree ${degree} is past the limit of ${limit} over ${field.name}; give the code as bch or rs`,
    );
  }
  const spec: CyclicSpec = {
    type: 'cyclic',
    field: field.spec,
    n,
    generator: generator.map((coefficient) => specElement(field, coefficient)),
    ...(!systematic && { systematic }),
  };
  const name = `Cyclic [${n}, ${n - degree}] over ${field.name}`;
  const multiples = new Multiples(n, n - degree, systematic, () => generator);
  return subcode({ spec, field, name }, multiples, zerosOf(field, generator, n));
}

export const cyclicBuilders: Builders<BchSpec | CyclicSpec, CyclicCode | ReturnType<typeof buildBch>> = {
  bch: ({ field, ...options }) => buildBch(fieldFromSpec(field), options),
  cyclic: ({ field, ...options }) => cyclicCode(fieldFromSpec(field), options),
};
