// The kernel of a ring K[z] / (modulus), which computes as if that were a field. Where an inverse turns out not to exist,
// the modulus has been factored, and the caller starts again on each factor. This is the dynamic evaluation of Della Dora,
// Dicrescenzo and Duval.
import type { Kernel, KernelCosts, ProductShape, Span, Transform } from './bulk/kernel.js';
import { kroneckerLength } from './bulk/kronecker.js';
import { load, reversed } from './bulk/spans.js';
import { extendedGcd } from './factors/euclid.js';
import { divide } from './polynomials/division.js';
import { multiply, productCost, productWindow } from './polynomials/product.js';
import { prefersLongDivision, seriesInverse } from './polynomials/series.js';
import { uniformCosts } from './portable/costs.js';
import { PortableKernel } from './portable/kernel.js';
import { isRationalKernel } from './portable/rational.js';
import type { Scalars } from './scalars/arithmetic.js';
import { power } from './scalars/base.js';

/** Nanoseconds to move one residue into the workspace of K and back. */
const MOVING_COST = 200;

/** Thrown by `inv` of a residue kernel. */
export class ZeroDivisor<E> extends Error {
  constructor(
    /** The `scalars` of that kernel. */
    readonly ring: object,
    /** Two monic polynomials of positive degree, whose product is its modulus. */
    readonly factors: readonly E[][],
  ) {
    super('a zero divisor has no inverse');
  }
}

/** Remainders by the modulus, of polynomials of less than twice its degree in the workspace of K. */
function reducer<E>(K: Kernel<E>, modulus: E[]): (f: Span) => E[] {
  const { length } = modulus;
  const start = K.mark();
  const saved = K.save(load(K, modulus).at, length);
  // Over the rationals each step of a long division takes a gcd, which the costs do not see.
  const reciprocal = (isRationalKernel(K) ? length <= 4 : prefersLongDivision(K, length, 2 * length))
    ? undefined
    : K.save(seriesInverse(K, reversed(K, { at: start, length }), length).at, length);
  K.release(start);
  return (f) => {
    const at = K.restore(saved);
    const { remainder } = divide(K, f, { at, length }, reciprocal && { at: K.restore(reciprocal), length });
    const residue = K.read(remainder.at, remainder.length);
    K.release(at);
    return residue;
  };
}

function residueScalars<E>(K: Kernel<E>, modulus: E[], reduce: (f: Span) => E[]): Scalars<E[]> {
  const F = K.scalars;
  const trimmed = (a: E[]): E[] => {
    while (a.length > 0 && F.equals(a[a.length - 1], F.zero)) a.pop();
    return a;
  };
  const ring: Scalars<E[]> = {
    name: `an extension of ${F.name}`,
    characteristic: F.characteristic,
    zero: [],
    one: [F.one],
    add(a, b) {
      if (a.length < b.length) return ring.add(b, a);
      return b.length === 0 ? a : trimmed(a.map((c, i) => (i < b.length ? F.add(c, b[i]) : c)));
    },
    sub: (a, b) => ring.add(a, ring.neg(b)),
    neg: (a) => a.map((c) => F.neg(c)),
    mul(a, b) {
      if (a.length > b.length) return ring.mul(b, a);
      if (a.length <= 1) return a.length === 0 ? a : trimmed(b.map((c) => F.mul(c, a[0])));
      const mark = K.mark();
      const product = reduce(multiply(K, load(K, a), load(K, b)));
      K.release(mark);
      return product;
    },
    inv(a) {
      if (a.length === 1) return [F.inv(a[0])];
      const M = load(K, modulus);
      const { gcd, v } = extendedGcd(K, M, load(K, a));
      const spans = gcd.length === 1 ? [v] : [gcd, divide(K, M, gcd).quotient];
      const results = spans.map(({ at, length }) => K.read(at, length));
      K.release(M.at);
      if (gcd.length > 1) throw new ZeroDivisor(ring, results);
      return results[0];
    },
    div: (a, b) => ring.mul(a, ring.inv(b)),
    pow: (a, exponent) => power(ring, a, exponent),
    equals: (a, b) => a.length === b.length && a.every((c, i) => F.equals(c, b[i])),
    fromInteger: (n) => trimmed([F.fromInteger(n)]),
    roots(): never {
      throw new TypeError(`${ring.name} has no root finder`);
    },
  };
  return ring;
}

/** A long product is one product over K, by Kronecker's substitution. An image is such a polynomial over K. */
class ResidueKernel<E> extends PortableKernel<E[]> {
  override readonly costs: KernelCosts;

  constructor(
    private readonly base: Kernel<E>,
    modulus: E[],
    private readonly degree = modulus.length - 1,
    private readonly reduce = reducer(base, modulus),
  ) {
    super(residueScalars(base, modulus, reduce), Array.isArray);
    this.costs = uniformCosts(3 * MOVING_COST + 2 * productCost(base, degree, degree), degree * base.costs.bytes);
  }

  override transform({ left, right, from, to }: ProductShape): Transform {
    const { base: K, degree, data, reduce } = this;
    const stride = 2 * degree - 1;
    return {
      size: 1,
      transformCost: ((left + right) * MOVING_COST + ((to - from) * this.costs.product) / 2) / 3,
      termCost: productCost(K, left * stride, right * stride),
      forward: (image, source, length): void => {
        const digits = new Array<E>(kroneckerLength(this.trimmed(source, length), degree)).fill(K.scalars.zero);
        for (let i = 0; i * stride < digits.length; i++)
          data[source + i].forEach((c, j) => (digits[i * stride + j] = c));
        data[image] = digits;
      },
      multiply(out, a, aStep, b, bStep, terms): void {
        const length = (to - from) * stride;
        const sum = K.zeros(length);
        for (let i = 0; i < terms; i++) {
          const [f, g] = [load(K, data[a + i * aStep]), load(K, data[b + i * bStep])];
          K.add(sum, sum, productWindow(K, f, g, from * stride, to * stride).at, length);
          K.release(f.at);
        }
        data[out] = K.read(sum, length);
        K.release(sum);
      },
      inverse(out, image): void {
        const { at } = load(K, data[image]);
        for (let i = 0; i < to - from; i++) data[out + i] = reduce({ at: at + i * stride, length: stride });
        K.release(at);
      },
    };
  }
}

/**
 * The kernel of K[z] / (modulus), for a monic modulus of positive degree. Its elements are polynomials in z without
 * leading zeros. It is valid as long as K is, and has no root finder.
 */
export function residueKernel<E>(K: Kernel<E>, modulus: E[]): Kernel<E[]> {
  return new ResidueKernel(K, modulus);
}
