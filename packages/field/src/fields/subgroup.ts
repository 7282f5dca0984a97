/** The subgroups of the multiplicative group, as lists of points. */
import type { Integer } from '../arguments.js';
import { powers } from '../polynomials/basics.js';
import { BigPrime } from '../scalars/prime.js';
import { checkFiniteField } from './arguments.js';
import type { FiniteField } from './field.js';
import { groupOf, MultiplicativeGroup } from './group.js';

/** Either list takes under a gigabyte. */
const MAX_SIZE = 2 ** 24;
const MAX_SIZE_IN_LARGE_FIELD = 2 ** 22;

const primeGroups = /* @__PURE__ */ new WeakMap<object, MultiplicativeGroup<bigint>>();

function primeGroupOf(field: FiniteField): MultiplicativeGroup<bigint> {
  if (!primeGroups.has(field))
    primeGroups.set(field, new MultiplicativeGroup(new BigPrime(BigInt(field.characteristic), 1)));
  return primeGroups.get(field)!;
}

/**
 * 1, w, ..., w^(n - 1), for a root of unity w of order n. It is `rootOfUnity(n)` of the prime field if that has one, so that
 * the list is the same in every extension, and otherwise that of the field.
 *
 * @example
 * subgroup(GF(13), 4); // [1, 8, 12, 5]
 * subgroup(GF(169), 4); // the same
 */
export function subgroup<E extends Integer>(field: FiniteField<E>, n: Integer): E[] {
  checkFiniteField(field, 'subgroup');
  const order = groupOf(field).checkDivisor(n, 'subgroup');
  const limit = field.order > 2 ** 128 ? MAX_SIZE_IN_LARGE_FIELD : MAX_SIZE;
  if (order > limit) {
    throw new RangeError(
      `a subgroup of order ${order} is past the limit of ${limit} elements in ${field.name}; rootOfUnity gives a generator`,
    );
  }
  const isInPrimeField = field.degree > 1 && (BigInt(field.characteristic) - 1n) % order === 0n;
  const root = isInPrimeField ? field.element(primeGroupOf(field).rootOfUnity(order)) : field.rootOfUnity(order);
  return field.withKernel((K) => K.read(powers(K, root, Number(order)), Number(order)));
}
