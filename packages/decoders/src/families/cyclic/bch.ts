// BCH codes (Hocquenghem; Bose and Ray-Chaudhuri; Gorenstein and Zierler): the polynomials of degree below n over a
// subfield that vanish at consecutive powers of alpha, and so at their conjugates too.
import { type FiniteField, type Integer, polynomials } from '@rs/field';
import { checkInteger, checkKeys } from '@rs/field/kernel';
import type { BlockCode } from '../../decoding/code.js';
import { checkBoolean, checkFiniteField, elementFrom, MAX_LENGTH, specElement } from '../../decoding/words.js';
import { narrowSenseCode } from '../binary/bch.js';
import type { BchSpec, GoppaSpec } from '../binary/spec.js';
import type { Located } from '../binary/structure.js';
import { Multiples } from '../multiples.js';
import { subcode } from './structure.js';
import { alphabetIn, embedding } from './subfield.js';

/** The options of `bchCode`. */
export interface BchOptions {
  readonly n: number;
  /** One more than the number of consecutive zeros. In a narrow-sense binary code, an even value acts as the next odd one. */
  readonly designedDistance: number;
  /**
   * An element of order at least n. Default: `field.rootOfUnity(n)` if n divides the field's order minus 1, which gives
   * a cyclic code, and otherwise the primitive element, which gives a shortened primitive code.
   */
  readonly alpha?: Integer | string;
  /** The zeros start at alpha^firstRoot. Default: 1, the narrow sense. */
  readonly firstRoot?: number;
  /** The order of the subfield that holds the symbols, up to 2^32. Default: 2. */
  readonly alphabet?: number;
  /** If false, a codeword is its message times the generator polynomial. Default: true. */
  readonly systematic?: boolean;
}

type BchCode<E extends Integer> = BlockCode<number, 'bch' | 'goppa', BchSpec | GoppaSpec> & Located<E>;

/** The most check symbols, n - k. */
const MAX_CHECKS = 2 ** 16;

export function buildBch<E extends Integer>(field: FiniteField<E>, options: BchOptions): BchCode<E> {
  checkFiniteField(field);
  checkKeys(options, 'a bch code', ['n', 'designedDistance', 'alpha', 'firstRoot', 'alphabet', 'systematic']);
  const alphabet = checkInteger(options.alphabet ?? 2, 'alphabet', 2, 2 ** 32);
  const symbols = alphabetIn(field, alphabet);
  const n = checkInteger(options.n, 'n', 1);
  const units = BigInt(field.order) - 1n;
  if (n > units) throw new RangeError(`n is ${n}, but ${field.name} allows at most ${units}`);
  if (n > MAX_LENGTH) throw new RangeError(`n is ${n}, past the limit of ${MAX_LENGTH}`);
  const designedDistance = checkInteger(options.designedDistance, 'designedDistance', 1, n);
  const firstRoot = checkInteger(
    options.firstRoot ?? 1,
    'firstRoot',
    -Number.MAX_SAFE_INTEGER,
    Number.MAX_SAFE_INTEGER,
  );
  const systematic = checkBoolean(options.systematic ?? true, 'systematic');
  const alpha =
    options.alpha === undefined
      ? field.rootOfUnity(units % BigInt(n) === 0n ? n : units)
      : elementFrom(field, options.alpha, 'alpha');
  if (alpha === field.zero) throw new RangeError('alpha is 0, but must be nonzero');
  const order = BigInt(field.multiplicativeOrder(alpha));
  if (order < n) throw new RangeError(`alpha is ${alpha}, whose order ${order} is less than n = ${n}`);

  const spec: BchSpec = {
    type: 'bch',
    field: field.spec,
    n,
    designedDistance,
    alpha: specElement(field, alpha),
    ...(firstRoot !== 1 && { firstRoot }),
    ...(alphabet !== 2 && { alphabet }),
    ...(!systematic && { systematic }),
  };
  const exponents = zeroExponents(order, BigInt(alphabet), firstRoot, n, designedDistance);
  const inside = embedding(symbols, field);
  const multiples = new Multiples(n, n - exponents.size, systematic, () =>
    polynomials(field)
      .fromRoots(Array.from(exponents, (j) => field.pow(alpha, j)))
      .map((coefficient) => inside.down(coefficient)!),
  );
  if (alphabet === 2 && firstRoot === 1 && systematic) return narrowSenseCode(spec, field, alpha, multiples);

  const head = {
    spec,
    field: symbols,
    name: `BCH [${n}, ${multiples.k}] over ${symbols.name}`,
    locatorField: field,
    informationSet: Object.freeze(Array.from({ length: multiples.k }, (_, i) => i)),
  };
  const run = { first: field.pow(alpha, firstRoot), ratio: alpha, count: designedDistance - 1 };
  // The zeros may hold alpha, alpha^2, ... or the inverses of these.
  const [rising, falling] = [1n, order - 1n].map((step) => {
    let count = 0;
    while (count < designedDistance && exponents.has((step * BigInt(count + 1)) % order)) count++;
    return count;
  });
  const count = Math.max(rising, falling);
  const narrow = { n, designedDistance: count | 1, alpha: rising === count ? alpha : field.inv(alpha) };
  const binary = alphabet === 2 && (count > 1 || firstRoot === 1) ? buildBch(field, narrow) : undefined;
  return subcode(head, multiples, { embedding: inside, run, binary });
}

/** The exponents of the generator's roots: cyclotomic cosets modulo the order of alpha. */
function zeroExponents(order: bigint, q: bigint, firstRoot: number, n: number, designedDistance: number): Set<bigint> {
  const exponents = new Set<bigint>();
  const start = (BigInt(firstRoot) % order) + order;
  for (let count = 1; count < designedDistance; count++) {
    for (let j = (start + BigInt(count - 1)) % order; !exponents.has(j); j = (q * j) % order) exponents.add(j);
    if (exponents.size < n && exponents.size <= MAX_CHECKS) continue;
    const unit = q === 2n ? 'bit' : 'symbol';
    const problem =
      exponents.size >= n
        ? `leaves no message ${unit} at length ${n}`
        : `is past the limit of ${MAX_CHECKS} check ${unit}s`;
    throw new RangeError(`designedDistance ${designedDistance} ${problem}; the largest that works is ${count}`);
  }
  return exponents;
}
