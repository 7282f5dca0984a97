// The elements of a large field as m digits, each an element of a base field that has a fast kernel.
import type { Integer } from '../arguments.js';
import { FiniteScalars } from '../scalars/base.js';

/** Between integer forms and digits. */
export interface Coordinates<E, D> {
  /** May reuse `room`, which has m entries. */
  split(element: E, room?: D[]): D[];
  join(digits: readonly D[]): E;
}

/** The scalars of the large field, with the m digits of each. */
export class Tower<E extends Integer, D extends Integer> extends FiniteScalars<E> {
  readonly zero: E;
  readonly one: E;

  constructor(
    private readonly field: FiniteScalars<E>,
    readonly base: FiniteScalars<D>,
    readonly coordinates: Coordinates<E, D>,
    readonly m: number,
  ) {
    super(field.characteristic, field.degree);
    [this.zero, this.one] = [field.zero, field.one];
  }

  add(a: E, b: E): E {
    return this.field.add(a, b);
  }
  sub(a: E, b: E): E {
    return this.field.sub(a, b);
  }
  mul(a: E, b: E): E {
    return this.field.mul(a, b);
  }
  override inv(a: E): E {
    return this.field.inv(a);
  }
  equals(a: E, b: E): boolean {
    return a === b;
  }
  element(index: Integer): E {
    return this.field.element(index);
  }

  product(a: readonly D[], b: readonly D[]): D[] {
    const { coordinates } = this;
    return coordinates.split(this.mul(coordinates.join(a), coordinates.join(b)));
  }
  inverse(a: readonly D[]): D[] {
    return this.coordinates.split(this.inv(this.coordinates.join(a)));
  }
}

/** A tower that multiplies and inverts digits, and takes its elements through them. */
export abstract class DigitTower<E extends Integer, D extends Integer> extends Tower<E, D> {
  abstract override product(a: readonly D[], b: readonly D[]): D[];
  abstract override inverse(a: readonly D[]): D[];

  override mul(a: E, b: E): E {
    const { coordinates } = this;
    return coordinates.join(this.product(coordinates.split(a), coordinates.split(b)));
  }
  override inv(a: E): E {
    return this.coordinates.join(this.inverse(this.coordinates.split(a)));
  }
}

/** Where the digits are the coefficients of a polynomial over the base, it is faster to compute on them. */
export class PolynomialTower<E extends Integer, D extends Integer> extends DigitTower<E, D> {
  /** `wrap` holds the digits of x^m. */
  constructor(
    field: FiniteScalars<E>,
    base: FiniteScalars<D>,
    coordinates: Coordinates<E, D>,
    private readonly wrap: readonly D[],
  ) {
    super(field, base, coordinates, wrap.length);
  }

  override add(a: E, b: E): E {
    return this.digitwise(a, b, 'add');
  }
  override sub(a: E, b: E): E {
    return this.digitwise(a, b, 'sub');
  }

  private digitwise(a: E, b: E, operation: 'add' | 'sub'): E {
    const { base, coordinates } = this;
    const others = coordinates.split(b);
    return coordinates.join(coordinates.split(a).map((digit, i) => base[operation](digit, others[i])));
  }

  /** f += factor x^shift g, over the first `count` coefficients of g. */
  private addMultiple(f: D[], g: readonly D[], factor: D, shift: number, count: number): void {
    const { base } = this;
    if (factor === base.zero) return;
    for (let i = 0; i < count; i++) {
      if (g[i] !== base.zero) f[shift + i] = base.add(f[shift + i], base.mul(g[i], factor));
    }
  }

  private zeros(length: number): D[] {
    const digits: D[] = [];
    while (digits.length < length) digits.push(this.base.zero);
    return digits;
  }

  /** The product of m digits by up to m + 1. */
  override product(a: readonly D[], b: readonly D[]): D[] {
    const { m } = this;
    const product = this.zeros(m + b.length - 1);
    for (let j = 0; j < b.length; j++) this.addMultiple(product, a, b[j], j, m);
    while (product.length > m) this.addMultiple(product, this.wrap, product.pop()!, product.length - m, m);
    return product;
  }

  /** Euclid's algorithm, with r = u a and s = v a. The top coefficients of r and s are at i and j. */
  override inverse(a: readonly D[]): D[] {
    const { base, m } = this;
    let [r, s, u, v] = [[...this.wrap, base.neg(base.one)], [...a], this.zeros(m), this.zeros(m)];
    v[0] = base.one;
    for (let i = m, j = m - 1; ; [r, s, u, v, i, j] = [s, r, v, u, j, i]) {
      while (j > 0 && s[j] === base.zero) j--;
      const leadInverse = base.inv(s[j]);
      if (j === 0) return v.map((digit) => base.mul(digit, leadInverse));
      for (; i >= j; i--) {
        const factor = base.neg(base.mul(r[i], leadInverse));
        this.addMultiple(r, s, factor, i - j, j);
        this.addMultiple(u, v, factor, i - j, m - i + j);
      }
    }
  }
}
