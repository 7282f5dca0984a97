// The pole orders at P in a module of functions. Each is reached by exactly one x^i v_j, where x has a pole of order `rank`
// and the v_j are an Apery basis: one function of least order in each class modulo the rank. For the ring itself they form the
// Weierstrass semigroup. In any module, `genus` natural numbers are missing, all of them below twice the genus.

export class PoleOrders {
  readonly rank: number;
  readonly genus: number;
  /** For each residue modulo the rank, the j of that class. */
  private readonly classes: Int32Array;
  /** The number of orders up to m, for m < 2 genus. */
  private readonly counts: Int32Array;

  /** `least` are the orders of the v_j, ascending. */
  constructor(readonly least: readonly number[]) {
    const rank = (this.rank = least.length);
    this.genus = least.reduce((sum, order) => sum + Math.floor(order / rank), 0);
    this.classes = new Int32Array(rank);
    least.forEach((order, j) => (this.classes[order % rank] = j));
    this.counts = new Int32Array(2 * this.genus);
    for (let m = 0, count = 0; m < this.counts.length; m++) this.counts[m] = count += Number(this.has(m));
  }

  /** The j of the x^i v_j with this order. */
  classOf(order: number): number {
    return this.classes[order % this.rank];
  }

  has(order: number): boolean {
    return order >= 0 && order >= this.least[this.classOf(order)];
  }

  /** The number of orders up to m. */
  dimension(m: number): number {
    return m < 0 ? 0 : m < this.counts.length ? this.counts[m] : m + 1 - this.genus;
  }

  upTo(m: number): number[] {
    const orders: number[] = [];
    for (let order = 0; order <= m; order++) if (this.has(order)) orders.push(order);
    return orders;
  }
}
