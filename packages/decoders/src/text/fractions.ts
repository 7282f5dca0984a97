/** Quotients of sparse polynomials. Only constants and powers of x and y are cancelled. */
import type { Expansion, Terms } from './expansion.js';

/** A polynomial has no `denominator`; any other is not constant. */
export interface Quotient<E> {
  readonly numerator: Terms<E>;
  readonly denominator?: Terms<E>;
}

/** The operations may change their first argument. */
export class Fractions<E> {
  constructor(private readonly algebra: Expansion<E>) {}

  add(a: Quotient<E>, b: Quotient<E>, subtract: boolean): Quotient<E> {
    const { algebra } = this;
    if (a.denominator && b.denominator && algebra.equal(a.denominator, b.denominator)) {
      return this.quotient(algebra.accumulate(a.numerator, b.numerator, subtract), a.denominator);
    }
    const [left, right] = [this.times(a.numerator, b.denominator), this.times(b.numerator, a.denominator)];
    return this.quotient(algebra.accumulate(left, right, subtract), this.commonDenominator(a, b));
  }

  negate({ numerator, denominator }: Quotient<E>): Quotient<E> {
    return { numerator: this.algebra.accumulate(new Map(), numerator, true), denominator };
  }

  multiply(a: Quotient<E>, b: Quotient<E>): Quotient<E> {
    return this.quotient(this.algebra.multiply(a.numerator, b.numerator), this.commonDenominator(a, b));
  }

  invert({ numerator, denominator }: Quotient<E>): Quotient<E> {
    const { field } = this.algebra;
    if (numerator.size === 0) throw new RangeError(`the divisor is zero in ${field.name}`);
    return this.quotient(denominator ?? this.algebra.monomial(field.one), numerator);
  }

  power({ numerator, denominator }: Quotient<E>, exponent: bigint): Quotient<E> {
    const { algebra } = this;
    return this.quotient(algebra.power(numerator, exponent), denominator && algebra.power(denominator, exponent));
  }

  private times(a: Terms<E>, b: Terms<E> | undefined): Terms<E> {
    return b ? this.algebra.multiply(a, b) : a;
  }

  private commonDenominator(a: Quotient<E>, b: Quotient<E>): Terms<E> | undefined {
    return a.denominator ? this.times(a.denominator, b.denominator) : b.denominator;
  }

  private quotient(above: Terms<E>, below: Terms<E> | undefined): Quotient<E> {
    if (!below || above.size === 0) return { numerator: above };
    const { algebra } = this;
    const [numerator, denominator] = algebra.withoutCommonMonomial(above, below);
    if (denominator.size > 1 || !denominator.has(0)) return { numerator, denominator };
    return { numerator: algebra.multiply(numerator, algebra.monomial(algebra.field.inv(denominator.get(0)!))) };
  }
}
