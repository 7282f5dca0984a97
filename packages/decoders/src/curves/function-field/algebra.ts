// The algebra O / p O of an order O and an irreducible p, as a space over K with the basis x^a b_j.
//
// An order is given by its table: row i holds the coordinates of b_i b_j, for each j in turn, and b_0 = 1. An element is a row of
// n residues modulo p, which is also a vector of n deg p constants. A matrix of such vectors has entries of length 1.
import {
  keepMatrix,
  type Kernel,
  load,
  multiplyMatrices,
  type PolynomialMatrix,
  powerModulo,
  roots,
  type Span,
} from '@rs/field/kernel';
import { checkCurveWork } from '../limits.js';
import {
  constantProduct,
  divided,
  identity,
  padded,
  relations,
  reshaped,
  rowsOf,
  single,
  transposed,
} from '../matrices.js';

/** Estimated nanoseconds for splitting the algebra of rank n at a p of this degree. */
export function algebraWork<E>(K: Kernel<E>, n: number, degree: number): number {
  const products = 2 * Math.log2(Number(K.scalars.order));
  const each = n * (2e4 + n ** 3 * degree * (1 + degree * K.costs.product));
  return products * each + (n + 8) * (n * degree) ** 3 * K.costs.product;
}

/** The matrix over K of a map over K[x] / p. Row (i, a) is row i times the ath power of `x`, which is x by default. */
export function flattened<E>(K: Kernel<E>, M: PolynomialMatrix, p: Span, x?: Span): PolynomialMatrix {
  const degree = p.length - 1;
  const width = M.columns * degree;
  const out = K.allocate(M.rows * degree * width);
  const factor = single(x ?? load(K, [K.scalars.zero, K.scalars.one]));
  const mark = K.mark();
  for (let a = 0, rows = M; a < degree; a++) {
    if (a > 0) rows = multiplyMatrices(K, reshaped(rows, M.rows * M.columns), factor);
    rows = divided(K, rows, p).remainders;
    K.copyRows(out + a * width, degree * width, rows.at, width, M.rows, width);
    rows = keepMatrix(K, mark, rows);
  }
  K.release(factor.at === x?.at ? mark : factor.at);
  return { at: out, rows: M.rows * degree, columns: width, length: 1 };
}

/** Vectors of constants as rows of n residues. */
export function asResidues(vectors: PolynomialMatrix, n: number): PolynomialMatrix {
  return { ...vectors, columns: n, length: vectors.columns / n };
}

/** Valid within one kernel scope. */
export class Algebra<E> {
  private readonly n: number;
  private readonly table: PolynomialMatrix;
  private power: PolynomialMatrix | undefined;

  constructor(
    private readonly K: Kernel<E>,
    table: PolynomialMatrix,
    private readonly p: Span,
  ) {
    this.n = table.rows;
    const task = `finding the places above a polynomial of degree ${p.length - 1}`;
    checkCurveWork(algebraWork(K, this.n, p.length - 1), task, 'use smaller degrees');
    this.table = divided(K, table, p).remainders;
  }

  /** The nilpotent elements. */
  radical(): PolynomialMatrix {
    const { K } = this;
    const order = Number(K.scalars.order);
    let map = this.frobenius();
    for (let exponent = order; exponent < this.n; exponent *= order) map = constantProduct(K, map, this.frobenius());
    return relations(K, map);
  }

  /** For each maximal ideal, the linear forms that vanish on it. The elements that Frobenius fixes tell them apart. */
  maximalIdeals(): PolynomialMatrix[] {
    const { K } = this;
    const fixed = this.fixed();
    let spaces = [relations(K, transposed(K, this.radical()))];
    for (let i = 1; spaces.length < fixed.rows; i++) {
      const map = this.product(rowsOf(fixed, i));
      const values = this.eigenvalues(map, fixed.rows);
      const dual = transposed(K, map);
      spaces = spaces.flatMap((space) => {
        if (space.rows === 1) return [space];
        const image = constantProduct(K, space, dual);
        return values.flatMap((c) => {
          const mark = K.mark();
          const shifted = padded(K, image, 1);
          K.axpy(shifted.at, space.at, K.scalars.neg(c), space.rows * space.columns);
          const part = keepMatrix(K, mark, constantProduct(K, relations(K, shifted), space));
          return part.rows > 0 ? [part] : [];
        });
      });
    }
    return spaces;
  }

  /** The elements with u^q = u: the combinations of idempotents. The first is 1. */
  fixed(): PolynomialMatrix {
    const { K } = this;
    const difference = identity(K, this.frobenius().rows);
    K.subtract(difference.at, difference.at, this.frobenius().at, difference.rows ** 2);
    return relations(K, difference);
  }

  /** A nonzero element that annihilates the maximal ideal on which these forms vanish. */
  annihilator(forms: PolynomialMatrix): PolynomialMatrix {
    const { K } = this;
    const ideal = relations(K, transposed(K, forms));
    let space = identity(K, forms.columns);
    for (let i = 0; space.rows > forms.rows; i++)
      space = constantProduct(K, relations(K, constantProduct(K, space, this.product(rowsOf(ideal, i)))), space);
    return asResidues(rowsOf(space, 0), this.n);
  }

  /** The matrix of multiplication by a vector. */
  private product(u: PolynomialMatrix): PolynomialMatrix {
    const { K, n } = this;
    return flattened(K, reshaped(multiplyMatrices(K, asResidues(u, n), this.table), n), this.p);
  }

  /** The roots of the minimal polynomial of a multiplication, whose degree is at most `most`. */
  private eigenvalues(map: PolynomialMatrix, most: number): E[] {
    const { K } = this;
    const size = map.rows;
    const at = K.zeros((most + 1) * size);
    K.set(at, K.scalars.one);
    for (let i = 0; i < most; i++) K.addProduct(at + (i + 1) * size, 0, at + i * size, 0, map.at, size, 1, size, size);
    const least = relations(K, { at, rows: most + 1, columns: size, length: 1 });
    return roots(K, { at: least.at, length: most + 1 }).map(({ root }) => root);
  }

  /** The matrix of u -> u^q, for the order q of K. */
  private frobenius(): PolynomialMatrix {
    if (this.power) return this.power;
    const { K, n, p, table } = this;
    const order = K.scalars.order!;
    const mark = K.mark();
    /** Row i of `factors` times the element whose multiples are block i of `multiples`. */
    const times = (factors: PolynomialMatrix, multiples: PolynomialMatrix): PolynomialMatrix => {
      const length = factors.length + multiples.length - 1;
      const at = K.allocate(n * n * length);
      for (let i = 0; i < n; i++) {
        const product = multiplyMatrices(K, rowsOf(factors, i), reshaped(rowsOf(multiples, i), n));
        K.copy(at + i * n * length, product.at, n * length);
        K.release(product.at);
      }
      return keepMatrix(K, mark, divided(K, { at, rows: n, columns: n, length }, p).remainders);
    };
    let powers = identity(K, n);
    for (const bit of order.toString(2).slice(1)) {
      powers = times(powers, multiplyMatrices(K, powers, table));
      if (bit === '1') powers = times(powers, table);
    }
    const x = powerModulo(K, load(K, [K.scalars.zero, K.scalars.one]), order, p);
    return (this.power = flattened(K, powers, p, x));
  }
}
