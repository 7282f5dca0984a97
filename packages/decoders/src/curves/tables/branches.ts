// The power series of an order's basis at one of its rational points.
//
// The table makes a maximal order the ring of a smooth curve in n-space, with the coordinates X = x - x0 and b_1 to b_(n-1). So
// n - 1 of the equations b_i b_j = sum T_ijk b_k have independent differentials at the point. They leave one coordinate free, which
// is the local parameter t, and give each further term of the others by one constant matrix.
import { type Kernel, load, type PolynomialMatrix, reduceRows, type Saved } from '@rs/field/kernel';
import { type Expansion, recentred } from '../presentation/expansions.js';
import { identity, padded, relations, rowsOf, solved } from '../matrices.js';

/** The equations for the b_i with i below some bound, at a point. Equation i n + j is that of b_i b_j. */
interface Equations {
  /** Row a n + k holds the coefficient of X^a b_k in the right side of each. */
  readonly right: PolynomialMatrix;
  /** Row k holds the derivatives of the left sides less the right ones: by b_k, or by X for k = 0. */
  readonly jacobian: PolynomialMatrix;
}

function equationsAt<E>(K: Kernel<E>, table: PolynomialMatrix, x0: E, values: readonly E[], terms: number): Equations {
  const F = K.scalars;
  const n = values.length;
  const count = table.rows * n;
  const local = recentred(K, table, x0, terms).at;
  const right = { at: K.allocate(terms * n * count), rows: terms * n, columns: count, length: 1 };
  for (let k = 0; k < n; k++) K.transpose(right.at + k * count, n * count, local + k * terms, n * terms, count, terms);

  const at = K.zeros(n * count);
  const point = load(K, values).at;
  K.addProduct(at, 0, point, 0, right.at + n * count, count, 1, n, count);
  K.copy(at + count, right.at + count, (n - 1) * count);
  K.scale(at, at, F.neg(F.one), n * count);
  for (let i = 0; i < table.rows; i++) {
    if (i > 0) K.add(at + i * count + i * n, at + i * count + i * n, point, n);
    for (let j = 1; j < n; j++) K.set(at + j * count + i * n + j, F.add(K.get(at + j * count + i * n + j), values[i]));
  }
  return { right, jacobian: { at, rows: n, columns: count, length: 1 } };
}

/** `values` are those of the b_j. The parameter is X wherever that will do. */
function branchAt<E>(K: Kernel<E>, table: PolynomialMatrix, x0: E, values: readonly E[], precision: number): Expansion {
  const F = K.scalars;
  const n = values.length;
  const [x, basis] = [K.zeros(precision), K.zeros(n * precision)];
  const mark = K.mark();
  let terms = Math.max(2, Math.min(table.length, precision));
  let equations: Equations;
  let tangent: PolynomialMatrix;
  for (let generators = 2; ; generators *= 2) {
    K.release(mark);
    equations = equationsAt(K, rowsOf(table, 0, Math.min(n, generators)), x0, values, terms);
    if ((tangent = relations(K, equations.jacobian)).rows === 1) break;
  }
  const free = K.valuation(tangent.at, n);
  K.scale(tangent.at, tangent.at, F.inv(K.get(tangent.at + free)), n);
  // The ramification is at most n, so n + 1 terms show it.
  const length = free === 0 ? precision : Math.max(precision, n + 1);
  if (length > precision) {
    terms = Math.max(2, Math.min(table.length, length));
    equations = equationsAt(K, rowsOf(table, 0, equations.right.columns / n), x0, values, terms);
  }

  // The differentials of the chosen equations and of t are a basis. Its inverse turns what the equations lack into new terms.
  const { right, jacobian } = equations;
  const count = right.columns;
  const copy = padded(K, jacobian, 1);
  const chosen = reduceRows(K, copy.at, n, count).filter((equation) => equation >= 0);
  const square = { at: K.zeros(n * n), rows: n, columns: n, length: 1 };
  chosen.forEach((equation, e) => K.copyRows(square.at + e, n, jacobian.at + equation, count, n, 1));
  K.set(square.at + free * n + n - 1, F.one);
  const inverse = solved(K, square, identity(K, n));

  // Row s of `products` holds term s of each X^a b_k. Each series is also kept backwards, for convolutions.
  const width = terms * n;
  const products = K.zeros(length * width);
  const [forwards, backwards] = [K.zeros(n * length), K.zeros(n * length)];
  const [sides, lacks] = [K.allocate(count), K.allocate(n)];
  K.write(products, values);
  for (let s = 1; s < length; s++) {
    const row = products + s * width;
    if (s === 1) {
      K.copy(row, tangent.at, n);
    } else {
      K.addProduct(row + n, 0, forwards + 1, 0, row - width, -width, 1, free === 0 ? 1 : s - 1, width - n);
      K.clear(sides, count);
      K.addProduct(sides, 0, row + n, 0, right.at + n * count, count, 1, width - n, count);
      chosen.forEach((equation, e) => {
        const [i, j] = [Math.floor(equation / n), equation % n];
        const left = K.dot(forwards + i * length + 1, backwards + (j + 1) * length - s, s - 1);
        K.set(lacks + e, F.sub(K.get(sides + equation), left));
      });
      K.addProduct(row, 0, lacks, 0, inverse.at, n, 1, n - 1, n);
    }
    K.copyRows(forwards + s, length, row, 1, n, 1);
    K.copyRows(backwards + length - 1 - s, length, row, 1, n, 1);
    K.axpy(row + n, products, K.get(row), n);
    K.set(row, F.zero);
  }
  K.copy(x, forwards, precision);
  K.set(x, x0);
  K.transpose(basis, precision, products, width, precision, n);
  const ramification = free === 0 ? 1 : K.valuation(forwards, length);
  K.release(mark);
  return { x, basis, precision, ramification };
}

/** Terms that are found at once, since callers often come back for a few more. */
const LEAST_TERMS = 4;

/** The series at one point. The longest so far are kept. */
export class Branch<E> {
  private known: { x: Saved; basis: Saved; ramification: number } | undefined;

  constructor(private readonly x0: E) {}

  /** `point` gives the table of the order, and the values of its basis. */
  expansion(K: Kernel<E>, precision: number, point: () => [table: PolynomialMatrix, values: readonly E[]]): Expansion {
    if (!this.known || this.known.x.length < precision) {
      const mark = K.mark();
      const terms = Math.max(precision, LEAST_TERMS);
      const [table, values] = point();
      const { x, basis, ramification } = branchAt(K, table, this.x0, values, terms);
      this.known = { x: K.save(x, terms), basis: K.save(basis, values.length * terms), ramification };
      K.release(mark);
    }
    const { x, basis, ramification } = this.known;
    const at = K.restore(basis);
    K.copyRows(at, precision, at, x.length, basis.length / x.length, precision);
    return { x: K.restore(x), basis: at, precision, ramification };
  }
}
