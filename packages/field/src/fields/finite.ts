/** Finite fields of every prime-power order, from arguments or from JSON. */
import { checkExactInteger, checkKeys, describe, type Integer, type Vector } from '../arguments.js';
import { primePower } from '../integers/primes.js';
import { portableSource } from '../portable/source.js';
import type { FiniteScalars } from '../scalars/base.js';
import { BigBinary, Binary32 } from '../scalars/binary.js';
import { BigExtension, Extension32 } from '../scalars/extension.js';
import { integersBelow, parseInteger } from '../scalars/integer-form.js';
import { BigPrime, Prime31, Prime32 } from '../scalars/prime.js';
import { BinaryTables, OddTables } from '../scalars/tables.js';
import { fastestSource } from './backend.js';
import { checkedField } from './checks.js';
import type { FieldSpec, FiniteField } from './field.js';
import { MultiplicativeGroup, withGroup } from './group.js';
import { defaultModulus, readModulus } from './modulus.js';

/** The options of `GF`. */
export interface FieldOptions {
  /** A monic irreducible polynomial: its coefficients, constant term first, or the integer that has them as base-p digits. */
  readonly modulus?: Integer | Vector<Integer>;
  /** `'portable'` keeps the field off WebAssembly. The results are the same. */
  readonly backend?: 'portable';
}

const MAX_NUMBER_ORDER = 2 ** 32;
const MAX_TABLE_ORDER = 2 ** 16;
/** Within these limits, finding or testing a modulus takes about a second at most. */
const MAX_ORDER_BITS = 1024n;
const MAX_BINARY_DEGREE = 600;
const MAX_ODD_DEGREE = 64;

function splitOrder(order: bigint): { p: bigint; m: number } {
  if (order > 1n << MAX_ORDER_BITS) throw new RangeError(`the field order is past the limit of 2^${MAX_ORDER_BITS}`);
  const power = primePower(order);
  if (!power) {
    const shown = describe(order).replace(/n$/, '');
    throw new RangeError(`the order of a finite field is a prime power, such as 256 or 257, but ${shown} is not`);
  }
  const { prime: p, exponent: m } = power;
  const limit = p === 2n ? MAX_BINARY_DEGREE : MAX_ODD_DEGREE;
  if (m > limit) throw new RangeError(`GF(${p}^${m}) is past the limit of degree ${limit} in characteristic ${p}`);
  return { p, m };
}

function numberScalars(p: bigint, m: number, modulus: bigint | undefined): FiniteScalars<number> {
  if (modulus === undefined) return p < 2 ** 31 ? new Prime31(p, 1) : new Prime32(p, 1);
  const direct = p === 2n ? new Binary32(m, modulus) : new Extension32(p, m, modulus);
  if (direct.order > MAX_TABLE_ORDER) return direct;
  return p === 2n ? new BinaryTables(direct) : new OddTables(direct);
}

function bigIntScalars(p: bigint, m: number, modulus: bigint | undefined): FiniteScalars<bigint> {
  if (modulus === undefined) return new BigPrime(p, 1);
  return p === 2n ? new BigBinary(m, modulus) : new BigExtension(p, m, modulus);
}

/** The public field over these scalars, whose order and modulus are known to be valid. */
export function finiteField<E extends Integer>(
  scalars: FiniteScalars<E>,
  modulus?: bigint,
  portable: boolean = false,
): FiniteField<E> {
  const { name, order, zero } = scalars;
  const membership = integersBelow(order, zero, name);
  const group = new MultiplicativeGroup(scalars);
  const typed = (n: bigint): E => (typeof zero === 'number' ? Number(n) : n) as E;
  const stored = order > MAX_NUMBER_ORDER ? String : Number;
  const field = checkedField(scalars, membership, () => (portable ? portableSource(scalars) : fastestSource(scalars)), {
    order: typed(order),
    characteristic: typed(scalars.characteristic),
    degree: scalars.degree,
    modulus: modulus === undefined ? undefined : typed(modulus),
    spec: Object.freeze({ order: stored(order), ...(modulus === undefined ? {} : { modulus: stored(modulus) }) }),
    get primitiveElement(): E {
      return group.generator();
    },
    element(value: Integer | string): E {
      const index = membership.isElement(value) ? value : parseInteger(value, 'the element');
      if (index >= 0 && index < order) return scalars.element(index);
      throw new RangeError(`the element is ${describe(value)}, but ${name} holds 0 to ${order - 1n}`);
    },
    rootOfUnity(n: Integer): E {
      return group.rootOfUnity(group.checkDivisor(n, 'root of unity'));
    },
    multiplicativeOrder(a: E): E {
      if (membership.check(a, 'the element') === zero) throw new RangeError('0 has no multiplicative order');
      return typed(group.orderOf(a));
    },
  });
  return withGroup(group, field);
}

/**
 * The finite field of a prime-power order. A number order, up to 2^32, gives number elements; a bigint order gives
 * bigint elements. The default modulus is the Conway polynomial up to order 2^20, and up to 2^64 in characteristic 2.
 *
 * @example
 * GF(256).mul(2, 128); // 29
 * GF(256, { modulus: 0x11b }).inv(0x53); // 0xca
 * GF(8, { modulus: [1, 0, 1, 1] }).modulus; // 13: x^3 + x^2 + 1
 * GF(2n ** 127n - 1n).pow(2n, 127); // 1n
 */
export function GF(order: number, options?: FieldOptions): FiniteField<number>;
export function GF(order: bigint, options?: FieldOptions): FiniteField<bigint>;
export function GF(order: Integer, options?: FieldOptions): FiniteField;
export function GF(order: Integer, options: FieldOptions = {}): FiniteField {
  if (typeof order === 'number' && order > MAX_NUMBER_ORDER) {
    throw new RangeError(`the field order ${order} is past the limit of 2^32 for a number; give a bigint`);
  }
  const { p, m } = splitOrder(BigInt(checkExactInteger(order, 'the field order')));
  checkKeys(options, 'the options of GF', ['modulus', 'backend']);
  if (options.backend !== undefined && options.backend !== 'portable') {
    throw new RangeError(`backend must be 'portable' or left out, but is ${describe(options.backend)}`);
  }
  const given = options.modulus === undefined ? undefined : readModulus(p, m, options.modulus);
  // Every modulus of degree 1 gives the prime field the same integer forms.
  const modulus = m === 1 ? undefined : (given ?? defaultModulus(p, m));
  const scalars = typeof order === 'number' ? numberScalars(p, m, modulus) : bigIntScalars(p, m, modulus);
  return finiteField<Integer>(scalars, modulus, options.backend === 'portable');
}

/**
 * The field that a JSON value describes; `field.spec` is the way back. Up to order 2^32 its elements are numbers.
 *
 * @example
 * fieldFromSpec({ order: 256, modulus: 285 });
 * fieldFromSpec({ order: '18446744069414584321' });
 */
export function fieldFromSpec(spec: FieldSpec): FiniteField {
  checkKeys(spec, 'a field spec', ['order', 'modulus']);
  const read = (value: unknown, label: string): bigint => {
    if (Number.isInteger(value) && !Number.isSafeInteger(value)) {
      throw new RangeError(`${label} is ${value}, which is too large for a number to be exact; give a decimal string`);
    }
    return parseInteger(value, label);
  };
  const order = read(spec.order, 'the field order');
  const modulus = spec.modulus === undefined ? undefined : read(spec.modulus, 'the modulus');
  return GF(order > 0n && order <= MAX_NUMBER_ORDER ? Number(order) : order, { modulus });
}
