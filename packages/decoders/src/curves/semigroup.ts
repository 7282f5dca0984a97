// The Weierstrass semigroup of a C_ab curve: the pole orders a i + b j, each reached by exactly one x^i y^j with j < a.

export class Semigroup {
  readonly genus: number;
  /** For each residue modulo a, the j with b j in that class. */
  private readonly classes: Int32Array;
  /** The number of elements up to m, for m < 2 genus. From there on there are no gaps. */
  private readonly counts: Int32Array;

  constructor(
    readonly a: number,
    readonly b: number,
  ) {
    this.genus = ((a - 1) * (b - 1)) / 2;
    this.classes = new Int32Array(a);
    for (let j = 0; j < a; j++) this.classes[(b * j) % a] = j;
    this.counts = new Int32Array(2 * this.genus);
    for (let m = 0, count = 0; m < this.counts.length; m++) this.counts[m] = count += Number(this.has(m));
  }

  /** The power of y in the monomial of this pole order. */
  yDegree(order: number): number {
    return this.classes[order % this.a];
  }

  has(order: number): boolean {
    return order >= this.b * this.yDegree(order);
  }

  /** The number of elements up to m, which is the dimension of L(m P_inf). */
  dimension(m: number): number {
    return m < 0 ? 0 : m < this.counts.length ? this.counts[m] : m + 1 - this.genus;
  }

  upTo(m: number): number[] {
    const orders: number[] = [];
    for (let order = 0; order <= m; order++) if (this.has(order)) orders.push(order);
    return orders;
  }
}
