/** The multiplicative group of a finite field: its least generator, and the orders of its elements. */
import type { Integer } from '../arguments.js';
import { groupOrderPrimes } from '../integers/factor.js';
import type { FiniteScalars } from '../scalars/base.js';

/** Factors the group's order on first use, and only once even if that fails. */
export class MultiplicativeGroup<E extends Integer> {
  readonly size: bigint;
  private factored?: { primes: bigint[] | undefined };
  private least?: E;

  constructor(private readonly scalars: FiniteScalars<E>) {
    this.size = scalars.order - 1n;
  }

  private primes(): bigint[] {
    const { characteristic, degree, name } = this.scalars;
    this.factored ??= { primes: groupOrderPrimes(characteristic, degree) };
    if (this.factored.primes) return this.factored.primes;
    throw new RangeError(
      `the primitive element and multiplicative orders of ${name} need the factors of order - 1, which has two ` +
        'or more beyond the search limit of about 2^38; give points or generators explicitly',
    );
  }

  generator(): E {
    if (this.least !== undefined) return this.least;
    const { scalars, size } = this;
    const cofactors = this.primes().map((prime) => size / prime);
    // The integer forms below p make up the prime field, which generates no extension.
    for (let index = scalars.degree > 1 ? scalars.characteristic : 1n; ; index++) {
      const candidate = scalars.element(index);
      if (cofactors.every((cofactor) => scalars.pow(candidate, cofactor) !== scalars.one)) {
        return (this.least = candidate);
      }
    }
  }

  /** The order of a nonzero element. */
  orderOf(a: E): bigint {
    let order = this.size;
    for (const prime of this.primes()) {
      while (order % prime === 0n && this.scalars.pow(a, order / prime) === this.scalars.one) order /= prime;
    }
    return order;
  }
}
