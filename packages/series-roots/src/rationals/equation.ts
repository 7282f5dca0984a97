// The linear differential equation that all roots of Q satisfy, by Cockle's algorithm: the derivatives of y lie in a space
// of dimension deg Q over the fractions in x, so they are dependent. All of it is on polynomials over the integers.
import { integers } from '@rs/field/kernel';
import type { Rows } from '../bivariate/arrays.js';
import { GCD_COST } from '../thresholds.js';

/** A polynomial in x. */
type Z = bigint[];

/** The sum of coefficients[r] times the r-th derivative of y is a polynomial with no term from x^`settled` on. */
export interface Equation {
  readonly coefficients: Z[];
  readonly settled: number;
}

/** The polynomial `rows` in y, over a denominator. */
interface Fraction {
  readonly rows: Z[];
  readonly denominator: Z;
}

/** Told of the estimated nanoseconds of each step before it is taken. It stops the work by throwing. */
export type Meter = (nanoseconds: number) => void;

const negated = (f: Z): Z => f.map((c) => -c);
const times = (a: Z, b: Z): Z => integers.sumOfProducts([[a, b]]);
const derivativeInY = (rows: Z[]): Z[] => rows.slice(1).map((row, j) => times(row, [BigInt(j + 1)]));

/** Q has degree 1 or more in y, and is square-free. */
export function differentialEquation(Q: Rows<bigint>, meter: Meter): Equation {
  const n = Q.length - 1;
  const reduce = (rows: Z[], denominator: Z): Fraction => {
    // One step of pseudo-division by Q for each row past n.
    for (; rows.length > n; rows = rows.slice(0, -1)) {
      const top = negated(rows[rows.length - 1]);
      if (top.length === 0) continue;
      const shift = rows.length - Q.length;
      rows = rows.map((row, j) =>
        integers.sumOfProducts([
          [row, Q[n]],
          [top, Q[j - shift] ?? []],
        ]),
      );
      denominator = times(denominator, Q[n]);
    }
    const [common, ...rest] = primitive([denominator, ...Q.slice(1).map((_, j) => rows[j] ?? [])], meter);
    return { rows: rest, denominator: common };
  };

  // y' = -Q_x / Q_y, from the dependence of Q_x on Q_y, y Q_y, ..., y^(n-1) Q_y.
  const solve = dependence(0, meter);
  let multiple = reduce(derivativeInY(Q), [1n]);
  for (let j = 0; j < n; j++, multiple = reduce([[], ...multiple.rows], multiple.denominator)) solve(multiple);
  const slope = solve(reduce(Q.map(integers.derivative), [1n]))!.slice(n);
  const below = slope.pop()!;

  // The row of y^0 need not cancel, which lowers the order by one.
  const relate = dependence(1, meter);
  for (let f = reduce([[], [1n]], [1n]); ;) {
    const relation = relate(f);
    if (relation) return { coefficients: relation.slice(n), settled: relation[0].length };
    const { rows, denominator: d } = f;
    const inY = derivativeInY(rows).map((row) => times(row, d));
    const [a, b] = [times(d, below), negated(times(integers.derivative(d), below))];
    const derivative = Array.from({ length: Math.max(n, 2 * n - 2) }, (_, j) =>
      integers.sumOfProducts([
        [integers.derivative(rows[j] ?? []), a],
        [rows[j] ?? [], b],
        ...inY.map((row, i): [Z, Z] => [row, slope[j - i] ?? []]),
      ]),
    );
    f = reduce(derivative, times(d, a));
  }
}

/**
 * Takes fractions one by one, until some combination of them is zero in every row from `first` on. It then returns the rows
 * of that combination, followed by its coefficients.
 */
function dependence(first: number, meter: Meter): (f: Fraction) => Z[] | undefined {
  const echelon: { vector: Z[]; pivot: number }[] = [];
  return ({ rows, denominator }) => {
    let vector = [...rows, ...echelon.map((): Z => []), denominator];
    for (const { vector: other, pivot } of echelon) {
      const factor = negated(vector[pivot]);
      if (factor.length === 0) continue;
      const combined = vector.map((entry, j) =>
        integers.sumOfProducts([
          [entry, other[pivot]],
          [factor, other[j] ?? []],
        ]),
      );
      vector = primitive(combined, meter);
    }
    const pivot = rows.findIndex((_, j) => j >= first && vector[j].length > 0);
    if (pivot < 0) return vector;
    echelon.push({ vector, pivot });
    return undefined;
  };
}

/** A nonzero vector divided by the gcd of its entries. */
function primitive(vector: Z[], meter: Meter): Z[] {
  const entries = vector.filter((f) => f.length > 0).sort((f, g) => f.length - g.length);
  const bits = (f: Z): number => f.length * (8 + integers.coefficientBits(f));
  meter(GCD_COST * bits(entries[0]) ** 2 + entries.reduce((sum, f) => sum + 30 * bits(f) + 30 * f.length ** 2, 5000));
  let common = entries[0];
  for (const f of entries) common = integers.primitiveGcd(common, f);
  const quotients = vector.map((f) => (f.length > 0 ? integers.exactQuotient(f, common)! : f));
  const content = quotients.flat().reduce(integers.gcd, 0n);
  return quotients.map((f) => f.map((c) => c / content));
}
