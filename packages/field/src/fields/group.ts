/** The multiplicative group of a finite field: its least generator, its roots of unity, and the orders of its elements. */
import { checkExactInteger, type Integer } from '../arguments.js';
import { cyclotomicParts, primesWithinReach, withoutPrimes } from '../integers/factor.js';
import type { FiniteScalars } from '../scalars/base.js';
import type { FiniteField } from './field.js';

const OUT_OF_REACH = 'two or more beyond the search limit of about 2^38';

/** Factors the group's order on first use, and only once even if that fails. */
export class MultiplicativeGroup<E extends Integer> {
  readonly size: bigint;
  private factored?: { primes: bigint[]; rest: bigint };
  private least?: E;

  constructor(readonly scalars: FiniteScalars<E>) {
    this.size = scalars.order - 1n;
  }

  /** The prime factors of the size that are within reach, and the part of the size that they leave. */
  factors(): { readonly primes: readonly bigint[]; readonly rest: bigint } {
    if (this.factored) return this.factored;
    const primes = primesWithinReach(cyclotomicParts(this.scalars.characteristic, this.scalars.degree));
    return (this.factored = { primes, rest: withoutPrimes(this.size, primes) });
  }

  private unfactored(what: string, advice: string): RangeError {
    const { name } = this.scalars;
    return new RangeError(`${what} of ${name} needs the factors of order - 1, which has ${OUT_OF_REACH}; ${advice}`);
  }

  /** The least element that is an l-th power for none of these primes l. In an extension, it lies outside the prime field. */
  private leastNonPower(primes: readonly bigint[]): E {
    const { scalars, size } = this;
    const cofactors = primes.map((prime) => size / prime);
    // The integer forms below p make up the prime field, which generates no extension.
    for (let index = scalars.degree > 1 ? scalars.characteristic : 1n; ; index++) {
      const candidate = scalars.element(index);
      if (cofactors.every((cofactor) => scalars.pow(candidate, cofactor) !== scalars.one)) return candidate;
    }
  }

  generator(): E {
    const { primes, rest } = this.factors();
    if (rest > 1n) throw this.unfactored('the primitive element', 'give points or generators explicitly');
    return (this.least ??= this.leastNonPower(primes));
  }

  /** Returns a user's n if it divides the size. `what` is the thing of order n that is asked for. */
  checkDivisor(n: unknown, what: string): bigint {
    const order = BigInt(checkExactInteger(n, `the order of a ${what}`));
    if (order >= 1n && this.size % order === 0n) return order;
    throw new RangeError(`${this.scalars.name} has no ${what} of order ${order}; the order must divide ${this.size}`);
  }

  /**
   * g^(size / n), for a divisor n of the size and one generator g for all n. That is the least generator if the size can be
   * factored. Otherwise it is the product, over the primes l of the size, of c^r: c is the least element that is no l-th
   * power, and r is the size without its factors l. The exponent takes the terms whose l does not divide n to 1.
   */
  rootOfUnity(n: bigint): E {
    const { scalars, size } = this;
    if (n <= 2n) return n === 1n ? scalars.one : scalars.neg(scalars.one);
    const known = this.factors();
    if (known.rest === 1n) return scalars.pow(this.generator(), size / n);
    const found = known.primes.filter((prime) => n % prime === 0n);
    const primes = [...found, ...primesWithinReach([withoutPrimes(n, found)])];
    if (withoutPrimes(n, primes) > 1n) {
      throw new RangeError(
        `a root of unity of order n in ${scalars.name} needs the factors of n, which has ${OUT_OF_REACH}`,
      );
    }
    const terms = primes.map((prime) => scalars.pow(this.leastNonPower([prime]), withoutPrimes(size, [prime])));
    return scalars.pow(
      terms.reduce((a, b) => scalars.mul(a, b)),
      size / n,
    );
  }

  /** The order of a nonzero element, if its prime factors are all within reach. */
  orderOf(a: E): bigint {
    const { scalars } = this;
    const { primes, rest } = this.factors();
    let order = this.size / rest;
    if (rest > 1n && scalars.pow(a, order) !== scalars.one) {
      throw this.unfactored(
        'the multiplicative order of this element',
        'only orders without those factors can be found',
      );
    }
    for (const prime of primes) {
      while (order % prime === 0n && scalars.pow(a, order / prime) === scalars.one) order /= prime;
    }
    return order;
  }
}

const groups = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Records the group behind a field's methods, so that functions share its factors. Returns the field. */
export function withGroup<E extends Integer>(group: MultiplicativeGroup<E>, field: FiniteField<E>): FiniteField<E> {
  groups.set(field, group);
  return field;
}

export function groupOf<E extends Integer>(field: FiniteField<E>): MultiplicativeGroup<E> {
  // A field from another copy of this package, such as its CommonJS build, has no record here.
  if (!groups.has(field))
    withGroup(new MultiplicativeGroup(field.withKernel((K) => K.scalars as FiniteScalars<E>)), field);
  return groups.get(field) as MultiplicativeGroup<E>;
}
