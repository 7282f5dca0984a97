// Narrow-sense binary BCH codes (Hocquenghem; Bose and Ray-Chaudhuri): the binary polynomials of degree below n that
// vanish at alpha, ..., alpha^(2t). To its decoders this is the Goppa code with g = x^t and the inverse locators as support.
import type { FiniteField, Integer } from '@rs/field';
import { checkInteger, checkKeys, divide, fromRoots, load, powers, TableCache } from '@rs/field/kernel';
import { elementFrom, MAX_LENGTH, specElement } from '../../decoding/words.js';
import type { BchSpec } from './spec.js';
import { assemble, BinaryStructure, bitField, checkLocatorField, type StructuredBinaryCode } from './structure.js';

/** The options of `bchCode`. */
export interface BchOptions {
  readonly n: number;
  /** The zeros are alpha to alpha^(designedDistance - 1). An even value gives the code of the next odd one. */
  readonly designedDistance: number;
  /**
   * An element of order at least n. Default: `field.rootOfUnity(n)` if n divides the field's order minus 1, which gives
   * a cyclic code, and otherwise the primitive element, which gives a shortened primitive code.
   */
  readonly alpha?: Integer | string;
}

/** The most check bits, n - k. */
const MAX_CHECKS = 2 ** 16;

export function buildBch<E extends Integer>(field: FiniteField<E>, options: BchOptions): StructuredBinaryCode<E> {
  checkLocatorField(field);
  checkKeys(options, 'a bch code', ['n', 'designedDistance', 'alpha']);
  const n = checkInteger(options.n, 'n', 1);
  const units = BigInt(field.order) - 1n;
  if (n > units) throw new RangeError(`n is ${n}, but ${field.name} allows at most ${units}`);
  if (n > MAX_LENGTH) throw new RangeError(`n is ${n}, past the limit of ${MAX_LENGTH}`);
  const designedDistance = checkInteger(options.designedDistance, 'designedDistance', 1, n);
  const t = designedDistance >> 1;
  const alpha =
    options.alpha === undefined
      ? field.rootOfUnity(units % BigInt(n) === 0n ? n : units)
      : elementFrom(field, options.alpha, 'alpha');
  if (alpha === field.zero) throw new RangeError('alpha is 0, but must be nonzero');
  const order = field.multiplicativeOrder(alpha);
  if (order < n) throw new RangeError(`alpha is ${alpha}, whose order ${order} is less than n = ${n}`);

  const exponents = zeroExponents(BigInt(order), n, designedDistance);
  const k = n - exponents.length;
  const support = field.withKernel((K) => K.read(powers(K, field.inv(alpha), n), n)).reverse();
  const g = Array.from({ length: t + 1 }, (_, i) => (i === t ? field.one : field.zero));
  const structure = new BinaryStructure(
    field,
    support,
    g,
    Array.from({ length: k }, (_, i) => i),
  );
  const spec: BchSpec = { type: 'bch', field: field.spec, n, designedDistance, alpha: specElement(field, alpha) };

  const tables = new TableCache<number>();
  const generatorBits = (): number[] =>
    field.withKernel((K) => {
      const { at, length } = fromRoots(
        K,
        exponents.map((j) => K.scalars.pow(alpha, j)),
      );
      return K.read(at, length).map(Number);
    });
  return assemble(spec, structure, (message) =>
    bitField().withKernel((K) => {
      const generator = tables.get(K, 'generator', () => load(K, generatorBits()));
      const shifted = { at: K.zeros(n), length: n };
      K.reverse(shifted.at + n - k, load(K, message).at, k);
      return message.concat(K.read(divide(K, shifted, generator).remainder.at, n - k).reverse());
    }),
  );
}

/** The exponents of the generator's roots: the cyclotomic cosets of 1 to designedDistance - 1, modulo the order of alpha. */
function zeroExponents(order: bigint, n: number, designedDistance: number): bigint[] {
  const exponents = new Set<bigint>();
  for (let first = 1; first < designedDistance; first += 2) {
    for (let j = BigInt(first); !exponents.has(j); j = (2n * j) % order) exponents.add(j);
    if (exponents.size < n && exponents.size <= MAX_CHECKS) continue;
    const problem =
      exponents.size >= n ? `leaves no message bit at length ${n}` : `is past the limit of ${MAX_CHECKS} check bits`;
    throw new RangeError(`designedDistance ${designedDistance} ${problem}; the largest that works is ${first}`);
  }
  return [...exponents];
}
